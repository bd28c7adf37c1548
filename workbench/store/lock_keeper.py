"""Keeping a workspace visibly in use when code that is not ours opens its files.

On Linux the file dialogs run in our process, and read each file that they list to choose its icon.
That cancels SQLite's locks. So its two lasting ones are doubled by locks that belong to a
descriptor, which nothing else can cancel. Other systems' dialogs do no such harm.
"""

import os
import struct
import sys
from contextlib import suppress
from pathlib import Path

_IN_USE = {"": (2**30 + 2, 510), "-shm": (128, 1)}
"""By suffix, the bytes that every connection locks for reading (sqlite.org/walformat.html)."""
_descriptors: dict[Path, list[int]] = {}
"""Closing one would cancel SQLite's locks too, so they outlast the file's last connection."""


class LockKeeper:
    def __init__(self, workspace: Path) -> None:
        self._workspace = workspace
        self._held: list[int] = []

    def hold(self) -> None:
        for suffix, (start, length) in _IN_USE.items() if sys.platform == "linux" else ():
            with suppress(OSError):  # not every file system has such locks
                descriptor = os.open(f"{self._workspace}{suffix}", os.O_RDONLY)
                _descriptors.setdefault(self._workspace, []).append(descriptor)
                _lock(descriptor, True, start, length)
                self._held.append(descriptor)

    def release(self) -> None:
        """Before SQLite closes, which would take these locks for another program's."""
        while self._held:
            _lock(self._held.pop(), False, 0, 0)

    def close_descriptors(self) -> None:
        """Only when the process has no connection to the workspace left."""
        for descriptor in _descriptors.pop(self._workspace, ()):
            os.close(descriptor)


def _lock(descriptor: int, taken: bool, start: int, length: int) -> None:
    if sys.platform == "linux":
        import fcntl

        kind = fcntl.F_RDLCK if taken else fcntl.F_UNLCK
        request = struct.pack("hhqqi4x", kind, os.SEEK_SET, start, length, 0)
        fcntl.fcntl(descriptor, fcntl.F_OFD_SETLK, request)

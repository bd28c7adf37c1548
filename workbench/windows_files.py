"""What Windows refuses of a file, where other systems do not, and how to tell the user."""

import errno
import re
import sys
import time
from pathlib import Path

from workbench.messages import say

ON_WINDOWS = sys.platform == "win32"
_LONGEST_PATH = 259
"""Unless an administrator has lifted the limit."""
_FORBIDDEN = re.compile(r'[\\/:*?"<>|\x00-\x1f]')
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *(?=\.|$)", re.I)
"""Whatever follows the first full stop, as in “Con. 1.txt”, Windows 10 opens the device."""
_PAUSES = (0.02, 0.05, 0.1, 0.3, 0.5)


def stem_from(title: str, longest: int = 60) -> str:
    """A file's name, without its suffix, that every system takes."""
    stem = _FORBIDDEN.sub("_", title)[:longest]
    device = _DEVICE.match(stem)
    return f"{device[1]}_{stem[device.end() :]}" if device else stem


def fault_of_name(path: Path) -> str:
    """Why no file may have this name here, or nothing.

    Windows itself would not always object: it would write to a device, or after a colon to a hidden
    stream of another file.
    """
    if ON_WINDOWS and (sign := _FORBIDDEN.search(path.name)):
        return say("Windows allows no “{sign}” in a file's name", sign=sign[0])
    if ON_WINDOWS and (device := _DEVICE.match(path.name)):
        return say("Windows keeps the name {name} for a device", name=device[1])
    return ""


def fault_of_length(path: Path, more: int = 0) -> str:
    """A likely reason why this path, or one that is `more` characters longer, was refused."""
    if ON_WINDOWS and len(str(path.absolute())) + more > _LONGEST_PATH:
        return say("the path is too long for Windows; choose a shorter name or another folder")
    return ""


def cause_of(error: OSError) -> str:
    """The system's reason, but Windows says of a long path only that it cannot find it."""
    if isinstance(error, FileNotFoundError) and error.filename:
        return fault_of_length(Path(error.filename)) or error.strerror or str(error)
    return error.strerror or str(error)


def rename_over(finished: Path, target: Path) -> None:
    """Windows renames no file that is open, and a virus scanner holds each new one for a moment."""
    for pause in (*_PAUSES, 0):
        try:
            finished.replace(target)
            return
        except PermissionError:
            if not ON_WINDOWS:
                raise
            time.sleep(pause)
    raise OSError(errno.EACCES, say("it is open in another program; close it there first"))

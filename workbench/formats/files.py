"""Reading a file within the limits, and writing one so that no half of it is ever left."""

import gzip
import io
import os
import secrets
import shutil
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from workbench.errors import ExportRefused, UnreadableFile
from workbench.formats.base import LARGEST_FILE
from workbench.messages import say
from workbench.windows_files import cause_of, fault_of_length, fault_of_name, rename_over
from workbench.workspace_files import is_part_of_workspace, is_same_file

_MEANT_AS_DEVICES = ("NUL", "CON")
"""Typed alone, these are Windows's /dev/null and /dev/tty."""


def check_size(name: str, size: int) -> None:
    if size > LARGEST_FILE:
        limit = LARGEST_FILE // 10**6
        raise UnreadableFile(
            say("{name} is larger than the limit of {size} MB.", name=name, size=limit)
        )


def file_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise UnreadableFile(say("{name} is a folder, not a file.", name=path))
        if is_part_of_workspace(path):
            raise UnreadableFile(
                say("{name} is a workspace or part of one, not a file to read in.", name=path.name)
            )
        check_size(path.name, path.stat().st_size)
        with path.open("rb") as file:
            return _read_within_limit(file, path.name)
    except FileNotFoundError:
        if cause := fault_of_length(path):
            raise _unreadable(path, cause) from None
        raise UnreadableFile(say("There is no file {name}.", name=path)) from None
    except OSError as error:
        raise _unreadable(path, cause_of(error)) from None


def _unreadable(path: Path, cause: str) -> UnreadableFile:
    return UnreadableFile(say("{name} cannot be read: {cause}", name=path, cause=cause))


def unpacked(data: bytes, name: str) -> bytes:
    check_size(name, len(data))
    if not data.startswith(b"\x1f\x8b"):
        return data
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            return _read_within_limit(file, name)
    except (OSError, EOFError, zlib.error):
        raise UnreadableFile(say("{name} is damaged: it cannot be unpacked.", name=name)) from None


def _read_within_limit(file: io.BufferedIOBase, name: str) -> bytes:
    content = io.BytesIO()
    while chunk := file.read(1 << 22):
        content.write(chunk)
        check_size(name, content.tell())
    return content.getvalue()


@contextmanager
def written_safely(path: Path | str, sources: Iterable[Path | str] = ()) -> Iterator[BinaryIO]:
    """Yield a file beside `path` that takes its place only if the block ends well.

    Refuses to replace any of `sources`, under whatever name, or a workspace.
    """
    path = Path(path)
    if (fault := fault_of_name(path)) and str(path).upper() not in _MEANT_AS_DEVICES:
        raise _unwritable(path, fault)
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            with path.open("wb") as device:  # a pipe or a terminal cannot be replaced
                yield device
            return
        target = Path(os.path.realpath(path))
        _check_replaceable(target, sources)
        partial = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.part")
        try:
            with partial.open("xb") as file:
                yield file
                if not file.closed:  # a text wrapper closes the file under it
                    file.flush()
                    os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, partial)
            rename_over(partial, target)
        finally:
            with suppress(OSError):
                partial.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritable(path, cause_of(error)) from None


def _unwritable(path: Path, cause: str) -> ExportRefused:
    return ExportRefused(say("{name} cannot be written: {cause}", name=path, cause=cause))


def _check_replaceable(target: Path, sources: Iterable[Path | str]) -> None:
    if is_part_of_workspace(target):
        raise ExportRefused(say("{name} is a workspace. Choose another name.", name=target))
    if not target.exists():
        return
    if target.is_dir():
        raise ExportRefused(say("{name} is a folder, not a file.", name=target))
    if any(source and is_same_file(target, source) for source in sources):
        raise ExportRefused(
            say("{name} is the file that the text was read from. Choose another name.", name=target)
        )
    if not os.access(target, os.W_OK):
        raise ExportRefused(say("{name} is read-only. Choose another name.", name=target))

"""The parts of a zipped document, which together obey the limits of one file."""

import io
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from workbench.errors import UnreadableFile
from workbench.formats import limits
from workbench.formats.base import Source
from workbench.formats.files import check_size
from workbench.formats.markup import Element, parse_xml
from workbench.messages import say

_FAULTS = (
    zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError,
    OverflowError,
)  # fmt: skip


@contextmanager
def _unpacking(name: str) -> Iterator[None]:
    try:
        yield
    except _FAULTS:
        raise UnreadableFile(say("{name} is damaged: it cannot be unpacked.", name=name)) from None


def part_names(data: bytes, name: str) -> list[str]:
    """Those of a zip file; none for another."""
    if not data.startswith(b"PK\x03\x04"):
        return []
    with _unpacking(name):
        return zipfile.ZipFile(io.BytesIO(data)).namelist()


def locked(name: str) -> UnreadableFile:
    return UnreadableFile(
        say("{name} is protected by a password or against copying. Open a free copy.", name=name)
    )


class Archive:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._size = self._markup = 0
        with _unpacking(source.name):
            self._zip = zipfile.ZipFile(io.BytesIO(source.data))
        self.names = frozenset(self._zip.namelist())

    def read(self, part: str) -> bytes:
        name = self._source.name
        if part not in self.names:
            raise UnreadableFile(
                say("{name} is damaged: its part {part} is missing.", name=name, part=part[:100])
            )
        size = self._zip.getinfo(part).file_size
        self._size += size
        check_size(name, self._size)
        with _unpacking(name), self._zip.open(part) as file:
            data = file.read(size)
        self._markup = limits.check_markup(name, data, self._markup)
        return data

    def xml(self, part: str) -> Element:
        return parse_xml(self.read(part), self._source)

    def elements(self, part: str, *names: str) -> list[Element]:
        """Those with one of these names, in a part that may be absent."""
        tags = [f"{{*}}{name}" for name in names]
        return list(self.xml(part).iter(*tags)) if part in self.names else []


def attribute(element: Element | None, name: str) -> str | None:
    """An attribute's value, whatever its namespace."""
    for key, value in element.items() if element is not None else ():
        if str(key).rpartition("}")[2] == name:
            return str(value)
    return None

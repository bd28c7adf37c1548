"""The outward habits of a file, which it gets back when it is written in its own format."""

import codecs
import io
from collections.abc import Mapping
from typing import TextIO


def habits(data: bytes, decoded: str) -> dict[str, str]:
    return {
        "mark": "\ufeff" if data.startswith(codecs.BOM_UTF8) else "",
        "line_end": "\r\n" if "\r\n" in decoded else "\r" if "\r" in decoded else "",
        "unended": "" if decoded.endswith(("\n", "\r")) else "yes",
    }


class WithHabits(io.StringIO):
    """Passes all on to another stream. Unless the text is `alone` there, only line ends differ."""

    def __init__(self, stream: TextIO, extra: Mapping[str, str], alone: bool) -> None:
        super().__init__()
        self._stream, self._line_end = stream, extra.get("line_end", "\n")
        self._unended = alone and "unended" in extra
        self._held = extra.get("mark", "") if alone else ""

    def write(self, text: str, /) -> int:
        ready, self._held = self._held + text, ""
        if self._unended and ready.endswith("\n"):
            ready, self._held = ready[:-1], "\n"
        self._stream.write(ready.replace("\n", self._line_end))
        return len(text)

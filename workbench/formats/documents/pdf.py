"""PDFs that have text. Size and place tell the text from notes, headings and raised marks."""

import io
import logging
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from workbench.errors import UnreadableFile, WorkbenchError
from workbench.formats import limits
from workbench.formats.base import Content, Source
from workbench.formats.documents.archive import locked
from workbench.formats.documents.transcript import Transcript
from workbench.formats.files import check_size
from workbench.messages import listed, say
from workbench.text.page import HEADING
from workbench.text.running_heads import RUNNING_HEAD, running_heads

if TYPE_CHECKING:
    from pypdf import PageObject

SMALL_TYPE = say("note")
_SMALLER, _LARGER, _GAP = 0.92, 1.15, 1.35
"""As shares of the text's own type, and of the usual distance between its lines."""
_SHORTEST_PAGE = 40
"""In letters. A scan may bear a stamp or a page number that is text."""
_ACCENTS = {
    "¨": "\u0308",
    "´": "\u0301",
    "¯": "\u0304",
    "˘": "\u0306",
    "ˆ": "\u0302",
    "˜": "\u0303",
}
_ACCENT_APART = re.compile(f"([{''.join(_ACCENTS)}]) ?([A-Za-zı])")
"""As TeX's older fonts draw an accented letter."""


class _Fragment(NamedTuple):
    text: str
    size: float
    x: float
    y: float


class _PrintedLine(NamedTuple):
    fragments: list[_Fragment]
    text: str
    main: _Fragment
    """The first in the type that most of its letters have."""


def recognises(data: bytes) -> bool:
    start = data.find(b"%PDF-", 0, 1024)
    return start == 0 or (start > 0 and b"%%EOF" in data[-2048:])


def read(source: Source) -> Content:
    transcript = Transcript()
    with _faults(source.name, transcript.warnings):
        pages, pictures = _pages(source)
    letters = [sum(map(str.isalpha, "".join(line.text for line in page))) for page in pages]
    scanned = [n for n in pictures if letters[n] < _SHORTEST_PAGE]
    if scanned and (len(scanned) == len(pages) or not any(letters)):
        raise UnreadableFile(
            say(
                "{name} is a scanned PDF: its pages are pictures, with no text. Have a program for"
                " text recognition (OCR) read it first.",
                name=source.name,
            )
        )
    if scanned:
        numbers = listed([str(n + 1) for n in scanned])
        transcript.warnings.append(
            say("These pages are scanned pictures, and could not be read: {pages}.", pages=numbers)
        )
    _check_legible("".join(line.text for page in pages[:50] for line in page), source.name)
    _transcribe(pages, transcript)
    return transcript.read(source)


class _Complaints(logging.Handler):
    """pypdf logs damage and reads on, which could lose text in silence."""

    heard = False

    def emit(self, record: logging.LogRecord) -> None:
        self.heard = self.heard or record.name.startswith(("pypdf.filters", "pypdf.generic"))


@contextmanager
def _faults(name: str, warnings: list[str]) -> Iterator[None]:
    from pypdf import errors  # only here, as it is slow to import

    logger, complaints = logging.getLogger("pypdf"), _Complaints(logging.WARNING)
    logger.addHandler(complaints)
    try:
        yield
    except (WorkbenchError, MemoryError):
        raise
    except (errors.FileNotDecryptedError, errors.DependencyError):
        raise locked(name) from None
    except errors.LimitReachedError:
        raise UnreadableFile(say("{name} has a page that is too large.", name=name)) from None
    except Exception:  # damage surfaces in pypdf as errors of every kind
        raise UnreadableFile(say("{name} is a damaged PDF.", name=name)) from None
    finally:
        logger.removeHandler(complaints)
    if complaints.heard:
        warnings.append(say("{name} is damaged in places, so text may be missing.", name=name))


def _pages(source: Source) -> tuple[list[list[_PrintedLine]], list[int]]:
    """Each page's lines, and the places of the pages that have a picture."""
    from pypdf import PdfReader

    reader = PdfReader(io.BytesIO(source.data))
    pages, pictures, size, characters = [], [], 0, 0
    for place, page in enumerate(reader.pages):
        source.progress(say("Reading"), place, len(reader.pages))
        contents = page.get_contents()
        drawn = contents.get_data() if contents is not None else b""
        check_size(source.name, size := size + len(drawn))
        pages.append(_lines(page) if drawn else [])
        characters += sum(len(line.text) for line in pages[-1])
        limits.check_characters(source.name, characters)
        if b" Do" in drawn or b"\nDo" in drawn or b"BI" in drawn.split(None, 30)[:30]:
            pictures.append(place)
    return pages, pictures


def _lines(page: "PageObject") -> list[_PrintedLine]:
    rows: list[list[_Fragment]] = [[]]

    def seen(text: str, cm: Sequence[float], tm: Sequence[float], _: Any, size: float) -> None:
        x, y = (tm[4] * cm[n] + tm[5] * cm[n + 2] + cm[n + 4] for n in (0, 1))
        size *= math.hypot(*(tm[2] * cm[n] + tm[3] * cm[n + 2] for n in (0, 1)))
        text = _ACCENT_APART.sub(lambda m: m[2].replace("ı", "i") + _ACCENTS[m[1]], text)
        for place, piece in enumerate(text.split("\n")):
            if place:
                rows.append([])
            if piece:
                rows[-1].append(_Fragment(piece, round(abs(size), 1), x, y))

    page.extract_text(visitor_text=seen)
    lines = []
    for row in rows:
        if (text := "".join(fragment.text for fragment in row)).strip():
            size = _usual([(f.size, len(f.text.strip())) for f in row])
            main = next(f for f in row if f.size == size and f.text.strip())
            lines.append(_PrintedLine(row, text, main))
    return lines


def _usual(weighted: Sequence[tuple[float, int]]) -> float:
    totals: Counter[float] = Counter()
    for value, weight in weighted:
        totals[value] += weight
    return max(totals, key=totals.__getitem__, default=0.0)


def _check_legible(text: str, name: str) -> None:
    signs = "".join(text.split())
    if sum(not c.isprintable() or c == "\ufffd" for c in signs) * 10 > len(signs):
        raise UnreadableFile(
            say(
                "{name} has fonts that do not say which letters they draw. Have a program for text"
                " recognition (OCR) read it first.",
                name=name,
            )
        )


def _text_size(pages: Sequence[Sequence[_PrintedLine]]) -> float:
    """The largest type that much is set in: a commentary may well be longer than its text."""
    totals: Counter[float] = Counter()
    for line in (line for page in pages for line in page):
        totals[line.main.size] += len(line.text)
    most = max(totals.values(), default=0)
    return max((size for size, total in totals.items() if total * 3 >= most), default=0.0)


def _transcribe(pages: Sequence[Sequence[_PrintedLine]], transcript: Transcript) -> None:
    size, heads = _text_size(pages), running_heads([[n.text for n in page] for page in pages])
    steps = [(round(a.main.y - b.main.y), 1) for page in pages for a, b in pairwise(page)]
    leading = _usual([step for step in steps if step[0] > 0])
    for number, page in enumerate(pages):
        body = [n for place, n in enumerate(page) if (number, place) not in heads]
        foot = min((n.main.y for n in body if n.main.size >= _SMALLER * size), default=-math.inf)
        margin = _usual([(round(n.main.x), 1) for n in body])
        for place, line in enumerate(page):
            main = line.main
            spaced = place and page[place - 1].main.y - main.y > _GAP * leading > 0
            if spaced and main.y >= foot and not heads & {(number, place), (number, place - 1)}:
                transcript.end_paragraph()
            transcript.write("  " * (main.x > margin + main.size / 2))
            for each in line.fragments:
                small = each.size < _SMALLER * main.size
                raised = small and each.y > main.y + main.size / 8
                marginal = small and not raised and each.text.strip().isdecimal()
                transcript.write(f" {each.text} " if marginal else each.text, raised)
            if (number, place) in heads:
                transcript.end_paragraph(RUNNING_HEAD)
            elif main.size < _SMALLER * size and main.y < foot:
                transcript.end_paragraph(SMALL_TYPE)
            else:
                transcript.end_paragraph(HEADING if main.size > _LARGER * size else "")

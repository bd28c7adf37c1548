"""The words that mark a heading, such as LIBER SECVNDVS, from `resources/heading-words.tsv`."""

import re
from functools import cache
from typing import NamedTuple

from workbench.bundled import bundled
from workbench.morphology.tables.table import Column, Table, read_shipped

BOOK, CHAPTER = "book", "chapter"
STAGE, GREETING, ORDINAL = "stage", "greeting", "ordinal"


class HeadingWord(NamedTuple):
    kind: str
    written: str
    value: int = 0


_TABLE = Table("heading-words", "", HeadingWord, ("written",), {"value": Column("value")})


@cache
def _rows() -> list[HeadingWord]:
    return read_shipped(_TABLE, bundled("resources"))


def heading_word(kind: str, capitals: str) -> HeadingWord | None:
    """The row of this kind that the word fits, if any does."""
    return next((r for r in _rows() if r.kind == kind and re.fullmatch(r.written, capitals)), None)


@cache
def _divisions() -> re.Pattern[str]:
    rows = [row for row in _rows() if row.kind not in (STAGE, GREETING, ORDINAL)]
    return re.compile("|".join(f"(?P<{row.kind}>{row.written})" for row in rows))


def division(capitals: str) -> str:
    """The unit that a word such as CAPVT names, if it names one."""
    match = _divisions().fullmatch(capitals)
    return (match and match.lastgroup) or ""


def ordinal(words: list[str]) -> int:
    """The value of the ordinal that the words begin with, or else 0: TERTIVS DECIMVS is 13."""
    rows = [heading_word(ORDINAL, word.upper()) for word in words[:2]]
    return sum(row.value for row in rows if row) if rows and rows[0] else 0

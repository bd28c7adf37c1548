"""The manual's pages as the window reads them: cut into sections, searched, and its glossary."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from workbench.bundled import bundled
from workbench.gui.i18n import tr

GLOSSARY = bundled("docs", "reference", "glossary.md")
_FIRST_PAGES = (
    "first-text", "opening", "reviewing", "dictionary", "interlinear", "subordination",
    "exporting", "lexicon", "rules", "learning", "study",
)  # fmt: skip
"""The guide's pages in the order of the work. Any others follow by name."""
_HEADING = re.compile(r"^#+ (.*)", re.MULTILINE)
_LINK = re.compile(r"!?\[([^\]]*)\]\([^)]*\)")


class ManualSection(NamedTuple):
    page: Path
    page_title: str
    heading: str
    words: str
    """Its text in small letters, without markup."""


def plain(markdown: str) -> str:
    return re.sub("[*`]", "", _LINK.sub(r"\1", markdown))


def anchor_of(heading: str) -> str:
    """The name by which links point to a heading."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


@cache
def sections() -> list[ManualSection]:
    """Those of the guide, then of the reference."""
    return [section for page in _pages() for section in _sections_of(page)]


def _pages() -> Iterator[Path]:
    def turn(page: Path) -> tuple[int, str]:
        return (*_FIRST_PAGES, page.stem).index(page.stem), page.stem

    yield from sorted(bundled("docs", "guide").glob("*.md"), key=turn)
    yield from sorted(GLOSSARY.parent.glob("*.md"), key=lambda page: (page != GLOSSARY, page))


def _sections_of(page: Path) -> Iterator[ManualSection]:
    _, *pieces = _HEADING.split(page.read_text("utf-8"))
    for heading, body in zip(pieces[::2], pieces[1::2], strict=True):
        words = " ".join(plain(f"{heading} {body}").casefold().split())
        yield ManualSection(page, plain(pieces[0]), plain(heading), words)


def search(typed: str) -> list[ManualSection]:
    """The sections that have all the typed words, those that are most about them first."""
    wanted = typed.casefold().split()
    phrase = " ".join(wanted)
    found = [section for section in sections() if all(word in section.words for word in wanted)]
    is_term = phrase in map(str.casefold, glossary())

    def aptness(section: ManualSection) -> tuple[bool, bool, int]:
        defines = is_term and section.page == GLOSSARY
        return defines, phrase in section.heading.casefold(), section.words.count(phrase)

    return sorted(found, key=aptness, reverse=True)


@cache
def glossary() -> dict[str, str]:
    """Each term's entry, as the one English string that is translated: `Term — meaning`."""
    rows = re.findall(r"^\| (.*?) \| (.*) \|$", GLOSSARY.read_text("utf-8"), re.MULTILINE)
    return {term: f"{term} — {plain(meaning)}" for term, meaning in rows[2:]}


def translated_entry(term: str) -> tuple[str, str]:
    """A term of the glossary and its meaning, in the window's language."""
    name, _, meaning = tr(glossary()[term]).partition(" — ")
    return name, meaning

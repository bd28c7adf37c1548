"""How large a text may be, so that 3 GB of memory are enough. Each check is a quick count, made
before the costly work that it guards."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import islice

from workbench.errors import UnreadableFile
from workbench.messages import say
from workbench.text.tokeniser import Tokeniser

MOST_WORDS = 2_100_000
MOST_FORMS = 300_000
"""Different ones, as the candidates of each are kept."""
MOST_LINES = 3_000_000
MOST_CARDS = 2_300_000
"""An enclitic has its own."""
MOST_RUNNING_LINES, MOST_RUNNING_CHARACTERS = 600_000, 40_000_000
MOST_MARKUP = 4_000_000
"""Tags and attributes."""
MOST_CONTROL_WORDS = 10_000_000
"""In RTF and LaTeX, with the groups."""

_WRITTEN_LINE = re.compile(r"\S.*")
_TOKEN_ROW, _RANGE_ROW = re.compile(r"\n\d+\t[^\W\d_]"), re.compile(r"\n\d+-\d")
_WORD_ROW = re.compile(r"\n(?!(?:que|[nuv]e)\t)[^\W\d_]")


def _check(name: str, count: int, limit: int, things: str) -> None:
    if count > limit:
        raise UnreadableFile(
            say(
                "{name} is over the limit of {limit} {things}. Divide it into several files.",
                name=name,
                limit=f"{limit:_}".replace("_", "\u00a0"),
                things=things,
            )
        )


def _count(pattern: re.Pattern[str], text: str, limit: int) -> int:
    return sum(1 for _ in islice(pattern.finditer(text), limit + 1))


def check_words(name: str, forms: Iterable[str]) -> None:
    counts = Counter(islice(forms, MOST_WORDS + 1))
    _check(name, counts.total(), MOST_WORDS, say("words"))
    _check(name, len(counts), MOST_FORMS, say("different forms"))


def check_lines(name: str, text: str, format: str) -> None:
    """Refuse a file with too many lines. Also the words of a format that gives each its line."""
    lines = text.count("\n")
    if format == "conllu" and lines > MOST_WORDS:
        words = _count(_TOKEN_ROW, text, MOST_LINES) - _count(_RANGE_ROW, text, MOST_LINES)
        _check(name, words, MOST_WORDS, say("words"))
    elif format == "tsv" and lines > MOST_WORDS:
        _check(name, _count(_WORD_ROW, text, MOST_WORDS), MOST_WORDS, say("words"))
    elif format in ("cards", "apn", "bpn"):
        _check(name, lines, MOST_CARDS, say("lines"))
    elif format in ("one-word deck", "three-word deck"):
        _check(name, lines * (3 if format == "three-word deck" else 1), MOST_WORDS, say("words"))
    _check(name, lines, MOST_LINES, say("lines"))


def check_running_text(name: str, text: str, tokeniser: Tokeniser) -> None:
    if len(text) > MOST_WORDS:
        check_words(name, tokeniser.forms(text[:MOST_RUNNING_CHARACTERS]))
    check_characters(name, len(text))
    lines = _count(_WRITTEN_LINE, text, MOST_RUNNING_LINES)
    _check(name, lines, MOST_RUNNING_LINES, say("lines"))


def check_markup(name: str, data: bytes, before: int = 0) -> int:
    """`before` is the count in the file's other parts. Returns the count with this one."""
    count = before + data.count(b"<") + data.count(b"=")
    _check(name, count, MOST_MARKUP, say("tags and attributes"))
    return count


def check_control_words(name: str, data: bytes) -> None:
    _check(
        name, data.count(b"\\") + data.count(b"{"), MOST_CONTROL_WORDS, say("commands and groups")
    )


def check_characters(name: str, count: int) -> None:
    _check(name, count, MOST_RUNNING_CHARACTERS, say("characters"))

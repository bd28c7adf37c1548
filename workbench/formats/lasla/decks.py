"""Denooz's input decks, of one word or of three words a card. Codes give the references."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from workbench.formats.base import Content, Source, first_lines
from workbench.formats.lasla import cards
from workbench.formats.lasla.assembly import with_line_ends
from workbench.formats.lasla.greek import unpunched
from workbench.messages import say
from workbench.text.model import Word
from workbench.text.references import parse_reference, written_reference

_INITIALISATION = re.compile(r".{1} {37}(..)([ 0-9]{2}[0-9])([ 0-9]{3}[0-9]).{23}([ 0-9]{5}).*")
_ONE_WORD = re.compile(r". {17}(\S[^\t]{19}).{2}[ 0-9]{13} {10}(.) (.)[^\t]*")
_THREE_WORDS = re.compile(r"(?:(?:\S[^\t]{19}| {20})[^\t]){3} {7}[^\t]*")
_ZONES = (0, 21, 42)
_CODES = " 20S-K"


class _Punched(NamedTuple):
    line: int
    form: str
    stop: str
    role: str


def _first_cards(text: str) -> list[str]:
    padded = (line.ljust(cards.WIDTH) for line in first_lines(text, "!"))
    return [card for card in padded if not _INITIALISATION.fullmatch(card)]


def _zones(card: str) -> list[tuple[str, str]]:
    return [(card[start : start + 20].strip(), card[start + 20]) for start in _ZONES]


def recognises_one(text: str) -> bool:
    first = _first_cards(text)
    fitting = [
        m for card in first if (m := _ONE_WORD.fullmatch(card)) and m[1].rstrip().count(" ") < 2
    ]
    single = sum(" " not in match[1].rstrip() for match in fitting)
    return single * 3 >= len(first) * 2 > 0


def recognises_three(text: str) -> bool:
    """Prose, too, can be cut at these columns; but not into single words with blanks between."""
    first = _first_cards(text)
    cut = [_zones(card) for card in first if _THREE_WORDS.fullmatch(card)]
    fitting = [z for z in cut if not any(" " in form or stop.islower() for form, stop in z)]
    spread = any(zones[0][1] in _CODES[1:] or zones[1][0] or zones[2][0] for zones in fitting)
    return spread and len(fitting) * 3 >= len(first) * 2


def read_one(source: Source) -> Content:
    def punched(number: int, card: str) -> Iterator[_Punched]:
        match = _ONE_WORD.fullmatch(card)
        if not match:
            raise source.damaged(number, say("A card should have its form in columns 19 to 38."))
        yield _Punched(number, match[1].strip(), match[3], match[2].strip())

    return _read(source, (punched(*numbered) for numbered in _word_cards(source)))


def read_three(source: Source) -> Content:
    def punched(number: int, card: str) -> Iterator[_Punched]:
        if not _THREE_WORDS.fullmatch(card):
            raise source.damaged(
                number, say("A card's forms should begin in columns 1, 22 and 43.")
            )
        for form, stop in _zones(card):
            if form:
                yield _Punched(number, form, stop, card[70].strip())

    return _read(source, (punched(*numbered) for numbered in _word_cards(source)))


def _word_cards(source: Source) -> Iterator[tuple[int, str]]:
    for number, line in source.lines(in_columns=True):
        card = line.ljust(cards.WIDTH)
        if line.strip() and not line.startswith("!") and not _INITIALISATION.fullmatch(card):
            yield number, card


def _read(source: Source, deck: Iterable[Iterable[_Punched]]) -> Content:
    content, numbers = Content([]), [1, 1]
    if start := _INITIALISATION.fullmatch(first_lines(source.text, "!")[0].ljust(cards.WIDTH)):
        *numbers, place = (int(group.replace(" ", "") or "1") for group in start.groups()[1:])
        content.work_code, content.first_place = start[1].strip(), place
    first = parse_reference(source.options.first_reference)
    *book, chapter, paragraph = (*numbers[: max(0, 2 - len(first))], *first)
    for line, form, stop, role in (punched for card in deck for punched in card):
        if stop not in _CODES:
            raise source.damaged(
                line, say("“{code}” is no punctuation code. Use 2, 0, S, - or K.", code=stop)
            )
        after = " " if stop in " 2" else "\n"
        reference, ends = (
            written_reference([*book, chapter, paragraph]),
            stop in cards.SENTENCE_ENDS,
        )
        content.words.append(
            Word(unpunched(form), len(content.words) + 1, "", after, reference, ends, role)
        )
        paragraph += stop in cards.PARAGRAPH_ENDS
        if stop in cards.CHAPTER_ENDS:
            chapter, paragraph = chapter + 1, 1
    content.words[-1:] = [word._replace(ends_sentence=True) for word in content.words[-1:]]
    content.words = with_line_ends(content.words)
    return content

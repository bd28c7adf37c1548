"""Denooz's input decks, of one word or of three words a card. Codes give the references."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from workbench.formats.base import Content, Source, first_lines
from workbench.formats.lasla import cards
from workbench.formats.lasla.assembly import with_line_ends
from workbench.formats.lasla.greek import unpunched
from workbench.formats.lasla.places import FIRST_PLACES
from workbench.messages import say
from workbench.text.model import Word
from workbench.text.references import parse_reference, written_reference

_INITIALISATION = re.compile(r".{1} {37}(..)([ 0-9]{2}[0-9])([ 0-9]{3}[0-9]).{23}([ 0-9]{5}).*")
_ONE_WORD = re.compile(r". {17}(\S[^\t]{19}).{2}[ 0-9]{13} {10}(.) (.)[^\t]*")
_THREE_WORDS = re.compile(r"(?:(?:\S[^\t]{19}| {20})[^\t]){3} {7}[^\t]*")
_COMPOUND = re.compile(r"[^\s\d,;:?!]+(?: [^\s\d,;:?!]+){1,3}")
_ZONES = (0, 21, 42)
_CODES = " 20S-K"


class _Punched(NamedTuple):
    form: str
    stop: str
    role: str


def _first_cards(text: str) -> list[str]:
    padded = (line.ljust(cards.WIDTH) for line in first_lines(text, "!"))
    return [card for card in padded if not _INITIALISATION.fullmatch(card)]


def _zones(card: str) -> list[tuple[str, str]]:
    return [(card[start : start + 20].strip(), card[start + 20]) for start in _ZONES]


def _is_form(zone: str) -> bool:
    """A word, or the few of a compound tense or a locution."""
    return " " not in zone or bool(_COMPOUND.fullmatch(zone))


def _is_initialised(text: str) -> bool:
    return any(
        _INITIALISATION.fullmatch(card.ljust(cards.WIDTH)) for card in first_lines(text, "!")
    )


def recognises_one(text: str) -> bool:
    """Indented verse has these columns too, but neither codes nor single words."""
    first = _first_cards(text)
    found = [match for card in first if (match := _ONE_WORD.fullmatch(card))]
    coded = any(match[3] in _CODES[1:] for match in found) or _is_initialised(text)
    forms = [match[1].rstrip() for match in found]
    return (
        sum(_is_form(form) if coded else " " not in form for form in forms) * 3
        >= len(first) * 2
        > 0
    )


def recognises_three(text: str) -> bool:
    """Prose, too, can be cut at these columns; but not into single words with blanks between."""
    first = _first_cards(text)
    cut = [_zones(card) for card in first if _THREE_WORDS.fullmatch(card)]
    coded = _is_initialised(text) or any(
        stop in _CODES[1:] and 0 < len(form) < 19 for zones in cut for form, stop in zones
    )
    fitting = [
        zones
        for zones in cut
        if all(
            not stop.islower()
            and (" " not in form or (coded and stop in _CODES and _is_form(form)))
            for form, stop in zones
        )
    ]
    spread = any(zones[0][1] in _CODES[1:] or zones[1][0] or zones[2][0] for zones in fitting)
    return spread and len(fitting) * 3 >= len(first) * 2


def read_one(source: Source) -> Content:
    def punched(number: int, card: str) -> Iterator[_Punched]:
        match = _ONE_WORD.fullmatch(card)
        if not match:
            raise source.damaged(number, say("A card should have its form in columns 19 to 38."))
        yield _Punched(match[1].strip(), match[3], match[2].strip())

    return _read(source, punched)


def read_three(source: Source) -> Content:
    def punched(number: int, card: str) -> Iterator[_Punched]:
        if not _THREE_WORDS.fullmatch(card):
            raise source.damaged(
                number, say("A card's forms should begin in columns 1, 22 and 43.")
            )
        for form, stop in _zones(card):
            if form:
                yield _Punched(form, stop, card[70].strip())

    return _read(source, punched)


def _read(source: Source, punched: Callable[[int, str], Iterable[_Punched]]) -> Content:
    content, words = Content([]), list[Word]()
    first = parse_reference(source.options.first_reference)
    *book, chapter, paragraph = (*(1, 1)[len(first) :], *first)
    for number, line in source.lines(in_columns=True):
        card = line.ljust(cards.WIDTH)
        if not line.strip() or line.startswith("!"):
            continue
        if start := _INITIALISATION.fullmatch(card):
            *numbers, place = (int(group.replace(" ", "") or "1") for group in start.groups()[1:])
            if not words:
                content.work_code, content.first_place = start[1].strip(), place
                content.extra[FIRST_PLACES] = card[cards.PLACES]
                numbers = [*numbers[: max(0, 2 - len(first))], *first[-2:]]
            chapter, paragraph = numbers
            continue
        for form, stop, role in punched(number, card):
            if stop not in _CODES:
                raise source.damaged(
                    number, say("“{code}” is no punctuation code. Use 2, 0, S, - or K.", code=stop)
                )
            reference = written_reference([*book, chapter, paragraph])
            for each in _written_words(form):
                words.append(Word(each, len(words) + 1, reference=reference, role=role))
            words[-1] = words[-1]._replace(
                after=" " if stop in " 2" else "\n", ends_sentence=stop in cards.SENTENCE_ENDS
            )
            paragraph += stop in cards.PARAGRAPH_ENDS
            if stop in cards.CHAPTER_ENDS:
                chapter, paragraph = chapter + 1, 1
    words[-1:] = [word._replace(ends_sentence=True) for word in words[-1:]]
    content.words = with_line_ends(words)
    return content


def _written_words(form: str) -> list[str]:
    """CAPTA EST is two words, which the review proposes to join. A word in brackets is unsaid, or
    has a card of its own."""
    if form.startswith("$"):
        return unpunched(form).split() or [form]
    return [word for word in form.split() if word[0] + word[-1] not in ("<>", "()")] or [form]

"""Writing LASLA's 80-column text cards."""

import string
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, pairwise
from typing import NamedTuple, TextIO

from workbench.formats import losses as lost
from workbench.formats import round_trip
from workbench.formats.base import Export
from workbench.formats.choices import choices
from workbench.formats.lasla.entries import CardEntry, Entries, SentenceEntries
from workbench.formats.lasla.places import Places, unit_ended
from workbench.languages.latin.codes import five_code, gender_digit
from workbench.messages import say
from workbench.morphology.tags import Tag
from workbench.morphology.values import make
from workbench.text.model import Word

WIDTH = 80
LEMMA, INDEX, FORM, WORK = slice(1, 17), slice(17, 18), slice(18, 38), slice(38, 40)
CHAPTER, PARAGRAPH, NUMBERS = slice(40, 43), slice(43, 47), slice(40, 53)
PLACES = slice(47, 53)
"""In the paragraph and in the sentence."""
CODE, GENDER, SUBORDINATION = slice(53, 58), slice(58, 59), slice(59, 61)
_ANALYSIS = slice(CODE.start, SUBORDINATION.stop)
ROLE, STOP, PLACE = slice(63, 64), slice(65, 66), slice(70, 75)

SENTENCE_ENDS, PARAGRAPH_ENDS, CHAPTER_ENDS = frozenset("2SK"), frozenset("0S"), frozenset("-K")
_STOPS = {"": " 2", "paragraph": "0S", "chapter": "-K"}
"""By the unit that ends: the code within a sentence, and at its end."""

FIELD_LEMMA, FIELD_INDEX, FIELD_FORM = say("lemma"), say("index"), say("form")
FIELD_WORK, FIELD_SUBORDINATION = say("work code"), say("subordination code")
_FIELD_CHAPTER, _FIELD_PARAGRAPH = say("chapter"), say("paragraph or verse")
_FIELD_IN_PARAGRAPH = say("place in the paragraph")
_FIELD_IN_SENTENCE = say("place in the sentence")
_FIELD_PLACE, _FIELD_CARD = say("place in the work"), say("card code")
APART = say("the place of a word that stands apart from the rest of its card")
_BOOKS = say("the book's number beside chapter and paragraph")
_LINES_AT_ONCE, _MOST_REMEMBERED = 1000, 50_000
_FIGURES = [f"{number:03}" for number in range(1000)]


class _Carded(NamedTuple):
    word: Word
    entries: Entries
    as_read: bool
    ends_sentence: bool


def numbered_trait(word: Word) -> object:
    """What the numbers of a deck depend on, besides its sentences."""
    readings = [word.decision.reading] if word.decision else word.offered
    return word.reference, max(map(len, readings), default=1), word.join and word.join.head


def is_comment(line: str) -> bool:
    """A line with no form: a remark, a blank card or an initialisation card."""
    return line.startswith("!") or not line[FORM].strip()


def write(export: Export, stream: TextIO) -> list[str]:
    text, losses = export.text, lost.Losses()
    copying = round_trip.came_from(text, ["cards"])
    punch = _Punch(export, losses, copying)
    head = text.extra.get("header", "").split("\n")[:-1] if copying else []
    if not copying or (head and not punch.numbers_stand):
        head = [*(line for line in head if line.startswith("!")), punch.initialisation()]
    stream.writelines(punch.recoded(line) + "\n" for line in head)
    cards: list[str] = []
    for carded, following in pairwise(chain(_carded(export, losses, copying), [None])):
        assert carded
        cards += punch.cards(carded, following)
        if len(cards) >= _LINES_AT_ONCE or (cards and not following):
            stream.write("\n".join(cards) + "\n")
            cards.clear()
    losses.drop_from(text.words, lost.NOTES, lost.FUNCTIONS, lost.PUNCTUATION)
    books = [w.reference.split(",")[0] for w in text.words if w.reference.count(",") > 1]
    losses.drop(_BOOKS, len(books))
    return losses.warnings()


def _carded(export: Export, losses: lost.Losses, copying: bool) -> Iterator[_Carded]:
    """The words that have cards. A sentence's end passes to the last of them."""
    left = len(export.text.words)
    for chosen in choices(export, losses, copying, several=True, cut=True):
        sentence = SentenceEntries(chosen, pairs_on_one_card=True)
        entries, as_read = sentence.entries, sentence.as_read
        places = [place for place, own in enumerate(entries) if own]
        left -= len(chosen)
        last = places[-1] if chosen[-1].word.ends_sentence or not left else None
        losses.drop(APART, sentence.moved)
        for place in places:
            word = chosen[place].word
            if word.join and not round_trip.lines_of(word):  # carded with its auxiliary
                before = chosen[place - 1].word
                if place and before.join == word.join and not entries[place - 1]:
                    word = word._replace(extra=before.extra)
            yield make(_Carded, (word, entries[place], as_read[place], place == last))


@lru_cache(maxsize=1024)
def _chapter_and_paragraph(reference: str) -> tuple[int, int]:
    *_, chapter, paragraph = [0, 0, *(int(n) for n in reference.split(",") if n.isdecimal())]
    return chapter, paragraph


def role_codes(roles: Sequence[str]) -> dict[str, str]:
    """A character for each role: if it can be, a letter of its name."""
    codes = {role: role for role in roles if len(role) == 1 and role.isprintable()}
    for role in roles:
        if role and role not in codes:
            letters = [c for c in role.upper() if c.isalnum()] + list(string.ascii_uppercase)
            free = (c for c in [*letters, *string.digits] if c not in codes.values())
            codes[role] = next(free, "?")
    return codes


class _Punch:
    def __init__(self, export: Export, losses: lost.Losses, copying: bool) -> None:
        text = self._text = export.text
        self._losses, self._copying = losses, copying
        self._card_code = losses.fit_first(export.card_code, 1, _FIELD_CARD)
        self._work = losses.fit(text.work_code, 2, FIELD_WORK)
        self._recode = copying and text.work_code != text.extra.get("work_code")
        self.numbers_stand = (
            copying
            and any(word.decision or word.offered for word in text.words)
            and (export.keep_undecided or all(word.decision for word in text.words))
            and text.extra.get("first_place") == str(text.first_place)
            and text.extra.get("shape") == round_trip.shape(text.words, numbered_trait)
        )
        self._roles = role_codes(list(dict.fromkeys(word.role for word in text.words)))
        if named := [f"{role} = {code}" for role, code in self._roles.items() if role != code]:
            losses.remarks.append(
                say("A role has one column, and is written so: {codes}.", codes=", ".join(named))
            )
        self._places = Places.first(text)
        self._halves: dict[tuple[CardEntry, str], tuple[str, str]] = {}
        """By entry and role, the columns before the numbers and those from there to the stop."""
        self._reference: tuple[str | None, str] = None, ""
        """The last reference, and its columns."""

    def initialisation(self) -> str:
        reference = self._text.words[0].reference if self._text.words else ""
        return self._numbered(self._card_code.ljust(WORK.start) + self._work, reference, 0)

    def recoded(self, card: str) -> str:
        """A card as it was read, but for the codes that the user has set since."""
        if card.startswith("!") or not card.strip():
            return card
        if self._recode:
            card = _put(card, WORK, self._work)
        return card if self._card_code == " " else self._card_code + card[1:]

    def cards(self, carded: _Carded, following: _Carded | None) -> list[str]:
        word, entries, _, ends_sentence = carded
        next_reference = following.word.reference if following else None
        ended = (
            "" if next_reference == word.reference else unit_ended(word.reference, next_reference)
        )
        stop = _STOPS[ended][ends_sentence]
        if self._copying:
            cards = self._copied_cards(carded, stop)
        elif len(entries) == 1 == len(entries[0]):  # as nearly every word is
            cards = [self._fresh_card(word, entries[0][0], 0, stop)]
        else:
            cards = [
                self._fresh_card(word, entry, offset, stop if last else " ")
                for offset, entry, last in _by_part(entries)
            ]
        self._places = self._places.after(entries, ended != "", ends_sentence)
        return cards

    def _fresh_card(self, word: Word, entry: CardEntry, offset: int, stop: str) -> str:
        halves = self._halves.get((entry, word.role))
        if halves is None:
            if len(self._halves) > _MOST_REMEMBERED:
                self._halves.clear()
            card = self._card(entry, word).ljust(STOP.start)
            halves = self._halves[entry, word.role] = card[: WORK.stop], card[CODE.start :]
        numbers, place = self._numbers(word.reference, offset)
        return f"{halves[0]}{numbers}{halves[1]}{stop}    {place}     "

    def _copied_cards(self, carded: _Carded, stop: str) -> list[str]:
        lines = round_trip.lines_of(carded.word)
        were = [line for line in lines if not is_comment(line)]
        if carded.as_read and were and self.numbers_stand:
            return [self.recoded(line) for line in lines]
        cards = list(self._new_cards(carded, were, stop))
        remarks = (line for line in lines if is_comment(line))
        return cards + [line for line in remarks if self.numbers_stand or line.startswith("!")]

    def _new_cards(self, carded: _Carded, were: list[str], stop: str) -> Iterator[str]:
        """Either the analysis has changed, or the numbers, or both. The rest is kept."""
        word, parts = carded.word, _by_part(carded.entries)
        places = list({card[NUMBERS] + card[PLACE]: card.ljust(WIDTH) for card in were}.values())
        for number, (offset, entry, last) in enumerate(parts):
            as_read = carded.as_read and len(were) == len(parts)
            card = self.recoded(were[number]) if as_read else self._card(entry, word)
            if places and self.numbers_stand:
                old = self.recoded(places[min(offset, len(places) - 1)])
                for columns in (slice(LEMMA.start, FORM.stop), _ANALYSIS, ROLE):
                    old = _put(old, columns, card[columns])
                card = old
            else:
                card = self._numbered(card, word.reference, offset)
            yield _put(card, STOP, stop if last else " ")

    def _card(self, entry: CardEntry, word: Word) -> str:
        fit, analysis = self._losses.fit, entry.analysis
        lemma, index = analysis[:2] if analysis else ("", "")
        code = _code(analysis.tag) if analysis else " " * 6
        return (
            f"{self._card_code}{fit(lemma, 16, FIELD_LEMMA)}{fit(index, 1, FIELD_INDEX)}"
            f"{fit(entry.form, 20, FIELD_FORM)}{self._work}{'':13}{code}"
            f"{fit(entry.subordination, 2, FIELD_SUBORDINATION)}  {self._roles.get(word.role, ' ')}"
        )

    def _numbered(self, card: str, reference: str, offset: int) -> str:
        numbers, place = self._numbers(reference, offset)
        return _put(_put(card.ljust(WIDTH), NUMBERS, numbers), PLACE, place)

    def _numbers(self, reference: str, offset: int) -> tuple[str, str]:
        """The columns `NUMBERS` and `PLACE`."""
        fit = self._losses.fit_number
        if reference != self._reference[0]:
            chapter, paragraph = _chapter_and_paragraph(reference)
            columns = fit(chapter, 3, _FIELD_CHAPTER) + fit(paragraph, 4, _FIELD_PARAGRAPH)
            self._reference = reference, columns
        in_paragraph, in_sentence, in_work = self._places
        try:
            places = _FIGURES[in_paragraph + offset] + _FIGURES[in_sentence + offset]
        except IndexError:
            places = fit(in_paragraph + offset, 3, _FIELD_IN_PARAGRAPH)
            places += fit(in_sentence + offset, 3, _FIELD_IN_SENTENCE)
        return self._reference[1] + places, fit(in_work + offset, 5, _FIELD_PLACE)


def _put(card: str, columns: slice, value: str) -> str:
    return card[: columns.start].ljust(columns.start) + value + card[columns.stop :]


def _by_part(entries: Entries) -> list[tuple[int, CardEntry, bool]]:
    """Each distinct card, the hosts before the enclitics, with whether it can end the word."""
    found: dict[object, tuple[int, CardEntry, bool]] = {}
    for offset in range(max(map(len, entries))):
        for own in (own for own in entries if offset < len(own)):
            entry, analysis = own[offset], own[offset].analysis
            key = offset, entry.form, analysis and (analysis[:2], _code(analysis.tag))
            last = offset == len(own) - 1 or (key in found and found[key][2])
            found[key] = offset, entry, last
    return list(found.values())


@cache
def _code(tag: Tag) -> str:
    return five_code(tag) + gender_digit(tag)

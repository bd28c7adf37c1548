"""Reading text cards. Several cards with one place in the work are a word's candidates."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from workbench.formats import round_trip
from workbench.formats.base import Content, Source, first_lines
from workbench.formats.lasla import cards
from workbench.formats.lasla.assembly import Assembly, CardLine, unknown_codes
from workbench.formats.lasla.entries import (
    ENCLITIC,
    ENCLITICS,
    FUSED,
    MERE_AUXILIARY,
    WORD,
    CardEntry,
    bare,
)
from workbench.formats.lasla.places import FIRST_PLACES
from workbench.languages.latin.codes import five_code, from_five_code
from workbench.languages.latin.tenses import auxiliary_of, is_compound, is_periphrastic
from workbench.messages import say
from workbench.morphology.values import Analysis

_CARD = re.compile(r"[^\t]{18}\S[^\t]{21}(?=[ 0-9]*[0-9])[ 0-9]{13}")
_NUMBERS = re.compile("[ 0-9]*")
_FUSED_AUXILIARY = re.compile(r"([^<>()]+?)(['’]st?|st)", re.I)
_HOSTS_OF_CUM = frozenset(("EGO", "TV", "NOS", "VOS", "SVI", "QVI", "QVIS"))


@dataclass(slots=True)
class _Place:
    """The cards of one place in the work."""

    first: str
    entries: list[CardEntry]
    written: list[str]
    stop: str


def recognises(text: str) -> bool:
    lines = [line for line in first_lines(text, "!") if line[: cards.FORM.stop][1:].strip()]
    fitting = [line for line in lines if _CARD.match(line) and len(line) <= cards.WIDTH + 20]
    analysed = any(line[cards.LEMMA].strip() or line[cards.PLACE].strip() for line in fitting)
    return analysed and len(fitting) * 2 >= len(lines)


def read(source: Source) -> Content:
    header: list[str] = []
    odd: list[int] = []
    places = list(_places(source, header, odd))
    if not places:
        return Content([])
    chapters = any(_number(place.first[cards.CHAPTER]) for place in places)
    assembly = Assembly(source)
    for lines, stop in _words(places, chapters):
        for line in lines:
            assembly.add(line)
        if stop in cards.SENTENCE_ENDS:
            assembly.end_sentence()
    words, first = assembly.finish(), places[0].first
    first_place = _number(first[cards.PLACE]) if first[cards.PLACE].strip() else 1
    extra = {
        "header": "".join(header),
        "shape": round_trip.shape(words, cards.numbered_trait),
        "first_place": str(first_place),
        FIRST_PLACES: first[cards.PLACES],
    }
    return Content(words, first[cards.WORK].strip(), first_place, extra, unknown_codes(source, odd))


def _number(columns: str) -> int:
    return int(columns.replace(" ", "") or "0")


@lru_cache(maxsize=200_000)
def _analysis(lemma: str, index: str, code: str, gender: str) -> Analysis | None:
    if not lemma.strip():
        return None
    return Analysis(lemma.strip(), index.strip(), from_five_code(code, gender))


def _places(source: Source, header: list[str], odd: list[int]) -> Iterator[_Place]:
    place: _Place | None = None
    for number, line in source.lines(in_columns=True):
        card = line.ljust(cards.WIDTH)
        if line.startswith("!") or not card[1 : cards.FORM.stop].strip():
            (place.written if place else header).append(line + "\n")
            continue
        if cards.is_comment(card) or len(line) <= cards.NUMBERS.start:
            raise source.damaged(number, say("The line is cut short, or has no form."))
        if "\t" in card or not _NUMBERS.fullmatch(card[cards.NUMBERS] + card[cards.PLACE]):
            raise source.damaged(number, say("Columns 41 to 53 and 71 to 75 should hold numbers."))
        analysis = _analysis(
            card[cards.LEMMA], card[cards.INDEX], card[cards.CODE], card[cards.GENDER]
        )
        if analysis and five_code(analysis.tag) != card[cards.CODE]:
            odd.append(number)
        entry = CardEntry(
            WORD, card[cards.FORM].strip(), analysis, card[cards.SUBORDINATION].rstrip()
        )
        if not place or not _same_place(place, card, entry):
            if place:
                yield place
            place = _Place(card, [], [], " ")
        place.entries.append(entry)
        place.written.append(line + "\n")
        place.stop = card[cards.STOP].strip() or place.stop
    if place:
        yield place


def _same_place(place: _Place, card: str, entry: CardEntry) -> bool:
    """Another form at the same place is a candidate only if one is the other without a clitic."""
    if any(card[columns] != place.first[columns] for columns in (cards.NUMBERS, cards.PLACE)):
        return False
    one, other = bare(place.entries[0].form), bare(entry.form)
    numbered = card[cards.PLACES].strip() or card[cards.PLACE].strip()
    if not numbered:
        return one == other
    leaning = all(_leans(each) for each in (place.entries[0], entry))
    return leaning or one.startswith(other) or other.startswith(one)


def _leans(entry: CardEntry) -> str:
    """The sign of an entry that can be the end of the word before it."""
    if entry.form.startswith("<") and " " not in entry.form:
        return FUSED
    lemma = ENCLITICS.get(entry.form.lower().removeprefix("-"))
    return ENCLITIC if entry.analysis and entry.analysis.lemma == lemma else ""


def is_enclitic(entry: CardEntry, hosts: list[CardEntry]) -> bool:
    """For formats that do not mark it: ne and cum are also words of their own."""
    if _leans(entry) != ENCLITIC or not entry.analysis:
        return False
    if entry.form.startswith("-") or entry.analysis.lemma in ("QVE", "VE"):
        return True
    if entry.analysis.lemma == "NE":
        return entry.analysis.tag.get("kind") == "interrogative"
    return entry.analysis.tag.category == "preposition" and any(
        host.analysis
        and host.analysis.lemma in _HOSTS_OF_CUM
        and host.analysis.tag.get("case") == "abl"
        for host in hosts
    )


def _words(places: list[_Place], chapters: bool) -> Iterator[tuple[list[CardLine], str]]:
    """The lines of each card with those that lean on it, and the last punctuation code."""
    lines: list[CardLine] = []
    stop = " "
    for place in places:
        entries, card = place.entries, place.first
        sign = WORD
        if lines and _leans(entries[0]) == FUSED:
            sign = FUSED
        elif lines and all(is_enclitic(entry, lines[-1].entries) for entry in entries):
            sign = ENCLITIC
        elif lines:
            yield _with_auxiliary(lines), stop
            lines, stop = [], " "
        numbers = [_number(card[cards.CHAPTER]), _number(card[cards.PARAGRAPH])]
        reference = ",".join(map(str, numbers[not chapters :]))
        signed = [entry._replace(sign=sign) for entry in entries]
        lines.append(CardLine(signed, reference, card[cards.ROLE].strip(), "".join(place.written)))
        stop = place.stop.strip() or stop
    yield _with_auxiliary(lines), stop


def _with_auxiliary(lines: list[CardLine]) -> list[CardLine]:
    """A compound tense's one card, as the two lines that APN has for it."""
    line, *leaning = lines
    entry = line.entries[0]
    if len(line.entries) > 1 or not entry.analysis or not is_compound(entry.analysis):
        return lines

    def verb(form: str, written: str) -> CardLine:
        return line._replace(entries=[entry._replace(form=form)], written=written)

    def auxiliary(sign: str, form: str, written: str) -> CardLine:
        return line._replace(entries=[CardEntry(sign, form, MERE_AUXILIARY)], written=written)

    forms = entry.form.split()
    if len(forms) == 2 and not any(sign in entry.form for sign in "<>()"):
        one, other = forms
        if not auxiliary_of(other) and (auxiliary_of(one) or len(one) < len(other)):
            first = auxiliary(WORD, f"{one} <{other}>", line.written)
            return [first, *leaning, verb(f"<{one}> {other}", "")]
        first = verb(f"{one} <{other}>", line.written)
        return [first, *leaning, auxiliary(WORD, f"<{one}> {other}", "")]
    fused = _FUSED_AUXILIARY.fullmatch(entry.form)
    if fused and is_periphrastic(entry.analysis) and len(forms) == 1:
        one, other = fused.groups()
        first = verb(f"{one}<{other}>", line.written)
        return [first, auxiliary(FUSED, f"<{one}>{other}", ""), *leaning]
    return lines

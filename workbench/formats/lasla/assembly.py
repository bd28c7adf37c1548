"""From LASLA's entries back to written words, with their enclitics and compound tenses."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from workbench.formats.base import Source
from workbench.formats.completion import Completion
from workbench.formats.lasla.entries import ENCLITIC, FUSED, CardEntry, bare
from workbench.formats.lasla.greek import unpunched
from workbench.languages.latin.government import fill_governed_cases
from workbench.languages.latin.tenses import halves, is_compound
from workbench.messages import say
from workbench.morphology.values import Analysis, Reading
from workbench.text.model import FROM_FILE, TENSE, Decision, Join, Word

_PARTNER_AFTER = re.compile(r"(?P<own>\S+) (?:<(?P<partner>[^<> ]+)>|\((?P<unsaid>[^() ]+)\))")
_PARTNER_BEFORE = re.compile(r"<(?P<partner>[^<> ]+)> (?P<own>\S+)(?P<unsaid>)")
_UNSAID_BEFORE = re.compile(r"\((?P<unsaid>[^() ]+)\) (?P<own>\S+)(?P<partner>)")
_MOST_PARTS, _MOST_OFFERED = 8, 200


class CardLine(NamedTuple):
    entries: list[CardEntry]
    """Several if they are candidates."""
    reference: str
    role: str
    written: str
    """As the file has it."""


@dataclass(slots=True)
class _AssembledPart:
    form: str
    analysis: Analysis | None
    partner: str = ""
    unsaid: str = ""


@dataclass(slots=True)
class _AssembledWord:
    form: str
    line: CardLine
    parts: list[_AssembledPart]
    lines: list[CardLine]
    extra: list[str]
    join: Join | None = None
    subordination: str = ""


def _part(entry: CardEntry) -> _AssembledPart:
    """Parts the form from the other half of its compound tense, which is named beside it."""
    form, analysis = entry.form, entry.analysis
    if " " in form and analysis and (is_compound(analysis) or analysis.tag.category == "auxiliary"):
        for pattern in (_PARTNER_AFTER, _PARTNER_BEFORE, _UNSAID_BEFORE):
            if match := pattern.fullmatch(form):
                return _AssembledPart(
                    match["own"], analysis, match["partner"] or "", match["unsaid"] or ""
                )
    return _AssembledPart(unpunched(form), analysis)


class Assembly:
    """Takes a file's lines in order."""

    def __init__(self, source: Source) -> None:
        self._lexicon, self._completion = source.lexicon, Completion(source)
        self._words: list[Word] = []
        self._sentence: list[_AssembledWord] = []

    def remark(self, line: str) -> None:
        """A line that holds no word goes with the word before it."""
        if self._sentence:
            self._sentence[-1].extra.append(line + "\n")

    def add(self, line: CardLine) -> None:
        entry = line.entries[0]
        part = _part(entry)
        host = self._sentence[-1] if self._sentence else None
        apart = entry.sign == FUSED and (part.partner and "<" not in part.form)
        if (
            not host
            or entry.sign not in (ENCLITIC, FUSED)
            or apart
            or len(host.parts) >= _MOST_PARTS
        ):
            host = _AssembledWord(part.form, line, [], [], [])
            self._sentence.append(host)
        elif entry.sign == ENCLITIC or "<" in part.form:
            if entry.sign == FUSED:
                for each in (*host.parts, part):
                    each.form = bare(each.form)
            part.form = part.form.removeprefix("-") or part.form
            host.form = "".join(each.form for each in (*host.parts, part))
        host.parts.append(part)
        host.lines.append(line)
        host.extra.append(line.written)
        host.subordination = host.subordination or entry.subordination

    def end_sentence(self) -> None:
        sentence, first_id = self._sentence, len(self._words) + 1
        self._sentence = []
        _join_pairs(sentence, first_id)
        parts = [part for written in sentence for part in written.parts]
        analyses = [
            part.analysis and self._completion.analysis(part.form, part.analysis) for part in parts
        ]
        fill_governed_cases(self._lexicon, analyses)
        for part, analysis in zip(parts, analyses, strict=True):
            part.analysis = analysis
        for place, written in enumerate(sentence):
            self._words.append(self._word(written, first_id + place, written is sentence[-1]))

    def finish(self) -> list[Word]:
        self.end_sentence()
        return with_line_ends(self._words)

    def _word(self, written: _AssembledWord, word_id: int, last: bool) -> Word:
        form, decision = written.form, None
        reading = tuple((part.form, part.analysis) for part in written.parts if part.analysis)
        offered: tuple[Reading, ...] = ()
        if any(len(line.entries) > 1 for line in written.lines):
            form, offered = self._candidates(written.lines)
        elif len(reading) == len(written.parts):
            if all(analysis.tag.category for _, analysis in reading):
                decision = Decision(reading, FROM_FILE)
            else:
                offered = (reading,)
        return Word(
            form,
            word_id,
            reference=written.line.reference,
            ends_sentence=last,
            role=written.line.role,
            decision=decision,
            subordination=written.subordination,
            join=written.join if decision else None,
            offered=offered,
            extra="".join(written.extra),
        )

    def _candidates(self, lines: Sequence[CardLine]) -> tuple[str, tuple[Reading, ...]]:
        """Each way of spelling the word with one card from each place, the uncut ways included."""
        spelled: list[tuple[str, Reading]] = []
        growing: list[tuple[str, Reading]] = [("", ())]
        for line in lines:
            parts = [
                (form, self._completion.analysis(form, entry.analysis))
                for entry in line.entries
                if entry.analysis and (form := unpunched(bare(entry.form)))
            ]
            ways = ((so_far + p[0], (*reading, p)) for so_far, reading in growing for p in parts)
            growing = list(islice(ways, _MOST_OFFERED))
            spelled += growing
        if not spelled:
            return lines[0].entries[0].form, ()
        uncut = [form for form, reading in spelled if len(reading) == 1]
        wholes = [form for form, reading in spelled if len(reading) > 1 and form in uncut]
        form = max(wholes or [form for form, _ in growing or spelled], key=len)
        fitting = (reading for whole, reading in spelled if whole == form or len(lines) == 1)
        return form, tuple(dict.fromkeys(fitting))


def _join_pairs(sentence: Sequence[_AssembledWord], first_id: int) -> None:
    """Gives each half of a compound tense its own analysis, and both the join."""
    waiting: dict[tuple[str, str], list[tuple[_AssembledWord, _AssembledPart]]] = {}
    for written in reversed(sentence):
        for part in written.parts:
            if part.analysis and part.analysis.tag.category == "auxiliary":
                partner = part.partner or written.parts[0].form
                waiting.setdefault((partner.lower(), part.form.lower()), []).append((written, part))
    auxiliaries = {id(part) for found in waiting.values() for _, part in found}
    for place, written in enumerate(sentence):
        for part in written.parts if len(written.line.entries) == 1 else ():
            if id(part) in auxiliaries:
                continue
            whole, partner = part.analysis, part.partner or written.parts[-1].form
            found = waiting.get((part.form.lower(), partner.lower()))
            if not whole or not is_compound(whole) or not (found or part.partner or part.unsaid):
                continue
            part.analysis, auxiliary = halves(whole, partner)
            unsaid = "" if found else part.unsaid or part.partner
            written.join = Join(TENSE, first_id + place, whole, unsaid)
            if found:
                other, its_part = found.pop()
                its_part.analysis, other.join = auxiliary, other.join or written.join
    for written, part in (each for alone in waiting.values() for each in alone):
        if part.partner and len(written.parts) == 1:  # its participle has no line: sunt <conati>
            written.form = part.form = written.line.entries[0].form


def with_line_ends(words: list[Word]) -> list[Word]:
    """A format without punctuation is shown with a full stop and a line end after each sentence."""
    return [word._replace(after=".\n") if word.ends_sentence else word for word in words]


def unknown_codes(source: Source, lines: Sequence[int]) -> list[str]:
    if not lines:
        return []
    return [
        say(
            "{name}: lines with a code that is not wholly known: {count}, the first being line"
            " {line}. Such a code is kept only when the text is written in the same format.",
            name=source.name,
            count=len(lines),
            line=lines[0],
        )
    ]

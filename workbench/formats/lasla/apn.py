"""APN and BPN, the lines in which LASLA keeps its texts today. BPN adds the gender."""

import re
from functools import lru_cache
from typing import TextIO

from workbench.formats import losses as lost
from workbench.formats import round_trip
from workbench.formats.base import Content, Export, Source, first_lines
from workbench.formats.choices import choices
from workbench.formats.lasla.assembly import Assembly, CardLine, unknown_codes
from workbench.formats.lasla.cards import (
    APART,
    FIELD_FORM,
    FIELD_INDEX,
    FIELD_LEMMA,
    FIELD_SUBORDINATION,
    FIELD_WORK,
)
from workbench.formats.lasla.entries import CardEntry, SentenceEntries
from workbench.languages.latin.codes import from_nine_code, gender_digit, nine_code
from workbench.messages import say
from workbench.morphology.values import Analysis
from workbench.text.model import Word
from workbench.text.references import written_reference

APN, BPN = "apn", "bpn"
_WORK, _SIGN, _SENTENCE = slice(0, 3), slice(3, 4), slice(4, 8)
_LEMMA, _INDEX, _FORM = slice(8, 29), slice(29, 30), slice(30, 55)
_REFERENCE, _CODE, _SUBORDINATION = slice(55, 67), slice(67, 76), slice(76, 78)
_GENDER = slice(79, 80)
_NONE_YET = "**"
_START = re.compile(r"[^\t]{3}[&=#+@][ 0-9]{3}[0-9]")
_FIELD_SENTENCE, _FIELD_REFERENCE = say("sentence number"), say("reference")
_GENDERS, _GOVERNED = say("gender"), say("the case that a preposition governs")


def _first_entries(text: str) -> list[str]:
    lines = first_lines(text, "!")
    fitting = [line for line in lines if _START.match(line) and len(line) > _REFERENCE.start]
    return fitting if len(fitting) * 2 >= len(lines) else []


def recognises(text: str) -> bool:
    return bool(_first_entries(text))


def recognises_bpn(text: str) -> bool:
    """Older APN files have 80 columns too, but with the category's letter in the 79th."""
    lines = _first_entries(text)
    wide = any(80 in (len(line), len(line.rstrip())) or line[_SIGN] in "+@" for line in lines)
    return wide and not any(line[78:79].strip() for line in lines)


@lru_cache(maxsize=200_000)
def _analysis(lemma: str, index: str, code: str, gender: str) -> Analysis | None:
    if not lemma.strip():
        return None
    return Analysis(lemma.strip(), index.strip(), from_nine_code(code, gender))


@lru_cache(maxsize=1024)
def _reference(written: str) -> str:
    return written_reference([int(number) for number in re.findall("[0-9]+", written)])


def read(source: Source) -> Content:
    content, assembly = Content([]), Assembly(source)
    header: list[str] = []
    odd: list[int] = []
    sentence = ""
    for number, line in source.lines(in_columns=True):
        if line.startswith("!") or not line.strip():
            assembly.remark(line) if sentence else header.append(line + "\n")
            continue
        if not _START.match(line) or "\t" in line:
            raise source.damaged(
                number, say("Columns 4 to 8 should hold a sign, such as &, and a sentence number.")
            )
        analysis = _analysis(line[_LEMMA], line[_INDEX], line[_CODE], line[_GENDER])
        if not line[_FORM].strip() or len(line) <= (_CODE if analysis else _FORM).start:
            raise source.damaged(number, say("The line is cut short, or has no form."))
        if analysis and nine_code(analysis.tag) != line[_CODE].ljust(9):
            odd.append(number)
        if line[_SENTENCE] != sentence:
            assembly.end_sentence()
            content.work_code = content.work_code or line[_WORK].strip()
            sentence = line[_SENTENCE]
        code = line[_SUBORDINATION].rstrip().replace(_NONE_YET, "")
        entry = CardEntry(line[_SIGN], line[_FORM].strip(), analysis, code)
        assembly.add(CardLine([entry], _reference(line[_REFERENCE]), "", line + "\n"))
    content.words = assembly.finish()
    content.extra = {"header": "".join(header), "shape": round_trip.shape(content.words)}
    content.warnings += unknown_codes(source, odd)
    return content


def write_apn(export: Export, stream: TextIO) -> list[str]:
    return _ApnWriter(export, APN).write(stream)


def write_bpn(export: Export, stream: TextIO) -> list[str]:
    return _ApnWriter(export, BPN).write(stream)


def _is_entry(line: str) -> bool:
    return bool(line.strip()) and not line.startswith("!")


class _ApnWriter:
    def __init__(self, export: Export, format: str) -> None:
        text = export.text
        self._export, self._format, self._losses = export, format, lost.Losses()
        self._copying = round_trip.came_from(text, [APN, BPN])
        self._converting = text.extra.get("format") != format
        self._recode = text.work_code != text.extra.get("work_code")
        self._work = self._losses.fit_first(text.work_code, 3, FIELD_WORK)
        if self._recode or not self._copying:  # other programs reject a blank in the code
            self._work = self._work.replace(" ", "0")
        self._numbers_stand = self._copying and text.extra.get("shape") == round_trip.shape(
            text.words
        )

    def write(self, stream: TextIO) -> list[str]:
        text, losses = self._export.text, self._losses
        first = 1
        if self._copying:
            stream.write(text.extra.get("header", ""))
            first = int(next((n for w in text.words if (n := self._number_read(w))), "1"))
        for count, chosen in enumerate(choices(self._export, losses, self._copying), first):
            sentence = SentenceEntries(chosen, pairs_on_one_card=False)
            losses.drop(APART, sentence.moved)
            number = self._numbers_stand and self._number_read(chosen[0].word)
            number = number or losses.fit_number(count, 4, _FIELD_SENTENCE)
            for choice, entries, same in zip(
                chosen, sentence.entries, sentence.as_read, strict=True
            ):
                were = round_trip.lines_of(choice.word) if self._copying else []
                own = entries[0] if entries else []
                if same:
                    lines = self._copied(were, own, number)
                else:
                    lines = [self._line(entry, choice.word, number) for entry in own]
                    if lines and were and were[0][_SIGN] in ("+", "@"):
                        lines[0] = self._work + were[0][_SIGN] + lines[0][_SIGN.stop :]
                    lines += [line for line in were if not _is_entry(line)]
                stream.writelines(line + "\n" for line in lines)
        losses.drop_from(text.words, lost.ROLES, lost.NOTES, lost.FUNCTIONS, lost.PUNCTUATION)
        return losses.warnings()

    @staticmethod
    def _number_read(word: Word) -> str:
        numbers = (line[_SENTENCE] for line in round_trip.lines_of(word) if _is_entry(line))
        return next((number for number in numbers if number.strip().isdecimal()), "")

    def _copied(self, lines: list[str], entries: list[CardEntry], number: str) -> list[str]:
        waiting = entries[::-1]
        for place, line in enumerate(lines):
            if _is_entry(line):
                line = (self._work if self._recode else line[_WORK]) + line[_WORK.stop :]
                if not self._numbers_stand:
                    line = line[: _SENTENCE.start] + number + line[_SENTENCE.stop :]
                if self._converting:
                    gender = self._gender(waiting.pop().analysis if waiting else None)
                    if self._format == BPN:
                        gender = line[_GENDER].strip() or gender
                    line = line[: _SUBORDINATION.stop].ljust(79) + gender
                lines[place] = line
        return lines

    def _gender(self, analysis: Analysis | None) -> str:
        digit = gender_digit(analysis.tag) if analysis else " "
        if self._format == BPN:
            return digit
        self._losses.drop(_GENDERS, digit != " ")
        return ""

    def _line(self, entry: CardEntry, word: Word, number: str) -> str:
        fit, analysis = self._losses.fit, entry.analysis
        lemma, index = analysis[:2] if analysis else ("", "")
        code = nine_code(analysis.tag) if analysis else " " * 9
        if analysis and analysis.tag.get("governs"):
            self._losses.drop(_GOVERNED)
        subordination = entry.subordination or (_NONE_YET if code[0] == "B" else "")
        return (
            f"{self._work}{entry.sign}{number}{fit(lemma, 21, FIELD_LEMMA)}"
            f"{fit(index, 1, FIELD_INDEX)}{fit(entry.form, 25, FIELD_FORM)}"
            f"{fit(word.reference, 12, _FIELD_REFERENCE)}{code}"
            f"{fit(subordination, 2, FIELD_SUBORDINATION)} {self._gender(analysis)}"
        )

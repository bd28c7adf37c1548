"""Reading Pyrrha's TSV. A sentence ends at a full stop or at a blank line."""

import csv
import io
import re
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice

from workbench.formats import round_trip
from workbench.formats.base import Content, Source, wrong_width
from workbench.formats.completion import Completion
from workbench.formats.lasla.assembly import unknown_codes
from workbench.formats.lasla.cards_reader import is_enclitic
from workbench.formats.lasla.entries import WORD, CardEntry
from workbench.formats.tsv.columns import (
    PUNCTUATION,
    cells_of,
    enclitic_as_written,
    is_echo,
    line_of,
    places_in,
    tagset_for,
)
from workbench.languages.latin.tenses import AUXILIARY
from workbench.messages import say
from workbench.morphology.values import Analysis
from workbench.text.cleaning import composed
from workbench.text.model import FROM_FILE, TENSE, Decision, Join, Word
from workbench.text.references import written_reference

_FUSED = ("st", "'st", "’st", "'s", "’s")
_STOPS, _OPENING = frozenset(".!?…؟"), frozenset("([«“‘<")


@dataclass(slots=True)
class _WordRows:
    entries: list[CardEntry]
    before: str
    lines: list[str]
    reference: str
    after: list[str] = field(default_factory=list)


def _header(text: str) -> tuple[int, str] | None:
    """The header's line, which may have a title above it, and the sign between its cells."""
    for number, line in enumerate(text[:4000].split("\n")[:10], 1):
        for sign in "\t;,":
            form, *others, _ = places_in(line.replace(sign, "\t").replace('"', ""))
            if form >= 0 and max(others) >= 0:
                return number, sign
    return None


def recognises(text: str) -> bool:
    return _header(text) is not None


def _with_tabs(source: Source, start: int, sign: str) -> Source:
    """A table that a spreadsheet saved, with its own sign or with quotes, as Pyrrha has it."""
    if sign == "\t" and '"' not in source.text.split("\n", start)[start - 1]:
        return source
    rows = csv.reader(io.StringIO(source.text), delimiter=sign)
    try:
        return replace(source, text="".join(map(line_of, rows)))
    except csv.Error as error:
        raise source.damaged(rows.line_num, str(error)) from None


def is_mark(form: str, pos: str) -> bool:
    return pos in (PUNCTUATION, "PUNCT") or not any(map(str.isalnum, form))


def _leans(entry: CardEntry, hosts: list[CardEntry]) -> bool:
    fused = entry.form in _FUSED and entry.analysis and entry.analysis.lemma == AUXILIARY[0]
    return bool(fused) or is_enclitic(entry, hosts)


@lru_cache(maxsize=1024)
def _reference(cited: str) -> str:
    """`1,2`, `1.2`, or the passage at the end of a CTS address."""
    numbers = re.findall("[0-9]{1,6}", cited.rpartition(":")[2] if "urn:" in cited else cited)
    return written_reference(list(map(int, numbers)))


def read(source: Source) -> Content:
    start, sign = _header(source.text) or (1, "\t")
    lines = _with_tabs(source, start, sign).lines()
    above = [line for _, line in islice(lines, start)]
    header = above[-1]
    places, width = places_in(header), header.rstrip().count("\t") + 1
    reader, odd = _TsvReader(source), []
    for number, line in lines:
        cells = cells_of(composed(line))
        if not line.strip() or (line.startswith("#") and len(cells) == 1):
            reader.keep(line, ends=not line.strip())
            continue
        if len(cells) < width or any(cells[width:]):
            raise source.damaged(number, wrong_width(len(cells), width))
        form, lemma, pos, morph, cited = (cells[n].strip() if n >= 0 else "" for n in places)
        if not form:
            raise source.damaged(number, say("The line is cut short, or has no form."))
        reader.reference = _reference(cited) or reader.reference
        if is_mark(form, pos):
            reader.add_mark(form, line)
        elif not reader.add_word(form, (lemma, pos, morph), line) and lemma not in ("", "_"):
            odd.append(number)
    words = reader.finish()
    extra = {"header": "\n".join(above) + "\n", "shape": round_trip.shape(words)}
    return Content(words, extra=extra, warnings=unknown_codes(source, odd))


class _TsvReader:
    def __init__(self, source: Source) -> None:
        self._tagset = tagset_for(source.language, source.lexicon)
        self._read, self._completion = lru_cache(None)(self._tagset.read), Completion(source)
        self._words: list[Word] = []
        self._sentence: list[_WordRows] = []
        self._sentences, self._ended, self._before = 0, False, ""
        self.reference = ""
        self._waiting: list[str] = []
        """Lines that go with the next word."""

    def keep(self, line: str, ends: bool = False) -> None:
        attached = self._sentence and not self._waiting
        (self._sentence[-1].lines if attached else self._waiting).append(line + "\n")
        self._ended = self._ended or ends

    def add_mark(self, mark: str, line: str) -> None:
        if not self._sentence or self._before or mark in _OPENING:
            self._before += mark
            self._waiting.append(line + "\n")
        else:
            self._sentence[-1].after.append(mark)
            self.keep(line, ends=not _STOPS.isdisjoint(mark))

    def add_word(self, form: str, columns: tuple[str, str, str], line: str) -> Analysis | None:
        if is_echo(form) and self._sentence:
            form = self._parted(self._sentence[-1].entries, form, columns[0])
        bare = form.removeprefix("-")
        analysis = self._read(bare, *columns)
        entry = CardEntry(WORD, form, analysis and self._completion.analysis(bare, analysis))
        if self._ended:
            self._end_sentence()
        host = self._sentence[-1] if self._sentence and not self._waiting else None
        if host and not host.after and len(host.entries) < 4 and _leans(entry, host.entries):
            host.entries.append(entry._replace(form=bare))
            host.lines.append(line + "\n")
        else:
            lines = [*self._waiting, line + "\n"]
            self._sentence.append(_WordRows([entry], self._before, lines, self.reference))
            self._before, self._waiting = "", []
        return analysis

    @staticmethod
    def _parted(entries: list[CardEntry], echo: str, lemma: str) -> str:
        """Take the enclitic off the word that is echoed, and give its form."""
        host = entries[-1]
        if host.form != echo[1:-1] or len(host.form) < 2:
            return echo
        enclitic = enclitic_as_written(host.form, lemma)
        entries[-1] = host._replace(form=host.form.removesuffix(enclitic))
        return "-" + enclitic

    def finish(self) -> list[Word]:
        if self._sentence:
            self._sentence[-1].after.append(self._before)
            self._sentence[-1].lines += self._waiting
            self._waiting = []
        self._end_sentence()
        return self._words

    def _end_sentence(self) -> None:
        sentence, self._sentence, self._ended = self._sentence, [], False
        self._sentences += bool(sentence)
        analyses = [entry.analysis for written in sentence for entry in written.entries]
        pairs = self._tagset.complete(analyses)
        owners = [place for place, written in enumerate(sentence) for _ in written.entries]
        joins = {}
        for participle, auxiliary, whole in pairs:
            join = Join(TENSE, len(self._words) + owners[participle] + 1, whole)
            joins[owners[participle]] = joins[owners[auxiliary]] = join
        completed = iter(analyses)
        for place, written in enumerate(sentence):
            reading = tuple((entry.form, a) for entry in written.entries if (a := next(completed)))
            known, last = len(reading) == len(written.entries), written is sentence[-1]
            self._words.append(
                Word(
                    "".join(entry.form for entry in written.entries),
                    len(self._words) + 1,
                    written.before,
                    "".join(written.after) + ("\n" if last else " "),
                    written.reference or str(self._sentences),
                    last,
                    decision=Decision(reading, FROM_FILE) if known else None,
                    join=joins.get(place) if known else None,
                    extra="".join(written.lines),
                )
            )

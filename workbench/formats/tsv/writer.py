"""Writing the TSV that Pyrrha imports."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TextIO

from workbench.formats import losses as lost
from workbench.formats import round_trip
from workbench.formats.base import MARK, Export
from workbench.formats.choices import Choice, choices
from workbench.formats.tsv.columns import (
    HEADER,
    PUNCTUATION,
    cells_of,
    line_of,
    places_in,
    tagset_for,
)
from workbench.formats.tsv.reader import is_mark
from workbench.languages.latin.pyrrha import EMPTY
from workbench.messages import say
from workbench.morphology.values import Analysis

_STOP = re.compile("[.!?…؟]")
_REFERENCES = say("references")
_FEATURES = say("every feature of an analysis, such as its class or the gender of a noun")


def write(export: Export, stream: TextIO) -> list[str]:
    text, losses = export.text, lost.Losses()
    copying = round_trip.came_from(text, ["tsv"])
    header = text.extra["header"] if copying else HEADER
    intact = copying and text.extra.get("shape") == round_trip.shape(text.words)
    writer = _TsvWriter(export, header.split("\n")[-2], losses)
    stream.write(header)
    uncited = places_in(header.split("\n")[-2])[-1] < 0
    for number, sentence in enumerate(choices(export, losses, copying), 1):
        if uncited and intact:
            losses.drop(_REFERENCES, sum(c.word.reference != str(number) for c in sentence))
        losses.drop_from((choice.word for choice in sentence if not choice.as_read), lost.JOINS)
        for choice in sentence:
            were = round_trip.lines_of(choice.word) if copying else []
            if intact and choice.as_read:
                stream.writelines(line + "\n" for line in were)
            else:
                stream.writelines(writer.word(choice, were, choice is sentence[-1], intact))
    losses.drop_from(text.words, lost.SUBORDINATION, lost.ROLES, lost.NOTES, lost.FUNCTIONS)
    return losses.warnings()


class _TsvWriter:
    def __init__(self, export: Export, header: str, losses: lost.Losses) -> None:
        self._tagset, self._losses = tagset_for(export.language, export.lexicon), losses
        self._places, self._width = places_in(header), header.count("\t") + 1
        self._reference = ""
        self._columns = lru_cache(maxsize=100_000)(self._checked_columns)

    def _checked_columns(self, form: str, analysis: Analysis) -> tuple[tuple[str, ...], bool]:
        columns = self._tagset.write(form, analysis)
        return (form, *columns), self._tagset.read(form, *columns) != analysis

    def word(self, choice: Choice, were: list[str], last: bool, intact: bool) -> Iterator[str]:
        word = choice.word
        own = [line for line in were if self._is_token(line)]
        self._reference = word.reference
        yield from self._marks(word.before)
        if choice.as_read:
            yield from (line + "\n" for line in own)
        elif not choice.readings:
            yield self._line((word.form, "", "", EMPTY))
        else:
            reading = choice.readings[0]
            rows = [self._columns(form if reading[1:] else word.form, a) for form, a in reading]
            self._losses.drop(_FEATURES, any(lossy for _, lossy in rows))
            for number, (cells, _) in enumerate(rows):
                yield self._line(cells, cells_of(own[number]) if number < len(own) else ())
        # Only a full stop tells Pyrrha's users, and this program, where a sentence ends.
        unstopped = last and not intact and not _STOP.search(word.after)
        yield from self._marks(word.after + ("." if unstopped else ""))
        yield from (line + "\n" for line in were if "\t" not in line or not line.strip())

    def _is_token(self, line: str) -> bool:
        cells = cells_of(line)
        form, _, pos, *_ = (cells[p] if 0 <= p < len(cells) else "" for p in self._places)
        return len(cells) > 1 and not is_mark(form.strip(), pos.strip())

    def _marks(self, punctuation: str) -> Iterator[str]:
        return (self._line((mark, mark, PUNCTUATION, EMPTY)) for mark in MARK.findall(punctuation))

    def _line(self, standard: Sequence[str], others: Sequence[str] = ()) -> str:
        cells = list(others) or [""] * self._width
        for place, cell in zip(self._places, (*standard, self._reference), strict=True):
            if place >= 0:
                cells[place] = cell
        return line_of(cells)

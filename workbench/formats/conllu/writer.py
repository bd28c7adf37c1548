"""Writing CoNLL-U. A sentence that came from such a file keeps its comments and its syntax."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TextIO

from workbench.formats import round_trip
from workbench.formats.base import Export
from workbench.formats.choices import Choice, choices
from workbench.formats.conllu.columns import ConlluColumns, is_punctuation, mapping_for
from workbench.formats.conllu.details import with_details
from workbench.formats.conllu.reader import reference_in
from workbench.formats.conllu.rows import OWN_MISC, Row, RowMaker, marks
from workbench.formats.losses import Losses
from workbench.messages import say

_ID, _FORM, _UPOS, _HEAD, _DEPREL, _DEPS, _MISC = 0, 1, 3, 6, 7, 8, 9
_TEXT = re.compile(r"#\s*text\s*=")
_SYNTAX = say("dependencies on words that were cut, joined or removed")


@dataclass(slots=True, eq=False)
class _TokenLine:
    cells: Row
    span: int = 0
    """For a range, the number of its tokens."""
    others: Sequence[str] = ()
    """All the columns as they were read."""
    block: int = -1
    """Which of the file's sentences it stood in, within which its numbers hold."""


def write(export: Export, stream: TextIO) -> list[str]:
    text, losses = export.text, Losses()
    copying = round_trip.came_from(text, ["conllu"])
    header = text.extra.get("header", "") if copying else ""
    intact = copying and text.extra.get("shape") == round_trip.shape(text.words)
    maker = RowMaker(mapping_for(export.language, export.lexicon))
    writer = _ConlluWriter(ConlluColumns(header), maker, losses, copying, intact)
    stream.write(header)
    if text.words and text.work_code.strip() and not copying:
        stream.write(f"# work_code = {' '.join(text.work_code.split())}\n")
    for number, sentence in enumerate(choices(export, losses, copying), 1):
        if intact and all(choice.as_read for choice in sentence):
            lines = (line + "\n" for c in sentence for line in round_trip.lines_of(c.word))
            written = "".join(lines)
        else:
            name = f"{text.work_code or 's'}-{number}"
            written = "".join(writer.sentence(sentence, name, number))
        stream.write(with_details(written, text.details) if number == 1 else written)
    stream.write(text.extra.get("tail", "") if copying else "")
    return losses.warnings()


class _ConlluWriter:
    def __init__(
        self, columns: ConlluColumns, maker: RowMaker, losses: Losses, copying: bool, intact: bool
    ) -> None:
        self._intact = intact
        self._columns, self._maker, self._losses, self._copying = columns, maker, losses, copying
        self._block = self._last_id = 0

    def sentence(self, sentence: Sequence[Choice], name: str, number: int) -> Iterator[str]:
        comments: list[str] = []
        were = []
        for choice in sentence:
            read = "".join(
                line + "\n" for line in round_trip.lines_of(choice.word) if self._copying
            )
            # A sentence without words, such as a row of stars, went with the next word.
            wordless, gap, own_lines = read.rstrip("\n").rpartition("\n\n")
            yield wordless + gap
            were.append(self._as_read(own_lines.split("\n"), comments))
        old_marks = "".join(line.cells[_FORM] for old in were for line in _parted(old)[1])
        spaced = "".join(c.word.before + " " + c.word.after for c in sentence)
        same_marks = self._copying and "".join(old_marks.split()) == "".join(spaced.split())
        lines: list[_TokenLine] = []
        reworded = not same_marks
        for choice, rows, old in zip(sentence, self._maker.rows(sentence), were, strict=True):
            old_word, _ = _parted(old)
            reworded = reworded or not old_word or old_word[0].cells[_FORM] != choice.word.form
            own = old_word if choice.as_read else _carried_over(rows, old_word, number)
            if same_marks:
                start = next((n for n, line in enumerate(old) if line in old_word), len(old))
                lines += [*old[:start], *own, *(n for n in old[start:] if n not in old_word)]
            else:
                word = choice.word
                lines += [
                    *map(_TokenLine, marks(word.before)),
                    *own,
                    *map(_TokenLine, marks(word.after)),
                ]
        if self._renumber(lines) or reworded or not self._intact:
            said = "".join(c.word.before + c.word.form + c.word.after for c in sentence)
            comments = _with_text(comments or [f"# sent_id = {'_'.join(name.split())}"], said)
        yield from (comment + "\n" for comment in comments)
        yield from (self._columns.line(line.cells, line.others) for line in lines)
        yield "\n"

    def _as_read(self, lines: Sequence[str], comments: list[str]) -> list[_TokenLine]:
        found = []
        for line in lines:
            if line.startswith("#"):
                comments.append(line)
            elif line.strip():
                others = line.split("\t")
                cells = list(self._columns.standard(others))
                first, _, last = cells[_ID].partition("-")
                if first.isdecimal() and len(first) < 10:
                    self._block += int(first) <= self._last_id
                    self._last_id = int(first) - bool(last)
                span = int(last) - int(first) + 1 if last else 0
                found.append(_TokenLine(cells, span, others, self._block))
        return found

    def _renumber(self, lines: Sequence[_TokenLine]) -> bool:
        """Heads follow their tokens. Returns whether any number has changed."""
        numbers: dict[tuple[int, str], str] = {}
        count, moved = 0, False
        for line in lines:
            old = line.cells[_ID]
            if line.span:
                new = f"{count + 1}-{count + line.span}"
            elif "." in old:
                new = f"{count}.{old.partition('.')[2]}"
            else:
                count += 1
                new = str(count)
            numbers[line.block, old] = line.cells[_ID] = new
            moved = moved or old != new
        for line in lines:
            cells, block = line.cells, line.block
            if cells[_HEAD] not in ("_", "0"):
                cells[_HEAD] = numbers.get((block, cells[_HEAD]), "_")
                self._losses.drop(_SYNTAX, cells[_HEAD] == "_")
            if cells[_DEPS] != "_":
                arcs = [arc.partition(":") for arc in cells[_DEPS].split("|")]
                heads = [head if head == "0" else numbers.get((block, head)) for head, _, _ in arcs]
                found = [f"{head}:{arc[2]}" for head, arc in zip(heads, arcs, strict=True) if head]
                cells[_DEPS] = "|".join(found) or "_"
        return moved


def _with_text(comments: list[str], said: str) -> list[str]:
    line = f"# text = {' '.join(said.split())}"
    if any("".join(comment.split()) == "".join(line.split()) for comment in comments):
        return comments
    return [*(comment for comment in comments if not _TEXT.match(comment)), line]


def _parted(lines: Sequence[_TokenLine]) -> tuple[list[_TokenLine], list[_TokenLine]]:
    """A word's own lines, and the punctuation among the rest."""
    own: list[_TokenLine] = []
    punctuation: list[_TokenLine] = []
    for line in lines:
        if "." in line.cells[_ID]:
            continue
        if line.span or (own and len(own) <= own[0].span):
            own.append(line)
        else:
            mark = is_punctuation(line.cells[_FORM], line.cells[_UPOS])
            (punctuation if mark else own).append(line)
    return own, punctuation


def _carried_over(rows: Sequence[Row], old: Sequence[_TokenLine], number: int) -> list[_TokenLine]:
    """New lines for a word, with the syntax and the other columns of its old ones.

    `number` is its sentence's, which is the reference where a file gives none.
    """
    lines = [_TokenLine(row) for row in rows]
    lines[0].span = len(rows) - 1
    pairs = list(zip(lines[len(rows) > 1 :], old[len(old) > 1 :], strict=False))
    if len(rows) > 1 and len(old) > 1:
        pairs.append((lines[0], old[0]))
    for line, was in pairs:
        line.others, line.block = was.others, was.block
        for column in (_ID, _HEAD, _DEPREL, _DEPS):
            line.cells[column] = was.cells[column]
        line.cells[_MISC] = _merged(line.cells[_MISC], was.cells[_MISC], str(number))
    return lines


@lru_cache(maxsize=4096)
def _merged(new: str, old: str, number: str) -> str:
    items = {item.partition("=")[0]: item for item in old.split("|")}
    items = {name: item for name, item in items.items() if name not in OWN_MISC}
    added = {item.partition("=")[0]: item for item in new.split("|")}
    if reference_in(new) == (reference_in(old) or number):  # the file's own way of citing stays
        added.pop("Ref", None)
    items |= added
    items.pop("_", None)
    return "|".join(items.values()) or "_"

"""Texts, their words and the decisions on them."""

import json
import os
import secrets
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import UTC, datetime
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from workbench.messages import Progress, no_progress, say
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Reading
from workbench.store.database import Database
from workbench.store.history import Action
from workbench.store.readings import Readings, from_cells, to_cells
from workbench.text.model import BY_USER, FROM_FILE, Decision, Join, Text, TextDetails, Word

WORD_CELLS = (
    "form", "before", "after", "reference", "ends_sentence", "role", "reading", "decided_by",
    "subordination", "joined", "function", "note", "flagged", "offered", "extra", "corrected",
    "grouping", "decider", "decided_at", "vouched",
)  # fmt: skip
_DETAILS = ", ".join(TextDetails._fields)
_GAP = 2**20
"""Between the positions of neighbours, so that a word can be inserted without moving others."""
_BATCH = 20_000
APART = "apart"
"""In the place of a join: a word is never both joined and kept apart."""


class TextInfo(NamedTuple):
    id: int
    title: str
    language: str
    work_code: str
    first_place: int
    source: str
    revision: int
    """Grows with every change to its words."""
    cursor: int
    """The id of the word where the user was."""
    lineage: str
    """The same in every copy of the text, in whichever workspace and under whatever title."""
    details: TextDetails


class Texts:
    def __init__(self, database: Database, signer: Callable[[], str] = str) -> None:
        """`signer` gives the name with which new decisions are signed."""
        self._database, self._signer = database, signer
        self.readings = Readings(database)

    def listed(self) -> list[TextInfo]:
        own = TextInfo._fields[:-1]
        sql = f"select {', '.join(own)}, {_DETAILS} from texts where not removed order by id"
        infos = (
            TextInfo._make((*row[: len(own)], TextDetails._make(row[len(own) :])))
            for row in self._database.query(sql)
        )
        return [info._replace(source=os.fsdecode(info.source)) for info in infos]

    def progress(self, text_id: int) -> tuple[int, int]:
        """How many of its words are decided, and how many it has."""
        sql = "select count(reading), count(*) from words where text_id = ?"
        decided, total = self._database.query(sql, [text_id])[0]
        return decided, total

    def add(self, action: Action, text: Text, progress: Progress = no_progress) -> int:
        """Only the text's appearing is recorded; undoing hides it, with its words in place."""
        connection = self._database.db.conn
        text_id = connection.execute(
            "insert into texts (title, language, work_code, first_place, source, extra, habits,"
            " removed) values (?, ?, ?, ?, ?, ?, ?, 1)",
            [text.title, text.language, text.work_code, text.first_place, _path_cell(text.source),
             json.dumps(dict(text.extra)),
             None if text.habits is None else _habits_cell(text.habits)],
        ).lastrowid  # fmt: skip
        assert text_id is not None
        connection.execute(
            f"update texts set (lineage, {_DETAILS}) = (?{', ?' * len(text.details)}) where id = ?",
            [secrets.token_hex(8), *text.details, text_id],
        )
        id_of = cache(self.readings.id_of)
        rows = (
            (text_id, word.id or place, place * _GAP, *cells_of_word(word, id_of))
            for place, word in enumerate(text.words, 1)
        )
        sql = (
            f"insert into words (text_id, id, position, {', '.join(WORD_CELLS)})"
            f" values (?, ?, ?{', ?' * len(WORD_CELLS)})"
        )
        for done in range(0, len(text.words), _BATCH):
            progress(say("Storing the words"), done, len(text.words))
            connection.executemany(sql, islice(rows, _BATCH))
        self.set(action, text_id, removed=0)
        return text_id

    def set(self, action: Action, text_id: int, **cells: str | int) -> None:
        action.put("texts", {"id": text_id}, cells)

    def set_cursor(self, text_id: int, word_id: int) -> None:
        with self._database.transaction() as db:
            db.execute("update texts set cursor = ? where id = ?", [word_id, text_id])

    def header(self, text_id: int) -> Text:
        """The text without its words."""
        ((title, language, code, first, source, extra, *details),) = self._database.query(
            f"select title, language, work_code, first_place, source, extra, {_DETAILS}"
            " from texts where id = ?",
            [text_id],
        )
        return Text(
            title,
            (),
            language,
            code,
            first,
            os.fsdecode(source),
            json.loads(extra),
            text_id,
            self.habits(text_id),
            TextDetails(*details),
        )

    def habits(self, text_id: int) -> frozenset[str] | None:
        """The text's spelling habits; None if it was stored before texts were examined for them."""
        rows = self._database.query("select habits from texts where id = ?", [text_id])
        return frozenset(rows[0][0].split()) if rows and rows[0][0] is not None else None

    def set_habits(self, action: Action, text_id: int, habits: Iterable[str]) -> None:
        self.set(action, text_id, habits=_habits_cell(habits))

    def words(self, text_id: int, ids: Iterable[int] | None = None) -> list[Word]:
        """In the text's order: all of them, or those with these ids."""
        where, values = "text_id = ?", list[Any]((text_id,))
        if ids is not None:
            where += " and id in (select value from json_each(?))"
            values.append(json.dumps(list(ids)))
        used = self._database.query(f"select distinct reading from words where {where}", values)
        readings = self.readings.with_ids(number for (number,) in used if number)
        columns, source = f"id, {', '.join(WORD_CELLS)}", f"from words where {where}"
        rows = self._database.stream_wide(columns, f"{source} order by position", values)
        return list(words_of_rows(rows, readings))

    def order(self, text_id: int) -> list[int]:
        """The ids of its words."""
        sql = "select id from words where text_id = ? order by position"
        return [word_id for (word_id,) in self._database.stream(sql, [text_id])]

    def decisions(self, language: str, source: str = "") -> list[tuple[str, Reading, int]]:
        """Each form and reading decided in that language's texts, with the number of times."""
        return [row[:3] for row in self._decisions(language, source)]

    def own_choices(self, language: str) -> list[tuple[str, Reading, int, int]]:
        """`decisions` that the user looked at, each also with the times it was a correction."""
        return self._decisions(language, BY_USER)

    def _decisions(self, language: str, source: str) -> list[tuple[str, Reading, int, int]]:
        rows = self._database.query(
            "select form, reading, count(*), sum(corrected) from words where reading is not null"
            " and ?2 in ('', decided_by)"
            " and text_id in (select id from texts where language = ?1 and not removed)"
            " group by reading, form",
            [language, source],
        )
        readings = self.readings.with_ids({row[1] for row in rows})
        return [
            (form, readings[number], times, corrected) for form, number, times, corrected in rows
        ]

    def update(self, action: Action, text_id: int, words: Iterable[Word]) -> None:
        """A new decision is signed and dated. One that is only repeated keeps its signature."""
        words = list(words)
        unsigned = [word.id for word in words if _is_unsigned(word.decision)]
        stored = {w.id: w.decision for w in self.words(text_id, unsigned)} if unsigned else {}
        by, now = self._signer(), datetime.now(UTC).isoformat(timespec="milliseconds")
        for place, word in enumerate(words):
            if word.decision and _is_unsigned(word.decision):
                old, new = stored.get(word.id), word.decision._replace(by=by, time=now)
                words[place] = word._replace(decision=old if new.repeats(old) else new)
        self.update_as_given(action, text_id, words)

    def update_as_given(self, action: Action, text_id: int, words: Iterable[Word]) -> None:
        """For decisions made elsewhere, which are not ours to sign."""
        id_of = cache(self.readings.id_of)
        for word in words:
            cells = dict(zip(WORD_CELLS, cells_of_word(word, id_of), strict=True))
            action.put("words", {"text_id": text_id, "id": word.id}, cells)

    def delete(self, action: Action, text_id: int, ids: Iterable[int]) -> None:
        for word_id in ids:
            action.delete("words", {"text_id": text_id, "id": word_id})

    def insert(self, action: Action, text_id: int, after: int, words: Sequence[Word]) -> list[int]:
        """Put new words after the word with id `after`, or first if it is 0. Returns their ids."""
        query = self._database.query
        ((low,),) = query(
            "select coalesce(max(position), 0) from words where text_id = ? and id = ?",
            [text_id, after],
        )
        ((last_id,),) = query("select coalesce(max(id), 0) from words where text_id = ?", [text_id])
        positions, moved = self._room(text_id, low, len(words))
        for word_id, position in zip(moved, positions[len(words) :], strict=False):
            action.put("words", {"text_id": text_id, "id": word_id}, {"position": position})
        ids = list(range(last_id + 1, last_id + 1 + len(words)))
        for word_id, position, word in zip(ids, positions, words, strict=False):
            cells = dict(zip(WORD_CELLS, cells_of_word(word, self.readings.id_of), strict=True))
            action.put(
                "words", {"text_id": text_id, "id": word_id}, {"position": position, **cells}
            )
        return ids

    def _room(self, text_id: int, low: int, count: int) -> tuple[range, list[int]]:
        """Positions for new words after `low`, then for the following words that must give way."""
        moved: list[int] = []
        step = _GAP
        sql = "select id, position from words where text_id = ? and position > ? order by 2 limit ?"
        while following := self._database.query(sql, [text_id, low, len(moved) + 1])[len(moved) :]:
            word_id, position = following[0]
            if fitting := (position - low) // (count + len(moved) + 1):
                step = fitting
                break
            moved.append(word_id)
        return range(low + step, low + step * (count + len(moved) + 1), step), moved


def _is_unsigned(decision: Decision | None) -> bool:
    return decision is not None and decision.source != FROM_FILE and not any(decision[2:])


def cells_of_word(word: Word, id_of: Callable[[Reading], int]) -> tuple[Any, ...]:
    decision, join = word.decision, word.join
    joined = join and [
        join.kind,
        join.head,
        *join.analysis[:2],
        join.analysis.tag.text,
        join.unsaid,
    ]
    return (
        word.form, word.before, word.after, word.reference, int(word.ends_sentence), word.role,
        id_of(decision.reading) if decision else None, decision.source if decision else "",
        word.subordination, json.dumps(joined) if joined else APART * word.apart,
        word.function, word.note,
        int(word.flagged), json.dumps(list(map(to_cells, word.offered))) if word.offered else "",
        word.extra, int(word.corrected), word.group, *(decision[2:] if decision else ("", "")),
        word.vouched,
    )  # fmt: skip


def words_of_rows(rows: Iterable[Any], readings: dict[int, Reading]) -> Iterator[Word]:
    # A long text repeats its strings and decisions; sharing them halves its memory.
    shared = dict[str, str]().setdefault
    decision = cache(lambda number, *made: Decision(readings[number], *made))
    make = tuple.__new__
    for (
        word_id, form, before, after, reference, ends, role, reading, source, subordination,
        joined, function, note, flagged, offered, extra, corrected, group, by, time, vouched,
    ) in rows:  # fmt: skip
        yield make(
            Word,
            (
                shared(form, form), word_id, before, after, shared(reference, reference),
                bool(ends), role, decision(reading, source, by, time) if reading else None,
                subordination, _join(joined) if joined and joined != APART else None,
                function, note, bool(flagged),
                tuple(map(from_cells, json.loads(offered))) if offered else (), extra,
                bool(corrected), group, joined == APART, vouched,
            ),
        )  # fmt: skip


def _join(written: str) -> Join:
    kind, head, lemma, index, tag, unsaid = json.loads(written)
    return Join(kind, head, Analysis(lemma, index, Tag.parse(tag)), unsaid)


def _habits_cell(habits: Iterable[str]) -> str:
    return " ".join(sorted(habits))


def _path_cell(path: str) -> str | bytes:
    """A file's name need not be text. Its bytes are kept, so that no export overwrites it."""
    try:
        path.encode()
    except UnicodeEncodeError:
        return os.fsencode(path)
    return path

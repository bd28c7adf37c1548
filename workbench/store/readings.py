"""Readings by value. Each distinct one is written once and never changed, and words point to it."""

import json
from collections.abc import Iterable
from typing import Any

from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Reading
from workbench.store.database import Database


def to_cells(reading: Reading) -> list[list[str]]:
    return [[form, lemma, index, tag.text] for form, (lemma, index, tag) in reading]


def from_cells(cells: Any) -> Reading:
    return tuple(
        [(form, Analysis(lemma, index, Tag.parse(tag))) for form, lemma, index, tag in cells]
    )


class Readings:
    def __init__(self, database: Database) -> None:
        self._database = database

    def id_of(self, reading: Reading) -> int:
        """To be called in a transaction, as the reading is added if it is new."""
        parts = json.dumps(to_cells(reading), ensure_ascii=False, separators=(",", ":"))
        connection = self._database.db.conn
        found = connection.execute("select id from readings where parts = ?", [parts]).fetchone()
        if found:
            return int(found[0])
        return connection.execute("insert into readings values (null, ?)", [parts]).lastrowid or 0

    def with_ids(self, ids: Iterable[int]) -> dict[int, Reading]:
        rows = self._database.query(
            "select id, parts from readings where id in (select value from json_each(?))",
            [json.dumps(sorted(ids))],
        )
        parsed = json.loads(f"[{','.join(parts for _, parts in rows)}]")
        return {row[0]: from_cells(cells) for row, cells in zip(rows, parsed, strict=True)}

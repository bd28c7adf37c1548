"""What the upkeep of a lexicon asks of the store: the forms in use, and where rows came from."""

import json
from collections.abc import Collection
from typing import Any, NamedTuple

from workbench.morphology.tables.table import Row, Table
from workbench.morphology.values import Reading
from workbench.store.database import Database
from workbench.store.layers import DICTIONARY, PREFIX
from workbench.store.readings import Readings
from workbench.store.tables import Tables


class Use(NamedTuple):
    """The words of one text that have the same form and the same decision, or none."""

    text_id: int
    form: str
    reading: Reading | None
    times: int
    word_id: int
    """The first of them."""


class Vocabulary:
    def __init__(self, database: Database, language: str) -> None:
        self._database, self._language = database, language

    def uses(self, text_id: int) -> list[Use]:
        found = self._database.query(
            "select form, reading, count(*), min(id) from words where text_id = ?"
            " group by form, reading",
            [text_id],
        )
        readings = Readings(self._database).with_ids({row[1] for row in found if row[1]})
        return [
            Use(text_id, form, readings.get(reading), times, first)
            for form, reading, times, first in found
        ]

    def word_ids(self, text_id: int, forms: Collection[str]) -> list[int]:
        """The decided words that have one of these forms, and all that are joined."""
        found = self._database.query(
            "select id from words where text_id = ? and (joined like '[%'"
            " or reading is not null and form in (select value from json_each(?)))",
            [text_id, json.dumps(list(forms))],
        )
        return [word_id for (word_id,) in found]

    def origins(self, table: Table[Row]) -> dict[Row, str]:
        """The origin of each row that is not a dictionary's, as nearly all are."""
        return dict(self._rows(table, f"_origin != '{DICTIONARY}' and not _deleted"))

    def overridden(self, table: Table[Row]) -> list[Row]:
        """The shipped rows that the user or a learned corpus changed or deleted."""
        upper = f"from {PREFIX}{table.name} where _language = ?1 and _layer > 0"
        where = f"_layer = 0 and _key in (select _key {upper} union select _replaces {upper})"
        return [row for row, _ in self._rows(table, where)]

    def edits(self, table: Table[Row]) -> list[Any]:
        """The stored cells of all that the user and learned corpora have done to a table."""
        if not Tables(self._database).present(table):
            return []
        sql = f"select * from {PREFIX}{table.name} where _language = ? and _layer > 0 order by id"
        return self._database.query(sql, [self._language])

    def _rows(self, table: Table[Row], where: str) -> list[tuple[Row, str]]:
        tables = Tables(self._database)
        if not tables.present(table):
            return []
        name, columns = PREFIX + table.name, tables.columns(table)
        found = self._database.query(
            f"select _origin, {columns} from {name} where _language = ?1 and {where}"
            " order by _layer, _position",
            [self._language],
        )
        return [(table.make(cells[1:]), cells[0]) for cells in found]

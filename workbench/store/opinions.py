"""Each person's work on a word at a merge, kept to settle disagreements and measure agreement."""

import json
from collections.abc import Iterable
from functools import cache

from workbench.store.database import Database
from workbench.store.history import Action
from workbench.store.readings import Readings
from workbench.store.texts import WORD_CELLS, cells_of_word, words_of_rows
from workbench.text.model import Word
from workbench.text.work import Opinion

_BLANK = dict(zip(WORD_CELLS, cells_of_word(Word(""), lambda _: 0), strict=True))


class Opinions:
    def __init__(self, database: Database) -> None:
        self._database, self._readings = database, Readings(database)

    def of_text(self, text_id: int) -> list[Opinion]:
        """By word, and then the oldest first."""
        rows = self._database.query(
            "select word_id, reading, cells, person, origin, independent, disputed, number"
            " from opinions where text_id = ? order by word_id, number",
            [text_id],
        )
        readings = self._readings.with_ids({row[1] for row in rows} - {None})
        cells = (
            (word_id, *map((_BLANK | json.loads(written) | {"reading": reading}).get, WORD_CELLS))
            for word_id, reading, written, *_ in rows
        )
        return [
            Opinion(word, person, origin, bool(independent), bool(disputed), number)
            for word, (*_, person, origin, independent, disputed, number) in zip(
                words_of_rows(cells, readings), rows, strict=True
            )
        ]

    def texts(self) -> set[int]:
        """The ids of the texts that have any."""
        sql = "select id from texts where exists (select 1 from opinions where text_id = texts.id)"
        return {text_id for (text_id,) in self._database.query(sql)}

    def put(self, action: Action, text_id: int, opinions: Iterable[Opinion]) -> None:
        id_of = cache(self._readings.id_of)
        for opinion in opinions:
            cells = dict(zip(WORD_CELLS, cells_of_word(opinion.word, id_of), strict=True))
            reading = cells.pop("reading")
            filled = {name: cell for name, cell in cells.items() if cell != _BLANK[name]}
            action.put(
                "opinions",
                {"text_id": text_id, "word_id": opinion.word.id, "number": opinion.number},
                {
                    "person": opinion.person,
                    "origin": opinion.origin,
                    "independent": int(opinion.independent),
                    "disputed": int(opinion.disputed),
                    "reading": reading,
                    "cells": json.dumps(filled, separators=(",", ":")),
                },
            )

"""From an infinitive to its stem and form units, by the models of `conjugations.tsv`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from workbench.morphology.tables.rows import FORM, STEM, Unit
from workbench.morphology.tables.table import Column, Table


class ConjugationStem(NamedTuple):
    model: str
    infinitive: str = ""
    """On a model's first row: how the infinitives that follow it end."""
    stem: str = ""
    selector: str = ""
    """Empty for a form that is listed whole."""
    tag: str = ""


CONJUGATIONS = Table(
    "conjugations",
    "",
    ConjugationStem,
    ConjugationStem._fields,
    {name: Column(name) for name in ConjugationStem._fields},
)
"""Only the importer reads it, so it is not among the tables that a workspace keeps."""


class Conjugations:
    def __init__(self, rows: Sequence[ConjugationStem]) -> None:
        self._models: list[tuple[re.Pattern[str], list[ConjugationStem]]] = []
        for row in rows:
            if row.infinitive:
                self._models.append((re.compile(f"(?:{row.infinitive})$"), []))
            self._models[-1][1].append(row)

    def units(self, infinitive: str) -> list[Unit]:
        """The units of a verb; none if no model fits, as for a dictionary's misprint."""
        for ending, rows in self._models:
            if match := ending.search(infinitive):
                start = infinitive[: match.start()]
                return [
                    Unit(
                        STEM if row.selector else FORM,
                        infinitive,
                        stem=start + (match.expand(row.stem) if "\\" in row.stem else row.stem),
                        selector=row.selector,
                        tag=row.tag,
                    )
                    for row in rows
                ]
        return []

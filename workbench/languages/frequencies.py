"""The table that tells which reading of an ambiguous form is the commoner."""

from collections.abc import Iterable
from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.tables.table import Column, Table

RaritiesByForm = dict[str, dict[tuple[str, str], int]]
"""For each form, the rarity of each of its lemmas and categories."""


class FormFrequency(NamedTuple):
    form: str
    lemma: str
    category: str
    rarity: int = 0


def frequency_table(name: str, title: str, rarity_help: str, holds: str) -> Table[FormFrequency]:
    """One language's table: each stores it under its own name, and says how its rarity counts."""
    columns = {
        "form": Column(say("Form"), required=True),
        "lemma": Column(say("Lemma"), required=True),
        "category": Column(say("Category"), holds=holds, required=True),
        "rarity": Column(say("Rarity"), rarity_help),
    }
    return Table(name, title, FormFrequency, ("form", "lemma", "category"), columns)


def rarities_by_form(rows: Iterable[FormFrequency]) -> RaritiesByForm:
    index: RaritiesByForm = {}
    for form, lemma, category, rarity in rows:
        index.setdefault(form, {})[lemma, category] = rarity
    return index

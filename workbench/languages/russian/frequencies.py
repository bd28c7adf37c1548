"""The table that tells which reading of an ambiguous form is the commoner."""

from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.tables.table import Column, Table


class FormFrequency(NamedTuple):
    form: str
    lemma: str
    category: str
    rarity: int = 0


FREQUENCIES = Table(
    "frequencies",
    say("Ambiguous forms"),
    FormFrequency,
    ("form", "lemma", "category"),
    {
        "form": Column(say("Form"), required=True),
        "lemma": Column(say("Lemma"), required=True),
        "category": Column(say("Category"), holds="pattern", required=True),
        "rarity": Column(say("Rarity"), say("For this form, it replaces that of the unit.")),
    },
)

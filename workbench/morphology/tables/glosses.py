"""The table of the user's own glosses, which are shown in place of the lexicon's."""

from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.tables.table import Column, Table


class OwnGloss(NamedTuple):
    lemma: str
    index: str = ""  # type: ignore[assignment]
    gloss: str = ""


GLOSSES = Table(
    "glosses",
    say("Your own glosses"),
    OwnGloss,
    ("lemma", "index"),
    {
        "lemma": Column(say("Lemma"), required=True),
        "index": Column(say("Index"), say("Tells homographs apart.")),
        "gloss": Column(say("Gloss"), required=True),
    },
)

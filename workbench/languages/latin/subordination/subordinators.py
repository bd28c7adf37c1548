"""The words that introduce a clause, and the codes that they give to its verb."""

from typing import NamedTuple

from workbench.context.subordination import check_code
from workbench.messages import say
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Column, Table
from workbench.morphology.values import Analysis

PARATACTIC, ABSOLUTE, INFINITIVE_CLAUSE = "AA", "AD", "AG"


class Subordinator(NamedTuple):
    lemma: str
    analysis: str = ""
    code: str = ""


def _check(row: Subordinator) -> None:
    check_code(row.code)


SUBORDINATORS = Table(
    "subordinators",
    say("Subordinating words"),
    Subordinator,
    ("lemma", "analysis"),
    {
        "lemma": Column(say("Lemma"), required=True),
        "analysis": Column(
            say("Analysis"),
            say("The analyses that give this code, such as kind=relative. Empty for all."),
            holds="pattern",
        ),
        "code": Column(say("Subordination code"), required=True),
    },
    _check,
)


class SubordinatorIndex:
    """Finds the code that an analysis gives."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.by_lemma: dict[str, list[tuple[Pattern, str]]] = {}
        # A row that names analyses goes before one that takes them all.
        for row in sorted(lexicon.rows(SUBORDINATORS), key=lambda row: not row.analysis):
            self.by_lemma.setdefault(row.lemma, []).append((Pattern.parse(row.analysis), row.code))

    def code(self, analysis: Analysis) -> str:
        """Empty if the word introduces no clause."""
        for pattern, code in self.by_lemma.get(analysis.lemma, ()):
            if pattern.matches(analysis):
                return code
        return ""


def subordinators_of(lexicon: Lexicon) -> SubordinatorIndex:
    return lexicon.derived(SubordinatorIndex, SUBORDINATORS)

"""The words that introduce a clause, and the codes that they give to its verb."""

from typing import NamedTuple

from workbench.context.subordination import check_code
from workbench.languages.latin.paradigms import spelled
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
    ("lemma", "code"),
    {
        "lemma": Column(say("Lemma"), required=True),
        "analysis": Column(
            say("Analysis"),
            say(
                "The analyses that give this code, such as kind=relative. Empty for all."
                " Of several rows that fit, the first is suggested."
            ),
            holds="pattern",
        ),
        "code": Column(say("Subordination code"), required=True),
    },
    _check,
)


class SubordinatorIndex:
    """Finds the codes that an analysis gives."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.by_lemma: dict[str, list[tuple[Pattern, str]]] = {}
        for lemma, analysis, code in lexicon.rows(SUBORDINATORS):
            self.by_lemma.setdefault(spelled(lemma), []).append((Pattern.parse(analysis), code))
        self.all_codes = {code for rows in self.by_lemma.values() for _, code in rows}

    def codes(self, analysis: Analysis) -> list[str]:
        rows = self.by_lemma.get(analysis.lemma, ())
        return [code for pattern, code in rows if pattern.matches(analysis)]

    def code(self, analysis: Analysis) -> str:
        """That of the first row that fits; empty if the word introduces no clause."""
        return next(iter(self.codes(analysis)), "")


def subordinators_of(lexicon: Lexicon) -> SubordinatorIndex:
    return lexicon.derived(SubordinatorIndex, SUBORDINATORS)

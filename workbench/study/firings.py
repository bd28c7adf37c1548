"""Where a rule fires, as lines of a concordance."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.values import Candidate
from workbench.study import report
from workbench.study.columns import BULK, CONFIRMED
from workbench.study.concordance import line_at
from workbench.study.corpus import Corpus
from workbench.study.report import Cell, ColumnHeading, Report

_CONTEXT = 5


class Fired(NamedTuple):
    word: int
    """Its number in the corpus."""
    set_aside: tuple[Candidate, ...]
    contradicts: bool


class Firings(Report):
    """The words on which a rule fires. Those that contradict a decision come first."""

    def __init__(self, corpus: Corpus, fired: Sequence[Fired]) -> None:
        self._corpus = corpus
        self._fired = sorted(fired, key=lambda each: not each.contradicts)
        translate = corpus.translate
        headings = [
            ColumnHeading(translate(say("Reference")), report.CITATION),
            ColumnHeading(translate(say("Before")), report.BEFORE),
            ColumnHeading(translate(say("Word")), report.MATCH),
            ColumnHeading(translate(say("After")), report.AFTER),
            ColumnHeading(translate(say("Set aside"))),
            ColumnHeading(translate(say("Your decision"))),
        ]
        states = [int(corpus.states[each.word]) for each in fired]
        counts = say(
            "Words where it fires: {count}. Decided: {decided}. Contradicted: {contradicted}.",
            count=corpus.number(len(fired)),
            decided=corpus.number(states.count(CONFIRMED)),
            contradicted=corpus.number(sum(each.contradicts for each in fired)),
        )
        note = translate(counts)
        if in_bulk := states.count(BULK):
            note += " " + translate(
                say("Confirmed in bulk: {count}.", count=corpus.number(in_bulk))
            )
        title = translate(say("Where it fires"))
        super().__init__(title, [note], headings, corpus.right_to_left)

    def __len__(self) -> int:
        return len(self._fired)

    def address(self, number: int) -> tuple[int, int]:
        return self._corpus.address(self._fired[number].word)

    def row(self, number: int) -> Sequence[Cell]:
        corpus, (word, set_aside, contradicts) = self._corpus, self._fired[number]
        lost = (
            " + ".join(
                f"{each.headword} {corpus.grammar.describe(each.tag, True, corpus.translate)}"
                for each in candidate.analyses
            )
            for candidate in set_aside
        )
        verdict = say("✗ contradicted") if contradicts else say("✓ agrees")
        verdicts = {
            CONFIRMED: corpus.translate(verdict),
            BULK: f"≈ {corpus.translate(say('in bulk'))}",
        }
        return [
            *line_at(corpus, [word], _CONTEXT, corpus.sentence_of)[:4],
            "; ".join(lost),
            verdicts.get(int(corpus.states[word]), ""),
        ]

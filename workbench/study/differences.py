"""What the lists of differences share: a word in its context, and two analyses side by side."""

import re
from collections.abc import Callable, Sequence

from workbench.context.subordination import written_code
from workbench.messages import say
from workbench.morphology.grammar import Grammar
from workbench.morphology.values import Reading
from workbench.study import report
from workbench.study.agreement import AgreementTable
from workbench.study.concordance import on_one_line
from workbench.study.report import ColumnHeading, Report
from workbench.text.model import Word

_CONTEXT = 4
_TERM = re.compile(r"[^\s,/]+")


class TwoAnalyses(Report):
    """Each row is a word in its context and then two analyses, of which the user can take one."""

    def is_settled(self, number: int) -> bool:
        raise NotImplementedError

    def address(self, number: int, side: int) -> tuple[int, int]:
        """The ids of the text and of the word."""
        raise NotImplementedError

    def by_people(self) -> AgreementTable:
        raise NotImplementedError

    def stressed(self, number: int) -> dict[int, list[str]]:
        """The word, and in each analysis what the other does not say."""
        form, _, ours, theirs = map(str, self.row(number)[2:6])
        return {2: [form], 4: _differing(ours, theirs), 5: _differing(theirs, ours)}


def context_headings(translate: Callable[[str], str]) -> list[ColumnHeading]:
    return [
        ColumnHeading(translate(say("Reference")), report.CITATION),
        ColumnHeading(translate(say("Before")), report.BEFORE),
        ColumnHeading(translate(say("Word")), report.MATCH),
        ColumnHeading(translate(say("After")), report.AFTER),
    ]


def in_context(words: Sequence[Word], places: range) -> list[str]:
    """The reference, what precedes, the first word and what follows the last."""
    start, stop = places.start, places.stop
    first = words[min(start, len(words) - 1)]
    before = _running(words[max(start - _CONTEXT, 0) : start]) + first.before * bool(places)
    after = (words[stop - 1].after if places else "") + _running(words[stop : stop + _CONTEXT])
    return [
        first.reference or f"#{start + 1}",
        on_one_line(before).strip(),
        first.form,
        on_one_line(after).strip(),
    ]


def described(
    word: Word, reading: Reading, grammar: Grammar, translate: Callable[[str], str]
) -> str:
    said = " + ".join(
        f"{analysis.headword} {grammar.describe(analysis.tag, True, translate)}"
        for _, analysis in reading
    )
    marks = [written_code(word), word.join and translate(say("joined")), word.function, word.group]
    return (said + "".join(f" [{mark}]" for mark in marks if mark)).strip()


def _differing(ours: str, theirs: str) -> list[str]:
    shared = {*_TERM.findall(theirs), report.UNCONFIRMED}
    pieces, done = [""], 0
    for term in _TERM.finditer(ours):
        if term[0] not in shared:
            pieces += [ours[done : term.start()], term[0]]
            done = term.end()
    return [*pieces, ours[done:]]


def _running(words: Sequence[Word]) -> str:
    return "".join(word.before + word.form + word.after for word in words)

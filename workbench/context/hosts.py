"""Which part of a word with clitics is the word proper."""

from collections.abc import Callable, Sequence

from workbench.morphology.tables.core import CLITICS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import HOST
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

HostFinder = Callable[[Sequence[Analysis]], int]


def host_finder(lexicon: Lexicon) -> HostFinder:
    """A function that gives the host's place among a word's analyses.

    It goes by value, since a decision does not remember how it was cut.
    """
    rows = lexicon.rows(CLITICS)
    after_host = {row.next for row in rows if row.form == HOST}
    for _ in rows:
        after_host.update([row.next for row in rows if row.state in after_host])
    proclitics = {
        (row.lemma or row.form, Tag.parse(row.tag))
        for row in rows
        if row.form != HOST and row.state not in after_host
    }

    def host(analyses: Sequence[Analysis]) -> int:
        for place, analysis in enumerate(analyses[:-1]):
            if (analysis.lemma, analysis.tag) not in proclitics:
                return place
        return len(analyses) - 1

    return host

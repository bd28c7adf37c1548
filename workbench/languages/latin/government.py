"""The case that a preposition governs, which only the five-character code holds."""

from collections.abc import Iterable

from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis


def with_governed_case(
    lexicon: Lexicon, preposition: Analysis, neighbours: Iterable[Analysis]
) -> Analysis:
    """A preposition with its case: the lexicon's, or of several the first that a neighbour has."""
    possible = lexicon.derived(_governed_cases, UNITS).get(preposition.lemma, [])
    if not possible or preposition.tag.get("governs"):
        return preposition
    cases = (neighbour.tag.get("case") for neighbour in neighbours)
    case = next((case for case in cases if case in possible), possible[0])
    return preposition._replace(tag=preposition.tag.updated({"governs": case}))


def _governed_cases(lexicon: Lexicon) -> dict[str, list[str]]:
    cases: dict[str, list[str]] = {}
    for unit in lexicon.rows(UNITS):
        if "governs" in unit.tag:
            cases.setdefault(unit.lemma, []).extend(sorted(Tag.parse(unit.tag).values("governs")))
    return cases


def fill_governed_cases(lexicon: Lexicon, analyses: list[Analysis | None]) -> None:
    """Give each preposition of a sentence its case. The word before counts last: mecum."""
    for place, analysis in enumerate(analyses):
        if analysis and analysis.tag.category == "preposition":
            near = [*analyses[place + 1 : place + 9], *analyses[max(0, place - 1) : place]]
            analyses[place] = with_governed_case(lexicon, analysis, filter(None, near))

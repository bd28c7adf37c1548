"""How far two people agree: as a percentage, and as Cohen's kappa, which allows for chance."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.values import Analysis
from workbench.study.report import NUMBER, Cell, ColumnHeading, ShortReport, Wording, percent

LEVELS = {
    "lemma": say("lemma"),
    "category": say("lemma and category"),
    "analysis": say("whole analysis"),
}
UNDEFINED = "—"


class Judged(NamedTuple):
    """A word that two people have analysed."""

    ours: Sequence[Analysis]
    theirs: Sequence[Analysis]
    levels: int
    """On how many of `LEVELS` they agree."""


def kappa(labels: Sequence[tuple[Hashable, Hashable]]) -> float | None:
    """None if it is undefined: with no words, or where both always give one and the same label."""
    count = len(labels)
    first, second = (Counter(pair[side] for pair in labels) for side in range(2))
    by_chance = sum(times * second[label] for label, times in first.items())
    if by_chance == count * count:
        return None
    agreeing = sum(one == other for one, other in labels)
    return (count * agreeing - by_chance) / (count * count - by_chance)


def _shares(judged: Sequence[Judged]) -> dict[str, float]:
    """By level, the percentage of the words on which they agree."""
    return {
        name: percent(sum(each.levels > level for each in judged), len(judged))
        for level, name in enumerate(LEVELS)
    }


def _kappas(judged: Sequence[Judged], key: Callable[[str], str]) -> dict[str, float | None]:
    """By level. `key` folds the spellings of a lemma."""
    words = Counter((tuple(ours), tuple(theirs), levels) for ours, theirs, levels in judged)

    def label(analyses: Sequence[Analysis], level: int) -> Hashable:
        return tuple(
            (key(lemma), index, ("", tag.category, tag.text)[level])
            for lemma, index, tag in analyses
        )

    def labels(level: int) -> list[tuple[Hashable, Hashable]]:
        found: list[tuple[Hashable, Hashable]] = []
        for (ours, theirs, levels), times in words.items():
            one, other = label(ours, level), label(theirs, level)
            if levels > level:
                other = one
            elif other == one:  # they differ by a code or a join alone
                other = (other, "otherwise")
            found += [(one, other)] * times
        return found

    return {name: kappa(labels(level)) for level, name in enumerate(LEVELS)}


class AgreementTable(ShortReport):
    """A row for each pair of people, on the words that both have decided."""

    def __init__(
        self,
        title: str,
        by_pair: Mapping[tuple[str, str], Sequence[Judged]],
        key: Callable[[str], str],
        wording: Wording,
    ) -> None:
        translate = wording.translate
        self.cells = [
            [*people, len(judged), *_figures(judged, key)]
            for people, judged in sorted(by_pair.items())
        ]
        headings = [
            ColumnHeading(translate(say("Person"))),
            ColumnHeading(translate(say("with"))),
            ColumnHeading(translate(say("Words")), NUMBER),
        ]
        for name in map(translate, LEVELS.values()):
            headings += [ColumnHeading(f"{name}, %", NUMBER), ColumnHeading("kappa", NUMBER)]
        note = say("Agreement and Cohen's kappa, on the words that both people have decided.")
        super().__init__(title, [translate(note)], headings)

    def in_sentences(self) -> list[str]:
        """Its rows, for the notes of another report."""
        return [
            say(
                "{first} and {second}, on {count} words: lemma {lemma}, lemma and category"
                " {category}, whole analysis {analysis}.",
                first=first,
                second=second,
                count=count,
                **{
                    name: f"{share}% (kappa {its_kappa})"
                    for name, share, its_kappa in zip(LEVELS, both[::2], both[1::2], strict=True)
                },
            )
            for first, second, count, *both in self.cells
        ]


def _figures(judged: Sequence[Judged], key: Callable[[str], str]) -> list[Cell]:
    both = zip(_shares(judged).values(), _kappas(judged, key).values(), strict=True)
    return [cell for share, k in both for cell in (share, UNDEFINED if k is None else round(k, 3))]

"""What the user's own decisions say about the undecided occurrences of a form."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from workbench.morphology.spelling import Spelling
from workbench.morphology.values import Analysis, Candidate, Reading, analyses_of

Choice = tuple[Analysis, ...]
_LEAD = 0.5
"""The log odds by which a correction is put ahead: first, but far from sure."""
_NUDGE, _NUDGE_STEP = 3.0, 0.5
"""Nudges go by steps, so that few of the decisions on a common form change any suggestion."""


class Influence(NamedTuple):
    """All that the decisions on a form do to its other occurrences."""

    nudges: tuple[tuple[Reading, float], ...]
    """Each correction, with what it adds to the log odds."""
    lemmas: list[tuple[str, str]] | None
    """Those of every decision, if they agree."""
    choice: Choice | None
    """That of every decision, if they agree in the inflection too."""


class FormDecisions:
    """The decisions on one form. It never changes, as ranking may run in another thread."""

    def __init__(
        self, decided: Counter[Choice], corrected: Counter[Choice], readings: dict[Choice, Reading]
    ) -> None:
        self.decided, self.corrected, self.readings = decided, corrected, readings

    @cached_property
    def influence(self) -> Influence:
        steps = _NUDGE / _NUDGE_STEP / (self.decided.total() + 1)
        nudges = [
            (_spelled(self.readings[choice], ""), round(steps * times) * _NUDGE_STEP)
            for choice, times in self.corrected.items()
        ]
        only, *others = self.decided
        agreed = all(_lemmas(other) == _lemmas(only) for other in others)
        return Influence(
            tuple(sorted(nudges, key=repr)),
            _lemmas(only) if agreed else None,
            None if others else only,
        )

    def readings_for(self, form: str) -> list[Reading]:
        """The corrections, which the lexicon may not offer, in the spelling of this occurrence."""
        return [_spelled(reading, form) for reading, _ in self.influence.nudges]

    def adjust(self, candidates: Sequence[Candidate], scores: list[float]) -> None:
        """Raise the scores of the candidates that the user's corrections favour.

        Confirmations move nothing. A correction is followed for as long as the user has chosen
        nothing else for this form; after that the context decides, and corrections only nudge.
        """
        nudges, only_lemmas, only = self.influence
        choices = [candidate.analyses for candidate in candidates]
        lemmas = [_lemmas(choice) for choice in choices]
        for reading, nudge in nudges:
            corrected = analyses_of(reading)
            for number, choice in enumerate(choices):
                agreement = (choice == corrected) + (lemmas[number] == _lemmas(corrected))
                scores[number] += nudge * agreement / 2
        favoured = [
            n for n, choice in enumerate(choices)
            if (choice == only if only else lemmas[n] == only_lemmas)
        ]  # fmt: skip
        rivals = [scores[n] for n in range(len(choices)) if n not in favoured]
        if favoured and rivals:
            lift = max(max(rivals) + _LEAD - max(scores[n] for n in favoured), 0)
            for number in favoured:
                scores[number] += lift


def _spelled(reading: Reading, form: str) -> Reading:
    return ((form, reading[0][1]),) if len(reading) == 1 else reading


def _lemmas(choice: Choice) -> list[tuple[str, str]]:
    return [(analysis.lemma, analysis.index) for analysis in choice]


class Corrections:
    """The user's decisions in one language, by form."""

    def __init__(
        self, spelling: Spelling, choices: Iterable[tuple[str, Reading, int, int]]
    ) -> None:
        self._key = spelling.key
        self._all: dict[str, FormDecisions] = {}
        self._corrected: dict[str, FormDecisions] = {}
        for choice in choices:
            self.count(*choice)

    def count(self, form: str, reading: Reading, decisions: int, corrections: int) -> None:
        """Add so many decisions, of which so many were corrections; negative to take them back."""
        key, choice = self._key(form), analyses_of(reading)
        old = self._all.get(key) or FormDecisions(Counter(), Counter(), {})
        new = self._all[key] = FormDecisions(
            old.decided + Counter({choice: decisions}),
            old.corrected + Counter({choice: corrections}),
            {**old.readings, choice: reading},
        )
        if new.corrected and new.decided:
            self._corrected[key] = new
        else:
            self._corrected.pop(key, None)

    def __bool__(self) -> bool:
        return bool(self._corrected)

    def of(self, form: str) -> FormDecisions | None:
        """The form's decisions, if any of them was a correction."""
        return self._corrected.get(self._key(form))

    def influences(self) -> list[tuple[str, Influence]]:
        """That of each corrected form, in the order of their keys."""
        return [(key, each.influence) for key, each in sorted(self._corrected.copy().items())]

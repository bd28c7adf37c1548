"""What the user's own decisions say about the undecided occurrences of a form."""

from collections import Counter
from collections.abc import Iterable, Sequence

from workbench.morphology.spelling import Spelling
from workbench.morphology.values import Analysis, Candidate, Reading, analyses_of

Choice = tuple[Analysis, ...]
_LEAD = 0.5
"""The log odds by which a correction is put ahead: first, but far from sure."""
_NUDGE = 3.0


class FormDecisions:
    """The decisions on one form. It never changes, as ranking may run in another thread."""

    def __init__(
        self, decided: Counter[Choice], corrected: Counter[Choice], readings: dict[Choice, Reading]
    ) -> None:
        self.decided, self.corrected, self.readings = decided, corrected, readings

    def readings_for(self, form: str) -> list[Reading]:
        """The corrections, which the lexicon may not offer, in the spelling of this occurrence."""
        readings = [self.readings[choice] for choice in self.corrected]
        return [((form, each[0][1]),) if len(each) == 1 else each for each in readings]

    def adjust(self, candidates: Sequence[Candidate], scores: list[float]) -> None:
        """Raise the scores of the candidates that the user's corrections favour.

        Confirmations move nothing. A correction is followed for as long as the user has chosen
        nothing else for this form; after that the context decides, and corrections only nudge.
        """
        choices = [candidate.analyses for candidate in candidates]
        lemmas = [_lemmas(choice) for choice in choices]
        step = _NUDGE / (self.decided.total() + 1)
        for corrected, times in self.corrected.items():
            for number, choice in enumerate(choices):
                agreement = (choice == corrected) + (lemmas[number] == _lemmas(corrected))
                scores[number] += step * times * agreement / 2
        only, *others = self.decided
        if all(_lemmas(other) == _lemmas(only) for other in others):
            favoured = [
                n for n, choice in enumerate(choices)
                if choice == only or (others and lemmas[n] == _lemmas(only))
            ]  # fmt: skip
            rivals = [scores[n] for n in range(len(choices)) if n not in favoured]
            if favoured and rivals:
                lift = max(max(rivals) + _LEAD - max(scores[n] for n in favoured), 0)
                for number in favoured:
                    scores[number] += lift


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

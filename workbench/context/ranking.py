"""What the context says about a word."""

from typing import NamedTuple

from workbench.morphology.values import Candidate


class Ranking(NamedTuple):
    """A word's candidates, best first. The three tuples run side by side."""

    candidates: tuple[Candidate, ...]
    confidences: tuple[float, ...]
    ruled_out: tuple[str | None, ...]
    """The name of the rule that set each candidate aside."""
    function: str = ""
    """`subject` or `object`, on the head of one, in a language that analyses clauses."""
    group: str = ""
    """The group that the word is in, likewise."""

    @property
    def confidence(self) -> float:
        return self.confidences[0] if self.confidences else 0.0

    @property
    def unknown(self) -> bool:
        return all(candidate.guess for candidate in self.candidates)

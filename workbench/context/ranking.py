"""What the context says about a word."""

from typing import NamedTuple

from workbench.morphology.values import Candidate


class Group(NamedTuple):
    """The noun group or verb group that a word is in."""

    kind: str
    label: str
    """In plain words: verb group, finite passive plural."""
    before: int
    """How many of its words stand before this one."""
    after: int


class Ranking(NamedTuple):
    """A word's candidates, best first. The three tuples run side by side."""

    candidates: tuple[Candidate, ...]
    confidences: tuple[float, ...]
    ruled_out: tuple[str | None, ...]
    """The name of the rule that set each candidate aside."""
    function: str = ""
    """A key of `Language.functions`, on the head of a subject or an object."""
    group: Group | None = None
    remark: str = ""
    """How the word is tied to another, in plain words."""

    @property
    def confidence(self) -> float:
        return self.confidences[0] if self.confidences else 0.0

    @property
    def unknown(self) -> bool:
        return all(candidate.guess for candidate in self.candidates)

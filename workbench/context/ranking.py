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


class SuggestedCode(NamedTuple):
    """A verb's subordination code, and how likely it is if the word is that verb."""

    code: str
    confidence: float
    introducer: int | None = None
    """How far from the verb the word that introduces its clause stands; negative if before."""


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
    subordination: SuggestedCode | None = None
    """On the verb of a clause. The code that the word already has, if any, is certain."""

    @property
    def confidence(self) -> float:
        return self.confidences[0] if self.confidences else 0.0

    @property
    def unknown(self) -> bool:
        return all(candidate.guess for candidate in self.candidates)

"""Analyses, and the candidates that remember how they were found."""

from typing import NamedTuple

from workbench.morphology.tables.rows import Ending, Unit
from workbench.morphology.tags import Tag

make = tuple.__new__
"""`make(Part, (every, field, in, order))` takes half the time of `Part(...)`: for inner loops."""


class Analysis(NamedTuple):
    """What a word is: its lemma, the index that tells it from homographs, and its tag."""

    lemma: str
    index: str  # type: ignore[assignment]
    tag: Tag

    @property
    def headword(self) -> str:
        """The lemma with its index: `TEMPVS 1`."""
        return f"{self.lemma} {self.index}".rstrip()


class Part(NamedTuple):
    """A word, or a clitic of it, with the table rows that gave its analysis."""

    form: str
    analysis: Analysis
    unit: Unit | None = None
    ending: Ending | None = None
    preverb: str = ""

    @property
    def listed_form(self) -> str:
        """The form as the lexicon spells it, whichever way the text does."""
        if not self.unit:
            return self.form
        return self.preverb + self.unit.stem + (self.ending.ending if self.ending else "")


Reading = tuple[tuple[str, Analysis], ...]
"""A written word's parts by value, each a form and its analysis: what a decision stores."""


class Candidate(NamedTuple):
    """One possible reading of a written word, with how it was found."""

    parts: tuple[Part, ...]
    method: str = "lexicon"
    """lexicon, derived, compound, clitic, fused, abbreviation, shape, guess, or given."""
    rarity: int = 0
    """How far down the list it belongs before any context is seen; 0 is common."""
    spelling: str = ""
    """The name of the spelling rule that it needed."""
    guess: bool = False

    @property
    def reading(self) -> Reading:
        parts = self.parts
        return (parts[0][:2],) if len(parts) == 1 else tuple([part[:2] for part in parts])

    @property
    def analyses(self) -> tuple[Analysis, ...]:
        parts = self.parts
        return (parts[0].analysis,) if len(parts) == 1 else tuple([p.analysis for p in parts])

    @property
    def listed_form(self) -> str:
        return "".join([part.listed_form for part in self.parts])

    @staticmethod
    def given(reading: Reading) -> "Candidate":
        """A candidate that came from the user or a file, not from the lexicon."""
        return Candidate(tuple(Part(form, analysis) for form, analysis in reading), "given")


def analyses_of(reading: Reading) -> tuple[Analysis, ...]:
    """The analyses of a reading's parts.

    Readings and candidates are the same choice when these are equal, however they are cut.
    """
    return tuple([analysis for _, analysis in reading])

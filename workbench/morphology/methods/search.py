"""The state of one form's analysis, and the steps that explain it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Unit
from workbench.morphology.values import Analysis, Candidate


class SearchStep(NamedTuple):
    """One thing that the analyser did: a cut, a look-up, or a note that fired."""

    message: str
    unit: Unit | None = None
    analyses: tuple[Analysis, ...] = ()
    note: bool = False


@dataclass(slots=True)
class Search:
    """What the methods share while they analyse one form."""

    lexicon: Lexicon
    steps: list[SearchStep] | None = None
    """Filled only when someone asks why."""
    ignore_notes_of: Unit | None = None
    """A unit whose notes are ignored, to show what they suppress."""
    keys: list[str] = field(default_factory=list)
    """All that was looked up, which tells whether an edit can affect the form."""
    found: list[Candidate] = field(default_factory=list)
    """What the methods that ran so far have found."""
    stopped: bool = False
    """Stop code 1 fired on the last key."""
    no_preverb: bool = False
    """A unit that matched the last key forbids trying preverbs."""

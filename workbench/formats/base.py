"""What every reader and writer is given."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from workbench.context.ranking import Ranking
from workbench.languages.base import Language
from workbench.morphology.lexicon import Lexicon
from workbench.text.model import Text


@dataclass(frozen=True)
class ReadOptions:
    """Empty fields are recognised from the content, or get a good default."""

    title: str = ""
    encoding: str = ""
    work_code: str = ""
    first_reference: str = ""


@dataclass(frozen=True)
class Opened:
    text: Text
    format: str
    warnings: Sequence[str] = ()


@dataclass(frozen=True)
class Export:
    """A text with its words' rankings, and how the user wants it written."""

    text: Text
    rankings: Sequence[Ranking] = field(repr=False)
    language: Language
    lexicon: Lexicon
    all_candidates: bool = False
    """Whether an undecided word is written with every candidate, or with the first."""
    card_code: str = " "

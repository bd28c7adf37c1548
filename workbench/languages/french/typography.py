"""What a word's accents and capitals say about it, which depends on how its text was typed."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.languages.french.accents import comparable, has_accent, standard_spelling, unaccented
from workbench.languages.french.methods import is_name
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.values import Candidate

STANDARD, UNSURE, POOR = 14, 1, 0
"""How many times an accent that is not written halves a candidate's odds, in a text that has
accents, in one that has had no use for them, and in one that lacks them."""

_LISTED_NAME, _GUESSED_NAME, _CAPITAL_ON_OTHER = 4, 1, -4
_FULL_STOP = 6


class Look(NamedTuple):
    """What is known of a written form whatever its neighbours."""

    key: str
    accented: bool
    lacking: tuple[bool, ...]
    """For each candidate, whether its spelling has accents that the form has not."""
    needs_accent: bool
    """Whether the form is no French word as it stands."""


def look_of(lexicon: Lexicon, form: str, candidates: Sequence[Candidate]) -> Look:
    written = comparable(form)
    spellings = [comparable(standard_spelling(lexicon, each)) for each in candidates]
    if form[:1].isupper():  # many printers leave the accent off a capital
        written = unaccented(written[:1]) + written[1:]
        spellings = [unaccented(each[:1]) + each[1:] for each in spellings]
    lacking = tuple([each != written and not each.isascii() for each in spellings])
    known = any(candidate.method == "lexicon" for candidate in candidates)
    needs_accent = known and form.islower() and form.isascii() and all(lacking)
    return Look(lexicon.spelling.key(form), has_accent(form), lacking, needs_accent)


def strictness(accented: int, needing: int) -> int:
    """From the number of words that have an accent, and of those that need one and have none."""
    return STANDARD if accented > needing else POOR if needing else UNSURE


def score(candidate: Candidate, telling_capital: bool, dotted: bool) -> int:
    """A capital inside a sentence speaks for a name, and a full stop for an abbreviation."""
    if candidate.method == "abbreviation":
        return _FULL_STOP if dotted else -_FULL_STOP
    if not telling_capital or candidate.method == "shape":
        return 0
    if is_name(candidate):
        return _GUESSED_NAME if candidate.guess else _LISTED_NAME
    nominal = candidate.parts[0].analysis.tag.category in ("noun", "adjective", "determiner")
    return 0 if nominal else _CAPITAL_ON_OTHER

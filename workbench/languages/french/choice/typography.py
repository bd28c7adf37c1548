"""What a word's accents and capitals say about it, which depends on how its text was typed."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from workbench.languages.french.accents import comparable, has_accent, standard_spelling
from workbench.languages.french.names import is_name
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate

STANDARD, UNSURE, POOR = 14, 1, 0
"""How many times an accent that is not written halves a candidate's odds, in a text that has
accents, in one that has had no use for them, and in one that lacks them."""
OLD = 6
"""The same in an old text, for the few accents that it writes: a final é, and those of à and où."""

_OLD_ACCENT, _OLD_STRESS = re.compile("(?:és?|[àù])$"), re.compile("(?:[éè]s?|ez|[àù])$")
_LISTED_NAME, _GUESSED_NAME, _CAPITAL_ON_OTHER = 4, 9, -4
_LONE_CAPITAL, _RECASED = -3, -3


class FormTypography(NamedTuple):
    """What is known of a written form whatever its neighbours."""

    key: str
    accented: bool
    lacking: tuple[bool, ...]
    """For each candidate, whether its spelling has accents that the form has not."""
    needs_accent: bool
    """Whether the form is no French word as it stands."""
    old: bool = False
    """Whether it is in an old spelling."""


def typography_of(
    lexicon: Lexicon, form: str, candidates: Sequence[Candidate], in_old_text: bool = False
) -> FormTypography:
    accented, key = has_accent(form), lexicon.spelling.key(form)
    old = "ſ" in form or (form.islower() and bool(candidates[0].spelling))
    if accented and len(candidates) == 1:
        return FormTypography(key, True, (False,), False, old)
    spellings = [standard_spelling(lexicon, each) for each in candidates]
    lacks_accent = _lacks_old_accent if in_old_text else _lacks_accent
    lacks = {each: not each.isascii() and lacks_accent(form, each) for each in set(spellings)}
    lacking = tuple([lacks[each] for each in spellings])
    needs_accent = all(lacking) and not accented and form.islower() and not candidates[0].guess
    return FormTypography(key, accented, lacking, needs_accent, old)


def _lacks_old_accent(form: str, spelled: str) -> bool:
    return (
        form != "A" and bool(_OLD_ACCENT.search(spelled)) and not _OLD_STRESS.search(form.lower())
    )


def _lacks_accent(form: str, spelled: str) -> bool:
    start = form[:1].isupper()  # many printers leave the accent off a capital
    return comparable(form)[start:] != comparable(spelled)[start:] and has_accent(spelled[start:])


def strictness(accented: int, needing: int) -> int:
    """How much a missing accent counts, given how many words have one and how many lack one."""
    return STANDARD if accented > needing else POOR if needing else UNSURE


def score(candidate: Candidate, telling_capital: bool) -> int:
    """What a word's capitals add to a candidate's score.

    A capital inside a sentence speaks for a name; N alone is more often a letter than nord.
    """
    form = candidate.parts[0].form
    if candidate.method == "abbreviation" or form.endswith("."):
        return _LONE_CAPITAL if len(form) == 1 and form.isupper() else 0
    if not telling_capital or candidate.method == "shape":
        return 0
    if is_name(candidate):
        recased = candidate.parts[-1].form.isupper() != candidate.analyses[-1].lemma.isupper()
        return (_GUESSED_NAME if candidate.guess else _LISTED_NAME) + _RECASED * recased
    nominal = candidate.parts[0].analysis.tag.category in ("noun", "adjective", "determiner")
    return 0 if nominal else _CAPITAL_ON_OTHER

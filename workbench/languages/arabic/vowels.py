"""Keeping the readings that agree with what is written: vowels, hamza, and a host's shape."""

import unicodedata
from functools import lru_cache

from workbench.languages.arabic.guesses import hints_for
from workbench.morphology.tables.core import CLITICS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

_HAMZAS = frozenset("\u0653\u0654\u0655")
_AT_THE_START, _AFTER_AN_ANTEFIX, _INSIDE = 1, 7, 12
"""The rarity of an unwritten hamza. Many leave it off a first alif; few write كان for كأن."""


def narrowed(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    """Keep the candidates that agree with the written clitics, hamza and hints.

    The analyser has already compared the units with the written vowels.
    """
    clitics = lexicon.derived(_clitic_spellings, CLITICS)
    categories = {Tag.parse(hint.only).category for hint in hints_for(lexicon, form)}
    kept = []
    for candidate in found:
        if candidate.parts[-1].analysis.tag.get("shape") == "bound":
            continue
        rarity, first = candidate.rarity, True
        for part in candidate.parts:
            if part.unit:
                rarity += _cost_of_unwritten_hamza(part.form, part.unit.stem, first)
            elif spellings := clitics.get(part.analysis):
                if not _may_spell(part.form, spellings, candidate.guess):
                    break
                first = part.analysis.tag.get("kind") == "coordinating"
            elif candidate.guess and categories and part.analysis.tag.category not in categories:
                break
        else:
            same = rarity == candidate.rarity
            kept.append(candidate if same else candidate._replace(rarity=rarity))
    return kept


def listed_spelling(lexicon: Lexicon, part: Part) -> str:
    """A tool word or clitic with its vowels."""
    if part.unit:
        return part.unit.stem
    spellings = lexicon.derived(_clitic_spellings, CLITICS).get(part.analysis, ())
    length = len(_marks(part.form))
    return next((each for each in spellings if len(_marks(each)) == length), part.form)


def _clitic_spellings(lexicon: Lexicon) -> dict[Analysis, tuple[str, ...]]:
    spellings: dict[Analysis, tuple[str, ...]] = {}
    for row in lexicon.rows(CLITICS):
        if row.tag:
            analysis = Analysis(row.lemma or row.form, row.index, Tag.parse(row.tag))
            spellings[analysis] = (*spellings.get(analysis, ()), row.form)
    return spellings


@lru_cache(4096)
def _may_spell(written: str, spellings: tuple[str, ...], on_a_guess: bool) -> bool:
    """Whether a clitic as written agrees with one of its listed spellings.

    On a guess the hamza must be written, or every article would be read as a question too.
    """
    ours = _marks(written)
    return any(
        all(
            (mine <= listed or not listed) and not (on_a_guess and (listed - mine) & _HAMZAS)
            for mine, listed in zip(ours, theirs, strict=True)
        )
        for theirs in map(_marks, spellings)
        if len(theirs) == len(ours)
    )


@lru_cache(4096)
def _cost_of_unwritten_hamza(written: str, listed: str, first: bool) -> int:
    return sum(
        _INSIDE if place else _AT_THE_START if first else _AFTER_AN_ANTEFIX
        for place, (mine, theirs) in enumerate(zip(_marks(written), _marks(listed), strict=False))
        if (theirs - mine) & _HAMZAS
    )


def _marks(form: str) -> list[set[str]]:
    """The marks on each letter."""
    letters: list[set[str]] = []
    for char in unicodedata.normalize("NFD", form.replace("\u0640", "")):
        if letters and unicodedata.combining(char):
            letters[-1].add(char)
        else:
            letters.append(set())
    return letters

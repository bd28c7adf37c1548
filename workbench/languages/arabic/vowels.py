"""Keeping the readings that agree with what is written: vowels, hamza, and a host's shape."""

from functools import lru_cache

from workbench.languages.arabic.guesses import hints_for
from workbench.languages.arabic.marks import (
    DAGGER_ALIF,
    DAMMAS,
    HAMZAS,
    SHADDA,
    SUKUN,
    TANWIN,
    is_plain,
    marks_of,
)
from workbench.morphology.spelling import Spelling
from workbench.morphology.tables.core import CLITICS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

_AT_THE_START, _AFTER_AN_ANTEFIX, _INSIDE = 1, 8, 12
"""The rarity of an unwritten hamza. Many leave it off a first alif; few write كان for كأن."""
_QUESTION_WITHOUT_HAMZA = 5
_UNWRITTEN_SHADDA, _SUKUN_FOR_SHADDA = 4, 30
"""On a letter that has its vowel, and on one that is said to have none."""
_PER_VOWEL, _MOST_FOR_VOWELS = 2, 6
"""A guess fits any vowels, so each one that a tool word fits too speaks for the tool word."""
_WITH_TANWIN = 30
"""A word that governs the next has none: خَلْفٌ is a noun."""
_WRITTEN_ON_A_GUESS = HAMZAS | {DAGGER_ALIF}


def narrowed(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    """Keep the candidates that agree with the written clitics, hamza and hints, and weigh them.

    The analyser has already compared the units with the written vowels.
    """
    spelling, clitics = lexicon.spelling, lexicon.derived(_clitic_spellings, CLITICS)
    categories = {Tag.parse(hint.only).category for hint in hints_for(lexicon, form)}
    vowels = 0 if is_plain(form) else sum(len(m - HAMZAS) for m in marks_of(spelling, form))
    against_guesses = min(_PER_VOWEL * vowels, _MOST_FOR_VOWELS) * (vowels > 1)
    kept = []
    for candidate in found:
        if candidate.parts[-1].analysis.tag.get("shape") == "bound":
            continue
        if vowels and len(candidate.parts) > 1 and not _host_agrees(spelling, candidate):
            continue
        if candidate.method == "fused" and not _begins_as(spelling, form, candidate.listed_form):
            continue
        rarity, first = candidate.rarity, True
        for part in candidate.parts:
            tag = part.analysis.tag
            if part.unit:
                rarity += _cost_of_marks(spelling, part.form, part.listed_form, first)
                if vowels and tag.category in ("preposition", "conjunction"):
                    rarity += _WITH_TANWIN * bool(marks_of(spelling, part.form)[-1] & TANWIN)
            elif spellings := clitics.get(part.analysis):
                if not _may_spell(spelling, part.form, spellings, candidate.guess):
                    break
                rarity += _QUESTION_WITHOUT_HAMZA * (
                    part.form == "ا" and part is candidate.parts[0]
                )
                first = tag.get("kind") == "coordinating"
            elif candidate.guess and (
                (categories and tag.category not in categories)
                or (tag.get("shape") == "free" and part is not candidate.parts[-1])
            ):
                break
        else:
            rarity += against_guesses * candidate.guess
            same = rarity == candidate.rarity
            kept.append(candidate if same else candidate._replace(rarity=rarity))
    return kept


def listed_spelling(lexicon: Lexicon, part: Part) -> str:
    """A tool word or clitic with its vowels."""
    if part.unit:
        return part.unit.stem
    spellings = lexicon.derived(_clitic_spellings, CLITICS).get(part.analysis, ())
    key = lexicon.spelling.key
    return next((each for each in spellings if len(key(each)) == len(key(part.form))), part.form)


def _clitic_spellings(lexicon: Lexicon) -> dict[Analysis, tuple[str, ...]]:
    spellings: dict[Analysis, tuple[str, ...]] = {}
    for row in lexicon.rows(CLITICS):
        if row.tag:
            analysis = Analysis(row.lemma or row.form, row.index, Tag.parse(row.tag))
            spellings[analysis] = (*spellings.get(analysis, ()), row.form)
    return spellings


def _begins_as(spelling: Spelling, written: str, listed: str) -> bool:
    return marks_of(spelling, written)[0] <= marks_of(spelling, listed)[0]


def _host_agrees(spelling: Spelling, candidate: Candidate) -> bool:
    """Whether the host has the vowels that its clitics ask for."""
    *before, host = parts = candidate.parts
    if host.analysis.tag.get("kind") == "postfixed":
        *before, host, postfix = parts
        if not _takes_postfix(spelling, host, postfix):
            return False
    if not candidate.guess or not (written := marks_of(spelling, host.form)):
        return True
    categories = {part.analysis.tag.category for part in before}
    in_nominative, indefinite = written[-1] & DAMMAS, written[-1] & TANWIN
    return not (
        ("preposition" in categories and in_nominative) or ("article" in categories and indefinite)
    )


def _takes_postfix(spelling: Spelling, host: Part, postfix: Part) -> bool:
    """A postfix has no tanwīn, and begins doubled only where it has taken in a tool word's last
    letter, as in عَلَيَّ. The letters that are left must then have their vowels."""
    whole = marks_of(spelling, host.form + postfix.form)
    written = marks_of(spelling, host.form)
    if whole[-1] & TANWIN:
        return False
    if not host.unit:
        return True
    listed = marks_of(spelling, host.listed_form)
    if len(written) < len(listed):
        return all(map(frozenset.issubset, written, listed)) or DAGGER_ALIF in host.form
    return not any(SHADDA in marks for marks in whole[len(written) :][:1])


@lru_cache(4096)
def _may_spell(
    spelling: Spelling, written: str, spellings: tuple[str, ...], on_a_guess: bool
) -> bool:
    """Whether a clitic as written agrees with one of its listed spellings.

    On a guess the hamza must be written, or every article would be read as a question too. So must
    the dagger alif of يَٰ.
    """
    ours = marks_of(spelling, written)
    needed = _WRITTEN_ON_A_GUESS if on_a_guess else frozenset()
    # The Qur'an's ءَ bears no hamza as a mark, and must not excuse an alif from having one.
    alike = [each for each in spellings if (each[0] == "ء") == (written[:1] == "ء")]
    return any(
        all(
            (mine <= theirs or not theirs) and not (theirs - mine) & needed
            for mine, theirs in zip(ours, marks, strict=True)
        )
        for marks in (marks_of(spelling, each) for each in alike)
        if len(marks) == len(ours)
    )


@lru_cache(4096)
def _cost_of_marks(spelling: Spelling, written: str, listed: str, first: bool) -> int:
    """How much rarer a tool word is for each hamza and šadda that the text leaves out."""
    ours, theirs = marks_of(spelling, written), marks_of(spelling, listed)
    cost = 0
    for place, (mine, its) in enumerate(zip(ours, theirs, strict=False)):
        if (its - mine) & HAMZAS:
            cost += _INSIDE if place else _AT_THE_START if first else _AFTER_AN_ANTEFIX
        if mine - HAMZAS and SHADDA in its - mine and len(ours) == len(theirs):
            cost += _SUKUN_FOR_SHADDA if SUKUN in mine else _UNWRITTEN_SHADDA
    return cost

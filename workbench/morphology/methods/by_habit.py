"""A form in the standard spellings that its text's habits may hide: que for quae."""

from collections.abc import Sequence

from workbench.messages import say
from workbench.morphology.habit_rules import Respelling
from workbench.morphology.methods.by_preverb import COMPOUND_RARITY, Preverbs
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.found import (
    Method,
    candidates_of,
    in_spelling,
    is_stray_name,
    unlisted_compounds,
)
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.spelling import ANY_RARITY
from workbench.morphology.tables.core import (
    PREVERBS,
    WEAKENINGS,
)
from workbench.morphology.values import Candidate

_RAREST_HABIT, _USUAL_HABIT = 5, 3
_ALSO_LIKELY, _KEPT_RARER = 1, 3
"""How much rarer than the best candidate a spelling may be to be tried, and a lemma to be kept."""
_LATE_WORD = 4
_TRIED_AS_COMPOUNDS = 12
_USUAL_ENDING, _GUESSES_RESPELLED = 1, 4


def in_standard_spelling(
    search: Search, form: str, key: str, as_written: list[Candidate], kept_rarer: int = _KEPT_RARER
) -> list[Candidate]:
    """What the text's habits add to a form's candidates: those nearly as likely as the best."""
    lexicon = search.lexicon
    rivals = (*as_written, *search.found)
    best = _least_strangeness(rivals, form)
    found: list[Candidate] = []
    tried = []
    rarest = min(best + _ALSO_LIKELY, _leeway(form, key, unknown=not rivals))
    for other in lexicon.habit_rules.respellings(key, rarest):
        if other.rarity > best + _ALSO_LIKELY:
            break
        tried.append(other)
        if respelled := _looked_up(search, form, other):
            found += respelled
            best = min(best, max(_least_strangeness(respelled, form), other.rarity))
    if tried and search.steps is not None:
        message = say("Spellings tried for this text's habits: {count}", count=len(tried))
        search.steps.append(SearchStep(message))
    if not found:
        return [] if rivals else _respelled_compounds(search, form, tried[:_TRIED_AS_COMPOUNDS])
    rarest = min([_rarity_as_written(c, form) for c in (*rivals, *found)]) + kept_rarer
    likely = {c.parts[0].analysis[:2] for c in found if _rarity_as_written(c, form) <= rarest}
    return [c for c in found if c.parts[0].analysis[:2] in likely]


def with_standard_ending(guess: Method) -> Method:
    """The method that also guesses at the endings which the text's habits hide: -e for -ae."""

    def method(search: Search, form: str, key: str) -> list[Candidate]:
        found = guess(search, form, key)
        if search.lexicon.habits:
            for other in search.lexicon.habit_rules.respellings(key, _USUAL_ENDING):
                if other.key.startswith(key[:-1]):
                    more = guess(search, form, other.key)[:_GUESSES_RESPELLED]
                    found += [c._replace(spelling=other.name) for c in more]
        return found

    return method


def _looked_up(search: Search, form: str, other: Respelling) -> list[Candidate]:
    """The candidates of one respelling. Only a fruitful one is explained, as there are many."""
    spelling, explained = search.lexicon.spelling, len(search.steps or ())
    if search.steps is None:  # most give nothing, and then need no name
        parts = look_up(search, form, other.key)
        found = candidates_of(parts, other.rarity, other.name) if parts else []
    else:
        found = in_spelling(search, form, other.key, other.rarity, other.name)
    if not found and spelling.may_vary(other.key):
        for variant, rule in spelling.variants(other.key):
            rarity, name = other.rarity + rule.rarity, f"{other.name}; {rule.name}"
            found += in_spelling(search, form, variant, rarity, name)
    if search.steps and not found:
        del search.steps[explained:]
    return found


def _leeway(form: str, key: str, unknown: bool) -> int:
    """How rare a respelling may be. Enough changes make any short word or name a common word."""
    rarest = _RAREST_HABIT if unknown and not form.istitle() else _USUAL_HABIT
    return min(rarest, max(len(key) - 2, 1))


def _respelled_compounds(search: Search, form: str, others: list[Respelling]) -> list[Candidate]:
    preverbs = search.lexicon.derived(Preverbs, PREVERBS, WEAKENINGS)
    for other in others:
        if parts := preverbs.find(search, form, other.key, ANY_RARITY):
            compounds = unlisted_compounds([], parts)
            return [
                c._replace(rarity=c.rarity + other.rarity, spelling=other.name) for c in compounds
            ]
    return []


def _least_strangeness(candidates: Sequence[Candidate], form: str) -> int:
    """A late word is at home in a text that has habits, and no reason to look for another."""
    least = ANY_RARITY
    for candidate in candidates:
        least = min(least, _rarity_as_written(candidate, form) - _LATE_WORD)
        if least <= 0:
            return 0
    return least


def _rarity_as_written(candidate: Candidate, form: str) -> int:
    return candidate.rarity + COMPOUND_RARITY * is_stray_name(candidate, form)

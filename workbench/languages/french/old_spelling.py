"""The modern words that a form of the 16th to 18th centuries stands for, by the spelling rules."""

import re

from workbench.languages.french.accents import comparable
from workbench.morphology.habit_rules import HabitRules
from workbench.morphology.methods.by_habit import in_standard_spelling
from workbench.morphology.methods.found import in_spelling
from workbench.morphology.methods.search import Search
from workbench.morphology.tables.core import SPELLINGS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate

_KEPT_RARER = 8
_STRESSED_END = re.compile("(?:ée?|[éè][sz]|ez)s?$")


def by_habits(search: Search, form: str, key: str) -> list[Candidate]:
    return _fitting(search, form, in_standard_spelling(search, form, key, [], _KEPT_RARER))


def by_fallbacks(search: Search, form: str, key: str) -> list[Candidate]:
    """Try the fallback rules together, as a habit's are: ſçauoit needs three of them."""
    rules, rarest = search.lexicon.derived(_fallbacks, SPELLINGS)
    found: list[Candidate] = []
    for other in rules.respellings(key, rarest):
        found += in_spelling(search, form, other.key, other.rarity, other.name)
    return _fitting(search, form, found)


def _fallbacks(lexicon: Lexicon) -> tuple[HabitRules, int]:
    """The rules, and how rare a spelling may be if each of them is to have its turn."""
    rules = [rule for rule in lexicon.rows(SPELLINGS) if rule.kind == "fallback"]
    rarest = max((rule.rarity for rule in rules), default=0)
    return HabitRules(rules, {rule.habit for rule in rules}), rarest


def _fitting(search: Search, form: str, found: list[Candidate]) -> list[Candidate]:
    """The rules see no accents, so only here is costé or costez told from côte and côtes."""
    search.stopped = False
    if _STRESSED_END.search(comparable(form)):
        return [candidate for candidate in found if _STRESSED_END.search(candidate.listed_form)]
    return found

"""Tells a text's spelling habits from the forms that the lexicon knows only in another spelling."""

import re
from collections import Counter
from collections.abc import Iterable

from workbench.morphology.affixes import sample
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search
from workbench.morphology.methods.whole_word import as_word, with_clitics
from workbench.morphology.tables.core import HABITS
from workbench.morphology.tables.lexicon import Lexicon

_MOST_FORMS, _MOST_RESPELLED = 4000, 600
_FEWEST_WITNESSES, _IN_COMPANY = 3, 4
_RAREST_RESPELLING = 3
RAREST_WITNESS = 4
"""How rare a word may be, for its other spelling to show a habit. Each lexicon has its scale."""
_as_host = with_clitics(as_word)


def detect_habits(
    lexicon: Lexicon, forms: Iterable[str], rarest: int = RAREST_WITNESS
) -> frozenset[str]:
    """The habits that enough of these forms show. Its work is bounded, however many they are."""
    habits = lexicon.rows(HABITS)
    if not habits:
        return frozenset()
    distinct = list(dict.fromkeys(forms))
    common = [form for form in distinct if not form.istitle()]  # names are spelled too freely
    chosen = [common[place] for place in sample(range(len(common)), _MOST_FORMS)]
    witnesses, examined = _witnesses(lexicon, chosen, rarest)
    needed = {}
    for row in habits:
        witnesses[row.habit] += _count(row.sign, chosen[:examined])
        lacks_standard = row.standard and not _count(row.standard, distinct)
        usual = max(_FEWEST_WITNESSES, row.threshold * examined / 1000)
        needed[row.habit] = 1 if lacks_standard else usual
    if all(witnesses[habit] < enough for habit, enough in needed.items()):
        return frozenset()
    # Habits come in company: where one is certain, less evidence does for another.
    return frozenset(
        habit
        for habit, enough in needed.items()
        if witnesses[habit] >= max(enough / _IN_COMPANY, min(enough, 2))
    )


def _count(pattern: str, forms: list[str]) -> int:
    return sum(map(bool, map(re.compile(pattern, re.IGNORECASE).search, forms))) if pattern else 0


def _witnesses(lexicon: Lexicon, forms: list[str], rarest: int) -> tuple[Counter[str], int]:
    """How many forms need each habit to be a word, and how many forms were examined."""
    plain = lexicon.with_habits(frozenset())
    rules = lexicon.with_habits(frozenset(row.habit for row in lexicon.rows(HABITS))).habit_rules
    witnesses: Counter[str] = Counter()
    unknown = 0
    for examined, (form, key) in enumerate(zip(forms, map(plain.spelling.key, forms), strict=True)):
        search = Search(plain)
        if look_up(search, form, key) or as_word(search, form, key) or _as_host(search, form, key):
            continue
        if (unknown := unknown + 1) > _MOST_RESPELLED:
            return witnesses, examined
        for other in rules.respellings(key, _RAREST_RESPELLING):
            units = [part.unit for part in look_up(search, form, other.key) if part.unit]
            if any(unit.rarity <= rarest and not unit.is_name for unit in units):
                witnesses.update({rule.habit for rule in other.rules})
                break
    return witnesses, len(forms)

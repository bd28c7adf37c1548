"""The lexicon check: duplicates, selectors without endings, and units that no form can reach."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from workbench.messages import Progress, no_progress, say
from workbench.morphology.generator import generate
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search
from workbench.morphology.tables.core import ENDINGS, PREVERBS, SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, ONLY_IN_COMPOUNDS, Unit
from workbench.morphology.tables.table import Table
from workbench.morphology.tags import Tag

DUPLICATE = say("Duplicate")
NO_ENDINGS = say("Selector without endings")
UNREACHABLE = say("No form can reach it")


class LexiconFault(NamedTuple):
    kind: str
    table: Table[Any]
    row: Any
    reason: str


def check(lexicon: Lexicon, progress: Progress = no_progress) -> list[LexiconFault]:
    return [*_duplicates(lexicon), *_selectors(lexicon), *_unreachable(lexicon, progress)]


def lemmas_by_category(lexicon: Lexicon) -> dict[str, tuple[int, int]]:
    """The number of words and of units in each category, as Denooz tabulates them."""
    categories = [lexicon.category_of(unit) for unit in lexicon.rows(UNITS)]
    words = {(c, u.lemma, u.index) for c, u in zip(categories, lexicon.rows(UNITS), strict=True)}
    lemmas, units = Counter(word[0] for word in words), Counter(categories)
    order = dict.fromkeys([*lexicon.grammar.features["category"], *units])
    return {category: (lemmas[category], units[category]) for category in order if units[category]}


def _duplicates(lexicon: Lexicon) -> Iterator[LexiconFault]:
    """The units and endings that repeat another in a different spelling or order of features."""
    keys, units, endings = lexicon.spelling.keys, lexicon.rows(UNITS), lexicon.rows(ENDINGS)
    spelled = zip(keys([u.stem for u in units]), units, strict=True)
    seen: dict[object, Unit] = {}
    for stem, unit in sorted(spelled, key=lambda pair: bool(pair[1].text)):
        if lexicon.spelling.has_optional_marks:
            stem = lexicon.spelling.marked(unit.stem)
        same = unit.kind, unit.lemma, unit.index, stem, unit.selector, Tag.parse(unit.tag)
        if first := seen.get((same, 0)) or seen.get((same, unit.text)):
            yield LexiconFault(DUPLICATE, UNITS, unit, say("It repeats {row}.", row=first.stem))
        seen.setdefault((same, unit.text), unit)
    known: dict[object, str] = {}
    for ending in endings:
        marked = lexicon.spelling.marked(ending.ending)
        alike = ending.selector, marked, Tag.parse(ending.tag), ending.generator
        if alike in known:
            yield LexiconFault(
                DUPLICATE, ENDINGS, ending, say("It repeats {row}.", row=known[alike])
            )
        known.setdefault(alike, f"-{ending.ending}")


def _selectors(lexicon: Lexicon) -> Iterator[LexiconFault]:
    used = Counter(unit.selector for unit in lexicon.rows(UNITS))
    for row in lexicon.rows(SELECTORS):
        if row.selector not in lexicon.series:
            reason = say("Units that use it: {count}.", count=used[row.selector])
            yield LexiconFault(NO_ENDINGS, SELECTORS, row, reason)


def _unreachable(lexicon: Lexicon, progress: Progress) -> Iterator[LexiconFault]:
    units = lexicon.rows(UNITS)
    for done, unit in enumerate(units):
        if not done % 500:
            progress(say("Checking the lexicon"), done, len(units))
        if reason := _obstacle(lexicon.for_text(unit.text) if unit.text else lexicon, unit):
            yield LexiconFault(UNREACHABLE, UNITS, unit, reason)


def _obstacle(lexicon: Lexicon, unit: Unit) -> str:
    """Why no form can reach this unit; empty if one can."""
    if unit.kind != FORM and unit.selector not in lexicon.series:
        return say("Its selector {name} has no endings.", name=unit.selector)
    in_compound = unit.compound == ONLY_IN_COMPOUNDS
    if in_compound and not lexicon.rows(PREVERBS):
        return say("It is only for compounds, and there are no preverbs.")
    found = None
    for part in generate(lexicon, [unit]):
        found = look_up(Search(lexicon), part.form, lexicon.spelling.key(part.form), in_compound)
        if any(each.unit == unit for each in found):
            return ""
    if found is None:
        return say("None of its selector's endings fits its kind and notes.")
    stopping = dict.fromkeys(p.unit.lemma for p in found if p.unit and p.unit.stop)
    return say("A stop code hides all its forms: see {lemmas}.", lemmas=", ".join(stopping))

"""What a lexicon has to offer to someone who types an analysis: lemmas, and features that fit."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from heapq import nsmallest
from itertools import islice
from operator import itemgetter

from workbench.morphology.affixes import beginning_with
from workbench.morphology.generator import generate
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tables.core import ENDINGS, TERMS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis


def repertoire_of(lexicon: Lexicon) -> "Repertoire":
    return lexicon.derived(Repertoire, UNITS, ENDINGS, TERMS)


class Repertoire:
    """Completes lemmas and offers features, for the dialog in which an analysis is typed."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._grammar = lexicon, lexicon.grammar

    @cached_property
    def tags(self) -> frozenset[Tag]:
        """Every tag that some word can have."""
        series = {
            selector: frozenset(tag for each in endings.values() for _, tag in each)
            for selector, endings in self._lexicon.series.items()
        }
        units = self._lexicon.rows(UNITS)
        kinds = {(series.get(u.selector, ()), u.tag) for u in units if u.kind != FORM and u.tag}
        pairs = {(tag, added) for tags, added in kinds for tag in tags}
        overlaid = {
            tag.updated(Tag.parse(added).features, Tag.parse(added).category)
            for tag, added in pairs
        }
        return self._lexicon.tags | overlaid

    @cached_property
    def _by_category(self) -> dict[str, list[Tag]]:
        found: dict[str, list[Tag]] = {}
        for tag in sorted(self.tags):
            found.setdefault(tag.category, []).append(tag)
        return found

    def categories(self) -> list[str]:
        listed = self._grammar.features[CATEGORY]
        return [each for each in {**listed, **self._by_category} if each]

    def fitting(self, category: str, chosen: Mapping[str, str]) -> dict[str, list[str]]:
        """The features to offer, with their values. Those that most of the category's words have
        come first and decide about the others: a verb has a case only in some moods."""
        tags = every = self._by_category.get(category, [])
        if not tags:  # a language that is only being started
            features = self._grammar.features
            return {name: list(values) for name, values in features.items() if name != CATEGORY}
        order = {name: n for n, name in enumerate(self._grammar.features)}
        times = Counter(feature for tag in tags for feature in tag.features)
        offered = {}
        for feature in sorted(times, key=lambda name: (-times[name], order.get(name, 0))):
            if any(tag.get(feature) for tag in tags):
                offered[feature] = self._values(feature, {tag.get(feature) for tag in every})
                wanted = set(chosen.get(feature, "").split(","))
                tags = [tag for tag in tags if tag.values(feature) & wanted] or tags
        return offered

    def _values(self, feature: str, found: set[str]) -> list[str]:
        """Each value in the grammar's order, then the sets of them that one form can serve."""
        single = {value for values in found for value in values.split(",") if value}
        ordered = [value for value in self._grammar.features.get(feature, ()) if value in single]
        return ordered + sorted((single | found) - {*ordered, ""})

    @cached_property
    def _lemmas(self) -> list[tuple[str, str]]:
        lemmas = list(self._lexicon.lemmas)
        return sorted(zip(self._lexicon.spelling.keys(lemmas), lemmas, strict=True))

    def completions(self, typed: str, most: int) -> list[Analysis]:
        """The lemmas that begin so, common ones first, each with what all its forms share."""
        key, listed = self._lexicon.spelling.key(typed), self._lemmas
        if not key:
            return []

        def rank(each: tuple[str, str]) -> tuple[bool, int]:
            return each[0] != key, min(unit.rarity for unit in self._lexicon.lemmas[each[1]])

        places = beginning_with(key, listed, itemgetter(0))
        beginning = nsmallest(most, listed[places.start : places.stop], key=rank)
        return list(islice((each for _, lemma in beginning for each in self.entries(lemma)), most))

    def entries(self, lemma: str) -> list[Analysis]:
        tags: dict[tuple[str, str], set[Tag]] = {}
        for part in generate(self._lexicon, self._lexicon.lemmas.get(lemma, ())):
            if part.analysis.lemma == lemma:
                _, index, tag = part.analysis
                tags.setdefault((index, tag.category), set()).add(tag)
        return [
            Analysis(lemma, index, Tag.of(category, _common(tags[index, category])))
            for index, category in sorted(tags)
        ]


def _common(tags: set[Tag]) -> dict[str, str]:
    first = next(iter(tags)).features
    return {name: value for name, value in first.items() if all(t.get(name) == value for t in tags)}

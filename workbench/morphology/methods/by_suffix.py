"""Words that the lexicon does not list but can make: a listed stem and a productive suffix."""

from collections.abc import Iterator
from itertools import chain, islice
from os.path import commonprefix

from workbench.messages import say
from workbench.morphology.generator import inflected, is_singular
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.tables.core import SUFFIXES
from workbench.morphology.tables.lexicon import GENERATED, Lexicon, Series
from workbench.morphology.tables.rows import GENERATOR, STEM, Ending, Suffix, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Candidate

_SHORTEST_BASE = 2
_USUAL_RESPELLING, _USUAL_HABIT, _MOST_HABITUAL = 4, 2, 16
_BySelector = dict[str, list[tuple[str, str, Suffix]]]
"""Suffixes, each after its key and that of the letters which it drops."""


def as_derivative(search: Search, form: str, key: str) -> list[Candidate]:
    """As it is written, or else in the likeliest other spelling that makes a word."""
    if found := as_written(search, form, key):
        return found
    habitual = search.lexicon.habit_rules.respellings(key, _USUAL_HABIT)
    for other in islice(habitual, _MOST_HABITUAL):
        respelled = not other.key.startswith(key[:-1])
        if found := list(_derivatives(search, form, other.key, respelled)):
            return [c._replace(rarity=c.rarity + other.rarity, spelling=other.name) for c in found]
    variants = search.lexicon.spelling.variants(key, True, _USUAL_RESPELLING)
    for spelled, rule in sorted(variants, key=lambda variant: variant[1].rarity):
        if found := list(_derivatives(search, form, spelled, respelled=True)):
            return [c._replace(rarity=c.rarity + rule.rarity, spelling=rule.name) for c in found]
    return []


def as_written(search: Search, form: str, key: str) -> list[Candidate]:
    return list(_derivatives(search, form, key, respelled=False))


def _derivatives(search: Search, form: str, key: str, respelled: bool) -> Iterator[Candidate]:
    lexicon = search.lexicon
    search.keys.append(key)
    suffixes = lexicon.derived(_SuffixIndex, SUFFIXES)
    for cut in range(len(key), _SHORTEST_BASE - 1, -1):
        series = lexicon.tails.get(key[cut:])
        if series is None:
            return
        stem = key[:cut]
        by_selector = suffixes.ending(stem[-2:])
        if not by_selector:
            continue
        for selector in by_selector if cut == len(key) else filter(by_selector.get, series):
            for suffix, dropped, row in by_selector[selector]:
                if not stem.endswith(suffix) or cut - len(suffix) < _SHORTEST_BASE:
                    continue
                base = stem[: cut - len(suffix)]
                listed = lexicon.stems.get(base + dropped) if row.base else None
                if not (listed or (not row.base and form[0].isupper() and not respelled)):
                    continue
                if endings := _endings(lexicon, row, series, uncut=cut == len(key)):
                    for unit in (
                        _from_listed(lexicon, row, listed) if listed else [_unit(row, base)]
                    ):
                        yield from _candidates(search, form, row, unit, endings)


def _endings(
    lexicon: Lexicon, row: Suffix, series: Series, uncut: bool
) -> list[tuple[Ending, Tag]]:
    if not row.generator:
        return series.get(row.selector, [])
    generated = lexicon.tails[GENERATED].get(row.selector, ()) if uncut else ()
    return [each for each in generated if each[0].generator <= row.generator]


def _from_listed(lexicon: Lexicon, row: Suffix, listed: list[Unit]) -> list[Unit]:
    """Names are made from names, and common words from common words."""
    units = []
    for unit in listed:
        if unit.kind != STEM or unit.compound or unit.selector not in row.base.split():
            continue
        kept = len(unit.stem) - len(row.dropped)
        if not row.lemma:
            tag = Tag.parse(unit.tag).updated(Tag.parse(row.tag).features, "").text
            stem = unit.stem[:kept] + row.suffix
            units.append(unit._replace(stem=stem, selector=row.selector, tag=tag, generator=0))
        elif unit.index.isalpha() == row.index.isalpha():
            usual = _usual_stem(lexicon, unit)
            made = _unit(row, usual[: len(usual) - len(row.dropped)])
            if not _is_listed(lexicon, made):
                units.append(made._replace(stem=unit.stem[:kept] + row.suffix))
    return units


def _usual_stem(lexicon: Lexicon, unit: Unit) -> str:
    """Of the spellings of this stem, the one nearest to the lemma's."""
    others = [u for u in lexicon.units_of(unit.lemma, unit.index) if u.kind == STEM]
    stems = [u.stem for u in (unit, *others) if u.selector == unit.selector]
    return max(stems, key=lambda stem: len(commonprefix([stem, unit.lemma])))


def _is_listed(lexicon: Lexicon, made: Unit) -> bool:
    return any(unit.selector == made.selector for unit in lexicon.lemmas.get(made.lemma, ()))


def _unit(row: Suffix, base: str) -> Unit:
    kind = GENERATOR if row.generator else STEM
    shape = row.selector, row.tag, row.generator, row.plural_only
    return Unit(kind, base + row.lemma, row.index, base + row.suffix, *shape)


def _candidates(
    search: Search, form: str, row: Suffix, unit: Unit, endings: list[tuple[Ending, Tag]]
) -> list[Candidate]:
    parts = inflected(unit, form, endings)
    parts = [part for part in parts if not (unit.plural_only and is_singular(part.analysis.tag))]
    if parts and search.steps is not None:
        search.steps.append(SearchStep(say("Productive suffix: {name}", name=row.name)))
        search.steps.append(SearchStep(say("Found"), unit, tuple(p.analysis for p in parts)))
    rarity = row.rarity + unit.rarity
    return [Candidate((p,), "suffix", rarity + p.ending.rarity) for p in parts if p.ending]


class _SuffixIndex:
    def __init__(self, lexicon: Lexicon) -> None:
        rows = lexicon.rows(SUFFIXES)
        turns = {selector: n for n, selector in enumerate(dict.fromkeys(r.selector for r in rows))}
        self._by_tail: dict[str, list[tuple[int, int, str, str, Suffix]]] = {}
        for number, row in enumerate(rows):
            key, dropped = map(lexicon.spelling.key, (row.suffix, row.dropped))
            self._by_tail.setdefault(key[-2:], []).append(
                (turns[row.selector], number, key, dropped, row)
            )
        self._fitting: dict[str, _BySelector] = {}

    def ending(self, letters: str) -> _BySelector:
        """The suffixes that a stem which ends in these two letters may have."""
        fitting = self._fitting.get(letters)
        if fitting is None:
            fitting, tails = {}, (letters, letters[1:], "")
            for *_, key, dropped, row in sorted(
                chain(*(self._by_tail.get(tail, ()) for tail in tails))
            ):
                fitting.setdefault(row.selector, []).append((key, dropped, row))
            self._fitting[letters] = fitting
        return fitting

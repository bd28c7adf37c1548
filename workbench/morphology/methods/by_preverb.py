"""Compounds that the lexicon does not list: a preverb and a simple word, perhaps weakened."""

import re
from collections.abc import Iterable
from itertools import chain
from typing import Generic, NamedTuple, TypeVar

from workbench.messages import say
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import HEADWORDS, PREVERBS, WEAKENINGS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import ONLY_IN_COMPOUNDS, Preverb, Unit, Weakening
from workbench.morphology.values import Analysis, Part

Item = TypeVar("Item")
COMPOUND_RARITY = 6
"""What being unlisted adds to a compound's rarity."""
_SHORTEST_SIMPLE = 2
_COMMON = 2


class _CompiledWeakening(NamedTuple):
    weak: str
    plain: str
    row: Weakening
    host: Pattern


class _ByFirstLetters(Generic[Item]):
    """Finds, in their order, the few items with which a word may begin."""

    def __init__(self, items: Iterable[tuple[str, Item]]) -> None:
        self._items: dict[str, list[tuple[int, Item]]] = {}
        for number, (letters, item) in enumerate(items):
            self._items.setdefault(letters[:2], []).append((number, item))
        self._fitting: dict[str, list[Item]] = {}

    def fitting(self, word: str) -> list[Item]:
        start = word[:2]
        found = self._fitting.get(start)
        if found is None:
            numbered = sorted(chain(*(self._items.get(s, ()) for s in {start, start[:1], ""})))
            found = self._fitting[start] = [item for _, item in numbered]
        return found


class Preverbs:
    def __init__(self, lexicon: Lexicon) -> None:
        key = lexicon.spelling.key
        by_length = sorted(lexicon.rows(PREVERBS), key=lambda row: len(row.written))
        self._preverbs = _ByFirstLetters(
            (written, (written, row, re.compile(row.before), Pattern.parse(row.host)))
            for row in by_length
            if (written := key(row.written))
        )
        weakenings = [
            _CompiledWeakening(key(row.compound), key(row.simple), row, Pattern.parse(row.host))
            for row in lexicon.rows(WEAKENINGS)
        ]
        self._tags_weaken = any(
            condition.feature not in ("lemma", "index")
            for weakening in weakenings
            for condition in weakening.host.conditions()
        )
        self._by_weak = _ByFirstLetters((each.weak, each) for each in weakenings)
        self._by_plain = _ByFirstLetters((each.row.simple, each) for each in weakenings)

    def find(self, search: Search, form: str, key: str, rival: int) -> list[Part]:
        """`rival` is the rarity of the likeliest listed word that explains the form."""
        found: list[Part] = []
        for written, preverb, before, host in self._preverbs.fitting(key):
            if not key.startswith(written):
                continue
            rest = key[len(written) :]
            if len(rest) < _SHORTEST_SIMPLE or not before.match(rest):
                continue
            if search.steps is not None:
                message = say("Preverb {preverb} + {rest}", preverb=written, rest=rest)
                search.steps.append(SearchStep(message))
            unlikely = None  # a unit's other analyses will fare no better
            for part in self._simple_words(search, form, rest):
                simple = part.unit, part.analysis.lemma
                if simple != unlikely and host.matches(part.analysis):
                    compound = self._compound(search.lexicon, preverb, part, rival)
                    found += compound
                    if not (compound or self._tags_weaken):
                        unlikely = simple
        return found

    def _simple_words(self, search: Search, form: str, rest: str) -> list[Part]:
        found = look_up(search, form, rest, in_compound=True)
        for weak, plain, _, host in self._by_weak.fitting(rest):
            if rest.startswith(weak):
                parts = look_up(search, form, plain + rest[len(weak) :], in_compound=True)
                found += [part for part in parts if host.matches(part.analysis)]
        return found

    def _compound(self, lexicon: Lexicon, preverb: Preverb, part: Part, rival: int) -> list[Part]:
        """The simple word's part under the compound's lemma; nothing if that is unlikely."""
        simple, index, tag = part.analysis
        prefix = preverb.lemma or preverb.written
        lemma = prefix + simple
        for _, _, row, host in self._by_plain.fitting(simple):
            if simple.startswith(row.simple) and host.matches(part.analysis):
                weakened = prefix + row.compound + simple[len(row.simple) :]
                # Some compounds keep their vowel: there is no perigo beside perago.
                if _is_attested(lexicon, weakened) or not _is_attested(lexicon, lemma):
                    lemma, index = weakened, ""
                break
        if listed := _listed(lexicon, lemma, part):
            if rival < COMPOUND_RARITY or (part.unit and part.unit.compound == ONLY_IN_COMPOUNDS):
                return []
            index = listed.index  # a listed compound, put together afresh: conclaudo
        elif rival < COMPOUND_RARITY and _is_invented(lexicon, lemma, rival):
            return []
        return [part._replace(analysis=Analysis(lemma, index, tag), preverb=preverb.written)]


def _is_invented(lexicon: Lexicon, lemma: str, rival: int) -> bool:
    """Diuisa is no form of di-uideo. Only a list of headwords can tell that there is none."""
    known = lemma in lexicon.lemmas if rival <= _COMMON else _is_attested(lexicon, lemma)
    return bool(lexicon.rows(HEADWORDS)) and not known


def _is_attested(lexicon: Lexicon, lemma: str) -> bool:
    return lemma in lexicon.lemmas or lemma in lexicon.derived(_headwords, HEADWORDS)


def _headwords(lexicon: Lexicon) -> set[str]:
    return set(chain.from_iterable(lexicon.rows(HEADWORDS)))


def _listed(lexicon: Lexicon, lemma: str, part: Part) -> Unit | None:
    """The lexicon's own unit for the compound, with this very series of endings.

    A fictitious simple verb yields to any unit: circumdat is from dare, not from -dere.
    """
    assert part.unit is not None
    fictitious = part.unit.compound == ONLY_IN_COMPOUNDS
    units = lexicon.lemmas.get(lemma, ())
    for unit in units:
        if fictitious or unit.selector == part.unit.selector:
            return unit
    return None

"""Compounds that the lexicon does not list: a preverb and a simple word, perhaps weakened."""

import re
from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import PREVERBS, WEAKENINGS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import ONLY_IN_COMPOUNDS, Preverb, Weakening
from workbench.morphology.values import Analysis, Part

_SHORTEST_SIMPLE = 2


class _CompiledWeakening(NamedTuple):
    weak: str
    plain: str
    row: Weakening
    host: Pattern


class Preverbs:
    def __init__(self, lexicon: Lexicon) -> None:
        key = lexicon.spelling.key
        self._by_start: dict[str, list[tuple[str, Preverb, re.Pattern[str], Pattern]]] = {}
        for preverb in sorted(lexicon.rows(PREVERBS), key=lambda row: len(row.written)):
            written = key(preverb.written)
            self._by_start.setdefault(written[:1], []).append(
                (written, preverb, re.compile(preverb.before), Pattern.parse(preverb.host))
            )
        self._starts = {
            start: tuple(written for written, *_ in rows) for start, rows in self._by_start.items()
        }
        self._weakenings = [
            _CompiledWeakening(key(row.compound), key(row.simple), row, Pattern.parse(row.host))
            for row in lexicon.rows(WEAKENINGS)
        ]
        self._weak = tuple(weakening.weak for weakening in self._weakenings)
        self._plain = tuple(weakening.row.simple for weakening in self._weakenings)

    def find(self, search: Search, form: str, key: str) -> list[Part]:
        found: list[Part] = []
        if not key.startswith(self._starts.get(key[:1], ())):
            return found
        for written, preverb, before, host in self._by_start[key[:1]]:
            if not key.startswith(written):
                continue
            rest = key[len(written) :]
            if len(rest) < _SHORTEST_SIMPLE or not before.match(rest):
                continue
            if search.steps is not None:
                message = say("Preverb {preverb} + {rest}", preverb=written, rest=rest)
                search.steps.append(SearchStep(message))
            for part in self._simple_words(search, form, rest):
                if host.matches(part.analysis):
                    found += self._compound(search.lexicon, preverb, part)
        return found

    def _simple_words(self, search: Search, form: str, rest: str) -> list[Part]:
        found = look_up(search, form, rest, in_compound=True)
        if rest.startswith(self._weak):
            for weak, plain, _, host in self._weakenings:
                if rest.startswith(weak):
                    parts = look_up(search, form, plain + rest[len(weak) :], in_compound=True)
                    found += [part for part in parts if host.matches(part.analysis)]
        return found

    def _compound(self, lexicon: Lexicon, preverb: Preverb, part: Part) -> list[Part]:
        """The simple word's part under the compound's lemma; nothing if the lexicon lists that."""
        simple, index, tag = part.analysis
        for _, _, row, host in self._weakenings if simple.startswith(self._plain) else ():
            if simple.startswith(row.simple) and host.matches(part.analysis):
                simple, index = row.compound + simple[len(row.simple) :], ""
                break
        lemma = (preverb.lemma or preverb.written) + simple
        if _listed(lexicon, lemma, part):
            return []
        return [part._replace(analysis=Analysis(lemma, index, tag), preverb=preverb.written)]


def _listed(lexicon: Lexicon, lemma: str, part: Part) -> bool:
    """Whether the lexicon has the compound itself, with this very stem.

    A fictitious simple verb yields to any stem: circumdat is from dare, not from -dere.
    """
    assert part.unit is not None
    selectors = [unit.selector for unit in lexicon.lemmas.get(lemma, ())]
    fictitious = part.unit.compound == ONLY_IN_COMPOUNDS
    return bool(selectors) if fictitious else part.unit.selector in selectors

"""Compounds that the lexicon does not list: a preverb and a simple word, perhaps weakened."""

import re
from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import HEADWORDS, PREVERBS, WEAKENINGS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import ONLY_IN_COMPOUNDS, Preverb, Unit, Weakening
from workbench.morphology.values import Analysis, Part

COMPOUND_RARITY = 6
"""What being unlisted adds to a compound's rarity."""
_SHORTEST_SIMPLE = 2
_COMMON = 2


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

    def find(self, search: Search, form: str, key: str, rival: int) -> list[Part]:
        """`rival` is the rarity of the likeliest listed word that explains the form."""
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
                    found += self._compound(search.lexicon, preverb, part, rival)
        return found

    def _simple_words(self, search: Search, form: str, rest: str) -> list[Part]:
        found = look_up(search, form, rest, in_compound=True)
        if rest.startswith(self._weak):
            for weak, plain, _, host in self._weakenings:
                if rest.startswith(weak):
                    parts = look_up(search, form, plain + rest[len(weak) :], in_compound=True)
                    found += [part for part in parts if host.matches(part.analysis)]
        return found

    def _compound(self, lexicon: Lexicon, preverb: Preverb, part: Part, rival: int) -> list[Part]:
        """The simple word's part under the compound's lemma; nothing if that is unlikely."""
        simple, index, tag = part.analysis
        prefix = preverb.lemma or preverb.written
        lemma = prefix + simple
        for _, _, row, host in self._weakenings if simple.startswith(self._plain) else ():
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
    return {row.word for row in lexicon.rows(HEADWORDS)}


def _listed(lexicon: Lexicon, lemma: str, part: Part) -> Unit | None:
    """The lexicon's own unit for the compound, with this very series of endings.

    A fictitious simple verb yields to any unit: circumdat is from dare, not from -dere.
    """
    assert part.unit is not None
    fictitious = part.unit.compound == ONLY_IN_COMPOUNDS
    units = lexicon.lemmas.get(lemma, ())
    return next((u for u in units if fictitious or u.selector == part.unit.selector), None)

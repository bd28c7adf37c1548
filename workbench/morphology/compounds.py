"""Compounds that the lexicon does not list: a preverb and a simple word, perhaps weakened."""

import re
from collections.abc import Iterator

from workbench.messages import say
from workbench.morphology.core_tables import PREVERBS, WEAKENINGS
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.patterns import Pattern
from workbench.morphology.rows import Preverb
from workbench.morphology.search import Search, Step
from workbench.morphology.stems import look_up
from workbench.morphology.values import Part

_SHORTEST_SIMPLE = 2


class Preverbs:
    def __init__(self, lexicon: Lexicon) -> None:
        self._key = lexicon.spelling.key
        self._by_key: dict[str, list[tuple[Preverb, re.Pattern[str], Pattern]]] = {}
        for preverb in lexicon.rows(PREVERBS):
            self._by_key.setdefault(self._key(preverb.written), []).append(
                (preverb, re.compile(preverb.before), Pattern.parse(preverb.host))
            )
        self._lengths = sorted({len(key) for key in self._by_key})
        self._weakenings = [
            (self._key(row.compound), self._key(row.simple), row)
            for row in lexicon.rows(WEAKENINGS)
        ]

    def find(self, search: Search, form: str, key: str) -> Iterator[Part]:
        for length in self._lengths:
            rest = key[length:]
            for preverb, before, host in self._by_key.get(key[:length], ()):
                if len(rest) >= _SHORTEST_SIMPLE and before.match(rest):
                    if search.steps is not None:
                        message = say("Preverb {preverb} + {rest}", preverb=key[:length], rest=rest)
                        search.steps.append(Step(message))
                    for part, lemma in self._simple_words(search, form, rest):
                        index = part.analysis.index if lemma == part.analysis.lemma else ""
                        lemma = (preverb.lemma or preverb.written) + lemma
                        if host.matches(part.analysis) and not _listed(search.lexicon, lemma, part):
                            analysis = part.analysis._replace(lemma=lemma, index=index)
                            yield part._replace(analysis=analysis, preverb=preverb.written)

    def _simple_words(self, search: Search, form: str, rest: str) -> Iterator[tuple[Part, str]]:
        """Each analysis of the rest, with its lemma as a compound spells it."""
        keys = [rest]
        keys += [
            plain + rest[len(weak) :]
            for weak, plain, _ in self._weakenings
            if rest.startswith(weak)
        ]
        for key in keys:
            for part in look_up(search, form, key, in_compound=True):
                yield part, self._weakened(part.analysis.lemma)

    def _weakened(self, lemma: str) -> str:
        for _, _, row in self._weakenings:
            if lemma.startswith(row.simple):
                return row.compound + lemma[len(row.simple) :]
        return lemma


def _listed(lexicon: Lexicon, lemma: str, part: Part) -> bool:
    """Whether the lexicon has the compound itself, with this very stem."""
    assert part.unit is not None
    selector = part.unit.selector
    return any(unit.selector == selector for unit in lexicon.lemmas.get(lemma, ()))

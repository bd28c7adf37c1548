"""An analysis in few words, as it is set beside or under its form."""

import re
from collections.abc import Callable
from typing import NamedTuple

from workbench.context.hosts import host_finder
from workbench.languages.base import Language
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis

_SHORT = 22
"""In letters: asides and further synonyms are left out beyond it."""
_ASIDE = re.compile(r"\s+\([^()]*\)?")


_BEFORE_SYNONYM = re.compile(r"(?=, )|(?<=\w\w)(?=/)")


class Gloss(NamedTuple):
    lemma: str = ""
    kind: str = ""
    """Category and class, such as `noun 3`. Empty if they are all that `inflection` can say."""
    inflection: str = ""
    meaning: str = ""


class Glosser:
    """Made anew when its lexicon changes."""

    def __init__(self, lexicon: Lexicon, translate: Callable[[str], str] = str) -> None:
        self._lexicon, self._translate = lexicon, translate
        self.host = host_finder(lexicon)
        self._known: dict[tuple[Analysis, ...], Gloss] = {}

    def gloss(self, analyses: tuple[Analysis, ...]) -> Gloss:
        """Of a word's parts. A clitic adds its lemma, and its inflection if it has one."""
        if analyses not in self._known:
            grammar, host = self._lexicon.grammar, self.host(analyses)
            said = [grammar.kind_and_inflection(a.tag, True, self._translate) for a in analyses]
            kind, inflected = said[host]
            inflections = [tail or (kind if n == host else "") for n, (_, tail) in enumerate(said)]
            self._known[analyses] = Gloss(
                " + ".join(analysis.headword for analysis in analyses),
                kind if inflected else "",
                " · ".join(filter(None, inflections)),
                first_meaning(self._lexicon.gloss(analyses[host])),
            )
        return self._known[analyses]


def first_meaning(gloss: str) -> str:
    """The first sense of a dictionary's gloss, with as many of its synonyms as are soon read."""
    sense = gloss.partition(";")[0].strip()
    if len(sense) > _SHORT:
        sense = _ASIDE.sub("", sense).strip() or sense
    meaning, *synonyms = _BEFORE_SYNONYM.split(sense)
    for synonym in synonyms:
        if len(longer := meaning + synonym) > _SHORT:
            break
        meaning = longer
    return meaning


def shown_code(language: Language, analysis: Analysis) -> str:
    """The one of the language's codes that is shown beside an analysis."""
    return next(reversed(language.codes(analysis).values()), "")

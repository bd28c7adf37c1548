"""Adding to an imported analysis what its format has no column for, such as a noun's gender."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from workbench.formats.base import Source
from workbench.languages.ud import UdMapping, UdToken
from workbench.morphology.analyser import Analyser
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate

_UNWRITTEN = ("gender", "class")
_CONVENTIONAL = ("class", "kind")
_AGREED_CATEGORIES = ("noun", "verb", "foreign")
"""Among the others, each project draws its own lines: omnis is a pronoun or an adjective."""


class Completion:
    """Fills in from the lexicon what a file's analyses lack.

    Without it, the file's analysis and the lexicon's would stand side by side as two.
    """

    def __init__(self, source: Source) -> None:
        self._analyser = Analyser(source.lexicon, source.language.methods)
        self._spell_lemma = source.language.spell_lemma
        self.analysis = lru_cache(maxsize=None)(self._completed)
        self.in_our_terms = lru_cache(maxsize=None)(self._in_our_terms)

    def of_token(self, mapping: UdMapping, token: UdToken, analysis: Analysis) -> Analysis:
        if mapping.has_other_conventions(token):
            return self.in_our_terms(token.form, analysis)
        return self.analysis(token.form, analysis) if mapping.lacks_class(analysis) else analysis

    def with_lemma(self, form: str, lemma: str) -> list[Candidate]:
        """The form's candidates under a lemma, for a file that gives no more than that."""
        lemma = self._spell_lemma(lemma).lower()
        return [
            candidate
            for candidate in self._analyser.analyse(form)
            if candidate.parts[0].analysis.lemma.lower() == lemma
        ]

    def _known(self, form: str, lemma: str) -> list[Analysis]:
        return [
            found
            for candidate in self._analyser.analyse(form)
            if not candidate.guess and (found := candidate.parts[0].analysis).lemma == lemma
        ]

    def _completed(self, form: str, analysis: Analysis) -> Analysis:
        """An analysis with its gaps filled.

        Only what all the lexicon's agreeing analyses have in common is added.
        """
        tag = analysis.tag
        if not tag.get("case") and tag.get("class"):
            return analysis
        agreeing = [
            found.tag
            for found in self._known(form, analysis.lemma)
            if found.index == analysis.index
            and found.tag.category == tag.category
            and tag.features.items() <= found.tag.features.items()
        ]
        shared = _shared(agreeing)
        added = {name: shared.get(name, "") for name in _UNWRITTEN if not tag.get(name)}
        return analysis._replace(tag=tag.updated(added))

    def _in_our_terms(self, form: str, theirs: Analysis) -> Analysis:
        """Another project's analysis as the lexicon's that says the same, with index and class.

        If several could be meant, it gets what they have in common. What the file says of the
        lemma and the inflection is never overruled.
        """
        tag = theirs.tag
        known = [
            ours
            for ours in self._known(form, theirs.lemma)
            if ours.tag.category == tag.category
            or {ours.tag.category, tag.category}.isdisjoint(_AGREED_CATEGORIES)
        ]
        known = [ours for ours in known if ours.index == theirs.index] if theirs.index else known
        known = _preferring(known, lambda ours: ours.tag.category == tag.category)
        agreeing = [ours for ours in known if _agree(ours.tag, tag)]
        agreeing = _preferring(agreeing, lambda ours: ours.tag.get("kind") == tag.get("kind"))
        agreeing = _preferring(agreeing, lambda ours: ours.tag.get("gender") == tag.get("gender"))
        if len(set(agreeing)) == 1:
            return agreeing[0]
        alike = [ours for ours in agreeing or known if ours.tag.category == tag.category]
        shared = _shared([ours.tag for ours in alike])
        added = shared if agreeing else {"class": shared.get("class") or tag.get("class")}
        indices = {ours.index for ours in alike}
        index = indices.pop() if len(indices) == 1 else theirs.index
        return Analysis(theirs.lemma, index, tag.updated(added))


def _preferring(analyses: list[Analysis], wanted: Callable[[Analysis], bool]) -> list[Analysis]:
    return list(filter(wanted, analyses)) or analyses


def _agree(ours: Tag, theirs: Tag) -> bool:
    return all(
        ours.get(name) in ("", "indecl") or ours.values(name) & theirs.values(name)
        for name in theirs.features
        if name not in _CONVENTIONAL
    )


def _shared(tags: Sequence[Tag]) -> dict[str, str]:
    features = tags[0].features.items() if tags else ()
    return {name: value for name, value in features if all(t.get(name) == value for t in tags)}

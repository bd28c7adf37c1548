"""Which Latin words make a compound tense together, and how likely a join is."""

from collections.abc import Sequence
from functools import cache
from math import exp, log

from workbench.context.joins import TenseEvidence
from workbench.context.locutions import LocutionMatch, agree
from workbench.languages.latin.tenses import (
    auxiliary_of,
    compound_tense,
    halves_agree,
    is_auxiliary,
)
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, make

_FINITE = ("ind", "subj", "imp")
_UNSAID = {
    ("nom", "sg"): "est erat sit esset esse sum es",
    ("nom", "pl"): "sunt erant sint essent esse sumus estis",
    ("acc", "sg"): "esse fuisse",
    ("acc", "pl"): "esse fuisse",
}
WEIGHTS = {
    "pair": -0.19,
    "participle": 0.29,
    "auxiliary": 0.6,
    "distance": -0.79,
    "auxiliary first": -0.42,
    "finite future": -1.35,
    "verbs between": -1.45,
    "participles between": -0.89,
    "unsaid": -0.86,
    "unsaid participle": 0.28,
    "unsaid future": 0.88,
    "unsaid beside sum": 0.3,
}
"""A logistic regression, fitted by `python -m tests.benchmarks.joins fit` on the passages of
LASLA's corpus (Université de Liège, CC BY-NC-SA 4.0) that the ranker's training held out."""
_LOCUTION, _READ_OTHERWISE = 0.99, 0.3
"""Set, not fitted: the corpus gives each word of a locution its own analysis, and no join."""
_CERTAIN = 0.999


class LatinTenses:
    def is_participle(self, analysis: Analysis) -> bool:
        return _is_participle(analysis.tag)

    def is_auxiliary(self, analysis: Analysis) -> bool:
        return is_auxiliary(analysis)

    def whole(self, participle: Analysis, auxiliary: Analysis) -> Analysis | None:
        tag = _whole(participle.tag, auxiliary.tag)
        return Analysis(participle.lemma, participle.index, tag) if tag else None

    def unsaid(self, participle: Analysis) -> Sequence[tuple[str, Analysis]]:
        lemma, index, own = participle
        return [(form, make(Analysis, (lemma, index, tag))) for form, tag in _unsaid(own)]

    def lacks_auxiliary(self, participle: Analysis, clause: Sequence[Analysis]) -> bool:
        """A future participle in the accusative is mostly an infinitive, and a perfect one
        is the verb of a clause that has no other."""
        tense, case = participle.tag.get("tense"), participle.tag.get("case")
        if tense == "fut":
            return case == "acc"
        return not any(each.tag.get("mood") in _FINITE for each in clause)

    def tense_confidence(self, evidence: TenseEvidence) -> float:
        odds = sum(WEIGHTS[name] * value for name, value in features(evidence).items())
        return 1 / (1 + exp(-max(odds, -50)))

    def locution_confidence(self, match: LocutionMatch, following: Analysis | None) -> float:
        category, last = match.analysis.tag.category, match.alternatives[-1].analysis
        if category == "conjunction":  # not in "ante portam quam uides"
            tags = [each.analysis.tag for each in match.alternatives]
            declined = any(tag.get("case") or tag.get("governs") for tag in tags)
            share = min(each.confidence for each in match.alternatives)
            return share * (_READ_OTHERWISE if declined else _LOCUTION)
        if category == "adverb" and len(match.places) == 2 and following:
            # Not in "qua re cognita" or "in primis castris".
            categories = {last.tag.category, following.tag.category}
            qualifies = "noun" in categories and categories - {"noun", "pronoun"}
            if qualifies and last.tag.get("case") and agree(last, following):
                return _READ_OTHERWISE
        return _LOCUTION


def features(evidence: TenseEvidence) -> dict[str, float]:
    own, others = evidence.participle.tag.get, [each.tag.get for each in evidence.others]
    future, participle = own("tense") == "fut", _logit(evidence.participle_confidence)
    if evidence.auxiliary_confidence is None:
        return {
            "unsaid": 1,
            "unsaid participle": participle,
            "unsaid future": future,
            "unsaid beside sum": any(each.lemma == "SVM" for each in evidence.others),
        }
    return {
        "pair": 1,
        "participle": participle,
        "auxiliary": _logit(evidence.auxiliary_confidence),
        "distance": log(max(abs(evidence.offset), 1)),
        "auxiliary first": evidence.offset < 0,
        "finite future": future and evidence.whole.tag.get("mood") != "inf",
        "verbs between": any(get("mood") in (*_FINITE, "inf") for get in others),
        "participles between": any(
            (get("mood"), get("case")) == ("part", own("case")) for get in others
        ),
    }


def _logit(share: float) -> float:
    share = min(max(share, 1 - _CERTAIN), _CERTAIN)
    return log(share / (1 - share))


@cache
def _is_participle(tag: Tag) -> bool:
    return tag.get("mood") == "part" and tag.get("tense") in ("perf", "fut")


@cache
def _whole(participle: Tag, auxiliary: Tag) -> Tag | None:
    halves = Analysis("", "", participle), Analysis("", "", auxiliary)
    whole = compound_tense(*halves) if halves_agree(*halves) else None
    return whole.tag if whole else None


@cache
def _unsaid(participle: Tag) -> Sequence[tuple[str, Tag]]:
    forms = _UNSAID.get((participle.get("case"), participle.get("number")), "")
    return tuple(
        (form, whole)
        for form in forms.split()
        if (auxiliary := auxiliary_of(form)) and (whole := _whole(participle, auxiliary.tag))
    )

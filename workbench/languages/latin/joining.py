"""Which Latin participles and auxiliaries make a compound tense together."""

from collections.abc import Sequence

from workbench.languages.latin.tenses import auxiliary_of, compound_tense, is_auxiliary
from workbench.morphology.values import Analysis

_FINITE = ("ind", "subj", "imp")
_UNSAID = {
    ("nom", "sg"): "est erat sit esset esse sum es",
    ("nom", "pl"): "sunt erant sint essent esse sumus estis",
    ("acc", "sg"): "esse fuisse",
    ("acc", "pl"): "esse fuisse",
}


class LatinTenses:
    def is_participle(self, analysis: Analysis) -> bool:
        get = analysis.tag.get
        return get("mood") == "part" and get("tense") in ("perf", "fut")

    def is_auxiliary(self, analysis: Analysis) -> bool:
        return is_auxiliary(analysis)

    def whole(self, participle: Analysis, auxiliary: Analysis) -> Analysis | None:
        own, helper = participle.tag.get, auxiliary.tag.get
        if helper("mood") == "inf":
            agree = own("case") in ("nom", "acc")
        else:
            agree = own("case") == "nom" and own("number") == helper("number")
        return compound_tense(participle, auxiliary) if agree else None

    def unsaid(self, participle: Analysis) -> Sequence[tuple[str, Analysis]]:
        forms = _UNSAID.get((participle.tag.get("case"), participle.tag.get("number")), "")
        return [
            (form, whole)
            for form in forms.split()
            if (auxiliary := auxiliary_of(form)) and (whole := self.whole(participle, auxiliary))
        ]

    def lacks_auxiliary(self, participle: Analysis, clause: Sequence[Analysis]) -> bool:
        """A future participle in the accusative is mostly an infinitive, and a perfect one
        is the verb of a clause that has no other."""
        tense, case = participle.tag.get("tense"), participle.tag.get("case")
        if tense == "fut":
            return case == "acc"
        return not any(each.tag.get("mood") in _FINITE for each in clause)

"""Compound tenses: from the analyses of participle and auxiliary to that of the pair, and back."""

from bisect import bisect
from collections.abc import Sequence
from operator import itemgetter

from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

AUXILIARY = ("SVM", "2")

_RIVALS = 4
"""The auxiliaries on each side that a participle tries, so that a long sentence stays fast."""

_CONJUGATED = ("ind", "subj", "imp", "inf")
_COMPOUND_TENSES = {
    "pres": "perf",
    "impf": "plup",
    "fut": "futperf",
    "perf": "perf-fui",
    "plup": "plup-fueram",
    "futperf": "futperf-fuero",
}
_AUXILIARY_TENSES = {compound: simple for simple, compound in _COMPOUND_TENSES.items()}
_FINITE_FORMS = (
    ("ind", "pres", "sum es est sumus estis sunt"),
    ("ind", "impf", "eram eras erat eramus eratis erant"),
    ("ind", "fut", "ero eris erit erimus eritis erunt"),
    ("ind", "perf", "fui fuisti fuit fuimus fuistis fuerunt"),
    ("ind", "plup", "fueram fueras fuerat fueramus fueratis fuerant"),
    ("subj", "pres", "sim sis sit simus sitis sint"),
    ("subj", "impf", "essem esses esset essemus essetis essent"),
    ("subj", "impf", "forem fores foret foremus foretis forent"),
    ("subj", "perf", "fuerim fueris fuerit fuerimus fueritis fuerint"),
    ("subj", "plup", "fuissem fuisses fuisset fuissemus fuissetis fuissent"),
    ("ind", "futperf", "fuero"),
)
_SUM = Tag.parse("verb class=6 voice=act")
_FORMS = {
    "esse": _SUM.updated({"mood": "inf", "tense": "pres"}),
    "fuisse": _SUM.updated({"mood": "inf", "tense": "perf"}),
    "fore": _SUM.updated({"mood": "inf", "tense": "fut"}),
} | {
    form: _SUM.updated(
        {"mood": mood, "tense": tense, "person": "123"[n % 3], "number": ("sg", "pl")[n // 3]}
    )
    for mood, tense, forms in _FINITE_FORMS
    for n, form in enumerate(forms.split())
}


def auxiliary_of(form: str) -> Analysis | None:
    """The analysis of an auxiliary that is named by its form, as an unsaid one is."""
    tag = _FORMS.get(form.lower())
    return Analysis(*AUXILIARY, tag) if tag else None


def is_auxiliary(analysis: Analysis) -> bool:
    return analysis[:2] == AUXILIARY


def is_compound(analysis: Analysis) -> bool:
    """Whether it could be that of a participle and an auxiliary together."""
    tag = analysis.tag
    tensed = tag.get("tense") in _AUXILIARY_TENSES or tag.get("tense") == "fut"
    return tensed and tag.get("mood") in _CONJUGATED


def is_periphrastic(analysis: Analysis) -> bool:
    """Whether no single word could have it."""
    perfect = is_compound(analysis) and analysis.tag.get("tense") != "fut"
    return perfect and analysis.tag.get("voice") != "act"


def compound_tense(participle: Analysis, auxiliary: Analysis) -> Analysis | None:
    """factus + est is a perfect passive, facturum + esse a future infinitive; None if no pair."""
    own, helper = participle.tag, auxiliary.tag
    if own.get("mood") != "part" or own.get("tense") not in ("perf", "fut"):
        return None
    if helper.get("mood") not in _CONJUGATED:
        return None
    tense = "fut" if own.get("tense") == "fut" else _COMPOUND_TENSES.get(helper.get("tense"), "")
    features = {"mood": helper.get("mood"), "tense": tense, "degree": ""}
    if helper.get("mood") != "inf":
        features |= {"case": "", "person": helper.get("person"), "number": helper.get("number")}
    return participle._replace(tag=own.updated(features))


def halves(whole: Analysis, auxiliary_form: str = "") -> tuple[Analysis, Analysis]:
    """The participle and the auxiliary of a compound tense."""
    tag = whole.tag
    infinitive = tag.get("mood") == "inf"
    participle = tag.updated(
        {
            "mood": "part",
            "tense": "fut" if tag.get("tense") == "fut" else "perf",
            "case": tag.get("case") or ("acc" if infinitive else "nom"),
            "person": "",
        }
    )
    auxiliary = Analysis(
        *AUXILIARY,
        _SUM.updated(
            {
                "mood": tag.get("mood"),
                "tense": _AUXILIARY_TENSES.get(tag.get("tense"), "pres"),
                "person": tag.get("person"),
                "number": "" if infinitive else tag.get("number"),
            }
        ),
    )
    if tag.get("tense") == "fut":  # the pair's tense says nothing of the auxiliary's
        auxiliary = auxiliary_of(auxiliary_form) or auxiliary
    return whole._replace(tag=participle), auxiliary


def pair_up(
    participles: Sequence[tuple[int, Analysis]],
    auxiliaries: Sequence[tuple[int, Analysis]],
    strictly: bool = False,
) -> list[tuple[int, int, Analysis]]:
    """Give each auxiliary of a sentence its participle: the nearest, if possible one that agrees.

    Takes places with analyses, in order, and gives the two places with the analysis of the pair.
    It is for reading files that mark the halves but not which go together, and proposes nothing.
    `strictly` leaves out those that disagree, and a future participle with a finite verb.
    """
    pairs = sorted(
        (not halves_agree(own, helper), abs(here - there), here > there, here, there, whole)
        for here, own in participles
        for near in [bisect(auxiliaries, here, key=itemgetter(0))]
        for there, helper in auxiliaries[max(0, near - _RIVALS) : near + _RIVALS]
        if (whole := compound_tense(own, helper))
        and (not strictly or (halves_agree(own, helper) and _is_usual(whole)))
    )
    taken: set[tuple[bool, int]] = set()
    found = []
    for *_, here, there, whole in pairs:
        if taken.isdisjoint(both := ((True, here), (False, there))):
            taken.update(both)
            found.append((here, there, whole))
    return found


def _is_usual(whole: Analysis) -> bool:
    return whole.tag.get("tense") != "fut" or whole.tag.get("mood") == "inf"


def halves_agree(participle: Analysis, auxiliary: Analysis) -> bool:
    if auxiliary.tag.get("mood") == "inf":
        return participle.tag.get("case") in ("nom", "acc")
    same_number = participle.tag.get("number") == auxiliary.tag.get("number")
    return same_number and participle.tag.get("case") == "nom"

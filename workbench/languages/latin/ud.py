"""LASLA's analyses as the LiLa project writes them in CoNLL-U, and as treebanks do."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from workbench.languages.latin.codes import from_nine_code, nine_code
from workbench.languages.latin.government import fill_governed_cases
from workbench.languages.latin.tenses import auxiliary_of, compound_tense, pair_up
from workbench.languages.ud import Pair, UdMapping, UdToken, features_of, written_features
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

FOREIGN = Analysis("#", "", Tag.parse("foreign"))
SEMI_DEPONENTS = frozenset(("AVDEO", "GAVDEO", "SOLEO", "FIDO", "CONFIDO", "DIFFIDO"))

_VALUES = {
    "Case": ("case", {c: c.lower() for c in ("Nom", "Voc", "Acc", "Gen", "Dat", "Abl", "Loc")}),
    "Number": ("number", {"Sing": "sg", "Plur": "pl"}),
    "Gender": ("gender", {"Masc": "m", "Fem": "f", "Neut": "n"}),
    "Degree": ("degree", {"Pos": "pos", "Cmp": "comp", "Abs": "sup", "Sup": "sup"}),
}
_MOODS = {
    "Ind": "ind", "Imp": "imp", "Sub": "subj", "Inf": "inf", "Part": "part", "Gdv": "gerundive",
    "Ger": "gerund", "Vnoun": "gerund", "Sup": "supine-um", "Conv": "supine-um",
}  # fmt: skip
_TENSES = {
    ("Past", "Imp"): "impf", ("Fut", "Perf"): "futperf", ("Imp", ""): "impf",
    ("Pres", ""): "pres", ("Past", ""): "perf", ("Fut", ""): "fut", ("Pqp", ""): "plup",
    ("", "Imp"): "pres", ("", "Perf"): "perf", ("", "Prosp"): "fut", ("", "Inch"): "pres",
}  # fmt: skip
_LETTERS = {
    "NOUN": "A", "PROPN": "A", "VERB": "B", "AUX": "B6", "ADJ": "C", "NUM": "D1", "ADV": "M",
    "PART": "M", "ADP": "R", "CCONJ": "S", "SCONJ": "T", "INTJ": "U",
}  # fmt: skip
_PRONOUNS = {"Prs": "E", "Dem": "I", "Emp": "I", "Rel": "J", "Int": "K"}
_DECLINED = ("noun", "adjective", "numeral", "pronoun")
_CODES = {
    upos: re.compile(codes)
    for tags, codes in (
        ("NOUN PROPN", "A[1-7]?"),
        ("VERB AUX", "[BYZ][1-6]?|#"),
        ("ADJ", "C[1-7]?|[AD][1-7]"),
        ("NUM", "D[1-6]?"),
        ("PRON DET", "[E-M]|[CD][1-7]"),
        ("ADV", "[KM-QT]|D[56]"),
        ("PART CCONJ SCONJ", "[M-QS-U]"),
        ("ADP", "R"),
        ("INTJ", "U"),
    )
    for upos in tags.split()
}
"""The beginnings of LASLA's codes that can stand beside each UPOS."""
_NUMERALS = {"Ord": "D2", "Dist": "D3"}


def lasla_lemma(written: str) -> str:
    return written.upper().replace("U", "V").replace("J", "I")


def small_lemma(lemma: str) -> str:
    return lemma.lower().replace("v", "u")


def voice_of(lemma: str, passive_in_form: bool) -> str:
    """Universal Dependencies has no deponents: the lemma tells them."""
    if lemma in SEMI_DEPONENTS:
        return "semidep"
    if lemma.endswith(("OR", "TVR")):
        return "dep"
    return "pass" if passive_in_form else "act"


@lru_cache(maxsize=4096)
def _is_lasla_code(upos: str, xpos: str) -> bool:
    """Other projects fill XPOS with letters and digits too: O4 is any particle in Aquinas."""
    return upos in _CODES and bool(_CODES[upos].fullmatch(xpos))


def _code_start(token: UdToken, feats: Mapping[str, str]) -> str:
    """Positions 1-2 of the nine-character code: LASLA's XPOS, or else what UPOS tells."""
    xpos = token.xpos
    if _is_lasla_code(token.upos, xpos):
        return "B6" if xpos[0] == "Z" else xpos.replace("Y", "B")
    if token.upos in ("PART", "ADV") and "Polarity" in feats:
        return "P"
    if token.upos in ("ADJ", "NUM") and feats.get("NumType") in _NUMERALS:
        return _NUMERALS[feats["NumType"]]
    if token.upos not in ("PRON", "DET"):
        return _LETTERS.get(token.upos, "")
    if "Poss" in feats:
        return "H" if "Reflex" in feats else "F"
    return "G" if "Reflex" in feats else _PRONOUNS.get(feats.get("PronType", ""), "L")


def _verb_features(token: UdToken, lemma: str, feats: Mapping[str, str]) -> dict[str, str]:
    mood = _MOODS.get(feats.get("Mood") or feats.get("VerbForm", ""), "")
    tense, aspect = feats.get("Tense", ""), feats.get("Aspect", "")
    features = {
        "mood": mood,
        "tense": _TENSES.get((tense, aspect)) or _TENSES.get((tense, ""), ""),
        "person": feats.get("Person", ""),
        "voice": voice_of(lemma, feats.get("Voice") == "Pass" and mood != "gerund"),
        "degree": "",
    }
    if mood == "part" and aspect == "Prosp" and feats.get("Voice") == "Pass":
        features |= {"mood": "gerundive", "tense": ""}
    elif mood in ("gerundive", "gerund"):
        features["tense"] = ""
    elif mood == "supine-um":
        ablative = feats.get("Case") == "Abl" or token.form.endswith("u")
        features |= {
            "mood": "supine-u" if ablative else mood,
            "tense": "",
            "case": "",
            "number": "",
        }
    elif mood == "inf" and lemma.endswith("SVM") and token.form.lower().endswith("fore"):
        features["tense"] = "fut"
    return features


@lru_cache(maxsize=200_000)
def _analysis(token: UdToken) -> Analysis | None:
    feats = features_of(token.feats)
    if token.upos == "X":
        return FOREIGN if "Foreign" in feats else None
    start = from_nine_code(_code_start(token, feats))
    if token.lemma == "_" or not start.category:
        return None
    lemma = lasla_lemma(token.lemma)
    features = {
        name: ",".join(values[v] for v in feats.get(ud_name, "").split(",") if v in values)
        for ud_name, (name, values) in _VALUES.items()
    }
    if start.category == "verb":
        features |= _verb_features(token, lemma, feats)
    elif start.category in _DECLINED and feats.get("InflClass") == "Ind":
        features["case"] = features["case"] or "indecl"
    if token.xpos == "C" and features["degree"] == "pos":  # propior: LASLA gives it no degree
        features["degree"] = ""
    elif start.category == "adjective" or nine_code(start)[0] == "M":
        features["degree"] = features["degree"] or "pos"
    index = token.index or ("N" if token.upos == "PROPN" else "")
    return Analysis(lemma, index, start.updated(features))


class LaslaMapping(UdMapping):
    def read(self, token: UdToken) -> Analysis | None:
        return _analysis(token)

    def has_other_conventions(self, token: UdToken) -> bool:
        return not _is_lasla_code(token.upos, token.xpos)

    def lacks_class(self, analysis: Analysis) -> bool:
        return analysis.tag.category in ("noun", "verb", "adjective") and not analysis.tag.get(
            "class"
        )

    def complete(
        self, analyses: list[Analysis | None], xpos: Sequence[str], unsaid: Mapping[int, str]
    ) -> list[Pair]:
        fill_governed_cases(self.lexicon, analyses)
        pairs: list[Pair] = []
        halves: dict[str, list[tuple[int, Analysis]]] = {"Y": [], "Z": []}
        for place, code in enumerate(xpos):
            if code[0] in halves and code[1:] in "123456" and (analysis := analyses[place]):
                if place not in unsaid:
                    halves[code[0]].append((place, analysis))
                elif (helper := auxiliary_of(unsaid[place])) and (
                    whole := compound_tense(analysis, helper)
                ):
                    pairs.append(Pair(place, None, whole))
        for conjugation in {xpos[place][1:] for place, _ in halves["Z"]}:
            participles, auxiliaries = (
                [h for h in halves[half] if xpos[h[0]][1:] == conjugation] for half in "YZ"
            )
            pairs += map(Pair._make, pair_up(participles, auxiliaries))
        return pairs

    def in_pair(self, token: UdToken, whole: Analysis, auxiliary: bool) -> UdToken:
        return token._replace(xpos=("Z" if auxiliary else "Y") + whole.tag.get("class"))

    def write(self, form: str, analysis: Analysis) -> UdToken:
        tag = analysis.tag
        feats = self.lexicon.grammar.ud_features(tag)
        if tag.category == "foreign":
            return UdToken(form, form, "X", "_", "Foreign=Yes")
        mood = tag.get("mood")
        if mood in ("inf", "part"):  # only finite forms have a tense of their own in UD's Latin
            feats.pop("Tense", None)
        if mood in ("gerundive", "gerund", "supine-um", "supine-u") or (
            mood in ("inf", "part") and tag.get("tense") == "fut"
        ):
            feats["Aspect"] = "Prosp"
        if mood.startswith("supine"):
            feats["Case"] = "Acc" if mood == "supine-um" else "Abl"
        if mood == "part" and tag.get("voice") in ("dep", "semidep"):
            feats["Voice"] = "Pass" if tag.get("tense") == "perf" else "Act"
        upos = self.language.upos(self.lexicon, analysis)
        return UdToken(
            form,
            small_lemma(analysis.lemma),
            "AUX" if analysis.lemma == "SVM" and upos == "VERB" else upos,
            nine_code(tag)[:2].strip() or "_",
            written_features(feats),
            analysis.index,
        )

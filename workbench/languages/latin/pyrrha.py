"""LASLA's analyses in the lemma, POS and morph columns that Pyrrha's Latin corpora use."""

import re

from workbench.languages.latin.codes import from_nine_code, gender_digit, nine_code
from workbench.languages.latin.tenses import auxiliary_of, is_auxiliary
from workbench.languages.latin.ud import FOREIGN, lasla_lemma, small_lemma
from workbench.languages.ud import features_of
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

EMPTY = "MORPH=empty"
_POS = {
    "A": "NOMcom", "B": "VER", "C": "ADJqua", "D": "ADJcar", "D1": "ADJcar", "D2": "ADJord",
    "D3": "ADJdis", "D4": "ADJmul", "D5": "ADJadv.ord", "D6": "ADJadv.mul", "E": "PROper",
    "F": "PROpos", "G": "PROref", "H": "PROpos.ref", "I": "PROdem", "J": "PROrel", "K": "PROint",
    "L": "PROind", "M": "ADV", "N": "ADVrel", "O": "ADVint", "P": "ADVneg", "Q": "ADVint.neg",
    "R": "PRE", "S": "CONcoo", "T": "CONsub", "U": "INJ", "#": "VERaux", "0": "OUT",
}  # fmt: skip
_CODES = {pos: code for code, pos in _POS.items()} | {
    "NOMpro": "A", "VERaux": "B6", "NOM": "A", "CON": "S", "FOR": "0",
}  # fmt: skip
_MORPH = {
    "Case": "Nom Voc Acc Gen Dat Abl Loc Ind",
    "Numb": "Sing Plur",
    "Deg": "Pos Comp Sup",
    "Mood": "Ind Imp Sub Par Adj Ger Inf SupUm SupU",
    "Tense": "Pres Impa Fut Perf Pqp FutAnt PeriPerf PeriPqp PeriFut",
    "Voice": "Act Pass Dep SemDep",
    "Person": "1 2 3",
}
"""Positions 3 to 9 of the nine-character code, each with its values from 1."""
_GENDERS = {"Com": "1", "Fem": "2", "MascFem": "3", "Masc": "4", "MascNeut": "5", "Neut": "6"}
_GENDER_NAMES = {digit: name for name, digit in _GENDERS.items()}
_OLDER_TENSES = {"PeriPerf": "Perf", "PeriPqp": "Pqp", "PeriFut": "FutAnt"}
_SHAPES = [
    shape.split()
    for shape in (
        "Case Numb Gend Mood Tense Voice", "Numb Mood Tense Voice Person",
        "Case Numb Gend Mood Voice", "Case Numb Mood Voice", "Mood Tense Voice", "Mood Voice",
        "Case Numb Gend Deg", "Case Numb Gend", "Case Numb", "Case Deg", "Case", "Deg",
    )
]  # fmt: skip
"""Pyrrha refuses a morph of any other shape. The first that an analysis can fill is written."""
_INDEXED = re.compile(r"(.*\D)([1-9])")


def is_pos(written: str) -> bool:
    return written in _CODES


def to_columns(form: str, analysis: Analysis) -> tuple[str, str, str]:
    code, (lemma, index, tag) = nine_code(analysis.tag), analysis
    pos = _POS.get(code[:2].strip()) or _POS.get(code[0], "")
    if tag.category == "foreign":
        return form, pos, EMPTY
    if index == "N" and pos == "NOMcom":
        pos = "NOMpro"
    elif is_auxiliary(analysis):
        pos = "VERaux"
    written = lemma[:1] + small_lemma(lemma[1:]) if index in ("N", "A") else small_lemma(lemma)
    return written + (index if index.isdecimal() else ""), pos, _morph(tag)


def _morph(tag: Tag) -> str:
    code = nine_code(tag)
    said = {
        name: values.split()[int(digit) - 1]
        for (name, values), digit in zip(_MORPH.items(), code[2:], strict=True)
        if digit not in " 0"
    }
    if tag.category == "adjective":  # the code gives no degree to one that has no positive
        said["Deg"] = tag.get("degree").title() or "Pos"
    if said.get("Tense") in _OLDER_TENSES:
        said["Tense"] = _OLDER_TENSES[said["Tense"]]
    if said.get("Mood") in ("Inf", "SupUm", "SupU"):
        said.pop("Case", None)
    elif code[0] not in "AEG" and said.get("Mood") != "Ger":
        said["Gend"] = _GENDER_NAMES.get(gender_digit(tag), "Com")
    shape = next((shape for shape in _SHAPES if said.keys() >= {*shape}), ())
    return "|".join(f"{name}={said[name]}" for name in shape) or EMPTY


def from_columns(form: str, lemma: str, pos: str, morph: str) -> Analysis | None:
    start = _CODES.get(pos)
    if start == "0":
        return FOREIGN
    if not start or not lemma:
        return None
    said = features_of(morph)
    if pos == "VERaux" and "Mood" not in said and (auxiliary := auxiliary_of(form)):
        return auxiliary
    digits = (
        str(values.split().index(said[name]) + 1) if said.get(name) in values.split() else " "
        for name, values in _MORPH.items()
    )
    tag = from_nine_code(start.ljust(2) + "".join(digits), _GENDERS.get(said.get("Gend", ""), ""))
    index = ""
    if indexed := _INDEXED.fullmatch(lemma):
        lemma, index = indexed.groups()
    elif pos == "NOMpro" or (lemma.istitle() and start == "C"):
        index = "N" if pos == "NOMpro" else "A"
    return Analysis(lasla_lemma(lemma), index, tag)

"""LASLA's analyses in the lemma, POS and morph columns that Pyrrha's Latin corpora use."""

import re

from workbench.languages.latin.codes import from_nine_code, nine_code
from workbench.languages.latin.tenses import auxiliary_of, is_auxiliary
from workbench.languages.latin.ud import FOREIGN, lasla_lemma, small_lemma
from workbench.languages.ud import features_of
from workbench.morphology.values import Analysis

EMPTY = "MORPH=EMPTY"
_POS = {
    "A": "NOMcom", "B": "VER", "C": "ADJqua", "D": "ADJcar", "D1": "ADJcar", "D2": "ADJord",
    "D3": "ADJdis", "D4": "ADJmul", "D5": "ADJadv.ord", "D6": "ADJadv.mul", "E": "PROper",
    "F": "PROpos", "G": "PROref", "H": "PROpos.ref", "I": "PROdem", "J": "PROrel", "K": "PROint",
    "L": "PROind", "M": "ADV", "N": "ADVrel", "O": "ADVint", "P": "ADVneg", "Q": "ADVint.neg",
    "R": "PRE", "S": "CONcoo", "T": "CONsub", "U": "INJ", "#": "VERaux", "0": "FOR",
}  # fmt: skip
_CODES = {pos: code for code, pos in _POS.items()} | {"NOMpro": "A", "VERaux": "B6"}
_MORPH = {
    "Case": "Nom Voc Acc Gen Dat Abl Loc Ind",
    "Numb": "Sing Plur",
    "Deg": "Pos Comp Sup",
    "Mood": "Ind Imp Sub Par Adj Ger Inf SupUm SupU",
    "Tense": "Pres Impa Fut Perf Pqp Fut PeriPerf PeriPqp PeriFut",
    "Voice": "Act Pass Dep SemDep",
    "Person": "1 2 3",
}
"""Positions 3 to 9 of the nine-character code, each with its values from 1."""
_GENDERS = {"Com": "1", "Fem": "2", "MascFem": "3", "Masc": "4", "MascNeut": "5", "Neut": "6"}
_INDEXED = re.compile(r"(.*\D)([1-9])")


def to_columns(form: str, analysis: Analysis) -> tuple[str, str, str]:
    code, (lemma, index, _) = nine_code(analysis.tag), analysis
    pos = _POS.get(code[:2].strip()) or _POS.get(code[0], "")
    if pos == "FOR":
        return form, pos, EMPTY
    if index == "N" and pos == "NOMcom":
        pos = "NOMpro"
    elif is_auxiliary(analysis):
        pos = "VERaux"
    written = lemma[:1] + small_lemma(lemma[1:]) if index in ("N", "A") else small_lemma(lemma)
    morph = "|".join(
        f"{name}={values.split()[int(digit) - 1]}"
        for (name, values), digit in zip(_MORPH.items(), code[2:], strict=True)
        if digit not in " 0"
    )
    return written + (index if index.isdecimal() else ""), pos, morph or EMPTY


def from_columns(form: str, lemma: str, pos: str, morph: str) -> Analysis | None:
    start = _CODES.get(pos)
    if pos == "FOR":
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

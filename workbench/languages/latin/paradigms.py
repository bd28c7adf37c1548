"""From a dictionary's principal parts to stems and selectors. All spellings are LASLA's."""

import re
from typing import NamedTuple

from workbench.morphology.tables.rows import FORM, GENERATOR, STEM


class Stem(NamedTuple):
    """A unit without its lemma."""

    stem: str
    selector: str = ""
    generator: int = 0
    kind: str = STEM
    tag: str = ""
    rarity: int = 0


_DEPONENT = dict(zip("12345", "JKLMN", strict=True))
_SEMI_DEPONENT = {"2": "S", "3": "T"}
_SUPERLATIVE = dict(zip("123456", "JKLMNO", strict=True))
_TWO_CONSONANTS = re.compile(r"[^AEIOV][^AEIOVRL]$")
_CONTRACTS = re.compile(r"..AV$|[LNRVI]EV$|NOV$|.MOV$|^[DNS]AV$")
_SIGMATIC = re.compile(r"(.*[AEIOV]S)S?|.+[SX]")
_SYNCOPE_RARITY = 4
_PLURALS = {"11": "AE", "171": "AE", "172": "AE", "173": "AE", "126": "A", "127": "A", "175": "A"}
_PLURALS |= {"123": "I", "124": "I", "125": "I", "174": "I", "143": "VS", "146": "VA", "15": "S"}
_PLURALS |= {"13": "ONES", "131": "ORES", "132": "ATES", "133": "ES", "134": "ES", "177": "ES"}
_PLURALS |= {"136": "A", "137": "IA"}


def spelled(word: str) -> str:
    return word.upper().replace("U", "V").replace("J", "I")


def form(written: str, tag: str, rarity: int = 0) -> Stem:
    return Stem(written, kind=FORM, tag=tag, rarity=rarity)


def with_nominative(nominative: str, stem: str, selector: str, analyses: int) -> list[Stem]:
    """A stem and its generator, which are one unit if they are spelled alike."""
    if nominative == stem:
        return [Stem(stem, selector, analyses)]
    return [Stem(stem, selector), Stem(nominative, selector, analyses, GENERATOR)]


def second_declension(nominative: str, stem: str) -> list[Stem]:
    if nominative == stem + "VM":
        return [Stem(stem, "127" if stem.endswith("I") else "126")]
    if nominative == stem + "VS":
        return [Stem(stem, "124" if stem.endswith("I") else "123")]
    return with_nominative(nominative, stem, "125", 2)


def third_declension(nominative: str, stem: str, neuter: bool, i_stem: bool = False) -> list[Stem]:
    if nominative.endswith("MA") and stem == nominative + "T":
        return [Stem(nominative, "17B")]
    if neuter:
        i_stem = i_stem or nominative == stem + "E"
        return with_nominative(nominative, stem, "137" if i_stem else "136", 3)
    for selector, ending, oblique in (("13", "O", "ON"), ("131", "OR", "OR"), ("132", "AS", "AT")):
        base = nominative.removesuffix(ending)
        if len(base) > 1 and base != nominative and stem == base + oblique:
            return [Stem(base, selector)]
    i_stem = (
        i_stem or nominative in (stem + "IS", stem + "ES") or bool(_TWO_CONSONANTS.search(stem))
    )
    return with_nominative(nominative, stem, "134" if i_stem else "133", 2)


def greek_third_declension(nominative: str, stem: str, neuter: bool) -> list[Stem]:
    if nominative.endswith("MA") and stem == nominative + "T":
        return [Stem(nominative, "17B")]
    if nominative.endswith("EVS"):
        return [Stem(nominative[:-3], "176")]
    if nominative in (stem + "IS", stem + "S") and nominative.endswith(("IS", "YS")):
        return [Stem(nominative[:-1], "179"), Stem(stem, "177", rarity=1)]
    if nominative == stem + "ES":
        return [Stem(stem, "178")]
    return with_nominative(nominative, stem, "177", 3 if neuter else 2)


def plural_of(stems: list[Stem]) -> str:
    """The nominative plural of a noun, or nothing if it has none."""
    ending = _PLURALS.get(stems[0].selector)
    return stems[0].stem + ending if ending else ""


def first_class(nominative: str, stem: str, compared: bool = True) -> list[Stem]:
    if nominative != stem + "VS":
        superlative = [Stem(nominative + "RIM", "2J")] if compared else []
        return with_nominative(nominative, stem, "212", 2) + superlative
    return [Stem(stem, "21" if compared and not stem.endswith(("E", "I")) else "211")]


def second_class(nominative: str, stem: str, model: str) -> list[Stem]:
    """`model` is the class, from 2 (uetus) to 7 (Greek)."""
    if model == "4":
        return [Stem(stem, "24")]
    if model == "5" and nominative.endswith("NS") and stem == nominative[:-1] + "T":
        return [Stem(stem[:-1], "251")]
    selector = "221" if model == "2" else "2" + model
    stems = with_nominative(nominative, stem, selector, 2 if model in "37" else 3)
    return stems + ([superlative(nominative + "RIM", model)] if nominative.endswith("ER") else [])


def superlative(stem: str, model: str) -> Stem:
    return Stem(stem, "2" + _SUPERLATIVE[model])


def verb(
    conjugation: str, present: str, perfect: str = "", supine: str = "", voice: str = "act"
) -> list[Stem]:
    """The stems as Denooz cuts them: AM, MONE, ACV, VESTI, CAP; AMAV; AMAT. Any may be empty."""
    letters = {"dep": _DEPONENT, "semidep": _SEMI_DEPONENT}.get(voice, {})
    series = "5" + letters.get(conjugation, conjugation)
    stems = [Stem(present, series)] if present else []
    if perfect:
        stems += perfect_stems(conjugation, perfect)
    return stems + ([Stem(supine, series + "8")] if supine else [])


def perfect_stems(conjugation: str, perfect: str) -> list[Stem]:
    """With the contracted stem of amasse, delerat, norunt, audiit, misti, dixe."""
    stems = [Stem(perfect, f"5{conjugation}4")]
    if conjugation in "3456" and perfect.endswith("I"):
        return [Stem(perfect, f"5{conjugation}6")]
    if conjugation in "3456" and perfect.endswith("IV"):
        stems.append(Stem(perfect[:-1], f"5{conjugation}6"))
    elif conjugation in "123" and _CONTRACTS.search(perfect):
        stems.append(Stem(perfect[:-1], f"5{conjugation}5"))
    elif sigmatic := _SIGMATIC.fullmatch(perfect):
        stem, selector = (sigmatic[1], "537") if sigmatic[1] else (perfect, "53X")
        tag = "" if conjugation == "3" else f"class={conjugation}"
        stems.append(Stem(stem, selector, tag=tag, rarity=_SYNCOPE_RARITY))
    return stems

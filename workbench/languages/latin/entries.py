"""Dictionary entries as they are printed: `Catilina, ae, m.`, `amo, as, are, aui, atum`."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from workbench.languages.latin import paradigms
from workbench.languages.latin.paradigms import Stem, spelled
from workbench.languages.latin.printed_parts import completed, read_verb
from workbench.morphology.tables.rows import Unit

EXAMPLES = ("Catilina, ae, m.", "amo, as, are, aui, atum", "acer, acris, acre", "clam, adv.")

_GENDERS = {"M": "m", "MASC": "m", "F": "f", "FEM": "f", "N": "n", "NEVTR": "n"}
_GENDERS |= {"C": "f,m", "COM": "f,m", "COMM": "f,m"}
_INVARIABLE = {
    "ADV": ("adverb degree=pos",),
    "PREP": ("preposition governs=acc", "preposition governs=abl", "preposition governs=gen"),
    "CONI": ("conjunction kind=coordinating", "conjunction kind=subordinating"),
    "INTERI": ("interjection",),
}
_INVARIABLE["PRAEP"] = _INVARIABLE["PREP"]
_LABELS = {*_GENDERS, *_INVARIABLE, "ADI", "INDECL", "PL", "PLVR", "DEP", "ACC", "ABL", "GEN"}
_LABELS |= {"TR", "INTR", "SVBST", "WITH", "AND", "OR", "ET"}
_ALTERNATIVE = re.compile(r"\([^)]*\)|(?:\s+(?:or|ou|vel|uel)\s+|/)[^\s,]+")
_BY_ENDING = {
    "AE": (("A", "11"), ("AS", "173"), ("ES", "172"), ("E", "171")),
    "ES": (("E", "171"),),
    "VS": (("VS", "143"), ("V", "146"), ("O", "17A")),
    "I": (("OS", "174"), ("ON", "175")),
}
"""For a genitive's ending, the nominative's endings with their selectors."""
_PLURALS = {
    "ARVM": (("AE", "11"),),
    "ORVM": (("I", "123"), ("A", "126")),
    "VVM": (("VS", "143"),),
    "IVM": (("ES", "134"), ("IA", "137")),
    "VM": (("ES", "133"), ("A", "136")),
}
_NEUTER = ("126", "127", "136", "137", "146", "175", "17B")

Way = tuple[list[Stem], bool]
"""A word's stems, and whether it is plural only."""


def read_entry(typed: str) -> list[list[Unit]]:
    """The words that the entry may mean, the likeliest first; none if it says too little."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", typed))
    bare = _ALTERNATIVE.sub("", bare.replace("æ", "ae").replace("œ", "oe"))
    bare = re.sub(r"(?<=\w)-(?=\w)", "", re.sub(r"\bv\.(\s*[an]\.)*", "", bare))
    words = re.findall(r"[^\W\d_]+|\d|(?<![^\s,])[-–—]+(?![^\s,])", bare)
    if not words or not words[0].isalpha():
        return []
    lemma, *rest = map(spelled, words)
    labels = [word for word in rest if word in _LABELS]
    parts = [word if word.isalnum() else "" for word in rest if word not in _LABELS]
    name = words[0][0].isupper() and not typed.isupper()
    found = []
    for stems, plural in _ways(lemma, parts, labels):
        if not stems:
            continue
        noun = (stems[0].selector or stems[0].tag).startswith(("1", "noun"))
        adjective = stems[0].selector.startswith("2")
        index = "N" if name and noun else "A" if name and adjective else ""
        if index == "A" and stems[0].selector in ("21", "211"):
            stems = [stems[0]._replace(selector="213")]
        unit = Unit("", lemma, index, plural_only=plural)
        found.append([unit._replace(**stem._asdict()) for stem in stems])
    return found


def _ways(lemma: str, parts: Sequence[str], labels: Sequence[str]) -> Iterator[Way]:
    genders = sorted({g for label in labels for g in _GENDERS.get(label, "").split(",")} - {""})
    gender = ",".join(genders)
    if tags := [tag for label in labels for tag in _INVARIABLE.get(label, ())]:
        governed = [tag for tag in tags if tag.rpartition("=")[2].upper() in labels]
        for each in [governed] if governed else [[tag] for tag in tags]:
            yield [paradigms.form(lemma, tag) for tag in each], False
    elif "INDECL" in labels:
        kind = "adjective degree=pos" if "ADI" in labels else "noun class=6"
        yield (
            [paradigms.form(lemma, f"{kind} case=indecl" + f" gender={gender}" * bool(gender))],
            False,
        )
    elif not gender and (verbs := read_verb(lemma, parts)):
        yield from ((stems, False) for stems in verbs)
    elif parts and all(part.isalpha() for part in parts[:2]):
        adjectives = [] if gender else list(_adjectives(lemma, parts))
        surely = adjectives and ("ADI" in labels or len(parts) > 1 or not parts[0].endswith("IS"))
        nouns = [] if surely else list(_nouns(lemma, parts[0], gender))
        yield from adjectives + nouns if lemma.endswith(("X", "NS")) else nouns + adjectives


def _nouns(lemma: str, genitive: str, given: str) -> Iterator[Way]:
    genders = ["m", "f"] if lemma.endswith(("O", "X", "NS")) else ["m", "f", "n"]
    for gender in [given] if given else genders:
        stems, plural = _declined(lemma, genitive, gender == "n")
        if stems and (given or (gender == "n") == (stems[0].selector in _NEUTER)):
            tagged = [stem._replace(tag=f"gender={gender}") for stem in stems]
            yield tagged, plural


def _declined(lemma: str, genitive: str, neuter: bool) -> Way:
    for table in (_PLURALS, _BY_ENDING):
        for ending, models in table.items():
            for nominative, selector in models if genitive.endswith(ending) else ():
                stem = lemma.removesuffix(nominative)
                if stem != lemma and (stem + ending).endswith(genitive):
                    return [Stem(stem, selector)], table is _PLURALS
    if genitive.endswith("EI") and lemma.endswith("ES"):
        return [Stem(lemma[:-1], "15")], False
    if lemma.endswith("EVS") and genitive.endswith("EOS"):
        return [Stem(lemma[:-3], "176")], False
    if genitive.endswith("I"):
        if lemma.endswith(("VS", "VM")):
            if neuter and lemma.endswith("VS"):
                return paradigms.with_nominative(lemma, lemma[:-2], "126", 3), False
            return paradigms.second_declension(lemma, lemma[:-2]), False
        if lemma.endswith("R"):
            return paradigms.second_declension(lemma, _stem(lemma, genitive, "I")), False
    if genitive.endswith("OS") or (lemma.endswith("MA") and genitive.endswith("ATIS")):
        stem = _stem(lemma, genitive, genitive[-2:])
        return paradigms.greek_third_declension(lemma, stem, neuter), False
    if genitive.endswith("IS"):
        stem = _stem(lemma, genitive, "IS")
        i_stem = neuter and lemma == stem and lemma.endswith(("AL", "AR"))
        return paradigms.third_declension(lemma, stem, neuter, i_stem), False
    return [], False


def _adjectives(lemma: str, parts: Sequence[str]) -> Iterator[Way]:
    second, last = parts[0], parts[1] if len(parts) > 1 else ""
    if second.endswith("A") and (not last or last.endswith("VM")):
        if lemma.endswith("VS"):
            yield paradigms.first_class(lemma, lemma[:-2]), False
        elif lemma.endswith("R"):
            yield paradigms.first_class(lemma, _stem(lemma, second, "A")), False
    elif lemma.endswith("I") and second.endswith("AE") and last.endswith("A"):
        yield [Stem(lemma[:-1], "211")], True
    elif lemma.endswith("IOR") and second.endswith("VS"):
        yield [Stem(lemma[:-3], "2&")], False
    elif lemma.endswith("IS") and (second.endswith("E") or last.endswith("E")):
        yield paradigms.second_class(lemma, lemma[:-2], "4"), False
    elif second.endswith("IS") and last.endswith("E"):
        yield paradigms.second_class(lemma, _stem(lemma, second, "IS"), "3"), False
    elif second.endswith("IS") and not last and not lemma.endswith(("O", "IS", "E", "MEN")):
        stem = _stem(lemma, second, "IS")
        for model in "5" if lemma.endswith(("X", "NS", "RS")) else "265":
            yield paradigms.second_class(lemma, stem, model), False


def _stem(lemma: str, printed: str, ending: str) -> str:
    """The stem of a form that is printed whole (regis), in part (inis) or as an ending (is)."""
    if printed == ending:
        return re.sub("(IS|ES|E|(?<=[BPM])S)$", "", lemma)
    return completed(lemma, printed.removesuffix(ending), len(ending))

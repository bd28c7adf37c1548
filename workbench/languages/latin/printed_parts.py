"""Principal parts as dictionaries shorten them: `conficio, feci, fectum`; `rego, xi, ctum`."""

import re
from collections.abc import Sequence

from workbench.languages.latin import paradigms
from workbench.languages.latin.paradigms import Stem

_VOWELS = "AEIOVY"
_SUFFIXES = ("", "AV", "AT", "EV", "ET", "IV", "I", "IT", "V", "VT", "T")
"""What a perfect or a supine simply adds to the root."""
_ASSIMILATED = (
    ("X|CT", "(CT|QV|GV|[CGH])$"),
    ("PS|PT", "[BP]$"),
    ("SS?", "(TT|[DT]|(?<=[LR])[CG])$"),
)
"""The end of a stem as it is printed, and what it replaces at the end of the root."""
_IRREGULAR = (("FERO", "FERRE", "56B"), ("FIO", "FIERI", "56D"), ("EO", "IRE", "56C"))


def completed(word: str, printed: str, ending: int) -> str:
    """A stem of which the dictionary may print only the end. `ending` is the length cut off it."""
    if re.match("[IV][AEIOV]", printed):  # I and V are consonants here
        if word[0] == printed[0]:
            return printed
        if printed[:2] in word:
            return word[: word.rfind(printed[:2])] + printed
    shared = 2 if printed[0] in _VOWELS else 1
    if word[:shared] == printed[:shared] and len(printed) + ending >= len(word):
        return printed
    if printed[0] in _VOWELS:
        vowels = [match.start() for match in re.finditer("AV|AE|(?<!Q)V|[AEIOY]", word)]
        return word[: vowels[-1]] + printed if vowels else printed
    place = word.rfind(printed[0])
    if place >= 0:
        return word[:place] + printed
    return printed if re.search(f"[{_VOWELS}]", printed) else re.sub("[SX]$", "", word) + printed


def read_verb(lemma: str, parts: Sequence[str]) -> list[list[Stem]]:
    """The stems for each conjugation that the entry allows; none if it is no verb's."""
    digits = [part for part in parts if part.isdigit()]
    parts = [part for part in parts if not part.isdigit()]
    periphrastic = bool(parts) and parts[-1] in ("SVM", "EST") and parts[-2:-1] != []
    periphrastic = periphrastic and parts[-2].endswith(("VS", "VM"))
    parts = parts[:-1] if periphrastic else parts
    deponent = lemma.endswith("OR")
    if lemma.endswith("SVM") and (esse := [p for p in parts if p.endswith("SSE")]):
        return [_like_sum(lemma[:-3], parts[parts.index(esse[0]) + 1 :])]
    if not lemma.endswith(("O", "OR")):
        return []
    base = lemma.removesuffix("R")[:-1]
    second = parts.pop(0) if parts and re.search("([AEI]|FER)S$", parts[0]) else ""
    ending = "(RI|FERRE)$" if deponent else "(RE|FIERI)$"
    infinitive = ""
    if parts and (re.search(ending, parts[0]) or (deponent and parts[0].endswith("I"))):
        infinitive = parts.pop(0)
    if not (infinitive or digits or len(parts) > (not periphrastic)):
        return []
    for end, its_infinitive, selector in _IRREGULAR:
        if lemma.endswith(end) and infinitive.endswith(its_infinitive):
            root = lemma.removesuffix(end)
            present = root + "FER" if end == "FERO" else root + "F" if end == "FIO" else root
            return [[Stem(present, selector), *_other_stems("6", root, parts, "act")]]
    voice = "dep" if deponent else "semidep" if periphrastic else "act"
    found = []
    for conjugation in _conjugations(base, second, infinitive, digits, parts):
        root = base[:-1] if conjugation in "245" else base
        present = root if conjugation == "5" else base
        others = _other_stems(conjugation, root, parts, voice)
        if not parts and conjugation in "14":
            regular = ["AVI", "ATVM"] if conjugation == "1" else ["IVI", "ITVM"]
            others = _other_stems(conjugation, root, regular[deponent:], voice)
        found.append(paradigms.verb(conjugation, present, voice=voice) + others)
    return found


def _conjugations(
    base: str, second: str, infinitive: str, digits: Sequence[str], parts: Sequence[str]
) -> str:
    third = "5" if base.endswith("I") else "3"
    allowed = {"E": "21", "I": "451"}.get(base[-1:], "31")
    if digits:
        told = third if digits[0] == "3" else digits[0]
    elif infinitive.endswith(("ARE", "ARI")) or second.endswith(("AS", "ARIS")):
        told = "1"
    elif infinitive.endswith(("IRE", "IRI")):
        told = "4"
    elif infinitive:
        told = "2" if base.endswith("E") else third
    elif parts[0].endswith(("AVI", "ATVS")):
        return "1" + allowed.replace("1", "")
    else:
        return allowed
    return told if told in allowed else ""


def _other_stems(conjugation: str, root: str, parts: Sequence[str], voice: str) -> list[Stem]:
    stems = []
    for part in parts:
        if part.endswith("I"):
            stems += paradigms.perfect_stems(conjugation, _whole(root, part[:-1]))
        elif part.endswith("VRVS"):
            stems.append(Stem(_whole(root, part[:-4]), f"5{conjugation}9"))
        elif part.endswith(("VM", "VS")):
            stems += paradigms.verb(conjugation, "", supine=_whole(root, part[:-2]), voice=voice)
    return list(dict.fromkeys(stems))


def _like_sum(preverb: str, parts: Sequence[str]) -> list[Stem]:
    stems = [Stem(preverb, "561"), Stem(preverb, "562"), Stem(preverb + "F", "563")]
    perfect = [preverb + part if part.startswith("F") else part for part in parts or ["FVI"]]
    return stems + _other_stems("6", preverb, perfect, "act")


def _whole(root: str, printed: str) -> str:
    if printed in _SUFFIXES:
        return root.removesuffix(printed[:1]) + printed if printed[:1] == "V" else root + printed
    for stem, replaced in _ASSIMILATED:
        if re.fullmatch(stem, printed):
            return re.sub(replaced, "", root) + printed
    if root[:2] == printed[:2] or (root[:1] == printed[:1] and len(printed) >= len(root) > 3):
        return printed
    return completed(root, printed, 0)

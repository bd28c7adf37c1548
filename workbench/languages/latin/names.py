"""How a proper name inflects, as far as its nominative and its gloss tell."""

import re
from collections.abc import Iterator

from workbench.languages.latin import paradigms
from workbench.languages.latin.dictionary.whitaker import DictionaryWord
from workbench.languages.latin.paradigms import Stem
from workbench.morphology.tables.rows import GENERATOR

_PEOPLE = re.compile(r"\b(people|tribe|nation|race|inhabitants|daughters|nymphs|islands)\b")
_ONE_OF_A_PEOPLE = re.compile(r"\(pl\.\)|^an? [A-Z][a-z]+(an|ese|ite)\b[^ ]*$")
_SETTLEMENT = re.compile(r"\b(city|town|village|capital|islands?|colony|mountains?|place)\b")
_WOMAN = re.compile(r"\b(daughter|wife|mother|sister|nymph|goddess|queen|woman|female|[Mm]use)\b")
_FIRST_NAME = re.compile(r"(man's|biblical) name")
_GREEK_EUS = re.compile(r"(?<![AO])EVS$")
_KEEPS_OS = re.compile(r"DELOS|LESBOS|PAROS|ATHOS|ARGOS|MINOS|.{1,2}OS")
"""LASLA's lemma for the other Greek names in -os ends in -VS."""
_MINOR = 4
_OBLIQUE = [
    (re.compile(f"(?:{nominative})$"), oblique)
    for nominative, oblique in (
        ("(?<=[AE])NS", "NT"), ("RS", "RT"), ("(?<=[BP])S", ""), ("(?<=[AY]N)X", "G"),
        ("(?<=OR)IX", "IG"), ("X", "C"), ("(?<=AG)O", "IN"), ("O", "ON"), ("(?<=PH)ON", "ONT"),
        ("(?<=[NLR])", ""),
    )
]  # fmt: skip


def entries(
    lemma: str, gloss: str, rarity: int, adjective: bool = False
) -> Iterator[DictionaryWord]:
    """The name, and the adjective if one is spelled like it."""
    if lemma.endswith(("ENSIS", "ALIS", "ARIS", "ILIS")):
        yield DictionaryWord(lemma, "adjective", [Stem(lemma[:-2], "24")], gloss, rarity, index="A")
    elif lemma.endswith("VS") and (adjective or _may_be_adjective(lemma, gloss)):
        yield DictionaryWord(
            lemma, "adjective", [Stem(lemma[:-2], "213")], gloss, rarity, index="A"
        )
        if adjective:
            return
    plural = _plural(lemma, gloss)
    stems, gender = plural or _singular(lemma, gloss)
    if stems and stems[0].selector == "174" and not _KEEPS_OS.fullmatch(lemma):
        lemma = lemma[:-2] + "VS"
    if stems:
        yield DictionaryWord(lemma, "noun", stems, gloss, rarity, gender, "N", bool(plural))


_ADJECTIVAL = ("IVS", "ANVS", "INVS", "ICVS", "AEVS", "ACVS", "ENVS", "ERNVS")
_INDIVIDUAL = re.compile(
    r"\b(surname|cognomen|emperor|river|mountain|son|king|poet|philosopher|[Tt]he [A-Z]\w+$)"
)


def _may_be_adjective(lemma: str, gloss: str) -> bool:
    """Rhenus and Vespasianus only end like adjectives. A family's name in -ius is one."""
    return lemma.endswith(_ADJECTIVAL) and (lemma.endswith("IVS") or not _INDIVIDUAL.search(gloss))


def _plural(lemma: str, gloss: str) -> tuple[list[Stem], str] | None:
    people = bool(_PEOPLE.search(gloss))
    if lemma.endswith("AE"):
        return [Stem(lemma[:-2], "11")], "m" if people else "f"
    if lemma.endswith("I"):
        return [Stem(lemma[:-1], "123")], "m"
    if lemma.endswith(("ENSES", "ATES", "ALES")) and (people or lemma.endswith("ENSES")):
        return [Stem(lemma[:-2], "134")], "m"
    if lemma.endswith("ES") and (people or lemma.endswith("ONES")):
        return [Stem(lemma[:-2], "133"), Stem(lemma[:-2], "13A")], "m"
    if lemma.endswith("ALIA") and "festival" in gloss:
        return [Stem(lemma[:-2], "137")], "n"
    return None


def _singular(lemma: str, gloss: str) -> tuple[list[Stem], str]:
    woman = bool(_WOMAN.search(gloss))
    gender = "f" if woman else "f,m" if not gloss or _SETTLEMENT.search(gloss) else "m"
    stem = lemma[:-2]
    if lemma.endswith("A"):
        stems = [Stem(lemma[:-1], "11")]
        if lemma.endswith("IA"):
            return stems, "f"
        return [*stems, Stem(lemma[:-1], "17C", rarity=1)], "f" if woman else "f,m"
    if lemma.endswith("E"):
        return [Stem(lemma[:-1], "171")], "f"
    if _GREEK_EUS.search(lemma):
        return [Stem(lemma[:-3], "176")], "m"
    if lemma.endswith(("VS", "VM")):
        return paradigms.second_declension(lemma, stem), "n" if lemma[-1] == "M" else gender
    if lemma.endswith("OS"):
        return [Stem(stem, "174")], gender
    if lemma.endswith("ES"):
        return [Stem(stem, "172" if lemma.endswith(("IDES", "ADES")) else "178")], "m"
    if lemma.endswith("AS"):
        if woman:
            return paradigms.with_nominative(lemma, stem + "AD", "177", 2), "f"
        antis = paradigms.with_nominative(lemma, stem + "ANT", "177", 2)
        return antis + ([] if lemma.endswith("MAS") else [Stem(stem, "173")]), "m"
    if lemma.endswith(("ENSIS", "ALIS", "ARIS", "ILIS")):
        return paradigms.third_declension(lemma, stem, neuter=False), "m"
    if lemma.endswith("OIS"):
        return paradigms.with_nominative(lemma, stem + "ENT", "177", 2), "m"
    if lemma.endswith(("IS", "YS")):
        return [Stem(lemma[:-1], "179"), Stem(lemma[:-1] + "D", "177", rarity=1)], gender
    if lemma.endswith(("DER", "TER", "GER", "CER")) and not lemma.endswith("PITER"):
        return paradigms.second_declension(lemma, stem + "R"), "m"
    if lemma.endswith("O") and woman:
        return [Stem(lemma[:-1], "17A")], "f"
    for nominative, oblique in _OBLIQUE:
        if match := nominative.search(lemma):
            stem = lemma[: match.start()] + oblique
            if lemma.endswith("ON"):
                return _greek_on(lemma, stem), gender
            if lemma.endswith(("AN", "EN", "YX", "OPS")):
                return paradigms.with_nominative(lemma, stem, "177", 2), gender
            greek = [Stem(stem, "13A")] if lemma.endswith(("OR", "X")) else []
            return paradigms.third_declension(lemma, stem, neuter=False) + greek, gender
    return [], ""


def _greek_on(lemma: str, stem: str) -> list[Stem]:
    """The nominative does not tell -onis from -ontis, and Latin authors drop its N."""
    other = lemma + "T" if stem == lemma else lemma
    return [
        *paradigms.with_nominative(lemma, stem, "177", 2),
        Stem(other, "177", rarity=2),
        Stem(lemma[:-1], "133", 2, GENERATOR, rarity=1),
    ]


def kindred(entries: list[DictionaryWord]) -> list[DictionaryWord]:
    """A people, one of its men and its adjective share a stem, but are three lemmas to LASLA.

    So are a family's men, its women and its adjective.
    """
    found = [kin for entry in entries if entry.index in ("N", "A") for kin in _kindred(entry)]
    listed = {(entry.lemma, entry.index) for entry in entries}
    return [entry for entry in found if (entry.lemma, entry.index) not in listed]


def _kindred(entry: DictionaryWord) -> Iterator[DictionaryWord]:
    stem, selector = entry.stems[0][:2]
    rarity = max(entry.rarity + 2, _MINOR)

    def noun(
        lemma: str, stems: list[Stem], gender: str = "m", plural: bool = False
    ) -> DictionaryWord:
        return DictionaryWord(lemma, "noun", stems, "", rarity, gender, "N", plural)

    adjective = entry.index == "A"
    people = not adjective and (entry.plural_only or bool(_ONE_OF_A_PEOPLE.search(entry.gloss)))
    if (people and selector in ("123", "124")) or (adjective and entry.lemma == stem + "VS"):
        yield DictionaryWord(stem + "VS", "adjective", [Stem(stem, "213")], "", rarity, index="A")
        yield noun(stem + "VS", paradigms.second_declension(stem + "VS", stem))
        if adjective and stem.endswith(("I", "IN", "AE")):
            yield noun(stem + "A", [Stem(stem, "11")], "f")
        if not (stem.endswith("I") and "Roman" in entry.gloss):
            yield noun(stem + "I", [Stem(stem, "123")], plural=True)
    elif selector == "124" and not people and not _FIRST_NAME.match(entry.gloss):
        yield DictionaryWord(stem + "VS", "adjective", [Stem(stem, "213")], "", rarity, index="A")
        yield noun(stem + "A", [Stem(stem, "11")], "f")
    elif people and entry.lemma.endswith("ENSES"):
        yield DictionaryWord(stem + "IS", "adjective", [Stem(stem, "24")], "", rarity, index="A")
    elif people and entry.lemma.endswith("ATES"):
        stems = paradigms.second_class(stem[:-1] + "S", stem, "5")
        yield DictionaryWord(stem[:-1] + "S", "adjective", stems, "", rarity, index="A")
    elif adjective and entry.lemma.endswith("ENSIS"):
        yield noun(stem + "ES", [Stem(stem, "134")], plural=True)
    elif people and not entry.plural_only and (plural := paradigms.plural_of(entry.stems)):
        yield noun(plural, entry.stems, plural=True)


def has_locative(name: DictionaryWord) -> bool:
    return name.lemma.endswith("VM") or bool(_SETTLEMENT.search(name.gloss))

"""OpenCorpora's grammemes as our tags."""

from functools import cache

from workbench.morphology.tags import Tag

_PARTS_OF_SPEECH = {
    "NOUN": "noun",
    "NPRO": "pronoun",
    "ADJF": "adjective",
    "ADJS": "adjective length=short",
    "COMP": "adjective degree=comp",
    "NUMR": "numeral kind=cardinal",
    "VERB": "verb",
    "INFN": "verb mood=inf",
    "PRTF": "verb mood=part",
    "PRTS": "verb mood=part length=short",
    "GRND": "verb mood=converb",
    "ADVB": "adverb",
    "PRED": "adverb kind=predicative",
    "PREP": "preposition",
    "CONJ": "conjunction kind=subordinating",
    "PRCL": "particle",
    "INTJ": "interjection",
}
_FEATURES = {
    "case": {
        "nomn": "nom", "gent": "gen", "datv": "dat", "accs": "acc", "ablt": "ins", "loct": "prep",
        "gen2": "partitive", "loc2": "loc", "acc2": "acc", "voct": "voc",
    },
    "number": {"sing": "sg", "plur": "pl"},
    "gender": {"masc": "m", "femn": "f", "neut": "n", "ms-f": "f,m"},
    "animacy": {"anim": "anim", "inan": "inan"},
    "aspect": {"perf": "perf", "impf": "impf"},
    "person": {"1per": "1", "2per": "2", "3per": "3", "incl": "1", "excl": "2"},
    "tense": {"pres": "pres", "past": "past", "futr": "fut"},
    "mood": {"indc": "ind", "impr": "imp"},
    "voice": {"actv": "act", "pssv": "pass"},
    "degree": {"Supr": "sup"},
}  # fmt: skip
_KINDS = {
    "noun": {
        "Name": "first-name", "Surn": "surname", "Patr": "patronymic", "Geox": "place",
        "Orgn": "organisation", "Trad": "organisation",
    },
    "adjective": {"Apro": "pronominal", "Anum": "ordinal", "Poss": "possessive"},
    "numeral": {"Coll": "collective"},
    "pronoun": {"1per": "personal", "2per": "personal", "3per": "personal"},
}  # fmt: skip
NAMES = frozenset({*_KINDS["noun"].values(), "name"})
"""The kinds of noun that take a capital."""
_RARITIES = {
    "V-oy": 2, "V-ey": 2, "V-ej": 2, "V-sh": 2, "V-en": 1, "V-bi": 2, "Litr": 1, "Infr": 2,
    "Slng": 2, "Arch": 3, "Abbr": 2, "Hypo": 4, "Dist": 5, "Erro": 5, "voct": 3, "gen2": 2,
    "impr": 3, "incl": 2, "GRND": 2, "plur": 1, "ADJS": 2, "COMP": 1, "1per": 1, "2per": 1,
    "PRTF": 1,
}  # fmt: skip
_BOOKISH_RARITY = 5
"""That of a short present participle, such as читаем for “is being read”."""


@cache
def tag_of(grammemes: frozenset[str]) -> Tag:
    """The tag for these grammemes. A word that never changes has one, not one for each case."""
    if "Prnt" in grammemes:
        return Tag.parse("adverb kind=parenthetical")
    tag = Tag.parse(next(text for part, text in _PARTS_OF_SPEECH.items() if part in grammemes))
    features = {
        feature: ",".join(value for grammeme, value in values.items() if grammeme in grammemes)
        for feature, values in {**_FEATURES, "kind": _KINDS.get(tag.category, {})}.items()
    }
    features["kind"] = features["kind"].partition(",")[0]
    if tag.category == "adverb":
        return tag
    if "Fixd" in grammemes:
        features |= {"case": "indecl", "number": ""}
        if tag.category != "noun":
            features |= {"gender": "", "animacy": ""}
    return tag.updated({feature: value for feature, value in features.items() if value})


@cache
def rarity_of(grammemes: frozenset[str]) -> int:
    """How unusual a form is among those of its word."""
    bookish = _BOOKISH_RARITY * ({"PRTS", "pres"} <= grammemes)
    return bookish + sum(_RARITIES.get(grammeme, 0) for grammeme in grammemes)

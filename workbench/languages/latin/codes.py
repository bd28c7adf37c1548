"""LASLA's two codes, as renderings of a tag. `docs/reference/codes.md` has the tables.

Reading is lenient: a character that means nothing is passed over, and the caller can tell by
writing the tag again.
"""

from collections.abc import Mapping
from functools import cache

from workbench.morphology.tags import Tag


def _numbered(values: str) -> dict[str, str]:
    return {value: str(digit) for digit, value in enumerate(values.split(), 1)}


_CLASSES = _numbered("1 2 3 4 5 6 7")
_PERSONS = _numbered("1 2 3")
_CASES = _numbered("nom voc acc gen dat abl loc indecl")
_NUMBERS = _numbered("sg pl")
_DEGREES = _numbered("pos comp sup")
_MOODS = _numbered("ind imp subj part gerundive gerund inf supine-um supine-u")
_TENSES = _numbered("pres impf fut perf plup futperf perf-fui plup-fueram futperf-fuero")
_VOICES = _numbered("act pass dep semidep")
_GENDERS = _numbered("f,m,n f f,m m m,n n")
_CATEGORIES = _numbered(
    "noun adjective numeral pronoun verb adverb preposition conjunction interjection"
)
_KINDS = {
    "numeral": _numbered(
        "cardinal ordinal distributive multiplicative ordinal-adverb multiplicative-adverb"
    ),
    "pronoun": _numbered(
        "personal possessive reflexive reflexive-possessive demonstrative relative interrogative"
        " indefinite"
    ),
    "adverb": {
        "relative": "6",
        "interrogative": "7",
        "negative": "8",
        "interrogative-negative": "9",
    },
    "conjunction": _numbered("coordinating subordinating"),
}
_LETTERS = {
    "noun": "A",
    "verb": "B",
    "adjective": "C",
    "numeral": "D",
    "pronoun": "L",
    "adverb": "M",
    "preposition": "R",
    "conjunction": "S",
    "interjection": "U",
    "auxiliary": "#",
    "foreign": "0",
}
_KIND_LETTERS = {
    (category, kind): letter
    for category, letters in (("pronoun", "EFGHIJKL"), ("adverb", "NOPQ"), ("conjunction", "ST"))
    for kind, letter in zip(_KINDS[category], letters, strict=True)
}
_BY_LETTER = {letter: (category, "") for category, letter in _LETTERS.items()} | {
    letter: pair for pair, letter in _KIND_LETTERS.items()
}
_TENSELESS = ("gerundive", "gerund", "supine-um", "supine-u")
_GRADED = ("adjective", "numeral", "adverb")
_GRADED_KINDS = ("", "ordinal", "multiplicative", "ordinal-adverb")

# A column's character for each second hole, by its digit from 0 to 9.
_PUNCHED = {"": "0123456789", "&": "&ABCDEFGHI", "-": "-JKLMNOPQR", "0": "0/STUVWXYZ"}
_HOLES = {
    character: (hole, str(digit))
    for hole, characters in reversed(_PUNCHED.items())
    for digit, character in enumerate(characters)
}
_DEGREE_HOLES = {"pos": "", "comp": "&", "sup": "-"}
_VOICE_HOLES = {"act": "", "pass": "&", "dep": "-", "semidep": "0"}
_NUMBER_HOLES = {"sg": "&", "pl": "-"}


def _value(table: Mapping[str, str], character: str) -> str:
    return next((value for value, written in table.items() if written == character), "")


def _class_feature(category: str) -> tuple[str, Mapping[str, str]]:
    return ("kind", _KINDS[category]) if category in _KINDS else ("class", _CLASSES)


@cache
def nine_code(tag: Tag) -> str:
    """The nine-character code: `B6 1 1113` for est."""
    category, get = tag.category, tag.get
    letter = _KIND_LETTERS.get((category, get("kind"))) or _LETTERS.get(category, " ")
    feature, classes = _class_feature(category)
    verb = category == "verb"
    no_positive = category == "adjective" and not get("class") and get("degree") != "pos"
    return "".join(
        (
            letter,
            classes.get(get(feature), " ") if letter in "ABCD" else " ",
            _CASES.get(get("case"), " "),
            _NUMBERS.get(get("number"), " "),
            " " if verb or no_positive else _DEGREES.get(get("degree"), " "),
            _MOODS.get(get("mood"), " "),
            "0" if get("mood") in _TENSELESS else _TENSES.get(get("tense"), " "),
            _VOICES.get(get("voice"), " "),
            _PERSONS.get(get("person"), " ") if verb else " ",
        )
    )


@cache
def from_nine_code(code: str, gender: str = "") -> Tag:
    letter, second, case, number, degree, mood, tense, voice, person = list(code.ljust(9)[:9])
    category, kind = _BY_LETTER.get(letter, ("", ""))
    features = {
        "kind": kind,
        "case": _value(_CASES, case),
        "number": _value(_NUMBERS, number),
        "degree": _value(_DEGREES, degree),
        "mood": _value(_MOODS, mood),
        "tense": _value(_TENSES, tense),
        "voice": _value(_VOICES, voice),
        "person": _value(_PERSONS, person),
        "gender": _value(_GENDERS, gender),
    }
    if letter in "ABCD":
        feature, classes = _class_feature(category)
        features[feature] = _value(classes, second)
    return Tag.of(category, features)


@cache
def five_code(tag: Tag) -> str:
    """The five-character code: `56C11` for est."""
    category, get = tag.category, tag.get
    if category == "auxiliary":
        return "56000"
    feature, classes = _class_feature(category)
    hole = ""
    if category == "verb":
        hole = _VOICE_HOLES.get(get("voice"), "")
    elif category in _GRADED and not (category == "adverb" and get("kind")):
        hole = _DEGREE_HOLES.get(get("degree"), "")
    second = _PUNCHED[hole][int(classes.get(get(feature), "0"))]
    if category == "preposition":
        third = _CASES.get(get("governs"), "0")
    else:
        person = _PERSONS.get(get("person"), "0") if category == "verb" else "0"
        digit = _CASES.get(get("case"), person)
        third = _PUNCHED[_NUMBER_HOLES.get(get("number"), "")][int(digit)]
    mood, tense = _MOODS.get(get("mood"), "0"), _TENSES.get(get("tense"), "0")
    tense = "0" if get("mood") in _TENSELESS else tense
    return _CATEGORIES.get(category, "0") + second + third + mood + tense


@cache
def from_five_code(code: str, gender: str = "") -> Tag:
    first, second, third, mood, tense = list(code.ljust(5)[:5])
    category = "foreign" if first == "0" else _value(_CATEGORIES, first)
    feature, classes = _class_feature(category)
    hole, digit = _HOLES.get(second, ("", ""))
    features = {
        feature: _value(classes, digit),
        "mood": _value(_MOODS, mood),
        "tense": _value(_TENSES, tense),
        "gender": _value(_GENDERS, gender),
    }
    if category == "verb":
        features["voice"] = _value(_VOICE_HOLES, hole)
    elif category in _GRADED and (hole or features.get("kind", "") in _GRADED_KINDS):
        features["degree"] = _value(_DEGREE_HOLES, hole)
    hole, digit = _HOLES.get(third, ("", ""))
    features["number"] = _value(_NUMBER_HOLES, hole)
    if category == "preposition":
        features["governs"] = _value(_CASES, digit)
    elif features["mood"] in ("ind", "imp", "subj"):
        features["person"] = _value(_PERSONS, digit)
    else:
        features["case"] = _value(_CASES, digit)
    return Tag.of(category, features)


def gender_digit(tag: Tag) -> str:
    """The digit for the gender, blank on a noun.

    No digit stands for feminine and neuter (quae), so that counts as all three.
    """
    gender = tag.get("gender")
    return _GENDERS.get(gender, "1") if gender and tag.category != "noun" else " "

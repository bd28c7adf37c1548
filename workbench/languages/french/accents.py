"""A candidate's standard spelling, and putting its accents on the word as it was written."""

import re
import unicodedata
from os.path import commonprefix

from workbench.languages.french.choice.tables import (
    ACCENTINGS,
    UNLISTED_WORDS,
    Accenting,
    UnlistedWord,
)
from workbench.morphology.tables.core import ABBREVIATIONS, FUSIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Abbreviation
from workbench.morphology.values import Candidate, Part

_LETTER = re.compile(r".[\u0300-\u036f]*", re.DOTALL)
_ORDINAL_SUFFIX = re.compile(r"(?:(?<=\d)\D+|(?<=[IVX])(?i:[eèr]\w*))$")
_MARKS = re.compile(r"[\u0300-\u036f]")
_LIGATURES = str.maketrans(
    {"œ": "oe", "æ": "ae", "Œ": "Oe", "Æ": "Ae", "’": "'", "ʼ": "'", "ſ": "s"}
)


def standard_spelling(lexicon: Lexicon, candidate: Candidate) -> str:
    """A candidate as the tables spell it. An abbreviation or a number is not spelled out."""
    parts = candidate.parts
    if len(parts) > 1:
        written = " ".join(part.form for part in parts)
        fused = lexicon.derived(_fused_forms, FUSIONS).get(written.lower())
        return fused or "".join(map(part_spelling, parts))
    form, analysis, unit, _, _ = parts[0]
    if candidate.method == "abbreviation":
        stem = form.rstrip(".")
        rows = listed_abbreviations(lexicon).get(lexicon.spelling.key(stem), ())
        listed = [row.form for row in rows if row.lemma == analysis.lemma]
        return (stem if stem in listed or not listed else listed[0]) + form[len(stem) :]
    if not unit and analysis.lemma == form and analysis.tag.get("kind") in ("cardinal", "ordinal"):
        return _ORDINAL_SUFFIX.sub(_accented_suffix, form)
    return part_spelling(parts[0])


def _accented_suffix(suffix: re.Match[str]) -> str:
    return re.sub("e(?=[mr]e)", "è", suffix[0].lower())


def listed_abbreviations(lexicon: Lexicon) -> dict[str, list[Abbreviation]]:
    return lexicon.derived(_abbreviations_by_key, ABBREVIATIONS)


def _abbreviations_by_key(lexicon: Lexicon) -> dict[str, list[Abbreviation]]:
    index: dict[str, list[Abbreviation]] = {}
    for row in lexicon.rows(ABBREVIATIONS):
        index.setdefault(lexicon.spelling.key(row.form), []).append(row)
    return index


def part_spelling(part: Part) -> str:
    if part.unit:
        return part.preverb + part.unit.stem + (part.ending.ending if part.ending else "")
    # An analysis that the user gave: its lemma is all that there is to go by.
    lemma, _, tag = part.analysis
    spelled = with_accents(part.form.lower(), lemma)
    if tag.get("mood") == "part" and lemma.endswith("er"):
        spelled = re.sub(r"e(?=e?s?$)", "é", spelled, count=1)
    return spelled if lemma.islower() else with_capitals(spelled, lemma)


def comparable(form: str) -> str:
    """The form with its accents, but without the differences that are only typographic."""
    form = form.lower()
    return form if form.isascii() else unicodedata.normalize("NFC", form).translate(_LIGATURES)


def unaccented(form: str) -> str:
    return form if form.isascii() else _MARKS.sub("", unicodedata.normalize("NFD", form))


def has_accent(form: str) -> bool:
    return not form.isascii() and bool(_MARKS.search(unicodedata.normalize("NFD", form)))


def with_accents(written: str, model: str) -> str:
    """Adds the model's accents to the letters that have none; all else is left as it is."""
    if model.isascii():
        return written
    letters = _LETTER.findall(written)
    for place, theirs in _paired(letters, model):
        if len(theirs) > 1 and letters[place].isascii():
            letters[place] = unicodedata.normalize("NFC", letters[place] + theirs[1:])
    return "".join(letters)


def with_capitals(written: str, model: str) -> str:
    """The word in small letters, except where the model has capitals."""
    letters = [lowered(letter) for letter in _LETTER.findall(written)]
    if not model.islower():
        for place, theirs in _paired(letters, model):
            if theirs[0].isupper():
                letters[place] = raised(letters[place])
    return "".join(letters)


def lowered(text: str) -> str:
    """The text in small letters, except those such as İ, whose other case is of another length."""
    return "".join(c.lower() if len(c.lower()) == 1 else c for c in text)


def raised(text: str) -> str:
    return "".join(c.upper() if len(c.upper()) == 1 else c for c in text)


def guessed_accents(lexicon: Lexicon, word: str, name: bool = False) -> str:
    """The accents that French spelling makes likely in an unknown word of small letters."""
    if not word.isascii():
        return word
    for written, row in lexicon.derived(_accentings, ACCENTINGS):
        if row.names or not name:
            word = written.sub(row.read_as, word)
    return word


def usual_spelling(lexicon: Lexicon, form: str) -> UnlistedWord | None:
    """How a name or loanword is usually spelled, if this form has no accents of its own."""
    if not form.isascii():
        return None
    return lexicon.derived(_unlisted_by_key, UNLISTED_WORDS).get(form.lower())


def _unlisted_by_key(lexicon: Lexicon) -> dict[str, UnlistedWord]:
    rows = lexicon.rows(UNLISTED_WORDS)[::-1]  # the user's rows come first, and so win
    return dict(zip(lexicon.spelling.keys([row.form for row in rows]), rows, strict=True))


def _letters(form: str) -> list[str]:
    return _LETTER.findall(unicodedata.normalize("NFD", form))


def _paired(letters: list[str], model: str) -> list[tuple[int, str]]:
    """Places in `letters` with the model's letter there, as far as the two begin alike."""
    ours = [
        (place, base)
        for place, letter in enumerate(letters)
        for base in unicodedata.normalize("NFD", letter)[0].translate(_LIGATURES).lower()
    ]
    theirs = _letters(model.translate(_LIGATURES))
    shared = commonprefix([[base for _, base in ours], [letter[0].lower() for letter in theirs]])
    return [(ours[n][0], theirs[n]) for n in range(len(shared))]


def _fused_forms(lexicon: Lexicon) -> dict[str, str]:
    return {row.words.lower(): row.form for row in lexicon.rows(FUSIONS)}


def _accentings(lexicon: Lexicon) -> list[tuple[re.Pattern[str], Accenting]]:
    return [(re.compile(row.written), row) for row in sorted(lexicon.rows(ACCENTINGS))]

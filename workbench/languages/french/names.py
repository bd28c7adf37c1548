"""Names that the lexicon lacks: when a form may be one, and how it is spelled."""

import re
from operator import attrgetter

from workbench.languages.french.accents import (
    guessed_accents,
    has_accent,
    usual_spelling,
    with_accents,
)
from workbench.languages.french.choice.tables import UnlistedWord
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

NAME_RARITY, NAME_BESIDE_WORD, UNLISTED = 19, 8, 1
_INITIAL_RARITY, _LONGEST_ACRONYM = 16, 6
NAME = Tag.parse("noun kind=proper")
_OPEN = ("noun", "adjective", "verb", "adverb", "interjection")
_RARITY = attrgetter("rarity")
_FRENCH_ENDING = re.compile(
    r"..(?:ique|tion|isme|iste|ment|aire|able|euse|teur|logue|ite|ee|ien|ienne|ale)s?$"
    r"|ise[ers]?s?$|(?:ai|er)ent$"
)
_NO_VOWEL = re.compile("[BCDFGHJ-NP-TV-XZ]+")
_SYLLABLES = re.compile(r"(?=....)(?:S?[^AEIOUY]?[HLRW]?[AEIOUY]+(?:[LMNRSC]?[^AEIOUY])?)+S?")


def is_name(candidate: Candidate) -> bool:
    return candidate.parts[-1].analysis.tag.get("kind") == "proper"


def guessed_name(form: str, spelled: str, rarity: int) -> Candidate:
    lemma = spelled if form.isupper() else with_accents(form, spelled)
    unit = Unit(FORM, lemma, stem=spelled if spelled else form, tag=NAME.text)
    return Candidate((Part(form, Analysis(lemma, "", NAME), unit),), "guess", rarity, guess=True)


def may_be_name(candidate: Candidate) -> bool:
    host, *enclitics = candidate.parts
    return host.analysis.tag.category in _OPEN and not enclitics and not is_name(candidate)


def as_names(
    lexicon: Lexicon, form: str, found: list[Candidate], usual: UnlistedWord | None
) -> list[Candidate]:
    """What a form with a capital may be besides the words that were found."""
    names = _names(lexicon, form)
    listed_word = not all(c.guess for c in found)
    long_word = len(form) > _LONGEST_ACRONYM + 1 and {c.method for c in found} == {"lexicon"}
    if long_word and form.isupper() and not usual:
        names = [with_accents(form.capitalize(), min(found, key=_RARITY).listed_form)]
    french = listed_word or _FRENCH_ENDING.search(lexicon.spelling.key(form))
    rarity = NAME_RARITY + NAME_BESIDE_WORD * bool(french)
    rarity = _INITIAL_RARITY if form[1:] == "." else rarity
    rarity = min(rarity, usual.rarity + UNLISTED) if usual and listed_word else rarity
    kept = names[: 1 if listed_word and form.isupper() else 2]
    return [guessed_name(form, name, rarity + step) for step, name in enumerate(kept)]


def _names(lexicon: Lexicon, form: str) -> list[str]:
    """The lemmas of a name. A word in capitals may also be an acronym: the likelier is first."""
    usual = usual_spelling(lexicon, form)
    if not form.isupper():
        return list(dict.fromkeys((with_accents(form, usual.form) if usual else form, form)))
    if not form.isalpha() or len(form) == 1 or _NO_VOWEL.fullmatch(form):
        return [form]
    name = (usual.form if usual else guessed_accents(lexicon, form.lower(), name=True)).capitalize()
    if len(form) > _LONGEST_ACRONYM or has_accent(name):
        return [name]
    return [name, form] if _SYLLABLES.fullmatch(form) else [form, name]

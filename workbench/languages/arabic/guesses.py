"""Words that are no tool words: guessed as nouns or verbs, with hints from their letters."""

import re
from typing import NamedTuple

from workbench.languages.arabic.conjugation import CONJUGATION, Conjugation
from workbench.languages.arabic.marks import in_full, is_plain, unvowelled
from workbench.messages import say
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Column, Table
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part, make

_NOUN, _VERB = Tag.parse("noun"), Tag.parse("verb")
_BOUND_NOUN = Tag.parse("noun shape=bound")
_FEMININE = re.compile("..+[^ا]ت")
"""Before a postfix ة is written ت, like the suffix of the perfect."""
_OPEN = ("noun", "verb")
_SHORTEST = 2
_RARITY_BY_LENGTH = {2: 15, 3: 9}
"""Few words with a root are so short, which keeps ب + ن behind بن."""
_RARITY = 8


class Hint(NamedTuple):
    name: str
    written: str
    only: str


class Radical(NamedTuple):
    letter: str
    after_radical: bool = False


HINTS = Table(
    "hints",
    say("Hints for guesses"),
    Hint,
    ("name",),
    {
        "name": Column(say("Name"), required=True),
        "written": Column(
            say("Written"), say("A regular expression."), holds="regex", required=True
        ),
        "only": Column(say("Category"), holds="tag", required=True),
    },
)

RADICALS = Table(
    "radicals",
    say("Radical letters"),
    Radical,
    ("letter",),
    {
        "letter": Column(say("Letter"), required=True),
        "after_radical": Column(say("Only just after another of them")),
    },
)


def as_noun_or_verb(search: Search, form: str, key: str) -> list[Candidate]:
    """The guesses for any word with a root: a noun, a verb, and each person that its affixes
    show."""
    if len(key) < _SHORTEST:
        return []
    spelling = search.lexicon.spelling
    lemma = key  # as it stays where a clitic has swallowed a letter
    if form != key and len(unvowelled(spelling, form)) == len(key):
        lemma = in_full(spelling, form)
    rarity = _RARITY_BY_LENGTH.get(max(len(key), len(lemma)), _RARITY)
    persons = search.lexicon.derived(Conjugation, CONJUGATION).readings(form, key)
    found = [
        _guess(form, lemma, tag, rarity + more) for tag, more in ((_NOUN, 0), *persons, (_VERB, 1))
    ]
    if _FEMININE.fullmatch(lemma):
        found.insert(0, _guess(form, lemma[:-1] + "ة", _BOUND_NOUN, rarity - 1))
    if search.steps is not None:
        analyses = tuple(dict.fromkeys(candidate.parts[0].analysis for candidate in found))
        search.steps.append(SearchStep(say("Guessed as a word with a root"), None, analyses))
    return found


def _guess(form: str, lemma: str, tag: Tag, rarity: int) -> Candidate:
    part = make(Part, (form, make(Analysis, (lemma, "", tag)), None, None, ""))
    return make(Candidate, ((part,), "guess", rarity, "", True))


def hints_for(lexicon: Lexicon, form: str) -> list[Hint]:
    """The hints that fit the whole word, with its vowels or without."""
    letters = unvowelled(lexicon.spelling, form)
    marked = form if is_plain(form) else lexicon.spelling.marked(form)
    return [
        hint
        for written, hint in lexicon.derived(_compiled, HINTS)
        if written.search(letters) or written.search(marked)
    ]


def hints_on(lexicon: Lexicon, candidate: Candidate) -> str:
    """The host's radical letters, and the hints that settled its category."""
    host = next(part for part in candidate.parts if part.analysis.tag.category in _OPEN)
    radicals = _radicals(lexicon, host.analysis.lemma)
    hints = hints_for(lexicon, "".join(part.form for part in candidate.parts))
    return " · ".join(["√ " + " ".join(radicals)] * bool(radicals) + [hint.name for hint in hints])


def _radicals(lexicon: Lexicon, word: str) -> list[str]:
    rows = lexicon.rows(RADICALS)
    always = {row.letter for row in rows if not row.after_radical}
    following = {row.letter for row in rows} - always
    return [
        letter
        for previous, letter in zip(f" {word}", word, strict=False)
        if letter in always or (letter in following and previous in always)
    ]


def _compiled(lexicon: Lexicon) -> list[tuple[re.Pattern[str], Hint]]:
    return [(re.compile(hint.written), hint) for hint in lexicon.rows(HINTS)]

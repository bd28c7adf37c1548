"""The ways of finding an Arabic word's candidates: whole, and with its clitics cut off."""

import re

from workbench.languages.arabic.guesses import as_noun_or_verb
from workbench.languages.arabic.marks import DAGGER_ALIF, in_full
from workbench.morphology.methods import by_list, whole_word
from workbench.morphology.methods.search import Search
from workbench.morphology.values import Candidate

_ARTICLE = re.compile("(?:ال(?!ت)|الت.?$)..")
"""In التزام and its like, the two letters begin a derived form."""
_HIDDEN_ARTICLE, _ARTICLE_WITH_POSTFIX, _DOTLESS_POSTFIX = 4, 8, 4


def as_host(search: Search, form: str, key: str) -> list[Candidate]:
    """The candidates of a word without its clitics.

    A tool word can always be read as a word with a root too, so guesses are never left out.
    """
    found = [*by_list.as_fusion(search, form, key), *whole_word.as_word(search, form, key)]
    if DAGGER_ALIF in form:
        spelling = search.lexicon.spelling
        found += whole_word.as_word(search, form, spelling.key(in_full(spelling, form)))
    guesses = as_noun_or_verb(search, form, key)
    if guesses and _ARTICLE.match(guesses[0].parts[0].analysis.lemma):
        plain = [c for c in guesses if not c.parts[0].analysis.tag.get("aspect")]
        guesses = [c._replace(rarity=c.rarity + _HIDDEN_ARTICLE) for c in plain]
    return found + guesses


_with_any_cut = whole_word.with_clitics(as_host)


def with_clitics(search: Search, form: str, key: str) -> list[Candidate]:
    """Every cut. One that leaves the article on a host before a postfix comes last."""
    found = _with_any_cut(search, form, key)
    if key.endswith("ى"):
        found += _with_dotless_postfix(search, form, key)
    return [
        c._replace(rarity=c.rarity + _ARTICLE_WITH_POSTFIX)
        if c.guess and _has_postfix(c) and _ARTICLE.match(c.parts[-2].analysis.lemma + "ه")
        else c
        for c in found
    ]


def _with_dotless_postfix(search: Search, form: str, key: str) -> list[Candidate]:
    """The cuts before ي written ى. They are rarer unless the vowels show that it is no alif."""
    shown = in_full(search.lexicon.spelling, form).endswith("ي")
    return [
        c._replace(rarity=c.rarity + _DOTLESS_POSTFIX * (not shown))
        for c in _with_any_cut(search, form, key[:-1] + "ي")
        if _has_postfix(c)
    ]


def _has_postfix(candidate: Candidate) -> bool:
    return candidate.parts[-1].analysis.tag.get("kind") == "postfixed"

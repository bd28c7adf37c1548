"""Guesses for unknown words, from a table of endings, and what capitals say about any word."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from workbench.languages.english.clauses.tables import FRAMES
from workbench.messages import say
from workbench.morphology.generator import inflect
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import STEM, Unit
from workbench.morphology.tables.table import Column, Table
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

_GUESS_RARITY, _FAR_RARER = 20, 5
_NAME = Tag.parse("noun kind=proper number=sg")
_UNLISTED, _CAPITAL_MISSING, _COMMON_WORD = 4, 4, 2
_OPEN = ("noun", "verb", "adjective")


class Guess(NamedTuple):
    written: str
    ending: str = ""
    selector: str = ""
    rarity: int = 0


GUESSES = Table(
    "guesses",
    say("Guesses for unknown words"),
    Guess,
    ("written", "ending", "selector"),
    {
        "written": Column(
            say("Written"), say("A regular expression."), holds="regex", required=True
        ),
        "ending": Column(say("Ending"), say("Empty for the zero ending.")),
        "selector": Column(say("Selector"), holds="selector", required=True),
        "rarity": Column(say("Rarity"), say("0 is common; higher numbers come later in the list.")),
    },
)


def by_ending(search: Search, form: str, key: str) -> list[Candidate]:
    """Guess at a word from the rows of the table of guesses that fit it."""
    lexicon = search.lexicon
    fitting = [
        row
        for written, row in lexicon.derived(_compiled, GUESSES)
        if key.endswith(row.ending) and (written(key) or written(form))
    ]
    found = []
    for row in fitting:
        series = lexicon.series.get(row.selector)
        if not series or row.rarity >= fitting[0].rarity + _FAR_RARER:
            continue
        of_lemma, ((_, first_tag), *_) = next(iter(series.items()))
        stem = form if _is_name(first_tag) else key
        stem = stem[: len(stem) - len(row.ending)]
        unit = Unit(STEM, stem + of_lemma, "", stem, row.selector)
        for ending, tag in series.get(row.ending, ()):
            part = Part(form, inflect(unit, ending, tag), unit, ending)
            rarity = _GUESS_RARITY + row.rarity + ending.rarity + 2 * bool(ending.derives)
            found.append(Candidate((part,), "guess", rarity, guess=True))
    if found and search.steps is not None:
        guessed = tuple(candidate.parts[0].analysis for candidate in found)
        search.steps.append(SearchStep(say("Guessed from the ending"), None, guessed))
    return found


def _compiled(lexicon: Lexicon) -> list[tuple[Callable[[str], object], Guess]]:
    rows = sorted(lexicon.rows(GUESSES), key=lambda row: row.rarity)
    return [(re.compile(row.written).fullmatch, row) for row in rows]


def finish(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    """Adjust a form's candidates for capitals, and add the names and nouns that it may be.

    A listed word is not also read as prefixed, and only a capital makes a common word a name.
    """
    found = [c for c in found if c.method != "compound"] or found
    common = [c for c in found if not _is_name(c.parts[0].analysis.tag)]
    if not form[:1].isupper():
        if not common:
            return [c._replace(rarity=c.rarity + _CAPITAL_MISSING) for c in found]
        return [*common, *_as_noun(lexicon, common)]
    if len(common) < len(found) or not found:
        return [_as_capitalised(form, candidate) for candidate in found]
    likeliest = min(found, key=lambda candidate: candidate.rarity)
    host, *clitics = likeliest.parts
    if host.analysis.tag.category not in _OPEN or likeliest.method == "fused":
        return found
    name = Part(host.form, Analysis(host.form, "", _NAME))
    return [*found, Candidate((name, *clitics), "guess", likeliest.rarity + _UNLISTED, guess=True)]


def _as_noun(lexicon: Lexicon, found: list[Candidate]) -> Iterator[Candidate]:
    """Guess a noun for a form that is listed only as a verb.

    English makes a noun of almost any verb, and the dictionary lacks many of them.

    The verbs that have frames are common ones, whose nouns would be listed.
    """
    if any(c.guess or c.parts[0].analysis.tag.category != "verb" for c in found):
        return
    for (part, *clitics), _, rarity, spelling, _ in found:
        lemma, _, tag = part.analysis
        if tag.get("verbform") == "pres" and lemma not in lexicon.derived(_framed, FRAMES):
            noun = Tag.of("noun", {"number": "pl" if tag.get("person") else "sg"})
            parts = (Part(part.form, Analysis(lemma, "", noun)), *clitics)
            yield Candidate(parts, "guess", rarity + _UNLISTED, spelling, guess=True)


def _framed(lexicon: Lexicon) -> frozenset[str]:
    return frozenset(row.lemma for row in lexicon.rows(FRAMES))


def _as_capitalised(form: str, candidate: Candidate) -> Candidate:
    """Make a common word rarer where the lexicon has a name too: August, US."""
    lemma, _, tag = candidate.parts[0].analysis
    yields = lemma.islower() and (tag.category in _OPEN or form[1:].isupper())
    return candidate._replace(rarity=candidate.rarity + _COMMON_WORD) if yields else candidate


def _is_name(tag: Tag) -> bool:
    return tag.features.get("kind") == "proper"

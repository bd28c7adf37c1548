"""Subordination codes in the grid: what is shown and offered, and what a decision confirms."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from workbench.context.ranking import Ranking, SuggestedCode
from workbench.context.subordination import MAIN, codes_on_heads, decided_analyses
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.core import SUBORDINATIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Reading, analyses_of
from workbench.operations.open_text import OpenText
from workbench.text.model import NONE, Word

_SHORT_MEANINGS = {MAIN: say("main"), "AD": say("abl. abs."), "AG": say("inf. clause")}


class ShownCode(NamedTuple):
    label: str
    """The word that introduces the clause, or else what the code means."""
    code: str
    confidence: float
    stored: bool
    introducer: int | None
    """That word's place in the text."""


def shown(
    text: OpenText,
    place: int,
    translate: Callable[[str], str] = str,
    ranking: Ranking | None = None,
) -> ShownCode | None:
    """The verb's code, or else the one that is suggested for it. With a `ranking` at hand, the
    sentence is not ranked again."""
    suggested = (ranking or text.rankings[place]).subordination
    return suggested and _shown(text, place, suggested, translate)


def offered(text: OpenText, place: int, translate: Callable[[str], str] = str) -> list[ShownCode]:
    """The codes that the verb's sentence makes possible, the likeliest first."""
    codes, span = text.engine.language.subordination, text.rankings.segment(place)
    if not codes:
        return []
    words, rankings = text.words[span.start : span.stop], text.rankings[span.start : span.stop]
    possible = codes.possible(text.engine.lexicon, words, rankings, place - span.start)
    return [_shown(text, place, each, translate) for each in possible if each.code != NONE]


def meanings(lexicon: Lexicon) -> dict[str, str]:
    return {row.code: row.meaning for row in lexicon.rows(SUBORDINATIONS)}


def _shown(
    text: OpenText, place: int, suggested: SuggestedCode, translate: Callable[[str], str]
) -> ShownCode:
    code, confidence, offset = suggested
    if offset is None:
        known = text.engine.lexicon.derived(meanings, SUBORDINATIONS)
        label = translate(_SHORT_MEANINGS.get(code) or known.get(code) or code)
    else:
        label = text.words[place + offset].form.lower()
    word = text.words[place]
    if word.join:
        span = text.rankings.segment(place)
        own = codes_on_heads(text.words[span.start : span.stop])[place - span.start]
    else:
        own = word.subordination
    return ShownCode(
        label, code, confidence, own == code, None if offset is None else place + offset
    )


def with_codes(text: OpenText, changed: Sequence[Word]) -> list[Word]:
    """Words of one sentence that are about to be stored, with the codes that are confirmed along
    with their analyses. A code that a verb already has stays."""
    if not text.engine.language.subordination:
        return list(changed)
    places = [text.place_of(word.id) or 0 for word in changed]
    words = {
        place: word._replace(subordination=_kept_code(text, place, word))
        for place, word in zip(places, changed, strict=True)
    }
    held = dict(zip(places, codes_on_heads(list(words.values())), strict=True))
    for place, word in words.items():
        lacking = word.decision and not word.subordination and not held[place]
        if lacking and _is_verb(word) and (suggested := _suggested(text, place, words)):
            words[place] = word._replace(subordination=suggested.code)
    return list(words.values())


def _is_verb(word: Word) -> bool:
    return any(analysis.tag.category == "verb" for analysis in decided_analyses(word))


def _kept_code(text: OpenText, place: int, word: Word) -> str:
    """The code of a verb that is decided anew, or whose decision is taken back. One that was only
    the suggestion for the old analysis goes with it."""
    old, codes = text.words[place], text.engine.language.subordination
    if not (word.subordination and codes) or word.join or old.join:
        return word.subordination
    if word.decision and not _is_verb(word):
        return "" if _is_verb(old) or not old.decision else word.subordination
    finite = codes.is_finite(decided_analyses(old)), codes.is_finite(decided_analyses(word))
    if not old.decision or (word.decision and finite[0] == finite[1]):
        return word.subordination
    suggested = _ranked_with(text, place, {place: old._replace(subordination="")}).subordination
    return "" if suggested and suggested.code == word.subordination else word.subordination


def _suggested(text: OpenText, place: int, changed: dict[int, Word]) -> SuggestedCode | None:
    """What the user saw, if they took the first candidate; else what follows from their choice."""
    old, word, ranking = text.words[place], changed[place], text.rankings[place]
    seen = [candidate.analyses for candidate in ranking.candidates[:1]]
    as_seen = word.decision and seen == [analyses_of(word.decision.reading)]
    if as_seen and (old.join, old.subordination) == (word.join, word.subordination):
        return ranking.subordination
    return _ranked_with(text, place, changed).subordination


def _ranked_with(text: OpenText, place: int, changed: dict[int, Word]) -> Ranking:
    span = text.rankings.segment(place)
    words = [changed.get(each, text.words[each]) for each in span]
    return text.engine.rank(words, text.id)[place - span.start]


def code_under(word: Word, reading: Reading) -> str:
    """What remains of a word's code under a reading: only a verb has one."""
    return word.subordination * any(analysis.tag.category == "verb" for _, analysis in reading)


def lacking_a_code(text: OpenText, progress: Progress = no_progress) -> list[int]:
    """The places of the verbs, decided or not, whose code is only suggested."""
    if not text.engine.language.subordination:
        return []
    codes, rankings = codes_on_heads(text.words), text.rankings.rank_all(progress)
    pairs = zip(codes, rankings, strict=False)
    return [
        place for place, (code, ranking) in enumerate(pairs) if ranking.subordination and not code
    ]

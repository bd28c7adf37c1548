"""Confirming every suggestion above a confidence."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.context.joins import Joins
from workbench.messages import Progress, no_progress, say
from workbench.morphology.values import Reading
from workbench.operations.bench import Bench
from workbench.operations.open_text import OpenText
from workbench.operations.reviewing import joined, lexicon_of
from workbench.text.model import IN_BULK, TENSE, Decision, Word, segments

_BATCH = 2000


class Suggestion(NamedTuple):
    confidence: float
    word: Word
    reading: Reading


def suggestions(text: OpenText, progress: Progress = no_progress) -> list[Suggestion]:
    """The first candidate of each undecided word. A guess, and a word that the user flagged to
    come back to, are never confirmed unseen."""
    words = text.words
    return [
        Suggestion(ranking.confidence, word, ranking.candidates[0].reading)
        for word, ranking in zip(words, text.rankings.rank_all(progress), strict=False)
        if not (word.decision or word.flagged) and ranking.candidates
        if not ranking.candidates[0].guess
    ]


def confirm_above(
    bench: Bench,
    text: OpenText,
    offered: Sequence[Suggestion],
    least: float,
    progress: Progress = no_progress,
) -> int:
    """One step of history. Returns the number of words confirmed.

    A participle and its auxiliary that are both confirmed in it are joined.
    """
    sure = {each.word.id: each for each in offered if each.confidence >= least}
    description = say("Confirm all at {percent}% or more", percent=f"{least * 100:g}")
    with bench.action(description, text.id) as action:
        # Only now can nothing overtake us: what the user did meanwhile stands.
        words = [
            word._replace(decision=Decision(sure[word.id].reading, IN_BULK))
            if word.id in sure and word == sure[word.id].word
            else word
            for word in text.words
        ]
        changed = {
            new.id: new for old, new in zip(text.words, words, strict=True) if new is not old
        }
        for pair in _compound_tenses(text, words):
            if all(word.id in changed for word in pair):
                changed.update((word.id, word) for word in pair)
        stored = list(changed.values())
        for done in range(0, len(stored), _BATCH):
            progress(say("Confirming"), done, len(stored))
            bench.store.texts.update(action, text.id, stored[done : done + _BATCH])
    return len(stored)


def _compound_tenses(text: OpenText, words: Sequence[Word]) -> Iterator[list[Word]]:
    """Only neighbours: with an undecided word between them, that might be the participle."""
    lexicon, tenses = lexicon_of(text), text.engine.language.tenses
    for span in segments(words) if tenses else ():
        sentence = words[span.start : span.stop]
        for proposal in Joins(lexicon, tenses, sentence).proposed():
            if proposal.kind == TENSE and max(proposal.places) - min(proposal.places) == 1:
                yield joined(sentence, proposal)

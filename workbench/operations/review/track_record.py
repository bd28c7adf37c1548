"""How sure suggestions have fared in one text, and so how many errors to expect of the others."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.messages import Progress, no_progress, say
from workbench.morphology.values import analyses_of
from workbench.operations.open_text import OpenText
from workbench.operations.study.checking import impartial_rankings
from workbench.text.model import BY_USER, FROM_FILE, Word, segments

_ENOUGH_CHECKED = 300
"""Of so many sure words the ranker expects about two to be wrong. Fewer tell little."""
_PRIOR_ERRORS = 1.0
"""Added to the errors found and to those expected, so that a few words move the estimate little."""
_BATCH = 4000


class CheckedWord(NamedTuple):
    """A word that the user has decided, and the suggestion that it would have had unseen."""

    confidence: float
    corrected: bool


class ErrorEstimate(NamedTuple):
    wrong: float
    checked: int
    """The words of this confidence that the user has decided."""
    corrected: int

    @property
    def is_well_founded(self) -> bool:
        return self.checked >= _ENOUGH_CHECKED


def estimate_errors(
    confidences: Sequence[float], checked: Sequence[CheckedWord], least: float
) -> ErrorEstimate:
    """The errors among suggestions with these confidences, which are all `least` or more.

    The ranker's own expectation is scaled by how far off it was on the checked words.
    """
    sure = [each for each in checked if each.confidence >= least]
    found, expected = sum(each.corrected for each in sure), sum(1 - e.confidence for e in sure)
    scale = (found + _PRIOR_ERRORS) / (expected + _PRIOR_ERRORS)
    wrong = min(scale * (len(confidences) - sum(confidences)), len(confidences))
    return ErrorEstimate(wrong, len(sure), found)


def checked_words(text: OpenText, progress: Progress = no_progress) -> list[CheckedWord]:
    """Each word that the user has looked at, against what bulk confirmation would have given it.

    A decision does not keep the confidence that was shown, so its sentence is ranked again
    without the user's decisions.
    """
    words = list(text.words)
    batches: list[list[Word]] = [[]]
    for span in segments(words):
        sentence = words[span.start : span.stop]
        if any(word.decision and word.decision.source == BY_USER for word in sentence):
            if len(batches[-1]) >= _BATCH:
                batches.append([])
            batches[-1] += sentence
    found: list[CheckedWord] = []
    for done, batch in enumerate(filter(None, batches)):
        progress(say("Analysing"), done, len(batches))
        found += _checked_in(text, batch)
    return found


def _checked_in(text: OpenText, words: Sequence[Word]) -> list[CheckedWord]:
    rankings = impartial_rankings(text.engine, text.id, [_unseen(word) for word in words])
    found = []
    for word, ranking in zip(words, rankings, strict=True):
        if not (word.decision and word.decision.source == BY_USER and ranking.candidates):
            continue
        first = ranking.candidates[0]
        wrong = first.analyses != analyses_of(word.decision.reading)
        # An earlier correction had put this one right, as it does the form's undecided words.
        followed = wrong and not word.corrected and text.engine.corrections.of(word.form)
        if not (first.guess or followed):
            found.append(CheckedWord(ranking.confidence, wrong))
    return found


def _unseen(word: Word) -> Word:
    if not word.decision or word.decision.source == FROM_FILE:
        return word
    return word._replace(decision=None, join=None, subordination="")

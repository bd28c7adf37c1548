"""What an export writes for each word: its decision, its first suggestion, or all candidates."""

from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from workbench.context.ranking import Ranking
from workbench.formats import kept
from workbench.formats.base import Export
from workbench.formats.losses import Losses
from workbench.morphology.values import Reading
from workbench.text.model import Word, sentences


class Choice(NamedTuple):
    word: Word
    readings: Sequence[Reading]
    """Empty for a word of which nothing is known."""
    as_read: bool = False
    """Whether the lines that the word was read from still say all."""
    function: str = ""
    group: str = ""


def choices(
    export: Export, losses: Losses, copying: bool = False, several: bool = False
) -> Iterator[list[Choice]]:
    """By sentence. `copying` is for the format that the text came in, `several` for one that can
    hold more than one candidate."""
    words = export.text.words
    # A file that had only words is there to be analysed; in any other, a gap is the file's own.
    gaps_stay = export.keep_undecided and any(word.decision or word.offered for word in words)
    as_read = [
        copying and bool(gaps_stay or word.decision) and kept.is_unchanged(word) for word in words
    ]
    needed = export.language.functions or not all(
        same or word.decision for word, same in zip(words, as_read, strict=True)
    )
    rankings = iter(export.rankings) if needed else repeat(Ranking((), (), ()))
    most = None if several and export.all_candidates else 1
    for places in sentences(words):
        sentence = []
        for place, ranking in zip(places, rankings, strict=False):
            word = words[place]
            if word.decision:
                readings: Sequence[Reading] = (word.decision.reading,)
            elif as_read[place]:
                readings = word.offered[: None if several else 1]
            else:
                readings = [candidate.reading for candidate in ranking.candidates[:most]]
                losses.unknown += not readings
                losses.guessed += bool(readings) and ranking.candidates[0].guess
            marks = word.function or ranking.function, word.group or ranking.group
            sentence.append(Choice(word, readings, as_read[place], *marks))
        yield sentence

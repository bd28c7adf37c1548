"""What an export writes for each word: its decision, its first suggestion, or all candidates."""

from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from workbench.context.joins import Joins
from workbench.context.ranking import Ranking
from workbench.formats import kept
from workbench.formats.base import Export
from workbench.formats.losses import Losses
from workbench.messages import say
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.values import Reading
from workbench.text.model import Join, Word, sentences

_NO_RANKING = Ranking((), (), ())


class Choice(NamedTuple):
    word: Word
    readings: Sequence[Reading]
    """Empty for a word of which nothing is known."""
    as_read: bool = False
    """Whether the lines that the word was read from still say all."""
    function: str = ""
    ranking: Ranking = _NO_RANKING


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
    rankings = iter(export.rankings) if needed else repeat(_NO_RANKING)
    most = None if several and export.all_candidates else 1
    for places in sentences(words):
        export.progress(say("Writing"), places.start, len(words))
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
            function = word.function or ("" if as_read[place] else ranking.function)
            sentence.append(Choice(word, readings, as_read[place], function, ranking))
        yield sentence


def with_locutions(sentence: list[Choice], lexicon: Lexicon) -> list[Choice]:
    """Joins the undecided words whose first suggestions make a locution."""
    if all(choice.word.decision or choice.as_read for choice in sentence):
        return sentence
    words, rankings = [c.word for c in sentence], [c.ranking for c in sentence]
    for proposal in Joins(lexicon, None, words, rankings).proposed():
        members = [sentence[place] for place in proposal.places]
        if all(
            not member.word.decision and not member.as_read and [*member.readings] == [reading]
            for member, reading in zip(members, proposal.readings, strict=True)
        ):
            join = Join(proposal.kind, members[0].word.id, proposal.analysis)
            for place, member in zip(proposal.places, members, strict=True):
                sentence[place] = member._replace(word=member.word._replace(join=join))
    return sentence

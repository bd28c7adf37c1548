"""What an export writes for each word: its decision, its first suggestion, or all candidates."""

from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from workbench.context.joins import proposals_in
from workbench.context.ranking import Ranking
from workbench.context.subordination import suggested_after_joins, with_suggested_code
from workbench.formats import round_trip
from workbench.formats.base import Export
from workbench.formats.losses import Losses
from workbench.messages import say
from workbench.morphology.values import Reading, analyses_of
from workbench.text.model import NONE, Word, sentences

_NO_RANKING = Ranking((), (), ())


class Choice(NamedTuple):
    word: Word
    """With its join and its subordination code, its own or suggested."""
    readings: Sequence[Reading]
    """Empty for a word of which nothing is known."""
    as_read: bool = False
    """Whether the lines that the word was read from still say all."""
    function: str = ""
    ranking: Ranking = _NO_RANKING


def choices(
    export: Export,
    losses: Losses,
    copying: bool = False,
    several: bool = False,
    ranked: bool = False,
) -> Iterator[list[Choice]]:
    """What a writer is to write for each word.

    By sentence. `copying` is for the format that the text came in, `several` for one that can hold
    more than one candidate, `ranked` for one that lists those of decided words too.
    """
    words = export.text.words
    # A file that had only words is there to be analysed; in any other, a gap is the file's own.
    gaps_stay = export.keep_undecided and any(word.decision or word.offered for word in words)
    as_read = [
        copying and bool(gaps_stay or word.decision) and round_trip.is_unchanged(word)
        for word in words
    ]
    needed = (
        ranked
        or export.language.functions
        or not all(same or word.decision for word, same in zip(words, as_read, strict=True))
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
                losses.guessed += bool(readings) and ranking.unknown
            function = word.function or ("" if as_read[place] else ranking.function)
            sentence.append(Choice(word, readings, as_read[place], function, ranking))
        yield _with_codes(_with_suggested_joins(sentence, export), export)


def _with_codes(sentence: list[Choice], export: Export) -> list[Choice]:
    """A word that is written with several candidates takes a suggestion only if it suits all."""
    codes = export.language.subordination
    if not codes:
        return sentence
    words, rankings = [c.word for c in sentence], [c.ranking for c in sentence]
    changed = suggested_after_joins(codes, export.lexicon, words, rankings)
    for place, choice in enumerate(sentence):
        word, ranking = choice.word, changed.get(place, choice.ranking)
        if word.subordination == NONE:
            sentence[place] = choice._replace(word=word._replace(subordination=""))
        elif ranking.subordination and not choice.as_read:
            finite = (codes.is_finite(analyses_of(reading)) for reading in choice.readings)
            if len(choice.readings) == 1 or all(finite):
                sentence[place] = choice._replace(word=with_suggested_code(word, ranking))
    return sentence


def _with_suggested_joins(sentence: list[Choice], export: Export) -> list[Choice]:
    """A sentence's choices, with the joins that are suggested.

    A word that is copied as it was read, or written with all its candidates, stays alone.
    """
    alone = [choice.as_read or len(choice.readings) != 1 for choice in sentence]
    if all(alone):
        return sentence
    words, rankings = [c.word for c in sentence], [c.ranking for c in sentence]
    for proposal in proposals_in(export.lexicon, export.language.tenses, words, rankings):
        if proposal.suggested and not any(alone[place] for place in proposal.places):
            join = proposal.as_join(words)
            for place in proposal.places:
                sentence[place] = sentence[place]._replace(word=words[place]._replace(join=join))
    return sentence

"""What an export writes for each word: its decision, its first suggestion, or all candidates."""

from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from workbench.context.joins import Joins
from workbench.context.ranking import Ranking
from workbench.formats import kept
from workbench.formats.base import Export
from workbench.formats.losses import Losses
from workbench.languages.latin.tenses import is_auxiliary, pair_up
from workbench.messages import say
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.values import Analysis, Reading
from workbench.text.model import TENSE, Join, Word, sentences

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
                losses.guessed += bool(readings) and ranking.unknown
            function = word.function or ("" if as_read[place] else ranking.function)
            sentence.append(Choice(word, readings, as_read[place], function, ranking))
        yield sentence


def with_joins(sentence: list[Choice], lexicon: Lexicon) -> list[Choice]:
    """Adds the joins that first suggestions make. Decided words that stand alone were left so."""
    if any(map(_is_suggested, sentence)):
        _join_locutions(sentence, lexicon)
        _join_tenses(sentence)
    return sentence


def _is_suggested(choice: Choice) -> bool:
    return not choice.word.decision and not choice.as_read and len(choice.readings) == 1


def _join(sentence: list[Choice], places: Sequence[int], kind: str, whole: Analysis) -> None:
    join = Join(kind, sentence[places[0]].word.id, whole)
    for place in places:
        choice = sentence[place]
        sentence[place] = choice._replace(word=choice.word._replace(join=join), as_read=False)


def _join_tenses(sentence: list[Choice]) -> None:
    parts = [
        (place, analysis)
        for place, choice in enumerate(sentence)
        if len(choice.readings) == 1 and not choice.word.join
        for _, analysis in choice.readings[0]
    ]
    auxiliaries = [p for p in parts if is_auxiliary(p[1]) and _is_suggested(sentence[p[0]])]
    participles = [part for part in parts if part[1].tag.get("mood") == "part"]
    for head, other, whole in pair_up(participles, auxiliaries, strictly=True):
        _join(sentence, (head, other), TENSE, whole)


def _join_locutions(sentence: list[Choice], lexicon: Lexicon) -> None:
    words, rankings = [c.word for c in sentence], [c.ranking for c in sentence]
    for proposal in Joins(lexicon, None, words, rankings).proposed():
        if all(
            _is_suggested(sentence[place]) and sentence[place].readings[0] == reading
            for place, reading in zip(proposal.places, proposal.readings, strict=True)
        ):
            _join(sentence, proposal.places, proposal.kind, proposal.analysis)

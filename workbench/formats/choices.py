"""What an export writes for each word: its decision, its first suggestion, or all candidates."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import repeat
from typing import NamedTuple

from workbench.context.joins import proposals_in
from workbench.context.ranking import Ranking
from workbench.context.subordination import suggested_after_joins
from workbench.formats import round_trip
from workbench.formats.base import Export
from workbench.formats.losses import Losses
from workbench.formats.portions import Portion, ranked_portions
from workbench.messages import say
from workbench.morphology.values import Reading, analyses_of, make
from workbench.text.model import NONE, Join, Word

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
    """Only for a format that asks for it."""


class _ChoiceRules(NamedTuple):
    copying: bool
    gaps_stay: bool
    """Whether an undecided word, too, is copied as it was read."""
    several: bool
    all_candidates: bool
    ranked: bool

    def as_read(self, word: Word) -> bool:
        kept = self.copying and bool(self.gaps_stay or word.decision)
        return kept and round_trip.is_unchanged(word)


class _PortionChoices(NamedTuple):
    """The choices of a portion by columns, which pass quickly between processes."""

    readings: list[Sequence[Reading]]
    as_read: list[bool]
    functions: list[str]
    rankings: Sequence[Ranking]
    joins: dict[int, Join]
    codes: dict[int, str]
    """By place, the joins and subordination codes that are not the word's own."""
    unknown: int
    guessed: int


def choices(
    export: Export,
    losses: Losses,
    copying: bool = False,
    several: bool = False,
    ranked: bool = False,
    cut: bool = False,
) -> Iterator[list[Choice]]:
    """What a writer is to write for each word.

    By sentence. `copying` is for the format that the text came in, `several` for one that can hold
    more than one candidate, `ranked` for one that lists those of decided words too. With `cut`,
    a long sentence may come in parts that divide no join: a text with no punctuation is all one.
    """
    words = export.text.words
    # A file that had only words is there to be analysed; in any other, a gap is the file's own.
    gaps_stay = export.keep_undecided and any(word.decision or word.offered for word in words)
    rules = _ChoiceRules(copying, gaps_stay, several, several and export.all_candidates, ranked)
    needed = (
        ranked
        or export.language.functions
        or not all(word.decision or rules.as_read(word) for word in words)
    )
    task = partial(_choose, rules)
    if needed and not ranked:
        results = export.by_portion(task)
    else:  # rankings would take longer to pass between processes than to make
        rankings = iter(export.rankings) if ranked else repeat(_NO_RANKING)
        results = map(task, ranked_portions(words, rankings, export.language, export.lexicon))
    start, join_ends = 0, {word.join.head: n for n, word in enumerate(words) if word.join}
    sentence: list[Choice] = []
    for chosen in results:
        losses.unknown += chosen.unknown
        losses.guessed += chosen.guessed
        own = list(words[start : start + len(chosen.readings)])
        for place, join in chosen.joins.items():
            own[place] = own[place]._replace(join=join)
        for place, code in chosen.codes.items():
            own[place] = own[place]._replace(subordination=code)
        rows = zip(own, *chosen[:3], chosen.rankings or repeat(_NO_RANKING), strict=False)
        for place, row in enumerate(rows, start):
            sentence.append(make(Choice, row))
            if row[0].ends_sentence:
                export.progress(say("Writing"), place + 1 - len(sentence), len(words))
                yield sentence
                sentence = []
        start += len(own)
        if cut and sentence:
            joins = [choice.word.join for choice in sentence]
            if all(join_ends.get(join.head, 0) < start for join in joins if join):
                yield sentence
                sentence = []
    if sentence:
        yield sentence


def _choose(rules: _ChoiceRules, portion: Portion) -> _PortionChoices:
    words, rankings = portion.words, portion.rankings
    as_read = list(map(rules.as_read, words)) if rules.copying else [False] * len(words)
    chosen: list[Sequence[Reading]] = []
    unknown = guessed = 0
    by_first: dict[int, Sequence[Reading]] = {}
    for word, ranking, copied in zip(words, rankings, as_read, strict=True):
        candidates = ranking.candidates
        if word.decision:
            chosen.append((word.decision.reading,))
        elif copied:
            chosen.append(word.offered[: None if rules.several else 1])
        elif not candidates:
            chosen.append(())
            unknown += 1
        else:
            first = candidates[0]
            guessed += first.guess and ranking.unknown
            if rules.all_candidates:
                chosen.append([candidate.reading for candidate in candidates])
            else:
                readings = by_first.get(id(first))
                if readings is None:
                    readings = by_first[id(first)] = (first.reading,)
                chosen.append(readings)
    functions = [
        word.function or ("" if copied else ranking.function)
        for word, ranking, copied in zip(words, rankings, as_read, strict=True)
    ]
    joins = _suggested_joins(portion, chosen, as_read)
    codes = _codes(portion, chosen, as_read, joins)
    kept = rankings if rules.ranked else ()
    return _PortionChoices(chosen, as_read, functions, kept, joins, codes, unknown, guessed)


def _suggested_joins(
    portion: Portion, readings: Sequence[Sequence[Reading]], as_read: Sequence[bool]
) -> dict[int, Join]:
    """A word that is copied as it was read, or written with all its candidates, stays alone."""
    alone = [copied or len(own) != 1 for own, copied in zip(readings, as_read, strict=True)]
    joins: dict[int, Join] = {}
    if not all(alone):
        words, tenses = portion.words, portion.language.tenses
        for proposal in proposals_in(portion.lexicon, tenses, words, portion.rankings):
            if proposal.suggested and not any(alone[place] for place in proposal.places):
                joins |= dict.fromkeys(proposal.places, proposal.as_join(words))
    return joins


def _codes(
    portion: Portion,
    readings: Sequence[Sequence[Reading]],
    as_read: Sequence[bool],
    joins: dict[int, Join],
) -> dict[int, str]:
    """A word that is written with several candidates takes a suggestion only if it suits all."""
    clauses = portion.language.subordination
    if not clauses:
        return {}
    words, rankings = list(portion.words), list(portion.rankings)
    for place, join in joins.items():
        words[place] = words[place]._replace(join=join)
    for place, ranking in suggested_after_joins(clauses, portion.lexicon, words, rankings).items():
        rankings[place] = ranking
    codes = {place: "" for place, word in enumerate(words) if word.subordination == NONE}
    for place, ranking in enumerate(rankings):
        if suggested := ranking.subordination:
            word, own = words[place], readings[place]
            if not (word.decision or word.subordination or as_read[place]) and (
                len(own) == 1 or all(clauses.is_finite(analyses_of(reading)) for reading in own)
            ):
                codes[place] = suggested.code
    return codes

"""A corpus turned into training examples that are as hard as a new text will be.

The corpus is cut into passages. Each is shown the counts of all the others only, and a lemma that
no other passage has is looked up in the lexicon as it was before the corpus was learned.
"""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from workbench.context.ranker.adaptation import compatible
from workbench.context.ranker.corpus import (
    FormReading,
    TextUse,
    TrainingCorpus,
    leaves_open,
    nearest,
)
from workbench.context.ranker.features import (
    ANALYSED_COUNTS,
    CAPITAL,
    EITHER,
    SMALL,
    Features,
    WordToRank,
)
from workbench.context.ranker.neural.tape import Array
from workbench.context.ranker.punctuation import punctuation
from workbench.messages import Progress, say
from workbench.morphology.analyser import Analyser
from workbench.morphology.values import Candidate, Reading

_PASSAGE = 3000
_EVERY_UNTAUGHT = 4
"""One passage in so many gets the earlier lexicon throughout: shipped weights serve with both."""
_AS_WRITTEN, _CAPITALISED, _LOWERED = range(3)


class Examples:
    """Each word's features and right candidates, and the passage that it stands in."""

    def __init__(
        self, corpus: TrainingCorpus, analyser: Analyser, earlier: Analyser, progress: Progress
    ) -> None:
        self.lengths, self.fingerprints = (
            np.array(corpus.lengths, np.intp),
            np.array(corpus.fingerprints),
        )
        self.uses = np.array(corpus.uses)
        self.punctuation = punctuation(np.array(corpus.marks), self.lengths)
        ends = np.cumsum(self.lengths)
        size = min(max(int(ends[-1]) // 40, 1), _PASSAGE)
        self.passages = np.unique((ends - 1) // size, return_inverse=True)[1]
        """For each sentence, the number of its passage."""
        self.word_passages = np.repeat(self.passages, self.lengths)

        items, words = corpus.items, np.array(corpus.words, np.intp)
        lemmas = [reading[0][1].headword if reading else "" for _, reading in items]
        numbers = np.unique(lemmas, return_inverse=True)[1][words]
        pairs = np.unique(numbers * len(self.lengths) + self.word_passages)
        lone = np.bincount(pairs // len(self.lengths))[numbers] == 1
        lone |= self.word_passages % _EVERY_UNTAUGHT == 0
        beside = np.repeat(self.uses >= TextUse.LATER, self.lengths)
        lone |= beside
        spellings = _spellings(items, words, self.lengths, beside)
        kinds, self.entries = np.unique((words * 3 + spellings) * 2 + lone, return_inverse=True)

        @cache
        def with_habits(habits: frozenset[str]) -> Analyser:
            lexicon = earlier.lexicon.with_habits(habits)
            return Analyser(lexicon, earlier.methods) if habits else earlier

        asked, answers, right = [], [], []
        for done, kind in enumerate(kinds.tolist()):
            if not done % 1000:
                progress(say("Comparing with the lexicon"), done, len(kinds))
            form, reading = items[kind // 6]
            form, initial = _respelled(form, kind // 2 % 3)
            use, habits = corpus.provenances[kind // 6]
            candidates = (with_habits(habits) if kind % 2 else analyser).analyse(form)
            chosen: Sequence[int]
            chosen = rows = range(len(candidates) + 1)
            answer: Sequence[Candidate] = ()
            if reading and use == TextUse.PARTIAL:
                chosen = compatible(candidates, reading) or rows
                answer = [candidates[chosen[0]]] if len(chosen) == 1 < len(rows) else ()
            elif reading:
                chosen = nearest(candidates, reading) or rows[-1:]
                answer = _answer(with_habits(habits) if habits else analyser, form, reading)
            asked.append(WordToRank(form, initial, candidates, bool(habits)))
            answers.append(asked[-1]._replace(candidates=answer))
            right += [row in chosen for row in rows]
        progress(say("Comparing with the lexicon"), len(kinds), len(kinds))
        self.features = Features(analyser.lexicon, asked)
        self.right = np.array(right)
        """For each row of `features`. All the rows of an unanalysed word are right."""
        answered = Features(analyser.lexicon, answers)
        self.analysed = answered.sizes > 1
        self.answer_keys = answered.count_keys[answered.starts, :ANALYSED_COUNTS]
        self.answer_lemmas = answered.lemma_keys[answered.starts]

    def passage_words(self) -> Iterator[slice]:
        bounds = np.searchsorted(self.word_passages, np.arange(self.passages[-1] + 2)).tolist()
        return map(slice, bounds, bounds[1:])


def _answer(analyser: Analyser, form: str, reading: Reading | None) -> tuple[Candidate, ...]:
    """The reading in the lexicon's own terms, if it has it. Nothing if it fits several
    candidates, since to count one would be to count against the others."""
    if not reading:
        return ()
    candidates = analyser.analyse(form)
    closest = [candidates[number] for number in nearest(candidates, reading)]
    if len(closest) > 1 and leaves_open(closest, reading):
        return ()
    return (closest[0] if closest else Candidate.given(reading),)


def _spellings(items: list[FormReading], words: Array, lengths: Array, edited: Array) -> Array:
    """Editions differ in their capitals, so the network is shown every usage. Words that are
    `edited` have some edition's already."""
    rng = np.random.default_rng(0)
    capital = np.array([form[:1].isupper() for form, _ in items])[words]
    spellings = np.where(rng.random(len(words)) < 0.02, _CAPITALISED, _AS_WRITTEN)
    spellings[edited] = _AS_WRITTEN
    firsts = np.cumsum(lengths) - lengths
    raised = (rng.random(len(firsts)) < 0.5) & ~edited[firsts]
    spellings[firsts[capital[firsts] | raised]] = _CAPITALISED
    spellings[capital & np.repeat(rng.random(len(lengths)) < 0.02, lengths)] = _LOWERED
    return spellings


def _respelled(form: str, spelling: int) -> tuple[str, int]:
    if spelling == _CAPITALISED:
        return form[:1].upper() + form[1:], EITHER
    if spelling == _LOWERED or not form[:1].isupper():
        return form.lower() if spelling == _LOWERED else form, SMALL
    return form, EITHER if len(form) > 1 and form.isupper() else CAPITAL

"""Lemmas that are two spellings of one, such as ADFERO and AFFERO."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher

from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis, Candidate
from workbench.study.slips.precedents import DecidedText

_CHANCE = 0.3
"""Shared among the lemma's words, so that one common lemma does not fill the head of the list."""
_LEAST_LIKENESS = 0.7
_Lemma = tuple[str, str, str]
"""With its index and category."""


def doublets(
    text: DecidedText,
    others: Sequence[DecidedText],
    lexicon: Lexicon,
    analyse: Callable[[str], Sequence[Candidate]],
) -> Iterator[tuple[int, str, float]]:
    """Place, reason and chance for each word whose lemma is in use under a better spelling."""
    own = _lemmas_in(text)
    used = sum(map(_lemmas_in, others), own)
    by_key: dict[tuple[str, ...], list[_Lemma]] = {}
    for lemma in used:
        by_key.setdefault((lexicon.spelling.key(lemma[0]), *lemma[1:]), []).append(lemma)

    def standing(lemma: _Lemma) -> tuple[bool, int, _Lemma]:
        return bool(lexicon.units_of(*lemma[:2])), used[lemma], lemma

    pairs = [
        sorted((lemma, other), key=standing)
        for lemma in used
        for key in _spellings(lemma, lexicon, analyse)
        for other in by_key.get((key, *lemma[1:]), ())
        if other != lemma and _may_be_one(lemma, other, lexicon)
    ]
    better = {worse: good for worse, good in pairs if worse in own}
    for place, choice in enumerate(text.choices if better else ()):
        for analysis in choice:
            if good := better.get(_lemma_of(analysis)):
                reason = say(
                    "{lemma} and {usual} may be two spellings of one lemma"
                    " (words: {count} and {times}).",
                    lemma=analysis.headword,
                    usual=" ".join(good[:2]).strip(),
                    count=used[_lemma_of(analysis)],
                    times=used[good],
                )
                yield place, reason, _CHANCE / own[_lemma_of(analysis)]


def _lemma_of(analysis: Analysis) -> _Lemma:
    return analysis.lemma, analysis.index, analysis.tag.category


def _lemmas_in(text: DecidedText) -> Counter[_Lemma]:
    counts: Counter[_Lemma] = Counter()
    for choice, times in Counter(text.choices).items():
        for analysis in choice:
            counts[_lemma_of(analysis)] += times
    return counts


def _spellings(
    lemma: _Lemma, lexicon: Lexicon, analyse: Callable[[str], Sequence[Candidate]]
) -> set[str]:
    """The keys of what the spelling rules make of a lemma, and the lexicon if it lacks it."""
    spelling = lexicon.spelling
    key = spelling.key(lemma[0])
    keys = {key, *(other for other, _ in spelling.variants(key))}
    if not lexicon.units_of(*lemma[:2]):
        whole = (c.analyses[0] for c in analyse(key) if not c.guess and len(c.parts) == 1)
        found = {spelling.key(analysis.lemma) for analysis in whole}
        keys |= {k for k in found if SequenceMatcher(None, key, k).ratio() >= _LEAST_LIKENESS}
    return keys


def _may_be_one(first: _Lemma, second: _Lemma, lexicon: Lexicon) -> bool:
    """Not if the lexicon knows both with different meanings, as it does HORA and ORA."""
    units = [lexicon.units_of(*lemma[:2]) for lemma in (first, second)]
    ours, theirs = ({unit.gloss for unit in each} - {""} for each in units)
    return not all(units) or bool(ours & theirs)

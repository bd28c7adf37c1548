"""Puts each word's candidates in order, by the model, the rules and the user's corrections."""

import re
from collections.abc import Mapping, Sequence
from operator import itemgetter

import numpy as np

from workbench.context.ranker.corrections import FormDecisions
from workbench.context.ranker.features import CAPITAL, EITHER, SMALL, Features, WordToRank
from workbench.context.ranker.model import RankerModel
from workbench.context.ranker.neural.tape import Array, Groups
from workbench.context.ranker.punctuation import marks_of, punctuation
from workbench.context.ranker.scoring import EncodedText, scores
from workbench.context.ranking import Ranking
from workbench.context.rules.runner import Candidates, Verdicts, rules_of
from workbench.morphology.methods.whole_word import GUESS_RARITY
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Reading, analyses_of, make
from workbench.text.model import Word, segments

_SET_ASIDE = 3.0
"""What a rule takes from a candidate's log odds."""
_PER_RARITY, _NONE_OF_THESE, _NO_GUESS = 0.7, -4.0, -0.3
_PER_GUESS = 0.4
_NARROW_LEAD = 0.2
_UNREFINED = Ranking((), (), ())[3:]
_OPENING = re.compile(r"""[\n.:;?!"'“‘«(\[—]""")


def rank(
    lexicon: Lexicon,
    model: RankerModel | None,
    words: Sequence[Word],
    candidates: Sequence[Candidates],
    corrected: Mapping[str, FormDecisions],
) -> list[Ranking]:
    """Each word's candidates in order, with their confidences.

    The words are whole segments, and each decision is among its word's candidates.
    """
    if not words:
        return []
    spans = list(segments(words))
    rules = rules_of(lexicon)
    verdicts = {
        span.start + offset: names
        for span in spans
        for offset, names in rules.apply(
            words[span.start : span.stop], candidates[span.start : span.stop]
        ).items()
    }
    decisions = {
        place: [c.analyses for c in candidates[place]].index(analyses_of(word.decision.reading))
        for place, word in enumerate(words)
        if word.decision
    }
    if model and len(decisions) < len(words):
        odds = _by_model(lexicon, model, words, candidates, spans, decisions)
    else:
        odds = _by_rarity(candidates)

    sizes = np.array([len(each) + 1 for each in candidates])
    starts = np.cumsum(sizes) - sizes
    owners = Groups(np.repeat(np.arange(len(words)), sizes), len(words))
    firsts = starts.tolist()
    for place, word in enumerate(words if corrected else ()):
        if word.form in corrected and not word.decision:
            _follow(corrected[word.form], candidates[place], odds[firsts[place] :])
    for place, word in enumerate(words):
        if word.offered and not word.decision:
            _put_first(word.offered, candidates[place], odds[firsts[place] :])
    tiers = np.zeros(len(odds))  # the decision, then those in force, then those set aside
    aside = [firsts[p] + n for p, names in verdicts.items() for n, name in enumerate(names) if name]
    tiers[aside] = 1
    tiers[starts + sizes - 1] = 2
    odds[aside] -= _SET_ASIDE
    chosen = [firsts[place] + number for place, number in decisions.items()]
    tiers[chosen] = -1
    shares = owners.softmax(odds).astype(np.float64)
    settled = np.isin(owners.members, list(decisions))
    shares[settled] = odds[settled] = 0
    shares[chosen] = 1
    # No candidate is shown as likelier than one that stands above it.
    in_force = owners.spread(-owners.maximum(np.where(tiers == 0, -shares, -1.0)))
    shares = np.where(tiers == 1, np.minimum(shares, in_force), shares)
    order = np.argsort(
        owners.members * 4 + tiers - np.tanh(odds / 50.0, dtype=float) / 2, stable=True
    )
    numbers = (order - owners.spread(starts)).tolist()
    return _rankings(candidates, verdicts, firsts, numbers, shares[order].tolist())


def _rankings(
    candidates: Sequence[Candidates],
    verdicts: Mapping[int, Verdicts],
    starts: list[int],
    numbers: list[int],
    shares: list[float],
) -> list[Ranking]:
    rankings = []
    for place, (own, start) in enumerate(zip(candidates, starts, strict=True)):
        end = start + len(own)
        names = verdicts.get(place)
        if len(own) > 1:
            ordered = itemgetter(*numbers[start:end])
            own, names = ordered(own), names and ordered(names)
        cells = own, tuple(shares[start:end]), names or (None,) * len(own)
        rankings.append(make(Ranking, cells + _UNREFINED))
    return rankings


def _follow(choices: FormDecisions, candidates: Candidates, odds: Array) -> None:
    adjusted = odds[: len(candidates)].tolist()
    choices.adjust(candidates, adjusted)
    odds[: len(candidates)] = adjusted


def _put_first(offered: Sequence[Reading], candidates: Candidates, odds: Array) -> None:
    """What a word's file gives comes first. If the ranker disagrees, it leads only narrowly."""
    given = set(map(analyses_of, offered))
    own = np.array([candidate.analyses in given for candidate in candidates], dtype=bool)
    odds = odds[: len(candidates)]
    if own.any() and not own.all():
        odds[own] += max(0.0, odds[~own].max() - odds[own].max() + _NARROW_LEAD)


def _by_rarity(candidates: Sequence[Candidates]) -> Array:
    """Without a model: each step of rarity halves the odds, and a guess is never sure."""
    known: dict[int, list[float]] = {}
    odds: list[float] = []
    for own in candidates:
        if id(own) not in known:
            least = min((c.rarity for c in own), default=0)
            doubt = _NO_GUESS if all(c.guess for c in own) else _NONE_OF_THESE
            known[id(own)] = [_PER_RARITY * max(least - c.rarity, -500) for c in own] + [doubt]
        odds += known[id(own)]
    return np.array(odds)


def _by_model(
    lexicon: Lexicon,
    model: RankerModel,
    words: Sequence[Word],
    candidates: Sequence[Candidates],
    spans: Sequence[range],
    decisions: Mapping[int, int],
) -> Array:
    firsts = {span.start for span in spans}
    numbers: dict[tuple[str, int, int], int] = {}
    entries: list[WordToRank] = []
    chosen = []
    for place, (word, own) in enumerate(zip(words, candidates, strict=True)):
        form, initial = word.form, SMALL
        if form[:1].isupper():
            opens = place in firsts or _OPENING.search(words[place - 1].after + word.before)
            initial = EITHER if opens or (len(form) > 1 and form.isupper()) else CAPITAL
        number = numbers.setdefault((form, initial, id(own)), len(entries))
        if number == len(entries):
            entries.append(WordToRank(form, initial, own, bool(lexicon.habits)))
        chosen.append(number)
    decided = np.full(len(words), -1)
    decided[list(decisions)] = list(decisions.values())
    lengths = np.array([len(span) for span in spans])
    marks = punctuation(marks_of(words), lengths)
    text = EncodedText(Features(lexicon, entries), np.array(chosen), marks, lengths)
    odds = scores(model, text, decided)
    return _in_guessers_order(odds, candidates)


def _in_guessers_order(odds: Array, candidates: Sequence[Candidates]) -> Array:
    """The model sees all guesses as equally rare, so their own order is weighed here."""
    start = 0
    for own in candidates:
        if own and own[-1].guess:
            steps = [candidate.guess * max(candidate.rarity - GUESS_RARITY, 0) for candidate in own]
            odds[start : start + len(own)] -= _PER_GUESS * np.array(steps)
        start += len(own) + 1
    return odds

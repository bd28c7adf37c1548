"""Reads a sentence again when its first reading does not hold together.

Neighbours alone cannot tell that “Heat flows from the hot body” needs a verb. So a table lists the
faults that a reading can have, and another candidate is preferred where the faults that it mends
outweigh its own rarity.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from workbench.context.ranking import Ranking
from workbench.languages.english.clauses.functions import ParsedSentence, clauses_of
from workbench.languages.english.clauses.likelihood import likelihood_of
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word

_MOST_CHANGES, _MOST_TRIALS = 3, 4
"""How many words of a sentence may be read anew, and how many candidates are tried for each."""
_CERTAIN = 1e9
_NOMINAL = ("noun", "adjective", "adverb", "numeral", "prefix", "foreign", "interjection")

Favoured = Mapping[tuple[int, Candidate], float]
"""What multiplies the odds of a word's candidate, by the word's place and the candidate."""


class SentenceReading(NamedTuple):
    rankings: list[Ranking]
    parsed: ParsedSentence
    faults: int
    """The weight of its faults. Each step halves its likelihood."""


def best_reading(
    lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking]
) -> SentenceReading:
    """One sentence, with its candidates in order, its groups and its functions."""
    likelihood, clauses = likelihood_of(lexicon), clauses_of(lexicon)

    def read(favoured: Favoured) -> SentenceReading:
        ordered = likelihood.order(words, _weighted(rankings, favoured))
        parsed = clauses.analyse(words, ordered)
        return SentenceReading(ordered, parsed, sum(fault.weight for fault in parsed.faults))

    favoured: Favoured = {}
    reading = read(favoured)
    for _ in range(_MOST_CHANGES):
        best, best_odds = None, 1.0
        rivals = sorted(_rivals(words, reading), key=lambda rival: -rival[0])
        for odds, choice in rivals[:_MOST_TRIALS]:
            if odds * 2.0**reading.faults <= best_odds:
                break
            gain = 2.0 ** (reading.faults - read({**favoured, choice: _CERTAIN}).faults)
            if odds * gain > best_odds:
                best, best_odds = {**favoured, choice: gain}, odds * gain
        if best is None or (mended := read(best)).faults >= reading.faults:
            break
        favoured, reading = best, mended
    return reading


def _rivals(
    words: Sequence[Word], reading: SentenceReading
) -> Iterator[tuple[float, tuple[int, Candidate]]]:
    """The candidates in force that would give the sentence another build, each with its odds
    against its word's first."""
    for place, ranking in enumerate(reading.rankings if reading.faults > 0 else ()):
        if len(ranking.candidates) < 2 or words[place].decision or not ranking.confidence:
            continue
        seen = {_role(ranking.candidates[0])}
        for number in range(1, ranking.ruled_out.count(None)):
            candidate = ranking.candidates[number]
            if (role := _role(candidate)) not in seen:
                seen.add(role)
                yield ranking.confidences[number] / ranking.confidence, (place, candidate)


def _role(candidate: Candidate) -> tuple[str, ...]:
    """What a candidate does in a clause. A noun and an adjective do much the same."""
    tag = candidate.parts[-1].analysis.tag
    if tag.category in _NOMINAL:
        return ()
    return tag.category, tag.features.get("verbform", ""), tag.features.get("kind", "")


def _weighted(rankings: Sequence[Ranking], favoured: Favoured) -> Sequence[Ranking]:
    """The rankings with some candidates made likelier, at the cost of the others in force."""
    weighted = list(rankings)
    for (place, candidate), factor in favoured.items():
        ranking = weighted[place]
        count = ranking.ruled_out.count(None)
        shares = list(ranking.confidences[:count])
        total = sum(shares)
        shares[ranking.candidates.index(candidate)] *= factor
        scale = total / sum(shares)
        confidences = (*(share * scale for share in shares), *ranking.confidences[count:])
        weighted[place] = ranking._replace(confidences=confidences)
    return weighted

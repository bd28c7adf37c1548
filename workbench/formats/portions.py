"""A long text is ranked and prepared for writing in portions, which processes can share."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple, Protocol, TypeVar

from workbench.context.ranking import Ranking
from workbench.languages.base import Language
from workbench.morphology.tables.lexicon import Lexicon
from workbench.text.model import Word, portions

Result = TypeVar("Result")


class Portion(NamedTuple):
    """Some whole segments of a text, with their rankings."""

    words: Sequence[Word]
    rankings: Sequence[Ranking]
    first_sentence: int
    """The number of the first word's sentence, from 1."""
    language: Language
    lexicon: Lexicon


class PortionMap(Protocol):
    def __call__(self, task: Callable[[Portion], Result], /) -> Iterator[Result]:
        """The task's result for each portion of a text, in order.

        The task and its results may pass between processes, so both must be picklable.
        """


def numbered_portions(words: Sequence[Word]) -> Iterator[tuple[range, int]]:
    """The places of each portion, with the number of its first sentence."""
    sentence = 1
    for span in portions(words):
        yield span, sentence
        sentence += sum([word.ends_sentence for word in words[span.start : span.stop]])


def ranked_portions(
    words: Sequence[Word], rankings: Iterator[Ranking], language: Language, lexicon: Lexicon
) -> Iterator[Portion]:
    for span, sentence in numbered_portions(words):
        own = words[span.start : span.stop]
        yield Portion(own, list(islice(rankings, len(own))), sentence, language, lexicon)

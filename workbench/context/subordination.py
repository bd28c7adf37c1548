"""Subordination codes: what a word holds, and what a language that suggests them must know.

`Word.subordination` is empty while a verb has no code yet, `MAIN` once it is confirmed as a main
verb, and `NONE` if the user said that an infinitive or a participle is the verb of no clause.
"""

from collections.abc import Iterable, Sequence
from typing import Protocol

from workbench.context.ranking import Ranking, SuggestedCode
from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis, analyses_of
from workbench.text.model import NONE, Word, segments

MAIN = "00"


class ClauseCodes(Protocol):
    def suggest(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        """The rankings, with its code on the verb of each clause. The words are whole segments."""

    def possible(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking], place: int
    ) -> list[SuggestedCode]:
        """Every code that its segment offers a verb, the likeliest first."""

    def is_finite(self, analyses: Iterable[Analysis]) -> bool:
        """Whether a word with these parts is a verb that always has a code."""

    def codes_named_by(self, lexicon: Lexicon, analysis: Analysis) -> list[str]:
        """The codes that a word with this analysis can give to its verb, the usual one first."""

    def names_a_word(self, lexicon: Lexicon, code: str) -> bool:
        """Whether some word is known to give this code."""


def check_code(code: str) -> None:
    if not (len(code) == 2 and code.isascii() and code.isprintable()):
        raise InvalidValue(say("A subordination code has two characters, such as AD."))


def written_code(word: Word) -> str:
    """The word's own code, as files and lists give it."""
    return "" if word.subordination == NONE else word.subordination


def decided_analyses(word: Word) -> tuple[Analysis, ...]:
    """Those that stand on the word's card: the head of a join has that of the whole."""
    if word.join:
        return (word.join.analysis,) if word.join.head == word.id else ()
    return analyses_of(word.decision.reading) if word.decision else ()


def codes_on_heads(words: Sequence[Word]) -> list[str]:
    """Each word's code, that of a join being on its head, whichever of its words holds it."""
    held = {
        word.join.head: word.subordination for word in words if word.join and word.subordination
    }
    return [
        word.subordination
        if not word.join
        else (word.subordination or held.get(word.id, "")) * (word.join.head == word.id)
        for word in words
    ]


def with_suggested_code(word: Word, ranking: Ranking) -> Word:
    """As exports and lists take it: only an undecided word has a suggestion."""
    if word.decision or word.subordination or not ranking.subordination:
        return word
    return word._replace(subordination=ranking.subordination.code)


def suggested_after_joins(
    codes: ClauseCodes, lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking]
) -> dict[int, Ranking]:
    """New rankings, by place, where a join that is only suggested bears on the codes: it makes a
    verb of a participle, as in `monitos (esse)`, or one conjunction of `prius … quam`."""
    bearing = {
        place
        for place, word in enumerate(words)
        if word.join and not word.decision
        if word.join.unsaid or codes.codes_named_by(lexicon, word.join.analysis)
    }
    spans = [span for span in segments(words) if not bearing.isdisjoint(span)] if bearing else []
    places = [place for span in spans for place in span]
    afresh = [rankings[place]._replace(subordination=None) for place in places]
    found = codes.suggest(lexicon, [words[place] for place in places], afresh)
    return dict(zip(places, found, strict=True))

"""What the words around say about single words: expressions, compounds and Marty's word fields."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from workbench.context.expressions import ExpressionItem, ExpressionMatcher
from workbench.languages.french.accents import comparable, standard_spelling
from workbench.languages.french.choice.tables import (
    COMPOUNDS,
    EXPRESSIONS,
    FIELDS,
    Compound,
    SpokenExpression,
)
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import ABBREVIATIONS, FUSIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word

Hint = Callable[[Candidate], float]
"""How many times a hint doubles a candidate's odds."""

OWN_SOUND = "*"
_IN_EXPRESSION = 12
_FIELD_WINS, _FIELD_LOSES = 2, -7


class ExpressionWord(NamedTuple):
    """One word of an expression."""

    spelling: str
    lemma: str
    sound: str
    last: bool


class SpokenExpressions:
    """Finds French expressions, which fix the spelling, lemma and sound of their words."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._matcher = ExpressionMatcher(map(self._parsed, lexicon.rows(EXPRESSIONS)))

    def _parsed(self, row: SpokenExpression) -> tuple[list[ExpressionItem], list[ExpressionWord]]:
        words = [word.partition("=") for word in row.words.split()]
        sounds = row.sound.split() or [OWN_SOUND] * len(words)
        items = [ExpressionItem(self._lexicon.spelling.key(w[0].rstrip("."))) for w in words]
        return items, [
            ExpressionWord(comparable(form), lemma, sound, number == len(words))
            for number, ((form, _, lemma), sound) in enumerate(zip(words, sounds, strict=False), 1)
        ]

    def find(
        self, words: Sequence[Word], keys: Sequence[str]
    ) -> Iterator[tuple[int, ExpressionWord]]:
        """The places of the words in expressions. Of two that begin at one word, the longer."""
        last_start = -1
        for span, members in self._matcher.find(keys, keys):
            if span.start > last_start and _unbroken(words[span.start : span.stop]):
                last_start = span.start
                yield from enumerate(members, span.start)

    def hint(self, member: ExpressionWord) -> Hint:
        return partial(self._fits, member)

    def _fits(self, member: ExpressionWord, candidate: Candidate) -> float:
        spelled = comparable(standard_spelling(self._lexicon, candidate))
        lemma = candidate.parts[0].analysis.lemma
        return _IN_EXPRESSION * (spelled == member.spelling and member.lemma in ("", lemma))


class Compounds:
    """The dictionary's compounds, which make their own accents likelier where a text has none."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        rows = lexicon.rows(COMPOUNDS)
        keys = lexicon.spelling.keys([row.words for row in rows])
        self._by_opening: dict[tuple[str, ...], list[tuple[list[str], Compound]]] = {}
        for words, row in zip(map(str.split, keys), rows, strict=True):
            self._by_opening.setdefault(tuple(words[:2]), []).append((words, row))

    def find(self, words: Sequence[Word], keys: list[str]) -> Iterator[tuple[int, Hint]]:
        """A hint for each word of a compound. Of several that hold a word, the best counts."""
        scores: dict[int, dict[str, int]] = {}
        for start, opening in enumerate(pairwise(keys)):
            for own, row in self._by_opening.get(opening, ()):
                end = start + len(own)
                if keys[start:end] == own and _unbroken(words[start:end]):
                    for place, spelled in enumerate(comparable(row.words).split(), start):
                        known = scores.setdefault(place, {})
                        known[spelled] = max(row.score, known.get(spelled, row.score))
        return ((place, partial(self._score, known)) for place, known in scores.items())

    def _score(self, scores: dict[str, int], candidate: Candidate) -> float:
        return scores.get(comparable(standard_spelling(self._lexicon, candidate)), 0)


def _unbroken(words: Sequence[Word]) -> bool:
    return not any(word.after.strip(" \n\u00a0.-/") for word in words[:-1])


class Fields:
    """Marty's word fields: the words nearby that speak for one reading of a homograph."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.by_key: dict[str, list[tuple[Pattern, frozenset[str]]]] = {}
        self.keys_by_word: dict[str, str] = {}
        keys = lexicon.spelling.keys
        for row in lexicon.rows(FIELDS):
            self.keys_by_word.update(zip(row.words.split(), keys(row.words.split()), strict=True))
            for key in set(keys(row.form.split())):
                field = Pattern.parse(row.reading), frozenset(keys(row.words.split()))
                self.by_key.setdefault(key, []).append(field)

    def hint(self, key: str, around: set[str]) -> Hint | None:
        """A hint for the reading with most words of its field around; None if there are none."""
        counts = [(len(words & around - {key}), reading) for reading, words in self.by_key[key]]
        most = max(count for count, _ in counts)
        return partial(_field_score, counts, most) if most else None


def _field_score(counts: list[tuple[int, Pattern]], most: int, candidate: Candidate) -> float:
    analysis = candidate.parts[0].analysis
    own = [count for count, reading in counts if reading.matches(analysis)]
    return 0 if not own else _FIELD_WINS if max(own) == most else _FIELD_LOSES


def expressions_of(lexicon: Lexicon) -> SpokenExpressions:
    return lexicon.derived(SpokenExpressions, EXPRESSIONS, FUSIONS, ABBREVIATIONS)


def compounds_of(lexicon: Lexicon) -> Compounds:
    return lexicon.derived(Compounds, COMPOUNDS, FUSIONS, ABBREVIATIONS)


def fields_of(lexicon: Lexicon) -> Fields:
    return lexicon.derived(Fields, FIELDS)

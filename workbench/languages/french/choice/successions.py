"""Scores every way of reading a sentence from left to right, by the tables of successions.

The state after a word is its classes and agreement, the state of the clause, and the subject.
States and the moves between them are worked out when first met, and then only looked up.
"""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.languages.french.choice.classes import ClassColumn, Names, classes_of, row_numbers
from workbench.languages.french.choice.tables import (
    CLAUSE_STEPS,
    FORGET,
    SUBJECT,
    SUCCESSIONS,
    TAKE,
    WORD_CLASSES,
)
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis

_VALUES = {"gender": ("m", "f"), "number": ("sg", "pl"), "person": ("1", "2", "3")}
_BITS = {value: 1 << n for n, value in enumerate(v for vs in _VALUES.values() for v in vs)}
_MASKS = {feature: sum(_BITS[v] for v in values) for feature, values in _VALUES.items()}
_THIRD_PERSON = _MASKS["gender"] | _MASKS["number"] | _BITS["3"]
_FIRST_STATE = "open"
_JOINERS, _EPITHETS = ("coordinator", "comma"), ("adjective", "participle")
_BEAM = 2.0**-11
_HIGHEST_SCORE = 40


class SuccessionItem(NamedTuple):
    """A word, a part of one, or a mark of punctuation."""

    classes: Names
    agreement: int = _THIRD_PERSON


Options = Sequence[tuple[int, float]]
"""A word's symbols, each with its weight before any neighbour is seen. A symbol stands for a row
of items: all that the tables can tell about a candidate."""


class _Transitions(dict[int, "tuple[_Transitions, float]"]):
    """Maps a symbol to the next state and the move's weight."""

    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(
        self, owner: "Successions", last: SuccessionItem, clause: str, subject: int
    ) -> None:
        self._owner, self.last, self.clause, self.subject = owner, last, clause, subject

    def __missing__(self, symbol: int) -> "tuple[_Transitions, float]":
        move = self[symbol] = self._owner.move(self, symbol)
        return move


def successions_of(lexicon: Lexicon) -> "Successions":
    return lexicon.derived(Successions, SUCCESSIONS, CLAUSE_STEPS, WORD_CLASSES)


class Successions:
    def __init__(self, lexicon: Lexicon) -> None:
        self._classes = classes_of(lexicon)
        rows = lexicon.rows(SUCCESSIONS)
        self._first = ClassColumn(row.first for row in rows)
        self._second = ClassColumn(row.second for row in rows)
        self._clause = ClassColumn(row.clause for row in rows)
        self._scores = [row.score for row in rows]
        self._clashes = [
            (SUBJECT in row.clash.split(), [_MASKS[f] for f in row.clash.split() if f in _MASKS])
            for row in rows
        ]
        self._steps = sorted(lexicon.rows(CLAUSE_STEPS))
        self._step_state = ClassColumn(row.state for row in self._steps)
        self._step_word = ClassColumn(row.word for row in self._steps)
        self._states: dict[tuple[SuccessionItem, str, int], _Transitions] = {}
        self._symbols: dict[tuple[SuccessionItem, ...], int] = {}
        self._items: dict[int, tuple[SuccessionItem, ...]] = {}
        self._by_analyses: dict[tuple[object, ...], int] = {}

    def symbol(self, analyses: Sequence[Analysis]) -> int:
        key = tuple([(self._classes.of(analysis), analysis.tag) for analysis in analyses])
        if key not in self._by_analyses:
            items = (SuccessionItem(self._classes.of(each), _agreement(each)) for each in analyses)
            self._by_analyses[key] = self._interned(tuple(items))
        return self._by_analyses[key]

    def mark(self, name: str) -> Options:
        """The one option of `comma`, `colon` or `end`."""
        return ((self._interned((SuccessionItem(frozenset((name, "mark"))),)), 1.0),)

    def _interned(self, items: tuple[SuccessionItem, ...]) -> int:
        symbol = self._symbols.setdefault(items, id(items))
        self._items.setdefault(symbol, items)
        return symbol

    def _state(self, last: SuccessionItem, clause: str, subject: int) -> _Transitions:
        key = last, clause, subject
        state = self._states.get(key)
        return self._states.setdefault(key, _Transitions(self, *key)) if state is None else state

    def move(self, state: _Transitions, symbol: int) -> tuple[_Transitions, float]:
        last, clause, subject, score = state.last, state.clause, state.subject, 0
        for place, item in enumerate(self._items[symbol]):
            names, where = item.classes, frozenset((clause,))
            if not place:  # the words of a fusion belong together already
                bits = self._first[last.classes] & self._second[names] & self._clause[where]
                for number in row_numbers(bits):
                    with_subject, masks = self._clashes[number]
                    shared = item.agreement & (subject if with_subject else last.agreement)
                    if not masks or not all(shared & mask for mask in masks):
                        score += self._scores[number]
            if bits := self._step_state[where] & self._step_word[names]:
                step = self._steps[(bits & -bits).bit_length() - 1]
                clause = step.next
                subject = {TAKE: item.agreement, FORGET: _THIRD_PERSON}.get(step.subject, subject)
            if "modifier" in names and not last.classes.isdisjoint(("determiner", "prenominal")):
                last = SuccessionItem(
                    names | {"prenominal"}, item.agreement & last.agreement or item.agreement
                )
            elif not names.isdisjoint(_JOINERS) and not last.classes.isdisjoint(_EPITHETS):
                last = SuccessionItem(names | {"after-epithet"}, last.agreement)
            elif "aside" not in names:
                last = item
        score = max(-_HIGHEST_SCORE, min(score, _HIGHEST_SCORE))
        return self._state(last, clause, subject), 2.0**score

    def weigh(self, opening: str, words: Sequence[Options]) -> list[dict[int, float]]:
        """For each word of several symbols, the weight of all the readings that give it each."""
        reached = {
            self._state(
                SuccessionItem(frozenset((opening, "mark"))), _FIRST_STATE, _THIRD_PERSON
            ): 1.0
        }
        moves_by_word = []
        for options in words:
            best = max(reached.values())
            floor = best * _BEAM
            moves = []
            following: dict[_Transitions, float] = {}
            for state, weight in reached.items():
                if weight >= floor:
                    for symbol, prior in options:
                        target, fit = state[symbol]
                        fit *= prior / best
                        through = weight * fit
                        following[target] = following.get(target, 0.0) + through
                        moves.append((state, target, symbol, fit, through))
            moves_by_word.append(moves)
            reached = following
        ahead = dict.fromkeys(reached, 1 / max(reached.values()))
        weights = []
        for moves in reversed(moves_by_word):
            behind: dict[_Transitions, float] = {}
            by_symbol: dict[int, float] = {}
            for state, target, symbol, fit, through in moves:
                if rest := ahead.get(target):
                    behind[state] = behind.get(state, 0.0) + fit * rest
                    by_symbol[symbol] = by_symbol.get(symbol, 0.0) + through * rest
            weights.append(by_symbol)
            ahead = behind
        return weights[::-1]


def _agreement(analysis: Analysis) -> int:
    """Gender, number and person as bits.

    A missing gender or number fits any; a missing person is the third.
    """
    bits = 0
    for feature, mask in _MASKS.items():
        given = sum(_BITS.get(value, 0) for value in analysis.tag.values(feature))
        bits |= given or mask & _THIRD_PERSON
    return bits

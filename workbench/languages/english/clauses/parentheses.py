"""Takes what stands in brackets out of its sentence, so that it parts no subject from its verb."""

from collections.abc import Sequence

from workbench.languages.english.clauses.word_classes import (
    CLOSING,
    COMMA,
    DASH,
    OPENING,
    classes_of,
)
from workbench.morphology.tables.lexicon import Lexicon

_NO_CLASS = -1


class Parentheses:
    def __init__(self, lexicon: Lexicon) -> None:
        numbers = classes_of(lexicon).numbers
        self._opening, self._closing, self._dash, self._comma = (
            numbers.get(name, _NO_CLASS) for name in (OPENING, CLOSING, DASH, COMMA)
        )

    def put_last(self, classes: Sequence[int]) -> list[int]:
        """The numbers of a sentence's items, given their classes: first those outside brackets,
        then each parenthesis between two edges. Empty if there is no bracket.

        The brackets are left out, and so is the comma in “[3], [5]”. Two dashes count as brackets.
        """
        if classes.count(self._dash) == 2:
            brackets = iter((self._opening, self._closing))
            classes = [next(brackets) if own == self._dash else own for own in classes]
        if self._opening not in classes or _NO_CLASS in (self._opening, self._closing):
            return []
        end = len(classes) - 1
        stretches: list[list[int]] = [[]]
        unclosed = [stretches[0]]
        between = self._closing, self._comma, self._opening
        for number, own in enumerate(classes[:end]):
            if own == self._opening:
                stretches.append([])
                unclosed.append(stretches[-1])
            elif own == self._closing and len(unclosed) > 1:
                unclosed.pop()
            elif tuple(classes[number - 1 : number + 2]) != between:
                unclosed[-1].append(number)
        sentence, *parentheses = stretches
        return [*sentence, end, *(number for each in parentheses for number in (*each, 0))]

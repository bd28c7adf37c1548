"""Multi-word expressions: how a table writes them, and how a run of words is matched to them."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from workbench.morphology.tables.rows import Locution
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

Value = TypeVar("Value")
_ITEM = re.compile(r"(…|\.\.\.)?\s*(?:\[([^\]]+)\]|([^\s…]+))")


class ExpressionItem(NamedTuple):
    """The form or lemma that one word of an expression must have."""

    text: str
    is_lemma: bool = False
    gap: int = 0
    """How many other words may stand before it."""


def locution_items(row: Locution, key: Callable[[str], str]) -> list[ExpressionItem]:
    """The words of a row of the table of locutions, with `key` applied to the forms.

    The row's gap may fall where it has dots, or anywhere if it has none.
    """
    found = _ITEM.findall(row.words)
    anywhere = not any(dots for dots, _, _ in found)
    return [
        ExpressionItem(lemma.strip() or key(form), bool(lemma), row.gap if dots or anywhere else 0)
        for dots, lemma, form in found
    ]


def locution_analysis(row: Locution, head: Analysis) -> Analysis:
    """The analysis of the whole. If the row gives no category, it is inflected like `head`."""
    tag = Tag.parse(row.tag)
    return Analysis(row.lemma, row.index, tag if tag.category else head.tag.updated(tag.features))


class ExpressionMatcher(Generic[Value]):
    """Finds the expressions whose words stand side by side, and gives the value of each.

    An expression is filed under its longest word, which is likely to be its rarest, so that most
    words of a text cost one look-up.
    """

    def __init__(self, expressions: Iterable[tuple[Sequence[ExpressionItem], Value]]) -> None:
        self._expressions = [each for each in expressions if len(each[0]) > 1]
        self._by_word: dict[str, list[tuple[int, int]]] = {}
        for number, (items, _) in enumerate(self._expressions):
            texts = [item.text for item in items]
            longest = max(texts, key=len)
            self._by_word.setdefault(longest, []).append((number, texts.index(longest)))

    def find(self, forms: Sequence[str], lemmas: Sequence[str]) -> list[tuple[range, Value]]:
        """Every match, overlapping or not: from left to right, and the longest first."""
        found = []
        for word in self._by_word.keys() & {*forms, *lemmas}:
            places = [n for n, form in enumerate(forms) if form == word or lemmas[n] == word]
            for number, offset in self._by_word[word]:
                items = self._expressions[number][0]
                for place in places:
                    if 0 <= (start := place - offset) <= len(forms) - len(items):
                        for at, (text, is_lemma, _) in enumerate(items, start):
                            if text != (lemmas if is_lemma else forms)[at]:
                                break
                        else:
                            found.append((start, -len(items), number))
        return [
            (range(start, start - minus_length), self._expressions[number][1])
            for start, minus_length, number in sorted(found)
        ]

"""Fixed expressions, each found from its key word, so that most words cost one look-up."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.morphology.tables.core import LOCUTIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

_ITEM = re.compile(r"\[([^\]]+)\]|(\S+)")


class Expression(NamedTuple):
    words: tuple[tuple[str, bool], ...]
    """Each a form, or if marked a lemma."""
    key: int
    """The place of the key word: the longest, as long words are the rarer."""
    whole: Analysis

    def analysis(self, first: Analysis) -> Analysis:
        """Without a category of its own, it is inflected as its first word."""
        tag = self.whole.tag
        return (
            self.whole if tag.category else self.whole._replace(tag=first.tag.updated(tag.features))
        )


def expressions_of(lexicon: Lexicon) -> "Expressions":
    return lexicon.derived(Expressions, LOCUTIONS)


class Expressions:
    def __init__(self, lexicon: Lexicon) -> None:
        self._by_key: dict[str, list[Expression]] = {}
        for row in lexicon.rows(LOCUTIONS):
            words = tuple(
                (lemma.strip() or form.lower(), bool(lemma))
                for lemma, form in _ITEM.findall(row.words)
            )
            if len(words) > 1:
                key = max(range(len(words)), key=lambda place: len(words[place][0]))
                whole = Analysis(row.lemma, row.index, Tag.parse(row.tag))
                self._by_key.setdefault(words[key][0], []).append(Expression(words, key, whole))

    def find(
        self, forms: Sequence[str], lemmas: Sequence[str]
    ) -> Iterator[tuple[range, Expression]]:
        """From left to right, the longest at each place. Forms are in small letters."""
        by_key, found = self._by_key, []
        for key in by_key.keys() & {*forms, *lemmas}:
            for place, (form, lemma) in enumerate(zip(forms, lemmas, strict=True)):
                if key != form and key != lemma:
                    continue
                for expression in by_key[key]:
                    start = place - expression.key
                    if 0 <= start <= len(forms) - len(expression.words):
                        for at, (text, is_lemma) in enumerate(expression.words, start):
                            if text != (lemmas if is_lemma else forms)[at]:
                                break
                        else:
                            found.append((range(start, start + len(expression.words)), expression))
        end = 0
        for span, expression in sorted(found, key=lambda f: (f[0].start, -len(f[0]), f[1])):
            if span.start >= end:
                end = span.stop
                yield span, expression

"""One or more texts in a row, as arrays. A column is unpacked when a query first needs it."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np

from workbench.messages import say
from workbench.morphology.tables.core import SUBORDINATIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.study import alphabet
from workbench.study.columns import (
    BULK,
    CONFIRMED,
    SUGGESTED,
    UNANALYSED,
    Coded,
    Columns,
    Mask,
    Numbers,
    merged,
    numbers_in,
)
from workbench.study.report import Wording
from workbench.text.model import TextDetails

Made = TypeVar("Made")
_TITLES_NAMED = 4
_NO_DETAILS = TextDetails()


class CorpusText(NamedTuple):
    id: int
    title: str
    columns: Columns
    details: TextDetails = _NO_DETAILS

    @property
    def described(self) -> str:
        """Its title, with its author, work, edition, date and genre where they are known."""
        known = "; ".join(filter(None, self.details))
        return f"{self.title} ({known})" if known else self.title


class Corpus:
    """Several texts as columns of numbers, on which queries run.

    Words and tokens are numbered from 0 through all the texts.
    """

    def __init__(
        self,
        texts: Sequence[CorpusText],
        lexicon: Lexicon,
        right_to_left: bool,
        wording: Wording,
        functions: Mapping[str, str] | None = None,
    ) -> None:
        """`functions` are the language's syntactic functions, each with its label."""
        self.texts, self.right_to_left, self.functions = texts, right_to_left, functions or {}
        self.grammar, self.spelling = lexicon.grammar, lexicon.spelling
        self.subordinations = {row.code: row.meaning for row in lexicon.rows(SUBORDINATIONS)}
        self.translate, self.number = wording
        self._made: dict[tuple[str, str], Any] = {}
        ids = [np.cumsum(numbers_in(text.columns, "id"), dtype=np.int32) for text in texts]
        self.word_ids: Numbers = np.concatenate(ids)
        self.size = len(self.word_ids)
        self.text_of: Numbers = np.repeat(
            np.arange(len(texts), dtype=np.int32), list(map(len, ids))
        )
        self.text_starts: Numbers = np.cumsum([0, *map(len, ids)])
        self.states = self._numbers("state")
        self.word_of: Numbers = np.repeat(
            np.arange(self.size, dtype=np.int32), self._numbers("size")
        )
        """For each token, its word."""

    def _numbers(self, name: str) -> Numbers:
        return np.concatenate([numbers_in(text.columns, name) for text in self.texts])

    def kept(self, kind: str, name: str, make: Callable[[], Made]) -> Made:
        """`make()`, made once for this corpus."""
        if (kind, name) not in self._made:
            self._made[kind, name] = make()
        return self._made[kind, name]  # type: ignore[no-any-return]

    def column(self, name: str) -> Coded:
        return self.kept("column", name, lambda: merged((t.columns for t in self.texts), name))

    def keys(self, name: str) -> list[str]:
        """For each value of a column, the spelling under which it is found."""
        values = self.column(name).values
        return self.kept("keys", name, lambda: alphabet.folded(values, self.spelling.key))

    @cached_property
    def is_host(self) -> Mask:
        """For each token, whether it is the word proper and no clitic."""
        return self._numbers("host").astype(bool)

    @cached_property
    def function_suggested(self) -> Mask:
        """For each token, whether it has a function that nobody gave it."""
        return self._numbers("function suggested").astype(bool)

    @cached_property
    def sentence_of(self) -> Numbers:
        begins = np.zeros(self.size + 1, np.int32)
        begins[1:] = self._numbers("ends")
        begins[self.text_starts] = 1
        return np.cumsum(begins[:-1], dtype=np.int32)

    @cached_property
    def tags(self) -> list[Tag]:
        return [Tag.parse(text) for text in self.column("tag").values]

    @cached_property
    def analysed(self) -> Mask:
        lemmas = self.column("lemma")
        return np.array([value != "\t" for value in lemmas.values], bool)[lemmas.codes]

    @cached_property
    def counted(self) -> Mask:
        """Every token but the other words of a compound tense or a locution."""
        unanalysed: Mask = self.states[self.word_of] == UNANALYSED
        return self.analysed | unanalysed

    def describe(self, token: int) -> str:
        tag = Tag.parse(self.column("tag").at(token))
        return self.kept("tag", tag.text, lambda: self.grammar.describe(tag, True, self.translate))

    def headword(self, token: int) -> str:
        return self.column("lemma").at(token).replace("\t", " ").strip()

    def address(self, word: int) -> tuple[int, int]:
        """The ids of its text and of the word."""
        return self.texts[self.text_of[word]].id, int(self.word_ids[word])

    def title(self, word: int) -> str:
        return self.texts[int(self.text_of[word])].title

    def reference(self, word: int) -> str:
        """A word's reference. In a text without references, the word's number."""
        written = self.column("reference").at(word)
        return written or f"#{word - self.text_starts[self.text_of[word]] + 1}"

    def citation(self, word: int) -> str:
        """The reference, after the text's title if there are several texts."""
        reference = self.reference(word)
        return f"{self.title(word)} {reference}" if len(self.texts) > 1 else reference

    @cached_property
    def tally(self) -> list[int]:
        """The number of words in each state."""
        return list(map(int, np.bincount(self.states, minlength=CONFIRMED + 1)))

    @property
    def notes(self) -> list[str]:
        """Which texts a result is about, and what it rests on."""
        titles = ", ".join(text.described for text in self.texts)
        if len(self.texts) > _TITLES_NAMED:
            first, more = self.texts[0].title, len(self.texts) - 1
            titles = self.translate(say("{title} and {count} more texts", title=first, count=more))
        return [titles, basis(self.tally, Wording(self.translate, self.number))]

    @property
    def note_on_functions(self) -> str:
        """Deciding a word does not confirm its function, so functions have their own tally."""
        values, codes = self.column("function")
        total = int(np.array(list(map(bool, values)), bool)[codes].sum())
        suggested = int(self.function_suggested.sum())
        note = say(
            "Functions confirmed: {given}. Only suggested: {suggested}.",
            given=self.number(total - suggested),
            suggested=self.number(suggested),
        )
        return self.translate(note)


def basis(tally: Sequence[int], wording: Wording) -> str:
    """Says whether a result rests on confirmed words only, given the words in each state."""
    translate, number = wording
    confirmed, total = number(tally[CONFIRMED] + tally[BULK]), number(sum(tally))
    if tally[SUGGESTED]:
        said = [
            say(
                "Includes unconfirmed suggestions for {count} of {total} words.",
                count=number(tally[SUGGESTED]),
                total=total,
            )
        ]
    else:
        said = [
            say("Rests on confirmed words only: {count} of {total}.", count=confirmed, total=total)
        ]
    if tally[BULK]:
        said.append(say("Confirmed in bulk: {count}.", count=number(tally[BULK])))
    if tally[UNANALYSED]:
        said.append(say("Known by their form alone: {count}.", count=number(tally[UNANALYSED])))
    return " ".join(map(translate, said))

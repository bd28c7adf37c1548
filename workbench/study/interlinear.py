"""A text with each word over its lemma, analysis and gloss, for a class or a commentary."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.messages import say
from workbench.study.glossing import Gloss
from workbench.study.report import (
    CITATION,
    UNCONFIRMED,
    WORDS,
    ColumnHeading,
    ShortReport,
    Wording,
)


class GlossedWord(NamedTuple):
    written: str
    """With its punctuation."""
    reference: str
    gloss: Gloss
    code: str
    remark: str
    """Its join, and its clause."""
    confirmed: bool

    @property
    def lemma(self) -> str:
        return f"{self.gloss.lemma} {UNCONFIRMED * (not self.confirmed)}".strip()


class GlossedPassage(NamedTuple):
    """A verse, or a sentence of prose."""

    speaker: str
    """Who begins to speak here."""
    words: list[GlossedWord]


class Interlinear(ShortReport):
    """As a table, it has a row for each word."""

    def __init__(
        self, title: str, passages: Sequence[GlossedPassage], right_to_left: bool, wording: Wording
    ) -> None:
        translate, number = wording
        self.passages = passages
        words = [word for passage in passages for word in passage.words]
        references = dict.fromkeys(word.reference for word in words[:1] + words[-1:])
        notes = [" – ".join(filter(None, references)) or translate(say("The whole text"))]
        if unconfirmed := sum(not word.confirmed for word in words):
            said = say(
                "? marks what is only suggested: {count} of {total} words.",
                count=number(unconfirmed),
                total=number(len(words)),
            )
            notes.append(translate(said))
        headings = [
            ColumnHeading(translate(say("Reference")), CITATION),
            ColumnHeading(translate(say("Word")), WORDS),
        ]
        labels = say("Lemma"), say("Category"), say("Analysis"), say("Gloss"), say("Code")
        headings += [ColumnHeading(translate(label)) for label in (*labels, say("Remark"))]
        super().__init__(title, notes, headings, right_to_left)
        self.cells = [
            (word.reference, word.written, word.lemma, *word.gloss[1:], word.code, word.remark)
            for word in words
        ]

"""Writing TEI with the lemma and analysis on each word."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import escape
from itertools import groupby
from typing import TextIO

from workbench.formats import losses as lost
from workbench.formats.base import MARK, Export
from workbench.formats.choices import Choice, choices
from workbench.formats.conllu.columns import mapping_for
from workbench.formats.lasla.entries import written_pieces
from workbench.formats.tei.analysed import SUGGESTED
from workbench.formats.tei.header import written_header
from workbench.formats.tei.numbering import WRITTEN
from workbench.morphology.values import Analysis
from workbench.text.model import TextDetails

ANALYSIS = ("lemma", "pos", "msd", "type", "subtype")
_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
{header}<text xml:lang="{language}">
<body>
"""
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@lru_cache(maxsize=100_000)
def _text(value: str) -> str:
    return escape(_FORBIDDEN.sub("\ufffd", value))


def written_attributes(values: Mapping[str, str]) -> str:
    return "".join([f' {name}="{_text(value)}"' for name, value in values.items() if value])


@lru_cache(maxsize=1024)
def _gap(written: str) -> str:
    return MARK.sub(lambda mark: f"<pc>{_text(mark[0])}</pc>", written).replace("\n", "<lb/>\n")


def write(export: Export, stream: TextIO) -> list[str]:
    text, losses = export.text, lost.Losses()
    writer = _TeiWriter(export)
    title, *details = (_FORBIDDEN.sub("\ufffd", value) for value in (text.title, *text.details))
    header = written_header(title, TextDetails(*details))
    stream.write(_HEAD.format(header=header, language=_text(text.language)))
    speeches = (
        (role, list(words))
        for sentence in choices(export, losses)
        for role, words in groupby(sentence, lambda choice: choice.word.role)
    )
    for role, sentences in groupby(speeches, lambda speech: speech[0]):
        stream.write(f"<sp><speaker>{_text(role)}</speaker>\n<ab>\n" if role else "<ab>\n")
        for _, sentence in sentences:
            losses.drop_from((choice.word for choice in sentence), lost.JOINS)
            stream.write(f"<s>{''.join(p for c in sentence for p in writer.word(c))}</s>\n")
        stream.write("</ab>\n</sp>\n" if role else "</ab>\n")
    stream.write("</body>\n</text>\n</TEI>\n")
    losses.drop_from(text.words, lost.SUBORDINATION)
    return losses.warnings()


class WordAttributes:
    """What a `w` says of its word, here and in an edition."""

    def __init__(self, export: Export) -> None:
        self._language = export.language
        self._mapping = mapping_for(export.language, export.lexicon)
        self._analysis = lru_cache(maxsize=100_000)(self._of_analysis)

    def _of_analysis(self, analysis: Analysis) -> dict[str, str]:
        token = self._mapping.write(analysis.lemma, analysis)
        code = next(iter(self._language.codes(analysis).values()), analysis.tag.category)
        values = (
            analysis.lemma,
            token.upos,
            token.feats.strip("_"),
            code.replace(" ", "_"),
            analysis.index,
        )
        return dict(zip(ANALYSIS, values, strict=True))

    def of(self, choice: Choice) -> Iterator[tuple[str, dict[str, str]]]:
        """The word, or each of its parts as it is written, with its attributes."""
        reading = choice.readings[0] if choice.readings else ()
        pieces = written_pieces(choice.word.form, [form for form, _ in reading])
        for n, piece in enumerate(pieces):
            own = {
                "join": "right" if n < len(pieces) - 1 else "",
                "function": "" if n else choice.function,
                "cert": "" if choice.word.decision or not reading else SUGGESTED,
            }
            yield piece, self._analysis(reading[n][1]) | own if reading else own


class _TeiWriter:
    def __init__(self, export: Export) -> None:
        self._attributes, self._reference = WordAttributes(export), ""

    def word(self, choice: Choice) -> Iterator[str]:
        word = choice.word
        if word.reference != self._reference:
            self._reference = word.reference
            yield f"<milestone{written_attributes({'unit': WRITTEN, 'n': word.reference})}/>"
        yield _gap(word.before)
        for piece, attributes in self._attributes.of(choice):
            yield f"<w{written_attributes(attributes)}>{_text(piece)}</w>"
        if word.note or word.flagged:
            kind = ' type="flag"' if word.flagged else ""
            yield f"<note{kind}>{_text(word.note)}</note>"
        yield _gap(word.after)

"""The formats: how each is recognised, read and written."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePath
from typing import TextIO

from workbench.formats import jsonl, listing, plain, summary, treebank
from workbench.formats.base import Content, Export, Source
from workbench.formats.conllu import reader as conllu_reader
from workbench.formats.conllu import writer as conllu_writer
from workbench.formats.documents import epub, latex, markdown, opendocument, pdf, rtf, web, word
from workbench.formats.lasla import apn, cards, cards_reader, decks
from workbench.formats.tei import edition as tei_edition
from workbench.formats.tei import reader as tei_reader
from workbench.formats.tei import writer as tei_writer
from workbench.formats.tsv import reader as tsv_reader
from workbench.formats.tsv import writer as tsv_writer
from workbench.languages.base import Language
from workbench.languages.english import English
from workbench.languages.latin import Latin
from workbench.messages import say


@dataclass(frozen=True)
class InputFormat:
    title: str
    recognises: Callable[[str], bool]
    read: Callable[[Source], Content]
    analysed: bool = False
    """Whether it holds analyses and its own references, and so is written back as it was."""
    only_for: type[Language] = Language
    marks_suggestions: bool = False
    """Whether it can tell a mere suggestion from a decision."""


@dataclass(frozen=True)
class OutputFormat:
    title: str
    suffix: str
    write: Callable[[Export, TextIO], list[str]]
    only_for: type[Language] = Language
    holds_candidates: bool = False
    """Whether the user may choose between the first suggestion and all candidates."""
    lists_candidates: bool = False
    """Whether it always has them all."""

    def fits(self, language: Language) -> bool:
        return isinstance(language, self.only_for)


def _by_bytes(text: str) -> bool:
    """For a format that `binary_format` tells, and that is never decoded as a whole."""
    return False


READERS = {
    "docx": InputFormat(say("Word document"), _by_bytes, word.read),
    "rtf": InputFormat(say("RTF document"), _by_bytes, rtf.read),
    "epub": InputFormat(say("E-book"), _by_bytes, epub.read),
    "pdf": InputFormat(say("PDF"), _by_bytes, pdf.read),
    "odt": InputFormat(say("OpenDocument text"), opendocument.is_flat, opendocument.read),
    "html": InputFormat(say("Web page"), web.recognises, web.read),
    "treebank": InputFormat(say("Treebank XML"), treebank.recognises, treebank.read),
    "tei": InputFormat(say("TEI"), tei_reader.recognises, tei_reader.read, marks_suggestions=True),
    "tsv": InputFormat(say("Pyrrha's TSV"), tsv_reader.recognises, tsv_reader.read, True),
    "conllu": InputFormat(
        say("CoNLL-U"), conllu_reader.recognises, conllu_reader.read, True, marks_suggestions=True
    ),
    "bpn": InputFormat(say("BPN"), apn.recognises_bpn, apn.read, True, Latin),
    "apn": InputFormat(say("APN"), apn.recognises, apn.read, True, Latin),
    "cards": InputFormat(
        say("LASLA cards"), cards_reader.recognises, cards_reader.read, True, Latin
    ),
    "latex": InputFormat(say("LaTeX"), latex.recognises, latex.read),
    "one-word deck": InputFormat(
        say("Deck of one word a card"), decks.recognises_one, decks.read_one
    ),
    "three-word deck": InputFormat(
        say("Deck of three words a card"), decks.recognises_three, decks.read_three
    ),
    "markdown": InputFormat(say("Markdown"), markdown.recognises, markdown.read),
    "text": InputFormat(say("Plain text"), lambda text: True, plain.read),
}
"""In the order in which they are tried."""
_BY_NAME = {".tex": "latex", ".md": "markdown", ".markdown": "markdown"}
"""A file in these formats need not show any sign of it."""


def text_format(text: str, name: str) -> str:
    """The key of the reader for a file that has been decoded."""
    named = _BY_NAME.get(PurePath(name.lower().removesuffix(".gz")).suffix)
    return named or next(key for key, reader in READERS.items() if reader.recognises(text))


WRITERS = {
    "cards": OutputFormat(say("LASLA cards"), ".cards", cards.write, Latin, holds_candidates=True),
    "apn": OutputFormat(say("APN"), ".apn", apn.write_apn, Latin),
    "bpn": OutputFormat(say("BPN"), ".bpn", apn.write_bpn, Latin),
    "conllu": OutputFormat(say("CoNLL-U"), ".conllu", conllu_writer.write),
    "tei": OutputFormat(say("TEI"), ".xml", tei_writer.write),
    "tei-edition": OutputFormat(say("The TEI edition, with analyses"), ".xml", tei_edition.write),
    "tsv": OutputFormat(say("Pyrrha's TSV"), ".tsv", tsv_writer.write),
    "listing": OutputFormat(say("Listing"), ".listing.txt", listing.write, lists_candidates=True),
    "summary": OutputFormat(
        say("Summary listing of groups and functions"),
        ".txt",
        summary.write,
        English,
        lists_candidates=True,
    ),
    "jsonl": OutputFormat(say("JSON Lines"), ".jsonl", jsonl.write, lists_candidates=True),
}

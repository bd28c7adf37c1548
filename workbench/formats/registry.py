"""The formats: how each is recognised, read and written."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TextIO

from workbench.formats import documents, jsonl, listing, plain, summary
from workbench.formats.base import Content, Export, Source
from workbench.formats.conllu import reader as conllu_reader
from workbench.formats.conllu import writer as conllu_writer
from workbench.formats.lasla import apn, cards, cards_reader, decks
from workbench.formats.tei import reader as tei_reader
from workbench.formats.tei import writer as tei_writer
from workbench.formats.tsv import reader as tsv_reader
from workbench.formats.tsv import writer as tsv_writer
from workbench.languages.base import Language
from workbench.languages.english import English
from workbench.languages.latin import Latin
from workbench.messages import say


@dataclass(frozen=True)
class Reader:
    title: str
    recognises: Callable[[str], bool]
    read: Callable[[Source], Content]
    analysed: bool = False
    """Whether it holds analyses and its own references, and so is written back as it was."""
    only_for: type[Language] = Language


@dataclass(frozen=True)
class Writer:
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


READERS = {
    "docx": Reader(say("Word document"), lambda text: not text, documents.read_docx),
    "html": Reader(say("Web page"), documents.recognises_html, documents.read_html),
    "tei": Reader(say("TEI"), tei_reader.recognises, tei_reader.read),
    "tsv": Reader(say("Pyrrha's TSV"), tsv_reader.recognises, tsv_reader.read, True),
    "conllu": Reader(say("CoNLL-U"), conllu_reader.recognises, conllu_reader.read, True),
    "bpn": Reader(say("BPN"), apn.recognises_bpn, apn.read, True, Latin),
    "apn": Reader(say("APN"), apn.recognises, apn.read, True, Latin),
    "cards": Reader(say("LASLA cards"), cards_reader.recognises, cards_reader.read, True, Latin),
    "one-word deck": Reader(say("Deck of one word a card"), decks.recognises_one, decks.read_one),
    "three-word deck": Reader(
        say("Deck of three words a card"), decks.recognises_three, decks.read_three
    ),
    "text": Reader(say("Plain text"), lambda text: True, plain.read),
}
"""In the order in which they are tried."""

WRITERS = {
    "cards": Writer(say("LASLA cards"), ".cards", cards.write, Latin, holds_candidates=True),
    "apn": Writer(say("APN"), ".apn", apn.write_apn, Latin),
    "bpn": Writer(say("BPN"), ".bpn", apn.write_bpn, Latin),
    "conllu": Writer(say("CoNLL-U"), ".conllu", conllu_writer.write),
    "tei": Writer(say("TEI"), ".xml", tei_writer.write),
    "tsv": Writer(say("Pyrrha's TSV"), ".tsv", tsv_writer.write),
    "listing": Writer(say("Listing"), ".listing.txt", listing.write, lists_candidates=True),
    "summary": Writer(
        say("Summary listing of groups and functions"),
        ".txt",
        summary.write,
        English,
        lists_candidates=True,
    ),
    "jsonl": Writer(say("JSON Lines"), ".jsonl", jsonl.write, lists_candidates=True),
}

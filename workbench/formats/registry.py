"""The formats: how each is recognised, read and written."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TextIO

from workbench.formats import jsonl, plain
from workbench.formats.base import Content, Export, Source
from workbench.formats.conllu import reader as conllu_reader
from workbench.languages.base import Language
from workbench.messages import say


@dataclass(frozen=True)
class Reader:
    title: str
    recognises: Callable[[str], bool]
    read: Callable[[Source], Content]


@dataclass(frozen=True)
class Writer:
    title: str
    suffix: str
    write: Callable[[Export, TextIO], list[str]]
    only_for: type[Language] = Language
    holds_candidates: bool = False
    """Whether the user may choose between the first suggestion and all candidates."""

    def fits(self, language: Language) -> bool:
        return isinstance(language, self.only_for)


READERS = {
    "conllu": Reader(say("CoNLL-U"), conllu_reader.recognises, conllu_reader.read),
    "text": Reader(say("Plain text"), lambda text: True, plain.read),
}
"""In the order in which they are tried."""

WRITERS = {
    "jsonl": Writer(say("JSON Lines"), ".jsonl", jsonl.write),
}

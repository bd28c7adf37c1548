"""The summary listing of groups and functions, which only English has."""

from typing import TextIO

from workbench.formats.base import Export
from workbench.languages.english.clauses.summary import summary_lines


def write(export: Export, stream: TextIO) -> list[str]:
    text = export.text
    stream.writelines(summary_lines(export.lexicon, text.title, text.words, export.rankings))
    return []

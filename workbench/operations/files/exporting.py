"""Exporting an open text: first on trial, to show the result and its losses, then to a file."""

import io
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from workbench import formats
from workbench.formats.base import Export
from workbench.formats.tei.kept_source import with_file
from workbench.memory import collection_paused
from workbench.messages import Progress
from workbench.operations.files.streams import text_file
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import OpenWorkspace

_SHOWN_CHARACTERS = 30_000
_MOST_KEPT_RANKINGS = 500_000


class _Beginning(io.StringIO):
    def write(self, text: str, /) -> int:
        return super().write(text) if self.tell() < _SHOWN_CHARACTERS else len(text)


@dataclass(frozen=True)
class Exporting:
    text: OpenText
    format: str
    all_candidates: bool = False
    card_code: str = " "
    keep_undecided: bool = True
    tei_file: Path | None = None
    """The edition to write into, for a text that has not kept its own."""

    def trial(self, progress: Progress) -> tuple[str, list[str]]:
        """The beginning of the file, and the warnings for the whole."""
        beginning = _Beginning(newline="")
        warnings = self._write(beginning, progress)
        return beginning.getvalue()[: 2 * _SHOWN_CHARACTERS], warnings

    def to_file(self, workspace: OpenWorkspace, target: Path, progress: Progress) -> list[str]:
        with text_file(workspace, target, [self.tei_file] if self.tei_file else []) as stream:
            return self._write(stream, progress)

    def _write(self, stream: TextIO, progress: Progress) -> list[str]:
        opened, engine = self.text, self.text.engine
        export = Export(
            with_file(opened.text, self.tei_file),
            opened.rankings,
            engine.language,
            engine.analyser(opened.id).lexicon,
            self.all_candidates,
            self.card_code,
            keep_undecided=self.keep_undecided,
            progress=progress,
        )
        if opened.decided < len(opened.words) <= _MOST_KEPT_RANKINGS:
            opened.rankings.rank_all(progress)  # kept, so that the next trial is quick
        with collection_paused():
            return formats.write(self.format, export, stream)

"""From files to texts, and from texts to files."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TextIO

from workbench import formats
from workbench.errors import ExportRefused
from workbench.formats.base import Export, Opened, ReadOptions
from workbench.formats.files import written_safely
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.operations.files.opening import doubt_of_language
from workbench.operations.files.sharing import Workers
from workbench.operations.habits import with_habits
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.rankings import Rankings
from workbench.text.model import Text


def read_text(
    workspace: OpenWorkspace,
    path: Path,
    language: str,
    options: ReadOptions,
    progress: Progress = no_progress,
) -> Opened:
    engine = workspace.engine(language, progress)
    with collection_paused():
        opened = formats.read_file(path, engine.language, engine.lexicon, options, progress)
        opened = replace(opened, text=with_habits(engine, opened.text, options.habits))
    if doubt := doubt_of_language(opened.text):
        return replace(opened, warnings=[doubt, *opened.warnings])
    return opened


def check_format(workspace: OpenWorkspace, format: str, language: str) -> None:
    spoken = workspace.language(language)
    fitting = [name for name, writer in formats.WRITERS.items() if writer.fits(spoken)]
    if format not in fitting:
        raise ExportRefused(
            say(
                "{language} cannot be written as “{format}”. Choose from: {known}.",
                language=spoken.name,
                format=format,
                known=", ".join(fitting),
            )
        )


def write_text(
    workspace: OpenWorkspace,
    text: Text,
    format: str,
    stream: TextIO,
    all_candidates: bool = False,
    card_code: str = " ",
    progress: Progress = no_progress,
    alone: bool = True,
    workers: Workers | None = None,
) -> list[str]:
    """Analyse a text, stored or not, and write it. Returns warnings of what the format lost."""
    check_format(workspace, format, text.language)
    engine = workspace.engine(text.language, progress)
    if text.habits is None and not text.id:
        text = with_habits(engine, text)
    rankings = Rankings(engine, text.words, text.id, progress, text.habits)
    lexicon = engine.analyser(text.id).lexicon
    export = Export(text, rankings, engine.language, lexicon, all_candidates, card_code, alone)
    if workers:
        export = replace(export, shared=partial(workers.map, text, progress))
    with collection_paused():
        return formats.write(format, export, stream)


@contextmanager
def text_file(
    workspace: OpenWorkspace, target: Path, sources: Sequence[Path] = ()
) -> Iterator[TextIO]:
    """A UTF-8 file that appears whole or not at all, and never in the place of a source."""
    protected = [
        workspace.store.path,
        *sources,
        *(Path(t.source) for t in workspace.texts() if t.source),
    ]
    with written_safely(target, protected) as binary:
        stream = io.TextIOWrapper(binary, encoding="utf-8", newline="\n")
        yield stream
        stream.flush()
        stream.detach()

"""Analysing files without storing them, on several processors if asked."""

import multiprocessing
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import TextIO

from workbench import formats
from workbench.errors import ExportRefused
from workbench.formats.base import ReadOptions
from workbench.messages import Progress, no_progress, say
from workbench.operations.files.sharing import Workers, on_interrupt
from workbench.operations.files.streams import read_text, text_file, write_text
from workbench.operations.habits import note_of_habits
from workbench.operations.installation import install_if_needed
from workbench.operations.open_workspace import OpenWorkspace

_CASE_IS_IGNORED = sys.platform in ("win32", "darwin")
_MOST_JOBS = 61
"""Windows can wait for no more."""


@dataclass(frozen=True)
class FileBatch:
    files: Sequence[Path]
    language: str
    options: ReadOptions
    format: str
    all_candidates: bool = False
    card_code: str = " "
    jobs: int | None = 1
    """How many processes to use. Each takes a file of its own if there are several, and else they
    share the one. With None the files go in turn, and a long one is shared as is usual."""
    apart: bool = False
    """Whether each result goes to a file of its own."""

    @property
    def _in_turn(self) -> bool:
        return self.jobs in (None, 1) or len(self.files) == 1

    def to_stream(self, workspace: OpenWorkspace, stream: TextIO, progress: Progress) -> list[str]:
        """The results one after another, in the order of the files. Returns the warnings."""
        if self._in_turn:
            with closing(Workers(workspace, self.language, self.jobs)) as workers:
                return [
                    warning
                    for file in self.files
                    for warning in self._analyse(workspace, file, stream, progress, workers)
                ]
        warnings = []
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            targets = [Path(folder, str(number)) for number in range(len(self.files))]
            # The jobs end before their folder goes: Windows deletes no file that is open.
            with closing(self._to_files(workspace, targets, progress)) as results:
                for target, found in zip(targets, results, strict=True):
                    warnings += found
                    with target.open(encoding="utf-8", newline="") as result:
                        shutil.copyfileobj(result, stream)
                    with suppress(PermissionError):  # a virus scanner may still hold it
                        target.unlink()
        return warnings

    def to_folder(self, workspace: OpenWorkspace, folder: Path, progress: Progress) -> list[str]:
        suffix = "." + formats.WRITERS[self.format].suffix.lstrip(".")
        targets = [folder / (Path(f.name.removesuffix(".gz")).stem + suffix) for f in self.files]
        names = [t.name.lower() if _CASE_IS_IGNORED else t.name for t in targets]
        for target, name in zip(targets, names, strict=True):
            if names.count(name) > 1:
                raise ExportRefused(say("Two files would be written as {name}.", name=target.name))
        results = replace(self, apart=True)._to_files(workspace, targets, progress)
        return [warning for found in results for warning in found]

    def _to_files(
        self, workspace: OpenWorkspace, targets: list[Path], progress: Progress
    ) -> Generator[list[str], None, None]:
        pairs = list(zip(self.files, targets, strict=True))
        if self._in_turn:
            with closing(Workers(workspace, self.language, self.jobs)) as workers:
                yield from (self._to_file(workspace, *pair, progress, workers) for pair in pairs)
            return
        from concurrent.futures import ProcessPoolExecutor  # slow to import

        install_if_needed(workspace.store, workspace.language(self.language), progress)
        # A forked child would inherit the SQLite connection, which SQLite forbids.
        context = multiprocessing.get_context("spawn")
        # Ctrl+C would end an idle worker with a traceback. Outside Windows, each also inherits
        # the deafness to it, which covers its start.
        jobs = min(self.jobs or 1, len(pairs), _MOST_JOBS)
        pool = ProcessPoolExecutor(jobs, context, _ignore_interrupts)
        try:
            with on_interrupt(signal.SIG_IGN):
                results = [pool.submit(_in_worker, self, workspace.store.path, *p) for p in pairs]
            for done, result in enumerate(results):
                progress(say("Analysing"), done, len(results))
                yield result.result()
        except BrokenExecutor:
            message = say("A job was stopped, perhaps for lack of memory. Try fewer jobs.")
            raise ExportRefused(message) from None
        finally:
            pool.shutdown(cancel_futures=True)

    def _to_file(
        self,
        workspace: OpenWorkspace,
        file: Path,
        target: Path,
        progress: Progress,
        workers: Workers | None = None,
    ) -> list[str]:
        with text_file(workspace, target, self.files) as stream:
            return self._analyse(workspace, file, stream, progress, workers)

    def _analyse(
        self,
        workspace: OpenWorkspace,
        file: Path,
        stream: TextIO,
        progress: Progress,
        workers: Workers | None,
    ) -> list[str]:
        if workers:
            workers.expect(file, progress)
        opened = read_text(workspace, file, self.language, self.options, progress)
        options = self.all_candidates, self.card_code, progress, self.apart or len(self.files) == 1
        lost = write_text(workspace, opened.text, self.format, stream, *options, workers)
        said = (*opened.warnings, *note_of_habits(opened.text, self.options.habits), *lost)
        named = (w if file.name in w else f"{file.name}: {w}" for w in said)
        return list(named)


_workspace_of_worker = cache(OpenWorkspace)
_worker_interrupted = threading.Event()


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _in_worker(batch: FileBatch, workspace: Path, file: Path, target: Path) -> list[str]:
    if _worker_interrupted.is_set():  # a file that was already handed over cannot be cancelled
        raise KeyboardInterrupt
    try:
        with on_interrupt(signal.default_int_handler):
            return batch._to_file(_workspace_of_worker(workspace), file, target, no_progress)
    except KeyboardInterrupt:
        _worker_interrupted.set()
        raise

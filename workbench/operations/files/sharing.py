"""Sharing the portions of one long text between this process and workers.

The portions do not depend on who takes them, so neither does the result.
"""

import multiprocessing
import os
import pickle
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from workbench.formats.portions import Portion, Result, numbered_portions
from workbench.messages import Progress, say
from workbench.morphology.values import make
from workbench.operations.files.worker import serve
from workbench.operations.installation import install_if_needed
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_workspace import OpenWorkspace
from workbench.text.model import Text, Word, segments

_FEWEST_BYTES = 200_000
"""A file of this size is likely to have several portions."""
_IN_HAND = 2
"""The portions that a worker holds, so that it has a next one while this process is busy."""
_MOST_WAITING = 4
"""The results that may wait for an earlier one."""
_Ticket = tuple[object, int]
"""The schedule that gave an order, and the number of its portion."""


def usual_processes() -> int:
    """Two where there are two processors. Each further one would need its own lexicon's memory."""
    allowed = getattr(os, "sched_getaffinity", None)
    return min(len(allowed(0)) if allowed else os.cpu_count() or 1, 2)


@contextmanager
def on_interrupt(handler: Any) -> Iterator[None]:
    usual = signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)


class _PortionOrder(NamedTuple):
    """All that any process needs to do one portion."""

    task: Callable[[Portion], Any]
    words: Sequence[Word]
    context: int
    """How many of the words come before the portion, for a language that looks back."""
    first_sentence: int
    text_id: int
    habits: frozenset[str]

    def fulfil(self, engine: LanguageEngine) -> Any:
        engine.analyser(self.text_id, self.habits).trim()
        rankings = engine.rank(self.words, self.text_id, self.habits)[self.context :]
        lexicon = engine.analyser(self.text_id).lexicon
        words = self.words[self.context :]
        return self.task(Portion(words, rankings, self.first_sentence, engine.language, lexicon))

    def __reduce__(self) -> tuple[Any, ...]:
        """Plain tuples are pickled several times as fast as named ones."""
        return _unpickled_order, (self.task, list(map(tuple, self.words)), *self[2:])


def _unpickled_order(task: Any, rows: list[tuple[Any, ...]], *others: Any) -> _PortionOrder:
    return _PortionOrder(task, list(map(partial(make, Word), rows)), *others)


class _WorkerProcess:
    proven = False
    """Whether it has answered once, and so is worth waiting for."""

    def __init__(self, path: Path, language: str) -> None:
        # A forked child would inherit the SQLite connection, which SQLite forbids.
        context = multiprocessing.get_context("spawn")
        orders, self._orders = context.Pipe(duplex=False)
        self._results, results = context.Pipe(duplex=False)
        arguments = orders, results, path, language
        self._process = context.Process(target=serve, args=arguments, daemon=True)
        with orders, results, on_interrupt(signal.SIG_IGN):  # which the worker inherits
            self._process.start()
        self._sender = ThreadPoolExecutor(1)  # so that a busy worker keeps nobody waiting
        self.held: deque[_Ticket] = deque()
        """The orders that it has yet to answer."""
        self.alive = True

    def give(self, ticket: _Ticket, order: _PortionOrder) -> None:
        self.held.append(ticket)
        self._sender.submit(self._orders.send_bytes, pickle.dumps(order, pickle.HIGHEST_PROTOCOL))

    def answers(self, wait: bool = False) -> Iterator[tuple[_Ticket, bytes]]:
        try:
            while self.held and self._has_answer(wait):
                answer = self._results.recv_bytes()
                self.proven, wait = True, False
                yield self.held.popleft(), answer
        except (EOFError, OSError):
            self.alive = False
            self.held.clear()

    def _has_answer(self, wait: bool) -> bool:
        """On Windows, a worker that dies while it starts leaves its pipes open."""
        from multiprocessing import connection  # slow to import

        ready = connection.wait([self._results, self._process.sentinel], None if wait else 0)
        if ready and self._results not in ready:
            raise EOFError
        return bool(ready)

    def stop(self) -> None:
        """It only reads the workspace, so nothing is lost."""
        self._process.kill()
        self._process.join()
        self._sender.shutdown(wait=False, cancel_futures=True)
        if sys.platform == "win32":
            # A worker that never took its end of the pipe left it open here, in this process, so
            # an order would be written for ever.
            self._orders.close()
        self._sender.shutdown()
        self._orders.close()
        self._results.close()


class Workers:
    """The processes that help this one with long texts of a language. None starts until needed.

    Only a program whose main module is safe to import may use them, as `multiprocessing` requires.
    """

    def __init__(self, workspace: OpenWorkspace, language: str, processes: int | None) -> None:
        self._workspace, self._language = workspace, language
        # Each would make itself an upgraded copy of an older workspace that is read-only.
        alone = workspace.store.database.read_only
        self._wanted = 0 if alone else (processes or usual_processes()) - 1
        self._started: list[_WorkerProcess] = []

    def close(self) -> None:
        while self._started:
            self._started.pop().stop()

    def expect(self, file: Path, progress: Progress) -> None:
        """Start now if the file is large, to load the lexicon while this process reads."""
        with suppress(OSError):  # the reader will name the cause
            if self._wanted and file.stat().st_size >= _FEWEST_BYTES:
                language = self._workspace.language(self._language)
                if not self._workspace.is_ready(self._language):
                    install_if_needed(self._workspace.store, language, progress)
                self._start(1)

    def map(
        self, text: Text, progress: Progress, task: Callable[[Portion], Result]
    ) -> Iterator[Result]:
        """A `PortionMap`, once it is given a text whose habits are known."""
        engine = self._workspace.engine(self._language)
        spans = list(numbered_portions(text.words))
        self._start(len(spans) - 1)
        looked_back = engine.language.previous_sentences
        starts = [span.start for span in segments(text.words)] if looked_back else []
        contexts = {start: starts[max(n - looked_back, 0)] for n, start in enumerate(starts)}

        def order(number: int) -> _PortionOrder:
            span, sentence = spans[number]
            start = contexts.get(span.start, span.start)
            words, habits = text.words[start : span.stop], text.habits or frozenset()
            return _PortionOrder(task, words, span.start - start, sentence, text.id, habits)

        schedule = _PortionSchedule(self._started, engine, order, len(spans))
        for number, (span, _) in enumerate(spans):
            progress(say("Analysing"), span.start, len(text.words))
            yield schedule.result(number)

    def _start(self, useful: int) -> None:
        try:
            while len(self._started) < min(self._wanted, useful):
                self._started.append(_WorkerProcess(self._workspace.path, self._language))
        except OSError:  # the system allows no more
            self._wanted = len(self._started)


class _PortionSchedule:
    """Who does which portion of one text. This process takes any that it would have to wait for."""

    def __init__(
        self,
        workers: Sequence[_WorkerProcess],
        engine: LanguageEngine,
        order: Callable[[int], _PortionOrder],
        count: int,
    ) -> None:
        self._workers, self._engine, self._order = workers, engine, order
        self._untaken = deque(range(count))
        self._results: dict[int, Any] = {}
        self._wanted = 0

    def result(self, number: int) -> Any:
        """To be asked for each portion in turn."""
        self._wanted = number
        while True:
            for worker in self._workers:
                self._receive(worker)
            self._hand_out()
            if number in self._results:
                return self._results.pop(number)
            holder = next((w for w in self._workers if (self, number) in w.held), None)
            if holder and self._untaken and len(self._results) < _MOST_WAITING:
                self._do(self._untaken.popleft())
            elif holder and holder.proven:
                self._receive(holder, wait=True)
            else:
                self._do(number)

    def _do(self, number: int) -> None:
        if number in self._untaken:
            self._untaken.remove(number)
        self._results[number] = self._order(number).fulfil(self._engine)

    def _receive(self, worker: _WorkerProcess, wait: bool = False) -> None:
        for (schedule, number), answer in worker.answers(wait):
            if schedule is self and number >= self._wanted:
                self._results[number] = pickle.loads(answer)

    def _hand_out(self) -> None:
        """Near the end, a worker gets no more than would be left for this process."""
        for held in range(_IN_HAND):
            for worker in self._workers:
                has_room = worker.alive and len(worker.held) == held
                is_far_ahead = len(self._results) > _MOST_WAITING * len(self._workers)
                if has_room and not is_far_ahead and len(self._untaken) > held + 1:
                    number = self._untaken.popleft()
                    worker.give((self, number), self._order(number))

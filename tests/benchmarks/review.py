"""The Review screen: how much it shows, how fast it answers, and how many keys a text costs.

    python -m tests.benchmarks.review [screen|speed|sentences|keys] [--words N] [--laptop]

It drives the real window, off screen unless QT_QPA_PLATFORM says otherwise.
"""

import argparse
import gc
import gzip
import os
import random
import sqlite3
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.benchmarks.common import (
    DEV_TEXTS,
    TRAIN_FILES,
    new_workspace,
    peer_seconds,
    report,
    require_shared,
)
from tests.benchmarks.replay import Replay, SentenceReplay, settle
from workbench.formats.base import ReadOptions
from workbench.gui.review.layouts import COMPACT, INTERLINEAR, LAYOUTS
from workbench.gui.window import make_window
from workbench.operations.files.streams import read_text
from workbench.operations.open_workspace import OpenWorkspace

PARTS = ("screen", "speed", "sentences", "keys")
LAPTOP, DESKTOP = (1280, 720), (1920, 1080)


@contextmanager
def window_on(source, size=LAPTOP, layout=COMPACT):
    """A window on a copy of this workspace."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["WORKBENCH_HOME"] = folder
        path = Path(folder, "workspace.sqlite")
        with closing(sqlite3.connect(source)) as old, closing(sqlite3.connect(path)) as new:
            old.backup(new)
        with closing(shown(OpenWorkspace(path), size)) as window:
            window.show_screen("review").footer.layouts.choose(layout)
            yield window


def shown(workspace, size=LAPTOP):
    window = make_window(workspace)
    window.resize(*size)
    window.show()
    window.activateWindow()
    return window


def long_text(count, punctuated):
    words = []
    for path in TRAIN_FILES:
        with gzip.open(path, "rt", encoding="utf-8") as lines:
            for line in lines:
                if line.startswith("# text = "):
                    sentence = [word for word in line[9:].split() if word.isalpha()]
                    words += [*sentence[:-1], *(w + ".\n" * punctuated for w in sentence[-1:])]
        if len(words) >= count:
            break
    return " ".join(words[:count])


def timed(screen, do):
    """Milliseconds until it is painted, on the clock and of this thread's own work; and of its
    work until the sentence is ranked again, the next ones are ready and the gloss is shown."""
    if screen.session.tasks.running:  # the side panel, filling itself after a pause
        settle(screen.window())
    wall, cpu = time.perf_counter(), time.thread_time()
    painted = Painted(screen.grid.viewport())
    do()
    QApplication.sendPostedEvents()
    times = [time.perf_counter() - wall, time.thread_time() - cpu]
    assert painted.was()
    while screen.navigator.idle.isActive():
        QApplication.processEvents()
    QApplication.processEvents()
    return [1000 * each for each in (*times, time.thread_time() - cpu)]


class Painted(QObject):
    def __init__(self, widget):
        super().__init__()
        self._widget, self._painted = widget, False
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        self._painted |= event.type() == QEvent.Type.Paint
        return False

    def was(self):
        self._widget.removeEventFilter(self)
        return self._painted


def percentiles(times):
    wall, cpu, settled = np.percentile(times, 95, axis=0)
    return f"{wall:.1f} ms (CPU {cpu:.1f}; with what follows it, {settled:.1f})"


def typing(screen, chance, keys):
    """One word in ten is corrected."""
    times = []
    for _ in range(keys):
        corrects = len(screen.grid.row.candidates) > 1 and chance.random() < 0.1
        key = Qt.Key.Key_2 if corrects else Qt.Key.Key_Return
        times.append(timed(screen, lambda key=key: QTest.keyClick(screen.grid, key)))
    return times


def scrolling(screen, keys):
    grid = screen.grid

    def turn():
        point, buttons = QPointF(200, 200), Qt.MouseButton.NoButton
        keys, phase = Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(point, point, QPoint(), QPoint(0, -120), buttons, keys, phase, False)
        QApplication.sendEvent(grid.viewport(), event)

    before = grid.in_view().start
    times = [timed(screen, turn) for _ in range(keys)]
    assert grid.in_view().start > before + keys // 4
    return times


def reopening(path):
    """With the lexicon loaded, as when the user turns to another text; and the whole start."""
    start = time.perf_counter()
    workspace = OpenWorkspace(path)
    workspace.engine("la")
    loaded, cpu = time.perf_counter(), time.process_time()
    with closing(shown(workspace)) as window:
        grid = window.show_screen("review").grid
        while grid.number < 0:
            QApplication.processEvents()
            time.sleep(0.002)
        QApplication.processEvents()
        end, cpu = time.perf_counter(), time.process_time() - cpu
        assert grid.number > 0
    return f"{end - loaded:.2f} s (CPU {cpu:.2f}); with the lexicon's loading {end - start:.2f} s"


def speed(fresh, count, punctuated, size, keys):
    chance, figures = random.Random(1), {}
    with window_on(fresh, size) as window:
        workspace = window.session.workspace
        source = workspace.store.path.with_name("long.txt")
        source.write_text(long_text(count, punctuated), "utf-8")
        workspace.add_texts([read_text(workspace, source, "la", ReadOptions()).text])
        settle(window)
        screen, text = window.show_screen("review"), window.session.text
        screen.go_to(len(text.words) // 2)
        times = typing(screen, chance, keys)
        assert text.decided == keys
        figures["a key stored and painted"] = percentiles(times)
        spaces = [
            timed(screen, lambda: QTest.keyClick(screen.grid, Qt.Key.Key_Space))
            for _ in range(keys // 8)
        ]
        figures["a sentence accepted"] = percentiles(spaces)
        screen.footer.layouts.choose(INTERLINEAR)
        figures["a key, interlinear"] = percentiles(typing(screen, chance, keys))
        screen.footer.layouts.choose(COMPACT)
        figures["a turn of the wheel"] = percentiles(scrolling(screen, keys))
        places = [chance.randrange(len(text.words)) for _ in range(keys // 8)]
        figures["a jump"] = percentiles(
            [timed(screen, lambda p=p: screen.go_to(p)) for p in places]
        )
        QTest.keyClick(screen.grid, Qt.Key.Key_D)
        settle(window)
        figures["a key, doubtful first"] = percentiles(typing(screen, chance, keys))
        peer = peer_seconds([word.form for word in text.words[:5000]]) / 5
        figures["a key's CPU, in words of the peer"] = round(np.percentile(times, 95, 0)[1] / peer)
        window.close()
        figures["reopening"] = reopening(workspace.store.path)
    kind = f"{'with' if punctuated else 'no'} punctuation, {size[0]}×{size[1]}"
    report(f"{len(text.words):,} words, {kind}, 95th percentile", figures)


def words_a_screen(fresh, size, layouts):
    """Page Down through the undecided prose. A last page is not full, and is left out."""
    with window_on(fresh, size) as window:
        workspace, screen = window.session.workspace, window.show_screen("review")
        prose = [source for source in DEV_TEXTS if "vergil" not in source.name]
        texts = [read_text(workspace, source, "la", ReadOptions()).text for source in prose]
        text_ids = workspace.add_texts(texts)
        for layout in layouts:
            screen.footer.layouts.choose(layout)
            pages = [page for text_id in text_ids for page in paging(window, text_id)]
            in_view, moved = np.mean(pages, axis=0).tolist()
            figures = {"words wholly in view": in_view, "words that Page Down moves": moved}
            report(f"Words a screen, {layout}, {size[0]}×{size[1]}", figures)


def paging(window, text_id):
    window.session.show_text(text_id)
    settle(window)
    grid = window.show_screen("review").grid
    QTest.keyClick(grid, Qt.Key.Key_Home)
    while (page := grid.in_view()).stop < len(grid.words.places):
        before = grid.number
        QTest.keyClick(grid, Qt.Key.Key_PageDown)
        yield len(page), grid.number - before


def by_sentence(name, workspace, size, layout):
    with window_on(workspace, size, layout) as window:
        replay = SentenceReplay(window)
        for source in DEV_TEXTS:
            replay.review(source)
        report(f"Keys by sentence, {name}, {layout}, {size[0]}×{size[1]}", replay.figures())


def keystrokes(name, workspace, sources):
    for manner, least in (("every word looked at", None), ("95% and more in bulk", 95)):
        with window_on(workspace) as window:
            replay = Replay(window)
            for source in sources:
                replay.review(source, least)
            report(f"Keys, {name}: {manner}", replay.figures())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=PARTS)
    parser.add_argument("--layout", choices=LAYOUTS, help="only this one, for screen and sentences")
    parser.add_argument("--laptop", action="store_true", help="at 1280×720, not at 1920×1080")
    parser.add_argument("--keys", type=int, default=400, help="how many are timed")
    parser.add_argument("--words", type=int, default=100_000)
    parser.add_argument("--taught", type=Path, help="a workspace that has learned latin/train")
    parser.add_argument("--text", default="", help="part of one dev text's name, for keys")
    options = parser.parse_args()
    require_shared()
    application = QApplication([])
    application.setStyle("Fusion")
    gc.disable()  # as the application does
    sys.setswitchinterval(0.001)
    with new_workspace() as fresh:
        fresh.engine("la")
        parts, size = (
            [options.part] if options.part else PARTS,
            LAPTOP if options.laptop else DESKTOP,
        )
        if "screen" in parts:
            layouts = [options.layout] if options.layout else LAYOUTS
            words_a_screen(fresh.store.path, size, layouts)
        if "speed" in parts:
            for punctuated in (True, False):
                speed(fresh.store.path, options.words, punctuated, size, options.keys)

        for name, workspace in (("fresh", fresh.store.path), ("taught", options.taught)):
            if workspace and "sentences" in parts:
                for layout in [options.layout] if options.layout else (COMPACT, INTERLINEAR):
                    by_sentence(name, workspace, size, layout)
            if workspace and "keys" in parts:
                keystrokes(name, workspace, [s for s in DEV_TEXTS if options.text in s.name])


if __name__ == "__main__":
    main()

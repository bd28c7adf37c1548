"""Fixtures: real workspaces, the real window, and the shared material where it is present."""

import gc
import os
import shutil
import sqlite3
import sys
import zlib
from contextlib import closing
from pathlib import Path

import pytest
from filelock import FileLock

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":  # off screen, Qt finds no font there by itself
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"], "Fonts")))

from workbench.errors import MissingDictionary
from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions
from workbench.messages import no_progress
from workbench.operations.installation import install_if_needed
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store import schema

SHARED = Path(__file__).resolve().parents[2] / "shared"
PATIENCE_MILLISECONDS = 120_000


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("../shared is absent: the papers and corpora are not ours to distribute")
    return SHARED


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the user's own workspace or settings."""
    monkeypatch.setenv("WORKBENCH_HOME", str(tmp_path / "home"))
    monkeypatch.delenv("WORKBENCH_NAME", raising=False)
    yield tmp_path / "home"
    shutil.rmtree(tmp_path / "home", ignore_errors=True)  # workspaces are large


@pytest.fixture(scope="session")
def compiled(request, tmp_path_factory):
    """`compiled(code)` is a workspace with that language installed, to be copied and not changed.

    It is kept in pytest's cache, and compiled again when the tables or the schema change.
    """
    cache = getattr(request.config, "cache", None)
    layout = zlib.crc32(Path(schema.__file__).read_bytes())
    kept = cache.mkdir(f"workspaces-{layout}") if cache else tmp_path_factory.mktemp("kept")
    folder = tmp_path_factory.mktemp("compiled")

    def get(code):
        path, source = folder / f"{code}.sqlite", kept / f"{code}.sqlite"
        if not path.exists():
            with FileLock(kept / f"{code}.lock"), closing(OpenWorkspace(source)) as workspace:
                try:
                    install_if_needed(workspace.store, workspace.language(code), no_progress)
                except MissingDictionary as error:
                    pytest.skip(str(error))
                with closing(sqlite3.connect(path)) as copy:
                    workspace.store.database.db.conn.backup(copy)
        return path

    return get


@pytest.fixture(scope="session")
def engine_of(compiled, tmp_path_factory):
    """`engine_of(code)` is a fresh engine that all tests share: for those that change nothing."""
    workspaces = {}

    def get(code):
        if code not in workspaces:
            copy = tmp_path_factory.mktemp("engine") / "workspace.sqlite"
            workspaces[code] = OpenWorkspace(shutil.copy(compiled(code), copy))
        return workspaces[code].engine(code)

    yield get
    for workspace in workspaces.values():
        workspace.close()


@pytest.fixture(scope="session")
def latin(engine_of):
    return engine_of("la")


@pytest.fixture
def workspace_path(compiled, home):
    """The test's own default workspace, with Latin installed."""
    home.mkdir(exist_ok=True)
    return shutil.copy(compiled("la"), home / "workspace.sqlite")


@pytest.fixture
def workspace(workspace_path):
    with closing(OpenWorkspace(workspace_path)) as opened:
        yield opened


@pytest.fixture
def add_text(workspace):
    """`add_text("Arma uirumque cano.")` stores a text, and returns it open."""

    def add(content, title="Sample", language="la"):
        engine = workspace.engine(language)
        options = ReadOptions(title=title)
        opened = read_bytes(content.encode(), title, engine.language, engine.lexicon, options)
        return workspace.open_text(*workspace.add_texts([opened.text]))

    return add


@pytest.fixture
def open_window(qtbot):
    """`open_window(workspace)` shows the real window. Its `settle()` waits for background tasks."""
    from PySide6.QtCore import QCoreApplication, QEvent

    from workbench.gui.window import make_window

    windows = []

    def show(workspace):
        window = make_window(workspace)
        windows.append(window)

        def settle():
            qtbot.wait(1)
            tasks = window.session.tasks
            qtbot.waitUntil(lambda: not tasks.running, timeout=PATIENCE_MILLISECONDS)

        window.settle = settle
        with qtbot.waitExposed(window):
            window.show()
        window.activateWindow()
        settle()
        return window

    # As in the application: a collection in a task's thread could destroy a Qt object there.
    gc.disable()
    yield show
    for window in windows:
        window.close()
        window.deleteLater()
        window.session.deleteLater()  # or its connections keep a whole lexicon alive
    qtbot.wait(1)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    windows.clear()
    gc.enable()


@pytest.fixture
def window(workspace, open_window):
    return open_window(workspace)


@pytest.fixture
def run():
    """`run("analyse", path)` runs a command, and returns click's result."""
    from click.testing import CliRunner

    from workbench.cli import workbench

    return lambda *args: CliRunner().invoke(workbench, list(map(str, args)), catch_exceptions=False)

import gc
import sys
import threading
from contextlib import closing

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QMessageBox

from workbench.errors import InvalidValue
from workbench.gui.application import Launcher
from workbench.gui.common import theme
from workbench.gui.failures import Failures
from workbench.gui.frame.appearance import INTERFACE
from workbench.gui.frame.backups import BackupsDialog, PurgeDialog, RecoveryDialog
from workbench.gui.session import window_settings
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.upkeep import safekeeping
from workbench.text.model import Text, Word


@pytest.fixture
def launcher(qapp, qtbot, workspace_path):
    gc.disable()
    made, palette = Launcher(qapp), qapp.palette()
    made.settle = lambda: qtbot.waitUntil(
        lambda: not made.window.session.tasks.running, timeout=120_000
    )
    yield made
    if made.window:
        made.window.close()
        made.window.deleteLater()
    window_settings().setValue(INTERFACE, "en")
    made.translate()
    QLocale.setDefault(QLocale.c())
    qapp.setPalette(palette)
    qtbot.wait(1)
    gc.enable()


@pytest.fixture
def boxes(monkeypatch):
    """The texts of the message boxes that were shown, each answered Yes."""
    shown = []

    def answer(box):
        shown.append(box.text())
        return QMessageBox.StandardButton.Yes

    monkeypatch.setattr(QMessageBox, "exec", answer)
    return shown


def add(workspace, title):
    workspace.add_texts([Text(title, [Word("rosa", 1)])])


def titles(launcher):
    return [info.title for info in launcher.window.session.workspace.texts()]


def test_a_second_window_on_one_workspace_is_refused(launcher, workspace_path, boxes):
    with closing(OpenWorkspace(workspace_path)) as first:
        first.store.database.claim()
        assert not launcher.start(workspace_path)
    assert "in use by another window or command" in boxes[0]


def test_a_file_that_is_no_workspace_leaves_the_window_as_it_is(
    launcher, workspace_path, tmp_path, qtbot
):
    notes = tmp_path / "notes.sqlite"
    notes.write_text("my notes")
    launcher.start(workspace_path)
    window = launcher.window
    window.workspace_requested.emit(notes)
    qtbot.waitUntil(window.banner.isVisible, timeout=60_000)
    assert window.banner.message.text() == "notes.sqlite is not a workspace."
    assert (launcher.window, notes.read_text()) == (window, "my notes")


def test_a_backup_is_restored_from_the_window(launcher, workspace_path, qtbot):
    launcher.start(workspace_path)
    launcher.settle()
    window = launcher.window
    add(window.session.workspace, "Kept")
    window.actions_by_name["backups"].trigger()
    dialog = window.findChild(BackupsDialog)
    dialog.now_button.click()
    launcher.settle()
    assert dialog.list.topLevelItem(0).text(1) == "made by you"
    add(window.session.workspace, "Later")
    dialog.list.setCurrentItem(dialog.list.topLevelItem(0))
    dialog.restore_button.click()
    qtbot.waitUntil(lambda: launcher.window not in (window, None), timeout=60_000)
    assert titles(launcher) == ["Kept"]


def test_a_damaged_workspace_is_offered_every_sound_backup(launcher, workspace_path, monkeypatch):
    with closing(OpenWorkspace(workspace_path)) as workspace:
        for title in "ABC":
            add(workspace, title)
            latest = safekeeping.back_up(workspace)
    for path in (workspace_path, latest):
        path.write_bytes(path.read_bytes()[:100] + b"\xff" * 9000)

    def choose_the_older(dialog):
        assert dialog.list.topLevelItemCount() == 2
        dialog.list.setCurrentItem(dialog.list.topLevelItem(1))
        return True

    monkeypatch.setattr(RecoveryDialog, "exec", choose_the_older)
    assert launcher.start(workspace_path)
    assert titles(launcher) == ["A"]


def test_a_purge_says_what_goes_and_leaves_nothing_to_undo(workspace, window):
    add(workspace, "Gone")
    window.settle()
    workspace.remove_text(workspace.find_text("Gone").id)
    window.actions_by_name["purge"].trigger()
    dialog = window.findChild(PurgeDialog)
    assert "Gone" in dialog.summary.text()
    dialog.accept()
    window.settle()
    assert "before-purge" in window.statusBar().currentMessage()
    assert not window.actions_by_name["undo"].isEnabled()


def test_the_theme_and_the_language_are_chosen_in_the_window(launcher, workspace_path, qtbot):
    launcher.start(workspace_path)
    window = launcher.window
    window.actions_by_name["theme dark"].trigger()
    assert theme.is_dark()
    window.actions_by_name[f"{INTERFACE} fr"].trigger()
    qtbot.waitUntil(lambda: launcher.window not in (window, None), timeout=60_000)
    assert launcher.window.menus["file"].title() == "&Fichier"


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_shown_and_logged(window, tmp_path, monkeypatch, qtbot):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    failures = Failures(tmp_path / "errors.log")
    failures.install()
    failing = {
        "ZeroDivisionError": window.add_action("help", "fail", "Fail", lambda: 1 / 0).trigger,
        "KeyError": lambda: window.session.tasks.run("Failing", lambda progress: {}["absent"]),
    }
    for error, fail in failing.items():
        fail()
        qtbot.waitUntil(lambda: bool(failures.box and failures.box.isVisible()))
        assert error in failures.box.detailedText()
        assert error in failures.log.read_text(encoding="utf-8")
        failures.box.close()
    assert window.isVisible()


def test_a_refusal_goes_to_the_banner_and_cancel_stops_a_task(window):
    def refuse(progress):
        raise InvalidValue("Not so.")

    def endless(progress):
        while True:
            progress("Counting", 1, 2)

    window.session.tasks.run("Endless", endless, pytest.fail)
    window.task_bar.cancel_button.click()
    window.settle()
    assert not window.banner.isVisible()
    window.session.tasks.run("Refusing", refuse)
    window.settle()
    assert window.banner.message.text() == "Not so."

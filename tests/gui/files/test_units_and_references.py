"""Choosing units and suggestions in the Open dialog."""

from PySide6.QtCore import Qt

from tests.formats.tools import Formats
from workbench.gui.files.open_dialog import OpenDialog


def offer(window, text):
    window.session.open_requested.emit(text)
    window.settle()
    return next(dialog for dialog in window.findChildren(OpenDialog) if dialog.isVisible())


def test_space_takes_a_unit_out_of_the_reference(qtbot, window):
    dialog = offer(window, "1.1 Rosa floret.\n1.2 Puella uenit.\n2.1 Sol lucet.")
    assert dialog.units.item(1).text() == "section: 3 found (first 1, last 1)"
    dialog.units.setFocus()
    qtbot.keyClick(dialog.units, Qt.Key.Key_Space)
    window.settle()
    assert "backwards: 2 → 1" in dialog.remarks.text() and not dialog.analyses.isVisible()
    qtbot.keyClick(dialog.units, Qt.Key.Key_Return)
    window.settle()
    assert [word.reference for word in window.session.text.words[::2]] == ["1", "2", "1"]


def test_the_dialog_asks_whether_analyses_are_decisions(qtbot, window, workspace):
    la = Formats(workspace.engine("la"))
    dialog = offer(window, la.write(la.read("Rosa floret."), "apn"))
    assert dialog.analyses.isVisible() and "Has someone checked" in dialog.remarks.text()
    qtbot.keyClick(dialog.analyses, Qt.Key.Key_Down)
    window.settle()
    dialog.accept()
    window.settle()
    assert all(word.offered and not word.decision for word in window.session.text.words)

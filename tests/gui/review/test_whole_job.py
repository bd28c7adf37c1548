"""From opening a file to the exported cards, with a restart in between."""

from PySide6.QtCore import Qt

from workbench.gui.files.export_dialog import ExportDialog
from workbench.gui.files.open_dialog import OpenDialog
from workbench.operations.open_workspace import OpenWorkspace


def test_open_review_quit_come_back_and_export(
    qtbot, window, open_window, reviewer_at, workspace_path, tmp_path
):
    source, cards = tmp_path / "oratio.txt", tmp_path / "oratio.cards"
    source.write_text("Puellae rosas amant. Res publica a consule seruata est.", "utf-8")
    assert window.show_screen("review").welcome.isVisible()
    window.session.open_requested.emit(source)
    window.settle()
    dialog = window.findChild(OpenDialog)
    dialog.work_code.setText("OR")
    qtbot.keyClick(dialog, Qt.Key.Key_Return)
    window.settle()
    window.activateWindow()
    user = reviewer_at(window)
    user.choose("PVELLA", case="voc")
    user.choose("ROSA")
    user.press("Return", "J", "Ctrl+Q")
    assert not window.isVisible()

    user = reviewer_at(open_window(OpenWorkspace(workspace_path)))
    assert (user.word.form, user.text.decided) == ("a", 5)
    user.choose("AB")
    user.choose("CONSVL")
    user.press("J")
    assert user.remarks[-1] == "Every word of this text is decided."
    user.press("Ctrl+E")
    dialog = user.window.findChild(ExportDialog)
    dialog.choose_format("cards")
    dialog.target.setText(str(cards))
    qtbot.keyClick(dialog, Qt.Key.Key_Return)
    user.window.settle()

    lines = cards.read_text("utf-8").splitlines()
    assert {len(line) for line in lines} == {80} and {line[38:40] for line in lines} == {"OR"}
    assert [(line[1:17].strip(), line[53:58]) for line in lines] == [
        ("", "     "),
        ("PVELLA", "11K00"),
        ("ROSA", "11L00"),
        ("AMO", "51L11"),
        ("RESPVBLICA", "15A00"),
        ("AB", "70600"),
        ("CONSVL", "13F00"),
        ("SERVO", "5AC14"),
    ]


def test_each_text_keeps_its_place(review, add_text):
    other = add_text("Nauta uenit et uidet.", "Other")
    user = review("Puella rosam amat.")
    first = user.text
    user.press("End")
    user.window.session.show_text(other.id)
    user.press("Down")
    user.window.session.show_text(first.id)
    assert user.word.form == "amat"
    user.window.session.show_text(other.id)
    assert user.word.form == "uenit"

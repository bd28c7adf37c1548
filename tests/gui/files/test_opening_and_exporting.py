import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QApplication

from workbench.gui.common.welcome import Welcome
from workbench.gui.files.export_dialog import ExportDialog
from workbench.gui.files.open_dialog import OpenDialog

PAGE = "DE PONTE\n\nPons factus est.\nAmicitiae gaudemus.\n\nThe Latin Library\n"
Key = Qt.Key


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "de ponte.txt"
    path.write_text(PAGE, "utf-8")
    return path


def shown(window, kind):
    window.settle()
    return next((dialog for dialog in window.findChildren(kind) if dialog.isVisible()), None)


def offer(window, given):
    window.session.open_requested.emit(given)
    return shown(window, OpenDialog)


def confirm(qtbot, window, dialog):
    qtbot.keyClick(dialog.focusWidget(), Key.Key_Return)
    window.settle()


def export_dialog(window):
    window.actions_by_name["export"].trigger()
    return shown(window, ExportDialog)


def test_from_a_file_to_cards_by_the_keyboard(qtbot, window, file, tmp_path):
    dialog = offer(window, file)
    assert (dialog.title.text(), dialog.work_code.text()) == ("de ponte", "DP")
    assert dialog.preview.lines.left_out == {1, 6}
    qtbot.keyClicks(dialog.work_code, "ZZ")
    dialog.first_reference.selectAll()
    qtbot.keyClicks(dialog.first_reference, "3,7")
    confirm(qtbot, window, dialog)
    assert [word.reference for word in window.session.text.words] == ["3,7"] * 3 + ["3,8"] * 2

    dialog = export_dialog(window)
    assert "5 of 5" in dialog.counts.text() and "factus" in dialog.preview.toPlainText()
    qtbot.mouseClick(dialog.all_candidates, Qt.MouseButton.LeftButton, pos=QPoint(8, 8))
    dialog.target.setText(str(tmp_path / "out.cards"))
    confirm(qtbot, window, dialog)
    cards = (tmp_path / "out.cards").read_text("utf-8").splitlines()
    assert cards[0][38:47] == "ZZ0030007"
    assert sum("Amicitiae" in card for card in cards) == 4
    assert export_dialog(window).target.text() == str(tmp_path / "de ponte.cards")


def test_space_puts_a_line_back_or_leaves_it_out(qtbot, qtmodeltester, window, file):
    dialog = offer(window, file)
    dialog.preview.setFocus()
    dialog.preview.selectRow(0)
    for key in (Key.Key_Space, Key.Key_Down, Key.Key_Space):
        qtbot.keyClick(dialog.preview, key)
    window.settle()
    qtmodeltester.check(dialog.preview.lines)
    confirm(qtbot, window, dialog)
    assert [word.form for word in window.session.text.words] == [
        "DE",
        "PONTE",
        "Amicitiae",
        "gaudemus",
    ]


def test_an_uncertain_encoding_can_be_chosen(qtbot, window, file):
    file.write_bytes(b"Arma \xd2uirumque\xd3 \xa5 po\x91ta.")
    dialog = offer(window, file)
    assert "uncertain" in dialog.remarks.text()
    dialog.encoding.setCurrentText("KOI8-R")
    dialog.encoding.setCurrentText("Mac Roman")
    confirm(qtbot, window, dialog)
    assert window.session.text.words[-1].form == "poëta"


def test_a_bad_option_is_explained_and_stops_the_dialog(qtbot, window, file):
    dialog = offer(window, file)
    qtbot.keyClicks(dialog.first_reference, "x")
    confirm(qtbot, window, dialog)
    assert "is no reference" in dialog.remarks.text() and not dialog.go.isEnabled()
    qtbot.keyClick(dialog, Key.Key_Escape)
    assert not shown(window, OpenDialog) and not window.session.workspace.texts()


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, "There is no file"), (b"", "is empty"), (b"a\x00\x01b", "binary")],
)
def test_a_bad_file_gets_a_plain_message_and_the_next_opens(window, file, content, message):
    bad = file.with_name("bad.txt")
    if content is not None:
        bad.write_bytes(content)
    assert offer(window, bad) is None
    assert message in window.banner.message.text()
    assert offer(window, file)


def test_cancel_during_analysis_stores_nothing(qtbot, window):
    dialog = offer(
        window,
        " ".join(f"a{b}{c}{d}is" for b in "bcdfglmnprst" for c in "aeiou" for d in "bcdfglmnprst")
        * 20,
    )
    qtbot.keyClick(dialog, Key.Key_Return)
    window.task_bar.cancel()
    window.settle()
    assert not window.session.workspace.texts()


def test_another_language_is_noticed(window):
    dialog = offer(window, "Мы шли к реке, и он не знал, что в доме люди.")
    assert "Russian" in dialog.remarks.text()


def test_pasting(qtbot, window):
    QGuiApplication.clipboard().setText("Arma uirumque cano.")
    window.actions_by_name["paste"].trigger()
    confirm(qtbot, window, shown(window, OpenDialog))
    assert window.session.text.text.title == "Arma uirumque cano"


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # Qt 6.9 takes no QPointF there
def test_dropped_files_open_one_after_the_other(qtbot, window, file):
    other = file.with_name("other.txt")
    other.write_text("Vale.", "utf-8")
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(path) for path in (file, other)])
    how = Qt.DropAction.CopyAction, content, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(window, QDragEnterEvent(QPoint(300, 300), *how))
    QApplication.sendEvent(window, QDropEvent(QPointF(300, 300), *how))
    for _ in range(2):
        confirm(qtbot, window, shown(window, OpenDialog))
    assert {info.title for info in window.session.workspace.texts()} == {"de ponte", "other"}


def test_the_samples_are_offered_while_there_is_no_text(qtbot, window):
    welcome = window.findChild(Welcome)
    assert welcome.isVisible()
    assert [sample.text() for sample in welcome.samples] == ["Dialogue", "Prose", "Verse"]
    welcome.samples[2].click()
    confirm(qtbot, window, shown(window, OpenDialog))
    assert window.session.text.words[0].form == "Iam"


def test_export_warns_first_spares_the_source_and_leads_to_the_check(qtbot, window, file):
    dialog = offer(window, file)
    qtbot.keyClicks(dialog.work_code, "ABC")
    confirm(qtbot, window, dialog)
    dialog = export_dialog(window)
    assert "Too long for the work code" in dialog.remarks.text()
    dialog.choose_format("apn")
    window.settle()
    assert "Too long" not in dialog.remarks.text() and not dialog.all_candidates.isEnabled()
    dialog.target.setText(str(file))
    assert dialog.go.text() == "&Replace"
    confirm(qtbot, window, dialog)
    assert "read from" in dialog.remarks.text() and file.read_text("utf-8") == PAGE
    with qtbot.waitSignal(window.actions_by_name["check"].triggered):
        dialog.check_button.click()
    assert not shown(window, ExportDialog)

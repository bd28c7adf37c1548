import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from tests.small_latin import text_of
from workbench.gui.common.text_chooser import ALL
from workbench.gui.study.correct_dialog import CorrectDialog
from workbench.gui.study.page import CONCORDANCE, SPECIFICITIES, VOCABULARY
from workbench.gui.table_editor.rename_dialog import RenameDialog
from workbench.study.query import parse_sequence


@pytest.fixture
def window(open_window, small):
    return open_window(small)


@pytest.fixture
def screen(window):
    made = window.show_screen("study")
    window.settle()
    return made


def column(window, view, number):
    window.settle()
    model = view.model()
    return [model.index(row, number).data() for row in range(model.rowCount())]


def test_lines_of_a_concordance_are_corrected_after_a_preview(window, screen, small, qtbot):
    screen.show_page(CONCORDANCE, parse_sequence("[form=silua]"))
    assert column(window, screen.page.view, 3) == ["SILVA noun 1, abl", "SILVA noun 1, nom"]
    screen.page.view.selectAll()
    screen.page.correct_button.click()
    window.settle()
    dialog = window.findChild(CorrectDialog)
    assert not dialog.apply_button.isEnabled()
    dialog.tag.choose("case", "abl")
    qtbot.waitUntil(dialog.apply_button.isEnabled)
    assert column(window, dialog.view, 3) == ["It is so already.", "→ SILVA: noun 1, abl"]
    qtbot.keyClick(dialog.lemma, Qt.Key.Key_Return)
    assert column(window, screen.page.view, 3) == ["SILVA noun 1, abl"] * 2
    assert small.undo().description == "Correct words from a result: 1"


def test_a_lemma_of_the_index_is_merged_in_all_texts(window, screen, qtbot):
    screen.chooser.choose(ALL)
    screen.page.view.select(column(window, screen.page.view, 0).index("LVPVS"))
    screen.page.rename_button.click()
    dialog = window.findChild(RenameDialog)
    dialog.lemma.setText("AGER")
    qtbot.waitUntil(lambda: not dialog.busy)
    assert "Decisions that change: 3. Texts concerned: 2." in dialog.effect_view.summary.text()
    dialog.apply_button.click()
    assert "LVPVS" not in column(window, screen.page.view, 0)
    assert column(window, screen.page.view, 2)[0] == "4"


def test_a_vocabulary_less_a_text_goes_to_anki(window, screen, small, tmp_path):
    screen.tabs.setCurrentIndex(VOCABULARY)
    page = screen.page
    assert column(window, page.view, 0)[:2] == ["PVELLA", "IN"]
    page.toggle_known(small.find_text("Draft").id)
    assert column(window, page.view, 0)[:2] == ["PVELLA", "QVE"]
    assert "cover 52%" in screen.notes.text()
    screen.exports["anki"].trigger()
    window.findChild(QFileDialog).fileSelected.emit(str(tmp_path / "cards.txt"))
    window.settle()
    assert len((tmp_path / "cards.txt").read_text().splitlines()) == 3 + 8


def test_the_open_text_is_set_against_the_others(window, screen, small, qtbot):
    window.session.show_text(*small.add_texts([text_of("Wolves", "lupum lupum lupum uidet.")]))
    window.settle()
    screen.tabs.setCurrentIndex(SPECIFICITIES)
    page = screen.page
    assert column(window, page.view, 0)[0] == "LVPVS" and page.part.currentText() == "Wolves"
    page.part.setCurrentIndex(page.part.findData("Fabula"))
    assert column(window, page.view, 0)[-1] == "LVPVS"
    page.view.select(page.view.model().rowCount() - 1)
    qtbot.keyClick(page.view, Qt.Key.Key_Return)
    assert column(window, screen.page.view, 0) == ["Fabula 1,1", "Fabula 1,2"]


def test_a_printed_vocabulary_keeps_each_entry_whole(add_text, run, tmp_path):
    add_text("Altus consul conuenit, consulit et diuidit.")
    run("vocabulary", "Sample", "--out", tmp_path / "list.pdf")
    (page,) = PdfReader(tmp_path / "list.pdf").pages
    assert page.extract_text().count("CONVENIO") == 1 and "Covered" in page.extract_text()

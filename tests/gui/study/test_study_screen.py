import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog

from tests.small_latin import analysis, install, text_of
from workbench.gui.common.text_chooser import SOME
from workbench.gui.study.page import COMPARE, CONCORDANCE, COUNTS, GROWTH, INDEX, SPREAD
from workbench.study.query import Query, lemma_query
from workbench.text.model import Decision


@pytest.fixture
def window(open_window, small):
    return open_window(small)


@pytest.fixture
def screen(window):
    made = window.show_screen("study")
    window.settle()
    return made


@pytest.fixture
def shown(window, screen, qtbot):
    """`shown(column)` waits for the answer to what was typed, and gives a column of the table."""

    def column(number):
        qtbot.waitUntil(screen.export_button.isEnabled)
        window.settle()
        model = screen.page.view.model()
        return [model.index(row, number).data() for row in range(model.rowCount())]

    return column


def choose(combo, value):
    combo.setCurrentIndex(combo.findData(value))


def tick(line, feature, value):
    menu = line.grammar.menu()
    menu.aboutToShow.emit()
    (values,) = [each.menu() for each in menu.actions() if each.text().startswith(feature)]
    next(each for each in values.actions() if each.text() == value).trigger()


def test_the_index_leads_to_a_concordance_and_that_to_the_grid(window, screen, shown, qtbot):
    assert shown(0)[:4] == ["AGER", "CVM 2", "CVM 3", "IN"]
    screen.page.view.select(3)
    assert "1,1; 1,2; 2,4" in screen.page.entry.toPlainText()
    qtbot.keyClick(screen.page.view, Qt.Key.Key_Return)
    assert shown(0) == ["1,1", "1,2", "2,4"] and screen.page.view.hasFocus()
    screen.page.view.select(2)
    qtbot.keyClick(screen.page.view, Qt.Key.Key_Return)
    window.settle()
    assert window.screen_named("review").isVisible()
    assert window.screen_named("review").navigator.place == 16


def test_a_reference_in_the_index_leads_to_its_word(window, screen, shown, qtbot):
    shown(0)
    screen.page.entry.setFocus()
    with qtbot.waitSignal(window.session.word_requested) as requested:
        qtbot.keyClick(screen.page.entry, Qt.Key.Key_Tab)
        qtbot.keyClick(screen.page.entry, Qt.Key.Key_Return)
    assert requested.args == [8]


def test_a_sequence_is_built_without_syntax(screen, shown, qtbot):
    screen.tabs.setCurrentIndex(CONCORDANCE)
    builder = screen.builder
    qtbot.keyClicks(builder.lines[0].form, "in")
    builder.add.click()
    tick(builder.lines[1], "Category", "noun")
    tick(builder.lines[1], "Case", "ablative")
    assert shown(2) == ["in silua lupum videt. Inque magno agro, quom"]
    choose(builder.lines[1].gap, 1)
    screen.page.context.setValue(0)
    assert shown(2) == ["in silua", "Inque magno agro,"]
    tick(builder.lines[1], "Case", "all but the ticked")
    assert shown(2) == ["in silua lupum", "in silua"]
    builder.lines[1].remove.click()
    assert len(shown(2)) == 3
    assert builder.offer.completions("cu") == ["CVM 2", "CVM 3"]


def test_a_result_follows_decisions_and_keeps_its_place(window, screen, shown):
    screen.show_page(CONCORDANCE, lemma_query("IN"))
    shown(0)
    screen.page.view.select(1)
    window.show_screen("review")
    window.session.text.decide(17, (("silua", analysis("in")),))
    window.show_screen("study")
    assert len(shown(0)) == 4 and screen.page.view.currentIndex().row() == 1
    window.session.workspace.undo()
    assert len(shown(0)) == 3


def test_other_screens_get_a_concordance_of_all_texts(window, screen, shown):
    window.session.concordance_requested.emit("SILVA", "")
    assert shown(0) == ["Draft 1,1", "Draft 1,2", "Fabula 1,1", "Fabula 2,4"]
    assert "unconfirmed suggestions" in screen.notes.text()
    screen.confirmed_only.click()
    assert len(shown(0)) == 3 and "confirmed words only" in screen.notes.text()


def test_some_texts_can_be_ticked(screen, shown):
    screen.chooser.activated.emit(SOME)
    dialog = screen.chooser.findChild(QDialog)
    dialog.list.topLevelItem(0).setCheckState(0, Qt.CheckState.Checked)
    dialog.list.topLevelItem(1).setCheckState(0, Qt.CheckState.Unchecked)
    dialog.buttons.button(QDialogButtonBox.StandardButton.Ok).click()
    assert shown(0) == ["IN", "LVPVS", "SILVA", "VIDEO"]


def test_a_cross_table_has_a_chart_and_its_cells_lead_to_their_words(screen, shown, qtbot):
    screen.tabs.setCurrentIndex(COUNTS)
    page = screen.page
    choose(page.by, "case")
    choose(page.across, "class")
    assert shown(1) == ["2", "0", "2", "4"]
    qtbot.waitUntil(lambda: not page.chart.image.isNull(), timeout=60_000)
    page.view.setCurrentIndex(page.view.model().index(2, 1))
    qtbot.keyClick(page.view, Qt.Key.Key_Return)
    assert shown(0) == ["1,1", "2,4"] and "case ablative" in screen.builder.narrowed.text()
    screen.builder.narrowed.click()
    assert len(shown(0)) == 20


def test_keys_take_either_analysis(window, screen, shown, small, qtbot):
    ours, theirs = small.add_texts(
        [text_of("Poem", "puella in silua est"), text_of("Poem again", "puellā in siluā est")]
    )
    window.session.show_text(ours)
    window.settle()
    screen.tabs.setCurrentIndex(COMPARE)
    assert shown(4) == ["PVELLA noun 1, abl", "SILVA noun 1, abl"]
    screen.page.view.setFocus()
    qtbot.keyClicks(screen.page.view, "12")
    assert shown(0) == ["✓ 1,1", "✓ 1,1"] and "whole analysis 100%" in screen.notes.text()
    decided = [word.decision[:2] for word in text_of("", "puella in siluā est").words]
    for text_id in (ours, theirs):
        assert [word.decision[:2] for word in small.store.texts.words(text_id)] == decided
    small.undo()
    assert shown(3) == ["SILVA noun 1, nom"]


@pytest.mark.parametrize(("format", "start"), [("pdf", b"%PDF"), ("xlsx", b"PK"), ("html", b"<!")])
def test_export(window, screen, shown, tmp_path, format, start):
    shown(0)
    screen.exports[format].trigger()
    dialog = screen.findChild(QFileDialog)
    dialog.fileSelected.emit(str(tmp_path / f"index.{format}"))
    dialog.close()
    window.settle()
    assert (tmp_path / f"index.{format}").read_bytes().startswith(start)


@pytest.mark.parametrize("page", [INDEX, CONCORDANCE, COUNTS, GROWTH, SPREAD])
def test_the_models_pass_qts_tester(screen, shown, qtmodeltester, page):
    screen.show_page(page, lemma_query("IN"))
    assert shown(0)
    qtmodeltester.check(screen.page.view.model())


def test_markup_stays_text_and_the_direction_is_the_languages(window, screen, shown, small, qtbot):
    install(small, "mirror", right_to_left=True)
    text, markup = text_of("<h1>T", "agro", "mirror"), "=<i>x</i>"
    reading = ((markup, analysis("agro")._replace(lemma=markup)),)
    text.words[0] = text.words[0]._replace(form=markup, decision=Decision(reading))
    window.session.show_text(*small.add_texts([text]))
    window.settle()
    assert shown(0) == [markup] and screen.page.view.isRightToLeft()
    assert screen.page.entry.toPlainText().count(markup) == 2
    assert "&lt;i&gt;" in screen.page.view.model().index(0, 0).data(Qt.ItemDataRole.ToolTipRole)
    assert screen.notes.textFormat() == Qt.TextFormat.PlainText
    qtbot.keyClick(screen.page.view, "c", Qt.KeyboardModifier.ControlModifier)
    assert QGuiApplication.clipboard().text() == f"'{markup}\tnoun\t1"


def test_empty_pages_say_what_to_do(window, screen, small):
    def heading(page, query):
        screen.show_page(page, query)
        window.settle()
        assert screen.page.empty.isVisible()
        return screen.page.empty.heading.text()

    assert heading(CONCORDANCE, lemma_query("NEMO")) == "Nothing found"
    assert heading(SPREAD, Query()) == "Spread through the text"
    small.remove_text(small.find_text("Draft").id)
    assert heading(COMPARE, Query()) == "Compare two analyses"
    small.add_texts([text_of("Other", "?a ?b ?c")])
    assert heading(COMPARE, Query()) == "No result"
    while small.texts():
        small.remove_text(small.texts()[0].id)
        window.settle()
    assert heading(INDEX, Query()) == "Nothing to study yet"
    assert not screen.export_button.isEnabled()

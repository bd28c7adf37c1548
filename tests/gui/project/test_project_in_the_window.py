import re
from contextlib import closing

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from tests.colleagues import decide, opened
from tests.small_latin import CODE, analysis
from workbench.gui.files.open_dialog import OpenDialog
from workbench.gui.frame.text_details import TextDetailsDialog
from workbench.gui.project.merge_dialog import MergeDialog
from workbench.gui.project.signing import NameDialog, NameStrip, ask_once
from workbench.gui.review.side_panel import SidePanel
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.rows import FORM, Unit
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.user import user_name
from workbench.store.layers import Edit
from workbench.text.model import TextDetails

FABULA = "Puella in silua lupum videt. Inque magno agro, quom ursum uidet, tristis est cum."


@pytest.fixture
def window(open_window, small):
    return open_window(small)


@pytest.fixture
def choose_file(monkeypatch):
    def choose(path):
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_, **__: (str(path), ""))
        return path

    return choose


def shown(window, kind):
    window.settle()
    return next((each for each in window.findChildren(kind) if each.isVisible()), None)


def use(window, action, kind=None):
    window.actions_by_name[action].trigger()
    window.settle()
    return kind and shown(window, kind)


def compared(window):
    window.settle()  # a screen that is new is shown, and searches, one turn later
    window.settle()
    screen = window.screen_named("study")
    assert screen.isVisible() and screen.page is screen.compare
    return screen.compare


def test_a_new_edition_opens_on_its_differences(qtbot, window, small, choose_file, tmp_path):
    choose_file(tmp_path / "second.txt").write_text(FABULA)
    small.describe_text(small.find_text("Fabula").id, "Fabula", "ZZ", 40)
    use(window, "new edition", OpenDialog).accept()
    page = compared(window)
    assert [row[4] for row in page.report.rows()] == ["other words", "words left out"]
    assert (window.session.text.text.title, window.session.text.decided) == ("second", 13)
    assert small.find_text("second")[3:5] == ("ZZ", 40)
    assert "13 of 19" in window.statusBar().currentMessage()
    with qtbot.waitSignal(window.session.word_requested) as asked:
        qtbot.keyClick(page.view, Qt.Key.Key_Return)
    assert asked.args == [10]


def test_another_analysis_is_compared_once_opened(window, choose_file, tmp_path):
    choose_file(tmp_path / "zzz.txt").write_text(FABULA)
    screen = window.show_screen("study")
    screen.tabs.setCurrentIndex(screen.pages.index(screen.compare))
    compared(window).adding.click()
    shown(window, OpenDialog).accept()
    assert compared(window).report.title == "Fabula compared with zzz"


def test_merging_and_settling_by_the_keyboard(qtbot, window, small, colleague, choose_file, sign):
    anna = colleague("anna", "Draft")
    decide(anna, "Draft", 2, "siluā")
    with anna.action("Units") as action:
        units = [Unit(FORM, lemma, stem=lemma, tag="noun") for lemma in ("XYZ", "ZYX")]
        anna.store.tables.apply(action, CODE, [Edit(UNITS, None, unit) for unit in units])
    sign("Me")
    decide(small, "Draft", 2, "silua")
    choose_file(anna.path)
    dialog = use(window, "merge", MergeDialog)
    assert "Disagreements: 1" in dialog.list.topLevelItem(0).text(1)
    dialog.units.topLevelItem(1).setCheckState(0, Qt.CheckState.Unchecked)
    qtbot.keyClicks(dialog.colleague, "Anna")
    qtbot.keyClick(dialog.colleague, Qt.Key.Key_Return)
    page = compared(window)
    assert page.people.isVisible() and page.people.rows.report.row(0)[:3] == ["Anna", "Me", 1]
    assert {"XYZ", "ZYX"} & small.engine(CODE).lexicon.lemmas.keys() == {"XYZ"}
    window.activateWindow()
    page.view.setFocus()
    qtbot.waitUntil(page.view.hasFocus)
    qtbot.keyClicks(page.view, "2")
    decision = opened(small, "Draft").words[2].decision
    assert (decision.reading[0][1], decision.by) == (analysis("siluā"), "Anna")


def test_a_text_is_handed_over_and_a_foreign_file_refused(window, choose_file, tmp_path):
    choose_file(tmp_path / "for Anna")
    use(window, "hand over")
    with closing(OpenWorkspace(tmp_path / "for Anna.sqlite")) as theirs:
        assert [info.title for info in theirs.texts()] == ["Fabula"]
    choose_file(tmp_path / "letter.sqlite").write_text("Dear Anna")
    assert use(window, "merge", MergeDialog) is None
    assert window.banner.message.text() == "letter.sqlite is not a workspace."


@pytest.mark.parametrize("name", ["Anna", ""])
def test_the_name_is_asked_for_once_and_takes_no_focus(qtbot, window, name):
    ask_once(window)
    strip = shown(window, NameStrip)
    assert not strip.isAncestorOf(window.focusWidget())
    qtbot.keyClicks(strip.name, name)
    (strip.keep if name else strip.decline).click()
    ask_once(window)
    assert shown(window, NameStrip) is None and user_name() == name
    dialog = use(window, "your name", NameDialog)
    dialog.name.setText(" Bruno ")
    dialog.accept()
    assert user_name() == "Bruno"


def test_details_are_edited_and_select_texts(window, small):
    dialog = use(window, "text details", TextDetailsDialog)
    dialog.details[0].setText(" Phaedrus ")
    dialog.accept()
    assert small.find_text("Fabula").details == TextDetails("Phaedrus")
    chooser = window.show_screen("study").chooser
    chooser.choose(chooser.findText("author: Phaedrus"))
    assert [info.title for info in chooser.texts()] == ["Fabula"]
    small.undo()
    window.settle()
    assert chooser.count() == 3 and len(chooser.texts()) == 2


def test_the_side_panel_says_who_decided(window, small, sign):
    sign("Anna <b>")
    decide(small, "Fabula", 0, "puellā")
    panel = window.findChild(SidePanel)
    panel.tabs.setCurrentWidget(panel.why)
    panel.fill_tab()
    assert re.match(r"Decided: Anna <b>, \d+ \w+ \d{4}", panel.why.toPlainText())

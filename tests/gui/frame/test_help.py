from PySide6.QtCore import QEvent, QPoint, QUrl
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QTableView, QToolTip

from workbench.gui.frame import manual
from workbench.gui.frame.manual_window import ManualWindow
from workbench.gui.frame.term_tips import explained


def test_the_manual_is_searched_and_its_links_are_followed(window):
    window.actions_by_name["manual"].trigger()
    shown = window.findChild(ManualWindow)
    assert shown.page.toPlainText().startswith("Your first text")
    shown.search.setText("take back one EARLIER step")
    assert shown.page.path.name == "workspace.md"
    assert shown.page.extraSelections() and shown.page.verticalScrollBar().value() > 0
    shown.page.anchorClicked.emit(QUrl("../reference/codes.md#gender"))
    assert shown.page.toPlainText().startswith("LASLA's codes")
    shown.search.setText("Stop code")
    assert shown.page.path == manual.GLOSSARY
    shown.search.setText("xqzw")
    assert shown.contents.topLevelItemCount() == 0
    window.actions_by_name["glossary"].trigger()
    assert "Stop code — A note on a unit" in shown.page.toPlainText()
    assert window.actions_by_name["keys"].shortcut().toString() == "F1"


def test_every_page_of_the_guide_and_the_reference_is_listed():
    pages = {*manual.GLOSSARY.parents[1].glob("guide/*.md"), *manual.GLOSSARY.parent.glob("*.md")}
    assert {section.page for section in manual.sections()} == pages


def hover(widget, point):
    QToolTip.showText(point, "nothing yet")
    QApplication.sendEvent(
        widget, QHelpEvent(QEvent.Type.ToolTip, point, widget.mapToGlobal(point))
    )
    return QToolTip.text()


def test_terms_explain_themselves_on_tabs_and_headings(window, qtbot):
    bar = window.tabs.tabBar()
    tab = next(n for n in range(bar.count()) if bar.tabText(n) == "Stop codes")
    assert "look no further" in hover(bar, bar.tabRect(tab).center())
    screen = window.show_screen("endings")
    window.settle()
    headers = [v.horizontalHeader() for v in screen.findChildren(QTableView) if v.isVisible()]
    assert any("series of endings" in hover(h.viewport(), QPoint(5, 5)) for h in headers)


def test_only_whole_terms_are_explained():
    assert explained("An opportunity for a form") == ""
    assert explained("Index verborum").count("<p>") == 1

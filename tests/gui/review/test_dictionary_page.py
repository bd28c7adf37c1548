from PySide6.QtCore import QUrl


def shown(qtbot, user, words):
    page = user.screen.side.dictionary.page
    qtbot.waitUntil(lambda: words in page.toPlainText(), timeout=60_000)
    return page.toPlainText()


def test_the_entry_follows_the_grid_and_can_be_searched(review, qtbot):
    user = review("Sidera lucent.")
    text = shown(qtbot, user, "sidus, sideris, n.")
    assert "in outline" in text and "Cic." in text
    user.screen.side.dictionary.page.anchorClicked.emit(QUrl("more:sidus/0"))
    assert len(shown(qtbot, user, "sidus")) > len(text)
    user.press("Down")
    shown(qtbot, user, "luceo, lucere")
    user.enter("Ctrl+D", "rosarum")
    shown(qtbot, user, "rosa, rosae, f.")
    user.type("<b>")
    user.press("Return")
    shown(qtbot, user, "nothing for “<b>”")
    user.press("Escape")
    assert user.grid.hasFocus() and user.text.decided == 0


def test_a_gloss_of_ones_own_stays_text_and_is_undone(review, qtbot):
    user = review("Sidera lucent.")
    user.enter("Shift+G", "<i>astre")
    shown(qtbot, user, "<i>astre")
    qtbot.waitUntil(lambda: "<i>astre" in user.screen.side.entry.toPlainText())
    user.press("Ctrl+Z")
    assert "astre" not in shown(qtbot, user, "Write your own gloss")


def test_larger_text_reaches_the_side_panel(review):
    user = review("Sidera lucent.")
    side, session = user.screen.side, user.window.session
    panes = (side.entry, side.dictionary.page, side.why, side.elsewhere)
    before = [pane.font().pointSizeF() for pane in panes]
    session.set_text_size(2 * session.text_size)
    assert [pane.font().pointSizeF() for pane in panes] == [2 * size for size in before]


def test_a_language_without_a_dictionary_has_no_such_page(review_in):
    user = review_in("ar", "في البيت")
    side = user.screen.side
    for _ in range(side.tabs.count()):
        assert side.tabs.currentWidget() is not side.dictionary
        user.press("W")

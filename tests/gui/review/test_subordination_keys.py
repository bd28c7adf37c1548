"""Subordination codes at the keys: Enter, S, the filter, and Study's list."""

from workbench.gui.study.page import SUBORDINATE_VERBS

SENTENCE = "Cum hostes uenissent, consul urbem reliquit."


def test_enter_confirms_the_code_and_s_offers_the_others_first(review):
    user = review(SENTENCE)
    user.show("uncoded")
    assert user.shown == ["uenissent", "reliquit"]
    user.press("Return")
    assert user.text.words[2].subordination == "BN" and user.word.form == "reliquit"
    user.press("S")
    listed = [user.form.list.item(n).text()[:2] for n in range(user.form.list.count())]
    assert set(listed[:2]) == {"AA", "BN"} and len(listed) == 171
    user.press("Down", "Return")
    assert user.text.words[5].subordination == listed[0]


def test_the_list_of_subordinate_verbs_leads_to_its_words(review):
    user = review(SENTENCE)
    screen = user.window.show_screen("study")
    screen.tabs.setCurrentIndex(SUBORDINATE_VERBS)
    user.window.settle()
    report = screen.page.report
    assert report.sections() == [("BN (cum) · subjunctive · pluperfect", range(1))]
    screen.page.view.opened.emit(0, 0)
    assert user.word.form == "uenissent"

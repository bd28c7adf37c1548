"""Looking at candidates, choosing them and moving about, with real keys and the mouse."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor

from workbench.gui.frame.help import KeysDialog
from workbench.gui.review.rows import key_of
from workbench.morphology.tables.core import UNITS
from workbench.store.tables import Edit
from workbench.text.model import BY_USER, IN_BULK

TEXT = "[1] Agricola ad castra uenit. Puellae rosas amant.\n\n"
TEXT += "[2] Blorgonem mala uident, ulmisque canunt."
LEFT = Qt.MouseButton.LeftButton


def test_enter_confirms_a_digit_chooses_and_undo_returns(review, qtmodeltester):
    user = review(TEXT)
    qtmodeltester.check(user.grid.words)
    first = user.grid.row.candidates[0]
    user.press("Return", "Return")
    second = user.grid.row.candidates[1]
    user.press("2")
    words = user.text.words
    assert words[0].decision[:2] == (first.reading, BY_USER)
    assert words[2].decision.reading == second.reading
    assert (words[0].corrected, words[2].corrected, user.word.form) == (False, True, "uenit")
    assert user.screen.footer.counts.text() == "3 confirmed · 8 suggested · 1 unknown"
    assert user.grid.words.row(2).lines[0].sign == "✓"

    user.press("Ctrl+Z")
    assert (user.word.form, user.word.decision) == ("castra", None)
    user.press("Ctrl+Y", "Backspace")
    assert user.text.decided == 2

    user.press("Home", "Return")
    assert user.word.form == "ad", "among decided words, Enter goes on by one"
    user.press("Down", "Down", "Return", "Up", "Up", "Return")
    assert user.word.form == "Puellae", "a decision skips what is decided already"

    user.go_to("rosas")
    user.press("9")
    assert user.word.decision is None and "no such candidate" in user.remarks[-1]


def test_every_candidate_has_its_words_code_and_marks(review, qtbot):
    user = review(TEXT)
    user.go_to("castra")
    row = user.grid.row
    assert {c.analyses for c in row.candidates} == {
        c.analyses for c in user.text.engine.analyser().analyse("castra")
    }
    best = row.lines[0]
    assert (best.lemma.split()[0], best.code, best.dimmed) == ("CASTRA", "12L00", False)
    assert best.description.startswith("noun 2, acc. pl.") and best.confidence > 0.5
    rule = next(name for name in user.text.rankings[2].ruled_out if name)
    aside = next(n for n, line in enumerate(row.lines) if rule in line.remark)
    assert row.lines[aside].dimmed
    assert {line.sign for line in row.lines} <= set(user.grid.band(2).texts)
    user.press("W", *["Right"] * aside)
    qtbot.waitUntil(lambda: rule in user.screen.side.why.toPlainText())
    user.press("Return")
    assert user.text.words[2].decision.reading == row.candidates[aside].reading

    user.press("U")
    assert user.word.form == "Blorgonem" and user.grid.row.unknown
    assert all("guess" in line.remark for line in user.grid.row.lines)

    user.go_to("mala")
    candidates = user.grid.row.candidates
    assert user.grid.row.lines[10].sign == key_of(10) == "02"
    user.press("0", "2")
    assert user.text.words[8].decision.reading == candidates[10].reading


def test_the_mouse_chooses_in_the_grid_and_in_the_running_text(review, qtbot):
    user = review(TEXT)
    point, wanted = user.grid.line_centre(0, 1), user.grid.row.candidates[1]
    qtbot.mouseClick(user.grid.viewport(), LEFT, pos=point)
    assert (user.grid.marked, user.text.decided) == (1, 0)
    qtbot.mouseDClick(user.grid.viewport(), LEFT, pos=point)
    assert user.text.words[0].decision.reading == wanted.reading

    running = user.screen.running_text
    assert "Agricola ad castra uenit. Puellae" in running.toPlainText()
    cursor = QTextCursor(running.document())
    cursor.setPosition(running.toPlainText().index("rosas") + 2)
    qtbot.mouseClick(running.viewport(), LEFT, pos=running.cursorRect(cursor).center())
    assert user.word.form == "rosas" and user.grid.hasFocus()
    assert [each.cursor.selectedText() for each in running.extraSelections()] == ["rosas"]


def test_find_go_to_filters_flags_and_notes(review, qtmodeltester):
    user = review(TEXT)
    user.enter("Ctrl+F", "VEN")
    assert user.word.form == "uenit" and user.grid.hasFocus()
    user.enter("Ctrl+F", "nusquam")
    assert "not in this text" in user.form.problem.text()
    user.press("Esc")
    user.enter("Ctrl+G", "2")
    assert user.word.form == "Blorgonem"
    user.press("F")
    user.enter("T", "<b>a name?</b> n u 1")
    assert user.text.decided == 0, "letters and digits in a field are not commands"
    assert user.grid.row.lines[-1].description == user.word.note == "<b>a name?</b> n u 1"
    user.press("Home", "Shift+F")
    assert user.word.form == "Blorgonem"

    for name in ("flagged", "noted", "unknown"):
        user.show(name)
        assert user.shown == ["Blorgonem"]
    qtmodeltester.check(user.grid.words)
    user.show("bulk")
    user.press("Return", "J")
    assert (user.shown, user.text.decided) == ([], 0) and "No word is shown" in user.refusals[-1]
    user.window.session.go_to_word(user.text.id, user.text.words[5].id)
    assert user.word.form == "rosas" and len(user.shown) == 12

    user.press("Return", "Shift+N")
    assert user.word.form == "Puellae"
    user.press("N")
    assert user.word.form == "amant"


def test_doubtful_first_and_confirming_in_bulk(review):
    user = review(TEXT)
    confidences = [ranking.confidence for ranking in user.text.rankings]
    user.press("D")
    order = list(user.grid.words.places)
    assert [confidences[place] for place in order] == sorted(confidences)
    user.press("Return")
    assert user.text.words[order[0]].decision and user.screen.navigator.place == order[1]

    rankings = list(user.text.rankings)
    sure = {n for n in order[1:] if rankings[n].confidence >= 0.8 and not rankings[n].unknown}
    user.enter("B", "80")
    assert sure and sure == {
        n for n, w in enumerate(user.text.words) if w.decision and w.decision.source == IN_BULK
    }
    user.show("bulk")
    assert user.grid.row.lines[0].sign == "≈"
    place = user.screen.navigator.place
    user.press("Return")
    assert user.text.words[place].decision.source == BY_USER
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.text.decided == 1


def test_the_side_panel_and_a_decision_that_the_lexicon_drops(review, qtbot, workspace):
    user = review("Rosas amo. Rosas uides.")
    side = user.screen.side
    user.press("W")
    qtbot.waitUntil(lambda: "ROS + AS" in side.why.toPlainText())
    assert "Cut rosa + s" in side.why.toPlainText() and "stem unit" in side.why.toPlainText()
    user.choose("ROSA")
    user.go_to("Rosas")
    qtbot.waitUntil(lambda: "rose" in side.entry.toPlainText())
    user.press("W")
    qtbot.waitUntil(lambda: "rosarum" in side.paradigm.text())
    user.press("Down", "Down", "W")
    heading = side.elsewhere.topLevelItem(0)
    assert heading.text(0).startswith("1 × ROSA")
    side.elsewhere.itemActivated.emit(heading.child(0), 0)
    assert user.screen.navigator.place == 0

    with workspace.action("Remove") as action:
        units = user.text.engine.lexicon.units_of("ROSA", "")
        workspace.store.tables.apply(action, "la", [Edit(UNITS, unit, None) for unit in units])
    line = user.grid.row.lines[0]
    assert (line.sign, line.lemma, line.remark) == ("✓", "ROSA", "! not in the lexicon")
    user.show("unsupported")
    assert list(user.grid.words.places) == [0]


def test_requests_to_the_lexicon_and_the_sheet_of_keys(review, qtbot):
    user = review("Blorgonem uidet.")
    session = user.window.session
    for signal in (session.add_word_requested, session.remove_candidate_requested):
        signal.disconnect()
    with qtbot.waitSignal(session.add_word_requested) as asked:
        user.press("A")
    assert asked.args == ["Blorgonem", user.grid.candidate.analyses[0]]
    with qtbot.waitSignal(session.remove_candidate_requested) as asked:
        user.press("Right", "X")
    assert asked.args == ["Blorgonem", user.grid.row.candidates[1]]

    user.press("F1")
    sheet = user.window.findChild(KeysDialog).list.topLevelItem(0)
    assert {"Enter", "N", "U", "J", "E"} <= {
        sheet.child(n).text(0) for n in range(sheet.childCount())
    }


def test_a_long_text_is_ranked_and_set_only_where_it_is_looked_at(review):
    user = review(" ".join(["puella rosam amat et nauta uidet"] * 1000))
    user.press("End", "PgUp", "Return")
    assert 5970 < user.screen.navigator.place < 6000 and user.text.decided == 1
    assert user.grid.viewport().rect().contains(user.grid.line_centre(user.grid.number, 0))
    assert user.text.rankings.known(3000) is None
    assert len(user.screen.running_text.toPlainText()) < 5000

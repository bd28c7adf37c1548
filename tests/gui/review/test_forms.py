"""Entering analyses, joining, editing, and the check, with real keys."""

import random

from workbench.gui.review.check import CheckDialog
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis


def offered(form):
    return {feature for feature, combo in form.lists.items() if combo.isVisible()}


def test_the_entry_form_completes_lemmas_and_offers_what_fits(review):
    user = review("Rosamque uidet. Blorg uenit.")
    user.press("E")
    user.type("sege")
    assert user.form.completer.model().stringList()[0].startswith("SEGES")
    user.press("Down", "Return")
    assert user.form.lemma.text() == "SEGES"
    assert offered(user.form) == {"category", "class", "case", "number", "gender"}
    user.press("Return")
    (_, host), (written, clitic) = user.text.words[0].decision.reading
    assert host == Analysis("SEGES", "", Tag.parse("noun case=acc class=3 gender=f number=sg"))
    assert (written, clitic.lemma, user.word.form) == ("que", "QVE", "uidet")

    user.press("E")
    assert {"person", "mood"} <= offered(user.form) and "case" not in offered(user.form)
    user.form.lists["mood"].setFocus()
    user.type("part")
    assert "case" in offered(user.form) and "person" not in offered(user.form)
    user.press("Esc", "Down", "E", "Backspace", "Return")
    assert user.form.problem.text() == "Type the lemma."
    user.type("blorgus")
    user.press("Tab", "N", "Tab")
    user.type("zzzzz")
    user.press("Return")
    assert "No word has the code" in user.form.problem.text()
    user.form.code.selectAll()
    user.type("12A00")
    user.press("Return")
    ((_, typed),) = user.text.words[2].decision.reading
    assert (typed.headword, typed.tag.get("case"), typed.tag.get("class")) == (
        "BLORGVS N",
        "nom",
        "2",
    )
    assert "not in the lexicon" in user.grid.words.row(2).lines[0].remark


def test_a_decision_is_applied_to_picked_occurrences(review, add_text, qtmodeltester):
    other = add_text("Nauta PVELLAE rosam dat.", "Other")
    user = review("Puellae rosam do. Puellae cantant. Librum puellae lego. Rosam puellae das.")
    user.choose("PVELLA", case="dat")
    user.press("Home", "O")
    qtmodeltester.check(user.form.model)
    assert [each.word.form for each in user.form.model.occurrences][-1] == "PVELLAE"
    user.press("Down", "Down", "Space", "Space", "Return")
    decided = [n for n, word in enumerate(user.text.words) if word.decision]
    assert decided == [0, 9]
    ((form, analysis),) = other.words[1].decision.reading
    assert (form, analysis.tag.get("case")) == ("PVELLAE", "dat")
    user.press("Ctrl+Z")
    assert (user.text.decided, other.decided) == (1, 0)
    user.go_to("lego")
    user.press("O")
    assert user.form is None and "No other occurrence" in user.remarks[-1]


def test_one_key_joins_and_parts(review):
    user = review("Urbs ab hostibus capta est. Rem publicam seruat. Milites monitos dixit.")
    user.go_to("capta")
    assert user.grid.row.lines[-1].sign == "J" and user.grid.row.lines[-1].code == "5EC14"
    user.press("J")
    capta, est = user.text.words[3:5]
    assert capta.join == est.join and capta.join.head == capta.id
    assert est.decision.reading[0][1].headword == "SVM 2" and user.word.form == "Rem"
    user.press("J")
    assert user.text.words[6].join.analysis.lemma == "RESPVBLICA"

    user.go_to("est")
    user.enter("S", "main")
    assert [word.subordination for word in user.text.words[3:5]] == ["00", ""]
    user.press("J")
    assert [(w.join, bool(w.decision)) for w in user.text.words[3:5]] == [(None, True)] * 2

    user.go_to("monitos")
    user.press("Shift+J")
    assert "monitos (esse)" in user.form.list.item(0).text()
    user.press("Return")
    assert user.text.words[9].join.unsaid == "esse"
    user.go_to("dixit")
    user.enter("S", "ut")
    assert user.word.subordination == "XK"
    user.enter("S", "q7")
    assert user.word.subordination == "Q7", "a code that the table lacks is kept"
    user.go_to("Urbs")
    user.press("J", "S")
    assert "fits no" in user.refusals[0] and "Only a verb" in user.refusals[1]


def test_a_join_that_would_change_a_decision_asks_first(review):
    user = review("Est porta clausa.")
    user.choose("SVM 1")
    user.press("End", "J")
    assert "changes the decision on “Est”" in user.form.list.item(0).text()
    assert user.text.decided == 1
    user.press("Return")
    assert user.text.words[0].decision.reading[0][1].headword == "SVM 2" and user.word.join


def test_random_keys_leave_window_and_store_agreed(review, workspace):
    user = review("Urbs ab hostibus capta est, et res publica perit. Blorgonem monitum dixit.")
    keys = (
        "Return Return 2 0 Down Up Right End Home N U J Shift+J E O T F C I S D B W Esc Esc Space"
    )
    keys += " Backspace Shift+M Shift+Del Shift+P Ctrl+Z Ctrl+Y"
    for key in random.Random(1).choices(keys.split(), k=150):
        if workspace.store.history.to_undo().text_id or key != "Ctrl+Z":
            user.press(key)
        assert user.text.words == workspace.store.texts.words(user.text.id)
        assert not user.grid.row or user.grid.row.word == user.word


def test_editing_keeps_the_other_decisions(review):
    user = review("Puella rosamamat, et nau ta uenit.")
    user.press("Return", "Down", "Return", "End", "Return")
    kept = {word.id: word.decision for word in user.text.words if word.decision}
    user.go_to("rosamamat")
    user.enter("C", "rosam amat;")
    user.go_to("nau")
    user.press("Shift+M")
    user.enter("I", "bonus")
    user.enter("Shift+I", "ille")
    user.go_to("amat")
    user.press("Shift+P")
    user.go_to("bonus")
    user.press("Shift+Del")
    assert user.shown == ["Puella", "rosam", "amat", "et", "ille", "nauta", "uenit"]
    assert user.word.form == "uenit" and user.text.words[2].ends_sentence
    assert "rosam amat; et ille nauta uenit." in user.screen.running_text.toPlainText()
    assert kept == {word.id: word.decision for word in user.text.words if word.decision}
    user.press(*["Ctrl+Z"] * 6)
    assert user.shown == ["Puella", "rosamamat", "et", "nau", "ta", "uenit"]


def test_the_check_leads_to_its_words_and_follows_corrections(review, qtbot):
    user = review("Ad castra uenit. Puella cantat.")
    user.press("Return")
    user.choose(user.grid.row.lines[0].lemma, case="nom")
    user.press("Return", "K")
    dialog = user.window.findChild(CheckDialog)
    groups = [dialog.list.topLevelItem(n) for n in range(dialog.list.topLevelItemCount())]
    government, undecided = groups[-2:]
    assert "accusative" in government.child(0).text(3) and not dialog.isModal()
    assert undecided.text(0) == "Undecided words (2)"
    dialog.list.itemActivated.emit(government.child(0), 0)
    qtbot.waitUntil(user.window.isActiveWindow)
    assert user.word.form == "Ad"
    user.press("Down")
    user.choose(user.grid.row.lines[0].lemma, case="acc")
    qtbot.waitUntil(lambda: dialog.list.topLevelItemCount() == 1)


def test_one_key_refuses_a_join_and_allows_it_again(review):
    user = review("Urbs ab hostibus capta est.")
    user.go_to("est")
    assert user.grid.row.lines[-1].remark.startswith("suggested, 9")
    user.press("R")
    assert user.text.decided == 0 and user.grid.row.lines[-1].sign != "J"
    user.go_to("capta")
    assert user.grid.row.lines[-1].sign == "≠"
    user.press("Ctrl+Z")
    assert user.grid.row.lines[-1].sign == "J"
    user.press("R", "R")
    assert user.grid.row.lines[-1].sign == "J"
    user.go_to("Urbs")
    user.press("R")
    assert "No join is proposed" in user.refusals[-1]

"""From each screen to the changed grid, and back by undo."""

import pytest
from PySide6.QtCore import Qt

from workbench.morphology.tables.core import PREVERBS, SPELLINGS, UNITS

TEXT = "Puella rosam amat. Rhosam uirum ultralaudat rosebus, khanit."


@pytest.fixture
def user(user_of):
    return user_of(TEXT)


def cells(editor, place):
    model = editor.model
    return [model.index(place, column).data() for column in range(model.columnCount())]


def test_a_unit_is_edited_with_its_effect_shown_first(user, qtmodeltester):
    user.confirm("rosam")
    screen = user.screen("lexicon")
    assert user.find(screen.editor, "rosarum").lemma == "ROSA"
    qtmodeltester.check(screen.editor.model)
    assert cells(screen.editor, 0)[:3] + cells(screen.editor, 0)[-2:] == [
        "ROSA", "ROS-", "stem", "dictionary", "1 (1)",
    ]  # fmt: skip
    assert "rosarum" in screen.paradigm.text()

    dialog = user.fill(user.click(screen.editor.edit_button), stem="rhos")
    assert "rosam | 1 | ! decision without support | ROSA" in user.effect(dialog)
    assert "rosam | 1 | − loses" in user.effect(dialog)
    assert "rhosarum" in dialog.paradigm.text()
    user.apply(dialog)
    assert screen.editor.current().stem == "RHOS" and screen.editor.restore_button.isEnabled()
    assert "!" in user.row("rosam").lines[0].remark

    user.menu("undo")
    assert "!" not in user.row("rosam").lines[0].remark


def test_a_unit_is_deleted_restored_and_duplicated(user):
    editor = user.screen("lexicon").editor
    user.find(editor, "puella")
    user.qtbot.keyClick(editor.view, Qt.Key.Key_Delete)
    user.apply(user.front())
    assert "PVELLA" not in user.lemmas("Puella")

    user.screen("lexicon")
    editor.origin.setCurrentIndex(editor.origin.findData("deleted"))
    assert not editor.edit_button.isEnabled()
    user.apply(user.click(editor.restore_button))
    assert "PVELLA" in user.lemmas("Puella")

    user.screen("lexicon")
    editor.clear_filters()
    user.find(editor, "cano")
    dialog = user.click(editor.duplicate_button)
    user.click(dialog.apply_button)
    assert "already has this row" in dialog.message.text()
    user.apply(user.fill(dialog, stem="khan"))
    assert editor.current().stem == "KHAN" and user.lemmas("khanit") == {"CANO"}


def test_the_undo_key_works_from_the_search_and_text_stays_text(user):
    screen = user.screen("lexicon")
    user.find(screen.editor, "rosa")
    user.apply(user.fill(user.click(screen.editor.edit_button), stem="<b>ros"))
    assert "<b>rosarum" in screen.paradigm.text()
    screen.paradigm.reduced.click()
    assert "<b>rosae\ngen./dat. sg.; nom./voc. pl." in screen.paradigm.text()
    user.window.activateWindow()
    screen.editor.search.setFocus()
    user.qtbot.waitUntil(screen.editor.search.hasFocus)
    user.qtbot.keyClick(screen.editor.search, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    user.settle()
    assert screen.editor.search.text() == "rosa" and screen.editor.current().stem == "ROS"


def test_search_filters_and_sorting(user):
    editor = user.screen("lexicon").editor
    assert user.find(editor, "rose").lemma == "ROSA"
    user.find(editor, "")
    category, kind = editor.filters
    category.setCurrentText("verb")
    kind.setCurrentText("used in my texts")
    assert {"AMO"} <= {unit.lemma for unit in editor.model.rows} <= {"AMO", "CANO"}
    kind.setCurrentText("form unit")
    editor.view.horizontalHeader().setSortIndicator(1, Qt.SortOrder.DescendingOrder)
    forms = [unit.stem for unit in editor.model.rows]
    assert len(forms) > 100 and forms == sorted(forms, reverse=True)
    assert user.find(editor, "zzzz") is None and editor.empty.isVisible()


def test_an_invalid_row_is_refused_and_nothing_is_stored(user, workspace):
    steps = len(workspace.store.history.entries())
    dialog = user.click(user.screen("lexicon").editor.add_button)
    user.fill(dialog, lemma="zorba", stem="zorb", selector="99")
    user.click(dialog.apply_button)
    assert dialog.message.text() == "Selector: There is no selector “99”."
    assert len(workspace.store.history.entries()) == steps


def test_enter_does_not_store_a_loss_that_was_not_yet_shown(user):
    editor = user.screen("lexicon").editor
    user.find(editor, "rosa")
    dialog = user.click(editor.edit_button)
    dialog.fields["plural_only"].set(True)
    assert user.click(dialog.apply_button) is dialog and "− loses" in user.effect(dialog)


def test_renaming_offers_to_carry_the_decisions(user):
    user.confirm("rosam")
    screen = user.screen("lexicon")
    user.find(screen.editor, "rosa")
    dialog = user.click(screen.rename_button)
    dialog.index.setText("2")
    user.settle()
    assert dialog.carry.isVisible() and "decision becomes | ROSA 2" in user.effect(dialog)
    user.apply(dialog)
    assert [line.lemma for line in user.row("rosam").lines if line.chosen] == ["ROSA 2"]
    user.menu("undo")
    assert [line.lemma for line in user.row("rosam").lines if line.chosen] == ["ROSA"]


def test_an_ending_is_added(user):
    screen = user.screen("endings")
    assert "-arum" in screen.paradigm.text().replace("\u2011", "-")
    user.find(screen.endings, "dative plural")
    dialog = user.fill(user.click(screen.endings.duplicate_button), ending="ebus")
    case = dialog.fields["tag"].widget.lists["case"]
    user.qtbot.keyClick(case, Qt.Key.Key_Down)
    user.apply(user.front())
    assert "ebus" in screen.paradigm.text()
    assert [line.description for line in user.row("rosebus").lines] == ["noun 1, abl. pl. f."]
    user.menu("undo")
    assert not user.lemmas("rosebus")


def test_a_selector_is_copied_and_not_deleted_unawares(user):
    screen = user.screen("endings")
    endings = len(screen.endings.model.rows)
    user.apply(user.fill(user.click(screen.selectors.duplicate_button), selector="11X"))
    assert screen.selectors.current().selector == "11X"
    assert [e.selector for e in screen.endings.model.rows] == ["11X"] * endings

    user.find(screen.selectors, "11")
    dialog = user.click(screen.selectors.delete_button)
    assert "is in use" in dialog.message.text() and not dialog.apply_button.isEnabled()
    dialog.aware.click()
    user.apply(dialog)
    assert "ROSA" not in user.lemmas("rosam")
    user.menu("undo")
    assert user.lemmas("rosam") == {"ROSA"}


def test_a_stop_code_shows_what_it_suppresses_and_is_lifted(user):
    screen = user.screen("stops")
    assert user.find(screen.editor, "uirum").stop == 1
    user.qtbot.waitUntil(lambda: screen.list.topLevelItemCount() == 1)
    assert "uirum ≠ VIRVS" in cells(screen.editor, 0)[3]
    assert screen.list.topLevelItem(0).childCount() == 3
    user.apply(user.click(screen.lift_button))
    assert user.lemmas("uirum") == {"VIR", "VIRVS"}
    user.menu("undo")
    assert user.lemmas("uirum") == {"VIR"}


def test_a_preverb_and_a_spelling_rule_are_added(user):
    screen = user.screen("tables")
    screen.show_table(PREVERBS)
    user.settle()
    user.apply(user.fill(user.click(screen.editor.add_button), written="VLTRA", host="verb"))
    screen.show_table(SPELLINGS)
    user.settle()
    dialog = user.click(screen.editor.add_button)
    user.apply(user.fill(dialog, name="kh", kind="variant", written="^kh", read_as="c"))
    assert screen.editor.current().written == "^kh"
    assert (user.lemmas("ultralaudat"), user.lemmas("khanit")) == ({"VLTRALAVDO"}, {"CANO"})
    user.menu("undo")
    user.menu("undo")
    assert not user.lemmas("ultralaudat")


def test_try_a_word_shows_cuts_and_notes(user):
    dialog = user.menu("try word")
    user.qtbot.keyClicks(dialog.form, "uirum")
    found = dialog.steps.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
    steps = "\n".join(item.text(0) for item in found)
    assert "Cut uirum + ∅" in steps and "Found — VIR, form unit" in steps and "Stop code 1" in steps
    assert dialog.candidates.topLevelItem(0).text(0).startswith("VIR: noun 2, acc. sg.")


def test_the_check_leads_to_the_row_and_the_counts_add_up(user):
    screen = user.screen("endings")
    user.apply(user.fill(user.click(screen.selectors.add_button), selector="BARE"))
    user.find(screen.selectors, "11")
    check = user.menu("check lexicon")
    (item,) = check.list.findItems("BARE", Qt.MatchFlag.MatchExactly, 1)
    check.list.itemActivated.emit(item, 0)
    assert screen.selectors.current().selector == "BARE"
    counts = user.menu("count lexicon").list
    total = counts.topLevelItem(counts.topLevelItemCount() - 1)
    units = len(user.session.engine.lexicon.rows(UNITS))
    assert "".join(filter(str.isdigit, total.text(3))) == str(units)


def test_export_and_import_from_the_menu(user, tmp_path, monkeypatch):
    path = tmp_path / "mine.tsv"
    for asking in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(f"PySide6.QtWidgets.QFileDialog.{asking}", lambda *_: (str(path), ""))
    editor = user.screen("lexicon").editor
    user.find(editor, "cano")
    user.apply(user.fill(user.click(editor.duplicate_button), stem="KHAN"))
    dialog = user.menu("export lexicon")
    dialog.own.click()
    user.qtbot.keyClick(dialog, Qt.Key.Key_Return)
    user.settle()
    assert "KHAN" in path.read_text("utf-8")
    user.menu("undo")
    assert not user.lemmas("khanit")

    dialog = user.menu("import lexicon")
    assert "added: 1" in dialog.summary.text() and "khanit | 1 | + gains" in user.effect(dialog)
    user.apply(dialog)
    assert user.lemmas("khanit") == {"CANO"}
    path.write_text("lemma\tstem\tselector\nZOT\tZOT\t99\n")
    assert "line 2: Selector" in user.menu("import lexicon").message.text()

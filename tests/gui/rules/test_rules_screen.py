import random

import pytest
from PySide6.QtCore import Qt

from tests.small_latin import CODE, SHIPPED_RULES
from workbench.context.rules.tables import RULES, SETS, Rule
from workbench.gui.rules.rule_list import CONTRADICTS, FIRES, NAME, STATE
from workbench.operations.lexicon import rules
from workbench.store.layers import Edit
from workbench.text.model import IN_BULK

ABLATIVE, NOMINATIVE, UNUSED = (rule.name for rule in SHIPPED_RULES)


@pytest.fixture
def window(open_window, small):
    return open_window(small)


@pytest.fixture
def screen(window):
    made = window.show_screen("rules")
    window.settle()
    return made


def column(screen, number):
    return [item.text(number) for item in screen.list.items()]


def select(screen, name):
    screen.list.setCurrentItem(screen.list.items()[column(screen, NAME).index(name)])
    screen.list.setFocus()


def stored(workspace):
    return rules.in_order(workspace.engine(CODE).lexicon)


def test_each_rule_shows_where_it_fires_and_what_it_contradicts(
    window, screen, qtbot, qtmodeltester
):
    assert column(screen, FIRES) == ["2", "2", "0"]
    assert column(screen, CONTRADICTS) == ["✗ 1", "✗ 1", ""]
    view = screen.firings.view
    qtmodeltester.check(view.model())
    assert view.rows.report.row(0) == [
        "2,4", "Puella uisa in", "silua", "est.", "SILVA noun 1, nom", "✗ contradicted",
    ]  # fmt: skip
    qtbot.keyClick(view, Qt.Key.Key_Return)
    window.settle()
    assert window.screen_named("review").navigator.place == 17


def test_a_mistake_is_marked_in_place_and_cannot_be_applied(screen):
    screen.form.text.setPlainText("keep case=dat if [preposition] _")
    (mark,) = screen.form.text.extraSelections()
    assert mark.cursor.selectedText() == "case=dat"
    assert "Choose from: nom, acc, abl" in screen.form.verdict.text()
    assert not screen.apply_button.isEnabled()
    screen.revert_button.click()
    assert screen.form.rule() == SHIPPED_RULES[0] and not screen.form.text.extraSelections()
    screen.form.name.setText(UNUSED)
    assert "already a rule" in screen.form.verdict.text() and not screen.apply_button.isEnabled()


def test_a_draft_is_tried_kept_applied_and_restored(window, screen, small, qtbot):
    screen.form.text.setPlainText("keep case=abl\nif [$leading] _ [noun]")
    screen.form.name.setText("narrower")
    select(screen, UNUSED)
    assert column(screen, STATE)[0] == "●"
    select(screen, ABLATIVE)
    window.settle()
    assert "fires: 1. Decided: 1. Contradicted: 0" in screen.firings.summary.text()
    assert stored(small) == SHIPPED_RULES
    screen.form.text.setFocus()
    qtbot.keyClick(screen.form.text, Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    window.settle()
    assert stored(small)[0] == Rule("narrower", 10, rule="keep case=abl if [$leading] _ [noun]")
    assert (column(screen, STATE)[0], column(screen, CONTRADICTS)[0]) == ("✎", "0")
    screen.restore_button.click()
    assert stored(small) == SHIPPED_RULES and screen.form.rule() == SHIPPED_RULES[0]


def test_adding_a_rule_changes_the_grid_and_can_be_undone(window, screen, small, qtbot):
    screen.add_button.click()
    qtbot.keyClicks(screen.form.name, "never ablative")
    qtbot.keyClicks(screen.form.text, "drop case=abl")
    screen.form.order.setValue(1)
    screen.apply_button.click()
    assert screen.list.current().rule.name == column(screen, NAME)[0] == "never ablative"
    assert "never ablative" in small.open_text(small.find_text("Draft").id).rankings[2].ruled_out
    small.undo()
    assert column(screen, NAME) == [ABLATIVE, NOMINATIVE, UNUSED]
    screen.add_button.click()
    assert screen.form.rule() == Rule("", 30)


def test_switching_moving_deleting_and_restoring_by_keys(window, screen, small, qtbot):
    select(screen, NOMINATIVE)
    qtbot.keyClick(screen.list, Qt.Key.Key_Space)
    window.settle()
    assert stored(small)[1].off and column(screen, FIRES)[1] == ""
    assert "switched on: Words where it fires: 2" in screen.firings.summary.text()
    qtbot.keyClick(screen.list, Qt.Key.Key_Up, Qt.KeyboardModifier.AltModifier)
    assert column(screen, NAME) == [NOMINATIVE, ABLATIVE, UNUSED]
    qtbot.keyClick(screen.list, Qt.Key.Key_Delete)
    assert [rule.name for rule in stored(small)] == [ABLATIVE, UNUSED]
    assert column(screen, STATE) == ["", "", "✕"]
    select(screen, NOMINATIVE)
    screen.restore_button.click()
    assert stored(small) == SHIPPED_RULES


def test_a_rule_whose_set_is_gone_shows_its_error(window, screen, small):
    screen.tabs.setCurrentWidget(screen.sets)
    window.settle()
    with small.action("Delete the set") as action:
        small.store.tables.apply(action, CODE, [Edit(SETS, screen.sets.current(), None)])
    assert column(screen, STATE)[0] == "⚠"
    assert screen.form.text.extraSelections()[0].cursor.selectedText() == "$leading"
    assert "case=nom, acc, abl" in screen.help.toPlainText()


def test_a_move_is_by_one_place_however_the_orders_tie(small):
    chance, engine = random.Random(3), small.engine(CODE)
    added = [Rule(name, chance.choice((10, 11, 20)), rule="drop verb") for name in "bcoxyz"]
    with small.action("Add rules") as action:
        small.store.tables.apply(action, CODE, [Edit(RULES, None, rule) for rule in added])
    for _ in range(60):
        before, step = stored(small), chance.choice((-1, 1))
        place, names = chance.randrange(len(before)), [rule.name for rule in before]
        rules.move(small, engine, before[place], step)
        if 0 <= place + step < len(names):
            names.insert(place + step, names.pop(place))
        assert [rule.name for rule in stored(small)] == names


def test_a_word_confirmed_in_bulk_is_not_the_user_s_decision(window, small):
    for info in small.texts():
        text = small.open_text(info.id)
        decided = [word for word in text.words if word.decision]
        text.update(
            "Bulk", [w._replace(decision=w.decision._replace(source=IN_BULK)) for w in decided]
        )
    screen = window.show_screen("rules")
    window.settle()
    assert column(screen, CONTRADICTS) == ["0", "0", ""]
    report = screen.firings.view.rows.report
    assert "Decided: 0. Contradicted: 0. Confirmed in bulk: 2." in report.notes[0]
    assert report.row(0)[-1] == "≈ in bulk"

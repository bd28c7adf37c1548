import pytest

from workbench.errors import InvalidValue
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.rows import FORM, Unit
from workbench.operations.review import bulk, reviewing, text_editing
from workbench.operations.upkeep import safekeeping
from workbench.operations.upkeep.timeline import Timeline
from workbench.store.layers import Edit
from workbench.text.model import BY_USER, TENSE, Decision, Join


@pytest.fixture
def timeline(workspace):
    return Timeline(workspace)


def confirm(text, *places):
    for place in places:
        text.decide(place, text.rankings[place].candidates[0].reading)


def decided(text):
    return [word.form for word in text.words if word.decision]


def titles(workspace):
    return [info.title for info in workspace.texts()]


def last_set_aside(timeline):
    return timeline.set_aside_by(timeline.to_undo().id)


def edit(workspace, old, new):
    with workspace.action("Edit") as action:
        workspace.store.tables.apply(action, "la", [Edit(UNITS, old, new)])


def test_a_return_says_what_it_undoes_and_all_of_it_can_come_back(workspace, add_text, timeline):
    first = add_text("Lupus agnum uidet.", "Wolf")
    start = timeline.to_undo()
    confirm(first, 0)
    second = add_text("Nauta uentos timet.", "Sailor")
    confirm(second, 0, 1)
    assert timeline.undone_by_return(start) == [
        "Steps: 4",
        "Texts added since: Sailor",
        "Words decided or changed: 3",
    ]
    timeline.return_to(start)
    assert [backup.reason for backup in safekeeping.listed(workspace.path)] == ["before-return"]
    add_text("Puella cantat.", "Sailor")
    steps = last_set_aside(timeline)
    confirm(first, 2)
    assert timeline.bring_back(steps) == 0
    assert titles(workspace) == ["Wolf", "Sailor (2)", "Sailor"]
    assert (decided(first), decided(second)) == (["Lupus", "uidet"], ["Nauta", "uentos"])
    with pytest.raises(InvalidValue, match="there already"):
        timeline.bring_back(steps)


def test_what_comes_back_gives_way_to_later_work(workspace, add_text, timeline):
    text = add_text("Lupus agnum uidet.")
    confirm(text, 0, 1)
    workspace.undo()
    workspace.undo()
    text_editing.correct(text, 0, "Vulpes")
    assert timeline.bring_back(last_set_aside(timeline)) == 1
    assert decided(text) == ["agnum"]


def test_a_decision_never_comes_back_to_another_word(workspace, add_text, timeline):
    text = add_text("Lupus agnum uidet.")
    text_editing.correct(text, 0, "Vulpes")
    confirm(text, 0)
    workspace.undo()
    workspace.undo()
    confirm(text, 2)
    steps = last_set_aside(timeline)
    with pytest.raises(InvalidValue):
        timeline.bring_back(steps[1:])
    timeline.bring_back(steps)
    assert decided(text) == ["Vulpes", "uidet"]


def test_a_bulk_confirmation_is_withdrawn_and_later_work_stays(workspace, add_text, timeline):
    text = add_text("Lupus agnum in silua uidet.")
    bulk.confirm_above(workspace, text, bulk.suggestions(text), 0)
    step = timeline.to_undo()
    text.decide(0, text.words[0].decision.reading)
    reviewing.set_note(text, 1, "a note")
    text_editing.delete(text, 2)
    before = list(text.words)
    assert timeline.withdraw(step) == 2
    assert (decided(text), text.words[1].note) == (["Lupus"], "a note")
    assert text.words[0].decision.source == BY_USER
    workspace.undo()
    assert text.words == before


def test_a_join_is_withdrawn_whole_or_not_at_all(add_text, timeline):
    text = add_text("Vrbs capta est.")
    readings = [text.rankings[place].candidates[0].reading for place in range(3)]
    join = Join(TENSE, 2, readings[1][0][1])
    words = [
        word._replace(decision=Decision(reading), join=join if word.id > 1 else None)
        for word, reading in zip(text.words, readings, strict=True)
    ]
    text.update("All", words)
    step = timeline.to_undo()
    text.update("Mark", [text.words[1]._replace(function="subject")])
    timeline.withdraw(step)
    assert [word.join for word in text.words] == [None, join, join]
    assert decided(text) == ["capta", "est"]


def test_a_step_that_later_work_rests_on_is_not_withdrawn(workspace, add_text, timeline):
    text = add_text("Lupus agnum uidet.")
    adding = timeline.to_undo()
    text_editing.insert(text, 0, "magnus")
    inserting = timeline.to_undo()
    confirm(text, 1)
    for step in (adding, inserting):
        with pytest.raises(InvalidValue, match="rests on it"):
            timeline.withdraw(step)
    assert (titles(workspace), decided(text)) == (["Sample"], ["magnus"])


def test_a_lexicon_edit_is_withdrawn_unless_its_row_was_edited_again(workspace, timeline):
    engine, steps = workspace.engine("la"), []
    units = [Unit(FORM, stem.upper(), stem=stem, tag="interjection") for stem in ("zorb", "zarb")]
    for unit in units:
        edit(workspace, None, unit)
        steps.append(timeline.to_undo())
    edit(workspace, units[1], units[1]._replace(tag="adverb"))
    timeline.withdraw(steps[0])
    with pytest.raises(InvalidValue):
        timeline.withdraw(steps[1])
    assert {"ZORB", "ZARB"} & set(engine.lexicon.lemmas) == {"ZARB"}

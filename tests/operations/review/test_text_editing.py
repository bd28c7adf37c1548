"""Editing a text, and random sequences of every kind of edit, undo and redo."""

import random
from contextlib import suppress

import pytest

from workbench.errors import InvalidValue
from workbench.operations.review import bulk, reviewing
from workbench.operations.review import text_editing as editing
from workbench.text.model import sentences

TEXT = (
    "Urbs ab hostibus capta est, et res publica perit.\nMilites monitos dixit. Quam ob rem uenit?"
)
TYPED = [
    "rosa",
    "capta est",
    "“amat,” et",
    "res",
    "M. Tullius.",
    "",
    "?!",
    "a\0b",
    "λόγος",
    "x" * 300,
]


def spelled(text):
    return "".join(word.before + word.form + word.after for word in text.words).strip()


@pytest.mark.parametrize(
    ("edit", "place", "typed", "result"),
    [
        (editing.correct, 1, "uirosque;", "Arma uirosque; cano, “Troiae qui” uenit."),
        (editing.correct, 1, "uirum que", "Arma uirum que cano, “Troiae qui” uenit."),
        (editing.insert, 2, "ego", "Arma uirumque cano ego, “Troiae qui” uenit."),
        (editing.delete, 2, None, "Arma uirumque, “Troiae qui” uenit."),
        (editing.delete, 3, None, "Arma uirumque cano, “qui” uenit."),
        (editing.delete, 5, None, "Arma uirumque cano, “Troiae qui”."),
        (editing.merge_with_next, 3, None, "Arma uirumque cano, “Troiaequi” uenit."),
    ],
)
def test_punctuation_stays_in_place(add_text, edit, place, typed, result):
    text = add_text("Arma uirumque cano, “Troiae qui” uenit.")
    edit(text, place, *filter(None, [typed]))
    assert spelled(text) == result
    assert [word.ends_sentence for word in text.words].index(True) == len(text.words) - 1


def test_a_decision_outlives_a_change_of_spelling_only(add_text):
    text = add_text("Puella uenit.")
    reviewing.decide(text, 1, text.rankings[1].candidates[0].reading)
    editing.correct(text, 1, "venit!")
    assert text.words[1].decision.reading[0][0] == "venit"
    editing.correct(text, 1, "uidet")
    assert text.words[1].decision is None
    editing.delete(text, 0)
    with pytest.raises(InvalidValue, match="at least one word"):
        editing.delete(text, 0)


def random_edit(workspace, text, chance):
    """Returns the ids of the words whose decisions it may change."""
    place = chance.randrange(len(text.words))
    own = {text.words[place].id}
    candidates, joins = text.rankings[place].candidates, reviewing.possible_joins(text, place)
    match chance.randrange(12):
        case 0 | 1 if candidates:
            reviewing.decide(text, place, chance.choice(candidates).reading)
        case 2:
            reviewing.take_back(text, place)
        case 3:
            editing.correct(text, place, chance.choice(TYPED))
        case 4:
            editing.insert(text, place, chance.choice(TYPED), chance.random() < 0.5)
            return set()
        case 5:
            editing.delete(text, place)
        case 6:
            own |= {word.id for word in text.words[place : place + 2]}
            editing.merge_with_next(text, place)
        case 7:
            editing.toggle_sentence_end(text, place)
            return set()
        case 8 if chance.random() < 0.2:
            bulk.confirm_above(workspace, text, bulk.suggestions(text), 0.97)
            return set()
        case _:
            if joins:
                changing = reviewing.revised(text.words, proposal := chance.choice(joins))
                reviewing.join(text, proposal)
                return {word.id for word in changing}
            reviewing.part(text, place)
            return set()
    return own


def check_joins(words):
    for span in sentences(words):
        for place in span:
            if join := words[place].join:
                members = reviewing.members(words, place)
                assert all(each in span and words[each].join == join for each in members)
                assert join.head in [words[each].id for each in members]
                assert words[place].decision and (len(members) > 1 or join.unsaid)


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_undo_and_redo(workspace, add_text, seed):
    chance, text = random.Random(seed), add_text(TEXT)
    history = workspace.store.history
    states, at = [list(text.words)], 0
    for _ in range(100):
        move = chance.random()
        if move < 0.2 and at:
            workspace.undo()
            at -= 1
        elif move < 0.3 and at < len(states) - 1:
            workspace.redo()
            at += 1
        else:
            last, touched = history.to_undo().id, set()
            with suppress(InvalidValue):
                touched = random_edit(workspace, text, chance)
            now = {word.id: word.decision for word in text.words}
            for word in states[at]:
                assert word.id in touched or not word.decision or now[word.id] == word.decision
            if history.to_undo().id != last:
                at += 1
                states[at:] = [list(text.words)]
        assert text.words == states[at] == workspace.store.texts.words(text.id)
        assert text.decided == sum(bool(word.decision) for word in text.words)
        check_joins(text.words)
    assert at > 10
    for _ in range(at):
        workspace.undo()
    assert text.words == states[0]

"""Decisions, joins, bulk confirmation and searches, without the window."""

import random

import pytest

from workbench.errors import Cancelled, InvalidValue, NotFound
from workbench.morphology.upkeep.repertoire import repertoire_of
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review import bulk, reviewing, selections
from workbench.operations.review.occurrences import Occurrences, apply_to
from workbench.text.model import BY_USER, IN_BULK, Word


def reading(text, place, **features):
    return next(
        candidate.reading
        for candidate in text.rankings[place].candidates
        if features.items() <= candidate.analyses[0].tag.features.items()
    )


def test_a_join_follows_a_new_decision_or_is_parted(add_text):
    text = add_text("Rei publicae prodest. Bellum gestum est. Se uicturum dixit.")
    for place in (0, 4, 7):
        reviewing.join(text, reviewing.possible_joins(text, place)[0])
    reviewing.decide(text, 4, reading(text, 4, case="nom"))
    assert text.words[5].join.analysis.tag.get("tense") == "perf"
    reviewing.decide(text, 4, reading(text, 4, case="acc"))
    assert [word.join for word in text.words[4:6]] == [None, None] and text.words[5].decision

    reviewing.decide(text, 7, reading(text, 7, case="nom", mood="part"))
    assert text.words[7].join.analysis.tag.get("case") == "nom"
    reviewing.take_back(text, 1)
    assert [(bool(w.decision), w.join) for w in text.words[:2]] == [(True, None), (False, None)]
    with pytest.raises(InvalidValue, match="two characters"):
        reviewing.set_subordination(text, 2, "ABC")


def test_bulk_never_overrides_the_user(workspace, add_text):
    text = add_text("Urbs ab hostibus capta est. Blorgonem puella uidet et amat.")
    reviewing.toggle_flag(text, 9)
    offered = bulk.suggestions(text)
    own = text.rankings[6].candidates[1].reading
    reviewing.decide(text, 6, own)

    def cancel(*_):
        raise Cancelled("")

    with pytest.raises(Cancelled):
        bulk.confirm_above(workspace, text, offered, 0, cancel)
    assert text.decided == 1
    assert bulk.confirm_above(workspace, text, offered, 0) == 7
    assert [word.decision and word.decision.source for word in text.words[4:]] == [
        IN_BULK, None, BY_USER, IN_BULK, IN_BULK, None,
    ]  # fmt: skip
    assert text.words[6].decision.reading == own
    assert text.words[3].join and text.words[3].join == text.words[4].join
    workspace.undo()
    assert text.decided == 1 and not text.words[3].join


def test_occurrences_in_texts_that_are_not_open(workspace, add_text):
    first = add_text("Arma uiamque cano.", "First")
    add_text("Tum VIAMQVE uidet. Feminam viamque amat.", "Second")
    workspace.close()
    again = OpenWorkspace(workspace.store.path)
    text = again.open_text(first.id)
    found = Occurrences(again).of(text, text.words[1])
    assert [(o.text.title, o.before[-7:], o.word.form) for o in found] == [
        ("Second", "Tum", "VIAMQVE"),
        ("Second", "Feminam", "viamque"),
    ]
    second = again.open_text(found[0].text.id)
    applied, own = reading(text, 1), reading(second, 3)
    reviewing.decide(second, 4, own)
    assert apply_to(again, applied, found) == 1
    assert [form for form, _ in second.words[1].decision.reading] == ["VIAM", "QVE"]
    assert second.words[4].decision.reading == own
    again.close()


def test_find(add_text):
    text = add_text("Iam fuit uita. Vitam agit, iam uiuit.")
    reviewing.decide(text, 1, text.rankings[1].candidates[0].reading)
    reviewing.set_note(text, 4, "Ask about This")
    found = [selections.find(text, each, 0) for each in ("jam", "vitam", "SVM", "iam viv", "this")]
    assert found == [5, 3, 1, 5, 4]
    assert selections.find(text, "uit", 2, backward=True) == 3
    with pytest.raises(NotFound):
        selections.find(text, "uiuit iam", 0)


def test_go_to_reference():
    words = [Word("a", reference=each) for each in ("1,1", "1,2", "1,2", "1,12", "2,1", "2,12")]
    found = [selections.at_reference(words, each) for each in ("1.2", "2", "2 012", "12")]
    assert found == [1, 4, 5, 3]
    assert selections.at_reference(words, "12", start=4) == 5
    with pytest.raises(NotFound, match="no reference 3,1"):
        selections.at_reference(words, "3,1")


def test_the_entry_form_can_give_any_candidate_its_features(latin):
    repertoire = repertoire_of(latin.lexicon)
    for tag in random.Random(1).sample(sorted(repertoire.tags), 100):
        offered = repertoire.fitting(tag.category, tag.features)
        assert all(value in offered.get(name, ()) for name, value in tag.features.items()), tag
    assert list(repertoire.fitting("preposition", {})) == ["governs"]

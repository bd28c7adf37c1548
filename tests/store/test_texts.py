import random

from workbench.messages import say
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.store import Store
from workbench.store.history import ABANDONED, DONE
from workbench.text.model import IN_BULK, TENSE, Decision, Join, Text, Word

ROSA = Analysis("ROSA", "1", Tag.parse("noun case=nom number=sg"))
READING = (("rosa", ROSA), ("que", Analysis("QVE", "", Tag.parse("conjunction"))))


def add(store, words):
    with store.history.action("Add") as action:
        return store.texts.add(action, Text("T", words, extra={"format": "apn"}))


def test_every_field_of_a_word_comes_back(store):
    word = Word(
        "rosaque", 7, "«", "».\n", "1,2", True, "M",
        Decision(READING, IN_BULK, "Anna", "2026-01-02T03:04:05+00:00"),
        "AG",
        Join(TENSE, 7, ROSA, "esse"), "subject", "a 'note'\n", True, (READING,), "x", True,
        "noun", vouched="model",
    )  # fmt: skip
    apart = Word("λόγος", 3, apart=True)  # which no joined word can be
    assert all(a or b for a, b in zip(word, apart, strict=True)), "a new field needs a value here"
    text_id = add(store, [word, apart])
    assert store.texts.words(text_id) == [word, apart]
    assert store.texts.header(text_id).extra == {"format": "apn"}
    assert store.texts.progress(text_id) == (1, 2)


def test_words_can_be_inserted_at_one_place_without_end(store):
    text_id = add(store, [Word("first", 1), Word("last", 2)])
    expected, chance = [1, 2], random.Random(1)
    for _ in range(80):
        place = chance.choice([0, 1, 1, 1, len(expected)])
        with store.history.action("Insert") as action:
            after = expected[place - 1] if place else 0
            expected[place:place] = store.texts.insert(action, text_id, after, [Word("x")] * 2)
        assert [word.id for word in store.texts.words(text_id)] == expected


def test_undo_works_after_a_restart_and_history_keeps_its_words(store):
    text_id = add(store, [Word("rosa", 1)])
    with store.history.action(say("Decide {form}: {lemma}", form="rosa", lemma="{x}")) as action:
        store.texts.update(action, text_id, [Word("rosa", 1, decision=Decision(READING))])
    store.close()
    again = Store(store.path)
    entry, _ = again.history.step(forward=False)
    assert entry.description == "Decide rosa: {x}"
    assert entry.description.template == "Decide {form}: {lemma}"
    assert again.texts.words(text_id) == [Word("rosa", 1)]
    add(again, [Word("alia", 1)])
    assert [entry.state for entry in again.history.entries()] == [DONE, ABANDONED, DONE]
    assert again.history.step(forward=True) is None
    again.close()


def test_an_action_that_fails_leaves_nothing(store):
    text_id = add(store, [Word("rosa", 1)])
    try:
        with store.history.action("Note") as action:
            store.texts.update(action, text_id, [Word("rosa", 1, note="lost")])
            raise KeyboardInterrupt
    except KeyboardInterrupt:
        pass
    assert store.texts.words(text_id) == [Word("rosa", 1)]
    assert len(store.history.entries()) == 1


def test_any_character_of_a_note_comes_back(workspace, add_text):
    note = 'a\0b"\\\n\x1f\u2028😀 [1]'
    text = add_text("Rosa floret.")
    text.update("Note", [text.words[0]._replace(note=note)])
    assert workspace.stored_words(text.id, [1])[0].note == note

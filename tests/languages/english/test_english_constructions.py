"""Clauses in where and how, the verbs' frames, brackets, and sentences that are read again."""

import pytest

from workbench.errors import InvalidValue
from workbench.languages.english.clauses.tables import FAULTS, Fault
from workbench.morphology.tables.validation import validate
from workbench.store.layers import Edit


def found(ranked, text):
    return {
        f"{form}:{ranking.function}" for form, ranking in ranked(text).items() if ranking.function
    }


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "We reached the inn where the carter slept.",
            "We:subject inn:object where:adverbial carter:subject",
        ),
        (
            "We reached a cave where sleeps a bear.",
            "We:subject cave:object where:adverbial bear:subject",
        ),
        (
            "The inn where we ate is empty.",
            "inn:subject where:adverbial we:subject empty:attribute",
        ),
        ("Where does this path end?", "Where:adverbial path:subject"),
        ("How wide is the bridge?", "wide:attribute bridge:subject"),
        ("Nobody knows how tall the spire was.", "Nobody:subject tall:attribute spire:subject"),
        ("However strong the rope is, it breaks.", "strong:attribute rope:subject it:subject"),
        ("However faded the ink may be, we try.", "faded:attribute ink:subject we:subject"),
        ("Ask how many letters the clerk wrote.", "letters:object clerk:subject"),
        ("Ask how many clerks wrote letters.", "clerks:subject letters:object"),
        ("How many letters did the clerk write?", "letters:object clerk:subject"),
    ],
)
def test_clauses_in_where_and_how(ranked, text, expected):
    assert found(ranked, text) == set(expected.split())


@pytest.mark.parametrize(
    ("text", "verb", "frame", "expected"),
    [
        ("She heard the dogs bark.", "heard", "06", "She:subject dogs:object"),
        (
            "We saw the sailors climb the mast.",
            "saw",
            "06",
            "We:subject sailors:object mast:object",
        ),
        ("They let the fire burn.", "let", "06", "They:subject fire:object"),
        ("He watched the ships leaving.", "watched", "06", "He:subject ships:object"),
        ("I see they agree.", "see", "03", "I:subject they:subject"),
        (
            "She offered the guests wine.",
            "offered",
            "08",
            "She:subject guests:indirect wine:object",
        ),
        ("He told the judge the truth.", "told", "08", "He:subject judge:indirect truth:object"),
        ("What did you send her?", "send", "08", "What:object you:subject her:indirect"),
        ("It was announced that we won.", "announced", "13", "It:formal we:subject"),
        ("It seems clear that we won.", "seems", "23", "It:formal clear:attribute we:subject"),
        ("It seems wise to leave.", "seems", "24", "It:formal wise:attribute"),
        ("They keep them tied.", "keep", "09", "They:subject them:object tied:attribute"),
        ("We succeeded in leaving it.", "succeeded", "34", "We:subject it:object"),
        ("It was agreed to leave.", "agreed", "15", "It:formal"),
    ],
)
def test_frames(ranked, text, verb, frame, expected):
    assert ranked(text)[verb].remark.endswith(f"frame {frame}")
    assert found(ranked, text) == set(expected.split())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Hill and Dale [3], [5] describe it.", "Hill:subject it:object"),
        (
            "The coins (which we cleaned) bear a date.",
            "coins:subject which:object we:subject date:object",
        ),
        ("They copied (in haste (and badly)) a letter.", "They:subject letter:object"),
        ("The coins — all of gold — bear a date.", "coins:subject date:object"),
        ("They left) and (we stayed", "They:subject we:subject"),
    ],
)
def test_brackets_part_no_verb_from_its_subject_or_object(ranked, text, expected):
    assert found(ranked, text) == set(expected.split())


@pytest.mark.parametrize(
    ("text", "form", "verbform"),
    [
        ("Smoke drifts over the wall.", "drifts", "pres"),
        ("Wages increase in summer.", "increase", "pres"),
        ("What the witness claims is false.", "claims", "pres"),
        ("The question that these essays address concerns us.", "address", "pres"),
        ("Each word typed at the desk is kept.", "typed", "pp"),
        ("They have learned it.", "learned", "pp"),
        ("Air flows", "flows", None),
        ("Old coins and rare stamps.", "stamps", None),
    ],
)
def test_a_clause_gets_one_verb_and_a_title_none(ranked, text, form, verbform):
    ranking = ranked(text)[form]
    assert ranking.candidates[0].analyses[0].tag.features.get("verbform") == verbform
    assert list(ranking.confidences) == sorted(ranking.confidences, reverse=True)
    assert sum(ranking.confidences) <= 1 + 1e-6


def test_a_sentence_is_read_again_around_a_decision(add_text):
    text = add_text("Smoke drifts over the wall.", language="en")
    noun = next(c for c in text.rankings[1].candidates if c.analyses[0].tag.category == "noun")
    text.decide(1, noun.reading)
    assert text.rankings[1].candidates[0] == noun


def test_the_table_of_faults_drives_the_reading(workspace, add_text):
    text = add_text("Smoke drifts over the wall.", language="en")
    with workspace.action("Edit") as action:
        added = Edit(FAULTS, None, Fault("any verb", 12, "_.conjugated"))
        workspace.store.tables.apply(action, "en", [added])
    assert text.rankings[1].candidates[0].analyses[0].tag.category == "noun"
    workspace.undo()
    assert text.rankings[1].candidates[0].analyses[0].tag.category == "verb"


@pytest.mark.parametrize(
    ("fault", "reason"),
    [(Fault("new", 13, "_.noun"), "from 0 to 12"), (Fault("new", 1, "noun"), "needs “_”")],
)
def test_a_bad_fault_is_refused(english, fault, reason):
    with pytest.raises(InvalidValue, match=reason):
        validate(english.lexicon, FAULTS, fault)

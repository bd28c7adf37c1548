"""Spelling habits in a language of three words: the mechanism knows no language."""

from itertools import combinations

import pytest

from workbench.errors import InvalidValue
from workbench.morphology.analyser import Analyser
from workbench.morphology.habit_detection import detect_habits
from workbench.morphology.habit_rules import HabitRules
from workbench.morphology.tables.core import HABITS, SPELLINGS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, SpellingHabit, SpellingRule, Unit
from workbench.morphology.tables.validation import validate

OLD = frozenset({"old"})
WORDS = ("roi", "loi", "moi", "foi", "foy", "maitre")
LEXICON = Lexicon.of(
    {
        UNITS: [Unit(FORM, word, stem=word, tag="noun") for word in WORDS],
        HABITS: [SpellingHabit("old", "y for i", threshold=10), SpellingHabit("s", "mute s")],
        SPELLINGS: [
            SpellingRule("y for i", "habit", "y", "i", 2, "old"),
            SpellingRule("mute s", "fallback", "s(?=t)", "", 3, "s"),
        ],
    }
)


def lemmas(form, habits=frozenset(), lexicon=LEXICON):
    found = Analyser(lexicon.with_habits(habits)).analyse(form)
    return [(c.analyses[0].lemma, c.spelling) for c in found]


def test_a_habit_adds_readings_beside_the_written_one_and_only_in_its_texts():
    assert lemmas("foy") == [("foy", "")]
    assert lemmas("foy", OLD) == [("foy", ""), ("foi", "y for i")]
    assert lemmas("roy") == []


def test_a_fallback_rule_serves_without_its_habit_and_joins_others_with_it():
    assert lemmas("maistre") == [("maitre", "mute s")]
    assert lemmas("maystre", OLD) == []
    assert lemmas("maystre", OLD | {"s"}) == [("maitre", "y for i; mute s")]


def test_why_names_the_rule_and_spares_the_fruitless_spellings():
    said = [step.message for step in Analyser(LEXICON.with_habits(OLD)).explain("foy")]
    assert "Spelling rule y for i: foi" in said
    said = [step.message for step in Analyser(LEXICON.with_habits(OLD)).explain("yy")]
    assert [m for m in said if m.startswith("Spelling")] == [
        "Spellings tried for this text's habits: 3"
    ]


def test_a_trial_lexicon_keeps_the_habits():
    trial = LEXICON.with_habits(OLD).changed(UNITS, (), [Unit(FORM, "soi", stem="soi", tag="noun")])
    assert [c.analyses[0].lemma for c in Analyser(trial).analyse("soy")] == ["soi"]


def test_detection_needs_several_witnesses_and_a_share_of_the_forms():
    old = ["roy", "loy", "moy"]
    assert detect_habits(LEXICON, old) == OLD
    assert detect_habits(LEXICON, ["roy"] * 50) == frozenset()
    assert detect_habits(LEXICON, [form.title() for form in old]) == frozenset()
    assert detect_habits(LEXICON, old + [f"w{n}" for n in range(500)]) == frozenset()
    assert detect_habits(LEXICON, []) == frozenset()


def test_every_set_of_changes_comes_once_and_the_likeliest_first():
    rules = [SpellingRule(c, "habit", c, c.upper(), 2 + n, "h") for n, c in enumerate("abcd")]
    found = list(HabitRules(rules, {"h"}).respellings("abcd", 99))
    sets = [chosen for size in range(1, 5) for chosen in combinations("abcd", size)]
    assert sorted(each.key for each in found) == sorted(
        "".join(c.upper() if c in chosen else c for c in "abcd") for chosen in sets
    )
    assert [each.rarity for each in found] == sorted(each.rarity for each in found)


def test_spellings_do_not_multiply_without_bound():
    rules = LEXICON.with_habits(OLD).habit_rules
    assert 40 <= len(list(rules.respellings("y" * 40, 99))) <= 250
    assert list(rules.respellings("y" * 200, 99)) == []


@pytest.mark.parametrize(
    ("table", "row", "cause"),
    [
        (SPELLINGS, SpellingRule("r", "habit", "a", "b"), "needs one"),
        (SPELLINGS, SpellingRule("r", "same", "a", "b", 0, "old"), "every text"),
        (SPELLINGS, SpellingRule("r", "habit", "a", "b", 0, "new"), "has: old, s"),
        (HABITS, SpellingHabit("two words", "label"), "one word"),
        (HABITS, SpellingHabit("none", "label"), "one word"),
    ],
)
def test_a_senseless_row_is_refused(table, row, cause):
    with pytest.raises(InvalidValue, match=cause):
        validate(LEXICON, table, row)

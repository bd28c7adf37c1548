"""Planning an edit, its effect on the texts, and storing it."""

import pytest

from workbench.context.rules.tables import RULES, Rule
from workbench.errors import InvalidValue
from workbench.morphology.tables.core import ENDINGS, PREVERBS, SELECTORS, SPELLINGS, TERMS, UNITS
from workbench.morphology.tables.rows import (
    FORM,
    STEM,
    Ending,
    Preverb,
    Selector,
    SpellingRule,
    Unit,
)
from workbench.operations.installation import stamp_setting
from workbench.operations.lexicon import effects, new_words, plans, usage
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.layers import Edit


def unit_of(engine, lemma):
    return engine.lexicon.lemmas[lemma][0]


def lemmas(engine, form, text_id=0):
    found = engine.analyser(text_id).analyse(form)
    return {c.analyses[0].lemma for c in found if not c.guess}


def store(workspace, engine, *edits):
    effects.commit(workspace, engine, plans.plan(engine, "Edit", edits))


def decide_first(text, place):
    text.decide(place, text.rankings[place].candidates[0].reading)


def test_the_preview_names_what_changes_and_stores_nothing(workspace, engine, add_text):
    text = add_text("Puella rosam amat. Rosam puella portat, rossam nauta.")
    decide_first(text, 1)
    rosa = unit_of(engine, "ROSA")
    plan = plans.plan(engine, "Edit", [Edit(UNITS, rosa, rosa._replace(stem="PORT"))])
    effect = effects.preview(workspace, engine, plan)
    lost = {c.form: c.times for c in effect.forms if any(a[0].lemma == "ROSA" for a in c.lost)}
    assert lost == {"rosam": 1, "Rosam": 1, "rossam": 1}
    assert [(use.form, use.times) for use in effect.unsupported] == [("rosam", 1)]
    assert lemmas(engine, "rosam") == {"ROSA"}

    decision = text.words[1].decision
    effects.commit(workspace, engine, plan)
    assert "ROSA" in lemmas(engine, "portam")
    assert text.words[1].decision == decision and not text.supported(text.words[1])
    workspace.undo()
    assert text.supported(text.words[1])


def test_only_the_affected_forms_are_analysed_again(workspace, engine):
    amat, rosam = (engine.analyser().analyse(form) for form in ("amat", "rosam"))
    rosa = unit_of(engine, "ROSA")
    store(workspace, engine, Edit(UNITS, rosa, rosa._replace(plural_only=True)))
    assert engine.analyser().analyse("amat") is amat
    assert engine.analyser().analyse("rosam") != rosam


@pytest.mark.parametrize(
    ("table", "row", "reason"),
    [
        (UNITS, Unit(STEM, "", "", "X", "11"), "Lemma: This cannot be empty"),
        (UNITS, Unit(STEM, "X", "", "X", "99"), "Selector: There is no selector “99”"),
        (UNITS, Unit(FORM, "X", "", "X", tag="noun case=ins"), "Analysis: “ins” is no case"),
        (UNITS, Unit(FORM, "X", "", "X", "11", "adverb"), "Selector: a form unit takes no"),
        (ENDINGS, Ending("11", "AM", "noun number=sg case=acc class=1"), "already has this row"),
        (PREVERBS, Preverb("ULTRA", "[a"), "Before:"),
        (SPELLINGS, SpellingRule("blanks", "same", r"\s"), "from one word into the next"),
        (RULES, Rule("mine", rule="keep case=ins if [preposition] _"), "is no case"),
    ],
)
def test_an_invalid_row_is_refused_with_its_field(engine, table, row, reason):
    with pytest.raises(InvalidValue, match=reason):
        plans.plan(engine, "Add", [Edit(table, None, row)])


def test_a_plan_that_another_change_overtook_is_refused(workspace, engine):
    plan = plans.plan(engine, "Delete", [Edit(UNITS, unit_of(engine, "ROSA"), None)])
    store(workspace, engine, Edit(UNITS, unit_of(engine, "TERRA"), None))
    with pytest.raises(InvalidValue, match="changed meanwhile"):
        effects.commit(workspace, engine, plan)


@pytest.mark.parametrize("carry", [True, False])
def test_renaming_carries_decisions_only_if_asked(workspace, engine, add_text, carry):
    text = add_text("Rosamque puella amat.")
    decide_first(text, 0)
    plan = plans.renaming(engine, ("ROSA", ""), ("rhosa", "2"))
    effect = effects.preview(workspace, engine, plan)
    effects.commit(workspace, engine, plan, effect if carry else None)

    def decided():
        return [analysis.headword for _, analysis in text.words[0].decision.reading]

    assert decided() == ["RHOSA 2" if carry else "ROSA", "QVE"]
    assert text.supported(text.words[0]) == carry
    workspace.undo()
    assert decided() == ["ROSA", "QVE"] and lemmas(engine, "rosam") == {"ROSA"}


def test_renaming_warns_of_patterns_that_name_the_lemma(engine):
    warnings = plans.renaming(engine, ("EGO", ""), ("EGOMET", "")).warnings
    assert "The table “Enclitics and proclitics” still names EGO." in warnings


def test_merging_drops_the_units_that_both_lemmas_have(workspace, engine):
    rosa = unit_of(engine, "ROSA")
    twin = rosa._replace(lemma="RHOSA")
    store(workspace, engine, Edit(UNITS, None, twin), Edit(UNITS, None, twin._replace(stem="RHOS")))
    effects.commit(workspace, engine, plans.renaming(engine, ("RHOSA", ""), ("ROSA", "")))
    assert sorted(unit.stem for unit in engine.lexicon.lemmas["ROSA"]) == ["RHOS", "ROS"]
    assert "RHOSA" not in engine.lexicon.lemmas


def test_moving_one_unit_carries_only_the_decisions_that_rest_on_it(workspace, engine, add_text):
    text = add_text("Amat, amauit.")
    for place in (0, 1):
        decide_first(text, place)
    perfect = next(u for u in engine.lexicon.lemmas["AMO"] if u.stem == "AMAV")
    plan = plans.plan(engine, "Edit", [Edit(UNITS, perfect, perfect._replace(lemma="AMAVI"))])
    assert [use.form for use in effects.preview(workspace, engine, plan).carried] == ["amauit"]


def test_a_selector_takes_its_endings_and_units_along(workspace, engine):
    first = engine.lexicon.rows(SELECTORS)[0]
    deleting = plans.plan(engine, "Delete", [Edit(SELECTORS, first, None)])
    assert "The selector 11 is in use" in deleting.warnings[0]
    assert "11" not in deleting.trial.series
    store(workspace, engine, Edit(SELECTORS, first, first._replace(selector="1A")))
    assert unit_of(engine, "ROSA").selector == "1A" and lemmas(engine, "rosam") == {"ROSA"}
    copy = plans.new_selector(engine, Selector("1B"), "1A")
    assert (
        not copy.warnings and copy.trial.series["1B"].keys() == engine.lexicon.series["1A"].keys()
    )


def test_deleting_a_term_in_use_is_warned_of(engine):
    ablative = engine.lexicon.grammar.term("case", "abl")
    (warning,) = plans.plan(engine, "Delete", [Edit(TERMS, ablative, None)]).warnings
    assert "ablative" in warning


def test_a_provisional_unit_holds_for_its_text_only(workspace, engine, add_text):
    one, other = add_text("Zorbam amat.", "One"), add_text("Zorbam laudat.", "Other")
    (word,) = new_words.determine(engine, "Zorba, ae, m.").remaining({})
    plan = new_words.adding(engine, word, "N", text=one.id)
    assert [(c.form, c.times) for c in effects.preview(workspace, engine, plan).forms] == [
        ("Zorbam", 1)
    ]
    effects.commit(workspace, engine, plan)
    assert lemmas(engine, "Zorbam", one.id) == {"ZORBA"}
    assert lemmas(engine, "Zorbam", other.id) == set()
    assert [(u.form, u.text_id) for u in usage.unknown_forms(workspace, engine)] == [
        ("Zorbam", other.id)
    ]


def test_uses_count_decided_and_possible_words(workspace, engine, add_text):
    decide_first(add_text("Rosam, rosas, rosam."), 0)
    counted = usage.usage(workspace, engine)
    rosa = unit_of(engine, "ROSA")
    assert (counted.decided[rosa], counted.possible[rosa]) == (1, 2)


def test_edits_and_deletions_survive_an_upgrade(workspace, engine, monkeypatch):
    language, lexicon = engine.language, engine.lexicon
    rosa, porta = unit_of(engine, "ROSA"), unit_of(engine, "PORTA")
    genitive = next(e for e in lexicon.rows(ENDINGS) if e[:2] == ("11", "ARVM"))
    dictionary = [u for u in lexicon.rows(UNITS) if u.lemma in ("ROSA", "PORTA", "PVELLA")]
    store(
        workspace,
        engine,
        Edit(UNITS, rosa, rosa._replace(stem="RHOS")),
        Edit(UNITS, porta, None),
        Edit(UNITS, None, Unit(STEM, "ZORBA", "", "ZORB", "11")),
        Edit(ENDINGS, genitive, None),
    )
    newer = [u._replace(gloss="better") for u in dictionary] + [Unit(STEM, "NOVA", "", "NOV", "11")]
    monkeypatch.setattr(type(language), "compile_dictionary", lambda *_: {UNITS: newer})
    workspace.store.settings.set(stamp_setting("la"), "an older version")
    workspace.close()

    upgraded = OpenWorkspace(workspace.store.path)
    engine = upgraded.engine("la")
    assert unit_of(engine, "PVELLA").gloss == "better" and "NOVA" in lemmas(engine, "nouam")
    assert [unit.stem for unit in engine.lexicon.lemmas["ROSA"]] == ["RHOS"]
    assert lemmas(engine, "zorbam") == {"ZORBA"}
    assert "PORTA" not in lemmas(engine, "portam") and "PVELLA" not in lemmas(engine, "puellarum")

    own = [e for e in upgraded.store.tables.changed_by_user("la", UNITS) if e.old]
    effects.commit(upgraded, engine, plans.restoring(engine, "Restore", own))
    assert [(u.stem, u.gloss) for u in engine.lexicon.lemmas["ROSA"]] == [("ROS", "better")]
    assert lemmas(engine, "portam") == {"PORTA"}
    upgraded.close()

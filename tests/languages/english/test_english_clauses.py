import json
import random
from pathlib import Path

import pytest

from workbench.bundled import bundled
from workbench.errors import InvalidValue
from workbench.languages.english.clauses.functions import clauses_of
from workbench.languages.english.clauses.tables import (
    CLAUSE_TABLES,
    CONSTRUCTIONS,
    FRAMES,
    GROUPS,
    Frames,
)
from workbench.languages.english.clauses.word_classes import CLASSES, WordClass
from workbench.morphology.tables.core import LOCUTIONS
from workbench.morphology.tables.rows import Locution
from workbench.morphology.tables.validation import validate
from workbench.store.layers import Edit
from workbench.text.model import INSIDE, NONE


def bracketed(words, rankings):
    """`[The map]:subject [is]`"""
    written = []
    for word, ranking in zip(words, rankings, strict=True):
        group = ranking.group
        opening = "[" if group and not group.before else ""
        closing = "]" if group and not group.after else ""
        written.append(f"{opening}{word.form}{ranking.function and ':'}{ranking.function}{closing}")
    return " ".join(written)


def corrected(words, **by_form):
    return [word._replace(**by_form.get(word.form, {})) for word in words]


def edit(workspace, table, old, new):
    with workspace.action("Edit") as action:
        workspace.store.tables.apply(action, "en", [Edit(table, old, new)])


@pytest.mark.parametrize(
    "expected",
    [
        "[The cold and wet season:subject] [has not yet begun]",
        "[The surveyor's old notebooks:subject] [give] [us:indirect] [a clear picture:object]",
        "[The scale:subject] of [the maps] in [this atlas] [varies]",
        "[Maps:subject] and [charts] [are] useful:attribute",
        "[We:subject] [think] [the map:subject] [is] wrong:attribute",
        "[We:subject] [wanted] [the guide:object] [to wait]",
        "[We:subject] [asked] [the guide:indirect] [to wait]",
        "[They:subject] [found] [the road:object] useful:attribute",
        "[It:formal] [is] easy:attribute [to draw] [a circle:object]",
        "[There:formal] [are] [two roads:subject]",
        "[Can] [a machine:subject] [draw] [maps:object]",
        "[The man:subject] [we:subject] [met] [sells] [maps:object]",
        "[People:subject] who:subject [know] [the way:object] [are] rare:attribute",
        "[They:subject] [carried out] [the plan:object] [in spite of] [the rain]",
        "[We:subject] [arrived] [yesterday]",
        "[We're:subject] [drawing] [it:object]",
    ],
)
def test_groups_and_functions(english, words_of, expected):
    plain = [piece.strip("[]").partition(":")[0] for piece in expected.split()]
    words = words_of(" ".join(plain) + ".")
    assert bracketed(words, english.rank(words)) == expected


@pytest.mark.parametrize(
    ("text", "form", "label"),
    [
        ("The maps are drawn.", "are", "verb group, passive, pl."),
        ("It has been badly drawn.", "has", "verb group, passive, sg., with “badly”"),
        ("It should have been shown.", "should", "verb group, passive"),
        ("It is not raining.", "is", "verb group, active, sg., with “not”"),
        ("It needs to be drawn.", "to", "verb group, passive infinitive"),
        ("The edge of the maps is torn.", "maps", "noun group, pl., mark 1"),
        ("We know that maps lie.", "maps", "noun group, pl., mark A"),
        ("We sat on the grass.", "grass", "noun group, sg., mark 5"),
        ("We left before the storm.", "storm", "noun group, sg., mark B"),
    ],
)
def test_a_group_is_described(ranked, text, form, label):
    assert ranked(text)[form].group.label == label


@pytest.mark.parametrize(
    ("text", "function", "kind"),
    [
        ("We have a map which shows it.", "subject", "I"),
        ("We have the map which she shows.", "object", "II"),
        ("We have the map on which she shows it.", "prepositional", "III"),
    ],
)
def test_the_three_kinds_of_relative_clause(ranked, text, function, kind):
    found = ranked(text)
    assert (found["which"].function, found["which"].remark) == (function, "of “shows”")
    assert found["shows"].remark.split(",")[0] == f"relative clause {kind}"


@pytest.mark.parametrize(
    ("text", "form", "remark"),
    [
        ("It relies heavily on luck.", "on", "governed by “relies”"),
        ("They are aware of it.", "of", "governed by “aware”"),
        ("It sleeps on straw.", "on", ""),
        ("It is, in fact, old.", "in", "“in fact”: adverb"),
        ("It is old in particular cases.", "in", ""),
        ("They stayed in, fact or no fact.", "in", ""),
        ("We saw a flat-bottomed boat.", "bottomed", "“flat-bottomed”: adjective"),
        ("We saw some semi arid land.", "arid", "“semi arid”: adjective"),
    ],
)
def test_words_that_belong_together(ranked, text, form, remark):
    assert ranked(text)[form].remark == remark


def test_the_user_corrects_functions(english, words_of):
    words = words_of("The edge of the map shows the river.")
    changed = corrected(words, map={"function": "subject"}, river={"function": NONE})
    rankings = english.rank(changed)
    assert bracketed(changed, rankings) == "[The edge] of [the map:subject] [shows] [the river]"
    assert rankings[4].remark == "of “shows”"


@pytest.mark.parametrize(
    ("groups", "expected"),
    [
        (
            {"of": INSIDE, "Wight": INSIDE},
            "[The Isle:subject of Wight] [has] [white cliffs:object]",
        ),
        ({"white": NONE}, "[The Isle:subject] of [Wight] [has] white [cliffs]"),
        ({"white": "noun"}, "[The Isle:subject] of [Wight] [has] [white:object] [cliffs]"),
        (
            {"has": NONE, "white": "verb"},
            "[The Isle] of [Wight] has [white] [cliffs:object]",
        ),
        ({"The": INSIDE}, "The [Isle:subject] of [Wight] [has] [white cliffs:object]"),
    ],
)
def test_the_user_corrects_groups(english, words_of, groups, expected):
    words = words_of("The Isle of Wight has white cliffs.")
    changed = corrected(words, **{form: {"group": said} for form, said in groups.items()})
    assert bracketed(changed, english.rank(changed)) == expected


def test_a_change_of_category_updates_groups_and_functions(workspace, add_text):
    text = add_text("The group plans work.", language="en")
    before = bracketed(text.words, text.rankings)
    for category, expected in (
        ("noun", "[The group plans:subject] [work]"),
        ("verb", "[The group:subject] [plans] [work:object]"),
    ):
        candidates = text.rankings[2].candidates
        text.decide(
            2, next(c for c in candidates if c.analyses[0].tag.category == category).reading
        )
        assert bracketed(text.words, text.rankings) == expected
    workspace.undo()
    workspace.undo()
    assert bracketed(text.words, text.rankings) == before


def test_the_tables_drive_the_analysis(workspace, add_text):
    text = add_text("They paddled the river by hook or by crook.", language="en")
    assert text.rankings[3].function == "object"
    edit(workspace, FRAMES, None, Frames("paddle", "verb", "00"))
    assert text.rankings[3].function == ""
    edit(
        workspace,
        LOCUTIONS,
        None,
        Locution("by hook or by crook", "by hook or by crook", "", "adverb"),
    )
    assert text.rankings[4].group.after == 4
    edit(workspace, CLASSES, None, WordClass("waterway", "name", "noun lemma=river"))
    assert text.rankings[3].group.kind == "noun"
    (row,) = [row for row in text.engine.lexicon.rows(GROUPS) if row.name == "introduced-group"]
    edit(workspace, GROUPS, row, row._replace(pattern="introducer substantive.!waterway"))
    assert text.rankings[3].group.before == 0


@pytest.mark.parametrize(
    ("pattern", "reason"),
    [
        ("noun-group:subject verb-group", "needs “_”"),
        ("nonesuch _", "Nothing is called “nonesuch”"),
        ("noun-group:king _", "“:king” cannot be given"),
        ("(adverb _", "never closed"),
        ("adverb) _", "never opened"),
        ("_ adverb |", "ends where a name should come"),
        ("_ [adverb]", "in place of “\\[”"),
        ("_ (adverb*)*", "mere repetition"),
        ("_ " + "(" * 99 + "adverb" + ")" * 99, "nested too deeply"),
    ],
)
def test_a_bad_pattern_is_refused(english, pattern, reason):
    with pytest.raises(InvalidValue, match=reason):
        validate(english.lexicon, CONSTRUCTIONS, CONSTRUCTIONS.row("new", pattern=pattern))


@pytest.mark.parametrize(
    ("table", "cells", "reason"),
    [
        (GROUPS, {"name": "loop", "pattern": "noun loop"}, "contains itself"),
        (GROUPS, {"name": "new", "kind": "noun", "pattern": "noun?"}, "at least one word"),
        (GROUPS, {"name": "two words", "pattern": "noun"}, "only letters"),
        (CLASSES, {"name": "new", "followers": "noun lots"}, "a class and its share"),
        (CLASSES, {"name": "new", "within": "nonesuch"}, "no word class"),
    ],
)
def test_a_bad_row_is_refused(english, table, cells, reason):
    with pytest.raises(InvalidValue, match=reason):
        validate(english.lexicon, table, table.row(**cells))


@pytest.mark.parametrize("table", CLAUSE_TABLES, ids=lambda table: table.name)
@pytest.mark.parametrize("step", [2, 1000])
def test_deleted_rows_break_nothing(english, words_of, table, step):
    words = words_of(bundled("corpora", "english-prose.txt").read_text("utf-8"))
    lexicon = english.lexicon.replaced(table, english.lexicon.rows(table)[step::step])
    rankings = english.rank(words)
    refined = english.language.refine(lexicon, words, rankings)
    assert [set(r.candidates) for r in refined] == [set(r.candidates) for r in rankings]


def test_any_corrections_give_whole_groups(english, words_of):
    chance = random.Random(1)
    words = words_of("In fact, we're sure the well-known man's (old) map - it isn't new - lies.")
    for _ in range(200):
        changed = [
            word._replace(
                group=chance.choice(["", "", "", "noun", "verb", INSIDE, NONE]),
                function=chance.choice(["", "", "", "", "subject", "object", NONE]),
            )
            for word in words
        ]
        rankings = english.rank(changed)
        for place, (word, ranking) in enumerate(zip(changed, rankings, strict=True)):
            assert not word.function or (ranking.function or NONE) == word.function
            assert word.group != NONE or not ranking.group
            if word.group in ("noun", "verb"):
                assert (ranking.group.kind, ranking.group.before) == (word.group, 0)
            if ranking.group and ranking.group.after:
                assert rankings[place + 1].group.before == ranking.group.before + 1


@pytest.mark.parametrize(
    "word", ["light", "all", "man's", "very", "of maps", "and", "up-", "(a", "b)"]
)
def test_a_long_run_of_one_word_is_analysed(english, words_of, word):
    words = words_of(f"{word} " * 200 + "is here.")
    assert len(english.rank(words)) == len(words) > 200
    assert clauses_of(english.lexicon).analyse([], []).functions == {}


def test_the_command_marks_subjects_and_objects(run, workspace_path, tmp_path):
    (source := tmp_path / "text.txt").write_text("The old map shows a river.", "utf-8")
    lines = run("analyse", source, "--language", "en", "--to", "jsonl").stdout.splitlines()
    found = {row["form"]: row["function"] for row in map(json.loads, lines) if "function" in row}
    assert found == {"map": "subject", "river": "object"}


def test_the_summary_listing(run, workspace_path, tmp_path):
    (source := tmp_path / "text.txt").write_text("The glorbs are not based on maps.", "utf-8")
    expected = (Path(__file__).parent / "reference" / "summary.txt").read_text("utf-8")
    assert run("analyse", source, "--language", "en", "--to", "summary").stdout == expected

"""A text's spelling habits, through the commands, the API, the history, previews and learning."""

import json

import pytest

from workbench import Workspace
from workbench.messages import no_progress
from workbench.morphology.tables.core import UNITS
from workbench.operations.habits import offered_habits, set_habits
from workbench.operations.lexicon.analysed_files import read_corpus
from workbench.operations.lexicon.effects import preview
from workbench.operations.lexicon.plans import plan
from workbench.operations.values import Edit

MEDIEVAL = "Hec est puella que filiam regine amat."
QUE = 3


@pytest.fixture
def file(tmp_path):
    (tmp_path / "carta.txt").write_text(MEDIEVAL, "utf-8")
    return tmp_path / "carta.txt"


def lemmas(text, place=QUE):
    return {candidate.analyses[0].lemma for candidate in text.rankings[place].candidates}


def first_lemma(record):
    return record["candidates"][0]["parts"][0]["lemma"]


def test_the_api_detects_and_stores_them(workspace_path, file):
    with Workspace(workspace_path) as workspace:
        assert first_lemma(workspace.analyse(MEDIEVAL)[QUE]) == "QVI"
        assert first_lemma(workspace.words(workspace.add(file))[QUE]) == "QVI"
        assert first_lemma(workspace.analyse("Haec est puella que")[QUE]) == "QVE"


def test_the_commands_detect_show_and_change_them(workspace_path, run, file):
    def que(*args):
        return first_lemma(json.loads(run(*args).stdout.splitlines()[QUE]))

    assert que("analyse", file, "--habits", "none") == "QVE"
    assert "has: ae, oe" in run("add", file, "--habits", "ae,x").stderr
    assert "spelling habits ae" in run("add", file).stderr
    assert "ae\toff\te or ę for ae and oe\tdetected" in run("habits", "carta", "--set", "h").stdout
    assert que("export", "carta") == "QVE"


def test_an_unexamined_text_is_offered_them_and_keeps_its_decisions(workspace, add_text):
    text, other = add_text(MEDIEVAL), add_text(MEDIEVAL)
    assert lemmas(text) == {"QVE"} and [row.habit for row in offered_habits(text)] == ["ae"]
    text.decide(0, text.rankings[0].candidates[0].reading)
    words = list(text.words)

    set_habits(workspace, text, None)
    assert "QVI" in lemmas(text) and lemmas(other) == {"QVE"}
    assert text.words == words and offered_habits(text) == []
    workspace.undo()
    assert lemmas(text) == {"QVE"} and text.text.habits is None
    workspace.redo()
    assert "QVI" in lemmas(text)


def test_a_preview_and_the_edit_see_the_text_with_its_habits(workspace, add_text):
    text = add_text("Filia dire amat.")
    set_habits(workspace, text, {"ae"})
    engine = text.engine
    units = engine.lexicon.lemmas["DIRVS"]
    edits = [Edit(UNITS, unit, None) for unit in units]
    (changed,) = preview(workspace, engine, plan(engine, "Delete", edits)).forms
    assert "dat" in {choice[0].tag.get("case") for choice in changed.lost}
    assert changed.gained == ()
    with workspace.action("Delete") as action:
        workspace.store.tables.apply(action, "la", edits)
    assert "DIRVS" not in lemmas(text, 1)


def test_learning_takes_a_habit_for_no_new_form(latin, tmp_path):
    rows = [
        ("Filia", "filia", "NOUN", "Case=Nom|Gender=Fem|Number=Sing"),
        ("regine", "regina", "NOUN", "Case=Gen|Gender=Fem|Number=Sing"),
        ("rosam", "rosa", "NOUN", "Case=Acc|Gender=Fem|Number=Sing"),
        ("querit", "quaero", "VERB", "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"),
    ]
    lines = [f"{n}\t{f}\t{m}\t{u}\t_\t{x}\t_\t_\t_\t_\n" for n, (f, m, u, x) in enumerate(rows, 1)]
    (tmp_path / "a.conllu").write_text("".join(lines) + "\n")
    corpus, _ = read_corpus(latin, latin.analyser(), [tmp_path / "a.conllu"], no_progress)
    assert [form for form, _ in corpus.items] == ["Filia", "reginae", "rosam", "quaerit"]

"""Learning erases no fact that a file lacks, and changes existing units only with consent."""

import pytest

from tests.operations.lexicon.test_learning import COMES, LESSON, conllu, contents, known_lemmas
from tests.thin_latin import thin_latin, workspace_path  # noqa: F401
from workbench.morphology.tables.core import UNITS
from workbench.operations.lexicon.learning import learn, prepare_lesson
from workbench.store import backups
from workbench.store.layers import Edit
from workbench.text.model import Word

ROSAM = "rosam rosa NOUN A1 Case=Acc|Gender=Fem|Number=Sing"


@pytest.fixture
def written(tmp_path):
    def write(content):
        path = tmp_path / "lesson.conllu"
        path.write_text(content, "utf-8")
        return [path]

    return write


def indexed(token, index):
    return conllu([token, COMES]).replace("_\n", f"LASLAVariant={index}\n", 1)


@pytest.fixture
def renumbering(written):
    """It makes ROSA into ROSA 7, and has a new word."""
    return written(indexed(ROSAM, 7) + LESSON)


def units(workspace):
    return set(workspace.engine("la").lexicon.rows(UNITS))


def headwords(workspace, form):
    return {c.analyses[0].headword for c in workspace.engine("la").analyser().analyse(form)}


@pytest.mark.parametrize("others", ["", indexed("cum cum ADP R _", 2) * 20], ids=["none", "some"])
def test_a_file_without_an_index_leaves_the_lexicons(workspace, written, others):
    before = units(workspace)
    learn(workspace, written(conllu(["et et CCONJ _ _", "ut ut SCONJ _ _"]) * 2 + others), "la")
    assert units(workspace) == before


@pytest.mark.parametrize(
    "token",
    [
        "puellam puela NOUN _ Case=Acc|Number=Sing",
        "non non PART _ _",
        "se se PRON _ Case=Acc",
        "rosam rosa NOUN _ Case=Abl|Number=Sing",
    ],
)
def test_another_project_teaches_new_words_but_not_its_conventions(workspace, written, token):
    before = units(workspace)
    new = "zorbulus zorbulus NOUN _ Case=Nom|Gender=Masc|Number=Sing"
    learned = learn(workspace, written(conllu([token, "et et CCONJ _ _", new]) * 5), "la")
    assert before < units(workspace)
    assert {unit.lemma for unit in units(workspace) - before} == {"ZORBVLVS"}
    assert "other conventions" in learned.warnings[-1]


def test_another_project_does_not_sway_the_choice_of_lemma(workspace, written):
    words = [Word(form) for form in ("rex", "et", "puella", "cum", "nauta")]
    before = workspace.engine("la").rank(words)
    sentences = [["et et ADV _ _"] * n + ["cum cum SCONJ _ _"] for n in range(1, 40)]
    learn(workspace, written(conllu(*sentences)), "la")
    for old, new in zip(before, workspace.engine("la").rank(words), strict=True):
        assert new.confidences == pytest.approx(old.confidences, abs=0.01)


@pytest.mark.parametrize("code", ["A1", "_"])
def test_a_word_without_its_case_counts_for_no_case(workspace, written, code):
    counted = workspace.engine("la").model.counts.sum()
    learn(workspace, written(conllu([f"rosae rosa NOUN {code} _"] * 30)), "la")
    assert workspace.engine("la").model.counts.sum() == counted


def test_changes_are_listed_and_made_after_a_backup(workspace, renumbering):
    assert list(map(str, prepare_lesson(workspace, renumbering, "la").changes)) == [
        "ROSA → ROSA 7 (noun)"
    ]
    learn(workspace, renumbering, "la")
    assert headwords(workspace, "rosarum") == {"ROSA 7"}
    assert len(backups.listed(workspace.store.path)) == 1


def test_a_word_that_the_user_edited_is_neither_listed_nor_doubled(workspace, renumbering):
    (rosa,) = workspace.engine("la").lexicon.lemmas["ROSA"]
    with workspace.action("Edit") as action:
        workspace.store.tables.apply(action, "la", [Edit(UNITS, rosa, rosa._replace(gloss="mine"))])
    assert learn(workspace, renumbering, "la").changed == 0
    assert headwords(workspace, "rosarum") == {"ROSA"}


def test_the_command_shows_the_changes_and_can_decline_them(workspace, run, renumbering):
    before = contents(workspace)
    assert "ROSA → ROSA 7" in run("learn", *renumbering, "--dry-run").stdout
    assert contents(workspace) == before
    assert "Units added: 1; changed: 0" in run("learn", *renumbering, "--keep-units").stdout


def test_the_command_names_what_it_changes(workspace, run, renumbering):
    assert "Changing ROSA → ROSA 7" in run("learn", *renumbering).stderr


@pytest.mark.parametrize(
    ("answer", "rosa", "learned"),
    [("change", "ROSA 7", True), ("keep", "ROSA", True), ("cancel", "ROSA", False)],
)
def test_the_window_asks_first(window, renumbering, monkeypatch, answer, rosa, learned):
    from PySide6.QtWidgets import QFileDialog

    from workbench.gui.lexicon.learning import ChangesDialog

    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (renumbering, ""))
    action, workspace = window.actions_by_name["learn files"], window.session.workspace
    action.trigger()
    window.settle()
    dialog = window.findChild(ChangesDialog)
    assert dialog.list.topLevelItem(0).text(1) == "ROSA 7"
    assert not action.isEnabled()
    dialog.close() if answer == "cancel" else getattr(dialog, f"{answer}_button").click()
    window.settle()
    assert headwords(workspace, "rosarum") == {rosa}
    assert bool(known_lemmas(workspace, "zorbulorum")) == learned
    assert action.isEnabled()

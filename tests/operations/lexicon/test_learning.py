import gzip
import random
import sqlite3
from contextlib import closing

import pytest

from tests.thin_latin import thin_latin, workspace_path  # noqa: F401
from workbench.context.ranker.model import RankerModel
from workbench.errors import Cancelled, UnreadableFile
from workbench.formats.base import ReadOptions
from workbench.morphology.tables.core import TERMS, UNITS
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.operations.files.streams import read_text, text_file, write_text
from workbench.operations.lexicon.learning import learn
from workbench.store.layers import CORPUS, Edit
from workbench.text.model import Word

COMES = "amat amo VERB B1 Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"


def conllu(*sentences):
    def line(number, token):
        return "\t".join([str(number), *token.split(), *"____"]) + "\n"

    return "".join("".join(line(*t) for t in enumerate(s, 1)) + "\n" for s in sentences)


LESSON = conllu(
    ["zorbulus zorbulus NOUN A2 Case=Nom|Gender=Masc|Number=Sing", COMES],
    ["zorbuli zorbulus NOUN A2 Case=Gen|Gender=Masc|Number=Sing", COMES],
)


@pytest.fixture
def lesson(tmp_path):
    path = tmp_path / "lessons" / "one.conllu"
    path.parent.mkdir()
    path.write_text(LESSON, "utf-8")
    return path


def contents(workspace):
    workspace.engine("la")
    with closing(sqlite3.connect(workspace.store.path)) as db:
        tables = ("lexicon_units", "blobs", "history", "settings")
        return [db.execute(f"select count(*), max(rowid) from {t}").fetchall() for t in tables]


def known_lemmas(workspace, form):
    return {
        c.analyses[0].lemma for c in workspace.engine("la").analyser().analyse(form) if not c.guess
    }


def test_learning_adds_real_units_once_as_one_step(workspace, lesson):
    engine = workspace.engine("la")
    shipped = engine.model
    assert not known_lemmas(workspace, "zorbulorum")
    learned = learn(workspace, [lesson], "la")
    assert (learned.files, learned.words, learned.added) == (1, 4, 1)
    assert known_lemmas(workspace, "zorbulorum") == {"ZORBVLVS"}
    (unit,) = engine.lexicon.lemmas["ZORBVLVS"]
    assert workspace.store.tables.origins("la", UNITS)[UNITS.key_of(unit)] == CORPUS
    assert engine.model.counts.sum() > shipped.counts.sum()

    before = contents(workspace)
    renamed = lesson.with_name("renamed.conllu.gz")
    renamed.write_bytes(gzip.compress(lesson.read_bytes()))
    assert learn(workspace, [lesson.parent], "la").files == 0
    assert contents(workspace) == before

    workspace.undo()
    assert engine.model is shipped
    assert not known_lemmas(workspace, "zorbulorum")


def test_the_command_reads_a_folder_and_passes_over_strays(run, workspace, lesson):
    plus = "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC\n"
    other = plus + LESSON.replace("zorb", "plimb")
    lesson.with_name("two.conllup.gz").write_bytes(gzip.compress(other.encode()))
    lesson.with_name("README.txt").write_text("These files were composed for a test.")
    lesson.with_name(".hidden.conllu").write_bytes(b"\0\1")
    result = run("learn", lesson.parent)
    assert result.exit_code == 0
    assert "Files learned: 2. Words: 8. Units added: 2" in result.stdout
    assert "README.txt holds no analysed words" in result.stderr


def test_every_analysed_format_teaches(workspace, lesson):
    stems = {"cards": "zarb", "apn": "zerb", "bpn": "zirb", "tsv": "zurb"}
    for format, stem in stems.items():
        lesson.write_text(LESSON.replace("zorb", stem), "utf-8")
        text = read_text(workspace, lesson, "la", ReadOptions()).text
        with text_file(workspace, lesson.with_suffix(f".{format}")) as stream:
            write_text(workspace, text, format, stream)
    lesson.unlink()
    assert learn(workspace, [lesson.parent], "la").words == 16
    assert all(known_lemmas(workspace, f"{stem}ulorum") for stem in stems.values())


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("z.conllu", LESSON + "1\tbroken\n", "z.conllu, line 7"),
        ("z.txt", LESSON + "1\tbroken\n", "z.txt, line 7"),
        ("z.conllu", conllu(["и и CCONJ _ _", "в в ADP _ _"] * 9), "z.conllu.*--language ru"),
        ("z.conllu", "", "z.conllu is empty"),
        ("z.conllu", "Only a plain text.", "z.conllu holds no analysed words"),
    ],
)
def test_a_bad_file_is_named_and_nothing_changes(workspace, lesson, name, content, message):
    lesson.with_name(name).write_text(content, "utf-8")
    before = contents(workspace)
    with pytest.raises(UnreadableFile, match=message):
        learn(workspace, [lesson.parent], "la")
    assert contents(workspace) == before


def test_a_missing_file_or_an_empty_folder_is_refused(workspace, tmp_path):
    (tmp_path / "empty").mkdir()
    for name, message in (("empty", "no analysed file in"), ("absent", "There is no file")):
        with pytest.raises(UnreadableFile, match=message):
            learn(workspace, [tmp_path / name], "la")


def test_cancelling_at_the_last_moment_changes_nothing(workspace, lesson):
    def progress(stage, done, total):
        if stage.startswith("Storing"):
            raise Cancelled("Cancelled.")

    before = contents(workspace)
    with pytest.raises(Cancelled):
        learn(workspace, [lesson], "la", progress)
    assert contents(workspace) == before
    assert not known_lemmas(workspace, "zorbulorum")


@pytest.fixture
def invented(workspace, tmp_path):
    """A language in which `ka` is a noun before `pa`, and a verb before `po`."""
    with workspace.action("Start a language") as action:
        workspace.add_language(action, "xx", "Invented")
        terms = workspace.engine("la").lexicon.rows(TERMS)
        workspace.store.tables.apply(action, "xx", [Edit(TERMS, None, term) for term in terms])
    chance = random.Random(0)
    pairs = [["ka ka NOUN _ _", "pa pa ADV _ _"], ["ka ka VERB _ _", "po po ADV _ _"]]
    sentences = [[t for pair in chance.choices(pairs, k=12) for t in pair] for _ in range(60)]
    path = tmp_path / "invented.conllu"
    path.write_text(conllu(*sentences), "utf-8")
    return path


def test_a_language_without_weights_learns_its_contexts_from_nothing(workspace, invented):
    engine = workspace.engine("xx")
    assert engine.model is None
    learn(workspace, [invented], "xx")
    rankings = engine.rank([Word(form) for form in ("ka", "po", "ka", "pa")])
    assert [r.candidates[0].analyses[0].tag.category for r in rankings[::2]] == ["verb", "noun"]


def test_weights_go_to_a_file_and_not_into_the_workspace(workspace, invented, run, tmp_path):
    before = contents(workspace)
    result = run("learn", invented, "--language", "xx", "--weights", tmp_path / "xx.npz")
    assert result.exit_code == 0
    assert RankerModel.from_bytes((tmp_path / "xx.npz").read_bytes()).counts.max() > 300
    assert contents(workspace) == before


def test_weights_learn_from_unanalysed_texts_too(workspace, invented, run, tmp_path):
    (tmp_path / "plain.txt").write_text("ka pa ka po, ka po ka pa.\n" * 40)
    options = "--language", "xx", "--also", tmp_path / "plain.txt"
    assert "only with --weights" in run("learn", invented, *options).stderr
    assert run("learn", invented, *options, "--weights", tmp_path / "xx.npz").exit_code == 0
    with workspace.action("Use the weights") as action:
        workspace.store.settings.set_blob("model xx", (tmp_path / "xx.npz").read_bytes(), action)
    engine = workspace.engine("xx")
    words = [Word(form) for form in ("ka", "po", "ka", "pa")]
    offered = tuple((("ka", Analysis("ka", "", Tag.parse(c))),) for c in ("noun", "verb"))
    words[::2] = [Word("ka", offered=offered)] * 2
    rankings = engine.rank(words)
    assert [r.candidates[0].analyses[0].tag.category for r in rankings[::2]] == ["verb", "noun"]


def test_the_menu_item_learns_in_the_background_and_can_be_cancelled(window, lesson, monkeypatch):
    from PySide6.QtWidgets import QFileDialog, QMessageBox

    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(lesson.parent))
    action, workspace = window.actions_by_name["learn folder"], window.session.workspace
    action.trigger()
    assert not action.isEnabled()
    window.task_bar.cancel_button.click()
    window.settle()
    assert not known_lemmas(workspace, "zorbulorum")
    action.trigger()
    window.settle()
    assert action.isEnabled()
    assert known_lemmas(workspace, "zorbulorum") == {"ZORBVLVS"}
    assert "Units added: 1" in window.findChild(QMessageBox).text()


def test_an_unreviewed_export_teaches_nothing_and_is_no_error(workspace, add_text, tmp_path):
    with text_file(workspace, tmp_path / "raw.conllu") as stream:
        write_text(workspace, add_text("Rosa portam amat.").text, "conllu", stream)
    before = contents(workspace)
    learned = learn(workspace, [tmp_path / "raw.conllu"], "la")
    assert learned.files == 0 and "only unreviewed suggestions" in learned.warnings[0]
    assert contents(workspace) == before

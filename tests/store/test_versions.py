"""What a user stored with any version of the format opens whole. The files are never rewritten."""

import lzma
import re
import sqlite3
from contextlib import closing

import pytest

from tests.store.keep_version import VERSIONS
from workbench.context.rules.tables import RULES
from workbench.morphology.tables.core import PREVERBS, UNITS
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store import backups, schema
from workbench.text.model import TextDetails, Word

KEPT = sorted(path.name for path in VERSIONS.iterdir())


def decided(word):
    return word.decision and [analysis.lemma for _, analysis in word.decision.reading]


def opened(name, folder):
    with (lzma.open if name.endswith(".xz") else open)(VERSIONS / name, "rb") as kept:
        (folder / "kept").write_bytes(kept.read())
    return closing(OpenWorkspace(folder / "kept"))


def test_every_format_is_kept():
    assert {int(re.match(r"\d+", name)[0]) for name in KEPT} == {*range(1, schema.VERSION + 1)}


@pytest.mark.parametrize("name", KEPT)
def test_a_kept_workspace_opens_whole(name, tmp_path, latin, monkeypatch):
    compiled = {table: latin.lexicon.rows(table) for table in latin.language.tables}
    monkeypatch.setattr(type(latin.language), "compile_dictionary", lambda *_: compiled)  # quicker
    with opened(name, tmp_path) as workspace:
        greek, bridge = (workspace.open_text(info.id) for info in workspace.texts()[:2])
        assert (workspace.languages()["grc"], decided(greek.words[0])) == ("Greek", ["καί"])
        assert greek.supported(greek.words[0])

        words = bridge.words
        assert (bridge.text.title, bridge.text.work_code) == ("Bridge", "PO")
        assert [(word.form, decided(word)) for word in words] == [
            ("Cum", None), ("pons", ["PONS"]), ("ruptus", ["RVMPO"]), ("esset", ["SVM"]),
            ("senes", None), ("iuuenesque", ["IVVENIS", "QVE"]), ("statim", None),
            ("conuenerunt", None),
        ]  # fmt: skip
        assert all(map(bridge.supported, words))
        assert words[2].join == words[3].join
        assert (words[2].join.analysis.lemma, words[2].subordination) == ("RVMPO", "BN")
        assert (words[4].note, words[4].flagged) == ("Or «senex»?", True)
        assert [words[place].decision.source for place in (1, 5)] == ["user", "bulk"]

        lexicon = bridge.engine.lexicon
        assert {"ZORBAX", "ZORBIX", "ROSA"} <= lexicon.lemmas.keys()
        assert "my own gloss" in [unit.gloss for unit in lexicon.lemmas["ATQVE"]]
        assert "CIRCVM" not in [preverb.written for preverb in lexicon.rows(PREVERBS)]
        assert "mine" in [rule.name for rule in lexicon.rows(RULES)]
        assert backups.listed(workspace.store.path)
        if not name.startswith("1"):
            assert (bridge.text.details.genre, bridge.text.habits) == ("chronicle", {"ae"})
            assert words[1].decision.by == "First reader" and words[1].decision.time
            assert lexicon.gloss(words[1].decision.reading[0][1]) == "pont"

        workspace.redo()
        assert decided(bridge.words[0]) == ["CVM"]
        if "taught" in name:
            check_what_was_taught(workspace, bridge.engine)
        while workspace.undo():
            pass
        assert workspace.texts() == []
        assert "ZORBAX" not in bridge.engine.lexicon.lemmas
        assert workspace.store.tables.changed_by_user("la", UNITS) == []
        assert stems(bridge.engine) >= {("DEVS", "D"), ("CANO", "CECIN"), ("PORTA", "PORT")}
        assert first_lemma(bridge.engine, "amor zorbabam") == "AMOR"


def stems(engine):
    return {(unit.lemma, unit.stem) for unit in engine.lexicon.rows(UNITS)}


def first_lemma(engine, sentence):
    words = [Word(form, number) for number, form in enumerate(sentence.split(), 1)]
    return engine.rank(words)[0].candidates[0].analyses[0].lemma


def check_what_was_taught(workspace, engine):
    imported = workspace.open_text(workspace.find_text("From a file").id).words
    assert [(decided(w), w.decision.source) for w in imported] == [
        (["AMO"], "file"),
        (["ROSA"], "file"),
    ]
    assert not stems(engine) & {("DEVS", "D"), ("CANO", "CECIN"), ("PORTA", "PORT")}
    units = engine.lexicon.rows(UNITS)
    assert [unit.stem for unit in units if unit.gloss == "my own gate"] == ["PHORT"]
    skies = [u for u in units if u.lemma in ("COELVM", "CAELVM") and u.stem == "COEL"]
    assert [u.gloss for u in skies if "gender=n" in u.tag] == ["my own sky"]
    assert "ZORBABA" in engine.lexicon.lemmas
    assert first_lemma(engine, "amor zorbabam") == "AMO"


def test_format_1_is_backed_up_as_it_was_and_gains_empty_details(tmp_path):
    with opened("1.sqlite", tmp_path) as workspace:
        (backup,) = backups.listed(workspace.path)
        texts = workspace.texts()
        words = workspace.store.texts.words(texts[1].id)
    assert backup.reason == backups.BEFORE_UPGRADE and backups.is_sound(backup.path)
    with closing(sqlite3.connect(backup.path)) as file:
        assert file.execute("pragma user_version").fetchone() == (1,)
    assert {info.details for info in texts} == {TextDetails()}
    assert len({info.lineage for info in texts} - {""}) == len(texts)
    assert {word.decision[2:] for word in words if word.decision} == {("", "")}

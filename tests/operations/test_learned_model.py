"""A stored model keeps counting in every later version, and one that cannot be read is reported."""

import io
import warnings
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from tests.operations.lexicon.test_learning import LESSON, contents
from workbench import WorkbenchError, Workspace
from workbench.context.ranker import model
from workbench.context.ranker.migrations import to_format_2
from workbench.context.ranker.model import DamagedModel, RankerModel
from workbench.operations.lexicon.learning import learn
from workbench.operations.open_workspace import OpenWorkspace
from workbench.text.model import Word

pytestmark = pytest.mark.filterwarnings("ignore:What the ranker learned")
KEPT_MODELS = Path(__file__).with_name("models")
"""A model of each format. That of a released format is never made again."""


def rewritten(data, **changes):
    """With these arrays changed, or left out where None."""
    with np.load(io.BytesIO(data)) as file:
        arrays = {name: a for name, a in (dict(file) | changes).items() if a is not None}
    out = io.BytesIO()
    np.savez(out, **arrays)
    return out.getvalue()


KEPT = (KEPT_MODELS / "1.npz").read_bytes()
FAULTY = {"damaged": KEPT[:-300], "newer": rewritten(KEPT, format=model.FORMAT + 1)}


@pytest.fixture
def lesson(tmp_path):
    path = tmp_path / "lesson.conllu"
    path.write_text(LESSON, "utf-8")
    return path


def store(path, data):
    with closing(OpenWorkspace(path)) as workspace, workspace.action("Learn") as action:
        workspace.store.settings.set_blob("model la", data, action)


def test_every_earlier_format_has_a_migration():
    assert sorted(model.MIGRATIONS) == list(range(1, model.FORMAT))


@pytest.mark.parametrize("format", range(1, model.FORMAT + 1))
def test_what_a_model_of_each_format_learned_still_counts(workspace_path, format):
    """Each was taught that rosae is dative and terrae vocative, unlike the shipped one."""
    store(workspace_path, (KEPT_MODELS / f"{format}.npz").read_bytes())
    with closing(OpenWorkspace(workspace_path)) as workspace:
        engine = workspace.engine("la")
        assert len(engine.model.taught) == 1
        rankings = engine.rank([Word("rosae"), Word("terrae")])
    assert [r.candidates[0].analyses[0].tag.get("case") for r in rankings] == ["dat", "voc"]


def test_what_was_taught_on_an_earlier_shipped_model_goes_on_top_of_todays(workspace_path):
    """The earlier network here is the kept one, which knows nothing but its lesson."""
    kept = RankerModel.from_bytes(KEPT)
    with closing(OpenWorkspace(workspace_path)) as workspace:
        shipped = workspace.engine("la").model
    store(
        workspace_path, replace(kept, counted=np.union1d(kept.counted, shipped.counted)).to_bytes()
    )
    with closing(OpenWorkspace(workspace_path)) as workspace:
        engine = workspace.engine("la")
        model, (rosae,) = engine.model, engine.rank([Word("rosae")])
        legatis, *_ = engine.rank([Word(form) for form in ("legatis", "interfectis", "fugit")])
    assert rosae.candidates[0].analyses[0].tag.get("case") == "dat"
    assert legatis.candidates[0].analyses[0].tag.get("case") == "abl"
    assert model.embeddings is shipped.embeddings
    assert model.taught.tolist() == kept.taught.tolist()
    for each in (kept, shipped):
        assert (model.counts_of(each.count_keys) >= each.counts[1:]).all()
    stored = RankerModel.from_bytes(model.to_bytes())
    assert stored.rebased(shipped) is stored
    assert stored.earlier.counts.tolist() == model.earlier.counts.tolist()


def test_migrations_are_applied_in_turn(monkeypatch):
    steps = {
        1: lambda a: to_format_2(a) | {"temperature": 2.0},
        2: lambda a: a | {"temperature": a["temperature"] * 3},
    }
    monkeypatch.setattr(model, "FORMAT", 3)
    monkeypatch.setattr(model, "MIGRATIONS", steps)
    assert RankerModel.from_bytes(KEPT).temperature == 6


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"nonsense",
        KEPT[:5000],
        KEPT[:9000] + bytes(50) + KEPT[9050:],
        rewritten(KEPT, format=0),
        rewritten(KEPT, counts=None),
        rewritten(KEPT, _carry=None),
        rewritten(KEPT, counts=np.zeros(2)),
        rewritten(KEPT, temperature=np.nan),
    ],
    ids=range(9),
)
def test_damage_is_recognised(data):
    with pytest.raises(DamagedModel):
        RankerModel.from_bytes(data)


@pytest.mark.parametrize("fault", FAULTY)
def test_scripts_and_commands_are_warned_and_go_on(workspace_path, run, tmp_path, fault):
    store(workspace_path, FAULTY[fault])
    with Workspace(workspace_path) as workspace, pytest.warns(UserWarning, match=fault):
        assert workspace.analyse("rosam")[0]["candidates"]
    (tmp_path / "text.txt").write_text("Rosam amat.")
    with warnings.catch_warnings(action="default"):
        result = run("analyse", tmp_path / "text.txt")
    assert result.exit_code == 0
    assert "Warning: What the ranker learned for Latin" in result.stderr


@pytest.mark.parametrize("fault", FAULTY)
def test_the_window_says_so_once(workspace_path, open_window, fault):
    from PySide6.QtWidgets import QMessageBox

    store(workspace_path, FAULTY[fault])
    window = open_window(OpenWorkspace(workspace_path))
    window.session.engine_switched.emit()
    (box,) = window.findChildren(QMessageBox)
    assert fault in box.text()


def test_a_newer_model_is_not_supplanted(workspace_path, lesson):
    store(workspace_path, FAULTY["newer"])
    with closing(OpenWorkspace(workspace_path)) as workspace:
        before = contents(workspace)
        with pytest.raises(WorkbenchError, match="newer version"):
            learn(workspace, [lesson], "la")
        assert contents(workspace) == before


def test_a_damaged_model_is_kept_when_the_user_learns_again(workspace_path, lesson):
    store(workspace_path, FAULTY["damaged"])
    with closing(OpenWorkspace(workspace_path)) as workspace:
        learn(workspace, [lesson], "la")
        assert not workspace.engine("la").learned_model.fault
        assert workspace.store.settings.blob("model la damaged 1") == FAULTY["damaged"]

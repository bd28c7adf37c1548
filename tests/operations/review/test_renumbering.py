"""Correcting references after a text has been opened."""

import pytest

from workbench import Workspace
from workbench.errors import InvalidValue
from workbench.operations.review import renumbering
from workbench.text.model import Word

TEXT = "1.1 Rosa floret.\n1.2 Puella uenit.\n1.3 Nauta abit.\n2.1 Sol lucet."


@pytest.mark.parametrize(
    ("old", "typed", "new"),
    [
        ("1,12 1,13 2,1", "2,1", "2,1 2,2 3,1"),
        ("5 6", "3,105", "3,105 3,106"),
        ("1,5 1,6", "7", "7 8"),
    ],
)
def test_later_references_count_on(old, typed, new):
    words = [Word("et", reference=reference) for reference in old.split()]
    assert list(renumbering.renumbered(words, typed).values()) == new.split()


def test_no_reference_falls_below_zero():
    with pytest.raises(InvalidValue, match="2 would fall below zero"):
        renumbering.renumbered([Word("et", reference="9"), Word("et", reference="2")], "1")


def test_only_references_change_and_undo_restores_them(workspace, add_text):
    text = add_text(TEXT)
    text.decide(2, text.rankings[2].candidates[0].reading)
    before = list(text.words)
    places = range(2, renumbering.unit_end(text.words, 2, 1))
    assert renumbering.renumber(text, places, "1,7") == 4
    assert [word.reference for word in text.words[::2]] == ["1,1", "1,7", "1,8", "2,1"]
    assert [w._replace(reference="") for w in text.words] == [
        w._replace(reference="") for w in before
    ]
    workspace.undo()
    assert text.words == before


def test_the_commands_choose_units_and_correct_references(workspace_path, run, tmp_path):
    (file := tmp_path / "a.txt").write_text(TEXT, "utf-8")
    assert "backwards: 3 → 1" in run("add", file, "--units", "section").stderr
    run("add", file.rename(tmp_path / "b.txt"))
    result = run("renumber", "b", "1,3", "--from", "1,2", "--through", "1")
    assert result.stdout.startswith("4 words") and "skip: 1,1 → 1,3" in result.stderr
    with Workspace(workspace_path) as workspace:
        assert [row["reference"] for row in workspace.words("b")][::2] == [
            "1,1",
            "1,3",
            "1,4",
            "2,1",
        ]
        with pytest.warns(UserWarning) as doubts:
            workspace.add(tmp_path / "b.txt", units=["section"])
        assert "backwards" in str(doubts[0].message)

import json

import pytest

from tests.colleagues import decide, opened
from tests.small_latin import CODE, small
from workbench import Workspace
from workbench.text.model import TextDetails

__all__ = ["small"]


@pytest.fixture
def command(run, small):
    """Each runs on the default workspace, which the fixture no longer holds."""
    small.close()
    return lambda *arguments: run(*arguments, "--language", CODE)


def test_a_new_edition_with_its_details(command, small, tmp_path):
    file = tmp_path / "second.txt"
    file.write_text("PVELLA in silva ursum videt; inque magno agro, quom lupum uidet.")
    added = command("add", file, "--from", "Fabula", "--author", "Phaedrus", "--date", "c. 40")
    assert "Decisions taken over from Fabula: 10 of 19. Differences: 2." in added.stdout
    assert "other words" in added.stdout and "words left out" in added.stdout
    assert small.find_text("second").details == TextDetails("Phaedrus", date="c. 40")
    assert command("compare", "second", "Fabula", "--level", "wording").stdout in added.stdout
    assert "one file" in command("add", file, file, "--from", "Fabula").stderr
    assert "There is no text “Medea”" in command("add", file, "--from", "Medea").stderr


def test_study_groups_and_selects_by_details(command, tmp_path):
    for name, author, date in (
        ("a", "Seneca", "50"),
        ("b", "Cicero", "44 BC"),
        ("c", "Cato", "-160"),
    ):
        (tmp_path / name).write_text("in " * len(author))
        command("add", tmp_path / name, "--author", author, "--date", date)
    rows = command("counts", "--by", "date", "--sort", "natural", "--to", "csv").stdout.split("\n")
    assert [row.split(",")[0].strip("'") for row in rows[1:5]] == [
        "-160", "44 BC", "50", "(not given)",
    ]  # fmt: skip
    chosen = command("counts", "--by", "author", "--author", "c*o").stdout
    assert "b (Cicero; 44 BC), c (Cato; -160)" in chosen and "Seneca" not in chosen
    assert "They have: Cato; Cicero; Seneca." in command("index", "--author", "Ovid").stderr


def test_from_handing_over_to_kappa(run, command, small, tmp_path):
    theirs = tmp_path / "theirs.sqlite"
    assert command("export", "Draft", "--to", "workspace", "--out", theirs).exit_code == 0
    assert run("name").stdout == "Your decisions bear no name.\n"
    run("name", "Anna")
    with Workspace(theirs) as anna:
        words = anna.words("Draft")
        anna.decide("Draft", 1, words[1]["candidates"][0])
        ablative = next(c for c in words[2]["candidates"] if "abl" in c["parts"][0]["tag"])
        anna.decide("Draft", 2, ablative)
        anna.export("Draft", tmp_path / "back.sqlite", to="workspace")
    assert run("name", "Me").stdout == "Me\n"
    decide(small, "Draft", 2, "silua")
    assert opened(small, "Draft").words[2].decision.by == "Me"
    small.close()
    merged = command("merge", tmp_path / "back.sqlite").stdout
    assert "filled: 1." in merged and "workbench compare Draft" in merged
    assert command("merge", theirs, "Draft").stdout == "Draft: Nothing new.\n"
    records = map(json.loads, command("export", "Draft").stdout.splitlines())
    assert [record["decided_by"] for record in records][:4] == [None, "Anna", "Me", None]
    listed = command("compare", "Draft").stdout
    assert "1: Me, 2: Anna" in listed and "whole analysis 0.0% (kappa 0.0)" in listed
    figures = command("compare", "Draft", "--agreement", "--to", "csv").stdout
    assert figures.splitlines()[1].startswith("Anna,Me,1,100")

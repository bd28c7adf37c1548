import json
import os
import subprocess
import sys
from contextlib import closing

import pytest

from workbench.operations.open_workspace import OpenWorkspace

pytestmark = pytest.mark.usefixtures("workspace_path")


@pytest.fixture
def poem(tmp_path):
    path = tmp_path / "poem.txt"
    path.write_text("Puella rosas amat, nautaque uentos timet.\n", encoding="utf-8")
    return path


def records(result):
    assert result.exit_code == 0, result.stderr
    return [json.loads(line) for line in result.stdout.splitlines()]


def refusal(result):
    assert result.exit_code != 0
    assert not result.stdout
    (message,) = result.stderr.splitlines()
    return message


def test_analyse_prints_a_record_for_each_word_and_stores_no_text(run, poem, workspace):
    words = records(run("analyse", poem, "--to", "jsonl"))
    assert [word["form"] for word in words][2:4] == ["amat", "nautaque"]
    assert set(words[0]) == {"form", "reference", "sentence", "decided", "decided_by", "candidates"}
    first = words[3]["candidates"][0]
    assert set(first) == {"parts", "guess", "confidence", "ruled_out"}
    assert [(part["form"], part["lemma"]) for part in first["parts"]] == [
        ("nauta", "NAVTA"),
        ("que", "QVE"),
    ]
    assert first["parts"][1] == {
        "form": "que", "lemma": "QVE", "index": "", "code": "S        ", "card": "81000",
        "upos": "CCONJ", "tag": "conjunction kind=coordinating",
    }  # fmt: skip
    assert workspace.texts() == []


def test_a_stored_text_is_exported_as_it_is_analysed(run, poem, tmp_path):
    assert run("add", poem).stdout == "poem: 6 words\n"
    exported = run("export", "poem", "--to", "cards")
    assert "6 of 6 words are undecided" in exported.stderr
    assert exported.stdout == run("analyse", poem, "--to", "cards").stdout
    assert {len(card) for card in exported.stdout.splitlines()} == {80}
    run("export", "poem", "--to", "cards", "--out", tmp_path / "poem.cards")
    assert (tmp_path / "poem.cards").read_text(encoding="utf-8") == exported.stdout


def test_adding_several_files_is_all_or_nothing(run, poem, tmp_path, workspace):
    assert "absent.txt" in refusal(run("add", poem, tmp_path / "absent.txt"))
    assert workspace.texts() == []


def test_a_title_that_is_taken_gets_a_number(run, poem):
    assert run("add", poem, poem).stdout.splitlines() == ["poem: 6 words", "poem (2): 6 words"]


@pytest.mark.parametrize(
    "content", [b"", b" \n", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256))]
)
def test_a_file_without_text_is_refused_by_name(run, tmp_path, content):
    path = tmp_path / "bad.txt"
    path.write_bytes(content)
    assert "bad.txt" in refusal(run("analyse", path))


def test_unknown_names_are_refused_with_the_known_ones(run, poem):
    run("add", poem)
    assert "The texts are: poem" in refusal(run("export", "prose"))
    assert "la, fr, ru, en, ar" in refusal(run("analyse", poem, "--language", "xx"))
    assert "jsonl" in refusal(run("analyse", poem, "--language", "ru", "--to", "cards"))
    assert "No such command" in run("analyze", poem).stderr


def test_no_export_takes_the_place_of_a_source_or_a_workspace(run, poem, workspace_path):
    before = poem.read_bytes()
    assert "read from" in refusal(run("analyse", poem, "--out", poem))
    run("add", poem)
    assert "read from" in refusal(run("export", "poem", "--out", poem))
    assert "workspace" in refusal(run("export", "poem", "--out", workspace_path))
    assert poem.read_bytes() == before


def test_a_failed_export_leaves_the_earlier_file_whole(run, poem, tmp_path):
    target = tmp_path / "out" / "result.jsonl"
    target.parent.mkdir()
    target.write_text("earlier")
    (tmp_path / "empty.txt").touch()
    assert run("analyse", poem, tmp_path / "empty.txt", "--out", target).exit_code == 1
    assert [path.read_text() for path in target.parent.iterdir()] == ["earlier"]


def test_beside_an_open_window_commands_read_but_do_not_write(run, poem, workspace_path):
    run("add", poem)
    with closing(OpenWorkspace(workspace_path)) as window:
        window.store.database.claim()
        assert len(records(run("export", "poem"))) == 6
        assert "in use by another window or command" in refusal(run("add", poem))


def test_jobs_give_the_same_results_in_the_same_order(run, poem, tmp_path):
    prose, folder = tmp_path / "prose.txt", tmp_path / "results"
    prose.write_text("Miles gladium portat.", encoding="utf-8")
    folder.mkdir()
    together = records(run("analyse", poem, prose))
    assert records(run("analyse", poem, prose, "--jobs", 2)) == together
    run("analyse", poem, prose, "--out", folder)
    assert sorted(path.name for path in folder.iterdir()) == ["poem.jsonl", "prose.jsonl"]


def test_results_are_utf_8_in_any_locale(tmp_path):
    path = tmp_path / "greek.txt"
    path.write_text("Poëta λόγον dicit.", encoding="utf-8")
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "workbench", "analyse", path]
    printed = subprocess.run(command, env=os.environ | locale, capture_output=True, check=True)
    forms = [json.loads(line)["form"] for line in printed.stdout.decode("utf-8").splitlines()]
    assert forms == ["Poëta", "λόγον", "dicit"]


def test_a_line_that_looks_like_a_title_can_be_kept(run, tmp_path):
    path = tmp_path / "letter.txt"
    path.write_text("MARCVS TITO SALVTEM\n\n" + "Puella rosas amat, nauta uentos timet. " * 9)
    assert "left out" in run("analyse", path).stderr
    assert records(run("analyse", path, "--all-lines"))[0]["form"] == "MARCVS"
    assert run("add", path, "--all-lines").stdout == "letter: 57 words\n"


def test_a_text_agrees_with_its_own_cards(run, tmp_path):
    path, cards = tmp_path / "text.txt", tmp_path / "text.cards"
    path.write_text("Tertia legio locum tenet.")
    run("analyse", path, "--to", "cards", "--out", cards)
    assert "Differences: 0" in run("compare", path, cards).stdout

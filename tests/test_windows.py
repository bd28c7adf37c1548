"""Where Windows differs. What can be is tried on every system, and the rest by `.ci/wine`."""

import os
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path

import pytest

from tests.store.test_database import add, titles
from workbench import windows_files
from workbench.errors import ExportRefused, UnreadableFile, UnusableWorkspace
from workbench.formats.files import file_bytes, written_safely
from workbench.operations.files import batch
from workbench.store import Store, backups

only_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows: run .ci/wine")
PROGRAM = [sys.executable, "-m", "workbench"]
REFUSED_NAMES = [
    "nul.txt", "Con. 1.txt", "AUX .csv", "com1", "LPT².tar.gz", "Cicero: Pro Archia.txt",
    "quo vadis?.txt", 'the "Aeneid".txt', "a|b.txt",
]  # fmt: skip


@pytest.fixture
def as_on_windows(monkeypatch):
    monkeypatch.setattr(windows_files, "ON_WINDOWS", True)


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """The current folder, which is empty."""
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(map(os.path.abspath, sys.path)))
    (tmp_path / "desk").mkdir()
    monkeypatch.chdir(tmp_path / "desk")
    return tmp_path / "desk"


def export(path):
    with written_safely(path) as file:
        file.write(b"new")


@pytest.mark.parametrize("name", REFUSED_NAMES)
def test_a_name_that_windows_would_misread_is_refused(as_on_windows, desk, name):
    with pytest.raises(ExportRefused, match=r"Windows (allows no|keeps the name)"):
        export(desk / name)
    with pytest.raises(UnusableWorkspace, match=r"Windows (allows no|keeps the name)"):
        Store(desk / name)
    assert not list(desk.iterdir())


@pytest.mark.parametrize("title", [*REFUSED_NAMES, "Con", "a/b\\c\td", "Aux" + " " * 80 + "armes"])
def test_the_name_proposed_for_any_title_can_be_written(as_on_windows, desk, title):
    export(desk / f"{windows_files.stem_from(title)}.txt")
    assert [file.read_bytes() for file in desk.iterdir()] == [b"new"]


@pytest.mark.parametrize("title", ["Controversiae 1", "Aux armes", "com10", "Énéide. Книга 1"])
def test_a_title_that_is_a_good_name_is_left_alone(title):
    assert windows_files.stem_from(title) == title


def test_a_path_that_is_too_long_is_called_so(as_on_windows, desk):
    far = desk.joinpath(*["folder" * 8] * 6, "poem.txt")
    with pytest.raises(ExportRefused, match="too long for Windows"):
        export(far)
    with pytest.raises(UnreadableFile, match="too long for Windows"):
        file_bytes(far)


def test_a_backup_whose_path_sqlite_refuses_is_explained(as_on_windows, desk, monkeypatch):
    deep = desk / ("d" * max(210 - len(str(desk)), 1))
    with closing(Store(deep / "w.sqlite")) as store:
        connect = backups.connect
        monkeypatch.setattr(backups, "connect", lambda _: connect(desk / "absent" / "copy"))
        with pytest.raises(UnusableWorkspace, match="too long for Windows"):
            store.back_up()


def test_a_source_that_is_out_of_reach_bars_no_export(desk):
    export("cards.txt")
    with written_safely("cards.txt", [desk / ("x" * 300)]) as file:
        file.write(b"newer")
    assert Path("cards.txt").read_bytes() == b"newer"


@only_windows
def test_a_file_that_is_open_elsewhere_is_kept_and_the_user_told(desk):
    (target := desk / "index.xlsx").write_bytes(b"old")
    with target.open("rb"), pytest.raises(ExportRefused, match="open in another program"):
        export(target)
    assert [file.read_bytes() for file in desk.iterdir()] == [b"old"]


@only_windows
def test_a_file_that_is_held_for_a_moment_is_waited_for(desk, monkeypatch):
    (target := desk / "index.xlsx").write_bytes(b"old")
    with target.open("rb") as scanner:
        monkeypatch.setattr(windows_files.time, "sleep", lambda _: scanner.close())
        export(target)
    assert target.read_bytes() == b"new"


@only_windows
def test_a_damaged_workspace_that_is_open_elsewhere_is_replaced_once_it_is_free(desk):
    with closing(Store(path := desk / "w.sqlite")) as store:
        add(store)
        backup = store.back_up()
    path.write_bytes(b"damage")
    with path.open("rb"), pytest.raises(UnusableWorkspace, match="open in another program"):
        backups.replace_damaged(path, backup)
    assert path.read_bytes() == b"damage"
    backups.replace_damaged(path, backup)
    with closing(Store(path)) as store:
        assert titles(store) == ["T"]


def test_a_closed_workspace_can_be_moved_with_its_folder(desk):
    with closing(Store(desk / "Énéide Ж 100% #1" / "w.sqlite")) as store:
        add(store)
        task = threading.Thread(target=store.back_up)
        task.start()
        task.join()
    moved = store.path.parent.rename(desk / "moved")
    with closing(Store(moved / "w.sqlite")) as store:
        assert titles(store) == ["T"] and len(backups.listed(store.path)) == 1


def test_a_second_program_cannot_change_a_claimed_workspace(desk):
    script = "import pathlib, workbench.store as s; s.Store(pathlib.Path('w')).database.claim()"
    command = [sys.executable, "-c", script]
    with closing(Store(desk / "w")) as store:
        store.database.claim()
        assert b"in use by another" in subprocess.run(command, capture_output=True).stderr
    subprocess.run(command, check=True)


def test_wildcards_find_files_and_brackets_are_none(as_on_windows, workspace_path, run, desk):
    for name in ("liber 1.txt", "liber [1].txt", "liber 2.txt", "other.txt"):
        (desk / name).write_text("Puella rosas amat.")
    assert len(run("analyse", "liber*.txt").stdout.splitlines()) == 9
    run("add", "liber [1].txt")
    assert run("export", "liber [1]").stdout
    assert "no file" in run("analyse", "*.xml").stderr


def test_names_that_differ_in_case_only_get_no_shared_result(
    workspace_path, run, desk, monkeypatch
):
    monkeypatch.setattr(batch, "_CASE_IS_IGNORED", True)
    for name in ("Liber.txt", "liber.text"):
        (desk / name).write_text("Puella rosas amat.")
    assert "Two files" in run("analyse", "Liber.txt", "liber.text", "--out", ".").stderr


def test_a_tilde_is_the_users_folder(as_on_windows, workspace_path, run, desk, monkeypatch):
    monkeypatch.setattr(Path, "home", lambda: desk)
    (desk / "poem.txt").write_text("Puella rosas amat.")
    run("analyse", "~/poem.txt", "--out", "~/poem.jsonl")
    assert "PVELLA" in (desk / "poem.jsonl").read_text("utf-8")


def test_a_query_is_not_taken_for_files_and_is_printed_in_utf_8(workspace_path, run, desk):
    (desk / "amores Ж.txt").write_bytes("Puella rosās\r\namat.\r\n".encode())
    run("add", "amores Ж.txt")
    command = [*PROGRAM, "concordance", "amores Ж", "--form", "am*"]
    printed = subprocess.run(command, capture_output=True, check=True).stdout
    assert "rosās" in printed.decode() and b"\r" not in printed


def test_windows_line_ends_are_read_and_never_written(workspace_path, run, desk):
    for end in ("\n", "\r\n"):
        (desk / str(len(end))).mkdir()
        (desk / str(len(end)) / "poem.txt").write_text("Puella rosas\namat.\n", newline=end)
    for format in ("jsonl", "conllu", "cards"):
        for folder in "12":
            result = run("analyse", f"{folder}/poem.txt", "--to", format, "--out", f"{folder}/out")
            assert result.exit_code == 0
        written = (desk / "2" / "out").read_bytes()
        assert written == (desk / "1" / "out").read_bytes()
        assert b"\r" not in written


def test_a_reader_that_stops_early_is_no_error(workspace_path, desk):
    (desk / "poem.txt").write_text("Puella rosas amat.\n" * 500)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*PROGRAM, "analyse", "poem.txt"], **pipes) as process:
        process.stdout.read(1)
        process.stdout.close()
        assert process.stderr.read() == b""


@only_windows
def test_nul_alone_still_discards_the_output(desk):
    export("NUL")
    assert not list(desk.iterdir())

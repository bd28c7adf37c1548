"""Slips and accidents around a command: each gets one plain message, and nothing is lost."""

import os
import signal
import subprocess
import sys

import pytest

from workbench import WorkbenchError, Workspace
from workbench.__main__ import main

pytestmark = pytest.mark.usefixtures("workspace_path")
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits and file names")
PROGRAM = [sys.executable, "-B", "-m", "workbench"]


@pytest.fixture
def poem(tmp_path):
    path = tmp_path / "poem.txt"
    path.write_text("Puella rosas amat.\n", encoding="utf-8")
    return path


def started(*args, **options):
    return subprocess.run([*PROGRAM, *args], capture_output=True, encoding="utf-8", **options)


def on_full_disk(*args, room=1024):
    import resource

    return started(*args, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room,) * 2))


def refusal(result):
    assert not result.stdout
    assert result.returncode if hasattr(result, "returncode") else result.exit_code
    (message,) = result.stderr.splitlines()
    return message


@pytest.mark.parametrize("command", [["export", "poem"], ["index"], ["concordance"], ["counts"]])
def test_a_mistyped_workspace_is_not_made_just_to_be_read(run, tmp_path, command):
    typo = tmp_path / "nowhere" / "work.sqlite"
    assert "There is no workspace" in refusal(run(*command, "--workspace", typo))
    assert not typo.parent.exists()


def test_a_missing_file_is_named_before_any_is_analysed(run, poem, tmp_path):
    assert "absent.txt" in refusal(run("analyse", poem, tmp_path / "absent.txt"))


def test_a_missing_folder_does_not_become_a_file(run, poem, tmp_path):
    assert "no folder" in refusal(run("analyse", poem, "--out", f"{tmp_path}/results/"))
    assert not (tmp_path / "results").exists()


def test_plain_text_is_not_passed_off_as_a_word_document(run, poem, tmp_path):
    run("add", poem)
    assert "xlsx" in refusal(run("index", "--out", tmp_path / "index.docx"))
    assert not (tmp_path / "index.docx").exists()


@linux
def test_the_work_can_be_got_out_of_a_full_disk(run, poem):
    run("add", poem)
    assert on_full_disk("export", "poem").stdout == run("export", "poem").stdout != ""
    assert "ROSA" in on_full_disk("index").stdout
    assert "disk is full" in refusal(on_full_disk("add", poem))


@linux
def test_a_workbook_that_does_not_fit_is_refused_plainly(run, poem, tmp_path):
    run("add", poem)
    result = on_full_disk("index", "--out", tmp_path / "index.xlsx", room=4000)
    assert "index.xlsx cannot be written" in refusal(result)
    assert not list(tmp_path.glob("*xlsx*"))


@linux
def test_a_file_whose_name_is_no_text_is_stored_and_protected(poem):
    odd = poem.rename(poem.with_name(os.fsdecode(b"po\xe8me.txt")))
    with Workspace() as workspace:
        title = workspace.add(odd)
        assert len(workspace.words(title)) == 3
        with pytest.raises(WorkbenchError, match="read from"):
            workspace.export(title, odd, to="cards")


@linux
def test_a_title_is_found_in_an_ascii_locale(run, poem):
    run("add", poem.rename(poem.with_name("poème.txt")))
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert "PVELLA" in started("export", "poème", env=os.environ | locale).stdout


@linux
def test_without_standard_output_a_file_is_asked_for(poem):
    assert "--out" in refusal(started("analyse", poem, preexec_fn=lambda: os.close(1)))


@linux
def test_without_a_display_the_window_says_so(run, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    assert "no display" in refusal(started())


def test_an_interruption_during_the_imports_is_no_crash(monkeypatch):
    class Interrupted:
        def __getattr__(self, name):
            raise KeyboardInterrupt

    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    monkeypatch.setitem(sys.modules, "pandas", sys.modules.get("pandas"))
    monkeypatch.setitem(sys.modules, "workbench.cli", Interrupted())
    with pytest.raises(SystemExit, match="Aborted"):
        main()


@linux
def test_interrupted_jobs_end_without_a_traceback(poem):
    with subprocess.Popen(
        [*PROGRAM, "analyse", "--jobs", "2", *[poem] * 400],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.read(1)
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate()[1].split() == [b"Aborted!"]

"""Killing the window at a chosen moment, and checking what it left."""

import json
import os
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from itertools import cycle, islice
from pathlib import Path

from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.readings import to_cells
from workbench.text.model import Text, Word

SCENARIOS = ("review", "import", "learning", "lexicon", "first-use", "handling")
IMPORTED_WORDS = 30_000
PATIENCE_SECONDS = 300
_FORMS = ("puella", "rosas", "in", "horto", "legit", "et", "nauta", "uentos", "timet")


def reviewed_text(title="reviewed", size=5000):
    forms = enumerate(islice(cycle(_FORMS), size), 1)
    return Text(title, [Word(form, n, ends_sentence=form == "timet") for n, form in forms])


def invented(number):
    return "zorb" + "".join("bcdfglmnpr"[int(digit)] for digit in str(number)) + "a"


class Victim:
    """The window's process, and what it has told."""

    def __init__(self, child, told):
        self._child, self._told = child, told

    def lines(self):
        return [json.loads(line) for line in self._told.read_text("utf-8").split("\n")[:-1]]

    def wait_for(self, kind="", after=0):
        """Until it tells something, or something of this kind, after so many lines; or dies."""
        limit = time.monotonic() + PATIENCE_SECONDS
        while self._child.poll() is None:
            if any(kind in ("", line[0]) for line in self.lines()[after:]):
                return
            assert time.monotonic() < limit, f"the window never told: {kind or 'anything'}"
            time.sleep(0.02)


@contextmanager
def victim(scenario, workspace):
    """Yields a `Victim` once it has told something, and kills it afterwards."""
    told = workspace.with_name("told.jsonl")
    environment = {"WORKBENCH_HOME": str(workspace.parent), "QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, "-m", "tests.kills.victim", scenario, workspace]

    with told.open("wb") as out, workspace.with_name("errors.txt").open("w+b") as errors:
        child = subprocess.Popen(
            command, cwd=Path(__file__).parents[2], env=os.environ | environment, stdout=out,
            stderr=errors,
        )  # fmt: skip
        try:
            window = Victim(child, told)
            window.wait_for()
            yield window
            alive = child.poll() is None
        finally:
            child.kill()
            child.wait()
        errors.seek(0)
        printed = errors.read().decode(errors="replace")
        assert alive and "Traceback" not in printed, printed


def export_beside(workspace, window):
    """Once the window has handled its own files, run a command on them, and let the work go on."""
    window.wait_for("finished")
    command = [sys.executable, "-m", "workbench", "export", "short", "--workspace", workspace]
    subprocess.run(command, cwd=Path(__file__).parents[2], check=True, capture_output=True)
    window.wait_for("decided", len(window.lines()))


def kill_and_check(scenario, workspace_file, seconds):
    """Returns how many decisions had been shown."""
    with victim(scenario, workspace_file) as window:
        if scenario == "handling":
            export_beside(workspace_file, window)
        time.sleep(seconds)
    shown = {line[1]: line[2] for line in window.lines() if line[0] == "decided"}
    finished = [line[1] for line in window.lines() if line[0] == "finished"]
    with closing(OpenWorkspace(workspace_file)) as workspace:
        workspace.store.database.claim()
        assert workspace.store.database.query("pragma integrity_check") == [("ok",)]
        texts = {info.title: workspace.store.texts.words(info.id) for info in workspace.texts()}
        texts.pop("short", None)
        decided = [word for word in texts.pop("reviewed", ()) if word.decision]
        stored = {word.id: to_cells(word.decision.reading) for word in decided}
        assert {word_id: stored.get(word_id) for word_id in shown} == shown
        assert {len(words) for words in texts.values()} <= {IMPORTED_WORDS}
        engine = workspace.engine("la")
        assert not engine.analyser().analyse("puellam")[0].guess
        added = {lemma.lower() for lemma in engine.lexicon.lemmas if lemma.startswith("ZORB")}
        if scenario == "import":
            assert {f"import {number}" for number in finished} <= texts.keys()
        if scenario in ("learning", "lexicon"):
            assert set(map(invented, finished)) <= added
        if scenario == "learning":
            assert bool(workspace.store.settings.blob(engine.model_setting)) == bool(added)
    return len(shown)

"""The real window at work until it is killed: `python -m tests.kills.victim SCENARIO WORKSPACE`.

It prints each change at the first moment at which the window could show it.
"""

import gc
import json
import sys
import time
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.kills.harness import IMPORTED_WORDS, invented, reviewed_text
from workbench import WorkbenchError, Workspace
from workbench.formats.base import ReadOptions
from workbench.gui.common.paths import open_path
from workbench.gui.window import make_window
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.rows import FORM, Unit
from workbench.operations.files.streams import read_text, text_file
from workbench.operations.lexicon.effects import commit, preview
from workbench.operations.lexicon.learning import learn
from workbench.operations.lexicon.plans import plan
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.layers import Edit
from workbench.store.readings import to_cells


def tell(*what):
    print(json.dumps(what), flush=True)


def wait_until(ready):
    """`QTest.qWait` would keep the interpreter's lock from the task that is waited for."""
    while not ready():
        QApplication.processEvents()
        time.sleep(0.02)


def review(session, number, progress):
    progress("", 0, 0)


def import_a_text(session, number, progress):
    session.workspace.add_texts([reviewed_text(f"import {number}", IMPORTED_WORDS)], progress)


def learn_a_lemma(session, number, progress):
    lesson, word = session.workspace.store.path.with_name(f"{number}.conllu"), invented(number)
    cells = "NOUN\tA1\tCase=Acc|Gender=Fem|Number=Sing\t_\t_\t_\t_"
    lesson.write_text(f"1\t{word}m\t{word}\t{cells}\n\n" * 20, encoding="utf-8")
    learn(session.workspace, [lesson], "la", progress)


def edit_the_lexicon(session, number, progress):
    word = invented(number)
    edit = Edit(UNITS, None, Unit(FORM, word.upper(), stem=word, tag="interjection"))
    planned = plan(session.engine, "Add a word", [edit])
    preview(session.workspace, session.engine, planned, progress)
    commit(session.workspace, session.engine, planned)


def handle_its_own_files(session, number, progress):
    """Each slip by which a user can point the program at the workspace that it has open."""
    workspace = session.workspace
    path = workspace.store.path
    Workspace(path).close()
    for file in path.parent.glob(f"{path.name}*"):
        with suppress(WorkbenchError):
            read_text(workspace, file, "la", ReadOptions())
        with suppress(WorkbenchError), text_file(workspace, file):
            pass
    with suppress(WorkbenchError):
        learn(workspace, [path.parent], "la", progress)


WORK = {
    "review": review,
    "import": import_a_text,
    "learning": learn_a_lemma,
    "lexicon": edit_the_lexicon,
    "first-use": review,
    "handling": handle_its_own_files,
}


def main(scenario, workspace_file):
    gc.disable()
    application = QApplication([])
    if scenario == "first-use":
        tell("begun")
    workspace = OpenWorkspace(Path(workspace_file))
    window = make_window(workspace)
    session = window.session
    window.show()
    wait_until(lambda: session.engine)
    workspace.add_texts([reviewed_text("short", 9), reviewed_text()])
    wait_until(lambda: session.text)

    if scenario == "handling":
        open_path(window, Path(workspace_file))  # as when it is dropped on the window

    def changed(event):
        for place in event.words.get(session.text.id) or ():
            word = session.text.words[place]
            tell("decided", word.id, to_cells(word.decision.reading))

    def one_round(number, progress):
        WORK[scenario](session, number, progress)
        return number

    session.changed.connect(changed)
    grid, task, numbers = window.show_screen("review").grid, None, count()
    while True:
        if task not in session.tasks.running:
            work = partial(one_round, next(numbers))
            task = session.tasks.run("", work, lambda number: tell("finished", number))
        QTest.keyClick(grid, Qt.Key.Key_Return)
        application.processEvents()


if __name__ == "__main__":
    main(*sys.argv[1:])

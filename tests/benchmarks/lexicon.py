"""The upkeep of the lexicon: how quickly the window answers, and how well new words are inflected.

python -m tests.benchmarks.lexicon
"""

import gc
import os
import random
import tempfile
import time
from dataclasses import replace
from statistics import mean, median

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtWidgets import QApplication

from tests.benchmarks.common import (
    DEV_TEXTS,
    cpu_seconds,
    new_workspace,
    peer_seconds,
    report,
    require_shared,
)
from workbench.errors import MissingDictionary
from workbench.formats.base import ReadOptions
from workbench.gui.window import make_window
from workbench.morphology.generator import generate
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.paradigm import rarity, word_of
from workbench.morphology.tables.core import ENDINGS, PREVERBS, UNITS
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.analogies import inflections
from workbench.morphology.upkeep.determination import Determination
from workbench.operations.files.streams import read_text
from workbench.operations.lexicon import effects, plans
from workbench.store.layers import Edit

WORDS = 10_000
NEW_WORDS = 300
TIMES = 5


def long_text(workspace):
    texts = [read_text(workspace, path, "la", ReadOptions()).text for path in DEV_TEXTS]
    words = [word for text in texts for word in text.words][:WORDS]
    return replace(texts[0], words=[word._replace(id=n) for n, word in enumerate(words, 1)])


def settle(window):
    for _ in range(3):
        QApplication.processEvents()
        while window.session.tasks.running:
            time.sleep(0.002)
            QApplication.processEvents()


def window_times(workspace):
    """In seconds of CPU. What the window's own thread spends is what the user waits for."""
    engine = workspace.engine("la")
    window = make_window(workspace)
    window.resize(1280, 720)
    window.show()
    settle(window)
    text, review = window.session.text, window.show_screen("review")
    analyse = engine.analyser().analyse
    # The hardest case: a word that must be guessed is in sight.
    review.go_to(next(n for n, w in enumerate(text.words) if all(c.guess for c in analyse(w.form))))
    times = {}
    for name, table, row in (
        ("unit", UNITS, engine.lexicon.units_of("TERRA", "")[0]),
        ("ending", ENDINGS, next(e for e in engine.lexicon.rows(ENDINGS) if e.ending == "ARVM")),
        ("preverb", PREVERBS, engine.lexicon.rows(PREVERBS)[0]),
    ):
        previews, follows = [], []
        for _ in range(TIMES):
            settle(window)
            start = time.process_time()
            plan = plans.plan(engine, "Delete", [Edit(table, row, None)])
            effects.preview(workspace, engine, plan)
            previews.append(time.process_time() - start)
            start = time.thread_time()
            effects.commit(workspace, engine, plan)
            review.grid.viewport().repaint()
            follows.append(time.thread_time() - start)
            settle(window)
            workspace.undo()
        times[f"{name} deleted: effect shown"] = median(previews)
        times[f"{name} deleted: stored, grid redrawn"] = median(follows)

    def open_lexicon():
        window.show_screen("lexicon")
        settle(window)

    times["Lexicon screen opened, indexed, counted"] = cpu_seconds(open_lexicon)
    editor = window.show_screen("lexicon").editor

    def search(typed):
        editor.search.setText(typed)
        editor.view.viewport().repaint()

    keys = [cpu_seconds(lambda n=n: search("amicitia"[:n])) for n in range(1, 9)]
    times["a key in its search: median"], times["a key in its search: slowest"] = (
        median(keys),
        max(keys),
    )
    window.close()
    return times


def determined(lexicon):
    """Words are taken out of the lexicon, and put back by answering the questions truthfully."""
    chance = random.Random(1)
    stems = [unit for unit in lexicon.rows(UNITS) if unit.selector]
    lemmas = set(chance.sample(sorted({unit.lemma for unit in stems}), NEW_WORDS))
    without = lexicon.changed(UNITS, [u for lemma in lemmas for u in lexicon.lemmas[lemma]], ())
    asked, shares = [], []
    for lemma in sorted(lemmas):
        true = word_of(lexicon, next(unit for unit in lexicon.lemmas[lemma] if unit.selector))
        parts = sorted(generate(lexicon, true), key=rarity)
        capital = true[0].index.isalpha() or lemma.istitle()
        tree, answers = Determination(without, inflections(without, lemma, capital)), {}
        tree = tree.narrowed([lemma]) or tree
        while question := tree.question(answers):
            truth = (
                [lexicon.category_of(true[0])]
                if question.about == CATEGORY
                else _truth(parts, question.about)
            )
            answers[question.about] = next(
                (a for a in truth if a in question.answers), question.answers[0]
            )
        made = {
            p.form.lower() for word in tree.remaining(answers)[:1] for p in generate(without, word)
        }
        usual = {p.form.lower() for p in parts if rarity(p) == rarity(parts[0])}
        asked.append(len(answers))
        shares.append(len(usual & made) / max(len(usual), 1))
    return {
        "questions for a word, mean": mean(asked),
        "words that get all their usual forms, %": 100 * mean(share == 1 for share in shares),
        "usual forms produced, %": 100 * mean(shares),
    }


def _truth(parts, about):
    if not isinstance(about, Tag):
        return [part.analysis.tag.get(about) for part in parts[:1]]
    return [
        part.form
        for part in parts
        if all(value in part.analysis.tag.values(name) for name, value in about.features.items())
        and not (part.ending and part.ending.derives)
    ] or [""]


def main():
    require_shared()
    application = QApplication([])
    gc.disable()
    with tempfile.TemporaryDirectory() as home, new_workspace() as workspace:
        os.environ["WORKBENCH_HOME"] = home
        text = long_text(workspace)
        workspace.add_texts([text])
        peer = peer_seconds([word.form for word in text.words])
        for code in ("la", "ru"):
            try:
                report(
                    f"The determination tree: {code}", determined(workspace.engine(code).lexicon)
                )
            except MissingDictionary as error:
                print(f"Skipped: {error}")
        title = f"{len(workspace.engine('la').lexicon.rows(UNITS))} units, {len(text.words)} words"
        figures = {
            name: f"{seconds * 1000:4.0f} ms, {seconds / peer:.2f} of the peer's time for the text"
            for name, seconds in window_times(workspace).items()
        }
        report(f"{title}; the peer analyses them in {peer * 1000:.0f} ms", figures)
    application.quit()


if __name__ == "__main__":
    main()

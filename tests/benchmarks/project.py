"""A new edition and a merge of 100,000 decided words, beside storing those words as a text."""

import random
from contextlib import closing
from dataclasses import replace

from tests.benchmarks.common import TRAIN_FILES, cpu_seconds, new_workspace, report, require_shared
from workbench.formats.base import ReadOptions
from workbench.operations.files.streams import read_text
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.project.editions import add_edition
from workbench.operations.project.handing_over import hand_over
from workbench.operations.project.merging import Merging
from workbench.operations.study.corpora import Study
from workbench.text.model import Decision, Text, Word

WORDS, MOVES, VARIANTS = 100_000, 20, 0.01
MARK = "from {}"


def decided_text(workspace):
    """Each word's note says where it stood, so that a wrong partner shows."""
    words = []
    for path in TRAIN_FILES:
        if len(words) < WORDS:
            words += read_text(workspace, path, "la", ReadOptions(keep_extra=False)).text.words
    kept = [
        word._replace(id=place + 1, join=None, note=MARK.format(place))
        for place, word in enumerate(words[:WORDS])
    ]
    return Text("Old", kept)


def other_edition(old, rng):
    """Its words, and for each the old word's place or None."""
    origins = list(range(len(old.words)))
    for _ in range(MOVES):
        start, length = rng.randrange(len(origins)), rng.choice((7, 40, 2000))
        passage, origins[start : start + length] = origins[start : start + length], []
        place = rng.randrange(len(origins))
        origins[place:place] = passage
    kept = [place for place in origins if rng.random() > VARIANTS]
    origins = [place if rng.random() > VARIANTS else None for place in kept]
    forms = ["uaria" if n is None else old.words[n].form.upper().replace("U", "V") for n in origins]
    return Text("New", [Word(form, number) for number, form in enumerate(forms, 1)]), origins


def main():
    require_shared()
    with new_workspace() as workspace:
        old = decided_text(workspace)
        new, origins = other_edition(old, random.Random(1))
        peer = cpu_seconds(lambda: workspace.add_texts([old]))
        old_id = workspace.find_text("Old").id
        seconds = {"new edition": cpu_seconds(lambda: add_edition(Study(workspace), new, old_id))}
        notes = [word.note for word in workspace.store.texts.words(workspace.find_text("New").id)]
        wanted = ["" if place is None else MARK.format(place) for place in origins]
        both = list(zip(notes, wanted, strict=True))
        report(
            "A new edition",
            {
                "words that are in both": sum(map(bool, wanted)),
                "left without their work": sum(bool(right and not got) for got, right in both),
                "given another word's work": sum(got not in ("", right) for got, right in both),
            },
        )
        blank = replace(old, title="Blank", words=[Word(w.form, w.id) for w in old.words])
        (blank_id,) = workspace.add_texts([blank])
        path = workspace.path.with_name("colleague.sqlite")
        hand_over(workspace, blank_id, path)
        with closing(OpenWorkspace(path)) as theirs, theirs.action("Decide") as action:
            decided = (
                Word(w.form, w.id, decision=w.decision and Decision(w.decision.reading))
                for w in old.words
            )
            theirs.store.texts.update(action, blank_id, decided)
        whole = path.with_name("whole.sqlite")
        seconds["handing over"] = cpu_seconds(lambda: hand_over(workspace, old_id, whole))
        seconds["merge that fills every word"] = cpu_seconds(Merging(workspace, path).commit)
        seconds["the same merge again"] = cpu_seconds(Merging(workspace, path).commit)
        figures = {
            name: f"{each:.1f} s, {each / peer:.1f} × peer" for name, each in seconds.items()
        }
        report("CPU time", {"peer": peer, **figures, "MB handed over": whole.stat().st_size / 1e6})


if __name__ == "__main__":
    main()

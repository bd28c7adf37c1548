"""How well and how fast Latin is ranked: python -m tests.benchmarks.latin_ranking [WORKSPACE]

Scores latin/dev fresh, learns latin/train (a few minutes) and scores it again. WORKSPACE, a file
that does not exist yet, keeps the taught workspace. With --fresh, nothing is learned.
"""

import gzip
import resource
import subprocess
import sys
import tempfile
from collections import Counter
from contextlib import closing
from difflib import SequenceMatcher
from importlib import import_module
from itertools import islice
from pathlib import Path

from tests.benchmarks.common import (
    DEV_TEXTS,
    SHARED,
    TRAIN_FILES,
    analyse_to_jsonl,
    cpu_seconds,
    peer_seconds,
    report,
    require_shared,
    score,
    score_dev,
)
from workbench.context.ranker.corpus import nearest
from workbench.formats.base import ReadOptions
from workbench.memory import collection_paused
from workbench.operations.files.streams import read_text
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.rankings import Rankings
from workbench.text.model import LONGEST_SEGMENT

FIGURES = (
    "analysis_listed", "lemma_first", "analysis_first", "card_first", "analysis_top3", "sure",
    "sure_right",
)  # fmt: skip
BANDS = (0.99, 0.95, 0.8, 0.6, 0.0)
SPEED_WORDS, ROUNDS = 100_000, 4


def words_of(workspace, path):
    return read_text(workspace, path, "la", ReadOptions()).text.words


def punctuated(workspace, text, only_commas):
    """A dev text, which has no commas, with those of its edition, or with all the edition's
    punctuation, capitals and lines."""
    (edition,) = (SHARED / "latin" / "editions").glob(f"{text.stem}.*")
    words, printed = list(words_of(workspace, text)), words_of(workspace, edition)
    keys = workspace.engine("la").lexicon.spelling.keys
    matcher = SequenceMatcher(None, *(keys([w.form for w in ws]) for ws in (words, printed)), False)
    for ours, theirs, size in matcher.get_matching_blocks():
        for place, model in enumerate(printed[theirs : theirs + size], ours):
            word = words[place]
            if only_commas:
                comma = "," in model.after and not word.ends_sentence
                words[place] = word._replace(after=", " if comma else word.after)
            else:
                initial = word.form[0].upper() if model.form[0].isupper() else word.form[0].lower()
                marks = "".join(mark for mark in model.after if mark in ",;:.?!")
                space = "\n" if "\n" in model.after else " "
                words[place] = word._replace(form=initial + word.form[1:], after=marks + space)
    target = workspace.store.path.with_name(f"{text.stem}-punctuated.txt")
    target.write_text("".join(word.form + word.after for word in words), "utf-8")
    return target


def score_punctuated(workspace, only_commas):
    paths = []
    for text in DEV_TEXTS:
        result = analyse_to_jsonl(workspace, punctuated(workspace, text, only_commas))
        paths += text.with_suffix(".conllu"), result
    return score("score_latin.py", *paths)


def calibration(workspace):
    """By band of confidence, the share of words, their mean confidence, and how many are right."""
    sys.path.insert(0, str(SHARED / "tools"))
    gold, scorer = import_module("gold"), import_module("score_latin")
    bands = {band: [] for band in BANDS}
    for text in DEV_TEXTS:
        words = [word for each in gold.sentences(text.with_suffix(".conllu")) for word in each]
        for word, row in gold.aligned(words, analyse_to_jsonl(workspace, text)):
            if row["candidates"] and all(token.upos != "X" for token in word.parts):
                first = row["candidates"][0]
                band = next(band for band in BANDS if first["confidence"] >= band)
                bands[band].append((first["confidence"], scorer.level(word, first) == 3))
    total = sum(map(len, bands.values()))
    return {
        f"from {band}": f"{len(found) / total:.1%} of words, confidence"
        f" {sum(c for c, _ in found) / len(found):.1%}, card right"
        f" {sum(right for _, right in found) / len(found):.1%}"
        for band, found in bands.items()
    }


def report_accuracy(workspace, state):
    columns = (
        score_dev(workspace),
        score_punctuated(workspace, True),
        score_punctuated(workspace, False),
    )
    rows = {name: "".join(f"{scores[name]:8.2f}" for scores in columns) for name in FIGURES}
    report(f"{state}: bare, with commas, as edited", rows)
    report(f"{state}: calibration", calibration(workspace))


def rule_errors(workspace):
    """On every eighth training file, the words on which each rule sets the gold aside."""
    engine = workspace.engine("la")
    fired, wrong = Counter(), Counter()
    for file in TRAIN_FILES[::8]:
        words = words_of(workspace, file)
        rankings = Rankings(engine, [word._replace(decision=None) for word in words])
        for word, (candidates, _, names, *_) in zip(words, rankings, strict=True):
            if any(names) and word.decision:
                right = [names[n] for n in nearest(candidates, word.decision.reading)]
                fired.update(set(filter(None, names)))
                wrong.update(right[:1] if all(right) else ())
    return {name: f"{wrong[name]} of {times}" for name, times in fired.most_common()}


def long_text(path):
    def sentences():
        for file in TRAIN_FILES[::11]:
            with gzip.open(file, "rt", encoding="utf-8") as lines:
                yield from (line[9:].strip() for line in lines if line.startswith("# text = "))

    forms = (form for sentence in sentences() for form in f"{sentence}.\n".split(" "))
    path.write_text(" ".join(islice(forms, SPEED_WORDS)), "utf-8")
    return path


def cold_seconds(path, work):
    """With the lexicon loaded and no form analysed. The commands and the window also pause the
    garbage collector."""
    with closing(OpenWorkspace(path)) as workspace, collection_paused():
        workspace.engine("la")
        return cpu_seconds(lambda: work(workspace))


def speed(path):
    """Means of several rounds, between which the peer does a share of its words, so that a
    machine whose speed drifts slows both alike."""
    source = long_text(path.with_name("long.txt"))
    with closing(OpenWorkspace(path)) as workspace, collection_paused():
        engine, words = workspace.engine("la"), words_of(workspace, source)
        run_on = [word._replace(ends_sentence=False) for word in words]
        _, tenth, whole = (
            cpu_seconds(lambda n=size: list(Rankings(engine, run_on[:n])))
            for size in (len(words), len(words) // 10, len(words))
        )
        again = {
            f"ranking {size} words again, ms": 20
            * cpu_seconds(lambda n=size: [engine.rank(run_on[s : s + n]) for s in range(50)])
            for size in (20, LONGEST_SEGMENT)
        }
    peer = ranking = writing = 0.0
    for turn in range(ROUNDS):
        ranking += cold_seconds(path, lambda b: list(Rankings(b.engine("la"), words))) / ROUNDS
        peer += peer_seconds([word.form for word in words[turn::ROUNDS]])
        writing += cold_seconds(path, lambda b: analyse_to_jsonl(b, source)) / ROUNDS
    return {
        "words": len(words),
        "peer, s": peer,
        "candidates, rules and ranking, s": ranking,
        "  multiple of the peer": peer / ranking,
        "from file to JSON Lines, s": writing,
        "  multiple of the peer, likewise": peer / writing,
        "unpunctuated, ten times the words: times": whole / tenth,
        **again,
    }


def teach(path):
    """In a process of its own, whose time and memory can be told."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = ["-m", "workbench", "learn", TRAIN_FILES[0].parent, "--workspace", path]
    subprocess.run([sys.executable, *command], check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return {
        "processor time, s": sum(after[:2]) - sum(before[:2]),
        "peak memory, MB": after.ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10),
    }


def main():
    require_shared()
    named = [Path(argument) for argument in sys.argv[1:] if argument != "--fresh"]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "w.sqlite")
        with closing(OpenWorkspace(path)) as workspace:
            report_accuracy(workspace, "Fresh")
            report("Rules that set the right candidate aside", rule_errors(workspace))
        report("Speed", speed(path))
        if "--fresh" not in sys.argv:
            report("Learning latin/train", teach(path))
            with closing(OpenWorkspace(path)) as workspace:
                report_accuracy(workspace, "Taught")
            if named:
                with named[0].open("xb") as kept:
                    kept.write(path.read_bytes())


if __name__ == "__main__":
    main()

"""How well subordination codes are suggested: python -m tests.benchmarks.latin_clauses

Scores latin/treebanks/dev. With --train, it first rebuilds resources/models/latin-clauses.npz
from latin/treebanks/train and latin/unanalysed, which takes about five minutes.
"""

import gzip
import re
import sys
import time
from unittest.mock import patch

from tests.benchmarks.common import (
    SHARED,
    analyse_to_jsonl,
    cpu_seconds,
    new_workspace,
    report,
    require_shared,
    score,
)
from workbench.formats import read_bytes
from workbench.languages.latin import Latin
from workbench.languages.latin.subordination.subordinators import subordinators_of
from workbench.languages.latin.subordination.suggestions import shipped_weights
from workbench.languages.latin.subordination.training import RankedTrees, running_words, train
from workbench.languages.latin.subordination.treebank import LabelledSentence, read_treebank
from workbench.memory import collection_paused
from workbench.operations.rankings import Rankings
from workbench.text.model import sentences

TREEBANKS = SHARED / "latin" / "treebanks"
# The share-alike charters and seneca must stay out of weights under a non-commercial licence.
TRAINING = ("aquinas", "dante", "perseus", "vulgate", "cicero-palladius")
SCORED = ("aquinas", "dante", "classical", "vulgate")
PASSAGE, ONE_IN = 20, 10
"""One passage of 20 sentences in ten is held out, to calibrate by."""
STRETCH = 45_000
"""In characters."""
CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def ranked(engine, labelled):
    with patch.object(Latin, "subordination", None):
        return list(Rankings(engine, running_words(labelled)))


def untagged(engine):
    """A stretch from inside each of the plain texts."""
    trees = RankedTrees([], [])
    for path in sorted((SHARED / "latin" / "unanalysed").glob("*.txt.gz")):
        whole = gzip.decompress(path.read_bytes()).decode()
        stretch = CONTROLS.sub(" ", whole[len(whole) // 3 :][:STRETCH]).encode()
        words = read_bytes(stretch, path.stem, engine.language, engine.lexicon).text.words
        plain = [LabelledSentence(words[span.start : span.stop], {}) for span in sentences(words)]
        trees.sentences.extend(plain)
        trees.rankings.extend(ranked(engine, plain))
    return trees


def rebuild(workspace):
    engine = workspace.engine("la")
    subordinators = subordinators_of(engine.lexicon)
    training, held_out = RankedTrees([], []), RankedTrees([], [])
    for name in TRAINING:
        path = TREEBANKS / "train" / f"{name}.conllu.gz"
        labelled = list(read_treebank(path, frozenset(subordinators.by_lemma)))
        rankings = iter(ranked(engine, labelled))
        for number, sentence in enumerate(labelled):
            trees = training if number // PASSAGE % ONE_IN else held_out
            trees.sentences.append(sentence)
            trees.rankings.extend(next(rankings) for _ in sentence.words)
    with collection_paused():
        train(subordinators, training, held_out, untagged(engine)).save(shipped_weights())


def share_of_time(workspace, texts):
    """Of the time from file to JSON Lines. A command's start is left out, which would lower it."""
    spent, suggest = [], Latin.subordination.suggest

    def timed(*arguments):
        start = time.process_time()
        found = suggest(*arguments)
        spent.append(time.process_time() - start)
        return found

    with patch.object(Latin.subordination, "suggest", timed):
        whole = cpu_seconds(lambda: [analyse_to_jsonl(workspace, text) for text in texts])
    return 100 * sum(spent) / (whole - sum(spent))


def main():
    require_shared()
    texts = [TREEBANKS / "dev" / f"{name}.txt" for name in SCORED]
    with new_workspace() as workspace:
        if "--train" in sys.argv:
            rebuild(workspace)
        workspace.engine("la").warm_up()
        report("Time", {"added, in % of the time without codes": share_of_time(workspace, texts)})
        pairs = [(text.with_suffix(".conllu"), analyse_to_jsonl(workspace, text)) for text in texts]
        for name, pair in zip(SCORED, pairs, strict=True):
            report(name, score("score_clauses.py", *pair))
        report("together", score("score_clauses.py", *(path for pair in pairs for path in pair)))


if __name__ == "__main__":
    main()

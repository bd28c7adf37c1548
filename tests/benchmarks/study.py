"""Queries on the whole training corpus, beside one pass of SQLite over the same words.

With --edits: what a small edit costs the next query, on a corpus that is not yet decided.
"""

import subprocess
import sys
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage
from unittest.mock import patch

from tests.benchmarks.common import TRAIN_FILES, cpu_seconds, new_workspace, report, require_shared
from workbench.context.ranker.corpus import nearest
from workbench.formats.base import ReadOptions
from workbench.morphology.tables.core import UNITS
from workbench.operations.files.streams import read_text
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review import reviewing
from workbench.operations.study.corpora import Study
from workbench.store.layers import Edit
from workbench.study.concordance import Concordance
from workbench.study.counts import Counts, growth, spread
from workbench.study.index import Index
from workbench.study.query import Query, parse_sequence
from workbench.text.model import Decision, Word, segments

SCREENFUL = 40
QUERIES = {
    "concordance of a lemma": partial(Concordance, query=parse_sequence("[lemma=VIRTVS]")),
    "forms in -que, by left neighbour": partial(
        Concordance, query=parse_sequence("[form=*que]"), order="left"
    ),
    "sequence with a gap": partial(
        Concordance, query=parse_sequence("[preposition] ...2 [noun case=abl]"), order="right"
    ),
    "index verborum": partial(Index, query=Query()),
    "frequency list of forms": partial(Counts, query=Query(), by="form"),
    "case by declension": partial(
        Counts, query=parse_sequence("[noun]"), by="case", across="class"
    ),
    "growth of the vocabulary": partial(growth, query=Query()),
    "spread of a lemma": partial(spread, query=parse_sequence("[lemma=BELLVM]")),
}


def answer(study, make):
    result = make(study.corpus(study.texts("la"), True))
    return list(islice(result.rows(), SCREENFUL))


def command_seconds(*arguments):
    before = getrusage(RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "workbench", *map(str, arguments)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = getrusage(RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def measure(workspace):
    sql = "select form, count(*) from words group by form"
    peer = cpu_seconds(lambda: workspace.store.database.query(sql))

    def timed(seconds):
        return f"{seconds:.2f} s  {seconds / peer:.2f} × the peer"

    workspace.store.database.query("delete from caches where name like 'study %'")
    kept = Study(workspace)
    uncached = cpu_seconds(lambda: kept.corpus(kept.texts("la"), True))
    size = kept.corpus(kept.texts("la"), True).size
    report(
        f"{size:,} words, CPU time",
        {"peer: SQLite counts the forms": timed(peer), "building the cache": timed(uncached)},
    )
    for title, study in (("First query", lambda: Study(workspace)), ("Asked again", lambda: kept)):
        if study() is kept:
            for make in QUERIES.values():
                answer(kept, make)
        seconds = {n: cpu_seconds(partial(answer, study(), make)) for n, make in QUERIES.items()}
        report(title, {name: timed(each) for name, each in seconds.items()})
    where = "--workspace", workspace.store.path
    commands = ("--version",), ("concordance", "--lemma", "VIRTVS", *where), ("index", *where)
    report("Whole commands", {each[0]: timed(command_seconds(*each)) for each in commands})


def review(text, gold, start, stop):
    """Decide the sentences between two places as the gold does, correcting where need be."""
    for span in segments(text.words):
        if start <= span.start < stop:
            words = []
            for place in [place for place in span if gold[place].decision]:
                candidates = text.rankings[place].candidates
                for best in nearest(candidates, gold[place].decision.reading)[:1]:
                    decision = Decision(candidates[best].reading)
                    words.append(text.words[place]._replace(decision=decision))
            text.update("", words)


def small_edits(workspace, text, gold):
    """Makes each edit, and then yields its name."""
    engine, rankings = text.engine, text.rankings

    def undecided(suits):
        return next(n for n, w in enumerate(text.words) if not w.decision and suits(n, w))

    def correct(place):
        reviewing.decide(text, place, text.rankings[place].candidates[1].reading)

    def is_rare(place, word):
        return len(word.form) > 7 and len(rankings[place].candidates) > 1

    place = undecided(is_rare)
    reviewing.decide(text, place, rankings[place].candidates[0].reading)
    yield "a confirmation"
    correct(undecided(is_rare))
    yield "a correction of a rare form"
    correct(undecided(lambda place, word: word.form == "cum"))
    yield "a correction of cum"
    text.splice("", range(len(gold) - 1, len(gold) - 1), [Word("iam")])
    yield "a word inserted"
    unit = engine.lexicon.units_of("MILES", "")[0]
    with workspace.action("") as action:
        workspace.store.tables.apply(action, "la", [Edit(UNITS, unit, unit._replace(rarity=3))])
    yield "a unit of MILES edited"
    review(text, gold, 0, 1000)
    yield "the first 1,000 words reviewed"
    review(text, gold, 1000, 1100)
    yield "100 more words reviewed"


def measure_edits(workspace):
    golds = [read_text(workspace, path, "la", ReadOptions()).text for path in TRAIN_FILES[::12]]
    blank = dict.fromkeys(("decision", "join"))
    ids = workspace.add_texts(
        [replace(text, words=[word._replace(**blank) for word in text.words]) for text in golds]
    )
    study, size, rank = Study(workspace), sum(len(t.words) for t in golds), LanguageEngine.rank

    def query():
        counts = []

        def counted(engine, words, *others):
            counts.append(len(words))
            return rank(engine, words, *others)

        with patch.object(LanguageEngine, "rank", counted):
            seconds = cpu_seconds(lambda: study.corpus(study.texts("la"), True))
        return seconds, sum(counts)

    found = {"from nothing": query(), "no edit": query()}
    for name in small_edits(workspace, workspace.open_text(ids[0]), golds[0].words):
        found[name] = query()
    whole = found["from nothing"][0]
    report(
        f"{size:,} undecided words in {len(ids)} texts: CPU time, its share, words ranked",
        {n: f"{s:6.2f} s {s / whole:7.1%} {count:8,}" for n, (s, count) in found.items()},
    )


def main():
    """Given a workspace, measures that; else one with all of the training corpus."""
    if sys.argv[1:] == ["--edits"]:
        require_shared()
        with new_workspace() as workspace:
            measure_edits(workspace)
        return
    if sys.argv[1:]:
        with closing(OpenWorkspace(Path(sys.argv[1]))) as workspace:
            measure(workspace)
        return
    require_shared()
    with new_workspace() as workspace:
        for path in TRAIN_FILES:
            workspace.add_texts([read_text(workspace, path, "la", ReadOptions()).text])
        measure(workspace)


if __name__ == "__main__":
    main()

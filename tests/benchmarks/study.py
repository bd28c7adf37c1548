"""Queries on the whole training corpus, beside one pass of SQLite over the same words."""

import subprocess
import sys
from contextlib import closing
from functools import partial
from itertools import islice
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage

from tests.benchmarks.common import TRAIN_FILES, cpu_seconds, new_workspace, report, require_shared
from workbench.formats.base import ReadOptions
from workbench.operations.files.streams import read_text
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.study.corpora import Study
from workbench.study.concordance import Concordance
from workbench.study.counts import Counts, growth, spread
from workbench.study.index import Index
from workbench.study.query import Query, parse_sequence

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


def main():
    """Given a workspace, measures that; else one with all of the training corpus."""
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

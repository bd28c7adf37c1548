"""How many words lead to a dictionary entry: `python -m tests.benchmarks.dictionary [GOLD...]`."""

import sys
from collections import Counter
from pathlib import Path

from tests.benchmarks.common import DEV_TEXTS, cpu_seconds, new_workspace, require_shared
from workbench.context.hosts import host_finder
from workbench.formats.base import ReadOptions
from workbench.operations.files.streams import read_text
from workbench.operations.lexicon.dictionary import define, search


def outcome(found):
    if not found.entries:
        return "no entry"
    if found.related:
        return "the entry of a related word"
    return "one entry" if len(found.entries) == 1 else "several homographs"


def lemmas_of(workspace, files):
    """LASLA's lemma for each word that is no name, without its enclitic."""
    host_of = host_finder(workspace.engine("la").lexicon)
    for file in files:
        for word in read_text(workspace, file, "la", ReadOptions()).text.words:
            if word.decision:
                analyses = [analysis for _, analysis in word.decision.reading]
                host = analyses[host_of(analyses)]
                if host.index not in ("N", "A"):
                    yield host._replace(tag=host.tag.of(host.tag.category, {}))


def main(files):
    require_shared()
    with new_workspace() as workspace:
        engine = workspace.engine("la")
        print(f"First look-up: {cpu_seconds(lambda: search(engine, 'sidus')):.1f} s")
        lemmas, outcomes = Counter(lemmas_of(workspace, files)), Counter()

        def look_up_all():
            for analysis, times in lemmas.items():
                outcomes[outcome(define(engine, analysis).found)] += times

        print(f"A later one: {1000 * cpu_seconds(look_up_all) / len(lemmas):.0f} ms")
        for name, words in outcomes.most_common():
            print(f"{name}: {100 * words / outcomes.total():.2f}% of {outcomes.total()} words")


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])) or [text.with_suffix(".conllu") for text in DEV_TEXTS])

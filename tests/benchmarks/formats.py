"""How reading and writing grow with the text: `python -m tests.benchmarks.formats [WORDS...]`."""

import gzip
import re
import sys
import time
from functools import partial

from tests.benchmarks.common import TRAIN_FILES, new_workspace, peer_seconds, report, require_shared
from tests.formats.saved import docx
from tests.formats.tools import EST, Formats, tei
from workbench.memory import collection_paused
from workbench.text.model import Decision

SIZES = (10_000, 100_000, 1_200_000)
MOST_ANALYSED_XML = 400_000
"""More words, each with its attributes, are over the limit on markup."""
ANALYSED = ("conllu", "cards", "apn", "tsv")


def sentences(size):
    """The training corpus's first sentences, in CoNLL-U, up to about this many tokens."""
    for path in TRAIN_FILES:
        for block in gzip.decompress(path.read_bytes()).decode().strip().split("\n\n"):
            size -= block.count("\n") - 1
            yield block + "\n\n"
            if size <= 0:
                return


def treebank_sentence(line):
    forms = re.findall(r"\w+", line)
    words = "".join(f'<word form="{form}" lemma="{form}" postag="n-s---fa-"/>' for form in forms)
    return f"<sentence>{words}</sentence>"


def timed(work):
    with collection_paused():
        start = time.process_time()
        return work(), time.process_time() - start


def microseconds_a_word(la, size):
    source = "".join(sentences(size))
    said = re.findall(r"^# text = (.*)", re.sub("[<>&]", "", source), re.M)
    bare = {
        "plain text": "".join(f"{line}.\n" for line in said),
        "one line with no punctuation": " ".join(said).replace(".", ""),
        "TEI": tei("".join(f"<l>{line}.</l>" for line in said)),
        "docx": docx("".join(f"<w:p><w:r><w:t>{line}.</w:t></w:r></w:p>" for line in said)),
    }
    if size <= MOST_ANALYSED_XML:
        bare["treebank XML"] = f"<treebank>{''.join(map(treebank_sentence, said))}</treebank>"
    seconds = {f"read {name}": timed(partial(la.read, data))[1] for name, data in bare.items()}
    text, seconds["read conllu"] = timed(partial(la.read, source))
    edition = la.read(bare["TEI"])
    edition.words[:] = [w._replace(decision=Decision(((w.form, EST),))) for w in edition.words]
    seconds["write tei-edition"] = timed(partial(la.write, edition, "tei-edition"))[1]
    del source, bare, edition
    # Undecided words would bring in the ranker, which has its own benchmark.
    text.words[:] = [word for word in text.words if word.decision]
    text.extra.clear()
    for format in (*ANALYSED, "tei"):
        written, seconds[f"write {format}"] = timed(partial(la.write, text, format))
        if format == "tei" and size <= MOST_ANALYSED_XML:
            seconds["read analysed TEI"] = timed(partial(la.read, written))[1]
        elif format in ANALYSED[1:]:
            seconds[f"read {format}"] = timed(partial(la.read, written))[1]
    return {name: 1e6 * spent / len(text.words) for name, spent in seconds.items()}, said


if __name__ == "__main__":
    require_shared()
    with new_workspace() as workspace:
        peer = None
        for size in map(int, sys.argv[1:] or SIZES):
            figures, said = microseconds_a_word(Formats(workspace.engine("la")), size)
            forms = " ".join(said[:500]).split()[:3000]
            peer = peer or 1e6 * peer_seconds(forms) / len(forms)
            report(
                f"{size:,} tokens: time a word, in % of the peer's analysis ({peer:.0f} µs)",
                {name: 100 * cost / peer for name, cost in sorted(figures.items())},
            )

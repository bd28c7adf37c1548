"""How reading a document grows with it: `python -m tests.benchmarks.documents [WORDS]`."""

import gzip
import sys
import textwrap
from contextlib import suppress
from functools import partial

from tests.benchmarks.common import SHARED, new_workspace, report, require_shared
from tests.benchmarks.formats import timed
from tests.formats.saved import documents, latex, rtf
from tests.formats.tools import Formats
from workbench.errors import WorkbenchError

AWKWARD = {
    "Markdown, brackets never closed": lambda n: "# a\n" + "[a](b ^[c <!- **d " * n,
    "Markdown, one note after another": lambda n: "# a\n" + "b[^1]\n\n[^1]: c\n\n" * n,
    "LaTeX, one paragraph of notes": lambda n: latex("a\\footnote[b{c} $ \\emph{d} " * n),
    "RTF, one line of links": lambda n: rtf('{\\field{\\*\\fldinst{HYPERLINK "a"}}{b} }' * n),
    "web page, one paragraph of marks": lambda n: "<html>" + "a<sup>b</sup> <i c " * n,
    "plain text, a heading to each line": lambda n: "".join(
        f"CAPUT {k % 999 + 1}. De a\n\nDig. 1.{k % 999} b [p. 1] c d e f g h i.\n\n"
        for k in range(n)
    ),
}


def lines(size):
    """So many words of real prose, as a page would hold them."""
    prose = gzip.decompress((SHARED / "latin/unanalysed/william-of-tyre.txt.gz").read_bytes())
    words = [
        word for word in prose.decode().split() if word.isascii() and word.strip(",.").isalpha()
    ]
    return textwrap.wrap(" ".join(words[:size]), 80)


def seconds(la, content):
    def read():
        with suppress(WorkbenchError):
            la.read(content)

    return timed(read)[1]


def measure(la, size):
    def files(count):
        said = lines(count)
        return {"text": "\n".join(said), **documents(said)}

    for content in files(100).values():
        la.read(content)  # loads the libraries
    small, large = (
        {k: timed(partial(la.read, v))[1] for k, v in files(n).items()} for n in (size, 10 * size)
    )
    report("Time, as a multiple of plain text's", {k: large[k] / large["text"] for k in large})
    growth = {key: large[key] / small[key] for key in small}
    for name, make in AWKWARD.items():
        growth[name] = seconds(la, make(size)) / seconds(la, make(size // 10))
    report("Time for ten times as much, as a multiple", growth)


if __name__ == "__main__":
    require_shared()
    with new_workspace() as workspace:
        measure(Formats(workspace.engine("la")), int(sys.argv[1]) if sys.argv[1:] else 10_000)

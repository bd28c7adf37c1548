"""Synthetic old texts: a treebank and its text, respelled word by word. The lemmas stay modern."""

from typing import NamedTuple


class GoldWord(NamedTuple):
    form: str
    lemma: str
    upos: str
    features: str


def respelled(workspace, gold, respell):
    """The gold and its text with `respell(GoldWord)` for each word, beside the workspace.

    A word of several tokens comes whole, with `_` for its lemma, category and features.
    """
    blocks = gold.read_text("utf-8").strip().split("\n\n")
    lines = gold.with_suffix(".txt").read_text("utf-8").splitlines()
    done = [_sentence(block, line, respell) for block, line in zip(blocks, lines, strict=True)]
    target = workspace.store.path.with_name("respelled.conllu")
    target.write_text("".join(f"{block}\n\n" for block, _ in done), "utf-8")
    target.with_suffix(".txt").write_text("".join(f"{line}\n" for _, line in done), "utf-8")
    return target, target.with_suffix(".txt")


def _sentence(block, line, respell):
    rows = [row.split("\t") for row in block.splitlines() if not row.startswith("#")]
    written, parts_left = "", 0
    for row in rows:
        if parts_left or "." in row[0]:
            parts_left -= "." not in row[0]
            continue
        if "-" in row[0]:
            first, last = map(int, row[0].split("-"))
            parts_left = last - first + 1
        gap, found, rest = line.partition(row[1])
        if found and not gap.strip():
            row[1] = respell(GoldWord(*row[1:4], row[5]))
            written, line = written + gap + row[1], rest
        else:
            raise ValueError(f"The text has no “{row[1]}” at: {line}")
    return "\n".join(map("\t".join, rows)), written + line

"""An interlinear text on paper."""

from collections.abc import Iterator, Sequence

from workbench.gui.common.lettering import BOLD, SMALL, Runs, apart
from workbench.gui.study.paper import FORM, GLOSS, TIER, Paper
from workbench.messages import Progress, say
from workbench.study.interlinear import GlossedWord, Interlinear

_BETWEEN_WORDS, _HANGING, _WIDEST_GLOSS = 1, 2, 8
"""In ems. A longer gloss takes a second line."""
_SetLine = list[tuple[GlossedWord, tuple[float, float, list[Runs]]]]
"""Each word with its start, its width and its tiers."""


def set_interlinear(paper: Paper, text: Interlinear, progress: Progress) -> None:
    backwards, cited = text.right_to_left, None
    references = {word.reference for passage in text.passages for word in passage.words}
    widest = paper.measure([(max(references, key=len, default=""), SMALL)])
    margin = min(widest + 1.2 * paper.em, paper.width / 5)
    for done, (speaker, words) in enumerate(text.passages):
        progress(say("Writing"), done, len(text.passages))
        paper.skip(0.35)
        if speaker:
            paper.need(7)
            paper.flow([(apart(speaker, backwards), BOLD)], margin, margin)
        for line in _lines(paper, words, margin, backwards):
            reference = line[0][0].reference
            beside = [(apart(reference, backwards), SMALL)] * (reference != cited)
            stacks = [stack for _, stack in line]
            paper.stacks([(0, margin, [beside, *[[]] * (len(stacks[0][2]) - 1)]), *stacks])
            paper.guide(reference)
            cited = reference


def _lines(
    paper: Paper, words: Sequence[GlossedWord], margin: float, backwards: bool
) -> Iterator[_SetLine]:
    line, start = _SetLine(), margin
    for word in words:
        tiers = _tiers(word, backwards)
        *whole, gloss, remark = map(paper.measure, tiers)
        width = max(*whole, min(max(gloss, remark), _WIDEST_GLOSS * paper.em)) + 0.2 * paper.em
        width = min(width, paper.width - margin)
        if line and start + width > paper.width:
            yield line
            line, start = [], min(margin + _HANGING * paper.em, paper.width - width)
        line.append((word, (start, width, tiers)))
        start += width + _BETWEEN_WORDS * paper.em
    yield line


def _tiers(word: GlossedWord, backwards: bool) -> list[Runs]:
    _, kind, inflection, meaning = word.gloss
    tiers = [
        [(word.written, FORM)],
        [(word.lemma, TIER), (" " * bool(kind), GLOSS), (kind, GLOSS)],
        [(inflection, TIER)],
        [(word.code, TIER)],
        [(meaning, GLOSS)],
        [(word.remark, TIER)],
    ]
    return [[(apart(said, backwards), style) for said, style in runs if said] for runs in tiers]

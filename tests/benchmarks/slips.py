"""How many slips stand at the head of the check. With --fit, fits the weights of its evidence."""

import json
import random
import sys
from functools import partial
from math import log

import numpy as np

from tests.benchmarks.common import DEV_TEXTS, SHARED, new_workspace, report, require_shared
from workbench.context.ranker.corpus import nearest
from workbench.formats.base import ReadOptions
from workbench.messages import no_progress
from workbench.morphology.values import analyses_of
from workbench.operations.files.streams import read_text
from workbench.operations.study.checking import TextChecker, impartial_rankings
from workbench.study.checks import worst_first
from workbench.study.slips.evidence import evidence_in, weights_file
from workbench.study.slips.precedents import DecidedText, Precedents, differ
from workbench.study.slips.rehearing import Rehearings
from workbench.text.model import Decision

SLIPS, LINES, TRIALS = 0.01, 0.03, 3
FITTED_ON = {
    "later/train/fathers": 12_000,
    "later/train/more-utopia": 10_000,
    "treebanks/train/perseus": 10_000,
    "treebanks/train/cicero-palladius": 8_000,
}
"""With the words taken from each. The ranker knows `latin/train` by heart, so that will not do."""
SLIPS_IN_FITTING, SHARE_UNLIKELY = 0.03, 0.2
CREDIT = (
    "Fitted on the Latin texts annotated by Anthony Glaise and Thibault Clérice (CC BY 4.0) and on"
    " Universal Dependencies' Perseus (CC BY-NC-SA 2.5) and PROIEL (CC BY-NC-SA 3.0) treebanks."
)


def wrong_candidates(engine, words):
    """By place, the candidates that contradict the gold, the likeliest first.
    Words in a join are left alone, and so are those whose gold is not listed."""
    undecided = [word._replace(decision=None, join=None) for word in words]
    found = {}
    for place, (word, ranking) in enumerate(zip(words, engine.rank(undecided), strict=True)):
        if word.decision and not word.join:
            gold = word.decision.reading
            wrong = [c for c in ranking.candidates if differ(c.analyses, analyses_of(gold))]
            if wrong and nearest(ranking.candidates, gold, by_index=False):
                found[place] = wrong
    return found


def with_slips(words, wrong, share, rng, unlikely=0.0):
    places = rng.sample(sorted(wrong), round(share * len(words)))
    spoiled = list(words)
    for place in places:
        candidate = rng.choice(wrong[place]) if rng.random() < unlikely else wrong[place][0]
        spoiled[place] = words[place]._replace(decision=Decision(candidate.reading))
    return spoiled, set(places)


def by_confidence(engine, words):
    """The peer: decided words by the confidence that the decision had as a suggestion."""
    rankings = engine.rank([word._replace(decision=None, join=None) for word in words])
    shares = {}
    for place, (word, ranking) in enumerate(zip(words, rankings, strict=True)):
        if word.decision and (own := nearest(ranking.candidates, word.decision.reading, False)):
            shares[place] = sum(ranking.confidences[number] for number in own)
    return sorted(shares, key=shares.get)


def measure(workspace):
    engine, rng, totals = workspace.engine("la"), random.Random(0), np.zeros(3)
    for source in DEV_TEXTS:
        gold = read_text(workspace, source.with_suffix(".conllu"), "la", ReadOptions()).text
        text = workspace.open_text(*workspace.add_texts([gold]))
        checker, counts = TextChecker(workspace, text), np.zeros(3)
        wrong, head = wrong_candidates(engine, text.words), int(LINES * len(text.words))
        for _ in range(TRIALS):
            words, slips = with_slips(text.words, wrong, SLIPS, rng)
            lines = worst_first(words, checker.slips(words) + checker.omissions(words))
            orders = [line.place for line in lines], by_confidence(engine, words)
            counts += [len(slips), *(len(slips.intersection(each[:head])) for each in orders)]
        workspace.remove_text(text.id)
        totals += counts
        show(source.stem, counts, {"lines per 100 words": 100 * len(lines) / len(words)})
    show("Together", totals, {})


def show(title, counts, more):
    slips, found, by_peer = counts.tolist()
    figures = {"in the first 3 lines per 100 words, %": 100 * found / slips}
    report(
        title, {"slips": int(slips), **figures, "by confidence, %": 100 * by_peer / slips, **more}
    )


def fit(workspace):
    """A logistic regression, by Newton's method with a unit penalty."""
    engine, rng, rows, labels = workspace.engine("la"), random.Random(0), [], []
    rehearings = Rehearings(partial(impartial_rankings, engine, 0))
    for name, size in FITTED_ON.items():
        path = SHARED / "latin" / f"{name}.conllu.gz"
        gold = read_text(workspace, path, "la", ReadOptions(keep_extra=False)).text.words[:size]
        wrong = wrong_candidates(engine, gold)
        words, slips = with_slips(gold, wrong, SLIPS_IN_FITTING, rng, SHARE_UNLIKELY)
        precedents = Precedents(DecidedText.of(name, words, engine.lexicon.spelling))
        for each in evidence_in(words, rehearings.of(words, no_progress), precedents):
            rows.append(each.measures)
            labels.append(each.place in slips)
    measures = np.array([list(row.values()) for row in rows], float)
    weights = np.zeros(measures.shape[1])
    for _ in range(25):
        chances = 1 / (1 + np.exp(-measures @ weights))
        curvature = (measures.T * chances * (1 - chances)) @ measures + np.eye(len(weights))
        weights -= np.linalg.solve(curvature, measures.T @ (chances - labels) + weights)
    weights[list(rows[0]).index("constant")] += log(SLIPS / SLIPS_IN_FITTING)
    named = dict(zip(rows[0], weights.round(3).tolist(), strict=True))
    content = json.dumps({"credit": CREDIT, "weights": named}, indent=2, ensure_ascii=False)
    weights_file().write_text(content + "\n", "utf-8")
    report("Weights", named)


if __name__ == "__main__":
    require_shared()
    with new_workspace() as made:
        (fit if "--fit" in sys.argv else measure)(made)

"""How far a join's confidence can be trusted. With `fit`, prints new weights for Latin's."""

import sys
from unittest.mock import patch

import numpy as np

from tests.benchmarks.common import DEV_TEXTS, TRAIN_FILES, new_workspace, report, require_shared
from workbench.context.joins import Joins
from workbench.context.ranker.corpus import TrainingCorpus
from workbench.formats.base import ReadOptions
from workbench.languages.latin import joining
from workbench.operations.files.streams import read_text
from workbench.text.model import TENSE, segments

BANDS = ((0.05, 0.5), (0.5, 0.8), (0.8, 0.95), (0.95, 1.01))
RIDGE = 0.5


def gold_sentences(workspace, files, held_out=None):
    for file in files:
        words = read_text(workspace, file, "la", ReadOptions(keep_extra=False)).text.words
        corpus = TrainingCorpus()
        corpus.add(words, 0)
        for span, mark in zip(segments(words), corpus.fingerprints, strict=True):
            if held_out is None or mark in held_out:
                yield words[span.start : span.stop]


def ranked(engine, sentences):
    """Each gold sentence, with its undecided words and their rankings."""
    words = [
        word._replace(decision=None, join=None, ends_sentence=word is gold[-1])
        for gold in sentences
        for word in gold
    ]
    rankings, start = engine.rank(words), 0
    for gold in sentences:
        piece = slice(start, start + len(gold))
        yield gold, words[piece], rankings[piece]
        start = piece.stop


def is_right(proposal, gold):
    """The gold joins these words and no others, with that lemma, mood and tense."""
    join = gold[proposal.places[0]].join
    if not join or [n for n, w in enumerate(gold) if w.join == join] != sorted(proposal.places):
        return False
    gists = [
        (each.analysis.lemma, bool(each.unsaid), *map(each.analysis.tag.get, ("mood", "tense")))
        for each in (join, proposal)
    ]
    return gists[0] == gists[1]


def judged(engine, sentences):
    return [
        (proposal, is_right(proposal, gold))
        for gold, words, rankings in sentences
        for proposal in Joins(engine.lexicon, engine.language.tenses, words, rankings).proposed()
        if proposal.kind == TENSE
    ]


def fit(engine, sentences):
    """On the proposals that win their words, which depends on the weights: hence several rounds."""
    tenses, evidence_of = engine.language.tenses, {}
    confidence_of = tenses.tense_confidence

    def recorded(evidence):
        # Never so low that the proposal is dropped, as the fit needs the wrong ones too.
        confidence = 0.06 + 0.9 * confidence_of(evidence)
        evidence_of[confidence] = evidence
        return confidence

    for _ in range(3):
        with patch.object(tenses, "tense_confidence", recorded):
            found = [
                each for each in judged(engine, sentences) if each[0].confidence in evidence_of
            ]
        rows = [joining.features(evidence_of[proposal.confidence]) for proposal, _ in found]
        names = sorted({name for row in rows for name in row})
        table = np.array([[row.get(name, 0) for name in names] for row in rows], float)
        weights = regression(table, np.array([right for _, right in found], float))
        joining.WEIGHTS.update(zip(names, weights.round(2).tolist(), strict=True))
    print(f"From {len(rows)} proposals:", joining.WEIGHTS)


def regression(table, right):
    weights = np.zeros(table.shape[1])
    for _ in range(25):
        shares = 1 / (1 + np.exp(-table @ weights))
        curvature = (table.T * shares * (1 - shares)) @ table + RIDGE * np.eye(len(weights))
        weights += np.linalg.solve(curvature, table.T @ (right - shares) - RIDGE * weights)
    return weights


def figures(engine, sentences):
    found, result = judged(engine, sentences), {}
    for low, high in BANDS:
        if band := [(p.confidence, right) for p, right in found if low <= p.confidence < high]:
            said, right = 100 * np.mean(band, axis=0)
            result[f"from {low}"] = f"{len(band)} proposals, said {said:.1f}%, right {right:.1f}%"
    suggested = [right for proposal, right in found if proposal.suggested]
    wanted = sum(len({w.join for w in gold if w.join}) for gold, _, _ in sentences)
    return result | {"in the gold": wanted, "suggested": len(suggested), "right": sum(suggested)}


def main():
    require_shared()
    with new_workspace() as workspace:
        engine = workspace.engine("la")
        if sys.argv[1:] == ["fit"]:
            held_out = gold_sentences(workspace, TRAIN_FILES, set(engine.model.held_out.tolist()))
            fit(engine, list(ranked(engine, list(held_out))))
        dev = gold_sentences(workspace, [text.with_suffix(".conllu") for text in DEV_TEXTS])
        report("Compound tenses in latin/dev", figures(engine, list(ranked(engine, list(dev)))))


if __name__ == "__main__":
    main()

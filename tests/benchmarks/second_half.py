"""What deciding the first half of a later text gains on the second half, and how well the errors of
bulk confirmation are then foretold: python -m tests.benchmarks.second_half"""

import sys
from dataclasses import replace
from difflib import SequenceMatcher
from importlib import import_module

from tests.benchmarks.common import SHARED, new_workspace, report, require_shared
from workbench.formats.base import ReadOptions
from workbench.operations.files.streams import read_text, write_text
from workbench.operations.lexicon.learning import learn
from workbench.operations.review import bulk
from workbench.operations.review.track_record import checked_words, estimate_errors
from workbench.text.model import Decision, segments

LEMMA, ANALYSIS = 1, 2
"""The scorer's levels."""
SURE = 0.95


class HalfReview:
    """A stored text, and a user who knows its gold."""

    def __init__(self, workspace, source):
        sys.dont_write_bytecode = True
        sys.path.append(str(SHARED / "tools"))
        self.scorer, self.workspace = import_module("score_latin"), workspace
        self.text = workspace.open_text(*workspace.add_texts([self._read(source)]))
        gold = source.with_suffix(".conllu")
        scored = self._aligned([word for each in self.scorer.sentences(gold) for word in each])
        self.gold = {n: w for n, w in scored.items() if all(t.upos != "X" for t in w.parts)}
        self.typed = self._aligned(self._read(gold).words)
        self.middle = self.text.rankings.segment(len(self.text.words) // 2).start

    def _read(self, path):
        return read_text(self.workspace, path, "la", ReadOptions()).text

    def _aligned(self, gold):
        gold = [word for word in gold if self.scorer.bare(word.form)]
        ours, theirs = ([self.scorer.bare(w.form) for w in ws] for ws in (self.text.words, gold))
        blocks = SequenceMatcher(None, ours, theirs, False).get_matching_blocks()
        return {a + n: gold[b + n] for a, b, size in blocks for n in range(size)}

    def _level(self, place, reading):
        codes = self.text.engine.language.codes
        parts = [{"lemma": a.lemma, "index": a.index, **codes(a)} for _, a in reading]
        return self.scorer.level(self.gold[place], {"parts": parts})

    def _choice(self, place):
        """The first of the best candidates; the gold's own analysis, typed, if none is right."""
        readings = [candidate.reading for candidate in self.text.rankings[place].candidates]
        if place not in self.gold:
            return None
        best = max(readings, key=lambda each: self._level(place, each), default=None)
        if best and self._level(place, best) >= ANALYSIS:
            return best
        typed = self.typed.get(place)
        return typed.decision.reading if typed and typed.decision else best

    def decide_first_half(self):
        """Sentence by sentence, so that each correction bears on the suggestions after it."""
        words = self.text.words
        for span in segments(words[: self.middle]):
            chosen = [(words[place], self._choice(place)) for place in span]
            self.text.update("", [w._replace(decision=Decision(r)) for w, r in chosen if r])

    def learn_first_half(self):
        lesson = self.workspace.store.path.with_name("first half.conllu")
        half = replace(self.text.text, words=self.text.words[: self.middle])
        with lesson.open("w", encoding="utf-8") as stream:
            write_text(self.workspace, half, "conllu", stream)
        learn(self.workspace, [lesson], "la")

    def figures(self):
        """Those of the second half."""
        text, rankings = self.text, self.text.rankings.rank_all()
        places = [place for place in self.gold if place >= self.middle]
        levels = {
            place: self._level(place, found[0].reading) if found else 0
            for place in places
            for found in [rankings[place].candidates]
        }
        sure = [levels[place] for place in places if rankings[place].confidence >= SURE]
        offered = [
            each
            for each in bulk.suggestions(text)
            if each.confidence >= SURE and text.place_of(each.word.id) in levels
        ]
        confidences = [each.confidence for each in offered]
        return {
            "lemma_first": 100 * sum(each >= LEMMA for each in levels.values()) / len(places),
            "analysis_first": 100 * sum(each >= ANALYSIS for each in levels.values()) / len(places),
            "sure": 100 * len(sure) / len(places),
            "sure_right": 100 * sum(each >= ANALYSIS for each in sure) / len(sure),
            "bulk at 95%: errors by the confidences": len(offered) - sum(confidences),
            "  as the form estimates them": estimate_errors(
                confidences, checked_words(text), SURE
            ).wrong,
            "  that the user would correct": sum(
                each.reading != self._choice(text.place_of(each.word.id)) for each in offered
            ),
        }


def main():
    require_shared()
    with new_workspace() as workspace:
        for source in sorted((SHARED / "latin" / "later" / "dev").glob("*.txt")):
            review = HalfReview(workspace, source)
            states = [review.figures()]
            for step in (review.decide_first_half, review.learn_first_half):
                step()
                states.append(review.figures())
            words = sum(place >= review.middle for place in review.gold)
            report(
                f"{source.stem}, the last {words:,} words: fresh, decided, decided and learned",
                {name: "".join(f"{each[name]:8.2f}" for each in states) for name in states[0]},
            )
            while workspace.undo():
                pass


if __name__ == "__main__":
    main()

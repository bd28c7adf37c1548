"""A philologist who knows LASLA's analyses, at the keys of the Review screen."""

import difflib
import importlib
import sys
import time
from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.benchmarks.common import SHARED
from workbench.formats.base import ReadOptions
from workbench.gui.review.rows import key_of
from workbench.operations.files.streams import read_text
from workbench.operations.review import reviewing
from workbench.text.model import TENSE

RIGHT = 2
"""The scorer's level for the right lemma, category and inflection."""


def settle(window):
    QApplication.processEvents()
    while window.session.tasks.running:
        time.sleep(0.005)
        QApplication.processEvents()
    QApplication.processEvents()


class Replay:
    def __init__(self, window):
        sys.dont_write_bytecode = True
        sys.path.append(str(SHARED / "tools"))
        self.scorer = importlib.import_module("score_latin")
        self.window, self.count = window, Counter()

    def figures(self):
        words = self.count["words"]
        names = ("keys", "first candidate confirmed", "another chosen", "analysis typed", "joins")
        names += ("confirmed in bulk", "wrong at the end")
        return {"words": words} | {
            f"{n}, per 100 words": 100 * self.count[n] / words for n in names
        }

    def review(self, source, least):
        workspace, session = self.window.session.workspace, self.window.session
        (text_id,) = workspace.add_texts([read_text(workspace, source, "la", ReadOptions()).text])
        session.show_text(text_id)
        settle(self.window)
        self.screen, self.text = self.window.show_screen("review"), session.text
        gold = source.with_suffix(".conllu")
        scored = [word for sentence in self.scorer.sentences(gold) for word in sentence]
        self.scored = self._aligned(scored)
        self.known = self._aligned(read_text(workspace, gold, "la", ReadOptions()).text.words)
        if least:
            self.press("b")
            settle(self.window)
            self.press(str(least), Qt.Key.Key_Return)
            settle(self.window)
            self.count["confirmed in bulk"] += self.text.decided
        while self.text.decided < len(self.text.words):
            if self.screen.grid.row.word.decision:
                self.press("n")
            decided = self.text.decided
            self._decide(self.screen.navigator.place)
            assert self.text.decided > decided, self.screen.grid.row
        self.count["words"] += len(self.text.words)
        self.count["wrong at the end"] += sum(
            self._level(place, word.decision.reading) < RIGHT
            for place, word in enumerate(self.text.words)
        )

    def press(self, *keys):
        for key in keys:
            for each in key if isinstance(key, str) else [key]:
                QTest.keyClick(QApplication.activePopupWidget() or self.window.focusWidget(), each)
                self.count["keys"] += 1
                QApplication.processEvents()

    def _aligned(self, gold):
        ours, theirs = ([self.scorer.bare(w.form) for w in ws] for ws in (self.text.words, gold))
        blocks = difflib.SequenceMatcher(None, ours, theirs, False).get_matching_blocks()
        return {a + n: gold[b + n] for a, b, size in blocks for n in range(size)}

    def _level(self, place, reading):
        """A word that the scorer leaves out, such as Greek, is right as it is."""
        gold, language = self.scored.get(place), self.text.engine.language
        if not gold or any(token.upos == "X" for token in gold.parts):
            return RIGHT
        parts = [{"lemma": a.lemma, "index": a.index, **language.codes(a)} for _, a in reading]
        return self.scorer.level(gold, {"parts": parts})

    def _decide(self, place):
        if self._join(place):
            return
        levels = [self._level(place, each.reading) for each in self.screen.grid.row.candidates]
        known = self.known.get(place)
        if levels and (max(levels) >= RIGHT or not (known and known.decision)):
            best = levels.index(max(levels))
            self.press(key_of(best) if best else Qt.Key.Key_Return)
            self.count["another chosen" if best else "first candidate confirmed"] += 1
        else:
            self._type(known.decision.reading)
            self.count["analysis typed"] += 1
        wanted = known and known.join
        if wanted and wanted.kind == TENSE and not self.text.words[place].join:
            self._join_afterwards(place)

    def _is_right(self, proposal):
        joins = {getattr(self.known.get(place), "join", None) for place in proposal.places}
        gold = joins.pop()
        return (
            gold
            and not joins
            and (gold.kind, bool(gold.unsaid)) == (proposal.kind, bool(proposal.unsaid))
            and all(self._level(*each) >= RIGHT for each in zip(*proposal[1:3], strict=True))
        )

    def _join(self, place):
        proposal = self.screen.navigator.model.proposal(place)
        if proposal and self._is_right(proposal):
            self.press("j")
            self.count["joins"] += 1
            return True
        return False

    def _join_afterwards(self, place):
        """A compound tense that was not proposed: back to its word, and pick it from the list."""
        possible = reviewing.possible_joins(self.text, place)
        number = next((n for n, each in enumerate(possible) if self._is_right(each)), None)
        if number is None or not all(self.text.words[n].decision for n in possible[number].places):
            return
        self.press(*[Qt.Key.Key_Up] * (self.screen.navigator.place - place))
        if number:
            QTest.keyClick(self.screen.grid, Qt.Key.Key_J, Qt.KeyboardModifier.ShiftModifier)
            self.count["keys"] += 1
            self.press(*[Qt.Key.Key_Down] * number, Qt.Key.Key_Return)
        else:
            self.press("j")
            if self.screen.drawer.form:  # it asks before changing a decision
                self.press(Qt.Key.Key_Return)
        self.count["joins"] += 1

    def _type(self, reading):
        """Lemma, index and code, with no help from the completions."""
        analysis, language = reading[0][1], self.text.engine.language
        self.press("e")
        form = self.screen.drawer.form
        self.press(analysis.lemma if analysis.lemma.isascii() else "X")
        self.press(Qt.Key.Key_Tab)
        if form.index.text() != analysis.index:
            self.press(analysis.index or Qt.Key.Key_Backspace)
        self.press(Qt.Key.Key_Tab, language.codes(analysis)["code"].rstrip())
        cuts = [form.cut.itemText(n).count("+") + 1 for n in range(form.cut.count())]
        if len(reading) in cuts and cuts.index(len(reading)):
            while self.window.focusWidget() is not form.cut:
                self.press(Qt.Key.Key_Tab)
            self.press(*[Qt.Key.Key_Down] * cuts.index(len(reading)))
        self.press(Qt.Key.Key_Return)
        if self.screen.drawer.form:  # no word of the lexicon has that code
            self.press(Qt.Key.Key_Escape, Qt.Key.Key_Return)

"""A philologist who knows LASLA's analyses, at the keys of the Review screen."""

import difflib
import importlib
import sys
import time
from collections import Counter

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.benchmarks.common import SHARED
from workbench.formats.base import ReadOptions
from workbench.gui.review.layouts.band import Hit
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
        names += ("confirmed in bulk", "sentence keys", "clicks", "wrong at the end")
        return {"words": words} | {
            f"{n}, per 100 words": 100 * self.count[n] / words for n in names if self.count[n]
        }

    def review(self, source, least=None):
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
            decided = self.text.decided
            self._step()
            assert self.text.decided > decided, self.screen.grid.row
        self.count["words"] += len(self.text.words)
        self.count["wrong at the end"] += sum(
            self._level(place, word.decision.reading) < RIGHT
            for place, word in enumerate(self.text.words)
        )

    def _step(self):
        if self.screen.grid.row.word.decision:
            self.press("n")
        self._decide(self.screen.navigator.place)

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
        known, best = self.known.get(place), self._best(place)
        if best is not None:
            self.press(key_of(best) if best else Qt.Key.Key_Return)
            self.count["another chosen" if best else "first candidate confirmed"] += 1
        else:
            self._type(known.decision.reading)
            self.count["analysis typed"] += 1
        wanted = known and known.join
        if wanted and wanted.kind == TENSE and not self.text.words[place].join:
            self._join_afterwards(place)

    def _best(self, place):
        """The line of the best candidate; None if the analysis must be typed."""
        row, known = self.screen.navigator.model.row(place), self.known.get(place)
        levels = [self._level(place, each.reading) for each in row.candidates]
        if levels and (max(levels) >= RIGHT or not (known and known.decision)):
            return levels.index(max(levels))
        return None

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
        steps = self.screen.navigator.place - place
        self.press(*[Qt.Key.Key_Up if steps > 0 else Qt.Key.Key_Down] * abs(steps))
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
        """Lemma and index where the form's are wrong, and the code. No completion is used."""
        analysis, language = reading[0][1], self.text.engine.language
        self.press("e")
        form = self.screen.drawer.form
        if form.lemma.text() != analysis.lemma:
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


class SentenceReplay(Replay):
    """They read the sentence, mend what is wrong in view, and accept the rest with one key."""

    def _step(self):
        grid, model, words = self.screen.grid, self.screen.navigator.model, self.text.words
        if grid.row.word.decision:
            self.press("n")
        behind = next(n for n in range(grid.number + 1) if not words[n].decision)
        if behind not in model.sentence_rows(grid.number):
            self._click(behind) if behind in grid.in_view() else self._back_to(behind)
        sentence, shown = model.sentence_rows(grid.number), grid.in_view()
        open_places = [n for n in sentence if not words[n].decision and model.was_seen(n)]
        for place in open_places:
            if place in shown and not self._acceptable(place):
                self._mend(place)
                return
        decided = self.text.decided
        shift = Qt.KeyboardModifier.ShiftModifier if behind < grid.number else Qt.NoModifier
        QTest.keyClick(grid, Qt.Key.Key_Space, shift)
        self._counted("sentence keys")
        if self.text.decided == decided:  # it has stopped at a guess
            self._decide(self.screen.navigator.place)

    def _acceptable(self, place):
        model, known = self.screen.navigator.model, self.known.get(place)
        proposal, row = model.proposal(place), model.row(place)
        if any(candidate.guess for candidate in row.candidates[:1]):
            return False
        if proposal and (proposal.suggested or self._is_right(proposal)):
            return proposal.suggested and self._is_right(proposal)
        return self._best(place) == 0 and not (known and known.join and known.join.kind == TENSE)

    def _mend(self, place):
        grid, best, known = self.screen.grid, self._best(place), self.known.get(place)
        joins = self.screen.navigator.model.proposal(place) or (known and known.join)
        if place != grid.number:
            if best is not None and not joins and grid.area_of(place, best, Hit.DIGIT).isValid():
                self._click(place, best, Hit.DIGIT)
                self.count["another chosen" if best else "first candidate confirmed"] += 1
                return
            self._click(place)
        self._decide(place)

    def _click(self, place, line=-1, hit=Hit.WORD):
        area = self.screen.grid.area_of(place, line, hit)
        point = area.topLeft() + QPoint(5, 5)
        QTest.mouseClick(self.screen.grid.viewport(), Qt.MouseButton.LeftButton, pos=point)
        self._counted("clicks")

    def _back_to(self, place):
        """By a click in the running text."""
        self.screen.running_text.clicked.emit(place)
        self._counted("clicks")

    def _counted(self, kind):
        self.count.update(["keys", kind])
        QApplication.processEvents()

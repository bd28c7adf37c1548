"""The full grid: a line for each candidate, with all that is known of it."""

from workbench.gui.review.layouts.band import FAINT, TROUGH, Band, Hit
from workbench.gui.review.layouts.base import GAP, RowLayout
from workbench.gui.review.layouts.faces import Face
from workbench.gui.review.rows import (
    ACCENT,
    DOUBTFUL,
    GOOD,
    MUTED,
    PLAIN,
    SURE,
    CandidateLine,
    Row,
    percent,
)
from workbench.messages import say

_LIKELY = 0.5


class FullLayout(RowLayout):
    title = say("full grid")
    usual_codes = True
    leading = padding = 4

    def _set_columns(self) -> None:
        super()._set_columns()
        em = self._faces.em
        self._lemma_at = self._lines_at + 2 * em + 2
        self._share_at = self._width - self._faces.small.width("100%") - GAP
        self._bar_at = self._share_at - 3 * em
        room = self._bar_at - self._lemma_at
        self._description_at = self._lemma_at + min(room * 23 // 100, 12 * em)
        self._code_end = min(self._bar_at - GAP, self._description_at + 42 * em)

    def _set_lines(self, band: Band, row: Row, current: bool) -> int:
        homographs = len({each.analyses[0][:2] for each in row.candidates}) > 1
        left, glossed = self._lines_at - 2, set[str]()
        for number, line in enumerate(row.lines):
            top = self.padding + number * self.line
            area = left, top, self._width - left - 4, self.line
            band.target(Hit.LINE, band.numbers.start, number, *area)
            if not self._measures.codes:
                line = line._replace(code="")
            if number < len(row.candidates):
                meaning = line.gloss.meaning if homographs and line.lemma not in glossed else ""
                glossed.add(line.lemma)
                self._candidate(band, line, meaning, top, current, bool(row.word.decision))
            else:
                self._remark(band, line, top)
        return len(row.lines)

    def _candidate(
        self, band: Band, line: CandidateLine, meaning: str, top: int, current: bool, decided: bool
    ) -> None:
        faces = self._faces
        if line.chosen:
            self._sign(band, line.sign, top, faces.strong, line.sign_tone)
        elif current:
            self._sign(band, line.sign, top, faces.strong, ACCENT)
        elif not decided:
            self._sign(band, line.sign, top, faces.small, MUTED)
        tone = FAINT if line.dimmed else PLAIN
        face = faces.strong if line.chosen else faces.plain
        start = max(self._description_at, self._lemma_at + face.width(line.lemma) + GAP)
        start = min(start, (self._description_at + self._code_end) // 2)
        band.text(line.lemma, self._lemma_at, start - GAP + 2, top, face, tone)
        self._described(band, line, meaning, start, top, tone)
        if line.confidence is not None:
            self._confidence(band, line, line.confidence, top)

    def _remark(self, band: Band, line: CandidateLine, top: int) -> None:
        self._sign(band, line.sign, top, self._faces.strong, line.tone)
        self._described(band, line, "", self._lemma_at, top, line.tone)

    def _described(
        self, band: Band, line: CandidateLine, meaning: str, start: int, top: int, tone: str
    ) -> None:
        """When room is short the gloss gives way first, then the remark, then the description."""
        faces, end, remark = self._faces, self._code_end, line.remark
        beside = self._code_end + GAP, self._width - 2
        if line.code:
            end -= band.text(line.code, start, end, top, faces.code, MUTED, at_end=True) + GAP
            fits = faces.small.width(remark) <= beside[1] - beside[0]
            if fits and line.confidence is None and not line.dimmed:
                band.text(remark, *beside, top, faces.small, line.tone)
                remark = ""
        elif line.confidence is None:
            end = self._width - GAP
        after = [(line.detail, faces.plain, MUTED if line.dimmed else ACCENT)]
        after = [each for each in (*after, (remark, faces.small, line.tone)) if each[0]]
        kept = min(sum(face.width(said) + GAP for said, face, _ in after), (end - start) // 3)
        start += band.text(line.description, start, end - kept, top, faces.plain, tone) + GAP
        for number, (said, face, own) in enumerate(after, 1):
            kept = min(faces.small.width(remark), (end - start) // 2) if number < len(after) else 0
            start += band.text(said, start, end - kept, top, face, own) + GAP
        if end - start > 3 * faces.em:
            band.text(meaning, start, end, top, faces.gloss, MUTED)

    def _confidence(self, band: Band, line: CandidateLine, share: float, top: int) -> None:
        tone = GOOD if share >= SURE else ACCENT
        if share < _LIKELY:
            tone = MUTED if line.dimmed else DOUBTFUL
        length, middle = self._share_at - self._bar_at - 2, top + self.line // 2 - 2
        band.fill(self._bar_at, middle, length, 5, TROUGH)
        band.fill(self._bar_at, middle, round(length * share), 5, tone)
        if share >= 0.01:
            end, face = self._width - GAP + 2, self._faces.small
            band.text(percent(share), self._share_at, end, top, face, MUTED, at_end=True)

    def _sign(self, band: Band, sign: str, top: int, face: Face, tone: str) -> None:
        start = self._lines_at - self._faces.em
        band.text(sign, start, self._lemma_at - 8, top, face, tone, at_end=True)

"""The compact grid: a word's candidates side by side, and a decided word on one line."""

from workbench.gui.review.layouts.band import Band
from workbench.gui.review.layouts.base import RowLayout
from workbench.gui.review.layouts.columns import CandidateColumns
from workbench.gui.review.rows import Row
from workbench.messages import say


class CompactLayout(RowLayout):
    title = say("compact grid")

    def _set_columns(self) -> None:
        super()._set_columns()
        self._columns = CandidateColumns(self._measures, self._lines_at, self.line)

    def _set_lines(self, band: Band, row: Row, current: bool) -> int:
        return self._columns.set_row(band, band.numbers.start, row, current, self.padding)

    def _syntax_lines(self, row: Row, current: bool) -> tuple[tuple[str, str], ...]:
        if row.syntax and row.word.decision and not current:
            return ((" · ".join(said for said, _ in row.syntax), row.syntax[-1][1]),)
        return row.syntax

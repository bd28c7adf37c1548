"""What every layout is, and what those with a row for each word share."""

from typing import NamedTuple
from unicodedata import combining

from workbench.gui.review.layouts.band import ALARM, DOUBT, HAIRLINE, SLIGHT_DOUBT, Band, Hit
from workbench.gui.review.layouts.faces import Face, Faces
from workbench.gui.review.model import WordsModel
from workbench.gui.review.rows import BAD, DOUBTFUL, MUTED, PLAIN, Row

GAP = 10
_FAIRLY_SURE = 0.8
_KEPT = 120


class Measures(NamedTuple):
    faces: Faces
    width: int
    mirrored: bool
    codes: bool
    """Whether they are shown."""
    longest_reference: str


def tint_of(row: Row) -> str:
    """What a doubtful word stands out by."""
    if not row.candidates or row.candidates[0].guess:
        return ALARM
    return DOUBT if (row.lines[0].confidence or 0) < _FAIRLY_SURE else SLIGHT_DOUBT


class WordLayout:
    """Sets the model's rows in bands. Made anew when the list of words or a measure changes."""

    title: str
    usual_codes = False
    """Whether codes are shown until the user says otherwise."""
    leading = 1
    """Between lines, in pixels."""
    flowing = False
    """Whether a band holds several words."""

    def __init__(self, words: WordsModel, measures: Measures) -> None:
        self._words, self._measures = words, measures
        self._faces, self._width = measures.faces, measures.width
        self.line = self._faces.height + self.leading
        self._margin = self._faces.small.width(measures.longest_reference) + 16
        self._set_columns()

    def band(self, number: int, current: int) -> Band:
        """The band that holds this row, while the user is on the row `current`."""
        raise NotImplementedError

    def passage(self, number: int) -> range:
        """The rows that must be known to lay this one out."""
        return range(number, number + 1)

    def _set_columns(self) -> None:
        raise NotImplementedError

    def _new_band(self, numbers: range, reference: str, top: int) -> Band:
        band = Band(numbers, self._faces, self._width, self._measures.mirrored, self.line)
        band.reference = reference, band.layer()
        band.reference[1].text(reference, GAP, self._margin, top, self._faces.small, MUTED)
        return band


class RowLayout(WordLayout):
    """A band for each word: its reference, its form, perhaps its syntax, and then its lines."""

    padding = 2

    def _set_columns(self) -> None:
        text, faces, width = self._words.text, self._faces, self._width
        syntax = bool(text and text.engine.language.functions)
        form = min(faces.form.width("n" * 13), width * (16 if syntax else 19) // 100)
        self._syntax_at = self._margin + form
        self._lines_at = self._syntax_at + syntax * min(faces.em * 22, width * 22 // 100)
        self._bands: dict[tuple[int, bool], tuple[Row, Band]] = {}

    def band(self, number: int, current: int) -> Band:
        row, key = self._words.row(number), (number, number == current)
        known = self._bands.get(key)
        if known is None or known[0] is not row:
            self._bands.pop(key, None)
            if len(self._bands) > _KEPT:
                del self._bands[next(iter(self._bands))]
            known = self._bands[key] = row, self._laid_out(row, *key)
        return known[1]

    def _set_lines(self, band: Band, row: Row, current: bool) -> int:
        """Set the candidates and remarks. Returns the number of lines that they take."""
        raise NotImplementedError

    def _syntax_lines(self, row: Row, current: bool) -> tuple[tuple[str, str], ...]:
        return row.syntax

    def _laid_out(self, row: Row, number: int, current: bool) -> Band:
        band = self._new_band(range(number, number + 1), row.word.reference, self.padding)
        band.heading, band.tall = self._heading(band.layer(), row), not row.word.form.isascii()
        syntax = self._syntax_lines(row, current)
        lines = max(self._set_lines(band, row, current), len(syntax))
        band.height = max(lines * self.line + 2 * self.padding + 1, band.heading.height)
        band.target(Hit.WORD, number, -1, 0, 0, self._width, band.height)
        band.targets.insert(0, band.targets.pop())
        band.fill(0, band.height - 1, self._width, 1, MUTED if row.word.ends_sentence else HAIRLINE)
        self._set_syntax(band, row, syntax)
        return band

    def _heading(self, band: Band, row: Row) -> Band:
        faces, top = self._faces, self.padding
        start, end = self._margin + 4, self._syntax_at - 6
        if row.word.flagged:
            end -= band.text("⚑", start, end, top, faces.plain, DOUBTFUL, at_end=True)
        if row.unknown:
            end -= band.text("?", start, end, top, faces.strong, BAD, at_end=True)
        face, pieces = self._fitted_form(row.word.form, max(end - start, 3 * faces.em))
        for number, piece in enumerate(pieces):
            band.text(piece, start, self._width, top + number * self.line, face, PLAIN)
        band.height = len(pieces) * self.line + 2 * top + 1
        return band

    def _fitted_form(self, form: str, room: int) -> tuple[Face, list[str]]:
        """The word itself is never cut short: a long one is set smaller, or on several lines."""
        for face in self._faces.forms:
            if face.width(form) <= room:
                return face, [form]
        lines = [""]
        for letter in form:
            if not combining(letter) and face.metrics.horizontalAdvance(lines[-1] + letter) >= room:
                lines.append("")
            lines[-1] += letter
        return face, lines

    def _set_syntax(self, band: Band, row: Row, lines: tuple[tuple[str, str], ...]) -> None:
        left = self._syntax_at
        if row.bracket:
            opens, closes = row.bracket
            top, bottom = opens * (self.padding + 1), band.height - closes * (self.padding + 2)
            band.fill(left, top, 1, bottom - top, MUTED)
            band.fill(left, top, 5, int(opens), MUTED)
            band.fill(left, bottom - 1, 5, int(closes), MUTED)
        for number, (said, tone) in enumerate(lines):
            top = self.padding + number * self.line
            band.text(said, left + 9, self._lines_at - 4, top, self._faces.small, tone)

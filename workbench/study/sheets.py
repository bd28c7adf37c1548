"""A report as plain text, CSV or an Excel workbook."""

import csv
import io
import textwrap
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, islice, zip_longest
from typing import Any, BinaryIO, TextIO

from workbench.study import report as kinds
from workbench.study.index import Index
from workbench.study.report import Cell, Report

Rows = Iterable[Sequence[Cell]]
LONGEST_CELL, ROWS_A_SHEET = 32_000, 1_000_000
"""A little under Excel's limits."""
_ROWS_MEASURED, _WIDEST_COLUMN = 2000, 70
_FORMULA_SIGNS = ("=", "+", "-", "@")


def write_text(report: Report, rows: Rows, stream: TextIO) -> None:
    stream.write("\n".join([report.title, *report.notes, "", ""]))
    if isinstance(report, Index):
        previous = None
        for lemma, category, frequency, *form, count, references in rows:
            if lemma != previous:
                stream.write(f"{lemma}  {category}  {frequency}\n")
            stream.write(f"    {'  '.join(map(str, form))} ({count})  {references}\n")
            previous = lemma
        return
    widths, rows = _measured(report, rows)
    to_the_right = [heading.kind in (kinds.NUMBER, kinds.BEFORE) for heading in report.headings]
    for row in chain([[heading.label for heading in report.headings]], rows):
        cells = (
            _written(cell).rjust(width) if right else _written(cell).ljust(width)
            for cell, width, right in zip(row, widths, to_the_right, strict=True)
        )
        stream.write("  ".join(cells).rstrip() + "\n")


def _written(cell: Cell) -> str:
    return f"{cell:.2f}" if isinstance(cell, float) else str(cell)


def _measured(report: Report, rows: Rows) -> tuple[list[int], Rows]:
    """The width of each column in the first rows, and all the rows again."""
    rows = iter(rows)
    first = list(islice(rows, _ROWS_MEASURED))
    columns = zip([heading.label for heading in report.headings], *first, strict=True)
    return [max(len(_written(cell)) for cell in cells) for cells in columns], chain(first, rows)


def write_csv(report: Report, rows: Rows, stream: TextIO) -> None:
    """Write a report as CSV.

    One table, as programs expect. What it rests on stands in a last column, on the first row.
    """
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(map(inert, [*(heading.label for heading in report.headings), report.title]))
    note = " ".join(note if note.endswith(".") else f"{note}." for note in report.notes)
    for row in _within_cells(rows):
        writer.writerow(map(inert, [*row, note]))
        note = ""


def inert(cell: Cell) -> Cell:
    """A cell that stays text. A spreadsheet would run a cell that begins like a formula."""
    risky = isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_SIGNS)
    return f"'{cell}" if risky else cell


def _within_cells(rows: Rows) -> Iterator[Sequence[Cell]]:
    """Rows that fit a spreadsheet.

    A cell that is too long for a spreadsheet goes on in the rows below.
    """
    for row in rows:
        if any(isinstance(cell, str) and len(cell) > LONGEST_CELL for cell in row):
            pieces = (textwrap.wrap(c, LONGEST_CELL) if isinstance(c, str) else [c] for c in row)
            yield from zip_longest(*pieces, fillvalue="")
        else:
            yield row


def write_xlsx(report: Report, rows: Rows, file: BinaryIO, picture: bytes | None) -> None:
    from xlsxwriter import Workbook

    widths, rows = _measured(report, rows)
    # Packed in memory: where XlsxWriter fails to write, it leaves its archive open and complaining.
    packed = io.BytesIO()
    with _failing_plainly(), Workbook(packed, {"constant_memory": True}) as book:
        styles = {
            kinds.BEFORE: {"align": "left" if report.right_to_left else "right"},
            kinds.MATCH: {"bold": True, "align": "center"},
        }
        formats = [book.add_format(styles.get(h.kind, {})) for h in report.headings]
        top = len(report.notes) + 3
        sheet = _sheet(book, report, widths, top)
        if picture:
            image = {"image_data": io.BytesIO(picture), "description": report.title}
            sheet.insert_image(top - 1, len(widths) + 1, "chart.png", image)
        for number, row in enumerate(_within_cells(rows)):
            if number and not number % ROWS_A_SHEET:
                sheet = _sheet(book, report, widths, top)
            for column, cell in enumerate(row):
                _put(sheet, top + number % ROWS_A_SHEET, column, cell, formats[column])
    file.write(packed.getbuffer())


@contextmanager
def _failing_plainly() -> Iterator[None]:
    """Turn XlsxWriter's failures into ordinary ones.

    XlsxWriter wraps the failure of its temporary files in an error of its own.
    """
    from xlsxwriter.exceptions import FileCreateError

    try:
        yield
    except FileCreateError as error:
        traceback.clear_frames(error.args[0].__traceback__)  # closes its archive while that can be
        raise error.args[0] from None


def _sheet(book: Any, report: Report, widths: Sequence[int], top: int) -> Any:
    sheet = book.add_worksheet()
    if report.right_to_left:
        sheet.right_to_left()
    _put(sheet, 0, 0, report.title, book.add_format({"bold": True, "font_size": 14}))
    for number, note in enumerate(report.notes, 1):
        _put(sheet, number, 0, note, None)
    for column, (heading, width) in enumerate(zip(report.headings, widths, strict=True)):
        side = {"align": "right"} if heading.kind == kinds.NUMBER else {}
        style = book.add_format({"bold": True, "bottom": 1, **side})
        _put(sheet, top - 1, column, heading.label, style)
        sheet.set_column(column, column, min(width * 1.1 + 2, _WIDEST_COLUMN))
    sheet.freeze_panes(top, 0)
    return sheet


def _put(sheet: Any, row: int, column: int, cell: Cell, style: Any) -> None:
    if not isinstance(cell, str):
        sheet.write_number(row, column, cell, style)
    elif cell:
        # XlsxWriter takes a string between these tags for its own markup, and does not escape it.
        markup = cell.startswith("<r>") and cell.endswith("</r>")
        sheet.write_string(row, column, cell + " " * markup, style)

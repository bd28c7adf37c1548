"""Writing a report in the format asked for. The window's package typesets the PDF pages."""

import io
from collections.abc import Iterator, Sequence
from typing import BinaryIO

from workbench.errors import ExportRefused
from workbench.messages import Progress, no_progress, say
from workbench.study.pages import write_html
from workbench.study.report import Cell, Report
from workbench.study.sheets import write_csv, write_text, write_xlsx
from workbench.study.vocabulary import VocabularyList, write_anki

FORMATS = {
    "pdf": say("Pages to print"),
    "xlsx": say("Excel workbook"),
    "csv": say("CSV table"),
    "html": say("Web page"),
    "txt": say("Plain text"),
    "png": say("Chart as a picture"),
    "svg": say("Chart as a drawing"),
}
"""By the ending of a file's name."""
ANKI = "anki"
VOCABULARY_FORMATS = {**FORMATS, ANKI: say("Flash cards for Anki")}
PICTURES = ("png", "svg")
_ROWS_A_REPORT = 500


def ending_of(format: str) -> str:
    return "txt" if format == ANKI else format


def write(
    report: Report,
    format: str,
    file: BinaryIO,
    progress: Progress = no_progress,
    marked: bool = False,
) -> None:
    """Write a report in a format.

    `marked` begins a CSV file with the byte-order mark by which Excel knows UTF-8.
    """
    rows = _watched(report, progress)
    if format in PICTURES:
        picture = chart_picture(report, format, " · ".join(report.notes))
        if picture is None:
            raise ExportRefused(say("This result has no chart."))
        file.write(picture)
    elif format == "xlsx":
        write_xlsx(report, rows, file, chart_picture(report, "png"))
    else:
        stream = io.TextIOWrapper(file, "utf-8", "replace", newline="\n")
        try:
            if format == "html":
                write_html(report, rows, stream, chart_picture(report, "svg"))
            elif format == ANKI and isinstance(report, VocabularyList):
                write_anki(report, rows, stream)
            elif format == "csv":
                stream.write("\ufeff" * marked)
                write_csv(report, rows, stream)
            else:
                write_text(report, rows, stream)
        finally:
            stream.detach()


def chart_picture(report: Report, format: str, footnote: str = "") -> bytes | None:
    if report.chart is None:
        return None
    from workbench.study.charts import ChartStyle, picture

    repeats = not footnote and report.chart.title == report.title  # it stands under that title
    return picture(
        report.chart._replace(title="") if repeats else report.chart, format, ChartStyle(), footnote
    )


def _watched(report: Report, progress: Progress) -> Iterator[Sequence[Cell]]:
    for number, row in enumerate(report.rows()):
        if not number % _ROWS_A_REPORT:
            progress(say("Writing"), number, len(report))
        yield row

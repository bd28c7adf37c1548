import csv
import io
import os
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace

import pytest
from lxml import etree, html
from pypdf import PdfReader

from tests.small_latin import CODE, analysis, text_of
from workbench.study import sheets
from workbench.text.model import Decision

MARKUP, FORMULA, RICH = "<b>&amp;$x^$", "=1+1", "<r><t>a</t></r>"


@pytest.fixture
def study(small, run):
    return lambda *arguments: run(*arguments, "--language", CODE)


@pytest.fixture
def odd(small):
    """A text whose title, forms and lemmas look like markup and formulas."""
    text = text_of(MARKUP, "in agro est")
    for place, written in enumerate((FORMULA, RICH, MARKUP)):
        reading = ((written, analysis("agro")._replace(lemma=written)),)
        text.words[place] = text.words[place]._replace(form=written, decision=Decision(reading))
    small.add_texts([text])
    return MARKUP


def sheet_rows(path, number=1):
    sheet = etree.fromstring(zipfile.ZipFile(path).read(f"xl/worksheets/sheet{number}.xml"))
    assert not sheet.findall(".//{*}f"), "no cell is a formula"
    return [["".join(cell.itertext()) for cell in row] for row in sheet.iter("{*}row")]


def pdf_pages(path):
    if not shutil.which("pdftotext"):
        pytest.skip("Poppler's pdftotext is needed to read the pages")
    text = subprocess.run(["pdftotext", "-raw", path, "-"], check=True, capture_output=True).stdout
    return [" ".join(page.split()) for page in text.decode().split("\f")[:-1]]


def test_the_commands_print_their_results_and_what_they_rest_on(study):
    index = study("index", "Fabula").stdout
    assert "IN  preposition  3\n    in (3)  1,1; 1,2; 2,4\n" in index
    assert "Rests on confirmed words only: 19 of 19." in index
    lines = study(
        "concordance", "--lemma", "silva", "--features", "case=abl", "--context", 1
    ).stdout
    assert "Occurrences: 2" in lines and "unconfirmed suggestions" in lines
    assert (
        "Occurrences: 1"
        in study(
            "concordance", "Fabula", "--sequence", "[form=in] [noun case=abl]", "--confirmed-only"
        ).stdout
    )
    table = study("counts", "Fabula", "--by", "case", "--across", "class").stdout
    assert table.splitlines()[-1].split() == ["Total", "4", "3", "7"]
    assert "Different lemmas" in study("counts", "--growth").stdout
    assert "Occurrences: 5" in study("counts", "--spread", "--lemma", "in").stdout


def test_compare_takes_titles_and_files(study, tmp_path):
    file = tmp_path / "copy.txt"
    file.write_text("Puella in silua lupum uidet.", encoding="utf-8")
    assert "whole analysis 100%" in study("compare", "Fabula", file).stdout
    refused = study("compare", "Fabula", file, "--out", file)
    assert refused.exit_code and file.read_text(encoding="utf-8").startswith("Puella")


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["index", "Nemo"], "There is no text “Nemo”"),
        (["compare", "Fabula", "Nemo"], "There is no text “Nemo”"),
        (["concordance", "--features", "case=x"], "is no case"),
        (["concordance", "--form", "a", "--sequence", "[]"], "go in its brackets"),
        (["counts", "--growth", "--by", "case"], "Choose one"),
        (["index", "--to", "png"], "no chart"),
    ],
)
def test_a_refusal_is_one_plain_message(study, arguments, reason):
    result = study(*arguments)
    assert result.exit_code and reason in result.stderr and not result.stdout


def test_csv_is_one_table_whose_cells_cannot_run(study, odd, tmp_path):
    study("counts", odd, "--by", "form", "--out", tmp_path / "a.csv")
    content = (tmp_path / "a.csv").read_text(encoding="utf-8")
    assert content.startswith("\ufeffForm,Occurrences")
    rows = list(csv.reader(io.StringIO(content)))
    assert {row[0] for row in rows[1:]} == {f"'{FORMULA}", RICH, MARKUP}
    assert "confirmed words only" in rows[1][-1] and len(set(map(len, rows))) == 1


def test_xlsx_holds_text_as_text_and_its_chart(study, odd, tmp_path):
    study("counts", odd, "--by", "lemma", "--out", tmp_path / "a.xlsx")
    rows = sheet_rows(tmp_path / "a.xlsx")
    assert rows[1] == [MARKUP] and "confirmed words only" in rows[2][0]
    assert {(r[0].strip(), r[1]) for r in rows[-3:]} == {(FORMULA, "1"), (RICH, "1"), (MARKUP, "1")}
    assert "xl/media/image1.png" in zipfile.ZipFile(tmp_path / "a.xlsx").namelist()


def test_what_is_too_long_for_a_cell_or_a_sheet_goes_on_in_the_next(study, tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "LONGEST_CELL", 11)
    monkeypatch.setattr(sheets, "ROWS_A_SHEET", 1)
    study("index", "Fabula", "--lemma", "IN", "--out", tmp_path / "a.xlsx")
    assert [sheet_rows(tmp_path / "a.xlsx", n)[-1][-1] for n in (1, 2)] == ["1,1; 1,2;", "2,4"]


@pytest.mark.parametrize("command", [["index"], ["concordance"], ["counts", "--by", "form"]])
def test_html_shows_markup_as_text(study, odd, command):
    page = html.fromstring(study(*command, odd, "--to", "html").stdout)
    assert page.findtext(".//header/p") == MARKUP
    assert RICH in page.body.text_content() and page.find(".//r") is None
    assert (page.find(".//img") is not None) == (command[0] == "counts")


@pytest.mark.parametrize("kind", [["--growth"], ["--spread"], ["--by", "text", "--across", "form"]])
def test_every_chart_is_drawn_whatever_its_labels(study, odd, kind):
    drawing = etree.fromstring(study("counts", *kind, "--to", "svg").stdout_bytes)
    labels = " ".join(comment.text for comment in drawing.iter(etree.Comment))
    assert "unconfirmed suggestions" in labels and "$x^$" in labels


def test_the_printed_index_runs_on_and_loses_no_reference(small, study, qapp, tmp_path):
    text = text_of("Long", "in agro est\n" * 2500)
    words = [word._replace(reference=f"r{word.id}") for word in text.words]
    small.add_texts([replace(text, words=words)])
    study("index", "Long", "--out", tmp_path / "a.pdf")
    pages = pdf_pages(tmp_path / "a.pdf")
    assert "confirmed words only" in pages[0] and "(continued)" in pages[1]
    printed = [word.rstrip(";") for page in pages for word in page.split()]
    assert {word.reference for word in words} <= set(printed)


def test_a_wide_table_is_printed_in_parts(small, study, qapp, tmp_path):
    small.add_texts([text_of(f"Text{number}x", "agro") for number in range(40)])
    study("counts", "--by", "case", "--across", "text", "--out", tmp_path / "a.pdf")
    printed = " ".join(pdf_pages(tmp_path / "a.pdf"))
    assert all(f"Text{number}x" in printed for number in range(40))


_UNDER_WINE = """
from PySide6.QtGui import QGuiApplication
from workbench.__main__ import main
QGuiApplication.setDesktopSettingsAware(False)  # Qt would ask Wine 8 for a theme, and abort
main()
"""


def test_a_pdf_needs_no_display(small, tmp_path):
    # Windows always has a desktop, and Wine makes it of DISPLAY.
    displays = () if sys.platform == "win32" else ("DISPLAY", "WAYLAND_DISPLAY")
    unset = ("QT_QPA_PLATFORM", *displays)
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    command = ["concordance", "Fabula", "--lemma", "AGER", "--language", CODE, "--out", "a.pdf"]
    program = ["-c", _UNDER_WINE] if "WINEPREFIX" in os.environ else ["-m", "workbench"]
    subprocess.run([sys.executable, *program, *command], check=True, env=environment, cwd=tmp_path)
    assert "AGER" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    assert "Inque magno agro, quom lupum" in pdf_pages(tmp_path / "a.pdf")[0]

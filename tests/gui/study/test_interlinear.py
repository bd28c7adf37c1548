"""The interlinear text as a web page, as a PDF file and on a printer."""

import lxml.html
import pytest
from click.testing import CliRunner
from pypdf import PdfReader
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QFileDialog

from workbench.cli import workbench
from workbench.errors import ExportRefused, InvalidValue, NotFound
from workbench.gui.study.interlinear_dialog import InterlinearDialog
from workbench.gui.study.printing import print_interlinear
from workbench.messages import no_progress
from workbench.operations.review.selections import between_references
from workbench.operations.study.interlinear import interlinear_of
from workbench.study.report import Wording
from workbench.text.model import Word

TEXT = "[1] Nauta <ad> portum uenit.\n\n[2] Urbs capta est.\n\n[3] Cum puella cantaret, tacebant."


@pytest.mark.parametrize(
    ("first", "last", "places"),
    [("", "", range(6)), ("2", "", range(3, 6)), ("", "1", range(3)), ("1,2", "2,1", range(1, 4)),
     ("1.2", "1.2", range(1, 3)), (" ", "10", range(6))],
)  # fmt: skip
def test_a_range_takes_in_all_of_its_last_reference(first, last, places):
    words = [Word("a", reference=each) for each in ("1,1", "1,2", "1,2", "2,1", "2,10", "10,1")]
    assert between_references(words, first, last) == places
    with pytest.raises(InvalidValue, match="comes after"):
        between_references(words, "2", "1")
    with pytest.raises(NotFound):
        between_references(words, "", "7")


def test_the_command_writes_a_page_that_marks_suggestions(workspace, add_text):
    text = add_text(TEXT, "<Nauta>")
    text.decide(0, text.rankings[0].candidates[0].reading)
    workspace.close()
    result = CliRunner().invoke(workbench, ["interlinear", "<Nauta>", "--last", "2"])
    page = lxml.html.fromstring(result.stdout)
    assert page.findtext(".//h1") == "<Nauta>" and "6 of 7 words" in page.text_content()
    stacks = [[tier.text_content() for tier in word] for word in page.find_class("word")]
    assert " ".join(stack[0] for stack in stacks) == "Nauta <ad> portum uenit. Urbs capta est."
    assert stacks[0][1].startswith("NAVTA noun") and "sailor" in stacks[0][3]
    assert stacks[5][1].startswith("CAPIO 2 ?") and "3rd sg." in stacks[5][2]
    assert stacks[5][-1] == stacks[6][-1] == "∞ capta est"


def test_the_window_saves_a_pdf(workspace, add_text, open_window, tmp_path):
    add_text(TEXT)
    window = open_window(workspace)
    window.actions_by_name["interlinear"].trigger()
    dialog = window.findChild(InterlinearDialog)
    dialog.references.first.setText("8")
    dialog.pdf_button.click()
    assert "no reference 8" in dialog.problem.text()
    dialog.references.first.setText("3")
    dialog.pdf_button.click()
    window.settle()
    window.findChild(QFileDialog).fileSelected.emit(str(tmp_path / "class.pdf"))
    window.settle()
    written = PdfReader(tmp_path / "class.pdf").pages[0].extract_text()
    assert "cantaret," in written and "CANTO" in written and "Urbs" not in written


def test_printing_loses_no_word_and_a_printer_that_fails_is_named(qapp, add_text, tmp_path):
    text = add_text("Puella rosam amat. " * 40)
    report = interlinear_of(text, range(120), Wording())
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    print_interlinear(report, printer, no_progress)
    pages = PdfReader(tmp_path / "printed.pdf").pages
    assert len(pages) > 1 and sum(page.extract_text().count("PVELLA") for page in pages) == 40
    printer.setOutputFileName(str(tmp_path / "no folder" / "printed.pdf"))
    with pytest.raises(ExportRefused, match="printer"):
        print_interlinear(report, printer, no_progress)

"""Giving an edition back, from the window, the command and the API."""

import pytest

from tests.formats.tools import tei
from tests.gui.files.test_opening_and_exporting import confirm, export_dialog, offer
from workbench import WorkbenchError, Workspace

EDITION = tei('<l n="1">Puella<note>nota</note> rosas amat.</l>')


@pytest.fixture
def edition(tmp_path):
    (tmp_path / "plain.txt").write_text("Puella rosas amat.")
    (tmp_path / "edition.xml").write_text(EDITION)
    return tmp_path / "edition.xml"


def is_analysed(path):
    return '</w><note>nota</note> <w lemma="ROSA"' in path.read_text()


def test_the_dialog_proposes_the_edition_which_the_workspace_kept(qtbot, window, edition, tmp_path):
    confirm(qtbot, window, offer(window, edition))
    edition.unlink()
    dialog = export_dialog(window)
    assert dialog.format.currentData() == "tei-edition" and not dialog.tei_file.isVisible()
    dialog.target.setText(str(tmp_path / "out.xml"))
    confirm(qtbot, window, dialog)
    assert is_analysed(tmp_path / "out.xml")


def test_the_dialog_asks_for_a_file_that_was_not_kept(qtbot, window, edition, tmp_path):
    confirm(qtbot, window, offer(window, tmp_path / "plain.txt"))
    dialog = export_dialog(window)
    dialog.choose_format("tei-edition")
    window.settle()
    assert dialog.tei_file.isVisible() and "no TEI file" in dialog.remarks.text()
    dialog.tei_file.setText(str(edition))
    window.settle()
    dialog.target.setText(str(edition))
    confirm(qtbot, window, dialog)
    assert edition.read_text() == EDITION
    dialog.target.setText(str(tmp_path / "out.xml"))
    confirm(qtbot, window, dialog)
    assert is_analysed(tmp_path / "out.xml")


def test_a_script_names_the_file(workspace_path, edition, tmp_path):
    out = tmp_path / "out.xml"
    with Workspace(workspace_path) as workspace:
        title = workspace.add(tmp_path / "plain.txt")
        with pytest.raises(WorkbenchError, match="no TEI file"):
            workspace.export(title, out, to="tei-edition")
        assert not out.exists()
        workspace.export(title, out, to="tei-edition", tei_file=edition)
    assert is_analysed(out)


def test_the_command_names_the_file(workspace_path, run, edition, tmp_path):
    run("add", tmp_path / "plain.txt")
    export = "export", "plain", "--to", "tei-edition", "--out", tmp_path / "out.xml"
    assert "--tei-file" in run(*export).stderr
    assert run(*export, "--tei-file", edition).exit_code == 0 and is_analysed(tmp_path / "out.xml")

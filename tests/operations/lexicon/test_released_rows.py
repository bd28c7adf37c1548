"""Importing a whole export that an earlier release made."""

import io

import pytest

from tests.small_latin import CODE, small
from workbench.formats.lexicon import sheet
from workbench.morphology.tables.core import UNITS
from workbench.operations.lexicon import exchange, released_rows

__all__ = ["small"]


@pytest.fixture
def exports(small, tmp_path, monkeypatch):
    """Today's export, and that of a release which had another lemma for two forms."""
    engine, stream = small.engine(CODE), io.StringIO()
    exchange.export(small, engine, "tsv", stream, tables=[UNITS])
    today = stream.getvalue()
    then = today.replace("PVELLA", "PVERA")
    records = sheet.read(then.split("\n"), "", [UNITS], (0, "\t"))
    released_rows.write_hashes(records, tmp_path / "small-1.npz")
    monkeypatch.setattr(released_rows, "bundled", lambda *names: tmp_path)
    monkeypatch.setattr(engine.language, "folder", "small")
    return today, then


@pytest.fixture
def imported(small, tmp_path):
    def read(content):
        (tmp_path / "rows.tsv").write_text(content, "utf-8")
        plan, _, remarks = exchange.read_import(small, small.engine(CODE), tmp_path / "rows.tsv")
        return sorted((edit.new or edit.old).lemma for edit in plan.edits), remarks

    return read


def test_only_the_user_s_rows_are_taken_from_an_earlier_release_s_export(exports, imported):
    theirs = exports[1].replace("LVPVS", "LVPA").replace("\t\tform\tAGER", "\tdelete\tform\tAGER")
    lemmas, remarks = imported(theirs)
    assert lemmas == ["AGER", "LVPA"]
    assert "earlier version" in remarks[0] and ": 2." in remarks[0]


def test_an_outdated_row_that_somebody_wants_is_taken(exports, imported):
    today, then = exports
    head, *lines = then.splitlines(keepends=True)
    outdated = [line for line in lines if "PVERA" in line]
    assert imported(head + "".join(outdated)) == (["PVERA", "PVERA"], [])
    assert imported(today + outdated[0]) == (["PVERA"], [])


def test_the_first_release_s_latin_rows_are_known(latin):
    """Most of today's preverbs were shipped then; a few have changed."""
    table = next(table for table in latin.language.tables if table.name == "preverbs")
    records = [
        sheet.Record(table, dict(zip(table.fields, table.cells(row), strict=True)), line=line)
        for line, row in enumerate(latin.lexicon.rows(table))
    ]
    assert not released_rows.outdated_lines(latin.language, records, latin.lexicon.rows)
    assert len(released_rows.outdated_lines(latin.language, records, lambda table: ())) > 30

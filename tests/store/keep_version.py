"""Writes the kept workspace of today's format, once: `python -m tests.store.keep_version`."""

import sqlite3
from contextlib import closing
from pathlib import Path

from tests.benchmarks.common import new_bench
from workbench.context.rule_tables import RULES, Rule
from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions
from workbench.morphology.core_tables import PREVERBS, TERMS, UNITS
from workbench.morphology.rows import FORM, Term, Unit
from workbench.operations import reviewing, text_editing
from workbench.store import schema
from workbench.store.layers import CORPUS, PREFIX, Edit
from workbench.text.model import IN_BULK

VERSIONS = Path(__file__).with_name("versions")


def add(bench, title, content, language="la"):
    engine, options = bench.engine(language), ReadOptions(title=title, work_code="PO")
    read = read_bytes(content.encode(), title, engine.language, engine.lexicon, options)
    return bench.open_text(*bench.add_texts([read.text]))


def confirm(text, place, *source):
    text.decide(place, text.rankings[place].candidates[0].reading, *source)


def edit_tables(bench):
    lexicon, tables = bench.engine("la").lexicon, bench.store.tables
    atque = next(unit for unit in lexicon.lemmas["ATQVE"] if unit.stem == "ATQVE")
    with bench.action("Edit the tables") as action:
        tables.apply(action, "la", [
            Edit(UNITS, None, Unit(FORM, "ZORBAX", stem="ZORBAX", tag="interjection")),
            Edit(UNITS, atque, atque._replace(gloss="my own gloss")),
            Edit(PREVERBS, next(p for p in lexicon.rows(PREVERBS) if p.written == "CIRCVM"), None),
            Edit(RULES, None, Rule("mine", 5, False, "drop case=voc")),
        ])  # fmt: skip
        learned = Unit(FORM, "ZORBIX", stem="ZORBIX", tag="interjection")
        tables.apply(action, "la", [Edit(UNITS, None, learned)], CORPUS)
        bench.add_language(action, "grc", "Greek")
        tables.apply(action, "grc", [
            Edit(TERMS, None, Term("category", "conjunction")),
            Edit(UNITS, None, Unit(FORM, "καί", stem="καί", tag="conjunction")),
        ])  # fmt: skip


def review(bench):
    confirm(add(bench, "Greek", "καί", "grc"), 0)
    text = add(bench, "Bridge", "[1] Cum pons ruptus esset, senes iuuenesque conuenerunt.")
    confirm(text, 1)
    confirm(text, 5, IN_BULK)
    reviewing.join(text, reviewing.proposed_joins(text, 2)[0])
    reviewing.set_subordination(text, 2, "BN")
    reviewing.set_note(text, 4, "Or «senex»?")
    reviewing.toggle_flag(text, 4)
    text_editing.correct(text, 6, "statim conuenerunt.")
    confirm(text, 0)
    bench.undo()


def without_shipped_rows(path):
    """They are not the user's, and opening installs those of the day."""
    with closing(sqlite3.connect(path, isolation_level=None)) as file:
        tables = file.execute("select name from sqlite_master where type = 'table'").fetchall()
        for (name,) in tables:
            if name.startswith(PREFIX):
                file.execute(f"delete from {name} where _layer = 0")
        file.execute("update settings set value = 'earlier' where name like 'installed %'")
        file.execute("delete from caches")
        file.execute("vacuum")


def main():
    with new_bench() as bench:
        edit_tables(bench)
        review(bench)
        backup = bench.store.back_up()
        without_shipped_rows(backup)
        with (VERSIONS / f"{schema.VERSION}.sqlite").open("xb") as kept:
            kept.write(backup.read_bytes())


if __name__ == "__main__":
    main()

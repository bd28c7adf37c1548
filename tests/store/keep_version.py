"""Writes the kept workspace of today's format, once: `python -m tests.store.keep_version`."""

import lzma
import os
import sqlite3
from contextlib import closing
from pathlib import Path
from unittest.mock import patch

from tests.benchmarks.common import new_workspace
from workbench.context.rules.tables import RULES, Rule
from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions
from workbench.morphology.tables.core import PREVERBS, TERMS, UNITS
from workbench.morphology.tables.rows import FORM, Term, Unit
from workbench.operations.lexicon.dictionary import set_own_gloss
from workbench.operations.lexicon.learning import learn
from workbench.operations.review import reviewing, text_editing
from workbench.store import schema
from workbench.store.layers import CORPUS, PREFIX, Edit
from workbench.text.model import IN_BULK, TextDetails

VERSIONS = Path(__file__).with_name("versions")
TOUCHED = ("ATQVE", "DEVS", "COELVM", "CAELVM", "PORTA", "CANO", "ROSA")
LESSON = (
    "1\tamor\tamo\tVERB\t_\tAspect=Imp|Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin"
    "|Voice=Pass\t_\t_\t_\t_\n"
    "2\t{form}\t{lemma}\tNOUN\tA1\tCase=Acc|Gender=Fem|Number=Sing\t_\t_\t_\t_\n\n"
)
"""Against all usage, so that only a model that learned it takes `amor` for a verb."""


def add(workspace, title, content, language="la"):
    engine, options = workspace.engine(language), ReadOptions(title=title, work_code="PO")
    read = read_bytes(content.encode(), title, engine.language, engine.lexicon, options)
    return workspace.open_text(*workspace.add_texts([read.text]))


def confirm(text, place, *source):
    text.decide(place, text.rankings[place].candidates[0].reading, *source)


def edit_tables(workspace):
    lexicon, tables = workspace.engine("la").lexicon, workspace.store.tables
    atque = next(unit for unit in lexicon.lemmas["ATQVE"] if unit.stem == "ATQVE")
    with workspace.action("Edit the tables") as action:
        tables.apply(action, "la", [
            Edit(UNITS, None, Unit(FORM, "ZORBAX", stem="ZORBAX", tag="interjection")),
            Edit(UNITS, atque, atque._replace(gloss="my own gloss")),
            Edit(PREVERBS, next(p for p in lexicon.rows(PREVERBS) if p.written == "CIRCVM"), None),
            Edit(RULES, None, Rule("mine", 5, False, "drop case=voc")),
        ])  # fmt: skip
        learned = Unit(FORM, "ZORBIX", stem="ZORBIX", tag="interjection")
        tables.apply(action, "la", [Edit(UNITS, None, learned)], CORPUS)
        workspace.add_language(action, "grc", "Greek")
        tables.apply(action, "grc", [
            Edit(TERMS, None, Term("category", "conjunction")),
            Edit(UNITS, None, Unit(FORM, "καί", stem="καί", tag="conjunction")),
        ])  # fmt: skip


def review(workspace):
    confirm(add(workspace, "Greek", "καί", "grc"), 0)
    text = add(workspace, "Bridge", "[1] Cum pons ruptus esset, senes iuuenesque conuenerunt.")
    confirm(text, 1)
    confirm(text, 5, IN_BULK)
    reviewing.join(text, reviewing.proposed_joins(text, 2)[0])
    reviewing.set_subordination(text, 2, "BN")
    reviewing.set_note(text, 4, "Or «senex»?")
    reviewing.toggle_flag(text, 4)
    text_editing.correct(text, 6, "statim conuenerunt.")


def edit_shipped_units(workspace):
    """Glosses are replaced or absent, as the dictionary's must not be kept here."""
    lemmas = workspace.engine("la").lexicon.lemmas

    def unit(stem, selector):
        units = (unit for lemma in TOUCHED for unit in lemmas.get(lemma, ()))
        return next(unit for unit in units if (unit.stem, unit.selector) == (stem, selector))

    sky, gate = unit("COEL", "126"), unit("PORT", "11")
    with workspace.action("Edit shipped units") as action:
        workspace.store.tables.apply(action, "la", [
            Edit(UNITS, unit("D", "123"), None),
            Edit(UNITS, unit("CECIN", "534"), None),
            Edit(UNITS, sky, sky._replace(gloss="my own sky")),
            Edit(UNITS, gate, gate._replace(stem="PHORT", gloss="my own gate")),
        ])  # fmt: skip


def describe(workspace):
    """What format 2 added: a text's details and habits, and the user's own gloss."""
    details = TextDetails(author="Anonymous", genre="chronicle")
    bridge = workspace.find_text("Bridge")
    workspace.describe_text(bridge.id, "Bridge", "PO", 1, frozenset({"ae"}), details)
    bridge_word = workspace.open_text(bridge.id).words[1].decision.reading[0][1]
    set_own_gloss(workspace, workspace.engine("la"), bridge_word, "pont")


def teach(workspace):
    """The model is trained from nothing, as one that began from the shipped weights is large."""
    lesson = workspace.store.path.with_name("lesson.conllu")
    stems = [f"zorb{vowel}{consonant}" for vowel in "aeiou" for consonant in "bcdfglmnprst"]
    lesson.write_text("".join(LESSON.format(form=f"{s}am", lemma=f"{s}a") for s in stems))
    with patch(
        "workbench.operations.language_engine.shipped_weights", lambda _: lesson.with_name("none")
    ):
        learn(workspace, [lesson], "la")


def without_shipped_rows(path):
    """Opening installs those of the day. The touched words' units stay, without their glosses, so
    that an upgrade sees what became of them."""
    with closing(sqlite3.connect(path, isolation_level=None)) as file:
        tables = file.execute("select name from sqlite_master where type = 'table'").fetchall()
        for (name,) in tables:
            if name.startswith(PREFIX):
                spared = f"lemma in {TOUCHED}" if name == "lexicon_units" else "0"
                file.execute(f"delete from {name} where _layer = 0 and not ({spared})")
        file.execute("update lexicon_units set gloss = '' where _layer = 0")
        file.execute("update settings set value = 'earlier' where name like 'installed %'")
        file.execute("delete from caches")
        file.execute("vacuum")


def main():
    with new_workspace() as workspace, patch.dict(os.environ, WORKBENCH_NAME="First reader"):
        edit_tables(workspace)
        edit_shipped_units(workspace)
        review(workspace)
        describe(workspace)
        add(workspace, "From a file", LESSON.format(form="rosam", lemma="rosa"))
        teach(workspace)
        confirm(workspace.open_text(workspace.find_text("Bridge").id), 0)
        workspace.undo()
        backup = workspace.store.back_up()
        without_shipped_rows(backup)
        with lzma.open(VERSIONS / f"{schema.VERSION}-taught.sqlite.xz", "xb") as kept:
            kept.write(backup.read_bytes())


if __name__ == "__main__":
    main()

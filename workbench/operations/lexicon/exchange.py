"""Exporting a language's tables, and importing them: all of a file or nothing."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TextIO

from workbench.errors import ExportRefused, InvalidValue, NotFound, UnreadableFile
from workbench.formats.decoding import ENCODINGS, decode
from workbench.formats.files import file_bytes, unpacked
from workbench.formats.lexicon import cards, decks, sheet
from workbench.formats.lexicon.records import Record
from workbench.languages.latin import Latin
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.core import ENDINGS, UNITS
from workbench.morphology.tables.rows import FORM, STEM
from workbench.morphology.tables.table import Table, at_line
from workbench.morphology.tags import Tag
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.plans import Plan, as_listed, check_row, same_row, unchecked
from workbench.operations.lexicon.released_rows import outdated_lines
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.layers import Edit
from workbench.store.vocabulary import Vocabulary

FORMATS = {
    "tsv": say("Tab-separated table (TSV)"),
    "csv": say("Comma-separated table (CSV)"),
    "cards": say("Unit and ending cards"),
}


class Imported(NamedTuple):
    plan: Plan
    summary: str
    remarks: Sequence[str]


def formats_for(engine: LanguageEngine) -> list[str]:
    return [name for name in FORMATS if name != "cards" or cards.fits(engine.language)]


def table_named(engine: LanguageEngine, name: str) -> Table[Any]:
    tables = {table.name: table for table in engine.language.tables}
    if name not in tables:
        known = ", ".join(tables)
        raise NotFound(
            say("There is no table “{name}”. Choose from: {known}.", name=name, known=known)
        )
    return tables[name]


def export(
    workspace: OpenWorkspace,
    engine: LanguageEngine,
    format: str,
    stream: TextIO,
    own_only: bool = False,
    tables: Sequence[Table[Any]] = (),
    progress: Progress = no_progress,
) -> list[str]:
    """Write a language's tables.

    Deleted rows are written too, marked as such. Returns warnings of what the format lost.
    """
    if format not in formats_for(engine):
        raise ExportRefused(
            say("Cards hold LASLA's codes, which are for Latin. Choose tsv or csv.")
        )
    tables, records = tables or engine.language.tables, list[Record]()
    with collection_paused():
        for done, table in enumerate(tables):
            progress(say("Writing the tables"), done, len(tables))
            on_cards = format != "cards" or table in (UNITS, ENDINGS)
            records += _records(workspace, engine, table, own_only or not on_cards)
        if format != "cards":
            sheet.write(records, tables, stream, tabs=format == "tsv")
            return []
        cards.write(records, stream)
    lost = {r.table.name for r in records if r.table not in (UNITS, ENDINGS)}
    warnings: list[str] = []
    if any(record.cells.get("gloss") for record in records):
        warnings.append(say("Cards hold no glosses. TSV and CSV do."))
    if lost:
        names = ", ".join(sorted(lost))
        warnings.append(
            say(
                "Cards cannot hold your changes to these tables: {names}. TSV and CSV can.",
                names=names,
            )
        )
    return warnings


def read_import(
    workspace: OpenWorkspace,
    engine: LanguageEngine,
    path: Path,
    encoding: str = "",
    progress: Progress = no_progress,
) -> Imported:
    """Check the whole file, and plan what it changes. Nothing is stored yet."""
    # A language of the user's may start from a whole export of Latin, which has further tables.
    name, tables = path.name, list(dict.fromkeys((*engine.language.tables, *Latin.own_tables)))
    progress(say("Reading {name}", name=name), 0, 0)
    decoded = decode(unpacked(file_bytes(path), name), name, encoding)
    if decoded.others:
        raise UnreadableFile(
            say(
                "The encoding of {name} is uncertain: it may be {others}. Save it as UTF-8.",
                name=name,
                others=", ".join(ENCODINGS[e] for e in (decoded.encoding, *decoded.others[:2])),
            )
        )
    text = decoded.text.rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n")
    lines = text.replace("\r", "\n").split("\n")
    if not text.strip():
        raise UnreadableFile(say("{name} is empty.", name=name))
    with collection_paused():
        if header := sheet.header_of(lines, tables):
            records = list(sheet.read(lines, name, tables, header))
        elif cards.fits(engine.language) and "\t" not in text:
            records = decks.read(lines, name, engine.lexicon)
        else:
            reason = say("The first line should name the columns, such as: lemma, stem, selector.")
            raise UnreadableFile(at_line(name, 1, reason))
        own = set(engine.language.tables)
        usable = [record for record in records if record.table in own]
        outdated = outdated_lines(engine.language, usable, partial(_known_rows, workspace, engine))
        usable = [record for record in usable if record.line not in outdated]
        imported = _Importer(workspace, engine, name).planned(usable, progress)
    left_out = [
        say("This language has no table “{table}”, so its rows were left out.", table=table.title)
        for table in {record.table for record in records} - own
    ]
    if outdated:
        left_out.append(
            say(
                "This is a whole export by an earlier version. Rows that it shipped, and that have"
                " since been corrected or removed, were left out: {count}.",
                count=len(outdated),
            )
        )
    return imported._replace(remarks=[*imported.remarks, *left_out])


def _known_rows(workspace: OpenWorkspace, engine: LanguageEngine, table: Table[Any]) -> list[Any]:
    """Those in force, and the shipped ones that they hide."""
    hidden = Vocabulary(workspace.store.database, engine.language.code).overridden(table)
    return [*engine.lexicon.rows(table), *hidden]


def _records(
    workspace: OpenWorkspace, engine: LanguageEngine, table: Table[Any], own_only: bool
) -> Iterator[Record]:
    code, rows = engine.language.code, engine.lexicon.rows(table)
    if own_only:
        own = workspace.store.tables.changed_by_user(code, table)
        rows, hidden = (
            [r for r in side if r is not None]
            for side in ([e.new for e in own], [e.old for e in own])
        )
    else:
        hidden = Vocabulary(workspace.store.database, code).overridden(table)
    living = set(map(table.key_of, rows)) if hidden else set()
    titles = {str(info.id): info.title for info in workspace.texts()}
    for deleted, its_rows in (
        (False, rows),
        (True, [r for r in hidden if table.key_of(r) not in living]),
    ):
        for row in its_rows:
            cells = dict(zip(table.fields, table.cells(row), strict=True))
            if table is UNITS and row.text:
                if cells["text"] not in titles:
                    continue
                cells["text"] = titles[cells["text"]]
            yield Record(table, cells, deleted)


class _Importer:
    def __init__(self, workspace: OpenWorkspace, engine: LanguageEngine, name: str) -> None:
        self._engine, self._name = engine, name
        code = engine.language.code
        self._texts = {
            info.title: str(info.id) for info in workspace.texts() if info.language == code
        }
        self._listed: dict[Table[Any], dict[object, Any]] = {}
        self._absent: dict[str, None] = {}

    def planned(self, records: Sequence[Record], progress: Progress) -> Imported:
        edits: dict[object, tuple[Edit, int]] = {}
        for done, record in enumerate(records):
            if not done % 2000:
                progress(say("Checking the rows"), done, len(records))
            try:
                self._take(record, edits)
            except InvalidValue as error:
                raise self._refusal(record.line, error) from None
        changes = sorted((p for p in edits.values() if p[0].old != p[0].new), key=lambda p: p[1])
        description = say("Import {name} into the lexicon", name=self._name)
        plan = unchecked(self._engine.lexicon, description, [edit for edit, _ in changes])
        self._check(changes, plan, progress)
        counts = Counter((edit.old is not None, edit.new is not None) for edit in plan.edits)
        summary = say(
            "Rows added: {added}; changed: {changed}; deleted: {deleted}; already so: {same}.",
            added=counts[False, True],
            changed=counts[True, True],
            deleted=counts[True, False],
            same=len(edits) - len(changes),
        )
        remarks = [
            say("There is no text “{title}”, so its provisional units were left out.", title=title)
            for title in self._absent
        ]
        return Imported(replace(plan, imported=True), summary, remarks)

    def _check(self, changes: Sequence[tuple[Edit, int]], plan: Plan, progress: Progress) -> None:
        for done, (edit, line) in enumerate(changes):
            if not done % 2000:
                progress(say("Checking the rows"), done, len(changes))
            try:
                if edit.new is not None:
                    check_row(plan.trial, edit.table, edit.new)
            except InvalidValue as error:
                raise self._refusal(line, error) from None

    def _take(self, record: Record, edits: dict[object, tuple[Edit, int]]) -> None:
        table, cells = record.table, self._cells(record)
        if cells is None:
            return
        if table not in self._listed:
            self._listed[table] = {same_row(table, r): r for r in self._engine.lexicon.rows(table)}
        listed = self._listed[table]
        row = self._parsed(table, cells)
        if same_row(table, row) not in listed:
            row = as_listed(self._engine.language, table, row)
        key = same_row(table, row)
        if (old := listed.get(key)) is not None:
            kept = [name for name in table.fields if name in table.key or name not in cells]
            row = row._replace(**{name: getattr(old, name) for name in kept})
        edit = Edit(table, old, None if record.deleted else row)
        earlier, line = edits.setdefault((table, key), (edit, record.line))
        if earlier != edit:
            raise InvalidValue(
                say("This contradicts line {line}, which has the same row.", line=line)
            )

    def _cells(self, record: Record) -> Mapping[str, str] | None:
        cells = record.cells
        if record.table is not UNITS:
            return cells
        if title := cells.get("text"):
            if title not in self._texts:
                self._absent[title] = None
                return None
            cells = {**cells, "text": self._texts[title]}
        kind = cells.get("kind", "").lower().removesuffix(" unit")
        kind = kind or (STEM if cells.get("selector") else FORM)
        return cells if kind == cells.get("kind") else {**cells, "kind": kind}

    @staticmethod
    def _parsed(table: Table[Any], cells: Mapping[str, str]) -> Any:
        row = table.parse(cells)
        for name, column in table.columns.items():
            if column.holds in ("tag", "features"):
                try:
                    Tag.parse(getattr(row, name))
                except InvalidValue as error:
                    raise InvalidValue(
                        say("{field}: {reason}", field=column.label, reason=error.message)
                    ) from None
        return row

    def _refusal(self, line: int, error: InvalidValue) -> UnreadableFile:
        return UnreadableFile(at_line(self._name, line, error.message))

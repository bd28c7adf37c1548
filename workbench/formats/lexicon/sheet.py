"""Tables as TSV or CSV: one rectangle, whose first column names each row's table."""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import Any, TextIO

from workbench.errors import InvalidValue, UnreadableFile
from workbench.formats.lexicon.records import Record
from workbench.messages import say
from workbench.morphology.tables.table import Table, at_line

TABLE, CHANGE, DELETE = "table", "change", "delete"
_FORMULA = re.compile(r"'*[=+\-@]")
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_TITLE_LINES = 20


def write(
    records: Sequence[Record], tables: Sequence[Table[Any]], stream: TextIO, tabs: bool
) -> None:
    """Write tables as TSV or CSV.

    A cell that a spreadsheet would take for a formula gets an apostrophe before it.
    """
    used = dict.fromkeys(record.table for record in records) or tables[:1]
    fields = list(dict.fromkeys(name for table in used for name in table.fields))
    writer = csv.writer(stream, delimiter="\t" if tabs else ",", lineterminator="\n")
    writer.writerow([TABLE, CHANGE, *fields])
    for table, cells, deleted, _ in records:
        row = [cells.get(name, "") for name in fields]
        guarded = ["'" + cell if cell and _FORMULA.match(cell) else cell for cell in row]
        writer.writerow([table.name, DELETE * deleted, *guarded])


def header_of(lines: Sequence[str], tables: Sequence[Table[Any]]) -> tuple[int, str] | None:
    """The place of the line that names the columns, and the sign that parts them."""
    known = {TABLE, *(name for table in tables for name in _names(table))}
    filled = [place for place, line in enumerate(lines) if not _is_blank(line)]
    for place in filled[:_TITLE_LINES]:
        for sign in "\t,;|":
            cells = [_plain(cell.strip(' "')) for cell in lines[place].split(sign) if cell.strip()]
            if sum(cell in known for cell in cells) * 2 > len(cells):
                return place, sign
    return None


def read(
    lines: Sequence[str], name: str, tables: Sequence[Table[Any]], header: tuple[int, str]
) -> Iterator[Record]:
    start, sign = header
    by_name = {_plain(n): table for table in tables for n in (table.name, table.title)}
    names = {table: _names(table) for table in tables}
    number = start + 1
    try:
        heads = [_plain(cell) for cell in _cells(lines[start], sign)]
        sole = _table_of(heads, names)
        fields = {table: _fields(names[table], heads) for table in tables}
        for number, line in enumerate(lines[start + 1 :], start + 2):
            if _is_blank(line) or line == lines[start]:
                continue
            cells = _cells(line, sign)
            if any(cells[len(heads) :]):
                raise InvalidValue(say("The line has more cells than the header."))
            cells += [""] * (len(heads) - len(cells))
            table = sole or by_name.get(_plain(cells[heads.index(TABLE)]))
            if not table:
                raise InvalidValue(
                    say("There is no table “{name}”.", name=cells[heads.index(TABLE)])
                )
            yield _record(table, heads, fields[table], cells, number)
    except InvalidValue as error:
        raise UnreadableFile(at_line(name, number, error.message)) from None


def _fields(names: dict[str, str], heads: list[str]) -> list[str | None]:
    """The field of one table that each column holds.

    A field's own name wins over its label, which may be the name of another table's field.
    """
    found = [names.get(head) for head in heads]
    return [
        None if field and _plain(field) != head and _plain(field) in heads else field
        for head, field in zip(heads, found, strict=True)
    ]


def _record(
    table: Table[Any], heads: list[str], fields: list[str | None], cells: list[str], line: int
) -> Record:
    given, change = {}, ""
    for head, field, cell in zip(heads, fields, cells, strict=False):
        if field:
            given[field] = cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell
        elif head == CHANGE:
            change = cell.lower()
        elif cell and head != TABLE:
            raise InvalidValue(
                say("The table “{table}” has no column “{name}”.", table=table.name, name=head)
            )
    if change not in ("", "add", DELETE):
        raise InvalidValue(say("Change: “{cell}” should be “delete”, or empty.", cell=change))
    return Record(table, given, change == DELETE, line)


def _table_of(heads: list[str], names: dict[Table[Any], dict[str, str]]) -> Table[Any] | None:
    """The table that the header alone tells; None if a column names it for each row."""
    named = [head for head in heads if head not in ("", TABLE, CHANGE)]
    for head in named:
        if not any(head in known for known in names.values()):
            raise InvalidValue(say("There is no column “{name}”.", name=head))
        if named.count(head) > 1:
            raise InvalidValue(say("The column “{name}” stands twice.", name=head))
    if TABLE in heads:
        return None
    fitting = [table for table, known in names.items() if all(head in known for head in named)]
    fitting = [t for t in fitting if len(t.fields) == len(named)] or fitting
    if len(fitting) != 1:
        raise InvalidValue(
            say("The header does not tell which table this is. Add a column “table” that names it.")
        )
    return fitting[0]


def _names(table: Table[Any]) -> dict[str, str]:
    """The fields of a table, by the names that a header may give them.

    A column goes by its field's name, or by its label in the window.
    """
    labels = {_plain(column.label): name for name, column in table.columns.items()}
    return labels | {_plain(name): name for name in table.fields}


def _plain(name: str) -> str:
    return " ".join(name.lower().replace("_", " ").split())


def _is_blank(line: str) -> bool:
    return not line.strip(' \t,;"\u00a0') or line.startswith(("# ", "sep="))


def _cells(line: str, sign: str) -> list[str]:
    if '"' not in line:
        cells = line.split(sign)
    elif sign == "\t":  # a quotation mark may be part of the text
        cells = [
            c[1:-1].replace('""', '"') if _QUOTED.fullmatch(c) else c for c in line.split(sign)
        ]
    else:
        try:
            cells = next(csv.reader([line], delimiter=sign, strict=True, skipinitialspace=True))
        except csv.Error:
            raise InvalidValue(
                say("A quotation mark is not closed. A cell cannot hold a line break.")
            ) from None
    return [cell.strip() for cell in cells]

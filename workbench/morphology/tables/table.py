"""What a table is: typed rows, a key, and words for the user. One description serves the store,
the shipped TSV files and the table editor."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from workbench.errors import InvalidValue
from workbench.messages import say

Row = TypeVar("Row", bound=tuple[Any, ...])
_YES, _NO = ("yes", "true", "1"), ("", "no", "false", "0")
_MAX_DIGITS = 9


class Column(NamedTuple):
    """How the editor labels a field, and what its cells may hold."""

    label: str
    help: str = ""
    choices: Mapping[Any, str] | None = None
    """The allowed values, each with its name in plain words."""
    holds: str = ""
    """What a text cell must parse as: tag, features, pattern, regex or selector."""
    required: bool = False


@dataclass(frozen=True, eq=False)
class Table(Generic[Row]):
    """The description of one table of a lexicon.

    `row` is a NamedTuple of str, int and bool fields. `key` names those that identify a row, by
    which a user's edit goes on overriding a shipped row after an upgrade.
    """

    name: str
    title: str
    row: type[Row]
    key: tuple[str, ...]
    columns: Mapping[str, Column] = field(repr=False)
    check: Callable[[Row], None] | None = field(default=None, repr=False)
    """Raises `InvalidValue` for a row whose fields do not fit together."""
    check_in: Callable[[Any, Row], None] | None = field(default=None, repr=False)
    """Likewise, given the lexicon, for a row that names other rows."""

    @cached_property
    def types(self) -> dict[str, type]:
        return dict(self.row.__annotations__)

    @cached_property
    def fields(self) -> tuple[str, ...]:
        return tuple(self.types)

    @cached_property
    def _key_cells(self) -> Callable[[Row], Any]:
        return itemgetter(*(self.fields.index(name) for name in self.key))

    def key_of(self, row: Row) -> str:
        cells = self._key_cells(row)
        return "\t".join(map(_written, cells)) if len(self.key) > 1 else _written(cells)

    def make(self, values: Iterable[Any]) -> Row:
        return tuple.__new__(self.row, values)

    def cells(self, row: Row) -> list[str]:
        kinds = self.types.values()
        return [_written(kind(value)) for kind, value in zip(kinds, row, strict=True)]

    def parse(self, cells: Mapping[str, str]) -> Row:
        """A row from text cells by field name; a missing cell is empty."""
        return self.make([self._value(name, cells.get(name, "").strip()) for name in self.fields])

    def _value(self, name: str, cell: str) -> str | int | bool:
        kind = self.types[name]
        if kind is str:
            return cell
        if kind is bool and cell.lower() in _YES + _NO:
            return cell.lower() in _YES
        digits = cell.removeprefix("-")
        if kind is int and (not cell or (digits.isdecimal() and len(digits) <= _MAX_DIGITS)):
            return int(cell or 0)
        wanted = say("yes or no") if kind is bool else say("a whole number")
        label = self.columns[name].label
        raise InvalidValue(
            say("{field}: “{cell}” should be {wanted}.", field=label, cell=cell, wanted=wanted)
        )


def _written(value: object) -> str:
    return "yes" if value is True else str(value) if value else ""


def read_shipped(table: Table[Row], folder: Path) -> list[Row]:
    """The rows of `NAME.tsv` and of every `NAME-*.tsv`. Lines that start with `# ` are comments."""
    paths = [*folder.glob(f"{table.name}.tsv"), *sorted(folder.glob(f"{table.name}-*.tsv"))]
    rows: list[Row] = []
    for path in paths:
        header: Sequence[str] = ()
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
            if not line.strip() or line.startswith("# "):
                continue
            cells = line.split("\t")
            try:
                if not header:
                    header = cells
                    if unknown := sorted(set(header) - set(table.fields)):
                        raise InvalidValue(say("There is no column “{name}”.", name=unknown[0]))
                elif len(cells) > len(header):
                    raise InvalidValue(say("The line has more cells than the header."))
                else:
                    rows.append(table.parse(dict(zip(header, cells, strict=False))))
            except InvalidValue as error:
                raise InvalidValue(at_line(path.name, number, error.message)) from None
    return rows


def at_line(name: str, line: int, reason: str) -> str:
    return say("{name}, line {line}: {reason}", name=name, line=line, reason=reason)

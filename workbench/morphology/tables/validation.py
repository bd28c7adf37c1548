"""The check that a row passes before it enters any table, whether typed, imported or shipped."""

import re
from typing import Any

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import SELECTORS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Column, Row, Table
from workbench.morphology.tags import Tag

_CONTROL = re.compile(r"[\x00-\x1f\x7f\x85\u2028\u2029\ud800-\udfff]")
_REPLACEMENTS = {"read_as": "written", "host_read_as": "host_written"}


def validate(lexicon: Lexicon, table: Table[Row], row: Row) -> None:
    """Check a row for this table, or raise `InvalidValue`, naming the field and the reason."""
    cells = dict(zip(table.fields, row, strict=True))
    for name, value in cells.items():
        column = table.columns[name]
        try:
            _check_cell(lexicon, column, value)
            if _REPLACEMENTS.get(name) in cells:
                re.sub(cells[_REPLACEMENTS[name]], value, "")
        except (InvalidValue, re.error, IndexError, OverflowError) as error:
            reason = error.message if isinstance(error, InvalidValue) else str(error)
            raise InvalidValue(
                say("{field}: {reason}", field=column.label, reason=reason)
            ) from None
    if table.check:
        table.check(row)
    if table.check_in:
        table.check_in(lexicon, row)


def _check_cell(lexicon: Lexicon, column: Column, value: Any) -> None:
    if column.choices is not None and value not in column.choices:
        allowed = ", ".join(str(choice) for choice in column.choices if choice != "")
        raise InvalidValue(say("“{value}” is not one of: {allowed}.", value=value, allowed=allowed))
    if not isinstance(value, str):
        return
    if not value.strip():
        if column.required:
            raise InvalidValue(say("This cannot be empty."))
        return
    if _CONTROL.search(value):
        raise InvalidValue(say("This cannot hold a tab, a line break or a control character."))
    if column.holds in ("tag", "features"):
        tag = lexicon.grammar.check(Tag.parse(value))
        if column.holds == "tag" and not tag.category:
            raise InvalidValue(say("The analysis must begin with a category."))
    elif column.holds == "pattern":
        Pattern.parse(value).check(lexicon.grammar)
    elif column.holds == "regex":
        re.compile(f"(?:{re.compile(value).pattern})")
    elif column.holds == "selector" and value not in lexicon.derived(_selectors, SELECTORS):
        raise InvalidValue(say("There is no selector “{name}”.", name=value))


def _selectors(lexicon: Lexicon) -> frozenset[str]:
    return frozenset(row.selector for row in lexicon.rows(SELECTORS))

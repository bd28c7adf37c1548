"""What each of the lexicon's formats reads and writes."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from workbench.morphology.tables.table import Table


class Record(NamedTuple):
    table: Table[Any]
    cells: Mapping[str, str]
    """By field. A field that the file does not give keeps the value that the row has now.

    A provisional unit names its text by title.
    """
    deleted: bool = False
    line: int = 0

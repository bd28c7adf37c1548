"""Telling the user's rows from an earlier release's, in a whole export made by that release.

An export does not say where each row came from. Imported as it stands, it would undo every
correction made to the shipped tables since, and as the user's own edits, which no upgrade mends.

`resources/releases/` has a hash of each row that a release shipped. To make such a file:

    python -m workbench.operations.lexicon.released_rows NEW-WORKSPACE'S-EXPORT.tsv latin-1.npz
"""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from hashlib import blake2b
from pathlib import Path
from typing import Any

import numpy as np

from workbench.bundled import bundled
from workbench.formats.lexicon import sheet
from workbench.formats.lexicon.records import Record
from workbench.languages import SHIPPED, shipped_language
from workbench.languages.base import Language
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.table import Table

_GLOSS = "gloss"
_UNGLOSSED = "units without glosses"
"""As cards give them."""


def outdated_lines(
    language: Language, records: Sequence[Record], shipped: Callable[[Table[Any]], Iterable[Any]]
) -> set[int]:
    """The lines that an earlier release shipped just so, and this one does not.

    None unless the file has most of that release's rows of its tables, and most of the outdated
    ones: in any other file, such a row is there because somebody wants it.
    """
    groups = _grouped(record for record in records if not record.deleted)
    for path in sorted(bundled("resources", "releases").glob(f"{language.folder}-*.npz")):
        with np.load(path) as kept:
            released = {name: np.cumsum(kept[name]) for name in groups if name in kept}
        size = sum(map(len, released.values()))
        if 2 * len(records) <= size:
            continue
        lines: set[int] = set()
        present = outdated = 0
        for name, hashes in released.items():
            table, then = groups[name][0].table, set(hashes.tolist())
            cells = (dict(zip(table.fields, table.cells(r), strict=True)) for r in shipped(table))
            gone = then - {_hashed(each, name) for each in cells}
            given = {_hashed(record.cells, name): record.line for record in groups[name]}
            lines.update(given[each] for each in gone & given.keys())
            present += len(then & given.keys())
            outdated += len(gone)
        if 2 * present > size and 2 * len(lines) > outdated:
            return lines
    return set()


def write_hashes(records: Iterable[Record], target: Path) -> None:
    groups = _grouped(records)
    groups[_UNGLOSSED] = groups[UNITS.name]
    # The steps between sorted numbers take less room than the numbers.
    steps: dict[str, Any] = {
        name: np.diff([0, *sorted({_hashed(record.cells, name) for record in group})])
        for name, group in groups.items()
    }
    np.savez_compressed(target, **steps)


def _grouped(records: Iterable[Record]) -> dict[str, list[Record]]:
    groups: dict[str, list[Record]] = {}
    for record in records:
        bare = record.table is UNITS and _GLOSS not in record.cells
        groups.setdefault(_UNGLOSSED if bare else record.table.name, []).append(record)
    return groups


def _hashed(cells: Mapping[str, str], group: str) -> int:
    """Empty cells do not count, so that a column added since changes nothing."""
    cells = {**cells, "tag": " ".join(sorted(cells.get("tag", "").split()))}  # cards reorder it
    if group == _UNGLOSSED:
        cells[_GLOSS] = ""
    filled = sorted(f"{name}={cell}" for name, cell in cells.items() if cell)
    return int.from_bytes(blake2b("\t".join(filled).encode(), digest_size=5).digest())


def main(export: str, target: str) -> None:
    languages = {each.folder: each for each in map(shipped_language, SHIPPED)}
    tables = languages[Path(target).stem.rpartition("-")[0]].tables
    lines = Path(export).read_text("utf-8").split("\n")
    write_hashes(sheet.read(lines, export, tables, (0, "\t")), Path(target))


if __name__ == "__main__":
    main(*sys.argv[1:])

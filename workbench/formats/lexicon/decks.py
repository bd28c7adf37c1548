"""Reading a deck of lexicon cards, and supplying what a plain card leaves unsaid."""

from collections.abc import Sequence

from workbench.errors import InvalidValue, UnreadableFile
from workbench.formats.lexicon.cards import DELETED, coded, read_card
from workbench.formats.lexicon.records import Record
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, GENERATOR
from workbench.morphology.tables.table import at_line
from workbench.morphology.tags import Tag


def read(lines: Sequence[str], name: str, lexicon: Lexicon) -> list[Record]:
    cards = []
    for number, line in enumerate(lines, 1):
        if line.strip() and (line.startswith(DELETED) or not line.startswith("!")):
            try:
                cards.append(read_card(line, number))
            except InvalidValue as error:
                raise UnreadableFile(at_line(name, number, error.message)) from None
    deck = _Deck(lexicon, [record for record, _ in cards])
    records = [record if exact else deck.completed(record) for record, exact in cards]
    # An ending card brings its selector with it.
    new = {r.cells["selector"]: r.line for r in records if r.table is ENDINGS and not r.deleted}
    for row in lexicon.rows(SELECTORS):
        new.pop(row.selector, None)
    return records + [Record(SELECTORS, {"selector": s}, line=line) for s, line in new.items()]


class _Deck:
    """Turns the cards of a deck into rows.

    A plain card that describes a row of the tables stands for that row, whose gender, rarity and
    gloss are kept.
    """

    def __init__(self, lexicon: Lexicon, records: Sequence[Record]) -> None:
        self._lexicon = lexicon
        units = [record.cells for record in records if record.table is UNITS]
        self._with_stem = {
            (cells["lemma"], cells["index"], cells["selector"][:2])
            for cells in units
            if not cells.get("generator")
        }
        self._endings = {
            (row.selector, row.ending, coded(row.tag)): row
            for row in lexicon.rows(ENDINGS)
            if not row.generator
        }
        self._adverbs = {row.selector: row.derives for row in self._endings.values() if row.derives}
        self._adverbs |= {
            record.cells["selector"]: record.cells["ending"]
            for record in records
            if record.table is ENDINGS and record.cells["tag"] == "adverb degree=pos"
        }

    def completed(self, record: Record) -> Record:
        more = self._unit(record) if record.table is UNITS else self._ending(record)
        return record._replace(cells={**record.cells, **more})

    def _unit(self, record: Record) -> dict[str, str]:
        cells = record.cells
        for unit in self._lexicon.units_of(cells["lemma"], cells["index"]):
            same = (unit.stem, unit.selector) == (cells["stem"], cells["selector"])
            if same and (unit.kind != FORM or coded(unit.tag) == coded(cells["tag"])):
                return {"kind": unit.kind, "tag": unit.tag}
        # AGMEN beside AGMIN- takes no endings; CAESAR, which stands alone, does.
        word = cells["lemma"], cells["index"], cells["selector"][:2]
        return {"kind": GENERATOR} if cells.get("generator") and word in self._with_stem else {}

    def _ending(self, record: Record) -> dict[str, str]:
        selector, ending, tag = (record.cells[name] for name in ("selector", "ending", "tag"))
        if row := self._endings.get((selector, ending, coded(tag))):
            return {"tag": row.tag}
        if Tag.parse(tag).category != "adverb" or selector.startswith("6"):
            return {}
        if selector not in self._adverbs:
            return {"derives": ending}
        return {"derives": self._adverbs[selector]}

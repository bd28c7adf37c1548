"""Denooz's unit cards and ending cards.

The columns that his layouts leave free say what they cannot hold, such as `rarity=4|tag=gender=f`.
A card that has this is read exactly; any other is completed by `decks.py`.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, TextIO
from urllib.parse import unquote

from workbench.errors import InvalidValue
from workbench.formats.lexicon.records import Record
from workbench.languages.base import Language
from workbench.languages.latin import Latin
from workbench.languages.latin.codes import five_code, from_five_code, gender_digit
from workbench.messages import say
from workbench.morphology import rows
from workbench.morphology.core_tables import ENDINGS, UNITS
from workbench.morphology.tables import Table
from workbench.morphology.tags import Tag

DELETED = "!deleted:"
_COMPOUND = {
    " ": "",
    "&": rows.ONLY_IN_COMPOUNDS,
    "0": rows.NEVER_IN_COMPOUNDS,
    "-": rows.NO_PREVERB,
}
_COMPOUND_SIGNS = {note: sign for sign, note in _COMPOUND.items()}
_SELECTOR = re.compile(r"[0-8A-Z][0-9A-Z&-]{0,2}")
_UNIT_END, _ENDING_END = 50, 23
_CARD_WIDTH = 80
Cells = Mapping[str, str]


def fits(language: Language) -> bool:
    return isinstance(language, Latin)


def write(records: Sequence[Record], stream: TextIO) -> None:
    """Units by stem and endings by selector, numbered among their equals as on the disk."""
    for table, fields, card in (
        (UNITS, ("stem",), _unit_card),
        (ENDINGS, ("selector", "ending"), _ending_card),
    ):
        living = [r.cells for r in records if r.table is table and not r.deleted]
        living.sort(key=lambda cells: cells[fields[0]])
        groups = [tuple(cells[name] for name in fields) for cells in living]
        totals, seen = Counter(groups), Counter[tuple[str, ...]]()
        for cells, group in zip(living, groups, strict=True):
            seen[group] += 1
            line = card(cells, min(seen[group], 99), seen[group] == totals[group])
            stream.write(line + _remainder(table, cells, line) + "\n")
        for cells in [r.cells for r in records if r.table is table and r.deleted]:
            line = card(cells, 1, True)
            stream.write(DELETED + line + _remainder(table, cells, line) + "\n")


def read_card(line: str, number: int) -> tuple[Record, bool]:
    """The card, and whether it says all that its row holds."""
    card = line.removeprefix(DELETED)
    if "\t" in card:
        raise InvalidValue(say("A card is laid out with blanks, not with tabs."))
    table: Table[Any] = UNITS if card[:1] in ("9", " ", "") else ENDINGS
    end = _UNIT_END if table is UNITS else _ENDING_END
    remainder = card[end - 1 :].strip()
    exact = remainder.startswith("rarity=")
    if not exact and card[end - 1 : min(len(card), _CARD_WIDTH - 8)].strip():
        raise InvalidValue(
            say(
                "This is no unit card and no ending card: it runs past column {column}.",
                column=end - 1,
            )
        )
    cells = _columns(table, card, strict=not exact)
    for item in remainder.split("|") if exact else ():
        name, _, value = item.partition("=")
        if name not in table.fields:
            raise InvalidValue(say("There is no column “{name}”.", name=name))
        cells[name] = unquote(value)
    if exact:
        cells = dict.fromkeys((name for name in table.fields if name != "gloss"), "") | cells
    return Record(table, cells, card != line, number), exact


@cache
def coded(tag: str) -> str:
    """An analysis as a card has it: the code and the gender."""
    return five_code(Tag.parse(tag)) + gender_digit(Tag.parse(tag))


def _unit_card(cells: Cells, number: int, last: bool) -> str:
    form = cells["kind"] == rows.FORM
    if form:
        code, gender = coded(cells["tag"])[:5], coded(cells["tag"])[5]
    else:
        plural = "-" if cells["plural_only"] else " "
        code, gender = f"{cells['selector']:<3.3}{plural}{cells['generator']:1.1}", " "
    return (
        f"{' ' if form else '9'}{cells['lemma']:<16.16}{cells['index']:1.1}{cells['stem']:<20.20}"
        f"{number:02}{code}{cells['stop']:1.1}{gender}{_COMPOUND_SIGNS[cells['compound']]}"
        f"{'-' if last else ' '} "
    )


def _ending_card(cells: Cells, number: int, last: bool) -> str:
    selector = cells["selector"] if _SELECTOR.fullmatch(cells["selector"]) else "???"
    return f"{selector:<3}{number:02}{cells['ending']:>9.9} {'-' if last else ' '}{coded(cells['tag'])} "


def _remainder(table: Table[Any], cells: Cells, card: str) -> str:
    read = _columns(table, card, strict=False)
    items = [f"rarity={cells['rarity'] or 0}"]
    for name, cell in cells.items():
        same = (
            Tag.parse(cell) is Tag.parse(read.get(name, ""))
            if name == "tag"
            else cell == read.get(name, "")
        )
        if not same and name not in ("rarity", "gloss"):
            items.append(f"{name}={cell.replace('%', '%25').replace('|', '%7C')}")
    return "|".join(items)


def _columns(table: Table[Any], card: str, strict: bool) -> dict[str, str]:
    """Columns count from 1, as on the card."""
    card = " " + card.ljust(_UNIT_END)

    def sign(column: int, allowed: str) -> str:
        if strict and card[column] not in allowed + " ":
            raise InvalidValue(
                say(
                    "Column {column}: “{sign}” should be blank or one of: {allowed}",
                    column=column,
                    sign=card[column],
                    allowed=" ".join(allowed),
                )
            )
        return card[column].strip()

    def analysis(first: int, gender: str) -> str:
        code = card[first : first + 5]
        tag = from_five_code(code, gender)
        if strict and (not code.strip() or five_code(tag) != code.replace(" ", "0")):
            raise InvalidValue(
                say(
                    "Columns {first}-{last}: “{code}” is no analysis code.",
                    first=first,
                    last=first + 4,
                    code=code,
                )
            )
        return tag.text

    for column in (39, 40) if table is UNITS else (4, 5):
        sign(column, "0123456789")
    if table is ENDINGS:
        sign(15, "-"), sign(16, "-")
        tag = analysis(17, sign(22, "123456"))
        return {"selector": card[1:4].strip(), "ending": card[6:15].strip(), "tag": tag}
    sign(49, "-")
    cells = {
        "lemma": card[2:18].strip(),
        "index": card[18].strip(),
        "stem": card[19:39].strip(),
        "stop": sign(46, "12"),
        "compound": _COMPOUND.get(sign(48, "&0-"), ""),
    }
    if card[1] == " ":
        return cells | {"kind": rows.FORM, "selector": "", "tag": analysis(41, sign(47, "123456"))}
    return cells | {
        "kind": rows.STEM,
        "selector": card[41:44].strip(),
        "plural_only": "yes" if sign(44, "-") else "",
        "generator": sign(45, "23"),
    }

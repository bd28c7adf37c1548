"""Denooz's unit cards and ending cards. `docs/reference/lexicon-tables.md` has the layouts.

A card that we write has a star after his last column, and then what his layout cannot hold. Such a
card is read exactly; any other is completed by `decks.py`.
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
from workbench.morphology.tables import rows
from workbench.morphology.tables.core import ENDINGS, UNITS
from workbench.morphology.tables.table import Table
from workbench.morphology.tags import Tag

DELETED = "!deleted:"
_COMPOUND = {"&": rows.ONLY_IN_COMPOUNDS, "0": rows.NEVER_IN_COMPOUNDS, "-": rows.NO_PREVERB}
_COMPOUND_SIGNS = {note: sign for sign, note in _COMPOUND.items()}
_SELECTOR = re.compile(r"[0-8A-Z][0-9A-Z&-]{0,2}")
_STAR: dict[Table[Any], int] = {UNITS: 50, ENDINGS: 23}
"""The first column that Denooz leaves free."""
_OWN_COLUMNS = 6
_SEQUENCE_COLUMN = 73
_DIGITS, _GENDERS = "0123456789", "123456"
Cells = Mapping[str, str]


def fits(language: Language) -> bool:
    return isinstance(language, Latin)


def write(records: Sequence[Record], stream: TextIO) -> None:
    """Write a lexicon as cards.

    Units by stem and endings by selector, numbered among their equals as on the disk.
    """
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
            last = "-" if seen[group] == totals[group] else " "
            stream.write(_whole(table, cells, card(cells, min(seen[group], 99), last)))
        for cells in [r.cells for r in records if r.table is table and r.deleted]:
            stream.write(DELETED + _whole(table, cells, card(cells, 1, "-")))


def read_card(line: str, number: int) -> tuple[Record, bool]:
    """The card, and whether it says all that its row holds."""
    card = line.removeprefix(DELETED)
    table: Table[Any] = UNITS if card[:1] in ("9", " ", "") else ENDINGS
    star = _STAR[table]
    exact = card[star - 1 : star] == "*"
    if not exact and card[star - 1 : _SEQUENCE_COLUMN - 1].strip():
        raise InvalidValue(
            say(
                "This is no header, unit card or ending card. A card ends in column {column}.",
                column=star - 1,
            )
        )
    items = card[star - 1 + _OWN_COLUMNS :].strip().split("|") if exact else []
    more = {name: unquote(value) for name, _, value in (i.partition("=") for i in items if i)}
    if unknown := sorted(more.keys() - table.fields):
        raise InvalidValue(say("There is no column “{name}”.", name=unknown[0]))
    cells = _CardColumns(card, strict="tag" not in more).cells(table) | more
    if exact:
        cells = dict.fromkeys((name for name in table.fields if name != "gloss"), "") | cells
    return Record(table, cells, card != line, number), exact


@cache
def coded(tag: str) -> str:
    """An analysis as a card has it: the code and the gender."""
    return five_code(Tag.parse(tag)) + gender_digit(Tag.parse(tag))


def _unit_card(cells: Cells, number: int, last: str) -> str:
    form, tag = cells["kind"] == rows.FORM, Tag.parse(cells["tag"])
    if form:
        code, gender = coded(cells["tag"])[:5], coded(cells["tag"])[5]
    else:
        plural = "-" if cells["plural_only"] else " "
        code, gender = f"{cells['selector']:<3.3}{plural}{cells['generator']:1.1}", " "
    own_gender = gender_digit(Tag.of("", tag.features)) if gender == " " else " "
    return (
        f"{' ' if form else '9'}{cells['lemma']:<16.16}{cells['index']:1.1}{cells['stem']:<20.20}"
        f"{number:02}{code}{cells['stop']:1.1}{gender}{_COMPOUND_SIGNS.get(cells['compound'], ' ')}"
        f"{last}*{cells['rarity']:0>2.2}{'G' if cells['kind'] == rows.GENERATOR else ' '}"
        f"{own_gender}"
    )


def _ending_card(cells: Cells, number: int, last: str) -> str:
    selector = cells["selector"] if _SELECTOR.fullmatch(cells["selector"]) else "???"
    return (
        f"{selector:<3}{number:02}{cells['ending']:>9.9} {last}{coded(cells['tag'])}"
        f"*{cells['rarity']:0>2.2}{cells['generator']:1.1} "
    )


def _whole(table: Table[Any], cells: Cells, card: str) -> str:
    """The card's line, with each field that its columns would give back otherwise."""
    read = _CardColumns(card, strict=False).cells(table)
    read["tag"] = cells["tag"] if Tag.parse(cells["tag"]).text == read["tag"] else "?"
    items = [
        f"{name}={cell.replace('%', '%25').replace('|', '%7C')}"
        for name, cell in cells.items()
        if cell != read.get(name, "") and name != "gloss"
    ]
    return f"{card} {'|'.join(items)}".rstrip() + "\n"


class _CardColumns:
    """Reads the fields of one card. Columns count from 1, as on the card."""

    def __init__(self, card: str, strict: bool) -> None:
        self._card, self._strict = " " + card.ljust(_SEQUENCE_COLUMN), strict

    def cells(self, table: Table[Any]) -> dict[str, str]:
        star = _STAR[table]
        exact = self._card[star] == "*"
        cells = self._unit(exact) if table is UNITS else self._ending(exact)
        return cells | ({"rarity": self._zone(star + 1, star + 2).lstrip("0")} if exact else {})

    def _unit(self, exact: bool) -> dict[str, str]:
        for column, allowed in ((39, _DIGITS), (40, _DIGITS), (49, "-")):
            self._sign(column, allowed)
        cells = {
            "lemma": self._zone(2, 17),
            "index": self._zone(18, 18),
            "stem": self._zone(19, 38),
            "stop": self._sign(46, "12"),
            "compound": _COMPOUND.get(self._sign(48, "&0-"), ""),
        }
        gender = self._sign(47, _GENDERS) or (self._sign(54, _GENDERS) if exact else "")
        if self._card[1] == " ":
            return cells | {"kind": rows.FORM, "selector": "", "tag": self._analysis(41, gender)}
        return cells | {
            "kind": rows.GENERATOR if exact and self._sign(53, "G") else rows.STEM,
            "selector": self._zone(41, 43),
            "tag": Tag.of("", {"gender": from_five_code("", gender).get("gender")}).text,
            "plural_only": "yes" if self._sign(44, "-") else "",
            "generator": self._sign(45, "23"),
        }

    def _ending(self, exact: bool) -> dict[str, str]:
        for column, allowed in ((4, _DIGITS), (5, _DIGITS), (15, "-"), (16, "-")):
            self._sign(column, allowed)
        tag = self._analysis(17, self._sign(22, _GENDERS))
        cells = {"selector": self._zone(1, 3), "ending": self._zone(6, 14), "tag": tag}
        return cells | ({"generator": self._zone(26, 26)} if exact else {})

    def _zone(self, first: int, last: int) -> str:
        return self._card[first : last + 1].strip()

    def _sign(self, column: int, allowed: str) -> str:
        sign = self._zone(column, column)
        if self._strict and sign not in allowed:
            raise InvalidValue(
                say(
                    "Column {column}: “{sign}” should be blank or one of: {allowed}",
                    column=column,
                    sign=sign,
                    allowed=" ".join(allowed),
                )
            )
        return sign

    def _analysis(self, first: int, gender: str) -> str:
        code = self._card[first : first + 5]
        tag = from_five_code(code, gender)
        if self._strict and (not code.strip() or five_code(tag) != code.replace(" ", "0")):
            raise InvalidValue(
                say(
                    "Columns {first}-{last}: “{code}” is no analysis code.",
                    first=first,
                    last=first + 4,
                    code=code,
                )
            )
        return tag.text

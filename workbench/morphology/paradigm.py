"""A word's forms, arranged in the small tables that a grammar prints."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

from workbench.morphology.grammar import Grammar
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Part

_COLUMN_FEATURES = ("gender", "number", "voice")
"""The first of these that varies makes a table's columns."""
_ROW_FEATURES = ("tense", "degree", "number")
"""Likewise its rows, where there is neither case nor person."""
_TABLE_ORDER = ("mood", "degree", "tense", "voice", "number")

Values = tuple[str, ...]


class Block(NamedTuple):
    """One table of a paradigm. Its headings are tags with only the features that they stand for."""

    heading: Tag
    columns: list[Tag]
    rows: list[tuple[Tag, list[list[Part]]]]
    """Each row's heading, and the forms of each of its cells, the commonest first."""

    def parts(self) -> list[Part]:
        return [part for _, cells in self.rows for cell in cells for part in cell]


def word_of(lexicon: Lexicon, unit: Unit) -> list[Unit]:
    """The units that make up this one's paradigm; itself alone, if the lexicon does not list it."""
    units, category = lexicon.units_of(unit.lemma, unit.index), lexicon.category_of(unit)
    return [u for u in units if lexicon.category_of(u) == category] if unit in units else [unit]


def rarity(part: Part) -> int:
    return (part.unit.rarity if part.unit else 0) + (part.ending.rarity if part.ending else 0)


def single_values(tag: Tag, features: Sequence[str]) -> list[Values]:
    """Each combination that the tag stands for: `gender=f,m` is two."""
    return list(product(*(tag.get(feature).split(",") for feature in features)))


def varying(tags: Iterable[Tag]) -> list[str]:
    """The features in which these tags differ."""
    distinct = set(tags)
    names = sorted({name for tag in distinct for name in tag.features})
    return [name for name in names if len({tag.get(name) for tag in distinct}) > 1]


def lay_out(grammar: Grammar, parts: Iterable[Part]) -> list[Block]:
    """Arrange a word's forms in tables, in the order of a grammar."""
    by_category: dict[str, list[Part]] = {}
    for part in sorted(parts, key=lambda part: bool(part.ending and part.ending.derives)):
        by_category.setdefault(part.analysis.tag.category, []).append(part)
    blocks = []
    for category, its_parts in by_category.items():
        inflected = varying(part.analysis.tag for part in its_parts)
        moods: dict[tuple[str, bool], list[Part]] = {}
        for part in its_parts:
            tag = part.analysis.tag
            moods.setdefault((tag.get("mood"), "case" in tag.features), []).append(part)
        found = [b for each in moods.values() for b in _blocks(grammar, each, inflected)]
        found.sort(key=lambda block: _grammar_order(grammar, block.heading, _TABLE_ORDER))
        named = category if len(by_category) > 1 else ""
        blocks += [b._replace(heading=b.heading.updated({}, named)) for b in found]
    return blocks


def _blocks(grammar: Grammar, parts: list[Part], inflected: list[str]) -> list[Block]:
    tags = [part.analysis.tag for part in parts]
    free = varying(tags)
    if "case" in inflected and any(tag.get("case") for tag in tags):
        down = ["case"]
    elif "person" in free:
        down = [name for name in ("number", "person") if name in inflected]
    else:
        down = [name for name in (*_ROW_FEATURES, *free) if name in free][:1]
    rest = [name for name in free if name not in down]
    # A feature that some of the forms lack would leave a column without a heading.
    across = [
        name
        for name in _COLUMN_FEATURES
        if name in rest and sum(name in t.features for t in tags) * 2 > len(tags)
    ][:1]
    apart = [name for name in inflected if name not in down + across]
    groups: dict[Values, list[Part]] = {}
    for part in parts:
        tag = part.analysis.tag
        split = [
            tag.get(name).split(",") if name in _TABLE_ORDER else [tag.get(name)] for name in apart
        ]
        for values in product(*split):
            groups.setdefault(values, []).append(part)
    return [
        _block(grammar, _tag(apart, values), its_parts, down, across)
        for values, its_parts in groups.items()
    ]


def _block(
    grammar: Grammar, heading: Tag, parts: list[Part], down: list[str], across: list[str]
) -> Block:
    cells: dict[tuple[Tag, Tag], list[Part]] = {}
    for part in sorted(parts, key=rarity):
        tag = part.analysis.tag
        for left, top in product(single_values(tag, down), single_values(tag, across)):
            cells.setdefault((_tag(down, left), _tag(across, top)), []).append(part)
    rows = sorted({row for row, _ in cells}, key=lambda tag: _grammar_order(grammar, tag, down))
    columns = sorted(
        {column for _, column in cells}, key=lambda tag: _grammar_order(grammar, tag, across)
    )
    # Columns with the same forms throughout are printed once, as for fortis.
    alike: dict[object, list[Tag]] = {}
    for column in columns:
        forms = tuple(tuple(p.form for p in cells.get((row, column), ())) for row in rows)
        alike.setdefault(forms if across == ["gender"] else column, []).append(column)
    return Block(
        heading,
        [
            _tag(across, [",".join(t.get(n) for t in same if t.get(n)) for n in across])
            for same in alike.values()
        ],
        [
            (row, [[p for c in same for p in cells.get((row, c), ())] for same in alike.values()])
            for row in rows
        ],
    )


def merged(tags: Iterable[Tag]) -> list[Tag]:
    """Merge tags that differ in one feature, as in `case=dat,gen`: Dupuis's ambiguous values."""
    found = list(dict.fromkeys(tags))
    for feature in sorted(varying(found), key=lambda name: name not in ("case", "person")):
        groups: dict[tuple[Tag, bool], list[str]] = {}
        for tag in found:
            rest = tag.updated({feature: ""}), feature in tag.features
            groups.setdefault(rest, []).append(tag.get(feature))
        found = [
            rest.updated({feature: ",".join(values) if has else ""})
            for (rest, has), values in groups.items()
        ]
    return found


def _tag(features: Sequence[str], values: Sequence[str]) -> Tag:
    return Tag.of("", dict(zip(features, values, strict=True)))


def _grammar_order(grammar: Grammar, tag: Tag, features: Sequence[str]) -> list[int]:
    """A sort key that follows the table of terms. A missing value comes first."""
    places = []
    for feature in features:
        order = ["", *grammar.features.get(feature, ())]
        value = tag.get(feature).split(",")[0]
        places.append(order.index(value) if value in order else len(order))
    return places

"""Cells, analyses and notes in plain words."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from workbench.gui.i18n import tr
from workbench.morphology.patterns import Condition, Pattern
from workbench.morphology.tables.core import ENDINGS, SELECTORS, SUBORDINATIONS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, Unit
from workbench.morphology.tables.table import Table
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis


def cell_words(lexicon: Lexicon, table: Table[Any], name: str) -> Callable[[Any], str]:
    """How to say each value of a field."""
    column, kind = table.columns[name], table.types[name]
    if column.choices is not None:
        choices = {value: tr(words) for value, words in column.choices.items()}
        return lambda value: choices.get(value, str(value))
    if column.holds in ("tag", "features"):
        return cache(lambda value: lexicon.grammar.describe(Tag.parse(value), False, tr))
    if column.holds == "pattern":
        return cache(lambda value: pattern_words(lexicon, value))
    if table is SUBORDINATIONS and name == "meaning":
        return tr
    if kind is bool:
        yes = tr("yes")
        return lambda value: yes if value else ""
    return str if kind is str else lambda value: str(value or "")


def pattern_words(lexicon: Lexicon, pattern: str) -> str:
    """`verb; noun case!=voc` is “verb; or noun, not vocative”."""

    def said(condition: Condition) -> str:
        feature, values, negated = condition
        terms = [lexicon.grammar.term(feature, value) for value in sorted(values)]
        words = "/".join(tr(term.label or term.value) for term in terms)
        if not words.replace("/", "").strip("*0123456789") or feature == "index":
            words = f"{tr(lexicon.grammar.feature_label(feature))} {words}"
        return tr("not {what}", what=words) if negated else words

    alternatives = (", ".join(map(said, each)) for each in Pattern.parse(pattern).alternatives)
    return f"; {tr('or')} ".join(alternatives)


def headword(row: Any) -> str:
    return f"{row.lemma} {row.index}" if row.index else str(row.lemma)


def row_name(table: Table[Any], row: Any) -> str:
    """Enough of a row to know it by in the history."""
    if table is UNITS:
        return f"{headword(row)} ({row.stem})"
    plain = [name for name in table.key if not table.columns[name].choices]
    return " ".join(str(getattr(row, name) or "") for name in plain[:2]).strip()[:60]


def analyses_words(lexicon: Lexicon, analyses: Iterable[Analysis]) -> str:
    describe = lexicon.grammar.describe
    return "  +  ".join(f"{a.headword}: {describe(a.tag, True, tr)}" for a in analyses)


def selector_words(lexicon: Lexicon, selector: str) -> str:
    description = lexicon.derived(_descriptions, SELECTORS).get(selector)
    return f"{selector} · {tr(description)}" if description else selector


def inflection_words(lexicon: Lexicon, unit: Unit, short: bool = True) -> str:
    """A form unit's analysis, or a stem's series of endings with what the stem adds to it."""
    own = lexicon.grammar.describe(Tag.parse(unit.tag), short, tr) if unit.tag else ""
    if unit.kind == FORM:
        return own
    return "; ".join(filter(None, (selector_words(lexicon, unit.selector), own)))


def brief_inflection(lexicon: Lexicon, unit: Unit) -> str:
    """For a narrow column: “514 · verb 1 · perfect stem”."""
    if unit.kind == FORM:
        return inflection_words(lexicon, unit)
    own = Tag.parse(unit.tag)
    ending = lexicon.derived(_first_tags, ENDINGS).get(unit.selector, own)
    word = Tag.of(own.category or ending.category, {"class": ending.get("class"), **own.features})
    description = tr(lexicon.derived(_descriptions, SELECTORS).get(unit.selector, ""))
    clauses = re.split(", (?!-)", description)
    detail = clauses[-1] if len(clauses) > 1 and not own.features else ""
    said = lexicon.grammar.describe(word, True, tr)
    return " · ".join(filter(None, (unit.selector, said, detail)))


def note_words(unit: Unit) -> list[str]:
    """The notes that suppress analyses."""
    columns = UNITS.columns
    notes = [tr("plural only")] if unit.plural_only else []
    if unit.stop:
        notes.append(tr("stop code {code}", code=(columns["stop"].choices or {})[unit.stop]))
    if unit.compound:
        notes.append(tr((columns["compound"].choices or {})[unit.compound]))
    return notes


def unit_words(lexicon: Lexicon, unit: Unit) -> str:
    kind = tr((UNITS.columns["kind"].choices or {})[unit.kind])
    details = "; ".join([inflection_words(lexicon, unit), *note_words(unit)])
    return f"{headword(unit)}, {kind} {unit.stem or '∅'} ({details})"


def _first_tags(lexicon: Lexicon) -> dict[str, Tag]:
    return {row.selector: Tag.parse(row.tag) for row in reversed(lexicon.rows(ENDINGS))}


def _descriptions(lexicon: Lexicon) -> dict[str, str]:
    return {row.selector: row.description for row in lexicon.rows(SELECTORS)}

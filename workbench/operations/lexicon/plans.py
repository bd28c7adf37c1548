"""An edit before it is stored: checked, completed with its consequences, and tried on a copy."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from workbench.context.rules.tables import RULES, SETS, check_rule, check_set
from workbench.errors import InvalidValue
from workbench.languages.base import Language
from workbench.messages import say
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.spelling import Spelling
from workbench.morphology.tables.core import ENDINGS, SELECTORS, SPELLINGS, TERMS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, Selector, Term, Unit
from workbench.morphology.tables.table import Row, Table
from workbench.morphology.tables.validation import validate
from workbench.morphology.tags import Tag
from workbench.operations.language_engine import LanguageEngine
from workbench.store.layers import Edit

Headword = tuple[str, str]
"""A lemma and its index."""

_SPELLED = {UNITS: ("lemma", "stem"), ENDINGS: ("ending", "derives")}
_PROBES = ("a", "é", "ж", " ", "")
"""Forms are respelled many at a time, one to a line, so no rule may touch a line break."""


@dataclass(frozen=True)
class Plan:
    description: str
    edits: Sequence[Edit]
    basis: Lexicon
    trial: Lexicon
    """The lexicon as it would be."""
    renamed: Mapping[Headword, Headword] = field(default_factory=dict)
    warnings: Sequence[str] = ()
    """What the user must acknowledge first."""
    restores: bool = False
    """The edits take the user's own changes back, and leave none in their place."""
    imported: bool = False
    """The edits come from a file, so a backup is made first."""

    def rows(self, table: Table[Row]) -> list[Row]:
        """Those that come or go."""
        return [r for e in self.edits if e.table is table for r in e[1:] if r is not None]


def plan(engine: LanguageEngine, description: str, edits: Iterable[Edit]) -> Plan:
    """Check some edits, and try them on a copy of the lexicon.

    Raises `InvalidValue`, naming the field and the reason.
    """
    typed = [edit for edit in edits if edit.old != edit.new]
    made = unchecked(engine.lexicon, description, [*typed, *_following(engine, typed)])
    for edit in typed:
        if edit.new is not None:
            check_row(made.trial, edit.table, edit.new)
            _refuse_repetition(made.trial, edit)
    return made


def restoring(engine: LanguageEngine, description: str, own: Iterable[Edit]) -> Plan:
    """Take back these of the user's changes."""
    edits = [Edit(table, new, old) for table, old, new in own]
    return replace(unchecked(engine.lexicon, description, edits), restores=True)


def unchecked(lexicon: Lexicon, description: str, edits: Sequence[Edit]) -> Plan:
    trial = lexicon
    # Units first, as their index is patched under spelling rules that are known to be sound.
    for table in sorted({edit.table for edit in edits}, key=lambda table: table is not UNITS):
        own = [edit for edit in edits if edit.table is table]
        removed = [edit.old for edit in own if edit.old is not None]
        trial = trial.changed(table, removed, [edit.new for edit in own if edit.new is not None])
    renamed = {
        (old.lemma, old.index): (new.lemma, new.index)
        for table, old, new in edits
        if table is UNITS and old and new and (old.lemma, old.index) != (new.lemma, new.index)
    }
    return Plan(description, edits, lexicon, trial, renamed, list(_warnings(trial, edits)))


def renaming(engine: LanguageEngine, old: Headword, new: Headword) -> Plan:
    """Rename a lemma in every table that names it. If the new one exists, the two are merged."""
    new = engine.language.spell_lemma(tidy(new[0])), tidy(new[1])
    if not new[0]:
        raise InvalidValue(say("Type the lemma."))
    if not "".join(new).isprintable():
        raise InvalidValue(say("What was typed holds a character that cannot be printed."))
    edits = []
    for table in engine.language.tables:
        if {"lemma", "index"} <= set(table.fields):
            rows = engine.lexicon.rows(table)
            theirs = {table.key_of(r) for r in rows if r.lemma == new[0] and r.index == new[1]}
            for row in [r for r in rows if r.lemma == old[0] and r.index == old[1] and old != new]:
                moved = row._replace(lemma=new[0], index=new[1])
                edits.append(Edit(table, row, None if table.key_of(moved) in theirs else moved))
    names = {"old": " ".join(old).strip(), "new": " ".join(new).strip()}
    if engine.lexicon.units_of(*new):
        description = say("Merge {old} into {new}", **names)
    else:
        description = say("Rename {old} as {new}", **names)
    made = plan(engine, description, edits)
    return replace(
        made,
        renamed={old: new} if old != new else {},
        warnings=list(_mentions(engine, made.trial, old[0])),
    )


def _mentions(engine: LanguageEngine, trial: Lexicon, lemma: str) -> Iterator[str]:
    """Warn of the rows that name a renamed lemma.

    Patterns and locutions name lemmas in their text, which is not ours to rewrite.
    """
    if lemma in trial.lemmas:
        return
    named = re.compile(rf"(?:lemma!?=(?:\S+,)?|\[){re.escape(lemma)}(?![\w-])")
    for table in engine.language.tables:
        rows = () if table in (UNITS, ENDINGS) else trial.rows(table)
        if any(isinstance(c, str) and lemma in c and named.search(c) for row in rows for c in row):
            yield say("The table “{table}” still names {lemma}.", table=table.title, lemma=lemma)


def new_selector(engine: LanguageEngine, selector: Selector, model: str = "") -> Plan:
    """Plan a new selector. With a copy of the endings of `model`, if one is named."""
    endings = [e for e in engine.lexicon.rows(ENDINGS) if e.selector == model]
    edits = [Edit(SELECTORS, None, selector)]
    edits += [Edit(ENDINGS, None, e._replace(selector=selector.selector)) for e in endings]
    return plan(engine, say("Add the selector {name}", name=selector.selector), edits)


def tidy(typed: str) -> str:
    return unicodedata.normalize("NFC", typed.strip())


def as_listed(language: Language, table: Table[Row], typed: Any, old: Any = None) -> Row:
    """A typed row in the spelling of the language's tables. Cells left as they were stay so."""
    cells = typed._asdict()
    for name, value in cells.items():
        if isinstance(value, str) and value != getattr(old, name, None):
            value = value.strip() if table.columns[name].holds == "regex" else tidy(value)
            cells[name] = language.spell_lemma(value) if name in _SPELLED.get(table, ()) else value
    return table.make(cells.values())


def check_row(lexicon: Lexicon, table: Table[Any], row: Any) -> None:
    validate(lexicon, table, row)
    if table is RULES:
        check_rule(row.rule, lexicon)
    elif table is SETS:
        check_set(row, lexicon)
    elif table is UNITS and row.kind == FORM and (row.selector or row.generator):
        raise InvalidValue(say("Selector: a form unit takes no endings and no generator."))
    elif table is TERMS and any(sign in row.feature + row.value for sign in " =,;!"):
        raise InvalidValue(say("A feature or value is one word, without spaces, commas or signs."))
    elif table is SPELLINGS and len(Spelling([row]).keys(_PROBES)) != len(_PROBES):
        raise InvalidValue(say("Written: this would reach from one word into the next."))


def same_row(table: Table[Any], row: Any) -> tuple[Any, ...]:
    """What two rows share if they are the same, in whichever order their features are written."""
    return tuple([Tag.parse(row[n]) if is_tag else row[n] for n, is_tag in _key_places(table)])


@cache
def _key_places(table: Table[Any]) -> list[tuple[int, bool]]:
    return [
        (table.fields.index(n), table.columns[n].holds in ("tag", "features")) for n in table.key
    ]


def _refuse_repetition(trial: Lexicon, edit: Edit) -> None:
    table, old, new = edit
    if old is not None and table.key_of(old) == table.key_of(new):
        return
    first = table.fields.index("lemma" if table is UNITS else table.key[0])
    if table is UNITS and not new.text:
        near: Sequence[Any] = trial.lemmas.get(new.lemma, ())
    else:
        near = [row for row in trial.rows(table) if row[first] == new[first]]
    key = same_row(table, new)
    if sum(same_row(table, row) == key for row in near) > 1:
        row = " ".join(table.key_of(new).split())
        raise InvalidValue(say("The table already has this row: {row}", row=row))


def _following(engine: LanguageEngine, edits: Sequence[Edit]) -> Iterator[Edit]:
    """The edits that a selector's change entails.

    A selector takes its endings with it, and under a new name its units too.
    """
    for table, old, new in edits:
        if table is not SELECTORS or old is None or (new and new.selector == old.selector):
            continue
        for user in engine.language.tables if new else (ENDINGS,):
            for name in [name for name, c in user.columns.items() if c.holds == "selector"]:
                for row in engine.lexicon.rows(user):
                    if getattr(row, name) == old.selector:
                        yield Edit(user, row, row._replace(**{name: new.selector}) if new else None)


def _warnings(trial: Lexicon, edits: Sequence[Edit]) -> Iterator[str]:
    for table, old, _ in edits:
        if table is SELECTORS and old and all(s[0] != old[0] for s in trial.rows(SELECTORS)):
            units: list[Unit] = [u for u in trial.rows(UNITS) if u.selector == old.selector]
            if units:
                yield say(
                    "The selector {name} is in use. Units that would lose all their forms: "
                    "{count}, such as {lemmas}.",
                    name=old.selector,
                    count=len(units),
                    lemmas=", ".join(dict.fromkeys(unit.lemma for unit in units[:4])),
                )
        elif table is TERMS and old and old.value and _is_missed(trial, old):
            yield say("Endings or units still use the term “{name}”.", name=old.label or old.value)


def _is_missed(trial: Lexicon, term: Term) -> bool:
    if term.value in trial.grammar.features.get(term.feature, {}):
        return False
    written = {row.tag for row in trial.rows(UNITS)} | {row.tag for row in trial.rows(ENDINGS)}
    return any(
        term.value in ({tag.category} if term.feature == CATEGORY else tag.values(term.feature))
        for tag in map(Tag.parse, written)
    )

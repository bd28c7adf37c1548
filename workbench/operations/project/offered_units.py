"""The units that a colleague added to their lexicon, and that ours lacks."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Unit
from workbench.operations.lexicon.plans import check_row, same_row, unchecked
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store import Store
from workbench.store.history import Action
from workbench.store.layers import Edit


class OfferedUnit(NamedTuple):
    language: str
    unit: Unit
    """A provisional one has the id that its text has in the colleague's workspace."""
    needs: tuple[Edit, ...] = ()
    """Its selector and that selector's endings, if we have none of the name."""
    problem: str = ""
    """Why it cannot be taken."""

    @property
    def written(self) -> str:
        unit = self.unit
        headword = f"{unit.lemma} {unit.index}".strip()
        return ", ".join(filter(None, (headword, unit.stem, unit.selector, unit.tag, unit.gloss)))


def offered_units(
    other: Store, lexicons: Mapping[str, Lexicon], text_ids: Mapping[int, int | None]
) -> list[OfferedUnit]:
    """`text_ids` gives our id for each of their texts that is merged, or None for a new one."""
    offered = []
    for code, lexicon in sorted(lexicons.items()):
        for _, old, unit in other.tables.changed_by_user(code, UNITS):
            if old is not None or (unit.text and unit.text not in text_ids):
                continue
            scopes = {0, text_ids[unit.text] if unit.text else 0} - {None}
            wanted = {same_row(UNITS, unit._replace(text=scope)) for scope in scopes}
            ours = lexicon.rows(UNITS) if unit.text else lexicon.lemmas.get(unit.lemma, ())
            if all(same_row(UNITS, own) not in wanted for own in ours if own.lemma == unit.lemma):
                offered.append(_checked(other, code, lexicon, unit))
    return offered


def _checked(other: Store, code: str, lexicon: Lexicon, unit: Unit) -> OfferedUnit:
    needs: tuple[Edit, ...] = ()
    if unit.selector and all(own.selector != unit.selector for own in lexicon.rows(SELECTORS)):
        needs = tuple(
            edit
            for table in (SELECTORS, ENDINGS)
            for edit in other.tables.changed_by_user(code, table)
            if edit.old is None and edit.new.selector == unit.selector
        )
    trial = unchecked(lexicon, "", needs).trial
    try:
        for table, _, row in (*needs, Edit(UNITS, None, unit)):
            check_row(trial, table, row)
    except InvalidValue as error:
        return OfferedUnit(code, unit, problem=error.message)
    return OfferedUnit(code, unit, needs)


def take_units(
    workspace: OpenWorkspace,
    action: Action,
    units: Sequence[OfferedUnit],
    text_ids: Mapping[int, int],
) -> None:
    edits: dict[str, dict[Edit, None]] = {}
    for language, unit, needs, problem in units:
        if not problem:
            ours = unit._replace(text=text_ids[unit.text]) if unit.text else unit
            edits.setdefault(language, {}).update(dict.fromkeys((*needs, Edit(UNITS, None, ours))))
    for language, its_edits in edits.items():
        workspace.store.tables.apply(action, language, its_edits)

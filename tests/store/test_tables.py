import random
from typing import NamedTuple

import pytest

from workbench.errors import InvalidValue, NotFound
from workbench.morphology.tables.core import SUBORDINATIONS as TABLE
from workbench.morphology.tables.rows import Subordination as Row
from workbench.morphology.tables.table import Table
from workbench.store.layers import CORPUS, DICTIONARY, PROJECT, USER, Edit

A, B, C, D = (Row(code, "shipped") for code in "ABCD")


def install(store, project, dictionary=(), table=TABLE):
    with store.database.transaction():
        store.tables.install("la", table, project, dictionary)


def edit(store, old, new, origin=USER):
    with store.history.action("Edit") as action:
        store.tables.apply(action, "la", [Edit(TABLE, old, new)], origin)
    return action.changes


def rows(store):
    return store.tables.rows("la", TABLE)


def test_the_projects_row_wins_over_the_dictionarys(store):
    install(store, [A], [Row("A", "other"), B])
    assert rows(store) == [A, B]
    assert store.tables.origins("la", TABLE) == {"A": PROJECT, "B": DICTIONARY}
    assert store.tables.rows("fr", TABLE) == []


def test_edits_and_deletions_survive_an_upgrade_and_can_still_be_undone(store):
    install(store, [A, B, C])
    edit(store, A, Row("Z", "mine"))
    edit(store, B, None)
    edit(store, None, Row("D", "mine"))
    newer = [D, Row("C", "newer"), Row("B", "newer"), Row("A", "newer")]
    install(store, newer)
    assert rows(store) == [Row("C", "newer"), Row("Z", "mine"), Row("D", "mine")]
    while store.history.step(forward=False):
        pass
    assert rows(store) == newer


def test_restoring_brings_back_the_shipped_row(store):
    install(store, [A, B])
    edit(store, A, Row("Z", "mine"))
    edit(store, B, None)
    assert store.tables.changed_by_user("la", TABLE) == [
        Edit(TABLE, A, Row("Z", "mine")),
        Edit(TABLE, B, None),
    ]
    with store.history.action("Restore") as action:
        store.tables.restore(action, "la", TABLE, [Row("Z", "mine"), B])
    assert rows(store) == [A, B]


def test_a_corpus_overrides_the_dictionary_but_never_the_user(store):
    install(store, [A, B, C])
    edit(store, B, None)
    edit(store, C, Row("C", "mine"))
    edit(store, A, Row("A", "learned"), CORPUS)
    edit(store, None, Row("B", "learned"), CORPUS)
    edit(store, Row("C", "mine"), Row("C", "learned"), CORPUS)
    assert rows(store) == [Row("A", "learned"), Row("C", "mine")]


def test_a_duplicate_or_a_vanished_row_is_refused(store):
    install(store, [A, B])
    with pytest.raises(InvalidValue, match="already has this row: B"):
        edit(store, A, Row("B", "mine"))
    with pytest.raises(NotFound):
        edit(store, C, None)
    assert rows(store) == [A, B]
    assert store.history.entries() == []


def test_a_field_added_by_a_later_version_is_empty_in_old_rows(store):
    class Wider(NamedTuple):
        code: str
        meaning: str
        rank: int

    wider = Table(TABLE.name, "", Wider, ("code",), {})
    edit(store, None, Row("Z", "mine"))
    assert store.tables.rows("la", wider) == [Wider("Z", "mine", 0)]
    install(store, [Wider("A", "", 3)], table=wider)
    assert store.tables.rows("la", wider) == [Wider("A", "", 3), Wider("Z", "mine", 0)]


@pytest.mark.parametrize("seed", range(12))
def test_random_edits_behave_as_on_a_plain_dictionary(store, seed):
    chance = random.Random(seed)
    install(store, [A, B], [C, D])
    edit(store, C, Row("E", "learned"), CORPUS)
    states, now = [{row.code: row for row in rows(store)}], 0
    for step in range(60):
        state, before = dict(states[now]), set(rows(store))
        if chance.random() < 0.25 and now:
            changes, now = store.history.step(forward=False)[1], now - 1
        elif chance.random() < 0.5 and now + 1 < len(states):
            changes, now = store.history.step(forward=True)[1], now + 1
        else:
            old = state.pop(chance.choice("ABCDEFG"), None)
            free = [code for code in "ABCDEFG" if code not in state]
            new = None if old and chance.random() < 0.3 else Row(chance.choice(free), str(step))
            changes = edit(store, old, new)
            states[now + 1 :], now = [state | ({new.code: new} if new else {})], now + 1
        assert sorted(rows(store)) == sorted(states[now].values())
        removed, added = store.tables.effect("la", TABLE, changes)
        assert sorted([*(before - set(removed)), *added]) == sorted(rows(store))

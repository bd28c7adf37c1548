"""Deletions and edits follow a shipped row whose key an upgrade changes, or are reported."""

import random

import pytest

from workbench.context.rules.tables import RULES, Rule
from workbench.morphology.tables.core import ENDINGS, UNITS
from workbench.morphology.tables.rows import FORM, STEM, Ending, Unit
from workbench.store.layers import CORPUS, USER, Edit

SKY = Unit(STEM, "COELVM", "", "COEL", "126", "gender=n", gloss="the sky")
ROSE = Unit(STEM, "ROSA", "", "ROS", "11", "gender=f", gloss="a rose")
CHANGES = [
    {"lemma": "CAELVM"},
    {"lemma": "CAELVM", "index": "1", "gloss": "heaven"},
    {"lemma": "CAELVM", "stem": "CAEL"},
    {"lemma": "CAELVM", "stem": "CAEL", "gloss": "sky, heaven"},
    {"lemma": "CAELVM", "index": "1", "stem": "CAEL", "selector": "123", "tag": "gender=m"},
    {"index": "2"},
    {"stem": "CAEL"},
    {"selector": "12X", "rarity": 3},
    {"tag": "class=2 gender=n", "gloss": ""},
]


def install(store, *rows, table=UNITS):
    with store.database.transaction():
        return store.tables.install("la", table, (), rows)


def edit(store, old, new, origin=USER, table=UNITS):
    with store.history.action("Edit") as action:
        store.tables.apply(action, "la", [Edit(table, old, new)], origin)


def rows(store, table=UNITS):
    return store.tables.rows("la", table)


def followed(notes):
    return [note.followed for note in notes]


def restore(store, row):
    with store.history.action("Restore") as action:
        store.tables.restore(action, "la", UNITS, [row])


@pytest.mark.parametrize("origin", [USER, CORPUS])
@pytest.mark.parametrize("change", CHANGES, ids=str)
@pytest.mark.parametrize("deleted", [True, False])
def test_a_change_follows_its_unit_and_can_be_undone(store, origin, change, deleted):
    install(store, SKY, ROSE)
    edit(store, SKY, None if deleted else SKY._replace(stop=1), origin)
    newer = SKY._replace(**change)
    notes = install(store, newer, ROSE)
    wanted = [ROSE] if deleted else [newer._replace(stop=1), ROSE]
    assert rows(store) == wanted
    assert followed(notes) == [True] * (origin == USER)
    store.history.step(forward=False)
    assert rows(store) == [newer, ROSE]
    store.history.step(forward=True)
    assert rows(store) == wanted
    assert install(store, newer, ROSE) == []
    if origin == USER:
        (own,) = store.tables.changed_by_user("la", UNITS)
        assert own.old == newer
        restore(store, own.new or own.old)
        assert rows(store) == [newer, ROSE]


def test_what_the_user_set_wins_feature_by_feature(store):
    install(store, SKY)
    edit(store, SKY, SKY._replace(lemma="POLVS", tag="gender=m", gloss="mine"))
    install(store, SKY._replace(lemma="CAELVM", index="1", tag="class=2 gender=n"))
    assert rows(store) == [SKY._replace(lemma="POLVS", tag="class=2 gender=m", gloss="mine")]


def test_the_users_change_of_a_learned_unit_follows_it(store):
    learned = SKY._replace(index="2")
    install(store, SKY)
    edit(store, SKY, learned, CORPUS)
    edit(store, learned, None)
    install(store, SKY._replace(selector="12X"))
    assert rows(store) == []
    store.history.step(forward=False)
    assert rows(store) == [learned._replace(selector="12X")]


def test_homographs_that_swap_their_indices_are_told_apart(store):
    evil = Unit(STEM, "MALVM", "1", "MAL", "126", gloss="an evil")
    apple = evil._replace(index="2", gloss="an apple")
    install(store, evil, apple)
    edit(store, apple, None)
    edit(store, evil, evil._replace(rarity=4))
    install(store, evil._replace(index="2"), apple._replace(index="1"))
    assert rows(store) == [evil._replace(index="2", rarity=4)]


@pytest.mark.parametrize("deleted", [True, False])
def test_a_change_reaches_each_part_of_a_split_unit(store, deleted):
    both = Unit(FORM, "DVO", "", "DVO", tag="numeral gender=m,n")
    parts = [both._replace(tag=f"numeral gender={gender}") for gender in "mn"]
    install(store, both)
    edit(store, both, None if deleted else both._replace(stop=1))
    install(store, *parts)
    wanted = [] if deleted else [part._replace(stop=1) for part in parts]
    assert rows(store) == wanted
    store.history.step(forward=False)
    assert rows(store) == parts
    store.history.step(forward=True)
    assert rows(store) == wanted


def test_a_unit_with_two_possible_successors_is_reported(store):
    install(store, SKY)
    edit(store, SKY, None)
    twins = [SKY._replace(index=index) for index in "12"]
    (note,) = install(store, *twins)
    assert rows(store) == twins
    assert (note.followed, note.now) == (False, [UNITS.key_of(twin) for twin in twins])


@pytest.mark.parametrize("both", [True, False])
def test_merged_units_stay_deleted_only_if_all_were(store, both):
    twin, merged = SKY._replace(lemma="CAELVM"), SKY._replace(lemma="CAELVM", index="1")
    install(store, SKY, twin)
    for unit in (SKY, twin)[: 1 + both]:
        edit(store, unit, None)
    assert followed(install(store, merged)) == ([True, True] if both else [False])
    assert rows(store) == ([] if both else [merged])
    if both:
        assert store.tables.changed_by_user("la", UNITS) == [Edit(UNITS, merged, None)]


def test_deleting_a_duplicate_never_deletes_the_unit_that_remains(store):
    twin = SKY._replace(lemma="CAELVM")
    install(store, SKY, twin)
    edit(store, SKY, None)
    assert followed(install(store, twin)) == [False]
    assert rows(store) == [twin]


@pytest.mark.parametrize(
    "stranger",
    [
        Unit(STEM, "NOVA", "", "NOV", "11", "gender=f"),
        Unit(STEM, "ROTA", "", "ROT", "11", "gender=f", gloss="a wheel"),
        Unit(STEM, "ROTA", "", "ROT", "11", "gender=f"),
        Unit(STEM, "PROSA", "", "PROS", "11", "gender=f", gloss="no rose"),
        Unit(STEM, "ROSVS", "", "ROS", "123", "gender=m", gloss="gnawed"),
        Unit(STEM, "ROSA", "", "RHODON", "11", "gender=f"),
    ],
)
@pytest.mark.parametrize("mine", [None, ROSE._replace(stop=1)])
def test_a_dropped_unit_is_not_taken_for_a_new_one(store, stranger, mine):
    install(store, ROSE)
    edit(store, ROSE, mine)
    assert followed(install(store, stranger)) == [False]
    assert set(rows(store)) == {stranger, mine} - {None}


def test_an_edit_never_becomes_the_double_of_the_users_own_unit(store):
    newer = SKY._replace(lemma="CAELVM")
    mine = [SKY._replace(stop=1), newer._replace(gloss="mine")]
    install(store, SKY)
    edit(store, SKY, mine[0])
    edit(store, None, mine[1])
    install(store, newer)
    assert rows(store) == mine


def test_an_own_unit_that_is_left_behind_by_its_lemma_or_selector_is_reported(store):
    install(store, SKY, ROSE)
    mine = [SKY._replace(stem="CEL"), Unit(STEM, "ZORBA", "", "ZORB", "11")]
    for unit in mine:
        edit(store, None, unit)
    notes = install(store, SKY._replace(lemma="CAELVM"), ROSE._replace(selector="11A"))
    assert followed(notes) == [False, False]
    assert rows(store)[2:] == mine


@pytest.mark.parametrize(
    ("table", "old", "new"),
    [
        (RULES, Rule("old name", rule="drop case=voc"), Rule("better", rule="drop case=voc")),
        (ENDINGS, Ending("11", "AI", "noun case=gen"), Ending("11", "AI", "noun case=gen class=1")),
        (ENDINGS, Ending("11", "", "noun case=gen"), Ending("11A", "", "noun case=gen")),
    ],
)
def test_other_tables_are_followed_too(store, table, old, new):
    install(store, old, table=table)
    edit(store, old, None, table=table)
    install(store, new, table=table)
    assert rows(store, table) == []


@pytest.mark.parametrize("seed", range(8))
def test_every_state_of_history_is_carried_through_two_upgrades(store, seed):
    rng = random.Random(seed)
    shipped = [SKY, ROSE, Unit(STEM, "AMO", "", "AM", "51", gloss="to love")]
    install(store, *shipped)
    edit(store, ROSE, ROSE._replace(index="1"), CORPUS)
    states = [shipped, rows(store)]
    for step in range(1, 9):
        if old := states[-1] and rng.choice(states[-1]):
            changed = [old._replace(rarity=step), old._replace(stem=f"X{step}")]
            edit(store, old, rng.choice([None, *changed, *changed]))
            states.append(rows(store))
    for _ in range(rng.randrange(4)):
        store.history.step(forward=False)
    install(store, *(unit._replace(selector="9") for unit in shipped))
    install(store, *(unit._replace(selector="9", lemma=f"{unit.lemma}H") for unit in shipped))
    while store.history.step(forward=True):
        pass
    for state in reversed(states):
        assert rows(store) == [u._replace(selector="9", lemma=f"{u.lemma}H") for u in state]
        store.history.step(forward=False)

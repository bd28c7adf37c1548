"""The workspace's format. Released migrations are never edited: a change is a new one.

The lexicon's tables are not here, as `tables.py` makes them from their descriptions.
"""

from sqlite_utils import Database, Migrations

APPLICATION_ID = 0x50574231
"""Marks a SQLite file as a workspace."""

VERSION = 2
"""The number of migrations, kept in the file's `user_version`."""

migrations = Migrations("workbench")

_FIRST_TABLES = """
create table texts (
    id integer primary key autoincrement,
    title text not null,
    language text not null,
    work_code text not null,
    first_place integer not null,
    source text not null,
    extra text not null,
    removed integer not null,
    revision integer not null default 0,
    cursor integer not null default 0
);
create table readings (id integer primary key, parts text not null unique);
create table words (
    text_id integer not null references texts,
    id integer not null,
    position integer not null,
    form text not null,
    before text not null,
    after text not null,
    reference text not null,
    ends_sentence integer not null,
    role text not null,
    reading integer references readings,
    decided_by text not null,
    subordination text not null,
    joined text not null,
    function text not null,
    note text not null,
    flagged integer not null,
    offered text not null,
    extra text not null,
    corrected integer not null,
    grouping text not null,
    primary key (text_id, id)
) without rowid;
create table history (
    id integer primary key,
    time text not null,
    state text not null,
    description text not null,
    text_id integer not null,
    word_id integer not null,
    changes text not null
);
create index history_by_state on history (state, id);
create table languages (code text primary key, name text not null, right_to_left integer not null);
create table settings (name text primary key, value text not null);
create table blobs (id integer primary key autoincrement, data blob not null);
create table caches (name text primary key, stamp text not null, data blob not null)
"""


@migrations()
def create_tables(db: Database) -> None:
    for statement in _FIRST_TABLES.split(";"):
        db.execute(statement)


@migrations()
def upgrade_to_format_2(db: Database) -> None:
    db.execute("alter table texts add column habits text")  # null until a text is examined
    # The step whose making left an undone one behind: those of one such step come back together.
    db.execute("alter table history add column set_aside_by integer not null default 0")
    db.execute(
        "update history set set_aside_by = coalesce((select id from history as later"
        " where later.id > history.id and +later.state != 'abandoned' order by id limit 1), 0)"
        " where state = 'abandoned'"
    )
    for column in ("decider", "decided_at", "vouched"):
        db.execute(f"alter table words add column {column} text not null default ''")
    for column in ("author", "work", "edition", "date", "genre", "lineage"):
        db.execute(f"alter table texts add column {column} text not null default ''")
    # Copies of one older file must give a text the same lineage, so it is made from the history.
    db.execute(
        "update texts set lineage = coalesce((select texts.id || ' ' || time from history"
        " where instr(description, 'Add {title}')"
        """ and instr(changes, '["texts",{"id":' || texts.id || '}') order by id limit 1), '')"""
    )
    db.execute(
        "create table opinions (text_id integer not null references texts,"
        " word_id integer not null, number integer not null, person text not null,"
        " origin text not null,"
        " independent integer not null, disputed integer not null,"
        " reading integer references readings, cells text not null,"
        " primary key (text_id, word_id, number)) without rowid"
    )

"""Deleting for good what only history still needs, and giving its room back."""

import json
from collections.abc import Collection
from datetime import datetime

from workbench.store.database import Database
from workbench.store.history import DONE, Change, History


def removed_texts(database: Database) -> dict[int, str]:
    """The title of each, by its id."""
    return dict(database.query("select id, title from texts where removed order by id"))


def old_steps(database: Database, until: datetime | None) -> tuple[int, int]:
    """The id of the last step made before then, or of all, and the number of steps up to it.

    It is one that is done, so that no run of undone steps loses its beginning.
    """
    where, values = "1", []
    if until:
        where, values = "state = ? and time < ?", [DONE, until.isoformat(timespec="seconds")]
    ((last,),) = database.query(f"select coalesce(max(id), 0) from history where {where}", values)
    return last, database.query("select count(*) from history where id <= ?", [last])[0][0]


def purge(database: Database, text_ids: Collection[int], last_step: int) -> None:
    database.claim()
    history = History(database)
    with database.transaction() as db:
        gone = removed_texts(database).keys() & text_ids
        db.execute("delete from history where id <= ?", [last_step])
        named = {value for (value,) in database.query("select value from settings")}
        for entry in history.entries():
            changes = history.changes(entry)
            kept = [change for change in changes if _text_of(change) not in gone]
            if not kept:
                db.execute("delete from history where id = ?", [entry.id])
            elif len(kept) < len(changes):
                written = json.dumps(kept, separators=(",", ":"))
                db.execute("update history set changes = ? where id = ?", [written, entry.id])
            settings = [change for change in kept if change.table == "settings"]
            named.update(cells["value"] for each in settings for cells in each[2:] if cells)
        for text_id in gone:
            db.execute("delete from opinions where text_id = ?", [text_id])
            db.execute("delete from words where text_id = ?", [text_id])
            db.execute("delete from texts where id = ?", [text_id])
        db.execute(
            "delete from blobs where cast(id as text) not in (select value from json_each(?))",
            [json.dumps(list(named))],
        )
        db.execute("delete from caches")


def shrink(database: Database) -> None:
    database.query("vacuum")
    database.query("pragma wal_checkpoint(truncate)")


def size(database: Database) -> int:
    """In bytes, once the log is folded into the file."""
    sql = "select page_count * page_size from pragma_page_count, pragma_page_size"
    return int(database.query(sql)[0][0])


def _text_of(change: Change) -> int | None:
    return change.key.get("id" if change.table == "texts" else "text_id")

"""Named values, large binary ones, the user's own languages, and caches that may be thrown away."""

from workbench.errors import UnusableWorkspace
from workbench.store.database import Database
from workbench.store.history import Action


class Settings:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, name: str, default: str = "") -> str:
        found = self._database.query("select value from settings where name = ?", [name])
        return str(found[0][0]) if found else default

    def set(self, name: str, value: str, action: Action | None = None) -> None:
        """With an action, the change can be undone."""
        if action:
            action.put("settings", {"name": name}, {"value": value})
            return
        with self._database.transaction() as db:
            db.execute("insert or replace into settings values (?, ?)", [name, value])

    def blob(self, name: str) -> bytes | None:
        sql = "select data from blobs where id = (select value from settings where name = ?)"
        found = self._database.query(sql, [name])
        return bytes(found[0][0]) if found else None

    def set_blob(self, name: str, data: bytes, action: Action) -> None:
        """The earlier value is kept, as undoing points the name back at it."""
        number = self._database.db.execute("insert into blobs values (null, ?)", [data]).lastrowid
        self.set(name, str(number), action)

    def cached(self, name: str, stamp: str) -> bytes | None:
        """What was cached under this name, if it was made from the state that `stamp` names."""
        sql = "select data from caches where name = ? and stamp = ?"
        found = self._database.query(sql, [name, stamp])
        return bytes(found[0][0]) if found else None

    def cache(self, name: str, stamp: str, data: bytes) -> None:
        try:
            with self._database.transaction() as db:
                db.execute("insert or replace into caches values (?, ?, ?)", [name, stamp, data])
        except UnusableWorkspace:
            return  # a read-only or full workspace can still be studied

    def languages(self) -> list[tuple[str, str, bool]]:
        """The code, name and direction of each language that the user started."""
        rows = self._database.query("select code, name, right_to_left from languages order by name")
        return [(code, name, bool(right_to_left)) for code, name, right_to_left in rows]

    def add_language(self, action: Action, code: str, name: str, right_to_left: bool) -> None:
        action.put("languages", {"code": code}, {"name": name, "right_to_left": right_to_left})

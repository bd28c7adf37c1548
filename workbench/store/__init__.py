"""All the SQL: schema, tables, texts and history."""

from collections.abc import Callable
from pathlib import Path

from workbench.store import backups
from workbench.store.database import Database
from workbench.store.history import History
from workbench.store.opinions import Opinions
from workbench.store.settings import Settings
from workbench.store.tables import Tables
from workbench.store.texts import Texts


class Store:
    """One workspace file, made if it is not there."""

    def __init__(self, path: Path, signer: Callable[[], str] = str) -> None:
        self.database = Database(path)
        self.path = self.database.path
        self.history = History(self.database)
        self.opinions = Opinions(self.database)
        self.settings = Settings(self.database)
        self.tables = Tables(self.database)
        self.texts = Texts(self.database, signer)

    def back_up(self, reason: str = backups.AUTOMATIC) -> Path:
        with self.database.guarded():
            return backups.back_up(self.database.db.conn, self.path, reason)

    def restore(self, backup: Path) -> None:
        self.database.claim()
        with self.database.guarded():
            backups.restore(self.database.db.conn, self.path, backup)
        self.database.migrate()

    def close(self) -> None:
        self.database.close()

"""Where the rows of a table came from, and what the user has changed in it."""

from workbench.morphology.tables.table import Row, Table
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.layers import Edit
from workbench.store.vocabulary import Vocabulary


def row_origins(workspace: OpenWorkspace, language: str, table: Table[Row]) -> dict[Row, str]:
    """The origin of each row. A dictionary's rows, which are nearly all, are left out."""
    return Vocabulary(workspace.store.database, language).origins(table)


def own_edits(workspace: OpenWorkspace, language: str, table: Table[Row]) -> list[Edit]:
    """The user's additions, edits and deletions, each against the row that it hides."""
    return workspace.store.tables.changed_by_user(language, table)

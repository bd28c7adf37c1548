"""A Latin workspace with the project's tables and only a few of the dictionary's words, which
opens in a moment and does not change when the dictionary does."""

import shutil
import sqlite3
from contextlib import closing

import pytest

KEPT = ("AMO", "REX", "REGO", "ROSA", "TERRA", "CANO", "CANVS", "PVELLA", "PORTA", "NAVTA", "LAVDO")


@pytest.fixture(scope="session")
def thin_latin(compiled, tmp_path_factory):
    path = shutil.copy(compiled("la"), tmp_path_factory.mktemp("thin") / "workspace.sqlite")
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute("delete from lexicon_headwords")
        connection.execute(
            f"delete from lexicon_units where _origin = 'dictionary' and lemma not in {KEPT}"
        )
        connection.execute("vacuum")
    return path


@pytest.fixture
def workspace_path(thin_latin, home):
    home.mkdir(exist_ok=True)
    return shutil.copy(thin_latin, home / "workspace.sqlite")

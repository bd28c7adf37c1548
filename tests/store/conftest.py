from contextlib import closing

import pytest

from workbench.store import Store


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path / "workspace.sqlite")) as opened:
        yield opened

import pytest

from tests.thin_latin import thin_latin, workspace_path  # noqa: F401


@pytest.fixture
def engine(bench):
    return bench.engine("la")

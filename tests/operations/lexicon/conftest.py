import pytest

from tests.thin_latin import thin_latin, workspace_path  # noqa: F401


@pytest.fixture
def engine(workspace):
    return workspace.engine("la")

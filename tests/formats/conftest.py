import pytest

from tests.formats.tools import Formats


@pytest.fixture(scope="session")
def la(latin):
    return Formats(latin)

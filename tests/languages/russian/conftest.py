import pytest


@pytest.fixture(scope="session")
def russian(engine_of):
    return engine_of("ru")

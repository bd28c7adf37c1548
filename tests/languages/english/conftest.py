import pytest

from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions


@pytest.fixture(scope="session")
def english(engine_of):
    return engine_of("en")


@pytest.fixture(scope="session")
def words_of(english):
    def read(text):
        opened = read_bytes(text.encode(), "test", english.language, english.lexicon, ReadOptions())
        return list(opened.text.words)

    return read


@pytest.fixture(scope="session")
def ranked(english, words_of):
    """`ranked(text)` is each form's ranking; of a form that comes twice, the first's."""

    def rank(text):
        words = words_of(text)
        pairs = list(zip(words, english.rank(words), strict=True))
        return {word.form: ranking for word, ranking in reversed(pairs)}

    return rank


@pytest.fixture
def workspace_path(compiled, home):
    home.mkdir(exist_ok=True)
    path = home / "workspace.sqlite"
    path.write_bytes(compiled("en").read_bytes())
    return path

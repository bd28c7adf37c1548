import pytest

from workbench.formats.base import tokeniser_for
from workbench.languages.french.accents import standard_spelling
from workbench.morphology.analyser import Analyser
from workbench.operations.files.transcription import transcribe


@pytest.fixture(scope="session")
def french(engine_of):
    return engine_of("fr")


class Reader:
    """Runs a string through the engine, as a file's text would be."""

    def __init__(self, engine):
        self.engine = engine

    def words(self, text):
        return tokeniser_for(self.engine.language, self.engine.lexicon).cut(text)

    def written(self, text, script):
        words = self.words(text)
        sentences = transcribe(self.engine, script, words, self.engine.rank(words))
        return "".join(sentence.text for sentence in sentences)

    def spelling(self, text):
        return self.written(text, "spelling")

    def ipa(self, text):
        return self.written(text, "ipa").strip()

    def candidates(self, text, form):
        """Those of the form's last occurrence, best first."""
        words = self.words(text)
        place = max(n for n, word in enumerate(words) if word.form == form)
        return self.engine.rank(words)[place].candidates

    def spellings(self, text, form):
        return [standard_spelling(self.engine.lexicon, c) for c in self.candidates(text, form)]

    def sounds(self, form):
        detail, lexicon = self.engine.language.detail, self.engine.lexicon
        details = (detail(lexicon, c) for c in self.engine.analyser().analyse(form))
        return {
            d.partition(" [")[2][:-1] for d in details if d.lower().startswith(form.lower() + " ")
        }


@pytest.fixture(scope="session")
def read(french):
    return Reader(french)


@pytest.fixture
def with_row(french, monkeypatch):
    """`with_row(table, row)` tries a row as the user's, for the length of a test."""

    def add(table, row):
        others = [r for r in french.lexicon.rows(table) if table.key_of(r) != table.key_of(row)]
        lexicon = french.lexicon.replaced(table, [row, *others])
        monkeypatch.setattr(french, "lexicon", lexicon)
        analyser = Analyser(lexicon, french.language.methods)
        monkeypatch.setattr(french, "analyser", lambda *_, **__: analyser)

    return add

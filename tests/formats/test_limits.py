"""What is too large is refused before it is read, and a lack of memory is said plainly."""

import gzip
import io
import zipfile

import pytest

from workbench import formats
from workbench.errors import OutOfMemory, UnreadableFile
from workbench.formats import limits
from workbench.formats.base import Export
from workbench.operations.rankings import Rankings
from workbench.text.tokeniser import Tokeniser

PROSE = "Puella rosas amat.\n" * 10


def read(latin, data):
    return formats.read_bytes(data, "a", latin.language, latin.lexicon)


def word_document(text):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("word/document.xml", f"<document><p><r><t>{text}</t></r></p></document>")
    return packed.getvalue()


RUNNING = {
    "text": PROSE.encode(),
    "without spaces": PROSE.replace(" ", ",").encode(),
    "gzip": gzip.compress(PROSE.encode()),
    "html": f"<html><body><pre>{PROSE}</pre></body></html>".encode(),
    "tei": f"<TEI><text><body><p>{PROSE}</p></body></text></TEI>".encode(),
    "docx": word_document(PROSE),
}


@pytest.mark.parametrize("kind", RUNNING)
def test_a_word_too_many_is_refused_before_any_is_made(latin, monkeypatch, kind):
    monkeypatch.setattr(limits, "MOST_WORDS", 30)
    assert len(read(latin, RUNNING[kind]).text.words) == 30
    monkeypatch.setattr(limits, "MOST_WORDS", 29)
    monkeypatch.delattr(Tokeniser, "words")
    with pytest.raises(UnreadableFile, match="limit of 29 words"):
        read(latin, RUNNING[kind])


@pytest.mark.parametrize("format", ["conllu", "tsv", "cards", "apn", "bpn", "tei"])
def test_analysed_files_have_the_same_limit(latin, monkeypatch, format):
    text, stream = read(latin, PROSE.replace("rosas", "rosasque").encode()).text, io.StringIO()
    rankings = Rankings(latin, text.words)
    formats.write(format, Export(text, rankings, latin.language, latin.lexicon), stream)
    monkeypatch.setattr(limits, "MOST_WORDS", 30)
    assert len(read(latin, stream.getvalue().encode()).text.words) == 30
    monkeypatch.setattr(limits, "MOST_WORDS", 29)
    with pytest.raises(UnreadableFile, match="limit of 29 words"):
        read(latin, stream.getvalue().encode())


@pytest.mark.parametrize(
    ("limit", "things"),
    [
        ("MOST_FORMS", "different forms"),
        ("MOST_LINES", "lines"),
        ("MOST_RUNNING_LINES", "lines"),
        ("MOST_RUNNING_CHARACTERS", "characters"),
        ("MOST_MARKUP", "tags and attributes"),
    ],
)
def test_each_limit_is_named(latin, monkeypatch, limit, things):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(UnreadableFile, match=f"limit of 2 {things}"):
        read(latin, RUNNING["html"])


def exhaust(*_):
    raise MemoryError


def test_a_lack_of_memory_while_reading_is_a_refusal(latin, monkeypatch):
    monkeypatch.setattr(Tokeniser, "words", exhaust)
    with pytest.raises(OutOfMemory, match="not enough memory"):
        read(latin, PROSE.encode())


def test_a_lack_of_memory_in_the_windows_work_is_a_refusal(window):
    refusals = []
    window.session.tasks.refused.connect(refusals.append)
    window.session.tasks.run("", exhaust)
    window.settle()
    assert len(refusals) == 1 and "not enough memory" in refusals[0]

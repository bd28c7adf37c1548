import shutil

import pytest


@pytest.fixture
def transcribe(run, compiled, tmp_path):
    workspace = shutil.copy(compiled("fr"), tmp_path / "workspace.sqlite")

    def go(content, *options):
        (tmp_path / "text.txt").write_bytes(content)
        return run("transcribe", tmp_path / "text.txt", "--workspace", workspace, *options)

    return go


def test_spelling_keeps_titles_numbers_and_line_ends(transcribe, tmp_path):
    content = b"L'ETE\r\n\r\n 5  IL A  ETE\r\nELEVE A PARIS.\r\n"
    result = transcribe(content, "--to", "spelling", "--out", tmp_path / "out.txt")
    assert result.exit_code == 0
    restored = (tmp_path / "out.txt").read_bytes().decode()
    assert restored == "L'été\r\n\r\n 5  Il a  été\r\nélevé à Paris.\r\n"


def test_among_lines_that_are_sentences_a_heading_is_one_too(transcribe):
    result = transcribe(b"LE DEPART\nIL PART.\nELLE RESTE.\nIL PLEUT.", "--to", "spelling")
    assert result.stdout == "Le départ\nIl part.\nElle reste.\nIl pleut."


def test_ipa_has_a_line_for_each_sentence(transcribe):
    content = "Les amis\narrivent. Ils ont été là !".encode("cp1252")
    result = transcribe(content, "--to", "ipa", "--language", "fr", "--encoding", "cp1252")
    assert result.stdout == "lez ami | aʁiv\nilz ɔ̃t ete la\n"


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (b"Arma cano.", ("--to", "ipa", "--language", "la"), "Latin has no transcription"),
        (b"Bonjour.", ("--to", "braille"), "Choose from: spelling, ipa"),
        (b"", ("--to", "ipa"), "text.txt is empty"),
    ],
)
def test_refusals_name_their_cause(transcribe, content, options, cause):
    result = transcribe(content, *options)
    assert (result.exit_code, result.stdout) == (1, "")
    assert cause in result.stderr

import csv
import io

import pytest

from tests.small_latin import CODE
from workbench.errors import WorkbenchError
from workbench.messages import no_progress
from workbench.operations.study.corpora import Study
from workbench.operations.study.vocabulary import VocabularyOptions, vocabulary_list
from workbench.study.query import Query


@pytest.fixture
def listed(small):
    def make(*titles, suggestions=False, **options):
        study = Study(small)
        texts = study.texts(CODE, titles or ["Fabula"])
        return vocabulary_list(
            study, texts, suggestions, Query(), no_progress, VocabularyOptions(**options)
        )

    return make


def lemmas(made):
    return [row[0] for row in made.rows()]


def test_the_three_orders(listed):
    assert lemmas(listed())[:5] == ["PVELLA", "IN", "SILVA", "LVPVS", "VIDEO"]
    assert lemmas(listed(order="alphabet"))[:3] == ["AGER", "CVM 2", "CVM 3"]
    commonest = list(listed(order="frequency").rows())
    assert [(row[0], *row[4:]) for row in commonest[:2]] == [
        ("IN", 3, "1,1", 15.79),
        ("VIDEO", 3, "1,1", 31.58),
    ]
    assert commonest[-1][-1] == 100


def test_a_passage(listed):
    assert lemmas(listed(passage=("2.3", "2,3"))) == ["TRISTIS", "SVM 1", "CVM 2"]
    assert lemmas(listed(passage=("2", ""))) == lemmas(listed(passage=("2,3", "2")))
    for passage, cause in ((("9", ""), "no reference 9"), (("2", "1"), "comes after")):
        with pytest.raises(WorkbenchError, match=cause):
            listed(passage=passage)
    with pytest.raises(WorkbenchError, match="one text"):
        listed("Fabula", "Draft", passage=("1", "1"))


def test_known_texts_and_the_commonest_lemmas_are_left_out(listed, small):
    made = listed(known_texts=[small.find_text("Draft")])
    assert not {"LVPVS", "VIDEO", "IN", "SILVA"} & set(lemmas(made)) and len(made) == 8
    assert "cover 52% of the passage: 10 of 19 words" in made.notes[-1]
    assert set(lemmas(listed())) - set(lemmas(listed(commonest=2))) == {"IN", "VIDEO"}


def test_a_word_with_no_lemma_is_not_covered(listed, small):
    made = listed("Draft", suggestions=True, known_texts=[small.find_text("Fabula")])
    assert len(made) == 0 and "6 of 7 words" in made.notes[-1]


@pytest.mark.parametrize(
    "content",
    [
        "video\ncum 2\nsilva\n",
        "\ufeffVIDEO\r\n\r\nCVM2\r\n  SILVA  ",
        "uideo, cum 2, silua",
        "# Week 1\n1. videō, vidēre, vīdī\n2. cum 2 (with)\n3. silva -ae f. wood\n",
        "Rank;Lemma;Meaning\n1;video;in\n2;cum 2;ager\n3;silva;lupus\n",
        '"video, videre"\t"in"\n"cum 2"\t"with"\n"silva"\t"wood"\n',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_list_of_known_words(listed, tmp_path, content, encoding):
    path = tmp_path / "known.txt"
    path.write_bytes(content.lstrip("\ufeff" * (encoding == "utf-16")).encode(encoding))
    left_out = set(lemmas(listed())) - set(lemmas(listed(known_files=[path])))
    assert left_out == {"VIDEO", "CVM 2", "SILVA"}


def test_running_text_in_a_file_is_analysed(listed, tmp_path):
    path = tmp_path / "read.txt"
    path.write_text("Puella lupum uidet in silua.\nTristis est in magno agro.\n")
    assert lemmas(listed(known_files=[path])) == ["QVE", "CVM 3", "CVM 2"]


def test_an_exported_list_is_a_list_of_known_words(listed, small, run, tmp_path):
    for format in ("csv", "anki", "txt"):
        path = tmp_path / f"first.{format}"
        run("vocabulary", "Fabula", "--last", "1,1", "--to", format, "--out", path)
        assert lemmas(listed(known_files=[path]))[:2] == ["QVE", "MAGNVS"]
        assert len(listed(known_files=[path])) == 7


def test_the_command_refuses_what_is_not_there(small, run, tmp_path):
    assert "no text and no file “Other”" in run("vocabulary", "Fabula", "--without", "Other").stderr
    (tmp_path / "empty.txt").write_text("\n")
    assert (
        "lists no word" in run("vocabulary", "Fabula", "--without", tmp_path / "empty.txt").stderr
    )


def test_latin_has_principal_parts_and_glosses(add_text, run):
    add_text("Rex puellam amat, et puella regem amat.", "First reader")
    rows = list(csv.reader(io.StringIO(run("vocabulary", "First reader", "--to", "csv").stdout)))
    assert [(row[0], row[4]) for row in rows[1:]] == [
        ("REX", "2"),
        ("PVELLA", "2"),
        ("AMO", "2"),
        ("ET 2", "1"),
    ]
    assert "regis" in rows[1][1] and "king" in rows[1][3]
    cards = run("vocabulary", "First reader", "--to", "anki").stdout.splitlines()
    assert cards[0] == "#separator:tab"
    front, back, tags = next(csv.reader(cards[3:], delimiter="\t"))
    assert (front, tags) == (rows[1][1], "First_reader") and "king" in back

"""Plain text as people save it, its references, and the refusals of what is no text."""

import gzip
import unicodedata

import pytest

from tests.formats.tools import cited, forms
from workbench import formats
from workbench.bundled import bundled
from workbench.errors import ExportRefused, InvalidValue, UnreadableFile
from workbench.formats import files

CLEAN = 'Poëta dixit: "aër coëgit nubes."\nAdfuit consul in harena, quae lata est.\n'
SAVED = {
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without mark": CLEAN.encode("utf-16-be"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "macintosh": CLEAN.replace("\n", "\r").encode("mac-roman"),
    "packed": gzip.compress(CLEAN.encode()),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "quotes": CLEAN.replace('"a', "“a").replace('."', ".”"),
    "single quotes": CLEAN.replace('"a', "‘a").replace('."', ".’"),
    "no-break": CLEAN.replace(" ", "\u00a0"),
    "soft hyphen": CLEAN.replace("consul", "con\u00adsul"),
    "hyphenated": CLEAN.replace("consul", "con-\nsul"),
    "hyphenated thrice": CLEAN.replace("harena", "ha-\n  re-\nna"),
    "brackets": CLEAN.replace("Adf", "A<d>f")
    .replace("har", "[h]ar")
    .replace("consul", "co(n)s(ul)"),
    "daggers": CLEAN.replace("quae lata", "†quae lata†"),
}


@pytest.mark.parametrize("way", SAVED)
def test_each_way_of_saving_gives_the_clean_files_words(la, way):
    def words(content):
        return [(word.form, word.ends_sentence) for word in la.read(content).words]

    assert words(SAVED[way]) == words(CLEAN)


def test_an_uncertain_encoding_is_said_and_can_be_chosen(la):
    data = b"Arma \xd2uirumque\xd3 \xa5 cano."
    opened = la.open(data)
    assert opened.other_encodings and "uncertain" in opened.warnings[0]
    chosen = la.open(data, encoding="mac-roman")
    assert forms(chosen.text) == ["Arma", "uirumque", "cano"] and not chosen.warnings


@pytest.mark.parametrize(
    ("content", "first", "expected"),
    [
        ("[1] Unus est. [2] Duo.", "", "1 1 2"),
        ("[1] Unus est. [2] Duo.", "4,1", "4,1 4,1 4,2"),
        ("1.2.3 Unus.\n1.2.4 Duo.\n1.3.1 Tres.", "", "1,2,3 1,2,4 1,3,1"),
        ("unus\nduo\ntres\nquattuor\nquinque  105\nsex", "", "101 102 103 104 105 106"),
        (
            "I. Unus. (2) Duo. (3) Tres.\nII. Sex. (2) Octo. (3) Nouem.",
            "",
            "1,1 1,2 1,3 2,1 2,2 2,3",
        ),
        (
            "LIBER I\n\nunus\n\nI\n\nduo\n\nII\n\ntres\net\n\nIIb\n\nsex",
            "",
            "1,0,1 1,1,1 1,2,1 1,2,2 1,2,3",
        ),
        ("XII\n\nI\n\nII\n\nQVOS\n\namo", "", "1,1 1,2 1,3 1,4 1,5"),
        ("unus\nduo", "3,20", "3,20 3,21"),
        ("LIBER II\n\nunus\nduo\n\nLIBER III\n\ntres", "", "2,1 2,2 3,1"),
    ],
)
def test_numbers_set_the_reference_and_are_no_words(la, content, first, expected):
    text = la.read(content, first_reference=first)
    assert [word.reference for word in text.words] == expected.split()


def test_the_user_overrules_what_is_proposed_for_leaving_out(la):
    content = "DE PONTE\n\nPons factus est.\n\nThe Latin Library\n"
    opened = la.open(content)
    assert [(line.number, line.reason) for line in opened.lines if line.left_out] == [
        (1, "title"),
        (5, "footer"),
    ]
    assert forms(la.read(content, left_out=frozenset({3, 5}))) == ["DE", "PONTE"]


def test_a_first_name_ends_no_sentence_and_an_inscription_has_no_speakers(la):
    words = la.read(
        "Venit M. Fabius. Abiit.\nHIC SITVS EST.\nDixit ita.\nIN PACE QVIESCIT.\nVale."
    ).words
    assert [word.form for word in words[:4] if word.ends_sentence] == ["Fabius", "Abiit"]
    assert not any(word.role for word in words) and len(words) == 13


def test_names_on_lines_of_their_own_are_speakers(la):
    verse = "pastor agit fessos ad sua tecta greges"
    names = ["Lycus", "Dauus", "Lycus", "Geta", "Dauus"]
    words = la.read("".join(f"{name}\n\n{verse}\n{verse}\n\n" for name in names)).words
    assert [word.role for word in words[::14]] == names and len(words) == 70


def test_the_samples(la):
    prose, verse, dialogue = (
        la.read(bundled("corpora", f"latin-{kind}.txt").read_bytes())
        for kind in ("prose", "verse", "dialogue")
    )
    assert (cited(prose)[-1], cited(verse)[-1]) == (("transirent", "1,3"), ("dabit", "10"))
    assert {word.role for word in dialogue.words} == {"MAGISTER", "MARCVS", "IVLIA"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b" \n", "is empty"),
        (b"12 ... 13", "holds no words"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary"),
        (b'{"form": "est", "candidates": []}', "JSON Lines"),
        (b"\xd0\xcf\x11\xe0", "an old or protected Word"),
        (b"\x1f\x8b\x08 broken", "cannot be unpacked"),
        ("ëëë\nëëë".encode() + b"\xff", "line 2: this cannot be read as UTF-8"),
        (b"unus\n" + b"a" * 201, "line 2: A word has more than 200 letters"),
    ],
)
def test_what_is_no_text_is_refused_with_the_cause(la, content, message):
    with pytest.raises(UnreadableFile, match=message):
        la.read(content)


def test_a_bad_first_reference_is_refused(la):
    with pytest.raises(InvalidValue, match="no reference"):
        la.read("unus", first_reference="one")


def test_missing_and_oversized_files(latin, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "LARGEST_FILE", 1000)
    (tmp_path / "big").write_bytes(b"a " * 600)
    (tmp_path / "packed").write_bytes(gzip.compress(b"a " * 600))
    causes = {"none": "There is no file", ".": "is a folder", "big": "limit", "packed": "limit"}
    for name, cause in causes.items():
        with pytest.raises(UnreadableFile, match=cause):
            formats.read_file(tmp_path / name, latin.language, latin.lexicon)


def test_an_export_is_whole_or_absent_and_spares_its_source(tmp_path):
    target = tmp_path / "out" / "deck"
    target.parent.mkdir()
    target.write_bytes(b"old")
    with pytest.raises(ExportRefused, match="No space"), files.written_safely(target) as file:
        file.write(b"half")
        raise OSError(28, "No space left on device")
    with pytest.raises(ExportRefused, match="read from"), files.written_safely(target, [target]):
        pass
    assert [(p.name, p.read_bytes()) for p in target.parent.iterdir()] == [("deck", b"old")]

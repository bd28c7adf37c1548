"""The units that a text offers, the choice among them, and the doubts that references raise."""

import pytest

from tests.formats.tools import cited, forms, text_of, word
from workbench.errors import InvalidValue, UnreadableFile
from workbench.formats.doubts import reference_doubts

ONE, TWO = "Unus homo in agro est, et uaccas suas ad flumen ducit.", "Duo homines in urbe sunt."


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("CAPUT I. De agro.\n\n", "CAPUT II. De urbe.\n\n", "1,1 2,1"),
        ("Cap. 4: De agro\n", "Cap. 5: De urbe\n", "4,1 5,1"),
        ("CAPUT PRIMUM. - De agro.\n\n", "CAP. II. - De urbe.\n\n", "1,1 2,1"),
        ("[Caput XXXX.] ", "[Caput XXXXI.] ", "40,1 41,1"),
        ("CAPUT 1 1 ", "2 ", "1,1 1,2"),
        ("Epistula tertia\n", "Epistula quarta\n", "3,1 4,1"),
        ("Dig. 2.1.1\n", "Dig. 2.1.2\n", "2,1,1 2,1,2"),
        ("Dig. 1.1.1pr. ", "Dig. 1.1.2.1 ", "1,1,1 1,1,2"),
        ("1 Cor 3:4 ", "1 Cor 3:5 ", "3,4 3,5"),
        ("Cic. Off. 1, 7 ", "Cic. Off. 1, 8 ", "1,7 1,8"),
        ("1.2.3\n\n", "1.2.4\n\n", "1,2,3 1,2,4"),
        ("[1102.1.1] ", "[1103.1.1] ", "1102,1,1 1103,1,1"),
        ("[I 1] ", "[II 2] ", "1,1 2,2"),
        ("[0431A] ", "[p. 12] ", "1,1 1,2"),
    ],
)
def test_labels_and_sigla_give_the_reference_and_no_word(la, first, second, expected):
    text = la.read(f"{first}{ONE}\n\n{second}{TWO}")
    assert forms(text) == forms(la.read(f"{ONE} {TWO}"))
    assert [text.words[0].reference, text.words[-1].reference] == expected.split()


@pytest.mark.parametrize(
    "content",
    ["Caput primum dolet.", "Epistula C. Plinii uenit.", "Pars prima manet.\nPars altera abit."],
)
def test_a_sentence_may_begin_like_a_label(la, content):
    assert len(la.read(content).words) == len(content.split())


def test_chapters_and_sections_may_be_numbered_alike(la):
    content = "".join(f"{n}. Titulus. I. {ONE} II. {TWO}\n\n" for n in ("I", "II", "III"))
    assert cited(la.read(content))[-1] == ("sunt", "3,2")


def test_project_gutenbergs_licence_is_left_out(la):
    mark = "*** {} OF THE PROJECT GUTENBERG EBOOK ***\n".format
    content = f"This is free.\n{mark('START')}{TWO}\n{mark('END')}Give it away."
    assert forms(la.read(content)) == forms(la.read(TWO))


PAGED = "LIBER II\n\n[1] Unus [p. 7] est.\n\nDuo sunt. [2] Tres su[p. 8]nt hic."


def test_the_units_found_are_offered(la):
    assert la.open(PAGED).units == [
        ("book", 1, "2", "2", True),
        ("chapter", 2, "1", "2", True),
        ("page", 3, "6", "8", False),
        ("paragraph", 2, "1", "2", False),
    ]


@pytest.mark.parametrize(
    ("units", "expected"),
    [
        (("chapter",), "1 1 1 1 2 2 2"),
        (("page", "book"), "2,6 2,7 2,7 2,7 2,7 2,7 2,8"),
        (("chapter", "paragraph"), "1,1 1,1 1,2 1,2 2,1 2,1 2,1"),
    ],
)
def test_the_chosen_units_make_the_reference(la, units, expected):
    assert [word.reference for word in la.read(PAGED, units=units).words] == expected.split()


@pytest.mark.parametrize(
    ("units", "cause"), [(("act",), "Choose from: book, chapter, page"), ((), "one, two or three")]
)
def test_a_wrong_choice_of_units_is_refused(la, units, cause):
    with pytest.raises(InvalidValue, match=cause):
        la.read(PAGED, units=units)


@pytest.mark.parametrize(
    ("references", "expected"),
    [
        ("1,1 1,2 2,1 2,2 3,3 4,0", []),
        ("1,2 1,1", ["References go backwards: 1,2 → 1,1."]),
        ("1 2 1", ["References go backwards: 2 → 1.", "References repeat: 1."]),
        ("1,9 2,4 4,1", ["References skip: 1,9 → 2,4; 2,4 → 4,1."]),
        ("1 3 5 7 9", ["References skip: 1 → 3; 3 → 5; 5 → 7, and 1 more."]),
    ],
)
def test_doubtful_references(references, expected):
    words = [word("et", reference=reference) for reference in references.split()]
    assert reference_doubts(words) == expected


def test_a_number_that_stands_twice_running_is_said(la):
    assert la.open("[1] Unus. [2] Duo. [2] Tres.").warnings[0] == "References repeat: 2."


def test_analysed_files_are_doubted_too(la):
    text = text_of(word("et", reference="1,5"), word("non", reference="1,4"))
    assert "backwards" in la.open(la.write(text, "apn")).warnings[0]


def test_stray_and_garbled_characters_are_said(la):
    opened = la.open(f"{ONE}\nDuo ho\0\0mines sunt, cÃ¦lum.")
    assert "homines" in forms(opened.text)
    assert "2, first in line 2" in opened.warnings[0] and "cÃ¦lum" in opened.warnings[1]
    with pytest.raises(UnreadableFile, match=r"line 1: .* NUL"):
        la.read(la.write(la.read(ONE), "apn").replace("Unus", "Un\0us"))


@pytest.mark.parametrize("format", ["apn", "tsv", "cards"])
def test_analyses_can_be_taken_as_suggestions(la, format):
    written = la.write(la.read("Amicitiae factus est."), format)
    decided, offered = la.read(written), la.read(written, as_suggestions=True)
    assert not any(each.decision or each.join for each in offered.words)
    assert [w.offered for w in offered.words] == [(w.decision.reading,) for w in decided.words]

"""What other projects write is read, and what we write is what their tools accept."""

import re
from dataclasses import replace
from random import Random

import pytest

from tests.formats.generated import random_text
from tests.formats.test_tei import decided
from tests.formats.tools import (
    AMICITIAE,
    EST,
    FACTUS,
    QUOS,
    analysis,
    cited,
    forms,
    tei,
    text_of,
    word,
)
from workbench.text.model import Decision, TextDetails

PYRRHAS_SHAPES = {
    "Case", "Case Deg", "Case Numb", "Case Numb Gend", "Case Numb Gend Deg", "Deg", "MORPH",
    "Case Numb Gend Mood Tense Voice", "Case Numb Gend Mood Voice", "Case Numb Mood Voice",
    "Mood Tense Voice", "Mood Voice", "Numb Mood Tense Voice Person",
}  # fmt: skip


def token(columns):
    return "\t".join(["1", *columns.split(), *"____"]) + "\n\n"


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ("et et CCONJ O4 _", "ET 2/S"),
        ("ad ad ADP S4 _", "AD 2/R"),
        ("non non ADV Df Polarity=Neg", "NON/P"),
        ("bonam bonus ADJ A Case=Acc|Gender=Fem|Number=Sing", "BONVS/C1311"),
        ("omnem omnis DET C1|casD Case=Acc|Number=Sing|PronType=Tot", "OMNIS/L 31"),
        ("rosam rosa NOUN _ Case=Acc|Number=Sing", "ROSA/A131"),
        ("rosam rosa NOUN A Case=Acc|Number=Sing", "ROSA/A131"),
        ("rosam rosa NOUN _ Case=Nom|Number=Sing", "ROSA/A111"),
        ("quos qui PRON Pr Case=Acc|Gender=Masc|Number=Plur|PronType=Rel", "QVI 1/J 32"),
        ("hortatur hortor#1 V V- PERS3|NUMBs|TENSp|MOODi|VOICp", "HORTOR/B1 1 1133"),
        ("amauerit amo1 v v3stia--- _", "AMO/B1 1 1613"),
    ],
)
def test_any_treebanks_tags(la, columns, expected):
    text = la.read(token(columns))
    assert decided(text) == [expected]
    assert la.write(text, "conllu") == token(columns)


def test_the_perseus_treebanks_xml(la):
    opened = la.open(
        '<treebank><sentence subdoc="2.5"><word form="Rosas" lemma="rosa1" postag="n-p---fa-"/>'
        '<word form="-que" lemma="que1" postag="c--------"/><word form="," postag="u--------"/>'
        '<word form="[0]" artificial="elliptic"/><word form="amat" cite="urn:cts:x:y1.z2:2.6"/>'
        "</sentence></treebank>"
    )
    assert (opened.format, cited(opened.text)) == (
        "treebank",
        [("Rosasque", "2,5"), ("amat", "2,6")],
    )
    assert decided(opened.text) == ["ROSA/A132+QVE/S", ""] and opened.text.words[0].after == ", "


def test_proiels_xml(la):
    text = la.read(
        '<?xml version="1.0"?><proiel><source><sentence><token form="rosas" lemma="rosa" '
        'part-of-speech="Nb" morphology="-p---fa--i" citation-part="1COR 3.4" '
        'presentation-after=""/>'
        '<token form="que" lemma="que" part-of-speech="C-" morphology="---------n" '
        'presentation-after="."/><token empty-token-sort="V"/></sentence></source></proiel>'
    )
    assert (cited(text), decided(text)) == ([("rosasque", "3,4")], ["ROSA/A132+QVE/S"])


@pytest.mark.parametrize("format", ["conllu", "tei"])
def test_a_suggestion_comes_back_undecided(la, format):
    text = text_of(word("amicitiae", AMICITIAE), word("factus"), word("est"), word("ulmisque"))
    written = la.write(text, format)
    again = la.read(written)
    assert [(bool(w.decision), len(w.offered), w.join) for w in again.words] == [
        (True, 0, None), *[(False, 1, None)] * 3,
    ]  # fmt: skip
    words = [w._replace(decision=w.decision or Decision(w.offered[0])) for w in again.words]
    assert all(w.decision for w in la.read(la.write(replace(again, words=words), format)).words)


def test_pyrrha_gets_only_its_shapes_and_a_reference(la):
    for seed in range(25):
        header, *rows = (
            r.split("\t") for r in la.write(random_text(la, Random(seed)), "tsv").splitlines()
        )
        assert header == ["form", "lemma", "POS", "morph", "ref"] and all(row[4] for row in rows)
        assert {" ".join(re.findall(r"(\w+)=", row[3])) for row in rows} <= PYRRHAS_SHAPES


@pytest.mark.parametrize(
    ("given", "morph"),
    [
        (AMICITIAE, "Case=Gen|Numb=Sing"),
        (QUOS, "Case=Acc|Numb=Plur|Gend=Masc"),
        (FACTUS, "Case=Nom|Numb=Sing|Gend=Masc|Mood=Par|Tense=Perf|Voice=Pass"),
        (
            EST._replace(tag=EST.tag.updated({"tense": "futperf"})),
            "Numb=Sing|Mood=Ind|Tense=FutAnt|Voice=Act|Person=3",
        ),
        (
            analysis("EGO", "pronoun kind=personal case=dat number=sg gender=f,m"),
            "Case=Dat|Numb=Sing",
        ),
        (
            analysis("PRIOR", "adjective case=dat number=sg degree=comp"),
            "Case=Dat|Numb=Sing|Gend=Com|Deg=Comp",
        ),
        (
            analysis("AMO", "verb mood=gerund case=gen number=sg gender=n voice=act"),
            "Case=Gen|Numb=Sing|Mood=Ger|Voice=Act",
        ),
        (analysis("ET", "conjunction"), "MORPH=empty"),
    ],
)
def test_pyrrhas_morph(la, given, morph):
    assert la.write(text_of(word("x", given)), "tsv").splitlines()[1].split("\t")[3] == morph


def test_older_tables_and_pies_enclitics_are_read(la):
    table = (
        "form\tlemma\tPOS\tmorph\nrosasque\trosa\tNOMcom\tCase=Acc|Numb=Plur\n"
        "{rosasque}\tque\tCON\tMORPH=EMPTY\nλόγος\tλόγος\tFOR\tMORPH=EMPTY\n"
    )
    text = la.read(table)
    assert (forms(text), decided(text)) == (["rosasque", "λόγος"], ["ROSA/A132+QVE/S", "#/0"])
    assert la.write(text, "tsv") == table


@pytest.mark.parametrize("format", ["apn", "bpn"])
def test_a_work_code_fills_its_three_columns(la, format):
    assert la.write(text_of(word("amicitiae", AMICITIAE)), format).startswith("VG0&0001")


START = f"{'':38}HF0120345007004{'':17}00120\n"
ONE_WORD = "".join(
    f"{'':18}{f:45}A {c}\n" for f, c in (("CAPTA EST", "2"), ("QVAM OB REM", "S"), ("VENIT", "K"))
)
THREE_WORDS = f"{'CAPTA EST':20}2{'QVAM OB REM':20}S{'VENIT':20}K{'':7}A\n"


@pytest.mark.parametrize("deck", [ONE_WORD, THREE_WORDS], ids=["one", "three"])
def test_a_deck_with_compound_forms_keeps_its_first_places(la, deck):
    text = la.read(START + deck)
    assert forms(text) == ["CAPTA", "EST", "QVAM", "OB", "REM", "VENIT"]
    assert [w.ends_sentence for w in text.words] == [False, True, False, False, True, True]
    cards = la.write(text, "cards").splitlines()
    assert cards[0].rstrip() == START.rstrip()
    assert (cards[1][40:53], cards[-1][40:53]) == ("0120345007004", "0120346001001")
    listed = [line.split()[:6] for line in la.write(text, "listing").splitlines()]
    assert ["120", "12,345", "7", "4", "A", "CAPTA"] in listed
    assert [str(int(cards[-1][70:75])), "12,346", "1", "1", "A", "VENIT"] in listed


def test_indented_verse_is_no_deck(la):
    assert la.open("".join(f"{'':18}{v}\n" for v in ("Dies irae", "dies illa"))).format == "text"


@pytest.mark.parametrize("misc", ["_", "Ref=MATT_5.1", "CitationHierarchy=Liber_1,Versus_2"])
def test_a_corrected_reference_is_written_and_another_keeps_its_spelling(la, misc):
    text = la.read(f"1\tet\tet\tCCONJ\tS\t_\t_\t_\t_\t{misc}\n\n")

    def written(**fields):
        return la.write(replace(text, words=[text.words[0]._replace(**fields)]), "conllu")

    assert cited(la.read(written(reference="7,8"))) == [("et", "7,8")]
    noted = written(note="nota")
    assert misc.strip("_") in noted and noted.count("Ref=") == misc.count("Ref=")


DETAILS = TextDetails("Vergilius <&>", "Georgica", "Mynors 1969", "29 BC", "didactic")


@pytest.mark.parametrize("format", ["conllu", "tei"])
def test_a_header_carries_the_details(la, format):
    text = text_of(word("amicitiae", AMICITIAE))
    assert la.read(la.write(text, format)).details == TextDetails()
    again = la.read(la.write(replace(text, details=DETAILS), format))
    assert again.details == DETAILS
    changed = replace(again, details=DETAILS._replace(date="30 BC"))
    written = la.write(changed, format)
    assert la.read(written).details == changed.details and "29 BC" not in written
    assert "Edition: Mynors 1969\n" in la.write(changed, "listing")


def test_a_lemma_in_the_file_comes_first(la):
    for lemma in ("lex", "lego"):
        words = la.read(tei(f'<p><w lemma="{lemma}">legis</w></p>')).words
        words = [
            words[0]._replace(
                decision=None, offered=words[0].offered or (words[0].decision.reading,)
            )
        ]
        assert la.engine.rank(words)[0].candidates[0].analyses[0].lemma == lemma.upper()


@pytest.mark.parametrize(
    "file", [token("poe\u0308ta poeta NOUN _ _"), "form\tlemma\tPOS\npoe\u0308ta\tpoeta\tNOMcom\n"]
)
def test_decomposed_accents_give_the_same_word_and_come_back(la, file):
    opened = la.open(file)
    assert forms(opened.text) == ["po\u00ebta"] and la.write(opened.text, opened.format) == file

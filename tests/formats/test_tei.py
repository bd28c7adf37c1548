"""Reading TEI and EpiDoc: the text, its references, and the analyses that it has."""

import pytest
from lxml import etree

from tests.formats.tools import analyses, cited, forms, tei
from workbench.errors import UnreadableFile
from workbench.languages.latin.codes import nine_code


def part(unit, number, content):
    return f'<div type="textpart" subtype="{unit}" n="{number}">{content}</div>'


def stone(unit, number):
    return f'<milestone unit="{unit}" n="{number}"/>'


def scheme(*units):
    return "<refsDecl>" + "".join(f'<cRefPattern n="{unit}"/>' for unit in units) + "</refsDecl>"


def read(la, body, header="", **options):
    words = cited(la.read(tei(body, header), **options))
    return " ".join(f"{form} {reference}" for form, reference in words)


def decided(text):
    return [
        "+".join(f"{a.headword}/{nine_code(a.tag).rstrip()}" for a in each or ())
        for each in analyses(text)
    ]


SPEECHES = "".join(
    part("speech", n, part("section", 1, f"{stone('chapter', 1)}{one}") + part("section", 2, two))
    for n, one, two in ((1, "unus", "duo"), (2, "tres", "quattuor"))
)
STRUCTURES = {
    "the edition is no unit": (
        '<div type="edition" subtype="book" n="urn:cts:x:y.z2">'
        f"{part('book', 3, '<l>unus</l>')}</div>",
        scheme("line", "Book"),
        "unus 3,1",
    ),
    "the header has other names": (
        SPEECHES,
        scheme("section", "chapter"),
        "unus 1,1 duo 1,2 tres 2,1 quattuor 2,2",
    ),
    "the header forgets a unit": (
        part("poem", 1, "<l>unus</l><l>duo</l>") + part("poem", 2, "<l>tres</l>"),
        scheme("line"),
        "unus 1,1 duo 1,2 tres 2,1",
    ),
    "a preface with a number": (
        part("preface", 1, "<l>unus</l><l>duo</l>") + part("book", 1, "<l>tres</l>"),
        "",
        "unus 0,1 duo 0,2 tres 1,1",
    ),
    "a book's preface has no chapters": (
        part(
            "book",
            2,
            part("section", 1, "unus") + part("chapter", 1, part("section", 1, "duo tres")),
        ),
        "",
        "unus 2,0,1 duo 2,1,1 tres 2,1,1",
    ),
    "chapters that cross sections": (
        part("section", 1, stone("chapter", 1) + "unus")
        + part("section", 2, "duo")
        + part("section", 3, f"tres {stone('chapter', 2)}quattuor")
        + part("section", 4, "quinque"),
        "",
        "unus 1,1 duo 1,2 tres 1,3 quattuor 2,3 quinque 2,4",
    ),
    "the section is marked before its chapter": (
        f"<p>{stone('section', 1)}{stone('chapter', 1)}unus {stone('section', 2)}duo "
        f"{stone('section', 1)}{stone('chapter', 2)}tres</p>",
        "",
        "unus 1,1 duo 1,2 tres 2,1",
    ),
    "a second numbering": (
        f'<p>{stone("section", 1)}unus <milestone unit="section" ed="old" n="9"/>duo '
        f"{stone('section', 2)}tres</p>",
        "",
        "unus 1 duo 1 tres 2",
    ),
    "sections in seg": (
        part(
            "chapter",
            4,
            '<p><seg type="section" n="1">unus</seg><seg type="section" n="2">duo</seg></p>',
        ),
        "",
        "unus 4,1 duo 4,2",
    ),
    "numbered paragraphs": (
        part("chapter", 4, '<p n="7">unus</p><p n="8">duo</p>'),
        "",
        "unus 4,7 duo 4,8",
    ),
    "verses in a paragraph": ('<p>unus <lb/>duo <lb n="3"/>tres</p>', "", "unus 1 duo 2 tres 3"),
    "the printer's lines": (
        part("section", 1, '<p>unus <lb n="5"/>duo</p>')
        + part("section", 2, '<p><lb n="10"/>tres</p>'),
        "",
        "unus 1 duo 1 tres 2",
    ),
    "verses run on through the scenes": (
        part("scene", 1, '<l>unus</l><l n="2">duo</l>')
        + part("scene", 2, '<l>tres</l><l n="4">sex</l>'),
        "",
        "unus 1 duo 2 tres 3 sex 4",
    ),
    "whole references as numbers": (
        '<l n="3.9">unus</l><l n="4.1">duo</l>',
        "",
        "unus 3,9 duo 4,1",
    ),
    "four units keep the book": (
        "".join(
            part(
                "book",
                b,
                "".join(
                    part(
                        "chapter",
                        c,
                        "".join(part("section", s, part("subsection", 1, "sex")) for s in (1, 2)),
                    )
                    for c in (1, 2)[:b]
                ),
            )
            for b in (1, 2)
        ),
        "",
        "sex 1,1,1 sex 1,1,2 sex 2,1,1 sex 2,1,2 sex 2,2,1 sex 2,2,2",
    ),
    "the columns of a stone": (
        "".join(part("column", n, '<ab><lb n="1"/>sex <lb n="2"/>et</ab>') for n in (1, 2)),
        "",
        "sex 1,1 et 1,2 sex 2,1 et 2,2",
    ),
    "a speech within a poem": (
        '<l n="1">unus</l><quote><l>duo</l><l n="3">tres</l></quote><l>sex</l>',
        "",
        "unus 1 duo 2 tres 3 sex 4",
    ),
    "a milestone in a heading": (
        "".join(f"<head>{stone('chapter', n)}Caput</head><p>sex</p>" for n in (4, 5)),
        "",
        "sex 4 sex 5",
    ),
    "the faces of a stone": (
        "".join(part("face", n, '<ab><lb n="1"/>sex</ab>') for n in "abc"),
        "",
        "sex 1,1 sex 2,1 sex 3,1",
    ),
    "a word over a line belongs to the first": (
        '<ab><lb n="1"/>im-\n<lb n="2"/>pe<hi>ra</hi>\n<pb/><lb n="3" break="no"/>tor est</ab>',
        "",
        "imperator 1 est 3",
    ),
}


@pytest.mark.parametrize(("body", "header", "expected"), STRUCTURES.values(), ids=STRUCTURES)
def test_references(la, body, header, expected):
    assert read(la, body, header) == expected


def test_numbers_that_the_file_has_not_are_reported(la):
    body = part("book", 1, "unus duo tres") + part("appendix", 1, "sex")
    opened = la.open(tei(body))
    assert cited(opened.text)[-1] == ("sex", "2") and "appendix 1 = 2" in opened.warnings[0]


def test_the_user_chooses_among_the_units(la):
    body = f'<pb n="12"/>{SPEECHES}'
    units = la.open(tei(body, scheme("speech", "section"))).units
    assert {unit.name: (unit.total, unit.last, unit.chosen) for unit in units} == {
        "page": (1, "12", False), "speech": (2, "2", True), "chapter": (2, "1", False),
        "section": (4, "2", True),
    }  # fmt: skip
    assert read(la, body, units=("chapter", "speech")).split()[1::2] == ["1,1", "1,1", "2,1", "2,1"]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            '<p>impera- <pb n="7"/>\n<fw>LIBER</fw> torem, Roma- <pb/> Vrbs</p>',
            "imperatorem Roma Vrbs",
        ),
        ("<l>Ioue non probante u-</l><l>xorius amnis</l>", "Ioue non probante uxorius amnis"),
        ("<p>con<pb/>sul</p><p>est</p>", "consul est"),
        ("<p><sic>diuuo</sic><corr>diuo</corr> <sic>ed</sic></p>", "diuo ed"),
        ("<p><expan><abbr>M.</abbr><ex>arcus</ex></expan></p>", "Marcus"),
        (
            "<p><app><rdg>unus</rdg><rdg>uno</rdg></app> <app><rdg>et</rdg></app> duo</p>",
            "unus duo",
        ),
        ('<p>unus <app from="#a"><lem>unus</lem><rdg>uno</rdg></app></p>', "unus"),
        ("<p><app><rdgGrp><lem>unus</lem></rdgGrp><rdg>uno</rdg></app></p>", "unus"),
        ('<ab>Dis<g type="interpunct"/>Manibus</ab>', "Dis Manibus"),
        ("<ab><w>arma</w><w>uirum</w><w>que</w></ab>", "arma uirumque"),
        ('<ab><w>uirum</w> <w>-que</w> <w lemma="qui">que</w></ab>', "uirumque que"),
        ("<ab><w>\n <supplied>Ma</supplied>\n <lb/>nibus<lb/></w> <w>et</w></ab>", "Manibus et"),
        ('<p xml:lang="en-GB">One <foreign xml:lang="la">unus</foreign></p><p>duo</p>', "unus duo"),
        (
            '<p>unus <seg xml:lang="eng">page lost</seg> <q xml:lang="grc">λόγος</q></p>',
            "unus λόγος",
        ),
        ('<div xml:lang="grc"><p>λόγος</p></div><div xml:lang="lat"><p>uerbum</p></div>', "uerbum"),
        ('<div type="commentary"><p>Seruius dicit</p></div>', "Seruius dicit"),
        ('<div><p>unus</p></div><div type="translation"><p>one</p></div>', "unus"),
        (
            '<div type="edition" subtype="diplomatic"><ab>D M</ab></div>'
            '<div type="edition"><ab>Dis Manibus</ab></div>',
            "Dis Manibus",
        ),
        (
            '<div type="edition">unus</div><div type="edition">duo</div>'
            '<div type="edition">unus</div>',
            "unus duo",
        ),
    ],
)
def test_the_edited_text_is_read_once(la, body, expected):
    assert " ".join(forms(la.read(tei(body)))) == expected


def test_much_that_is_left_out_is_reported(la):
    opened = la.open(tei(f'<p>unus</p><p xml:lang="en">{"one two " * 200}</p>'))
    assert forms(opened.text) == ["unus"] and "another language" in " ".join(opened.warnings)


def test_a_file_that_is_all_labelled_otherwise_is_read_with_a_warning(la):
    opened = la.open(tei('<div xml:lang="fro"><ab>unus duo</ab></div>'))
    assert forms(opened.text) == ["unus", "duo"] and "“fro”" in opened.warnings[0]


def test_an_ancient_foreign_word_stays_and_is_not_latin(la):
    text = la.read(tei('<l>dixit <foreign xml:lang="xpu">auo donni</foreign></l>'))
    assert decided(text) == ["", "#/0", "#/0"]


@pytest.mark.parametrize(
    "tags",
    [
        'lemma="rosa" pos="NOMcom" msd="Case=Acc|Numb=Plur"',
        'lemma="rosa" type="NOMcom" msd="Case=Acc|Numb=Plur"',
        'lemma="rosa" type="POS=NOMcom|Case=Acc|Numb=Plur"',
        'lemma="rosa" pos="NOUN" msd="Case=Acc Number=Plur"',
        'lemma="rosa" msd="UPosTag=NOUN|Case=Acc|Number=Plur"',
        'lemma="rosa1" pos="n-p---fa-"',
        'lemma="rosa1" ana="#n-p---fa-"',
        'lemma="rosa" pos="Nb" msd="NUMBp|GENDf|CASEa"',
        'lemma="rosa"',
    ],
)
def test_analyses_in_any_tags_become_the_lexicons(la, tags):
    text = la.read(tei(f"<ab>rosas <w {tags}>rosas</w></ab>"))
    assert decided(text) == ["", "ROSA/A132"]
    assert text.words[1].decision.reading in [
        c.reading for c in la.engine.analyser().analyse("rosas")
    ]


def test_an_enclitic_that_echoes_its_word(la):
    body = (
        '<ab><w n="2.5" lemma="rosa" pos="NOMcom" msd="Case=Acc|Numb=Plur">rosasque</w>\n'
        '<w n="2.5" lemma="que" pos="CON" msd="MORPH=empty">{rosasque}</w></ab>'
    )
    text = la.read(tei(body))
    assert (cited(text), decided(text)) == ([("rosasque", "2,5")], ["ROSA/A132+QVE/S"])
    assert [form for form, _ in text.words[0].decision.reading] == ["rosas", "que"]


def test_a_lemma_alone_decides_only_what_it_can(la):
    body = (
        '<div type="edition" subtype="primary"><ab><w>filio</w> et <w>filium</w></ab></div>'
        '<div type="edition" subtype="simple-lemmatized"><ab><w lemma="filius">filio</w>'
        '<w lemma="filius">filium</w></ab></div>'
    )
    filio, et, filium = la.read(tei(body)).words
    assert not filio.decision and {r[0][1].lemma for r in filio.offered} == {"FILIVS"}
    assert not et.offered and (filium.decision or filium.offered)


def test_tags_that_are_not_understood_are_counted(la):
    opened = la.open(tei('<ab><w lemma="zzz" pos="N17">rosas</w></ab>'))
    assert decided(opened.text) == [""] and "1 of 1" in opened.warnings[0]


@pytest.mark.parametrize("shape", ["<p>{}</p>", '<p n="{}">a</p>', "<!--{}--><p>a</p>"])
def test_the_parsers_limit_has_our_own_message(la, shape):
    file = tei(shape.format("unus" + " " * 11_000_000 + "duo") + "<p>finis</p>")
    if etree.LIBXML_VERSION < (2, 12) and "n=" not in shape:  # as on Windows: it has no limit
        words = [word.form for word in la.read(file).words]
        assert words == (["a"] if "!" in shape else ["unus", "duo"]) + ["finis"]
        return
    with pytest.raises(UnreadableFile, match="the limit is 10 MB") as refusal:
        la.read(file)
    assert "HUGE" not in str(refusal.value)

"""TEI, Word documents and web pages."""

import pytest
from lxml import etree

from tests.formats.saved import docx
from tests.formats.tools import QUE, ULMIS, analyses, cited, forms, tei, text_of, word
from workbench.errors import UnreadableFile


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            '<div type="book" n="2"><head>Liber</head><div type="chapter" n="pr"><p>unus</p></div>'
            '<div type="chapter" n="3"><p><milestone unit="section" n="4"/>duo <note>nota</note>'
            '<milestone unit="section" n="5"/>tres <quote><l>quattuor</l></quote></p></div></div>',
            "unus 2,0,0 duo 2,3,4 tres 2,3,5 quattuor 2,3,5",
        ),
        (
            '<div1 type="book" n="IV"><milestone unit="card" n="9"/><l>unus</l><l>duo</l>'
            '<l n="10" part="I">tres</l><l part="F">quattuor</l><l>quinque</l></div1>',
            "unus 4,1 duo 4,2 tres 4,10 quattuor 4,10 quinque 4,11",
        ),
        (
            '<div type="act" n="1"><l n="1">unus</l></div>'
            '<div type="act" n="2"><l n="2">duo</l></div>',
            "unus 1 duo 2",
        ),
        (
            '<div type="edition"><ab><lb n="1"/><expan><abbr>Imp</abbr><ex>eratori</ex></expan> Cae'
            '\n <lb n="2" break="no"/><supplied reason="lost">sa</supplied>ri <choice><sic>diuuo'
            '</sic><corr>diuo</corr></choice> <lb n="3"/><app><lem>pio</lem><rdg>pico</rdg></app>'
            '</ab></div><div type="translation"><p>To the emperor</p></div>',
            "Imperatori 1 Caesari 1 diuo 2 pio 3",
        ),
        ("<p>unus con-\nsul</p><p>duo</p>", "unus 1 consul 1 duo 2"),
        ('<p>a<hi>b</hi> <foreign xml:lang="grc">lo/gos</foreign></p>', "ab 1 λόγος 1"),
        (
            '<p><milestone unit="chapter" n="1"/><milestone unit="section" n="1"/>unus '
            '<milestone unit="chapter" n="2"/>duo <milestone unit="section" n="2"/>tres</p>',
            "unus 1,1 duo 2,1 tres 2,2",
        ),
    ],
)
def test_tei_gives_the_editions_words_with_their_references(la, body, expected):
    assert (
        " ".join(f"{form} {reference}" for form, reference in cited(la.read(tei(body)))) == expected
    )


def test_the_header_says_which_units_are_cited(la):
    header = '<refsDecl><cRefPattern n="section"/></refsDecl>'
    body = '<div subtype="chapter" n="2"><div subtype="section" n="7"><p>unus</p></div></div>'
    assert cited(la.read(tei(body, header))) == [("unus", "7")]


def test_speakers_become_roles_and_abbreviations_are_expanded(la):
    body = (
        "<sp><speaker>Dauus</speaker><stage>intrat</stage><l>salue</l></sp>"
        '<sp who="#Geta"><l>uale</l></sp><sp><speaker>Da.</speaker><l>abi</l></sp>'
    )
    assert [(w.form, w.role, w.ends_sentence) for w in la.read(tei(body)).words] == [
        ("salue", "Dauus", True), ("uale", "Geta", True), ("abi", "Dauus", True),
    ]  # fmt: skip


def test_xml_declares_its_encoding(la):
    declared = '<?xml version="1.0" encoding="ISO-8859-1"?>' + tei("<p>poëta</p>")
    opened = la.open(declared.encode("latin-1"))
    assert forms(opened.text) == ["poëta"] and not opened.warnings


def test_no_external_entity_is_resolved(la, tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("arcanum")
    doctype = (
        f'<!DOCTYPE TEI SYSTEM "tei.dtd" [<!ENTITY x SYSTEM "{other.as_uri()}"><!ENTITY q "que">]>'
    )
    opened = la.open(tei("<p>C&aelig;sar &x; arma&q;</p>", doctype=doctype))
    assert forms(opened.text) == ["Cæsar", "armaque"] and "&x;" in opened.warnings[0]


def test_entities_do_not_multiply(la):
    nested = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    with pytest.raises(UnreadableFile):
        la.read(tei("<p>&e9;</p>", doctype=f'<!DOCTYPE TEI [<!ENTITY e0 "ha ">{nested}]>'))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (tei("\n\n<p>unus</l>"), "line 3: The XML is not well formed"),
        (tei("<hi>" * 150 + "unus" + "</hi>" * 150), "nested more than 100 deep"),
        (tei("<hi>" * 5000 + "unus" + "</hi>" * 5000), "nested more than 100 deep"),
        ("<html>" + "<b>" * 5000 + "unus", "nested"),
        ('<?xml version="1.0"?><svg/>', "is XML, but no TEI"),
        (tei("<note>nota</note>"), "holds no words"),
        (docx("<w:p/>")[:-30], "is damaged"),
        (docx("<w:p/>").replace(b"word/", b"xlsx/"), "no Word document"),
    ],
    ids=range(8),
)
def test_damaged_documents_are_refused(la, content, message):
    with pytest.raises(UnreadableFile, match=message):
        la.read(content)


def test_written_tei_has_an_analysis_on_each_word_and_keeps_text_as_text(la):
    text = text_of(
        word(
            "ulmisque", ("ulmis", ULMIS), ("que", QUE), after=" < ", role="<b>", note="]]><i>&\x01"
        )
    )
    written = la.write(text, "tei")
    root = etree.fromstring(written.encode())
    assert [(w.text, w.get("lemma"), w.get("pos"), w.get("type")) for w in root.iter("{*}w")] == [
        ("ulmis", "VLMVS", "NOUN", "A252_____"),
        ("que", "QVE", "CCONJ", "S________"),
    ]
    assert root.findtext(".//{*}speaker") == "<b>"
    assert root.findtext(".//{*}note").startswith("]]><i>")
    again = la.read(written)
    assert (cited(again), analyses(again)) == (cited(text), analyses(text))


def test_word_documents_are_read_as_they_show(la):
    def run(text, properties=""):
        return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"

    raised = '<w:vertAlign w:val="superscript"/>'
    opened = la.open(
        docx(
            f'<w:p><w:pPr><w:pStyle w:val="Title"/></w:pPr>{run("DE PONTE")}</w:p>'
            f"<w:p>{run(1, raised)}{run('Pons fac')}{run('tus ')}<w:del>{run('erat ')}</w:del>"
            f"<w:ins>{run('est.')}</w:ins>{run(2, raised)}{run('Gaudemus.')}</w:p>"
        )
    )
    assert opened.format == "docx" and opened.lines[0].left_out
    assert cited(opened.text) == [("Pons", "1"), ("factus", "1"), ("est", "1"), ("Gaudemus", "2")]


def test_web_pages_are_read_without_their_markup(la):
    page = "<!DOCTYPE html><title>x</title><script>var a</script>"
    page += "<p>[1] Po&euml;ta\n<i>ca</i>nit.<p>[2] Audi."
    assert cited(la.read(page)) == [("Poëta", "1"), ("canit", "1"), ("Audi", "2")]

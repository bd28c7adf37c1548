"""Giving an edition back with the analyses in it."""

import re
from dataclasses import replace

import pytest
from lxml import etree

from tests.formats.tools import AMICITIAE, analyses, cited, tei
from workbench.errors import ExportRefused
from workbench.formats.tei import kept_source
from workbench.text.model import Decision, Word


def without_words(written):
    return re.sub(r"</?(?:\w+:)?w(?: [^>]*)?>", "", written).replace("]]><![CDATA[", "")


def shape(written):
    """The body, with each start tag of a `w` cut down to its lemma and part."""
    body = written.partition("<body>")[2].partition("</body>")[0]
    return re.sub(r' (?:pos|msd|type|subtype|cert|join)="[^"]*"', "", body)


def confirmed(la, text):
    rankings = la.engine.rank(text.words)
    words = [
        word._replace(
            decision=Decision(ranking.candidates[0].reading) if ranking.candidates else None
        )
        for word, ranking in zip(text.words, rankings, strict=True)
    ]
    return replace(text, words=words)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            "rosas<note>nota</note>, et",
            '<w lemma="ROSA">rosas</w><note>nota</note>, <w lemma="ET">et</w>',
        ),
        ("rosasque", '<w lemma="ROSA">rosas</w><w lemma="QVE">que</w>'),
        ('ro-\n<lb n="2" break="no"/>sas', '<w lemma="ROSA">ro-\n<lb n="2" break="no"/>sas</w>'),
        ("<supplied>ro</supplied>sas", '<w lemma="ROSA"><supplied>ro</supplied>sas</w>'),
        ("<supplied>rosas</supplied>", '<supplied><w lemma="ROSA">rosas</w></supplied>'),
        (
            "<expan><abbr>r</abbr><ex>osas</ex></expan>",
            '<w lemma="ROSA"><expan><abbr>r</abbr><ex>osas</ex></expan></w>',
        ),
        (
            "<supplied>et ro</supplied>sas",
            '<supplied><w lemma="ET">et</w> <w lemma="ROSA" part="I">ro</w></supplied>'
            '<w part="F">sas</w>',
        ),
        ("<name>ro</name>sas", '<name><w lemma="ROSA" part="I">ro</w></name><w part="F">sas</w>'),
        (
            "<choice><sic>rsas</sic><corr>rosas</corr></choice>",
            '<choice><sic>rsas</sic><corr><w lemma="ROSA">rosas</w></corr></choice>',
        ),
        ("r&#111;<!-- <b> -->sa\u0304s", '<w lemma="ROSA">r&#111;<!-- <b> -->sa\u0304s</w>'),
        ("&lt;rosas&gt;", '&lt;<w lemma="ROSA">rosas</w>&gt;'),
        ("<![CDATA[rosas]]>", '<![CDATA[]]><w lemma="ROSA"><![CDATA[rosas]]></w><![CDATA[]]>'),
        ("<w  n='a>b'>rosas</w>", """<w  n='a>b' lemma="ROSA">rosas</w>"""),
        ("<w>ro</w>sas", '<w lemma="ROSA" part="I">ro</w><w part="F">sas</w>'),
        ("[r]osa(s)", '<w lemma="ROSA">[r]osa(s)</w>'),
        ("&amp; rosas", '<w lemma="ET">&amp;</w> <w lemma="ROSA">rosas</w>'),
        ("<w>rosasque</w>", '<w lemma="ROSA+QVE">rosasque</w>'),
        ("<w>et rosas</w>", '<w><w lemma="ET">et</w> <w lemma="ROSA">rosas</w></w>'),
        ('<q xml:lang="grc">*)/esw</q>', '<q xml:lang="grc"><w lemma="#">*)/esw</w></q>'),
    ],
)
def test_each_word_is_wrapped_and_reads_back(la, body, expected):
    text = confirmed(la, la.read(tei(f"<p>{body}</p>")))
    written = la.write(text, "tei-edition")
    assert shape(written) == f"<p>{expected}</p>"
    again = la.read(written)
    assert (cited(again), analyses(again)) == (cited(text), analyses(text))
    assert la.write(again, "tei-edition") == written


def test_all_else_is_untouched(la):
    source = (
        "\ufeff<?xml version='1.0'?>\r\n<!DOCTYPE t:TEI [<!ENTITY q 'que'><!-- ]> ' -->]>\r\n"
        "<?xml-model href='a'?><t:TEI xmlns:t='http://www.tei-c.org/ns/1.0'><t:teiHeader>Titulus"
        "</t:teiHeader>\r\n<t:text><t:body><t:l  n = '1' >rosas&q;\tamat<t:lb></t:lb></t:l >"
        "</t:body></t:text></t:TEI><!-- finis -->"
    )
    written = la.write(la.read(source), "tei-edition")
    assert without_words(written) == source and written.count("<t:w ") == 3


def test_another_encoding_is_declared_anew(la):
    source = '<?xml version="1.0" encoding="ISO-8859-1"?>' + tei("<p>poëta</p>")
    written = la.write(la.read(source.encode("latin-1")), "tei-edition")
    assert etree.fromstring(written.encode()).findtext(".//{*}w") == "poëta"


def test_a_suggestion_is_marked_until_it_is_confirmed(la):
    again = la.read(la.write(la.read(tei("<p>rosas</p>")), "tei-edition"))
    assert not again.words[0].decision and again.words[0].offered
    assert "cert" not in la.write(confirmed(la, again), "tei-edition")


def test_only_a_decision_replaces_the_editors_lemma(la):
    text = la.read(tei('<p><w type="name" lemma="zzz">amicitiae</w></p>'))
    assert '<w type="name" lemma="zzz">' in la.write(text, "tei-edition")
    decided = text.words[0]._replace(decision=Decision((("amicitiae", AMICITIAE),)))
    written = la.write(replace(text, words=[decided]), "tei-edition")
    assert '<w type="name" lemma="AMICITIA" pos="NOUN"' in written


@pytest.mark.parametrize("kept", [True, False])
def test_edited_words_are_reported_and_never_misplaced(la, tmp_path, kept):
    path = tmp_path / "edition.xml"
    path.write_text(tei("<l>puella semper rosas et lilia non amat</l>"))
    text = la.read(path.read_text())
    words = list(text.words)
    words[2] = words[2]._replace(form="et")
    words[6:] = []
    words.insert(0, Word("amat", 7, reference="1"))
    text = replace(text, words=words)
    if not kept:
        text = kept_source.with_file(replace(text, extra={}), path)
    root = etree.fromstring(la.write(text, "tei-edition").encode())
    wrapped = [w.text for w in root.iter("{*}w")]
    assert [form for form in wrapped if form != "et"] == ["puella", "semper", "lilia", "non"]
    assert la.warned("not written") and la.warned("amat (1), et (1)") and la.warned("rosas (1)")


def test_a_text_without_its_file_asks_for_it_and_refuses_another(la, tmp_path):
    text = la.read("Puella rosas amat.")
    with pytest.raises(ExportRefused, match="--tei-file"):
        la.write(text, "tei-edition")
    for content, message in (tei("<p>Miles arma capit.</p>"), "not the edition"), ("a", "no TEI"):
        (tmp_path / "other").write_text(content)
        with pytest.raises(ExportRefused, match=message):
            la.write(kept_source.with_file(text, tmp_path / "other"), "tei-edition")


@pytest.mark.parametrize("name", ["seneca-medea", "tacitus-germania", "vergil-eclogues"])
def test_real_editions_survive_byte_for_byte(la, shared, name):
    source = (shared / "latin" / "editions" / f"{name}.xml").read_bytes()
    text = la.read(source)
    decision = {w.form: Decision(((w.form, AMICITIAE),)) for w in text.words}  # spares the ranking
    text = replace(text, words=[w._replace(decision=decision[w.form]) for w in text.words])
    written = la.write(text, "tei-edition")
    assert without_words(written).encode() == source and not la.warnings
    wrapped = etree.fromstring(written.encode()).iterfind(".//{*}w[@lemma]")
    assert ["".join(w.itertext()) for w in wrapped] == [word.form for word in text.words]


@pytest.mark.parametrize("words", ["Saë Nürü-Fiç", "Пиве Тиди", "哥饺 스지", "59 ℃, 68 µm, № 7 et"])
def test_words_of_any_script_are_placed(la, words):
    text = la.read(tei(f"<p>{words} rosas</p>"))
    written = la.write(text, "tei-edition")
    assert not la.warned("edition") and cited(la.read(written)) == cited(text)
    assert written.count("</w>") >= len(text.words)

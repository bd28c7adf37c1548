"""Documents give the words that a reader sees, without notes, marks or anything hidden."""

import io
import quopri

import pytest
from pypdf import PdfWriter

from tests.formats.saved import (
    PICTURE,
    documents,
    docx,
    epub,
    flat_odt,
    latex,
    odt,
    page_of,
    pdf,
    printed,
    rtf,
    zipped,
)
from tests.formats.tools import cited, forms
from workbench.errors import UnreadableFile
from workbench.formats import files, limits

SAID = ["Poëta", "carmen", "longum", "recitat"]


def run(text, properties="", before=""):
    return f"<w:r><w:rPr>{properties}</w:rPr>{before}<w:t>{text}</w:t></w:r>"


def in_word(middle, **parts):
    return docx(f"<w:p>{run('Poëta carmen')}{middle}{run(' longum recitat.')}</w:p>", **parts)


def in_odt(middle):
    styles = (
        '<style:style style:name="U"><style:text-properties style:text-position="33% 58%"/>'
        '</style:style><style:style style:name="V" style:parent-style-name="U"/>'
        '<style:style style:name="H"><style:text-properties text:display="none"/></style:style>'
    )
    return odt(f"<text:p>Poëta carmen{middle}<text:s/>longum recitat.</text:p>", styles)


def in_page(middle):
    return f"<html><body><p>Po&euml;ta carmen{middle} longum recitat.</p></body></html>"


RAISED = '<w:vertAlign w:val="superscript"/>'
SHOWN = '<w:vanish w:val="0"/>'
OWN_MARK = '<w:footnoteReference w:customMarkFollows="1"/>'
MARKED = {
    "docx own note mark": in_word(run("a", before=OWN_MARK)),
    "docx mark in the next run": in_word(f"<w:r>{OWN_MARK}</w:r>{run('nota')}"),
    "docx raised letters": in_word(run("a,", RAISED) + run("b", RAISED)),
    "docx lifted letter": in_word(run("c", '<w:position w:val="6"/>')),
    "docx hidden": in_word(run(" tolle", "<w:vanish/>")),
    "docx hidden by style": in_word(
        run(" tolle", '<w:rStyle w:val="B"/>'),
        styles='<w:style w:styleId="A"><w:rPr><w:vanish/></w:rPr></w:style>'
        '<w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>',
    ),
    "docx shown again": docx(f"<w:p>{run(' '.join(SAID), SHOWN)}</w:p>"),
    "docx paragraphs joined": docx(
        f"<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>{run('Poëta car')}</w:p>"
        f"<w:p>{run('men')}{run('longum recitat', before='<w:ptab/>')}</w:p>"
    ),
    "docx raised within a word": docx(
        f"<w:p>{run('Poëta c')}{run('a', RAISED)}{run('rmen longum recitat')}</w:p>"
    ),
    "odt note": in_odt("<text:note><text:p>nota</text:p></text:note>"),
    "odt comment": in_odt("<office:annotation><text:p>nota</text:p></office:annotation>"),
    "odt raised": in_odt('<text:span text:style-name="V">b</text:span>'),
    "odt hidden": in_odt('<text:span text:style-name="H"> tolle</text:span>'),
    "odt flat": flat_odt("\n <text:p>Poëta\n carmen<text:tab/>longum recitat</text:p>\n"),
    "rtf note": rtf(r"Poëta carmen{\super\chftn{\*\footnote\pard\plain nota\par}} longum recitat"),
    "rtf hidden": rtf(r"Poëta carmen \v tolle \v0 longum {\deleted breue }recitat"),
    "rtf raised": rtf(r"Po\'ebta carmen{\super b} longum\cell reci\-tat"),
    "rtf link": rtf(
        r'Poëta {\field{\*\fldinst{HYPERLINK "a.org"}}{\fldrslt{\ul carmen}}} longum recitat'
    ),
    "rtf bytes": b"{\\rtf1\\mac Po\x91ta carmen {\\pict\\bin2 }{}longum recitat}",
    "html note call": in_page('<sup><a href="#n">[nota]</a></sup>'),
    "html note": in_page('<span class="footnote">nota</span><sup>a</sup>'),
    "html hidden": in_page('<span style="display: none">x</span><del>y</del><i hidden>z</i>'),
    "html main": "<html><div>Login</div><main>Poëta carmen longum recitat</main>Imprint",
    "html fragment": "<!-- a --><!-- b -->\n<div><dl><dt>Poëta<dd>carmen</dl>longum recitat</div>",
    "html own encoding": b'<html><meta charset="macintosh"><p>Po\x91ta carmen longum recitat',
    "html in one file": b'Content-Type: multipart/related; boundary="b"\n\n--b\nContent-Type:'
    b" text/html\nContent-Transfer-Encoding: quoted-printable\n\n%s\n--b--\n"
    % quopri.encodestring("<html><p>Poëta carmen longum recitat".encode()),
    "epub": epub(
        '<p>Poëta carmen<a epub:type="noteref">a</a></p><aside>nota</aside>',
        '<p><span epub:type="pagebreak"/>longum recitat</p>',
    ),
    "latex accents": latex(
        'Po\\"{e}ta~car\\-men % nota\n lon%\n gum\\footnote{a {b} c}\\\\[2ex]recitat'
    ),
    "latex apparatus": latex(
        r"\pstart Poëta \edtext{\edtext{carmen}{\Afootnote{x}} longum}{\lemma{y}\Bfootnote{z}}"
        r"\edlabel{here} recitat$^{a}$\pend"
    ),
    "latex own macros": latex(
        r"Poëta \var{carmen}{crimen B} \lg{} recitat\fn{nota}\iffalse tolle\fi",
        r"\newcommand{\var}[2]{\edtext{#1}{\Afootnote{#2}}}\def\lg{longum}\let\fn\footnote",
    ),
    "latex facing pages": latex(
        r"\begin{Leftside}\lettrine{P}{oëta} carmen longum recitat\end{Leftside}"
        r"\begin{Rightside}The poet reads\end{Rightside}"
    ),
    "markdown": "Titulus\n===\n\n> Poëta **car**men[^a] ![pictura](a.png) [longum][b] <!-- x\ny -->"
    "_recitat_^[nota]\n\n[^a]: nota\n\n    altera\n\n[b]: https://a.org\n",
    "markdown brackets": "# Titulus\n\nPoëta c\\<a\\>rmen^b^ <em>longum</em> rec<i>tat",
    "pdf small type": pdf(
        printed("Poëta carmen", 700)
        + printed("a", 704, 6, 133)
        + printed("longum recitat", 688)
        + printed("1 carmen] crimen B", 100, 8)
    ),
    "pdf accent apart": pdf(printed("Po¨ eta carmen longum recitat", 700)),
    "text from a terminal": "Poëta \x1b[1mcarmen longum recitat" + " " * 25,
    "text raised letter": "Poëta carmenᵃ lon\x02gum recitat¹.",
}


@pytest.mark.parametrize("kind", MARKED)
def test_marks_are_no_words(la, kind):
    opened = la.open(MARKED[kind])
    assert (opened.format, forms(opened.text)) == (kind.split()[0], SAID)


CHAPTERS = [
    "LIBER II", "I", "[1] Pons ruptus est. [2] Senes conuenerunt.", "II", "[1] Nemo tacuit.",
]  # fmt: skip


@pytest.mark.parametrize("format", documents([]))
def test_each_format_gives_the_references_of_the_plain_text(la, format):
    opened = la.open(documents(CHAPTERS)[format])
    assert opened.format == format
    assert cited(opened.text) == cited(la.read("\n\n".join(CHAPTERS)))
    assert cited(opened.text)[-1] == ("tacuit", "2,2,1")


def listed(text):
    return f'<w:p><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>{run(text)}</w:p>'


NUMBERED = {
    "docx": docx(
        listed("Unus est.") + listed("Duo sunt."),
        numbering='<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="7"/>'
        '</w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
    ),
    "odt": odt(
        '<text:list text:style-name="L"><text:list-item><text:p>Unus est.</text:p></text:list-item>'
        "<text:list-item><text:p>Duo sunt.</text:p></text:list-item></text:list>",
        '<text:list-style style:name="L"><text:list-level-style-number style:num-format="1"'
        ' text:start-value="7"/></text:list-style>',
    ),
    "html": '<html><ol start="7"><li>Unus est.<li>Duo sunt.</ol>',
}


@pytest.mark.parametrize("format", NUMBERED)
def test_automatic_numbers_count_as_typed_ones(la, format):
    assert cited(la.read(NUMBERED[format]))[::2] == [("Unus", "7"), ("Duo", "8")]


@pytest.mark.parametrize(
    "content",
    [
        latex("\\chapter{De apibus} Unus est.\\chapter{De bubus} Duo sunt."),
        latex("\\section{Caput I} Unus est.\\section{Caput II} Duo sunt."),
        "## 1. De apibus\nUnus est.\n## 2. De bubus\nDuo sunt.",
        rtf(r"\outlinelevel0 § 1 Apes\par\pard Unus est.\par\outlinelevel0 § 2\par\pard Duo sunt."),
    ],
)
def test_a_documents_headings_number_it(la, content):
    assert cited(la.read(content))[::2] == [("Unus", "1,1"), ("Duo", "2,1")]


def test_speakers_may_be_set_as_headings(la):
    content = "".join(f"### {name}\n\nquid agis hodie\n\n" for name in ("Geta", "Dauus") * 2)
    assert [word.role for word in la.read(content).words[::3]] == ["Geta", "Dauus"] * 2


def test_a_stanza_has_verses(la):
    content = latex("\\stanza unus et&\nduo et&\ntres\\&")
    assert [word.reference for word in la.read(content).words][::2] == ["1,1", "1,2", "1,3"]


def test_latex_says_what_it_could_not_know(la):
    warnings = " ".join(la.open(latex(r"unus \odd{duo} \input{more}")).warnings)
    assert "unknown" in warnings and "\\odd" in warnings and "not read: more" in warnings


def test_markdown_is_also_told_by_its_name(la):
    assert forms(la.read("car*men*", name="a.md")) == ["carmen"]


PAGES = [
    ["DE PONTE 11", "Senes in forum conuenerunt et de pon-"],
    ["12 DE PONTE", "te diu disputauerunt neque quic-"],
    ["DE PONTE 13", "quam effecerunt."],
]


@pytest.mark.parametrize(
    "content", [pdf(*map(page_of, PAGES)), "\n\f".join(map("\n".join, PAGES))], ids=("pdf", "text")
)
def test_running_heads_are_left_out_and_words_run_over_the_page(la, content):
    assert " ".join(forms(la.read(content))) == (
        "Senes in forum conuenerunt et de ponte diu disputauerunt neque quicquam effecerunt"
    )


def test_a_scanned_page_among_others_is_named(la):
    (warning,) = la.open(pdf(page_of(["Pons ruptus est."]), PICTURE)).warnings
    assert "scanned" in warning and warning.endswith(": 2.")


def test_much_that_is_left_out_is_said(la):
    (warning,) = la.open(latex(r"unus duo\footnote{a b c}")).warnings
    assert warning == "Much of the file was left out: 3 of 5 words, as notes (3)."


def with_password():
    writer, file = PdfWriter(io.BytesIO(pdf(page_of(["unus"])))), io.BytesIO()
    writer.encrypt("arcanum", algorithm="RC4-128")
    writer.write(file)
    return file.getvalue()


CIPHER = {"META-INF/encryption.xml": '<e><CipherReference URI="O/text/p%200.xhtml"/></e>'}
REFUSED = {
    "scanned PDF": pdf(PICTURE + printed("Stamp", 10), PICTURE),
    "damaged PDF": b"%PDF-1.7",
    "protected by a password": with_password(),
    "against copying": epub("<p>unus</p>", more=CIPHER),
    "is missing": zipped({"META-INF/container.xml": '<c><rootfile full-path="a"/></c>'}),
    "a spreadsheet": zipped({"content.xml": "<d><body><spreadsheet/></body></d>"}),
    "cut short": rtf("unus")[:-1],
    "never closed": latex(r"unus\footnote{duo"),
    "never end": latex(r"\a", r"\def\a{x\a\a}"),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_the_cause(la, cause):
    with pytest.raises(UnreadableFile, match=cause):
        la.read(REFUSED[cause])


@pytest.mark.parametrize("format", documents([]))
def test_every_format_has_the_limit_of_words(la, monkeypatch, format):
    monkeypatch.setattr(limits, "MOST_WORDS", 29)
    with pytest.raises(UnreadableFile, match="limit of 29 words"):
        la.read(documents(["Puella rosas amat."] * 10)[format])


def test_an_archives_parts_count_together(la, monkeypatch):
    monkeypatch.setattr(files, "LARGEST_FILE", 5000)
    page = "<p>" + "unus " * 600
    assert len(la.read(epub(page)).words) == 600
    with pytest.raises(UnreadableFile, match="larger than the limit"):
        la.read(epub(page, page))

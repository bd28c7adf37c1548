"""Documents in each format, built by hand."""

import io
import zipfile

_OFFICE = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
    for prefix in ("office", "text", "style", "draw")
)
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def zipped(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def docx(body, **parts):
    parts = {"document": f"<w:body>{body}</w:body>", **parts}
    return zipped({f"word/{n}.xml": f"<w:{n} {WORD}>{xml}</w:{n}>" for n, xml in parts.items()})


def flat_odt(body, styles=""):
    return (
        f"<office:document {_OFFICE}><office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:text>{body}</office:text></office:body></office:document>"
    )


def odt(body, styles=""):
    return zipped({"content.xml": flat_odt(body, styles)})


def rtf(body):
    escaped = "".join(c if c.isascii() else f"\\u{ord(c)}?" for c in body)
    return ("{\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0 Times;}}\n" + escaped + "}").encode()


def latex(body, preamble=""):
    return f"\\documentclass{{book}}{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"


def epub(*pages, more=None):
    """The parts are stored backwards, so that only the spine gives their order."""
    items = "".join(f'<item id="p{n}" href="text/p%20{n}.xhtml"/>' for n in range(len(pages)))
    spine = "".join(f'<itemref idref="p{n}"/>' for n in range(len(pages)))
    parts = {
        "META-INF/container.xml": '<container><rootfile full-path="O/book.opf"/></container>',
        "O/book.opf": f'<package>{items}<item id="n" href="nav.xhtml" properties="nav"/>'
        f'<spine><itemref idref="n"/>{spine}</spine></package>',
        "O/nav.xhtml": "<html><p>Index</p></html>",
    }
    for n, page in reversed(list(enumerate(pages))):
        parts[f"O/text/p {n}.xhtml"] = f"<html><head><title/></head><body>{page}</body></html>"
    return zipped(parts | (more or {}))


PICTURE = b"q 500 0 0 700 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q"


def printed(text, y, size=10, x=72):
    escaped = text.replace("(", "\\(").replace(")", "\\)")
    return f"BT /F {size} Tf {x} {y} Td ({escaped}) Tj ET\n".encode("cp1252", "replace")


def page_of(lines):
    return b"".join(printed(line, 760 - 12 * n) for n, line in enumerate(lines))


def pdf(*pages):
    """Each page is its drawing instructions."""
    font = b"/Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding"
    kids = b" ".join(b"%d 0 R" % (4 + 2 * n) for n in range(len(pages)))
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        b"<< /Type /Pages /Kids [%s] /Count %d >>" % (kids, len(pages)),
        b"<< %s >>" % font,
    ]
    for page in pages:
        objects += [
            b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents %d 0 R"
            b" /Resources << /Font << /F 3 0 R >> >> >>" % (len(objects) + 2),
            b"<< /Length %d >>\nstream\n%s\nendstream" % (len(page), page),
        ]
    file, offsets = io.BytesIO(b"%PDF-1.4\n"), []
    for number, content in enumerate(objects, 1):
        offsets.append(file.seek(0, io.SEEK_END))
        file.write(b"%d 0 obj\n%s\nendobj\n" % (number, content))
    table, size = file.tell(), len(objects) + 1
    file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
    file.writelines(b"%010d 00000 n \n" % offset for offset in offsets)
    file.write(b"trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (size, table))
    return file.getvalue()


def documents(paragraphs):
    """The same paragraphs in each format, by its key."""

    def each(shape, some=paragraphs):
        return "".join(map(shape.format, some))

    pages = [paragraphs[start : start + 50] for start in range(0, len(paragraphs), 50)]
    return {
        "docx": docx(each("<w:p><w:r><w:t>{}</w:t></w:r></w:p>")),
        "html": ("<html>" + each("<p>{}</p>")).encode(),
        "odt": odt(each("<text:p>{}</text:p>")),
        "rtf": rtf(each("\\pard {}\\par\n")),
        "epub": epub(*(each("<p>{}</p>", page) for page in pages)),
        "pdf": pdf(*map(page_of, pages)),
        "latex": latex(each("\\pstart \\edtext{{{}}}{{\\Afootnote{{B}}}}\\pend\n")).encode(),
        "markdown": ("---\ntitle: x\n---\n" + each("*{}*\n\n")).encode(),
    }


def with_part_changed(data, change, random):
    """A sound zip file in which one part has been changed."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = random.choice(sorted(parts))
    return zipped(parts | {name: change(parts[name])})

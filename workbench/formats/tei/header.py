"""A text's author, work, edition, date and genre, in a TEI header."""

from lxml import etree

from workbench.formats.markup import Element
from workbench.formats.tei.selection import text_in
from workbench.text.model import TextDetails

_LONGEST = 200
_PATHS = {
    "author": ["fileDesc/titleStmt/author"],
    "work": ["fileDesc/titleStmt/title"],
    "edition": [
        "fileDesc/sourceDesc/bibl/edition",
        "fileDesc/sourceDesc/biblStruct/monogr/editor",
        "fileDesc/titleStmt/editor",
    ],
    "date": ["profileDesc/creation/date", "fileDesc/sourceDesc/msDesc/history/origin/origDate"],
    "genre": ["profileDesc/textClass/keywords/term[@type='genre']"],
}
"""Where each is looked for, in order. The first place is where it is written."""
_OWN_TITLE = "short"
"""The `type` of a text's title in the workspace, which need not be the work's."""


def details_in(root: Element) -> TextDetails:
    def first(paths: list[str]) -> str:
        values = (
            " ".join(text_in(element).split())[:_LONGEST]
            for path in paths
            for element in root.iterfind("{*}teiHeader/{*}" + path.replace("/", "/{*}"))
            if element.get("type") != _OWN_TITLE
        )
        return next(filter(None, values), "")

    return TextDetails(*(first(_PATHS[name]) for name in TextDetails._fields))


def written_header(title: str, details: TextDetails) -> str:
    """The values must hold no character that XML forbids."""
    header = etree.Element("teiHeader")

    def put(path: str, value: str, kind: str = "") -> None:
        *steps, name = path.partition("[")[0].split("/")
        if value:
            parent = header
            for step in steps:
                found = parent.find(step)
                parent = etree.SubElement(parent, step) if found is None else found
            etree.SubElement(parent, name, {"type": kind} if kind else {}).text = value

    put(_PATHS["work"][0], details.work)
    put(_PATHS["work"][0], title or " ", _OWN_TITLE)
    put(_PATHS["author"][0], details.author)
    put("fileDesc/publicationStmt/p", "Unpublished.")
    put(_PATHS["edition"][0], details.edition)
    put("fileDesc/sourceDesc/bibl", "Lemmatised with the philologist's workbench.")
    put(_PATHS["date"][0], details.date)
    put(_PATHS["genre"][0], details.genre, "genre")
    return etree.tostring(header, encoding="unicode", pretty_print=True)

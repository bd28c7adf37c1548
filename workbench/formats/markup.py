"""Parsing XML from anywhere: no entity is resolved, nothing is fetched, and nesting is bounded."""

import re

from lxml import etree

from workbench.errors import UnreadableFile
from workbench.formats.base import DEEPEST_NESTING, Source
from workbench.formats.limits import check_markup
from workbench.messages import say

Element = etree._Element
_LIMIT = re.compile("XML_PARSE_HUGE|huge|too long|too big|limit exceeded", re.I)
_WHERE = re.compile(r",? line \d+, column \d+.*", re.S)


def parse_xml(data: bytes, source: Source, encoding: str | None = None) -> Element:
    check_markup(source.name, data)
    parser = etree.XMLParser(
        encoding=encoding,
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        shortages = (each for each in parser.error_log if each.type_name == "ERR_NO_MEMORY")
        # The older parser of Windows calls its own limit a lack of memory.
        if any(not _LIMIT.search(each.message) for each in shortages):
            raise MemoryError from None
        cause = _WHERE.sub("", error.msg or "")
        if "depth" in cause:
            raise source.damaged(error.lineno or 1, _too_deep()) from None
        if "amplification" in cause or "entity reference loop" in cause:
            message = say("Its entities expand to far more text than the file holds.")
            raise source.damaged(error.lineno or 1, message) from None
        if _LIMIT.search(cause):
            raise over_limit(source, error.lineno or 1) from None
        raise source.damaged(
            error.lineno or 1, say("The XML is not well formed: {cause}", cause=cause[:200])
        ) from None
    check_nesting(root, source)
    return root


def over_limit(source: Source, line: int) -> UnreadableFile:
    """In the place of the parser's advice to programmers."""
    return source.damaged(
        line,
        say(
            "A passage, a comment or a tag is too long: the limit is 10 MB between two tags. Divide"
            " it into paragraphs, or the file into several."
        ),
    )


def check_nesting(root: Element, source: Source) -> None:
    level = [root]
    for _ in range(DEEPEST_NESTING):
        level = [child for parent in level for child in parent]
    if level:
        raise source.damaged(getattr(level[0], "sourceline", 1) or 1, _too_deep())


def _too_deep() -> str:
    return say("Elements are nested more than {limit} deep.", limit=DEEPEST_NESTING)


def name_of(element: Element) -> str:
    """An element's name. Without its namespace; empty for an entity."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""

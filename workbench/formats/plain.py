"""Plain text, as people type it or save it from the web."""

import textwrap
from collections.abc import Mapping

from workbench.errors import UnreadableFile
from workbench.formats.base import Content, Source, tokeniser_for
from workbench.formats.doubts import units_in_use
from workbench.formats.limits import check_running_text
from workbench.formats.listing import KEY
from workbench.messages import say
from workbench.text.cleaning import clean
from workbench.text.layout import lay_out
from workbench.text.references import parse_reference


def read(source: Source) -> Content:
    if source.text.startswith('{"form":') or KEY in source.text[:1000]:
        raise UnreadableFile(
            say(
                "{name} is JSON Lines or a listing, which are written but not read. CoNLL-U holds"
                " an analysed text that can be opened again.",
                name=source.name,
            )
        )
    return read_lines(source.text, source)


def read_lines(text: str, source: Source, known: Mapping[int, str] | None = None) -> Content:
    """Also for the lines that another reader took out of a document."""
    options = source.options
    tokeniser = tokeniser_for(source.language, source.lexicon)
    check_running_text(source.name, text, tokeniser)
    first = parse_reference(options.first_reference)
    laid = lay_out(clean(text), tokeniser, first, options.left_out, options.units, known)
    words = tokeniser.words(laid.passages)
    content = Content(words, lines=laid.lines, units=laid.units, doubled=laid.repeated)
    if laid.crowded:
        content.warnings.append(units_in_use(laid.units))
    omitted = [line for line in laid.lines if line.left_out]
    if omitted and options.left_out is None:
        content.warnings.append(
            say(
                "Lines left out as titles, menus or footers: {count}, beginning with “{first}”.",
                count=len(omitted),
                first=textwrap.shorten(omitted[0].text[:200], 60, placeholder="…"),
            )
        )
    return content

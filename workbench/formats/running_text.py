"""From lines of running text, typed or taken out of a document, to words with references."""

import re
import textwrap
from collections import Counter
from collections.abc import Mapping

from workbench.formats.base import Content, Source, tokeniser_for
from workbench.formats.doubts import units_in_use
from workbench.formats.limits import check_running_text
from workbench.messages import say
from workbench.text.cleaning import clean
from workbench.text.layout import lay_out
from workbench.text.page import MENU
from workbench.text.references import parse_reference

_TITLES = 30
"""So many words of titles are usual, however short the text."""
_GARBLED = re.compile("[\ufffd\ue000-\uf8ff]|[ÃÅ][¦†«©¨¯“]|Ä[\x81«“]|â€")
"""A letter that was lost or has no standard code, or UTF-8 that was once read as Windows-1252."""


def read_lines(text: str, source: Source, known: Mapping[int, str] | None = None) -> Content:
    """`known` has the lines that the document marks as no text, by number, with the reason."""
    options = source.options
    tokeniser = tokeniser_for(source.language, source.lexicon)
    check_running_text(source.name, text, tokeniser)
    first = parse_reference(options.first_reference)
    laid = lay_out(clean(text), tokeniser, first, options.left_out, options.units, known)
    words = tokeniser.words(laid.passages)
    content = Content(words, lines=laid.lines, units=laid.units, doubled=laid.repeated)
    if garbled := [line for line in laid.lines if not line.left_out and _GARBLED.search(line.text)]:
        content.warnings.append(
            say(
                "Lines with garbled letters, which may cut a word in two: {count}, beginning with"
                " “{first}”.",
                count=len(garbled),
                first=next(word for word in garbled[0].text.split() if _GARBLED.search(word))[:60],
            )
        )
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
        lost: Counter[str] = Counter()
        for line in omitted:
            lost[line.reason] += len(line.text.split()) * (line.reason != MENU)
        content.left_out = dict(+lost) if lost.total() > _TITLES else {}
    return content

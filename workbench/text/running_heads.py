"""The lines that a printer repeats at the top or foot of the pages: titles and page numbers."""

import re
from collections import Counter
from collections.abc import Sequence

from workbench.messages import say
from workbench.text.labels import opening_label

RUNNING_HEAD = say("running head")
_FIGURES = re.compile(r"\d+")
_EDGE, _LONGEST = 2, 100


def running_heads(pages: Sequence[Sequence[str]]) -> set[tuple[int, int]]:
    """Each as its page's place and its own place there. The pages have no blank lines."""
    everywhere = Counter(_wording(line) for page in pages for line in page if len(line) < _LONGEST)
    at_edges: dict[tuple[str, bool], list[tuple[int, int]]] = {}
    numbers: dict[int, list[tuple[int, int]]] = {}
    for number, page in enumerate(pages):
        for place in sorted({*range(len(page))[:_EDGE], *range(len(page))[-_EDGE:]}):
            if len(line := page[place]) >= _LONGEST:
                continue
            figures = [n for n in _FIGURES.findall(line) if len(n) < 6]
            if wording := _wording(line):
                at_edges.setdefault((wording, place < _EDGE), []).append((number, place))
            elif len(figures) == 1 and place in (0, len(page) - 1):
                numbers.setdefault(int(figures[0]) - number, []).append((number, place))
    heads = {found for counting in numbers.values() if len(counting) > 1 for found in counting}
    for (wording, _), places in at_edges.items():
        on_pages = len({number for number, _ in places})
        if on_pages < min(3, max(2, len(pages))) or len(places) < 0.8 * (everywhere[wording] - 1):
            continue
        seen = set()
        for number, place in places:
            label = opening_label(pages[number][place])
            if not label or label.value in seen:  # LIBER II is a heading where it first appears
                heads.add((number, place))
            seen.add(label and label.value)
    return heads | _drawn_twice(pages, heads)


def _drawn_twice(
    pages: Sequence[Sequence[str]], heads: set[tuple[int, int]]
) -> set[tuple[int, int]]:
    """Browsers print the line at which they cut a page on both pages, and hide one of the two."""
    found, last = set(), ""
    for number, page in enumerate(pages):
        body = [place for place in range(len(page)) if (number, place) not in heads]
        if body and page[body[0]] == last and page.count(last) == 1 and len(last) > _LONGEST / 3:
            found.add((number, body[0]))
        last = page[body[-1]] if body else ""
    return found


def _wording(line: str) -> str:
    return "".join(filter(str.isalpha, line))

"""Plain text, as people type it, save it from the web or take it out of a PDF."""

from workbench.errors import UnreadableFile
from workbench.formats.base import Content, Source
from workbench.formats.listing import KEY
from workbench.formats.running_text import read_lines
from workbench.messages import say
from workbench.text.cleaning import clean
from workbench.text.running_heads import RUNNING_HEAD, running_heads


def read(source: Source) -> Content:
    refuse_results(source)
    if "\f" not in source.text:
        return read_lines(source.text, source)
    pages: list[list[tuple[int, str]]] = []
    cleaned, count = [clean(page) for page in source.text.split("\f")], 0
    for page in cleaned:
        lines = page.split("\n")
        pages.append([(n, line) for n, line in enumerate(lines, count + 1) if line.strip()])
        count += len(lines)
    heads = running_heads([[line for _, line in page] for page in pages])
    known = {pages[page][place][0]: RUNNING_HEAD for page, place in heads}
    return read_lines("\n".join(cleaned), source, known)


def refuse_results(source: Source) -> None:
    if source.text.startswith('{"form":') or KEY in source.text[:1000]:
        raise UnreadableFile(
            say(
                "{name} is JSON Lines or a listing, which are written but not read. CoNLL-U holds"
                " an analysed text that can be opened again.",
                name=source.name,
            )
        )

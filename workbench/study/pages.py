"""A report as one HTML page, which needs no other file and runs no script."""

from base64 import b64encode
from collections.abc import Iterator
from html import escape
from typing import TextIO

from workbench.study.index import Index
from workbench.study.interlinear import GlossedWord, Interlinear
from workbench.study.report import CITATION, PLAIN, Cell, Report
from workbench.study.sheets import Rows

_STYLE = """
body { font: 16px/1.45 "Gentium Plus", Palatino, "Noto Serif", Georgia, serif; margin: 2em; }
h1 { font-size: 1.6em; font-weight: normal; margin-bottom: .3em; }
header p { color: #555; margin: 0; } header { margin-bottom: 1.5em; }
table { border-collapse: collapse; } img { max-width: 100%; }
th { border-bottom: 1px solid; text-align: start; } tr:nth-child(even) { background: #f4f5f7; }
td, th { padding: .15em .6em; vertical-align: baseline; }
.number, .before { text-align: end; } .number { font-variant-numeric: tabular-nums; }
.match { text-align: center; } td.match { color: #245ca8; }
dl { columns: 24em; column-gap: 2.5em; } dt { margin-top: .6em; break-after: avoid; }
dd { margin: 0; padding-inline-start: 2.4em; text-indent: -1.2em; font-size: .92em; }
small { color: #555; }
main h2 { font-size: 1em; margin: 1em 0 .2em; margin-inline-start: 4.5rem; break-after: avoid; }
.passage { display: flex; align-items: baseline; border-bottom: 1px solid #e4e6ea; }
.passage > small { flex: 0 0 4.5rem; }
.words { display: flex; flex-wrap: wrap; gap: .7em 1.2em; padding: .5em 0; }
.word { break-inside: avoid; max-width: 14em; } .word > div { font-size: .78em; line-height: 1.35; }
.word > .form { font-size: 1.2em; } .word i { color: #555; }
.word sup { font-size: .6em; color: #555; }
"""


def write_html(report: Report, rows: Rows, stream: TextIO, picture: bytes | None) -> None:
    title = escape(report.title)
    notes = "".join(f"<p>{escape(note)}</p>" for note in report.notes)
    stream.write(
        f'<!DOCTYPE html>\n<html>\n<head><meta charset="utf-8"><title>{title}</title>\n'
        f"<style>{_STYLE}</style></head>\n<body>\n<header><h1>{title}</h1>{notes}</header>\n"
    )
    if picture:
        source = f"data:image/svg+xml;base64,{b64encode(picture).decode()}"
        stream.write(f'<p><img alt="{title}" src="{source}"></p>\n')
    direction = "rtl" if report.right_to_left else "ltr"
    if isinstance(report, Interlinear):
        name, body = "main", _passages(report)
    elif isinstance(report, Index):
        name, body = "dl", _entries(rows)
    else:
        name, body = "table", _rows(report, rows)
    stream.write(f'<{name} dir="{direction}">\n')
    stream.writelines(body)
    stream.write(f"</{name}>\n</body>\n</html>\n")


def _apart(cell: Cell) -> str:
    """A piece of text, isolated in HTML. Keeps its own direction, whatever stands beside it."""
    return f"<bdi>{escape(str(cell))}</bdi>"


def _entries(rows: Rows) -> Iterator[str]:
    previous = None
    for lemma, category, frequency, form, *analysis, count, references in rows:
        if lemma != previous:
            yield f"<dt><b>{_apart(lemma)}</b> <small>{_apart(category)}</small> {frequency}</dt>\n"
        details = " ".join([*map(_apart, analysis), f"({count})"])
        yield f"<dd><i>{_apart(form)}</i> <small>{details}</small> {_apart(references)}</dd>\n"
        previous = lemma


def _passages(text: Interlinear) -> Iterator[str]:
    cited = None
    for speaker, words in text.passages:
        if speaker:
            yield f"<h2>{_apart(speaker)}</h2>\n"
        reference = words[0].reference
        margin, cited = _apart(reference) if reference != cited else "", reference
        yield f'<div class="passage"><small>{margin}</small><div class="words">\n'
        for word in words:
            yield _stack(word, word.reference if word.reference != cited else "")
            cited = word.reference
        yield "</div></div>\n"


def _stack(word: GlossedWord, new_reference: str) -> str:
    _, kind, inflection, meaning = word.gloss
    cited = f"<sup>{_apart(new_reference)}</sup> " if new_reference else ""
    tiers = (
        f"{_apart(word.lemma)} <small>{_apart(kind)}</small>",
        _apart(inflection),
        word.code and f"<code>{_apart(word.code)}</code>",
        meaning and f"<i>{_apart(meaning)}</i>",
        word.remark and f"<small>{_apart(word.remark)}</small>",
    )
    below = "".join(f"<div>{tier}</div>" for tier in tiers if tier)
    return f'<div class="word"><div class="form">{cited}{_apart(word.written)}</div>{below}</div>\n'


def _rows(report: Report, rows: Rows) -> Iterator[str]:
    headings = report.headings
    cells = "".join(f'<th class="{h.kind}">{escape(h.label)}</th>' for h in headings)
    yield f"<thead><tr>{cells}</tr></thead>\n"
    for number, row in enumerate(rows):
        written = [
            _apart(cell) if heading.kind in (PLAIN, CITATION) else escape(str(cell))
            for cell, heading in zip(row, headings, strict=True)
        ]
        for column, pieces in report.stressed(number).items():
            written[column] = f"<bdi>{_in_bold(pieces)}</bdi>"
        cells = "".join(
            f'<td class="{h.kind}">{cell}</td>' for cell, h in zip(written, headings, strict=True)
        )
        yield f"<tr>{cells}</tr>\n"


def _in_bold(pieces: list[str]) -> str:
    return "".join(
        escape(p) if n % 2 or not p else f"<b>{escape(p)}</b>" for n, p in enumerate(pieces)
    )

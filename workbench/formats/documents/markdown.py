"""Markdown, read line by line, since in a Latin text a line's end, an indent and an editor's
<brackets> mean something that a Markdown parser would throw away."""

import re

from workbench.formats import plain
from workbench.formats.base import Content, Source
from workbench.formats.documents.transcript import HIDDEN, NOTES, Transcript
from workbench.text.page import HEADING

_FRONT_MATTER = re.compile(r"\s{0,9}---[ \t]*\n(?=[\w-]+:)(?:.*\n){1,100}?(?:---|\.\.\.)[ \t]*\n")
_SIGNS = re.compile(
    r"^#{1,6} +\S|\]\((?:https?:|#)|\[\^\w{1,20}\]|(?<![*\w])\*\*\w[^*\n]{0,200}\w\*\*(?!\*)", re.M
)
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.S)
_HEADING = re.compile(r" {0,3}#{1,6}(?: +|$)")
_UNDERLINE = re.compile(r" {0,3}(?:={2,}|-{2,}) *")
_RULE = re.compile(
    r"\s*(?:[-*_=|:+][-*_=|:+ ]{2,}|(?:```|~~~|:::).*|\[[^\[\]^]+\]: +\S+(?: [\"'(].*)?)"
)
_NOTE = re.compile(r" {0,3}\[\^[^\[\]]+\]:")
_PREFIX = re.compile(r"(?: {0,3}> ?)*+(?:\s*[-*+] +|\| )?")
_TARGET = r"(?:\((?:[^()\n]|\([^()\n]*\)){0,2000}+\)|\{[.#a-z][^{}\n]{0,200}\})"
_LABEL = r"\[((?:\\.|[^\[\]\\]){0,1000}+)\]"
_INLINE_NOTE = re.compile(rf"\^{_LABEL}")
_LINK = re.compile(rf"(?<!\\)(!?){_LABEL}(?:{_TARGET}|\[([^\[\]\n]{{0,100}})\])")
_DEFINED = re.compile(r"^ {0,3}\[([^\[\]^\n]+)\]: ", re.M)
_ADDRESS = re.compile(r"[/#:]|\.\w|[{]")
_TAGS = "a|b|i|u|em|strong|span|div|p|small|sub|center|cite|mark|ins|font|img|blockquote"
_MARKUP = re.compile(
    rf"""\\(?P<escaped>[^\w\s]|[_ ]) | \^(?P<raised>[^\s^\[]{{1,20}})\^
    | <sup>(?P<sup>[^<>]{{0,40}})</sup> | (?P<broken><br\ ?/?>(?!\s*$))
    | \[(?:\^|-?@)[^\[\]]{{1,200}}\] | <(?:https?|mailto):[^<>\s]{{1,2000}}> | <br\ ?/?>
    | \{{[\#.][^{{}}]{{0,200}}\}} | [*`]+ | ~~ | (?<![^\W_])_++ | _++(?![^\W_]) | \\$
    | </(?:{_TAGS})> | <(?P<tag>{_TAGS})(?P<attributes>\s[^<>]{{0,500}})?>""",
    re.VERBOSE,
)


def recognises(text: str) -> bool:
    return bool(_FRONT_MATTER.match(text) or _SIGNS.search(text, 0, 100_000))


def read(source: Source) -> Content:
    plain.refuse_results(source)
    transcript, text = Transcript(), source.text
    if front := _FRONT_MATTER.match(text):
        text = text[front.end() :]
    for comment in _COMMENT.findall(text):
        transcript.leave_out(HIDDEN, comment)
    lines = _COMMENT.sub("", text).split("\n")
    targets = {name.lower() for name in _DEFINED.findall(text)}
    closed = set(re.findall(rf"</({_TAGS})>", text))
    in_note = False
    for place, line in enumerate(lines):
        goes_on = in_note and (not line.strip() or line[0].isspace() or bool(lines[place - 1]))
        if in_note := goes_on or bool(_NOTE.match(line)):
            transcript.leave_out(NOTES, line)
            continue
        heading = _HEADING.match(line)
        opens = not place or not lines[place - 1].strip()
        underlined = opens and _UNDERLINE.fullmatch("".join(lines[place + 1 : place + 2]))
        start = heading or _PREFIX.match(line)
        if not _RULE.fullmatch(line):
            said = line[start.end() if start else 0 :]
            _write(said.rstrip("# ") if heading else said, targets, closed, transcript)
        transcript.end_paragraph(HEADING if heading or underlined else "")
    return transcript.read(source)


def _write(line: str, targets: set[str], closed: set[str], transcript: Transcript) -> None:
    """`targets` are the names that links may lead to, and `closed` the HTML tags in use."""

    def shown(link: re.Match[str]) -> str:
        if link[3] is not None:
            linked = (link[3] or link[2]).lower() in targets
        else:  # [1](2) is a chapter and a section
            linked = bool(_ADDRESS.search(link.string, link.end(2), link.end()))
        return "" if link[1] else link[2] if linked else link[0]

    for note in _INLINE_NOTE.findall(line):
        transcript.leave_out(NOTES, note)
    line, place = _LINK.sub(shown, _INLINE_NOTE.sub("", line)), 0
    for mark in _MARKUP.finditer(line):
        if mark["tag"] and not mark["attributes"] and mark["tag"] not in closed:
            continue  # an editor's addition, as in al<i>us
        transcript.write(line[place : mark.start()] + (mark["escaped"] or ""))
        transcript.write(mark["raised"] or mark["sup"] or "", raised=True)
        transcript.write("\n" if mark["broken"] else "")
        place = mark.end()
    transcript.write(line[place:])

"""Reading the XML of the Perseus and PROIEL treebanks: words and analyses, without the trees."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from workbench.formats.base import MARK, Content, Source
from workbench.formats.conllu import reader as conllu_reader
from workbench.formats.markup import Element, parse_xml

_ROOT = re.compile(r"(?:\s|<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>]*>)*+<(?:treebank|proiel)[\s>]", re.S)
_OPENING = frozenset("([«“‘<")


class _Leaf(NamedTuple):
    form: str
    columns: tuple[str, ...] = ("_", "PUNCT", "_", "_")
    """LEMMA, UPOS, XPOS and FEATS."""
    reference: str = ""
    leans: bool = False
    """Whether it is written together with the word before it."""


def recognises(text: str) -> bool:
    return bool(_ROOT.match(text, 0, 20_000))


def read(source: Source) -> Content:
    """By way of CoNLL-U, whose reader knows both projects' tags."""
    root = parse_xml(source.text.lstrip().encode(errors="replace"), source, "utf-8")
    rows = ("".join(_rows(list(_leaves(sentence)))) + "\n" for sentence in root.iter("{*}sentence"))
    words = conllu_reader.read(replace(source, text="".join(rows))).words
    return Content([word._replace(extra="") for word in words])


def _cell(element: Element, *names: str) -> str:
    return next(
        (" ".join(value.split()) for name in names if (value := element.get(name, "")).strip()), "_"
    )


def _leaves(sentence: Element) -> Iterator[_Leaf]:
    passage, unspaced = sentence.get("subdoc", ""), False
    for token in sentence.iter("{*}word", "{*}token"):
        form = _cell(token, "form")
        if form == "_" or token.get("artificial") or token.get("insertion_id"):
            continue  # a node that stands for a word left unsaid
        passage = token.get("cite") or token.get("citation-part") or passage
        cited = passage.rpartition(":")[2] if "urn:" in passage else passage.rpartition(" ")[2]
        reference = ",".join(re.findall("[0-9]{1,6}", cited.partition("-")[0]))
        tags = (
            _cell(token, "lemma"),
            "_",
            _cell(token, "postag", "part-of-speech"),
            _cell(token, "morphology"),
        )
        cut_off = form[0] == "-" and form[1:].isalpha()
        yield from map(_Leaf, MARK.findall(token.get("presentation-before", "")))
        yield _Leaf(form[cut_off:], tags, reference, cut_off or unspaced)
        yield from map(_Leaf, MARK.findall(token.get("presentation-after", "")))
        unspaced = token.get("presentation-after") == ""


def _rows(leaves: list[_Leaf]) -> Iterator[str]:
    words: list[list[_Leaf]] = []
    for leaf in leaves:
        if leaf.leans and words and leaf.form.isalpha() and words[-1][-1].form.isalpha():
            words[-1].append(leaf)
        else:
            words.append([leaf])
    number = 1
    for word, following in zip(words, [*words[1:], None], strict=False):
        form, mark = "".join(leaf.form for leaf in word), following[0].form if following else "a"
        closed_up = form in _OPENING or not (mark[0].isalnum() or mark in _OPENING)
        misc = f"Ref={word[0].reference}" + "|SpaceAfter=No" * closed_up
        if len(word) > 1:
            yield "\t".join([f"{number}-{number + len(word) - 1}", form, *"_" * 7, misc]) + "\n"
        for leaf in word:
            yield "\t".join([str(number), leaf.form, *leaf.columns, *"_" * 3, misc]) + "\n"
            number += 1

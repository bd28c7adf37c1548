"""Reads the OpenCorpora dictionary from the files that pymorphy3-dicts-ru installs."""

import json
import struct
from array import array
from base64 import b64decode
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from workbench.messages import Progress, say

_PREFIXES = ("", "по", "наи")
_RECORD = ">HH"
"""What follows a word in the automaton, in base64: its model, and its place in that model."""
_SEPARATOR = 1
_ZERO = ord("A")
_ZERO_DIGITS = range(4, 7)
"""In the record of a first form, the base64 digits at these depths are all zero."""
_PROBABILITY_SCALE = 1_000_000


class Cell(NamedTuple):
    """One form of a model: what surrounds the part that all its forms share."""

    prefix: str
    suffix: str
    grammemes: frozenset[str]


class Dictionary:
    def __init__(self) -> None:
        folder = Path(import_module("pymorphy3_dicts_ru").get_path())
        dawg = import_module("dawg_python")
        self._words = dawg.RecordDAWG(_RECORD).load(folder / "words.dawg")
        self._chances = dawg.IntCompletionDAWG().load(folder / "p_t_given_w.intdawg")
        self._with_yo = self._words.compile_replaces({"е": "ё"})
        suffixes = json.loads((folder / "suffixes.json").read_text("utf-8"))
        tags = json.loads((folder / "gramtab-opencorpora-int.json").read_text("utf-8"))
        grammemes = [grammemes_of(tag) for tag in tags]
        self.models: list[list[Cell]] = [
            [Cell(_PREFIXES[p], suffixes[s], grammemes[t]) for s, t, p in zip(*thirds, strict=True)]
            for thirds in _read_models(folder / "paradigms.array")
        ]

    def roots(self, progress: Progress) -> dict[int, list[str]]:
        """By model, the part that all the forms of each word share."""
        roots: dict[int, list[str]] = {}
        for key in _first_forms(self._words, progress):
            word, _, record = key.partition(bytes([_SEPARATOR]))
            model, place = struct.unpack(_RECORD, b64decode(record))
            if place == 0:
                roots.setdefault(model, []).append(self._root(word.decode(), model, 0))
        return dict(sorted(roots.items()))

    def readings(self, form: str) -> Iterator[tuple[str, int, int]]:
        """The root, the model and the place in it of each word that may be written so."""
        for word, records in self._words.similar_items(form, self._with_yo):
            for model, place in records:
                yield self._root(word, model, place), model, place

    def chances(self) -> dict[str, dict[frozenset[str], float]]:
        """For the ambiguous forms of OpenCorpora's corpus, how likely each tag is."""
        chances: dict[str, dict[frozenset[str], float]] = {}
        tags: dict[str, frozenset[str]] = {}
        for key, value in self._chances.iteritems():
            form, _, tag = key.rpartition(":")
            grammemes = tags.get(tag) or tags.setdefault(tag, grammemes_of(tag))
            chances.setdefault(form, {})[grammemes] = value / _PROBABILITY_SCALE
        return chances

    def _root(self, word: str, model: int, place: int) -> str:
        cell = self.models[model][place]
        return word[len(cell.prefix) : len(word) - len(cell.suffix)]


def grammemes_of(tag: str) -> frozenset[str]:
    return frozenset(tag.replace(" ", ",").split(","))


def _read_models(path: Path) -> Iterator[list["array[int]"]]:
    """Read the models. Each is a length, then its suffixes, tags and prefixes, by number."""
    numbers = array("H", path.read_bytes())
    at = 1
    for _ in range(numbers[0]):
        size = numbers[at] // 3
        yield [numbers[at + 1 + n * size : at + 1 + (n + 1) * size] for n in range(3)]
        at += 1 + 3 * size


def _first_forms(dawg: Any, progress: Progress) -> list[bytes]:
    """The keys of first forms, and a few more. Listing all five million keys takes minutes;
    visiting each state of the automaton once takes seconds."""
    follow: Callable[[int, int], int] = dawg.dct.follow_char
    first_label, next_label = dawg.guide.child, dawg.guide.sibling
    letters = [bytes([label]) for label in range(256)]
    known: dict[int, list[bytes]] = {}
    stage = say("Reading the Russian dictionary")

    def keys_from(node: int, depth: int) -> list[bytes]:
        """The keys below a node. `depth` counts from the separator, and is 0 before it."""
        label = first_label(node)
        if not label:
            return [b""]
        state = child = follow(label, node)  # nodes with the same children are one state
        if state not in known:
            found: list[bytes] = []
            while True:
                if label == _ZERO or depth not in _ZERO_DIGITS:
                    deeper = depth + 1 if depth or label == _SEPARATOR else 0
                    if rests := keys_from(child, deeper):
                        found += [letters[label] + rest for rest in rests]
                if not (label := next_label(child)):
                    break
                child = follow(label, node)
            known[state] = found
            if len(known) % 20_000 == 0:
                progress(stage, len(known), 0)
        return known[state]

    return keys_from(0, 0)

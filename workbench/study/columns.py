"""A text as compressed columns of numbers, which load far faster than its words do.

A *token* is what is counted: a word, or each part of a word with clitics. A compound tense or a
locution is one token, on its head; its other words have a token with no analysis.
"""

import json
import zlib
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from workbench.context.hosts import HostFinder
from workbench.context.subordination import codes_on_heads
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Reading, analyses_of
from workbench.text.model import IN_BULK, NONE, TENSE, Word

Numbers = NDArray[np.integer]
Mask = NDArray[np.bool_]
Columns = dict[str, bytes]
Value = TypeVar("Value", bound=Hashable)

VERSION = 4
"""Changing it discards the columns that workspaces have cached."""
UNANALYSED, SUGGESTED, BULK, CONFIRMED = range(4)
_NOTHING = Analysis("", "", Tag.parse(""))
_LONGEST_JOIN = 50


class Coded(NamedTuple):
    """A column of strings: each distinct one once, and for each row its number in that list."""

    values: list[str]
    codes: Numbers

    def at(self, row: int) -> str:
        return self.values[int(self.codes[row])]


def numbered(values: Sequence[Value]) -> tuple[list[Value], Numbers]:
    distinct = list(dict.fromkeys(values))
    numbers = dict(zip(distinct, range(len(distinct)), strict=True))
    return distinct, np.fromiter(map(numbers.__getitem__, values), np.int32, len(values))


def columns_of(
    words: Sequence[Word],
    host_of: HostFinder,
    suggestions: Mapping[int, Reading],
    functions: Mapping[int, str] | None = None,
) -> Columns:
    """A text as columns of numbers.

    `suggestions` are readings for undecided words, by place. `words` bear their joins.
    `functions` are the suggested syntactic functions, by place; a word's own comes before them.
    """
    readings = [
        word.decision.reading if word.decision else suggestions.get(place, ((word.form, _NOTHING),))
        for place, word in enumerate(words)
    ]
    joined_hosts = _join(words, readings, host_of)
    distinct, reading = numbered(readings)
    parts = [part for each in distinct for part in each]
    sizes = np.array([len(each) for each in distinct], np.int32)
    hosts = np.array([len(r) > 1 and host_of(analyses_of(r)) for r in distinct], np.int32)[reading]
    hosts[list(joined_hosts)] = list(joined_hosts.values())
    word_of = np.repeat(np.arange(len(words)), sizes[reading])
    within = np.arange(len(word_of)) - _starts(sizes[reading])[word_of]
    part_of = _starts(sizes)[reading][word_of] + within
    columns = {
        "id": packed(np.diff([0, *(word.id or n for n, word in enumerate(words, 1))])),
        "ends": packed([word.ends_sentence for word in words]),
        "state": packed([_state(w, n in suggestions) for n, w in enumerate(words)]),
        "size": packed(sizes[reading]),
        "host": packed(within == hosts[word_of]),
    }
    of_words = {
        "written": [word.form for word in words],
        "before": [word.before for word in words],
        "after": [word.after for word in words],
        "reference": [word.reference for word in words],
        "role": [word.role for word in words],
        "subordination": ["" if code == NONE else code for code in codes_on_heads(words)],
    }
    of_parts = {
        "form": [form for form, _ in parts],
        "lemma": [f"{analysis.lemma}\t{analysis.index}" for _, analysis in parts],
        "tag": [analysis.tag.text for _, analysis in parts],
    }
    for name, strings in (of_words | of_parts).items():
        values, codes = numbered(strings)
        columns[name] = packed(codes[part_of] if name in of_parts else codes)
        columns[f"{name} values"] = packed_strings(values)
    return columns | _function_columns(words, readings, _starts(sizes[reading]), functions or {})


def _function_columns(
    words: Sequence[Word], readings: list[Reading], starts: Numbers, suggested: Mapping[int, str]
) -> Columns:
    """Each token's syntactic function, and whether that is only suggested."""
    given = {place: word.function for place, word in enumerate(words) if word.function}
    found = {p: name for p, name in {**suggested, **given}.items() if name and name != NONE}
    values, codes = numbered(["", *found.values()])
    tokens = [starts[place] + part for place, part in (_bearer(words, readings, p) for p in found)]
    column = np.zeros((2, starts[-1] + len(readings[-1]) if words else 0), np.int32)
    column[:, tokens] = codes[1:], [place not in given for place in found]
    return {
        "function": packed(column[0]),
        "function values": packed_strings(values),
        "function suggested": packed(column[1]),
    }


def _bearer(words: Sequence[Word], readings: list[Reading], place: int) -> tuple[int, int]:
    """The word and part on which a function is counted: a locution's head, and “us” in “let's”."""
    if join := words[place].join:
        near = range(max(place - _LONGEST_JOIN, 0), min(place + _LONGEST_JOIN, len(words)))
        place = next((p for p in near if (words[p].id or p + 1) == join.head), place)
    verbs = _verbs(place, readings[place])
    return place, next((n for n in range(len(readings[place])) if (place, n) not in verbs), 0)


def _state(word: Word, suggested: bool) -> int:
    if word.decision:
        return BULK if word.decision.source == IN_BULK else CONFIRMED
    return SUGGESTED if suggested else UNANALYSED


def _join(words: Sequence[Word], readings: list[Reading], host_of: HostFinder) -> dict[int, int]:
    """Give each head the form and analysis of its whole. Returns the hosts of the joined words."""
    groups: dict[int, list[int]] = {}
    for place, word in enumerate(words):
        if word.join:
            groups.setdefault(word.join.head, []).append(place)
    hosts = {}
    for head_id, places in groups.items():
        head = next((p for p in places if (words[p].id or p + 1) == head_id), places[0])
        join = words[head].join
        if not join or readings[head][0][1] is _NOTHING:
            continue
        hosts.update({place: host_of(analyses_of(readings[place])) for place in places})
        members = [(place, hosts[place]) for place in places]
        if join.kind == TENSE:
            members = [
                each for place in places for each in _verbs(place, readings[place])
            ] or members
        forms = [readings[place][number][0] for place, number in members]
        first = next((each for each in members if each[0] == head), members[0])
        whole = " ".join([*forms, f"({join.unsaid})"] if join.unsaid else forms)
        for (place, number), form in zip(members, forms, strict=True):
            parts = list(readings[place])
            parts[number] = (whole, join.analysis) if (place, number) == first else (form, _NOTHING)
            readings[place] = tuple(parts)
    return hosts


def _verbs(place: int, reading: Reading) -> list[tuple[int, int]]:
    """The parts of a word that are in a compound tense: both in factust, the second in opust."""
    categories = [analysis.tag.category for _, analysis in reading]
    return [(place, n) for n, each in enumerate(categories) if each in ("verb", "auxiliary")]


def _starts(sizes: Numbers) -> Numbers:
    return np.cumsum(sizes) - sizes


def packed(numbers: Sequence[int] | Numbers | Mask) -> bytes:
    return zlib.compress(np.asarray(numbers, "<i4").tobytes(), 1)


def packed_strings(values: list[str]) -> bytes:
    return zlib.compress(json.dumps(values).encode(), 1)


def coded_in(columns: Columns, name: str) -> Coded:
    return Coded(json.loads(zlib.decompress(columns[f"{name} values"])), numbers_in(columns, name))


def numbers_in(columns: Columns, name: str) -> Numbers:
    return np.frombuffer(zlib.decompress(columns[name]), "<i4")


def has_undecided(columns: Columns) -> bool:
    return UNANALYSED in numbers_in(columns, "state")


def merged(texts: Iterable[Columns], name: str) -> Coded:
    """One column of strings for several texts in a row."""
    listed: list[str] = []
    rows: list[Numbers] = [np.zeros(0, np.int32)]
    for columns in texts:
        values, codes = coded_in(columns, name)
        rows.append(codes + len(listed))
        listed += values
    values, codes = distinct_strings(listed)
    return Coded(values, codes[np.concatenate(rows)])


def distinct_strings(listed: list[str]) -> Coded:
    """Like `numbered`, but sorting hashes is faster than a dictionary so large."""
    strings = np.array(listed, object)
    hashes, codes = np.unique(np.fromiter(map(hash, listed), np.int64), return_inverse=True)
    places = np.zeros(len(hashes), np.int64)
    places[codes] = np.arange(len(listed))
    if (strings[places[codes]] != strings).any():  # two strings with one hash
        return Coded(*numbered(listed))
    # Hashes differ from run to run, and results must not.
    order = np.argsort(places)
    return Coded(strings[places[order]].tolist(), np.argsort(order).astype(np.int32)[codes])


def to_bytes(columns: Columns) -> bytes:
    sizes = json.dumps({name: len(data) for name, data in columns.items()})
    return b"".join([sizes.encode(), b"\n", *columns.values()])


def from_bytes(data: bytes) -> Columns:
    start = data.index(b"\n") + 1
    columns = {}
    for name, size in json.loads(data[:start]).items():
        columns[name] = data[start : start + size]
        start += size
    return columns

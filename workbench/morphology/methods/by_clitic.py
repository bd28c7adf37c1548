"""Proclitics and enclitics: a weighted automaton, given as a table.

A word is a path from the state `start`: proclitics, the host (`*`), then enclitics. It may end in
any state after the host. An arc `ε` has no letters. The paths are compiled into a deterministic
look-up from the letters at each end of a word to the cuts that they allow, so no row is ever tried
and abandoned.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import CLITICS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import EMPTY, HOST, Clitic
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part, make

START = "start"


class CliticPath(NamedTuple):
    """One path through the automaton."""

    before: tuple[Part, ...]
    after: tuple[Part, ...]
    lengths: tuple[int, ...]
    """The length of each clitic's key, proclitics first."""
    conditions: tuple[Pattern, ...]
    edges: tuple[tuple[re.Pattern[str], str], ...]
    rarity: int

    def host_key(self, written: str) -> str | None:
        """The host as it is spelled alone, or None if it may not stand by these clitics."""
        for edge, read_as in self.edges:
            if not edge.search(written):
                return None
            if read_as:
                written = edge.sub(read_as, written, count=1)
        return written

    def accepts(self, host: Analysis) -> bool:
        return all(condition.matches(host) for condition in self.conditions)


class Clitics:
    """Cuts proclitics and enclitics off a word, in each way that the table allows."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._key = lru_cache(256)(lexicon.spelling.key)  # a form is folded once for each cut
        self._leaving: dict[str, list[Clitic]] = {}
        for row in lexicon.rows(CLITICS):
            self._leaving.setdefault(row.state, []).append(row)
        self._cuts: dict[str, dict[str, list[CliticPath]]] = {}
        for path in self._paths(START, (), {START}):
            self._add(path)
        self._prefix_lengths = sorted({len(prefix) for prefix in self._cuts})
        suffixes = {suffix for cuts in self._cuts.values() for suffix in cuts}
        self._suffix_lengths = sorted(set(map(len, suffixes)))
        self._by_last_letter = {
            last: tuple(each for each in suffixes if each[-1:] in (last, ""))
            for last in {"", *(suffix[-1:] for suffix in suffixes)}
        }
        self._bare = self._by_last_letter[""]

    def _paths(
        self, state: str, path: tuple[Clitic, ...], visited: set[str]
    ) -> Iterator[tuple[Clitic, ...]]:
        """Each path with a host and a clitic. None visits a state twice, so loops cannot hang."""
        has_host = any(row.form == HOST for row in path)
        if has_host and any(row.form not in (HOST, EMPTY) for row in path):
            yield path
        for row in self._leaving.get(state, ()):
            if row.next not in visited and not (has_host and row.form == HOST):
                yield from self._paths(row.next, (*path, row), visited | {row.next})

    def _add(self, path: tuple[Clitic, ...]) -> None:
        host = [row.form for row in path].index(HOST)
        before = [row for row in path[:host] if row.form != EMPTY]
        after = [row for row in path[host + 1 :] if row.form != EMPTY]
        edges = [(re.compile(f"^(?:{r.host_written})"), r) for r in before[-1:]]
        edges += [(re.compile(f"(?:{r.host_written})$"), r) for r in after[:1]]
        prefix, suffix = ("".join(self._key(row.form) for row in side) for side in (before, after))
        self._cuts.setdefault(prefix, {}).setdefault(suffix, []).append(
            CliticPath(
                tuple(map(_part, before)),
                tuple(map(_part, after)),
                tuple(len(self._key(row.form)) for row in (*before, *after)),
                tuple(Pattern.parse(row.host) for row in path if row.host),
                tuple((edge, row.host_read_as) for edge, row in edges if row.host_written),
                sum(row.rarity for row in path),
            )
        )

    def cuts(self, key: str) -> list[tuple[CliticPath, str]]:
        """Each way to cut clitics off, with the key of the host that remains."""
        found: list[tuple[CliticPath, str]] = []
        if not key.endswith(self._by_last_letter.get(key[-1:], self._bare)):
            return found
        for start in self._prefix_lengths:
            suffixes = self._cuts.get(key[:start])
            if not suffixes:
                continue
            for length in self._suffix_lengths:
                end = len(key) - length
                if end <= start:
                    break
                for cut in suffixes.get(key[end:], ()):
                    if host := cut.host_key(key[start:end]):
                        found.append((cut, host))
        return found

    def written(self, cut: CliticPath, form: str) -> tuple[tuple[Part, ...], str, tuple[Part, ...]]:
        """The proclitics, the host and the enclitics, each in the text's own spelling."""
        count = len(cut.before)
        key_length = len(self._key(form))
        host_length = key_length - sum(cut.lengths)
        pieces = []
        start = 0
        for length in (*cut.lengths[:count], host_length, *cut.lengths[count:]):
            end = start + length
            if key_length != len(form):  # as with marks and ligatures
                end = start
                while end < len(form) and len(self._key(form[start : end + 1])) <= length:
                    end += 1
            pieces.append(form[start:end])
            start = end
        host = pieces.pop(count)
        clitics = zip(pieces, cut.before + cut.after, strict=True)
        parts = [make(Part, (piece, c.analysis, c.unit, None, "")) for piece, c in clitics]
        return tuple(parts[:count]), host, tuple(parts[count:])


def _part(row: Clitic) -> Part:
    return Part(row.form, Analysis(row.lemma or row.form, row.index, Tag.parse(row.tag)))

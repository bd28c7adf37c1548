"""The notation of groups, marks and constructions: `noun-group:subject adverb* _.finite`.

A sentence is written as a string with a few characters for each item, one for each thing that is
known of it, and a pattern becomes a regular expression on that string.
"""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.languages.english.clauses.word_classes import NAME
from workbench.messages import say

SELF, ANY = "_", "any"
LONGEST_REPEAT = 24
_TOKEN = re.compile(rf"{NAME.pattern}|\S")
_DEEPEST, _LONGEST = 20, 50_000
_REPEATS = {"?": "?", "*": f"{{0,{LONGEST_REPEAT}}}", "+": f"{{1,{LONGEST_REPEAT}}}"}


class PhraseNode(NamedTuple):
    """A node of a parsed pattern.

    The operator is `name`, ` ` for a sequence, or one of `| . ! & ? * + :`.
    """

    operator: str
    parts: tuple["PhraseNode", ...] = ()
    name: str = ""


class Terminal(NamedTuple):
    """One item, with one of these characters at this slot."""

    slot: int
    characters: frozenset[str]


@lru_cache(maxsize=1024)
def parse(text: str) -> PhraseNode:
    tokens = ["", *reversed(_TOKEN.findall(text))]
    node = _choice(tokens, 0)
    if tokens[-1]:
        raise InvalidValue(say("A bracket is closed that was never opened."))
    return node


def _joined(operator: str, parts: Sequence[PhraseNode]) -> PhraseNode:
    return parts[0] if len(parts) == 1 else PhraseNode(operator, tuple(parts))


def _choice(tokens: list[str], depth: int) -> PhraseNode:
    sequences: list[list[PhraseNode]] = [[_item(tokens, depth)]]
    while tokens[-1] not in ("", ")"):
        if tokens[-1] == "|":
            tokens.pop()
            sequences.append([])
        sequences[-1].append(_item(tokens, depth))
    return _joined("|", [_joined(" ", sequence) for sequence in sequences])


def _item(tokens: list[str], depth: int) -> PhraseNode:
    if tokens[-1] in ("!", "&"):
        return PhraseNode(tokens.pop(), (_all_of(tokens, depth),))
    node = _all_of(tokens, depth)
    if tokens[-1] == ":":
        tokens.pop()
        if not NAME.fullmatch(tokens[-1]):
            raise InvalidValue(say("A function should follow the colon, as in noun-group:subject."))
        node = PhraseNode(":", (node,), tokens.pop())
    return PhraseNode(tokens.pop(), (node,)) if tokens[-1] in _REPEATS else node


def _all_of(tokens: list[str], depth: int) -> PhraseNode:
    parts = [_atom(tokens, depth)]
    while tokens[-1] == ".":
        tokens.pop()
        negated = tokens[-1] == "!"
        parts.append(PhraseNode(tokens.pop() if negated else "&", (_atom(tokens, depth),)))
    return _joined(".", parts)


def _atom(tokens: list[str], depth: int) -> PhraseNode:
    if not tokens[-1]:
        raise InvalidValue(say("The pattern ends where a name should come."))
    token = tokens.pop()
    if token == SELF or NAME.fullmatch(token):
        return PhraseNode("name", name=token)
    if token != "(":
        raise InvalidValue(say("A name should come in place of “{text}”.", text=token))
    if depth > _DEEPEST:
        raise InvalidValue(say("The pattern is nested too deeply."))
    node = _choice(tokens, depth + 1)
    if not tokens[-1]:
        raise InvalidValue(say("This bracket is never closed."))
    tokens.pop()
    return node


def sides(node: PhraseNode) -> tuple[PhraseNode, PhraseNode, PhraseNode]:
    """What a context asks before `_`, of it, and after it."""
    items = node.parts if node.operator == " " else (node,)
    for place, item in enumerate(items):
        first, *tests = item.parts if item.operator == "." else (item,)
        if first == PhraseNode("name", name=SELF):
            own = PhraseNode(".", (PhraseNode("name", name=ANY), *tests))
            return PhraseNode(" ", items[:place]), own, PhraseNode(" ", items[place + 1 :])
    raise InvalidValue(say("The context needs “_” for the word itself."))


class Compiler:
    def __init__(
        self,
        width: int,
        terminals: Mapping[str, Terminal],
        phrases: Mapping[str, str],
        roles: Mapping[str, Terminal | None],
    ) -> None:
        """`roles` may follow a colon, each with what an item must be to take it."""
        self._width, self._terminals, self._phrases, self._roles = width, terminals, phrases, roles
        self._known: dict[tuple[str, bool], Terminal | str] = {}

    def expression(self, node: PhraseNode, backwards: bool = False) -> tuple[str, list[str]]:
        """A regular expression and the role of each of its groups.

        Backwards, it reads the items from right to left and repeats as little as it can, so that it
        finds the nearest.
        """
        roles: list[str] = []
        return self._written(self._compile(node, backwards, roles, ())), roles

    def _written(self, found: Terminal | str) -> str:
        if isinstance(found, str):
            return found
        choice = "".join(map(re.escape, sorted(found.characters)))
        return (
            "." * found.slot
            + (f"[{choice}]" if choice else "(?!)")
            + "." * (self._width - found.slot - 1)
        )

    def _compile(
        self, node: PhraseNode, backwards: bool, roles: list[str], within: tuple[str, ...]
    ) -> Terminal | str:
        operator = node.operator
        if operator == "name":
            return self._named(node.name, backwards, within)
        if operator == ":":
            if within or node.name not in self._roles:
                raise InvalidValue(say("“:{name}” cannot be given here.", name=node.name))
            roles.append(node.name)
        if operator == ".":
            return self._all_of(node, backwards, within)
        ordered = node.parts[::-1] if backwards and operator == " " else node.parts
        parts = [self._compile(part, backwards, roles, within) for part in ordered]
        if operator == "|":
            return self._one_of(parts)
        inner = "".join(map(self._written, parts))
        if len(inner) > _LONGEST:
            raise InvalidValue(say("The pattern is too long."))
        if operator == ":":
            needed = self._roles[node.name]
            return f"(?={self._written(needed)})({inner})" if needed else f"({inner})"
        if operator in _REPEATS:
            if operator != "?" and self._loops(node.parts[0]):
                raise InvalidValue(say("What is repeated must not be a mere repetition itself."))
            return f"(?:{inner}){_REPEATS[operator]}{'?' if backwards else ''}"
        return {"!": f"(?!{inner})", "&": f"(?={inner})"}.get(operator, inner)

    def _named(self, name: str, backwards: bool, within: tuple[str, ...]) -> Terminal | str:
        if name in self._terminals:
            return self._terminals[name]
        if name == ANY:
            return "." * self._width
        if name in within or len(within) > _DEEPEST:
            raise InvalidValue(say("The phrase “{name}” contains itself.", name=name))
        if name not in self._phrases:
            raise InvalidValue(say("Nothing is called “{name}” here.", name=name))
        if (name, backwards) not in self._known:
            node = parse(self._phrases[name])
            self._known[name, backwards] = self._compile(node, backwards, [], (*within, name))
        return self._known[name, backwards]

    def _one_of(self, parts: list[Terminal | str]) -> Terminal | str:
        """Compile a choice. Neighbouring terminals of one slot are merged, to spare
        backtracking."""
        merged = parts[:1]
        for part in parts[1:]:
            last = merged[-1]
            if isinstance(part, Terminal) and isinstance(last, Terminal) and part.slot == last.slot:
                merged[-1] = Terminal(part.slot, part.characters | last.characters)
            else:
                merged.append(part)
        if all(isinstance(part, Terminal) for part in merged) and len(merged) > 1:
            return f"(?>{'|'.join(map(self._written, merged))})"
        return merged[0] if len(merged) == 1 else f"(?:{'|'.join(map(self._written, merged))})"

    def _all_of(self, node: PhraseNode, backwards: bool, within: tuple[str, ...]) -> Terminal | str:
        within = within or ("",)  # no role can be given inside a test
        found = self._compile(node.parts[0], backwards, [], within)
        tests = ""
        for test in node.parts[1:]:
            other, negated = (
                self._compile(test.parts[0], backwards, [], within),
                test.operator == "!",
            )
            if (
                isinstance(found, Terminal)
                and isinstance(other, Terminal)
                and found.slot == other.slot
            ):
                ours, theirs = found.characters, other.characters
                found = Terminal(found.slot, ours - theirs if negated else ours & theirs)
            else:
                tests += f"(?{'!' if negated else '='}{self._written(other)})"
        return tests + self._written(found) if tests else found

    def _loops(self, node: PhraseNode) -> bool:
        """Whether a pattern itself repeats, so that repeating it could take very long to fail."""
        if node.operator == "name":
            named = node.name in self._phrases and node.name not in self._terminals
            return named and self._loops(parse(self._phrases[node.name]))
        if node.operator in ("|", ":"):
            return any(map(self._loops, node.parts))
        return node.operator in _REPEATS or (
            node.operator == " " and all(map(self._loops, node.parts))
        )

"""The rule language, parsed: `keep case=abl if [preposition governs=abl] [adverb]? _`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.patterns import Condition, Pattern

REACH = 5
CERTAINLY, POSSIBLY, NEVER, NOT = "certainly", "possibly", "never", "not"
START, END, PAUSE, EDGE, ANYTHING = "start", "end", "pause", "edge", "..."
SET, FORM, WRITTEN, PART, PARTS, AGREES = "$", "form", "written", "part", "parts", "agrees"
_TOKEN = re.compile(
    r"""written!?=/(?:\\.|[^/\\])*/ | \][?*]? | [\[&;]
      | (?:"[^"]*" | ,\s* | [^\s\[\]&;"])+ | \S""",
    re.VERBOSE,
)
_VALUE = re.compile(r'"([^"]+)"|([^\s,"]+)')
_LISTED = re.compile(r'(\w+)(!?=)((?:"[^"]+"|[^\s,"=]+)(?:,\s*(?:"[^"]+"|[^\s,"=]+))*)')
_MARK = re.compile(r'(?:"([^"]+)"|(pause))(\??)')


class RuleError(InvalidValue):
    """A fault in a rule's text. `position` and `length` mark it, counting characters from 0."""

    def __init__(self, reason: str, position: int, length: int = 1) -> None:
        super().__init__(say("At character {place}: {reason}", place=position + 1, reason=reason))
        self.reason, self.position, self.length = reason, position, max(length, 1)


class RuleToken(NamedTuple):
    text: str
    position: int

    def error(self, reason: str) -> RuleError:
        return RuleError(reason, self.position, len(self.text))


Choice = tuple[tuple[Condition, ...], ...]
"""A pattern: any one of its alternatives, each with all its conditions."""


class Clause(NamedTuple):
    quantifier: str
    pattern: Choice
    agreement: tuple[Condition, ...] = ()


class WordTest(NamedTuple):
    clauses: tuple[Clause, ...]
    repeat: str = ""
    """Empty for exactly one word, `?` for one or none, `*` for any number."""


class GapTest(NamedTuple):
    """A test of what lies between two words."""

    kind: str
    mark: str = ""
    optional: bool = False


Item = WordTest | GapTest


class RuleContext(NamedTuple):
    """What a rule asks of a word and its neighbours. Both sides go from the word outwards."""

    before: tuple[Item, ...]
    own: tuple[Clause, ...]
    after: tuple[Item, ...]
    negated: bool


class Statement(NamedTuple):
    keeps: bool
    target: Choice
    contexts: tuple[RuleContext, ...]
    conditions: tuple[tuple[Condition, RuleToken], ...]
    """Every condition with its place in the text, for checks that need the language's tables."""


@lru_cache(maxsize=4096)
def parse_rule(text: str) -> Statement:
    return _Parser(text).rule()


@lru_cache(maxsize=1024)
def parse_set(text: str) -> Statement:
    """Parse a set's pattern, and return it as the target of a statement with no context."""
    return _Parser(text).members()


class _Parser:
    def __init__(self, text: str) -> None:
        self._tokens = [RuleToken(m.group(), m.start()) for m in _TOKEN.finditer(text)]
        self._tokens = [RuleToken("", len(text.rstrip())), *reversed(self._tokens)]
        self._conditions: list[tuple[Condition, RuleToken]] = []

    @property
    def _next(self) -> RuleToken:
        return self._tokens[-1]

    def _take(self, *texts: str) -> str:
        return self._tokens.pop().text if self._next.text in texts else ""

    def rule(self) -> Statement:
        action = self._take("keep", "drop")
        if not action:
            raise self._next.error(say("A rule begins with “keep” or “drop”."))
        target = self._target()
        contexts = []
        while joiner := self._take("if", "and", "unless"):
            contexts.append(self._context(joiner == "unless"))
        if self._next.text:
            raise self._next.error(say("“if” or “unless” should come before the context."))
        return Statement(action == "keep", target, tuple(contexts), tuple(self._conditions))

    def members(self) -> Statement:
        target = self._target()
        if self._next.text:
            raise self._next.error(say("A set holds only a pattern, such as lemma=AB,EX."))
        return Statement(True, target, (), tuple(self._conditions))

    def _target(self) -> Choice:
        first = self._next
        pattern, agreement = self._pattern(("if", "unless", "and"))
        if self._next is first:
            raise first.error(say("Say which candidates are meant, such as: noun case=acc"))
        if agreement:
            raise first.error(say("“agrees” belongs in a neighbour's square brackets."))
        return pattern

    def _context(self, negated: bool) -> RuleContext:
        first = self._next
        before = tuple(self._side())
        blank = self._next
        if not self._take("_"):
            raise first.error(say("The context needs “_” for the word itself."))
        touching = self._next == RuleToken("[", blank.position + 1)
        own = self._word() if touching else WordTest(())
        if own.repeat:
            raise blank.error(say("The word itself cannot be skipped."))
        after = tuple(self._side())
        if self._next.text == "_":
            raise self._next.error(say("A context has only one “_”. Begin another with “and”."))
        for side, wrong in ((before, END), (after, START)):
            if sum(isinstance(item, WordTest) and not item.repeat for item in side) > REACH:
                raise first.error(say("A rule sees at most five words on either side."))
            if GapTest(wrong) in side:
                raise first.error(say("“start” stands before “_”, and “end” after it."))
        return RuleContext(before[::-1], own.clauses, after, negated)

    def _side(self) -> Iterator[Item]:
        while (token := self._next).text not in ("", "_", "if", "and", "unless"):
            if token.text == "[":
                yield self._word()
            elif self._take(START, END, EDGE, ANYTHING):
                yield GapTest(token.text)
            elif mark := _MARK.fullmatch(token.text):
                self._tokens.pop()
                yield GapTest(PAUSE, mark[1] or "", bool(mark[3]))
            else:
                raise token.error(
                    say("“{text}” should be in square brackets, like [noun].", text=token.text)
                )

    def _word(self) -> WordTest:
        opening = self._tokens.pop()
        clauses = [self._clause()]
        while self._take("&"):
            clauses.append(self._clause())
        closing = self._take("]", "]?", "]*")
        if not closing:
            raise opening.error(say("This bracket is never closed."))
        empty = Clause(CERTAINLY, ((),))
        return WordTest(tuple(clause for clause in clauses if clause != empty), closing[1:])

    def _clause(self) -> Clause:
        quantifier = self._take(CERTAINLY, POSSIBLY, NEVER, NOT) or CERTAINLY
        if quantifier == NOT and self._take(POSSIBLY, CERTAINLY) == POSSIBLY:
            quantifier = NEVER
        return Clause(quantifier, *self._pattern(()))

    def _pattern(self, stops: tuple[str, ...]) -> tuple[Choice, tuple[Condition, ...]]:
        alternatives: list[list[Condition]] = [[]]
        agreement: list[Condition] = []
        while (token := self._next).text not in ("", "[", "&", "]", "]?", "]*", "_", *stops):
            self._tokens.pop()
            if token.text == ";":
                if not alternatives[-1] or self._next.text in ("", "&", "]", "]?", "]*", *stops):
                    raise token.error(say("“;” stands between two patterns."))
                alternatives.append([])
            elif token.text != "any":
                condition = _condition(token)
                self._conditions.append((condition, token))
                (agreement if condition.feature == AGREES else alternatives[-1]).append(condition)
        return tuple(map(tuple, alternatives)), tuple(agreement)


def _condition(token: RuleToken) -> Condition:
    text = token.text
    if re.fullmatch(r"!?\$[\w-]+(,\s*\$[\w-]+)*", text):
        return Condition(SET, frozenset(re.findall(r"[\w-]+", text)), text[0] == "!")
    if text.startswith(("written=", "written!=")):
        return _written(token)
    if listed := _LISTED.fullmatch(text):
        values = frozenset(quoted or bare for quoted, bare in _VALUE.findall(listed[3]))
        if listed[1] == PART and (listed[2] != "=" or listed[3] not in ("first", "last", "any")):
            raise token.error(say("Write part=first, part=last or part=any."))
        if listed[1] == PARTS and not all(map(str.isdecimal, values)):
            raise token.error(say("“parts” takes a number, as in parts=1."))
        return Condition(listed[1], values, listed[2] == "!=")
    try:
        return Pattern.parse("".join(text.split())).alternatives[0][0]
    except InvalidValue as error:
        raise token.error(error.message) from None


def _written(token: RuleToken) -> Condition:
    name, _, slashed = token.text.partition("=")
    try:
        if len(slashed) < 3 or slashed[0] != "/" or slashed[-1] != "/":
            raise re.error("no slashes")
        re.compile(slashed[1:-1])
    except (re.error, OverflowError, RecursionError):
        raise token.error(
            say("“written” takes a regular expression between slashes: written=/[A-Z].*/")
        ) from None
    return Condition(WRITTEN, frozenset((slashed[1:-1],)), name.endswith("!"))

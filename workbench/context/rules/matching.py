"""Compiled rules, and the test of one rule's context at one place."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench.context.rules import syntax
from workbench.context.rules.patterns import Profile, agree
from workbench.context.rules.syntax import REACH, Choice, Clause, GapTest, Statement, WordTest
from workbench.morphology.tags import Tag

PAUSES = re.compile(r"[,;:.!?()\[\]—–…·،؛؟]|\s-+\s|--")


class Cohort:
    """A word's candidates, and which of them remain. Words that no rule tells apart share one."""

    __slots__ = ("after", "alive", "before", "every", "profiles", "rules", "some", "successors")

    def __init__(self, profiles: tuple[Profile, ...], alive: int) -> None:
        self.profiles, self.alive = profiles, alive
        self.some, self.every = 0, -1 if alive else 0
        """The patterns that some remaining candidate matches, and that every one does."""
        for _, profile in self.remaining():
            self.some |= profile.bits
            self.every &= profile.bits
        self.rules = self.before = self.after = 0
        """The rules that could change this word, and that allow it just before or after theirs."""
        self.successors: dict[int, Cohort] = {}

    def remaining(self) -> list[tuple[int, Profile]]:
        return [(1 << n, p) for n, p in enumerate(self.profiles) if self.alive >> n & 1]


class Masks(NamedTuple):
    """The bits that a word test asks for, by quantifier. Agreement is tested apart."""

    certainly: int
    possibly: int
    never: int
    doubtfully: int

    def admits(self, state: Cohort) -> bool:
        certainly, possibly, never, doubtfully = self
        return (
            state.every & certainly == certainly
            and state.some & possibly == possibly
            and not (state.some & never or state.every & doubtfully)
        )


class ContextTest:
    """The compiled test of one word in a rule's context."""

    def __init__(self, clauses: Sequence[Clause], repeat: str, bits: Mapping[Choice, int]) -> None:
        self.repeat = repeat
        self.agreeing = [
            (c.quantifier, bits[c.pattern], c.agreement) for c in clauses if c.agreement
        ]
        masks = dict.fromkeys((syntax.CERTAINLY, syntax.POSSIBLY, syntax.NEVER, syntax.NOT), 0)
        for quantifier, pattern, agreement in clauses:
            if not agreement or quantifier in (syntax.CERTAINLY, syntax.POSSIBLY):
                masks[quantifier] |= bits[pattern]
        self.masks = Masks(*masks.values())
        self._known: dict[tuple[Cohort, Tag], bool] = {}

    def passes(self, state: Cohort, target: Tag) -> bool:
        if not self.masks.admits(state):
            return False
        if not self.agreeing:
            return True
        known = self._known.get((state, target))
        if known is None:
            known = self._known[state, target] = self._agrees(state, target)
        return known

    def _agrees(self, state: Cohort, target: Tag) -> bool:
        for quantifier, bit, agreement in self.agreeing:
            fits = [p.bits & bit and agree(p.tag, target, agreement) for _, p in state.remaining()]
            found = all(fits) if quantifier in (syntax.CERTAINLY, syntax.NOT) else any(fits)
            if found != (quantifier in (syntax.CERTAINLY, syntax.POSSIBLY)):
                return False
        return True


Side = tuple[ContextTest | GapTest, ...]


class SentenceState(NamedTuple):
    """The cohorts of a sentence's words while the rules run, and its punctuation."""

    states: list[Cohort]
    gaps: Sequence[str]
    """The punctuation before each word, and then that after the last."""


class CompiledRule:
    """A rule whose patterns have been turned into bits."""

    def __init__(self, name: str, statement: Statement, bits: Mapping[Choice, int]) -> None:
        def side(items: Sequence[syntax.Item]) -> Side:
            return tuple(ContextTest(*i, bits) if isinstance(i, WordTest) else i for i in items)

        self.name, self.keeps, self.target = name, statement.keeps, bits[statement.target]
        self.contexts = [
            (side(c.before), ContextTest(c.own, "", bits), side(c.after), c.negated)
            for c in statement.contexts
        ]
        self.agrees = any(c.feature == syntax.AGREES for c, _ in statement.conditions)

    def could_change(self, state: Cohort) -> bool:
        if not state.some & self.target or (state.every & self.target and not self.agrees):
            return False
        return all(negated or own.masks.admits(state) for _, own, _, negated in self.contexts)

    def anchor(self, step: int) -> Masks | None:
        """What the very next word on that side must be, if the rule says so."""
        for before, _, after, negated in self.contexts:
            side = before if step < 0 else after
            if side and not negated and isinstance(side[0], ContextTest) and not side[0].repeat:
                return side[0].masks
        return None

    def reach(self, step: int) -> int:
        sides = [before if step < 0 else after for before, _, after, _ in self.contexts]
        return max((sum(map(_width, side)) for side in sides), default=0)

    def survivors(self, sentence: SentenceState, place: int) -> int:
        """The candidates left if the rule is applied here; it never takes the last."""
        state = sentence.states[place]
        if not self.agrees and not self._holds(sentence, place, state.profiles[0].tag):
            return state.alive
        chosen = sum(
            bit
            for bit, profile in state.remaining()
            if profile.bits & self.target
            and (not self.agrees or self._holds(sentence, place, profile.tag))
        )
        return (chosen if self.keeps else state.alive & ~chosen) or state.alive

    def _holds(self, sentence: SentenceState, place: int, target: Tag) -> bool:
        for before, own, after, negated in self.contexts:
            found = (
                own.passes(sentence.states[place], target)
                and (not before or _follows(before, sentence, place, -1, REACH, False, target))
                and (not after or _follows(after, sentence, place, 1, REACH, False, target))
            )
            if found == negated:
                return False
        return True


def _width(item: ContextTest | GapTest) -> int:
    if isinstance(item, ContextTest):
        return REACH if item.repeat == "*" else 1
    return REACH if item.kind == syntax.ANYTHING else 0


def _follows(
    items: Side,
    sentence: SentenceState,
    place: int,
    step: int,
    left: int,
    crossing: bool,
    target: Tag,
) -> bool:
    """Whether the items match what lies beyond `place`, within `left` more words.

    Punctuation stops a match, unless the item before has allowed `crossing` it.
    """
    if not items:
        return True
    item, rest = items[0], items[1:]
    gap = sentence.gaps[place + (step > 0)]
    at_edge = not 0 <= place + step < len(sentence.states)
    if isinstance(item, ContextTest):
        if item.repeat and _follows(rest, sentence, place, step, left, crossing, target):
            return True
        if at_edge or not left or (gap and not crossing and PAUSES.search(gap)):
            return False
        return item.passes(sentence.states[place + step], target) and _follows(
            items if item.repeat == "*" else rest,
            sentence,
            place + step,
            step,
            left - 1,
            False,
            target,
        )
    if item.kind == syntax.ANYTHING:
        return _follows(rest, sentence, place, step, left, True, target) or (
            not at_edge
            and left > 0
            and _follows(items, sentence, place + step, step, left - 1, True, target)
        )
    if item.kind in (syntax.START, syntax.END):
        found = at_edge
    elif item.mark:
        found = item.mark in gap
    else:
        found = bool(PAUSES.search(gap)) or (at_edge and item.kind == syntax.EDGE)
    return (found or item.optional) and _follows(
        rest, sentence, place, step, left, crossing or found, target
    )

"""Runs a language's rules over a sentence until none has anything left to do."""

from collections.abc import Hashable, Iterator, Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from workbench.context.rules.matching import Cohort, CompiledRule, Masks, SentenceState
from workbench.context.rules.patterns import Patterns, Profile
from workbench.context.rules.syntax import REACH, Choice, RuleError, Statement, WordTest, parse_set
from workbench.context.rules.tables import RULES, SETS, check_rule, check_set
from workbench.errors import InvalidValue
from workbench.morphology.tables.core import CLITICS, TERMS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate, analyses_of
from workbench.text.model import IN_BULK, Word, segments

Candidates = tuple[Candidate, ...]
Verdicts = tuple[str | None, ...]
"""For each candidate of a word, the name of the rule that set it aside."""
_MOST_FORMS = 50_000


class Firing(NamedTuple):
    rule: str
    place: int
    """The word's place among the words given."""
    set_aside: Candidates
    contradicts: bool
    """Whether the user's decision is among those set aside."""


def rules_of(lexicon: Lexicon) -> "Rules":
    return lexicon.derived(Rules, RULES, SETS, TERMS, CLITICS)


def survey(
    lexicon: Lexicon, words: Sequence[Word], candidates: Sequence[Candidates]
) -> Iterator[Firing]:
    """Where each rule fires in a text. A decided word is judged as if it alone were undecided."""
    rules = rules_of(lexicon)
    for span in segments(words):
        piece = slice(span.start, span.stop)
        for offset, verdicts in sorted(rules.apply(words[piece], candidates[piece]).items()):
            place = span.start + offset
            decision = words[place].decision
            # Bulk confirmation took the machine's own suggestion, which is no test of a rule.
            seen = decision and decision.source != IN_BULK
            chosen = analyses_of(decision.reading) if decision and seen else None
            for name in filter(None, dict.fromkeys(verdicts)):
                lost = [c for c, by in zip(candidates[place], verdicts, strict=True) if by == name]
                yield Firing(name, place, tuple(lost), any(c.analyses == chosen for c in lost))


class Rules:
    """A lexicon's context rules, compiled, and ready to apply to sentences."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.problems: dict[str, RuleError] = {}
        """Rules that cannot run, as when a set that they name was deleted."""
        statements = {}
        for row in sorted(lexicon.rows(RULES), key=lambda row: (row.order, row.name)):
            try:
                statement = check_rule(row.rule, lexicon)
            except RuleError as error:
                self.problems[row.name] = error
            else:
                if not row.off:
                    statements[row.name] = statement
        used = [pattern for statement in statements.values() for pattern in _patterns(statement)]
        self._patterns = Patterns(lexicon, used, dict(_valid_sets(lexicon)))
        self._rules = [CompiledRule(name, s, self._patterns.bits) for name, s in statements.items()]
        self._anchors = {step: self._grouped(step) for step in (-1, 1)}
        self._watching = {
            offset: sum(1 << n for n, r in enumerate(self._rules) if r.reach(offset) >= abs(offset))
            for offset in range(-REACH, REACH + 1)
        }
        """By offset, the rules that look at the word so far from theirs."""
        self._states: dict[tuple[Profile, ...], Cohort] = {}
        self._indexes: dict[tuple[int, int], tuple[int, ...]] = {}
        self._by_signature: dict[Hashable, Cohort] = {}
        self._by_form: dict[str, tuple[Candidates, Cohort]] = {}

    def _grouped(self, step: int) -> dict[Masks | None, int]:
        groups: dict[Masks | None, int] = {None: 0}
        for number, rule in enumerate(self._rules):
            anchor = rule.anchor(step)
            groups[anchor] = groups.get(anchor, 0) | 1 << number
        return groups

    def apply(self, words: Sequence[Word], candidates: Sequence[Candidates]) -> dict[int, Verdicts]:
        """The verdicts on one sentence, by place, for the words that lose a candidate.

        A decision is certain for its neighbours. The decided word's own verdicts are those that
        it would get if it alone were undecided.
        """
        if not self._rules or not words:
            return {}
        cached = self._by_form.get
        whole = [
            known[1] if (known := cached(word.form)) and known[0] is own else self._state(word, own)
            for word, own in zip(words, candidates, strict=True)
        ]
        gaps = [words[0].before, *(word.after.strip(" \n") and word.after for word in words)]
        sentence = SentenceState(list(whole), gaps)
        decided = []
        for place, word in enumerate(words):
            if word.before and place:
                gaps[place] += word.before
            if word.decision:
                features = self._patterns.form_features(word.form)
                profile = self._patterns.profile(features, analyses_of(word.decision.reading))
                sentence.states[place] = self._interned((profile,))
                decided.append(place)
        verdicts: dict[int, list[str | None]] = {}
        self._run(sentence, range(len(words)), verdicts)
        for place in decided:
            certain, sentence.states[place] = sentence.states[place], whole[place]
            self._run(sentence, range(place, place + 1), verdicts)
            sentence.states[place] = certain
        return {place: tuple(names) for place, names in verdicts.items()}

    def _run(
        self, sentence: SentenceState, places: range, verdicts: dict[int, list[str | None]]
    ) -> None:
        """Apply rules until none can act: always the earliest, at the first word where it can."""
        states = sentence.states
        last = len(states) - 1
        first_word, last_word = self._anchors[-1][None], self._anchors[1][None]

        def possible(place: int) -> int:
            return (
                states[place].rules
                & (states[place - 1].before if place else first_word)
                & (states[place + 1].after if place < last else last_word)
            )

        pending = {
            place: bits for place in places if states[place].rules and (bits := possible(place))
        }
        queue = [(bits & -bits, place) for place, bits in pending.items()]
        heapify(queue)
        while queue:
            bit, place = heappop(queue)
            if not pending[place] & bit:
                continue
            rule, state = self._rules[bit.bit_length() - 1], states[place]
            alive = rule.survivors(sentence, place)
            if alive == state.alive:
                bits = pending[place] = pending[place] ^ bit
                if bits:
                    heappush(queue, (bits & -bits, place))
                continue
            names = verdicts.setdefault(place, [None] * len(state.profiles))
            for number in range(len(names)):
                if (state.alive & ~alive) >> number & 1:
                    names[number] = rule.name
            if alive not in state.successors:
                state.successors[alive] = self._indexed(Cohort(state.profiles, alive))
            states[place] = state.successors[alive]
            for near in range(
                max(place - REACH, places.start), min(place + REACH + 1, places.stop)
            ):
                if states[near].rules or near == place:
                    bits = (pending.get(near, 0) | self._watching[place - near]) & possible(near)
                    pending[near] = bits
                    if bits:
                        heappush(queue, (bits & -bits, near))

    def _state(self, word: Word, candidates: Candidates) -> Cohort:
        features = self._patterns.form_features(word.form)
        signature = features, self._patterns.signature(candidates)
        state = self._by_signature.get(signature)
        if state is None:
            profiles = tuple([self._patterns.profile(features, c.analyses) for c in candidates])
            state = self._by_signature[signature] = self._interned(profiles)
        if len(self._by_form) > _MOST_FORMS:  # it keeps alive what the analyser has let go
            self._by_form.clear()
        self._by_form[word.form] = candidates, state
        return state

    def _interned(self, profiles: tuple[Profile, ...]) -> Cohort:
        state = self._states.get(profiles)
        if state is None:
            state = self._indexed(Cohort(profiles, (1 << len(profiles)) - 1))
            self._states[profiles] = state
        return state

    def _indexed(self, state: Cohort) -> Cohort:
        masks_key = state.some, state.every
        if masks_key not in self._indexes:
            self._indexes[masks_key] = (
                sum(1 << n for n, rule in enumerate(self._rules) if rule.could_change(state)),
                *(
                    sum(
                        rules for masks, rules in groups.items() if not masks or masks.admits(state)
                    )
                    for groups in self._anchors.values()
                ),
            )
        rules, state.before, state.after = self._indexes[masks_key]
        state.rules = rules if state.alive.bit_count() > 1 else 0
        return state


def _patterns(statement: Statement) -> Iterator[Choice]:
    yield statement.target
    for context in statement.contexts:
        for item in (*context.before, WordTest(context.own), *context.after):
            if isinstance(item, WordTest):
                yield from (clause.pattern for clause in item.clauses)


def _valid_sets(lexicon: Lexicon) -> Iterator[tuple[str, Choice]]:
    for row in lexicon.rows(SETS):
        try:
            check_set(row, lexicon)
        except InvalidValue:
            continue  # the rules that name it are among the problems
        yield row.name, parse_set(row.members).target

"""Marks, governed prepositions, subjects and objects, found verb by verb from left to right."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from workbench.context.ranking import Ranking
from workbench.errors import InvalidValue
from workbench.languages.english.clauses import tables
from workbench.languages.english.clauses.groups import PUNCTUATION, Constituent, grouper_of
from workbench.languages.english.clauses.parentheses import Parentheses
from workbench.languages.english.clauses.tables import (
    BLANK,
    WIDTH,
    Construction,
    Mark,
    alphabet_of,
    class_number,
)
from workbench.morphology.tables.core import LOCUTIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis
from workbench.text.model import Word

Row = TypeVar("Row")
_ANY_LEMMA = "*"
_GOVERNING_REACH = 3
"""A verb governs a preposition across an adverb and an object; other words, only the next."""


class ParsedSentence(NamedTuple):
    """A sentence's items, with their marks and functions by item number."""

    items: list[Constituent]
    marks: dict[int, Mark]
    functions: dict[int, tuple[str, int | None]]
    """Each with its verb, unless the user gave it and no verb took it."""
    governors: dict[int, int]
    frames: dict[int, str]
    relatives: dict[int, str]
    """For a verb in a relative clause, the clause's type."""
    faults: list[tables.Fault]

    def in_order(self, items: list[Constituent], numbers: Sequence[int]) -> "ParsedSentence":
        """The same findings among `items`, where `numbers` says which each of its own items is."""
        return ParsedSentence(
            items,
            {numbers[n]: mark for n, mark in self.marks.items()},
            {numbers[n]: (f, v and numbers[v]) for n, (f, v) in self.functions.items()},
            {numbers[n]: numbers[governor] for n, governor in self.governors.items()},
            {numbers[n]: frame for n, frame in self.frames.items()},
            {numbers[n]: kind for n, kind in self.relatives.items()},
            self.faults,
        )


class _CompiledContext:
    """A context's regular expressions. Its sides are compiled lazily, as many are never needed."""

    def __init__(self, context: tables.ItemContext) -> None:
        self._context = context
        self.fits = re.compile(context.own).match

    @cached_property
    def before(self) -> Callable[..., re.Match[str] | None]:
        return re.compile(self._context.before).match

    @cached_property
    def after(self) -> Callable[..., re.Match[str] | None]:
        return re.compile(self._context.after).match

    def given(self, left: re.Match[str], right: re.Match[str]) -> Iterator[tuple[int, str]]:
        """The functions that a match gives, each with its item's distance from the verb."""
        context = self._context
        for match, roles, side in (left, context.roles_before, -1), (right, context.roles_after, 1):
            for group, role in enumerate(roles, 1):
                if match.start(group) < match.end(group):
                    yield side * (1 + match.start(group) // WIDTH), role


class _Contexts(Generic[Row]):
    """Rows that each describe an item in its context, as marks and faults do."""

    def __init__(self, rows: list[tuple[Row, _CompiledContext]]) -> None:
        self._rows = rows
        self._for_record: dict[str, list[tuple[Row, _CompiledContext]]] = {}

    def fitting(self, records: Sequence[str]) -> Iterator[tuple[int, Row]]:
        """Each item's number with each row that fits it, in their order."""
        forwards, backwards = "".join(records), "".join(records[::-1])
        for number, record in enumerate(records):
            if (rows := self._for_record.get(record)) is None:
                rows = self._for_record[record] = [r for r in self._rows if r[1].fits(record)]
            end = (number + 1) * WIDTH
            for row, context in rows:
                if context.before(backwards, len(forwards) - end + WIDTH) and context.after(
                    forwards, end
                ):
                    yield number, row


_Step = list[tuple[Construction, str, _CompiledContext]]
"""The rows that could serve a verb, each with the frame by which it does."""


def clauses_of(lexicon: Lexicon) -> "Clauses":
    return lexicon.derived(Clauses, *tables.CLAUSE_TABLES, LOCUTIONS)


class Clauses:
    def __init__(self, lexicon: Lexicon) -> None:
        self._alphabet, self._grouper = alphabet_of(lexicon), grouper_of(lexicon)
        self._parentheses = Parentheses(lexicon)
        self._frames = {(row.lemma, row.category): row for row in lexicon.rows(tables.FRAMES)}
        self._prepositions = {p for row in self._frames.values() for p in row.prepositions.split()}
        self._marks = _Contexts(
            [(r, c) for r in self._alphabet.marks if (c := self._context(r.pattern))]
        )
        self._faults = _Contexts(
            [(r, c) for r in lexicon.rows(tables.FAULTS) if (c := self._context(r.pattern))]
        )
        rows = sorted(lexicon.rows(tables.CONSTRUCTIONS), key=lambda row: (row.step, row.order))
        self._constructions = [(r, c) for r in rows if (c := self._context(r.pattern))]
        self._steps_for: dict[tuple[str, str], list[_Step]] = {}

    def _context(self, pattern: str) -> _CompiledContext | None:
        """Compile a context; None if it names a row that has since been deleted."""
        try:
            return _CompiledContext(self._alphabet.context(pattern))
        except InvalidValue:
            return None

    def frames_of(self, analysis: Analysis) -> tables.Frames | None:
        category = analysis.tag.category
        return self._frames.get((analysis.lemma, category)) or self._frames.get(
            (_ANY_LEMMA, category)
        )

    def analyse(self, words: Sequence[Word], rankings: Sequence[Ranking]) -> ParsedSentence:
        items = self._grouper.group(words, rankings)
        if numbers := self._parentheses.put_last([class_number(item.letter) for item in items]):
            return self._parse(words, [items[n] for n in numbers]).in_order(items, numbers)
        return self._parse(words, items)

    def _parse(self, words: Sequence[Word], items: list[Constituent]) -> ParsedSentence:
        groups, free = self._alphabet.group_letters, self._alphabet.states[tables.FREE]
        records = [
            i.letter
            + (groups.get(i.rule.name or i.kind, BLANK) if i.rule else BLANK)
            + BLANK
            + free
            for i in items
        ]
        sentence = ParsedSentence(items, {}, {}, {}, {}, {}, [])
        self._mark(sentence, records)
        if any(word.function for word in words):
            self._correct(sentence, records, words)
        verbs = [number for number, item in enumerate(items) if item.kind == tables.VERB]
        for verb in [verb for verb in verbs if not self._construe(sentence, records, verb)]:
            if records[verb][3] == free:
                records[verb] = records[verb][:3] + self._alphabet.states[tables.SUBJECTLESS]
        sentence.faults.extend(self._faults_of(items, records))
        return sentence

    def _faults_of(self, items: list[Constituent], records: list[str]) -> Iterator[tables.Fault]:
        for number, fault in self._faults.fitting(records):
            row = self.frames_of(items[number].analysis) if fault.frames else None
            if not fault.frames or (row and set(row.frames.split()) & set(fault.frames.split())):
                yield fault

    def _mark(self, sentence: ParsedSentence, records: list[str]) -> None:
        first_marks = dict(reversed(list(self._marks.fitting(records))))
        letters = self._alphabet.mark_letters
        for number, item in enumerate(sentence.items):
            record, name = records[number], ""
            if item.kind == tables.VERB:
                name = tables.NUMBERS.get(number_of(item), "")
            elif item.analysis.lemma in self._prepositions and self._governed(sentence, number):
                name = tables.GOVERNED
            elif mark := first_marks.get(number):
                sentence.marks[number], name = mark, mark.name
            if name:
                records[number] = record[:2] + letters[name] + record[3]

    def _governed(self, sentence: ParsedSentence, number: int) -> bool:
        preposition = sentence.items[number].analysis
        if preposition.tag.category not in ("preposition", "subordinator"):
            return False
        for other in range(number - 1, max(number - _GOVERNING_REACH - 1, -1), -1):
            item = sentence.items[other]
            if item.place == PUNCTUATION or item.analysis.tag.category == preposition.tag.category:
                break
            is_verb = item.kind == tables.VERB
            row = self.frames_of(item.analysis) if is_verb or other == number - 1 else None
            if row and preposition.lemma in row.prepositions.split():
                sentence.governors[number] = other
                return True
            if is_verb:
                break
        return False

    def _correct(self, sentence: ParsedSentence, records: list[str], words: Sequence[Word]) -> None:
        """Mark the items to which the user gave a function, so that they take no other."""
        for number, item in enumerate(sentence.items):
            said = next((f for word in item.words() if (f := words[word.place].function)), "")
            if not said or (number and item.place == sentence.items[number - 1].place):
                continue
            state = self._alphabet.corrected.get(said)
            records[number] = records[number][:3] + (state or self._alphabet.states[tables.BARRED])
            if state:
                sentence.functions[number] = said, None

    def _construe(self, sentence: ParsedSentence, records: list[str], verb: int) -> bool:
        """Give the functions that depend on a verb. True if its subject is accounted for."""
        row = self.frames_of(sentence.items[verb].analysis)
        states, has_subject = self._alphabet.states, False
        for step in self._steps(records[verb], row.frames if row else ""):
            before, after = "".join(records[verb - 1 :: -1]), "".join(records[verb + 1 :])
            for construction, frame, context in step:
                if not ((left := context.before(before)) and (right := context.after(after))):
                    continue
                for offset, role in context.given(left, right):
                    sentence.functions[verb + offset] = role, verb
                    records[verb + offset] = records[verb + offset][:3] + states[role]
                if frame:
                    sentence.frames.setdefault(verb, frame)
                if construction.relative:
                    sentence.relatives.setdefault(verb, construction.relative)
                    records[verb] = records[verb][:3] + states[tables.EMBEDDED]
                has_subject |= construction.step == tables.SUBJECT_STEP
                break
        return has_subject

    def _steps(self, record: str, frames: str) -> list[_Step]:
        if (record, frames) not in self._steps_for:
            steps: dict[int, _Step] = {}
            for row, context in self._constructions:
                shared = [frame for frame in row.frames.split() if frame in frames.split()]
                if (shared or not row.frames) and context.fits(record):
                    steps.setdefault(row.step, []).append((row, "".join(shared[:1]), context))
            self._steps_for[record, frames] = list(steps.values())
        return self._steps_for[record, frames]


def number_of(group: Constituent) -> str:
    """A group's grammatical number: a verb group's first word gives it, a noun group's head."""
    return (group.members[0] if group.kind == tables.VERB else group).analysis.tag.features.get(
        "number", ""
    )

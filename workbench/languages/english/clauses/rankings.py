"""Runs the clause analysis after the rules, and records its results in each word's ranking."""

from collections.abc import Sequence
from functools import lru_cache

from workbench.context.ranking import Group, Ranking
from workbench.languages.english.clauses.functions import ParsedSentence, number_of
from workbench.languages.english.clauses.groups import PUNCTUATION, Constituent
from workbench.languages.english.clauses.reanalysis import best_reading
from workbench.languages.english.clauses.tables import GROUP_KINDS, VERB, WORD, GroupRule, Mark
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.text.model import NONE, Word, segments

_NUMBERS = {"sg": say("sg."), "pl": say("pl.")}
_SHOWN = 20_000


def with_clauses(
    lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking]
) -> list[Ranking]:
    """Order what the rules left ambiguous, and add groups and functions by first candidates."""
    refined: list[Ranking] = []
    for span in segments(words):
        own = words[span.start : span.stop]
        ordered, sentence, _ = best_reading(lexicon, own, rankings[span.start : span.stop])
        remarks = [""] * len(own)
        groups = _groups(sentence, remarks)
        functions = _functions(sentence, own, remarks)
        refined += map(_annotated, ordered, functions, groups, remarks)
    return refined


def _annotated(ranking: Ranking, function: str, group: Group | None, remark: str) -> Ranking:
    return Ranking(ranking[0], ranking[1], ranking[2], function, group, remark)


def _groups(sentence: ParsedSentence, remarks: list[str]) -> list[Group | None]:
    groups: list[Group | None] = [None] * len(remarks)
    end = 0
    for number, item in enumerate(sentence.items):
        if not item.rule:
            continue
        first, last = item.members[0], item.members[-1]
        if first.members or last.members or PUNCTUATION in (first.place, last.place):
            if not (words := item.words()):
                continue
            first, last = words[0], words[-1]
        # A contraction such as we're is shown in the first of its two groups.
        start, end = max(first.place, end), max(last.place + 1, end)
        inserted = ""
        if item.rule.kind == VERB and len(item.members) > 2:
            inserted = " ".join([member.written() for member in insertions(item)])
        mark = sentence.marks.get(number)
        groups[start:end] = _rows(item.rule, number_of(item), inserted, mark, end - start)
        for unit in (item,) if item.rule.kind == WORD else item.members:
            if unit.rule:
                category = say(unit.rule.becomes or unit.analysis.tag.category)
                remarks[unit.place] = say(
                    "“{words}”: {category}", words=unit.written(), category=category
                )
    return groups


def _functions(sentence: ParsedSentence, words: Sequence[Word], remarks: list[str]) -> list[str]:
    items, functions = sentence.items, [""] * len(words)
    for number in sentence.frames.keys() | sentence.relatives.keys():
        frame, relative = sentence.frames.get(number, ""), sentence.relatives.get(number, "")
        if not remarks[place := items[number].place]:
            remarks[place] = _verb(frame, relative)
    for number, governor in sentence.governors.items():
        remarks[items[number].place] = _governed(items[governor].form)
    corrected = [place for place, word in enumerate(words) if word.function]
    for number, (function, verb) in sentence.functions.items():
        place = items[number].place
        if corrected:  # the function stays on the word that the user gave it to
            place = next((w.place for w in items[number].words() if w.place in corrected), place)
        if place != PUNCTUATION and not functions[place]:
            functions[place] = function
            remarks[place] = "" if verb is None else _of(items[verb].form)
    for place in corrected:
        functions[place] = "" if words[place].function == NONE else words[place].function
    return functions


def insertions(group: Constituent) -> list[Constituent]:
    """What stands inside a verb group and is no verb."""
    verbal = ("verb", "auxiliary")
    return [m for m in group.members[1:-1] if m.analysis.tag.category not in verbal]


@lru_cache(maxsize=_SHOWN)
def _rows(
    rule: GroupRule, number: str, inserted: str, mark: Mark | None, size: int
) -> tuple[Group, ...]:
    label = GROUP_KINDS.get(rule.kind) or say(rule.label)
    if rule.kind in GROUP_KINDS:
        details = [
            rule.label and say(rule.label),
            _NUMBERS.get(number),
            inserted and say("with “{words}”", words=inserted),
            mark and say("mark {code}", code=mark.code or mark.name),
        ]
        for detail in filter(None, details):
            label = say("{first}, {second}", first=label, second=detail)
    return tuple([Group(rule.kind, label, n, size - n - 1) for n in range(size)])


@lru_cache(maxsize=_SHOWN)
def _governed(form: str) -> str:
    return say("governed by “{form}”", form=form)


@lru_cache(maxsize=_SHOWN)
def _of(form: str) -> str:
    return say("of “{form}”", form=form)


@lru_cache(maxsize=_SHOWN)
def _verb(frame: str, relative: str) -> str:
    framed = say("frame {code}", code=frame)
    clause = say("relative clause {type}", type=relative)
    if frame and relative:
        return say("{first}, {second}", first=clause, second=framed)
    return framed if frame else clause

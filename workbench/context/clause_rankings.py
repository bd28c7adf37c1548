"""The whole chain after the rules, and what each word's ranking shows of it."""

from collections.abc import Sequence
from functools import lru_cache

from workbench.context.clause_tables import GROUP_KINDS, VERB, GroupRule, Mark
from workbench.context.clauses import Sentence, clauses_of, number_of
from workbench.context.groups import EXPRESSION, Item
from workbench.context.likelihood import likelihood_of
from workbench.context.ranking import Group, Ranking
from workbench.messages import say
from workbench.morphology.lexicon import Lexicon
from workbench.text.model import NONE, Word, segments

_NUMBERS = {"sg": say("singular"), "pl": say("plural")}
_SHOWN = 20_000


def with_clauses(
    lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking]
) -> list[Ranking]:
    """What is left ambiguous is put in order, and the first candidates give groups and functions."""
    likelihood, clauses = likelihood_of(lexicon), clauses_of(lexicon)
    refined: list[Ranking] = []
    for span in segments(words):
        own = words[span.start : span.stop]
        ordered = likelihood.order(own, rankings[span.start : span.stop])
        refined += _annotated(own, ordered, clauses.analyse(own, ordered))
    return refined


def _annotated(words: Sequence[Word], rankings: list[Ranking], sentence: Sentence) -> list[Ranking]:
    items = sentence.items
    groups: list[Group | None] = [None] * len(words)
    functions, remarks = [""] * len(words), [""] * len(words)
    taken = -1
    for number, item in enumerate(items):
        if not item.rule:
            continue
        members = item.members
        first, last = members[0], members[-1]
        while first.members:
            first = first.members[0]
        while last.members:
            last = last.members[-1]
        # A contraction such as we're is shown in the first of its two groups.
        start, taken = max(first.place, taken + 1), max(last.place, taken)
        inserted = ""
        if len(members) > 2 and item.rule.kind == VERB:
            inserted = " ".join([member.form for member in insertions(item)])
        mark = sentence.marks.get(number)
        groups[start : taken + 1] = _rows(
            item.rule, number_of(item), inserted, mark, taken + 1 - start
        )
        for unit in members if item.rule.kind in GROUP_KINDS else (item,):
            if unit.rule:
                remarks[unit.place] = _unit(unit)
    for number, governor in sentence.governors.items():
        remarks[items[number].place] = _governed(items[governor].form)
    for number in sentence.frames.keys() | sentence.relatives.keys():
        frame, relative = sentence.frames.get(number, ""), sentence.relatives.get(number, "")
        remarks[items[number].place] = _verb(frame, relative)
    for number, (function, verb) in sentence.functions.items():
        place = items[number].place
        if words[place].function != function and any(w.function for w in words):
            place = next((w.place for w in items[number].words() if words[w.place].function), place)
        if place >= 0 and not functions[place]:
            functions[place] = function
            remarks[place] = "" if verb is None else _of(items[verb].form)
    for place, word in enumerate(words):
        if word.function:
            functions[place] = "" if word.function == NONE else word.function
    return [
        Ranking(ranking[0], ranking[1], ranking[2], function, group, remark)
        for ranking, function, group, remark in zip(
            rankings, functions, groups, remarks, strict=True
        )
    ]


def insertions(group: Item) -> list[Item]:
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


def _unit(unit: Item) -> str:
    if unit.rule is EXPRESSION:
        return say("“{words}”: {category}", words=unit.form, category=unit.analysis.tag.category)
    return ""


@lru_cache(maxsize=_SHOWN)
def _governed(form: str) -> str:
    return say("governed by “{form}”", form=form)


@lru_cache(maxsize=_SHOWN)
def _of(form: str) -> str:
    return say("of “{form}”", form=form)


@lru_cache(maxsize=_SHOWN)
def _verb(frame: str, relative: str) -> str:
    framed = say("frame {code}", code=frame)
    clause = say("relative clause of type {type}", type=relative)
    if frame and relative:
        return say("{first}, {second}", first=framed, second=clause)
    return framed if frame else clause

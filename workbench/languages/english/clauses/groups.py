"""From a sentence's words to its groups: expressions, hyphenated words, then verbs and nouns."""

import re
from collections.abc import Sequence
from itertools import groupby

from workbench.context.expressions import ExpressionMatcher, locution_analysis, locution_items
from workbench.context.ranking import Ranking
from workbench.errors import InvalidValue
from workbench.languages.english.clauses.notation import parse
from workbench.languages.english.clauses.tables import (
    GROUP_KINDS,
    GROUPS,
    WORD,
    GroupRule,
    alphabet_of,
    letter,
)
from workbench.languages.english.clauses.word_classes import CLASSES, classes_of
from workbench.messages import say
from workbench.morphology.tables.core import LOCUTIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Locution
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part
from workbench.text.model import INSIDE, NONE, Word

EXPRESSION = GroupRule("", WORD, label=say("fixed expression"))
PUNCTUATION = -1
_NO_ANALYSIS = Analysis("", "", Tag.parse(""))


class Constituent:
    """A word or a part of one, a punctuation mark, or a group of items."""

    __slots__ = ("analysis", "form", "letter", "members", "place", "rule")

    def __init__(
        self,
        letter: str,
        place: int = PUNCTUATION,
        form: str = "",
        analysis: Analysis = _NO_ANALYSIS,
        rule: GroupRule | None = None,
        members: Sequence["Constituent"] = (),
    ) -> None:
        """A group has the class, place, form and analysis of its head."""
        self.letter, self.place, self.form, self.analysis = letter, place, form, analysis
        self.rule, self.members = rule, members

    @property
    def kind(self) -> str:
        return self.rule.kind if self.rule else ""

    def words(self) -> list["Constituent"]:
        if not self.members:
            return [] if self.place == PUNCTUATION else [self]
        return [word for member in self.members for word in member.words()]

    def written(self) -> str:
        """The item as text, with its hyphens."""
        if not self.members:
            return self.form
        hyphenated = any(member.place == PUNCTUATION for member in self.members)
        joiner = "-" if hyphenated and self.kind == WORD else " "
        return joiner.join(filter(None, [member.written() for member in self.members]))


class _GroupingRules:
    """The rules of one level, as one expression that tries them in their order."""

    def __init__(self, lexicon: Lexicon, kinds: Sequence[str]) -> None:
        alphabet = alphabet_of(lexicon)
        self._numbers = classes_of(lexicon).numbers
        self._rules: dict[int | None, tuple[GroupRule, range]] = {}
        expressions = []
        number = 1
        for rule in alphabet.groups:
            try:
                if rule.kind in kinds:
                    expression, heads = alphabet.on_words.expression(parse(rule.pattern))
                    expressions.append(f"({expression})")
                    self._rules[number] = rule, range(number + 1, number + 1 + len(heads))
                    number += 1 + len(heads)
            except InvalidValue:
                continue  # it names a row that has since been deleted
        self._find = re.compile("|".join(expressions) or "(?!)").finditer

    def regroup(self, items: list[Constituent]) -> list[Constituent]:
        grouped: list[Constituent] = []
        done = 0
        for match in self._find("".join([item.letter for item in items])):
            start, end = match.span()
            if start == end:
                continue
            rule, heads = self._rules[match.lastindex]
            head = items[end - 1]
            for number in heads:
                if match.end(number) > start:
                    head = items[match.end(number) - 1]
            grouped += items[done:start]
            grouped.append(self._group(rule, head, items[start:end]))
            done = end
        return grouped + items[done:]

    def impose(self, kind: str, members: list[Constituent]) -> Constituent:
        """Make the group that the user marked, under the first rule of its kind that fits in it."""
        proposed = [i for i in self.regroup(members) if i.kind == kind]
        if proposed and (rule := proposed[0].rule):
            return self._group(rule, proposed[0], members)
        head = next(member for member in reversed(members) if member.place != PUNCTUATION)
        return self._group(GroupRule("", kind), head, members)

    def _group(self, rule: GroupRule, head: Constituent, members: list[Constituent]) -> Constituent:
        becomes = self._numbers.get(rule.becomes) if rule.becomes else None
        own = head.letter if becomes is None else letter(becomes)
        return Constituent(own, head.place, head.form, head.analysis, rule, members)


def grouper_of(lexicon: Lexicon) -> "Grouper":
    return lexicon.derived(Grouper, CLASSES, GROUPS, LOCUTIONS)


class Grouper:
    """Gathers a sentence's words into noun groups and verb groups."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._classes = classes_of(lexicon)
        self._letters = [letter(number) for number in range(len(self._classes.rows))]
        # A locution with dots is made to be parted, and so is never one word of a group.
        fixed = [row for row in lexicon.rows(LOCUTIONS) if not re.search(r"…|\.\.\.", row.words)]
        self._expressions = ExpressionMatcher(
            sorted((locution_items(row, str.lower), row) for row in fixed)
        )
        self._words, self._groups = (
            _GroupingRules(lexicon, [WORD]),
            _GroupingRules(lexicon, [*GROUP_KINDS]),
        )

    def group(self, words: Sequence[Word], rankings: Sequence[Ranking]) -> list[Constituent]:
        """The items of one sentence, read by its first candidates, with one for each of its
        edges."""
        items = self._items(words, rankings)
        if not any(word.group for word in words):
            return self._groups.regroup(self._units(items))
        grouped: list[Constituent] = []
        for (_, said), stretch in groupby(_with_corrections(items, words), lambda pair: pair[0]):
            members = [item for _, item in stretch]
            if said in GROUP_KINDS:
                grouped.append(self._groups.impose(said, self._units(members)))
            elif said == INSIDE:
                _extend(grouped, members)
            else:
                grouped += members if said == NONE else self._groups.regroup(self._units(members))
        return grouped

    def _items(self, words: Sequence[Word], rankings: Sequence[Ranking]) -> list[Constituent]:
        letters, of, between = self._letters, self._classes.of, self._classes.between
        items = [Constituent(letters[self._classes.edge])]
        for place, (word, ranking) in enumerate(zip(words, rankings, strict=True)):
            if place and (gap := words[place - 1].after + word.before) != " ":
                items += [Constituent(letters[number]) for number in between(gap)]
            candidates = ranking.candidates
            for part in candidates[0].parts if candidates else [Part(word.form, _NO_ANALYSIS)]:
                items.append(
                    Constituent(letters[of(part.analysis)], place, part.form, part.analysis)
                )
        items.append(Constituent(letters[self._classes.ending(words[-1].after if words else "")]))
        return items

    def _units(self, items: list[Constituent]) -> list[Constituent]:
        """Make one item of each fixed expression, hyphenated word or word with a prefix."""
        forms, lemmas = [i.form.lower() for i in items], [i.analysis.lemma for i in items]
        kept: list[tuple[range, Locution]] = []
        for span, row in self._expressions.find(forms, lemmas):
            if not kept or span.start >= kept[-1][0].stop:
                kept.append((span, row))
        for span, row in reversed(kept):
            members = items[span.start : span.stop]
            if _is_epithet(members[-1], items[span.stop : span.stop + 1]):
                continue
            whole = locution_analysis(row, members[0].analysis)
            form = " ".join([member.form for member in members])
            own = self._letters[self._classes.of(whole)]
            head = _head(members, whole.tag.category)
            item = Constituent(own, head.place, form, whole, EXPRESSION, members)
            items = [*items[: span.start], item, *items[span.stop :]]
        return self._words.regroup(items)


def _head(members: list[Constituent], category: str) -> Constituent:
    """The word that stands for an expression: its first, but “one” in “no one”."""
    own = [m for m in members if m.analysis.tag.category == category]
    return own[0] if own and category in ("noun", "pronoun") else members[0]


def _is_epithet(last: Constituent, following: list[Constituent]) -> bool:
    """Whether an expression ends in the next noun's adjective: “in particular cases”."""
    categories = [item.analysis.tag.category for item in (last, *following)]
    return categories == ["adjective", "noun"]


def _with_corrections(
    items: list[Constituent], words: Sequence[Word]
) -> list[tuple[tuple[int, str], Constituent]]:
    """Each item with its stretch: where that begins, and what the user said of it."""
    stretch = (0, "")
    marked = []
    for number, item in enumerate(items):
        if item.place != PUNCTUATION:
            said = words[item.place].group
            if not (said == INSIDE and stretch[1] in (*GROUP_KINDS, INSIDE)):
                stretch = (item.place, said) if said else (0, "")
        else:
            following = next((i.place for i in items[number:] if i.place != PUNCTUATION), None)
            if following is None or words[following].group != INSIDE or not number:
                stretch = (0, "")
        marked.append((stretch, item))
    return marked


def _extend(grouped: list[Constituent], members: list[Constituent]) -> None:
    """Add words to the group of the word before them, if it is in one."""
    last = next((n for n in reversed(range(len(grouped))) if grouped[n].place != PUNCTUATION), None)
    if last is None or not grouped[last].members:
        grouped += members
    else:
        grouped[last].members = [*grouped[last].members, *grouped[last + 1 :], *members]
        del grouped[last + 1 :]

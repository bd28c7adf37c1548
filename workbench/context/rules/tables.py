"""The two tables of context rules, which every language has."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from workbench.context.rules import syntax
from workbench.context.rules.syntax import Statement, parse_rule, parse_set
from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.grammar import Grammar
from workbench.morphology.patterns import Condition, Pattern
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Column, Table

_NOT_GRAMMAR = (syntax.FORM, syntax.WRITTEN, syntax.PART, syntax.PARTS)


class Rule(NamedTuple):
    name: str
    order: int = 0
    off: bool = False
    rule: str = ""
    comment: str = ""


class WordSet(NamedTuple):
    name: str
    members: str = ""
    comment: str = ""


def _check_rule(row: Rule) -> None:
    parse_rule(row.rule)


def _check_set(row: WordSet) -> None:
    if not re.fullmatch(r"[\w-]+", row.name):
        raise InvalidValue(say("Name: a set's name has only letters, digits and hyphens."))
    parse_set(row.members)


_NAME = Column(say("Name"), required=True)
_COMMENT = Column(say("Comment"))

RULES = Table(
    "rules",
    say("Rules"),
    Rule,
    ("name",),
    {
        "name": _NAME,
        "order": Column(say("Order"), say("A rule waits until those with lower numbers are done.")),
        "off": Column(say("Switched off")),
        "rule": Column(
            say("Rule"), say("Such as: keep case=abl if [preposition] _"), required=True
        ),
        "comment": _COMMENT,
    },
    _check_rule,
)

SETS = Table(
    "sets",
    say("Sets for rules"),
    WordSet,
    ("name",),
    {
        "name": _NAME._replace(help=say("A rule writes it after a dollar sign.")),
        "members": Column(
            say("Members"), say("A pattern, such as: noun; lemma=EGO,TV"), required=True
        ),
        "comment": _COMMENT,
    },
    _check_set,
)


def check_rule(text: str, lexicon: Lexicon) -> Statement:
    """Parse a rule, and refuse with a `RuleError` a set, feature or value that does not exist."""
    return _checked(parse_rule(text), lexicon.grammar, _sets(lexicon), ())


def check_set(row: WordSet, lexicon: Lexicon) -> Statement:
    """Check a set as `check_rule` does a rule. It need not be in the lexicon yet."""
    _check_set(row)
    return _checked(parse_set(row.members), lexicon.grammar, _sets(lexicon), (row.name,))


def _sets(lexicon: Lexicon) -> dict[str, str]:
    return {row.name: row.members for row in lexicon.rows(SETS)}


def _checked(
    statement: Statement, grammar: Grammar, sets: Mapping[str, str], within: tuple[str, ...]
) -> Statement:
    for condition, token in statement.conditions:
        try:
            if condition.feature == syntax.SET:
                for name in sorted(condition.values):
                    _check_named(name, grammar, sets, within)
            elif condition.feature == syntax.AGREES:
                names = sorted(name for pair in condition.values for name in pair.split(":", 1))
                Pattern((tuple(Condition(n, frozenset(), False) for n in names),)).check(grammar)
            elif condition.feature not in _NOT_GRAMMAR:
                Pattern(((condition,),)).check(grammar)
        except InvalidValue as error:
            raise token.error(error.message) from None
    return statement


def _check_named(
    name: str, grammar: Grammar, sets: Mapping[str, str], within: tuple[str, ...]
) -> None:
    if name in within:
        raise InvalidValue(say("The set “{name}” contains itself.", name=name))
    if name not in sets:
        raise InvalidValue(say("There is no set “{name}”.", name=name))
    try:
        _checked(parse_set(sets[name]), grammar, sets, (*within, name))
    except syntax.RuleError as error:
        raise InvalidValue(
            say("In the set “{name}”: {reason}", name=name, reason=error.reason)
        ) from None

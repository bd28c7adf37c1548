"""Queries: a word by form, lemma and features, or a sequence of such words with gaps."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.patterns import Condition, Pattern
from workbench.morphology.values import Analysis
from workbench.study.alphabet import finding, folded
from workbench.study.columns import Mask, Numbers
from workbench.study.corpus import Corpus
from workbench.study.dimensions import (
    FORM,
    FUNCTION,
    LEMMA,
    ROLE,
    SUBORDINATION,
    dimension,
    dimensions,
    function_label,
    of_tokens,
)

ANY_GAP = 10**6
"""Anywhere later in the sentence."""
ANY_VALUE = "*"
MOST_STEPS = 8
OF_WORDS = (SUBORDINATION, ROLE)
"""Tested like features, though they are no part of an analysis."""
_TEST = re.compile(r'(?:"[^"]*"|,\s*|[^\s"])+|"')
_ITEM = re.compile(r'\[((?:"[^"]*"|[^\]\["])*)\]|(?:\.\.\.|…)(\d{0,4})|\S+')


class QueryWord(NamedTuple):
    """One word of a query. What is left empty is not tested."""

    form: str = ""
    lemma: str = ""
    conditions: tuple[Condition, ...] = ()
    gap: int = 0
    """The most words that may stand between the previous step and this one."""


class Query(NamedTuple):
    steps: tuple[QueryWord, ...] = (QueryWord(),)
    within: tuple[tuple[str, str], ...] = ()
    """A cell of a table: dimensions, each with the first word's value (any, if empty)."""


def lemma_query(headword: str) -> Query:
    """The query for one lemma. Finds this lemma with this index, and no homograph."""
    return Query((QueryWord(lemma=f'"{headword}"'),))


def parse_step(text: str, gap: int = 0) -> QueryWord:
    """Read one word of a query. `noun case=abl lemma=AGER,VIA form=a*`."""
    named = {FORM: "", LEMMA: ""}
    conditions: list[Condition] = []
    for test in _TEST.findall(text):
        name, equals, value = test.partition("=")
        if equals and name in named and value and not named[name]:
            named[name] = value
        elif name.rstrip("!") in named or ";" in test or '"' in test:
            raise InvalidValue(
                say("“{text}” should be a test like form=a,ab or case=abl.", text=test)
            )
        else:
            conditions += Pattern.parse("".join(test.split())).conditions()
    return QueryWord(named[FORM], named[LEMMA], tuple(conditions), gap)


def parse_sequence(text: str) -> Query:
    """Read a query for several words.

    `[lemma=IN] ...2 [noun case=abl]`: `...2` is up to two words, and `...` any number.
    """
    steps: list[QueryWord] = []
    gap = 0
    for item in _ITEM.finditer(text):
        if item[1] is not None:
            steps.append(parse_step(item[1], gap))
            gap = 0
        elif item[2] is not None and steps:
            gap += int(item[2] or ANY_GAP)
        else:
            raise InvalidValue(
                say("“{text}” should be in square brackets, like [noun].", text=item[0])
            )
    if gap or not 0 < len(steps) <= MOST_STEPS:
        raise InvalidValue(
            say("A sequence has 1 to {most} words, and gaps only between them.", most=MOST_STEPS)
        )
    return Query(tuple(steps))


def find(corpus: Corpus, query: Query) -> Numbers:
    """Run a query on a corpus.

    A row for each match, with a token for each step. A sequence stays within its sentence.

    Gaps count whole words, so clitics never part two neighbours, and may be steps themselves.
    """
    word_of = corpus.word_of
    masks = [_passing(corpus, step) for step in query.steps]
    for name, value in query.within:
        values, codes = dimension(corpus, name)
        code = values.index(value) if value in values else len(values)
        masks[0] &= corpus.counted & (codes == code if value else codes >= 0)
    for step, mask in zip(query.steps, masks, strict=True):
        if len(masks) > 1 and not (step.form or step.lemma or step.conditions):
            mask &= corpus.is_host
    # From the last step backwards, so that the nearest token that can go on is always the best.
    matches = np.flatnonzero(masks[-1])[:, None]
    for mask, following in zip(masks[-2::-1], query.steps[::-1], strict=False):
        tokens = np.flatnonzero(mask)
        nearest = np.searchsorted(matches[:, 0], tokens, side="right")
        tokens, nearest = tokens[nearest < len(matches)], nearest[nearest < len(matches)]
        here, there = word_of[tokens], word_of[matches[nearest, 0]]
        near = there - here <= following.gap + 1
        near &= corpus.sentence_of[here] == corpus.sentence_of[there]
        matches = np.column_stack([tokens[near], matches[nearest[near]]])
    return matches


def _passing(corpus: Corpus, step: QueryWord) -> Mask:
    mask = np.ones(len(corpus.word_of), bool)
    if step.lemma:
        mask &= _with_lemma(corpus, step.lemma)
    for condition in step.conditions:
        mask &= _meeting(corpus, condition)
    if step.form:
        whole = _with_form(corpus, "written", step.form)[corpus.word_of]
        mask &= whole | _with_form(corpus, FORM, step.form)
        # A whole word that was asked for is found once, not once more for each clitic.
        by_host = (mask & whole)[corpus.is_host][corpus.word_of]
        mask &= corpus.is_host | ~by_host
    return mask


def _with_form(corpus: Corpus, name: str, typed: str) -> Mask:
    values, codes = corpus.column(name)
    return finding(typed, values, corpus.keys(name), corpus.spelling)[codes]


def _with_lemma(corpus: Corpus, typed: str) -> Mask:
    """Find the tokens of a lemma. Without an index, a lemma is found with all its homographs."""
    values, codes = corpus.column(LEMMA)
    spelling = corpus.spelling
    headwords = [value.replace("\t", " ").strip() for value in values]
    bare = [value.partition("\t")[0] for value in values]
    found = finding(typed, headwords, folded(headwords, spelling.key), spelling)
    found |= finding(typed, headwords, folded(bare, spelling.key), spelling)
    return found[codes] & corpus.analysed


def _meeting(corpus: Corpus, condition: Condition) -> Mask:
    feature, wanted, negated = condition
    if is_function := feature == FUNCTION and bool(corpus.functions):
        _check_functions(corpus, wanted)
    if is_function or feature in OF_WORDS:
        values, codes = corpus.column(FUNCTION) if is_function else of_tokens(corpus, feature)
        holds = [bool(value) if ANY_VALUE in wanted else value in wanted for value in values]
        return np.take(np.array([each != negated for each in holds], np.bool_), codes)
    Pattern(((condition,),)).check(corpus.grammar)
    if feature == "index":
        values, codes = corpus.column(LEMMA)
        analyses = [Analysis("", value.partition("\t")[2], corpus.tags[0]) for value in values]
    else:
        analyses, codes = [Analysis("", "", tag) for tag in corpus.tags], corpus.column("tag").codes
    meeting: Mask = np.array(list(map(condition.holds, analyses)), bool)[codes]
    return meeting & corpus.analysed


def _check_functions(corpus: Corpus, wanted: frozenset[str]) -> None:
    if unknown := wanted - {ANY_VALUE, *corpus.functions, *corpus.column(FUNCTION).values}:
        raise InvalidValue(
            say(
                "There is no function “{name}”. Choose from: {known}.",
                name=min(unknown),
                known=", ".join(corpus.functions),
            )
        )


def uses_functions(corpus: Corpus, query: Query, *shown: str) -> bool:
    """Whether a query, or one of the dimensions `shown`, goes by subjects and objects."""
    tested = [condition.feature for step in query.steps for condition in step.conditions]
    return bool(corpus.functions) and FUNCTION in (*tested, *dict(query.within), *shown)


def notes_on(corpus: Corpus, query: Query, *shown: str) -> list[str]:
    """What the result of a query rests on, when it is set out by the dimensions `shown`."""
    if uses_functions(corpus, query, *shown):
        return [*corpus.notes, corpus.note_on_functions]
    return corpus.notes


def describe(corpus: Corpus, query: Query) -> str:
    """Say what a query asks. In plain words, for a title. Empty if the query takes every word."""
    translate = corpus.translate
    labels = dimensions(corpus.grammar, corpus.functions)
    said: list[str] = []
    for step in query.steps:
        if said:
            gap = f"… (≤ {step.gap})" if step.gap < ANY_GAP else "…"
            said.append(gap if step.gap else "+")
        tests = list(_tests(corpus, step))
        if not said:
            tests += [f"{translate(labels[name])} {value}" for name, value in query.within if value]
        if tests or len(query.steps) > 1:
            said.append(", ".join(tests) or translate(say("any word")))
    return " ".join(said)


def _tests(corpus: Corpus, step: QueryWord) -> Iterator[str]:
    translate, grammar = corpus.translate, corpus.grammar
    if step.form:
        yield translate(say("form {form}", form=step.form.replace('"', "")))
    if step.lemma:
        yield translate(say("lemma {lemma}", lemma=step.lemma.replace('"', "")))
    for feature, values, negated in step.conditions:
        named = sorted(values - {ANY_VALUE})
        if is_function := feature == FUNCTION and bool(corpus.functions):
            said = "/".join(function_label(corpus, value) for value in named)
        else:
            said = "/".join(translate(grammar.term(feature, v).label or v) for v in named)
        plain = len(said) > 3 and (is_function or feature in grammar.features)
        if feature != CATEGORY and not plain:
            label = dimensions(grammar, corpus.functions).get(feature, feature)
            said = f"{translate(label)} {said}".strip()
        yield translate(say("not {value}", value=said)) if negated else said

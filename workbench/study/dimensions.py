"""What tokens can be counted by: lemma, form, each feature, and where they stand."""

import math
import re
from collections.abc import Iterable, Mapping

import numpy as np

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.grammar import CATEGORY, Grammar
from workbench.study import alphabet
from workbench.study.columns import Coded, distinct_strings, numbered
from workbench.study.corpus import Corpus
from workbench.text.model import DETAIL_LABELS

LEMMA, FORM, SUBORDINATION, ROLE = "lemma", "form", "subordination", "role"
FUNCTION, TEXT, SECTION = "function", "text", "section"
_BEFORE_OUR_ERA = re.compile(r"(?<![a-z])(b\.? ?c|av(\.|ant)|[av]\. ?chr)", re.IGNORECASE)


def dimensions(grammar: Grammar, functions: Mapping[str, str]) -> dict[str, str]:
    """What words can be counted by, in a language with this grammar and these syntactic functions.

    Each one's label by its name.
    """
    return {
        LEMMA: say("lemma"),
        FORM: say("form"),
        **{feature: grammar.feature_label(feature) for feature in grammar.features},
        **({FUNCTION: say("function")} if functions else {}),
        SUBORDINATION: say("subordination code"),
        ROLE: say("speaker"),
        SECTION: say("book or chapter"),
        TEXT: say("text"),
        **{name: label for name, label in DETAIL_LABELS.items() if name not in grammar.features},
    }


def dimension(corpus: Corpus, name: str) -> Coded:
    """One thing that words can be counted by.

    Its values in their natural order, and each token's; -1 for a token that has none.
    """
    known = dimensions(corpus.grammar, corpus.functions)
    if name not in known:
        raise InvalidValue(
            say(
                "Words cannot be counted by “{name}”. Choose from: {known}.",
                name=name,
                known=", ".join(known),
            )
        )
    return corpus.kept("dimension", name, lambda: _made(corpus, name))


def _made(corpus: Corpus, name: str) -> Coded:
    if name == LEMMA:
        return _lemmas(corpus)
    if name == FORM:
        return _forms(corpus)
    if name == TEXT:
        return Coded([text.title for text in corpus.texts], corpus.text_of[corpus.word_of])
    if name in DETAIL_LABELS and name not in corpus.grammar.features:
        return _details(corpus, name)
    if name == SECTION:
        return _sections(corpus)
    if name in (SUBORDINATION, ROLE):
        values, codes = of_tokens(corpus, name)
        names = [with_meaning(corpus, name, value) for value in values]
        return _ordered(Coded(names, codes), sorted(set(names)))
    if name == FUNCTION and corpus.functions:
        values, codes = corpus.column(FUNCTION)
        names = [function_label(corpus, value) for value in values]
        order = [function_label(corpus, value) for value in (*corpus.functions, *values)]
        return _ordered(Coded(names, codes), list(dict.fromkeys(order)))
    return _feature(corpus, name)


def function_label(corpus: Corpus, function: str) -> str:
    """A function's name for the reader. One that a file gave may be none of the language's."""
    known = corpus.functions.get(function)
    return corpus.translate(known) if known else function


def of_tokens(corpus: Corpus, name: str) -> Coded:
    """The speaker of each token, or its subordination code, which a clitic does not share."""
    values, codes = corpus.column(name)
    own = corpus.is_host | (name == ROLE)
    return Coded([*values, ""], np.where(own, codes[corpus.word_of], len(values)))


def with_meaning(corpus: Corpus, name: str, value: str) -> str:
    meaning = corpus.subordinations.get(value) if name == SUBORDINATION else ""
    return f"{value} ({corpus.translate(meaning)})" if meaning else value


def _ordered(column: Coded, order: list[str]) -> Coded:
    order = [value for value in order if value]
    places = {value: place for place, value in enumerate(order)}
    new = np.array([places.get(value, -1) for value in column.values], np.int32)
    return Coded(order, new[column.codes])


def _lemmas(corpus: Corpus) -> Coded:
    values, codes = corpus.column(LEMMA)
    names = [value.replace("\t", " ").strip() for value in values]
    keys = alphabet.sort_keys(values, corpus.spelling)
    order = dict.fromkeys(name for _, name in sorted(zip(keys, names, strict=True)))
    return _ordered(Coded(names, codes), list(order))


def _forms(corpus: Corpus) -> Coded:
    """The dimension of forms.

    Spellings of one form go together, under the commonest that is in small letters.
    """
    values, codes = corpus.column(FORM)
    _, group = distinct_strings(alphabet.folded(values, corpus.spelling.marked))
    capital = ~np.fromiter(map(str.islower, values), bool)
    best_first = np.lexsort((-np.bincount(codes, minlength=len(values)), capital))
    shown = best_first[np.unique(group[best_first], return_index=True)[1]]
    names = [values[code] for code in shown.tolist()]
    order = np.argsort(alphabet.ranks(names, corpus.spelling), kind="stable")
    places = np.argsort(order).astype(np.int32)
    return Coded([names[place] for place in order.tolist()], places[group][codes])


def _sections(corpus: Corpus) -> Coded:
    references = corpus.column("reference")
    firsts, first = numbered([re.split("[,.]", value)[0] for value in references.values])
    pairs = corpus.text_of.astype(np.int64) * len(firsts) + first[references.codes]
    _, starts, section = np.unique(pairs, return_index=True, return_inverse=True)
    names = [firsts[first[references.codes[word]]] for word in starts]
    if len(corpus.texts) > 1:
        names = [f"{corpus.title(w)} {name}".strip() for w, name in zip(starts, names, strict=True)]
    order = dict.fromkeys(names[n] for n in np.argsort(starts))
    return _ordered(Coded(names, section[corpus.word_of]), list(order))


def _details(corpus: Corpus, name: str) -> Coded:
    """The dimension of the texts' authors, or of another detail. Those without one come last."""
    values = [getattr(text.details, name) for text in corpus.texts]
    unknown = corpus.translate(say("(not given)"))
    order = [*in_natural_order(name, values), *[unknown] * ("" in values)]
    names = [value or unknown for value in values]
    return _ordered(Coded(names, corpus.text_of[corpus.word_of]), order)


def in_natural_order(detail: str, values: Iterable[str]) -> list[str]:
    """The different values of a detail: by the alphabet, but dates by their first number."""

    def year(value: str) -> float:
        if not (detail == "date" and (found := re.search(r"(?<!\w)[-\u2212]?\d{1,9}", value))):
            return math.inf
        number = int(found[0].replace("\u2212", "-"))
        return -abs(number) if _BEFORE_OUR_ERA.search(value) else number

    return sorted(set(values) - {""}, key=lambda value: (year(value), value.casefold(), value))


def _feature(corpus: Corpus, feature: str) -> Coded:
    """The dimension of one feature.

    A form that serves two genders is counted once, under both together.
    """
    grammar = corpus.grammar
    turn = {value: place for place, value in enumerate(grammar.features[feature])}
    names, turns = [], {}
    for tag in corpus.tags:
        values = {tag.category} - {""} if feature == CATEGORY else tag.values(feature)
        ordered = sorted((turn.get(value, len(turn)), value) for value in values)
        labels = [grammar.term(feature, value).label or value for _, value in ordered]
        names.append("/".join(map(corpus.translate, labels)))
        turns[names[-1]] = len(ordered), ordered
    return _ordered(Coded(names, corpus.column("tag").codes), sorted(turns, key=turns.__getitem__))

"""Specificities: what marks a part of a corpus out from the rest, by Lafon's score."""

from collections.abc import Sequence
from math import lgamma, log

import numpy as np
from numpy.typing import NDArray

from workbench.errors import InvalidValue, NotFound
from workbench.messages import say
from workbench.morphology.grammar import Grammar
from workbench.study import report
from workbench.study.columns import Numbers
from workbench.study.corpus import Corpus
from workbench.study.counts import titled
from workbench.study.dimensions import FORM, LEMMA, SUBORDINATION, dimension, dimensions
from workbench.study.query import Query, find, notes_on
from workbench.study.report import Cell, Chart, ColumnHeading, Report

Floats = NDArray[np.float64]
_NEGLIGIBLE = 1e-17
_BARS_ABOVE, _BARS_BELOW = 14, 6
_VALUES_NAMED = 12


def lafon_scores(inside: Numbers, frequencies: Numbers, part: int, whole: int) -> Floats:
    """The specificity of words that stand `inside` times in the part, of `frequencies` in all.

    It is -log10 of the chance of so many or more, were the part's words drawn at random from the
    whole. Where there are fewer than expected, it is log10 of the chance of so few or fewer.
    """
    pairs, back = np.unique(frequencies.astype(np.int64) * (part + 1) + inside, return_inverse=True)
    total, found = np.divmod(pairs, part + 1)
    above = found * whole >= total * part
    # Too few in the part are too many in the rest, so that only upper tails are summed.
    tails = _log_upper_tails(
        np.where(above, found, total - found), total, np.where(above, part, whole - part), whole
    )
    scores: Floats = (np.where(above, -tails, tails) / log(10) + 0.0)[back]
    return scores


def _log_upper_tails(found: Numbers, total: Numbers, drawn: Numbers, whole: int) -> Floats:
    """Hypergeometric tails as logarithms, since the chances themselves may be below 1e-308."""
    first = (
        _log_binomials(total, found)
        + _log_binomials(whole - total, drawn - found)
        - _log_binomials(np.full_like(drawn, whole), drawn)
    )
    sums, terms = np.ones(len(found)), np.ones(len(found))
    going, step = np.arange(len(found)), 0
    while len(going):
        k, of_word, of_part = found[going] + float(step), total[going], drawn[going]
        terms[going] *= (
            (of_word - k) * (of_part - k) / (k + 1) / (whole - of_word - of_part + k + 1)
        )
        sums[going] += terms[going]
        going, step = going[terms[going] > _NEGLIGIBLE], step + 1
    tails: Floats = np.minimum(first + np.log(sums), 0)
    return tails


def _log_binomials(n: Numbers, k: Numbers) -> Floats:
    pairs = zip(n.tolist(), k.tolist(), strict=True)
    return np.array([lgamma(a + 1) - lgamma(b + 1) - lgamma(a - b + 1) for a, b in pairs])


def partitions(grammar: Grammar) -> dict[str, str]:
    """The dimensions that cut a corpus into parts, such as text and speaker, with their labels."""
    of_words = {LEMMA, FORM, SUBORDINATION, *grammar.features}
    return {name: label for name, label in dimensions(grammar, {}).items() if name not in of_words}


class Specificities(Report):
    """A row for each value of `by`, from the most over-used in the part to the most under-used.

    The part is the words whose dimension `among` has the value `part`.
    """

    def __init__(
        self,
        corpus: Corpus,
        query: Query,
        by: str,
        among: str,
        part: str,
        rarest_first: bool = False,
    ) -> None:
        self._query, self._by, self._among = query, by, among
        self.corpus, self.part = corpus, part
        translate, number = corpus.translate, corpus.number
        self._names, codes = dimension(corpus, by)
        in_part = _tokens_of(corpus, among, part)
        tokens = find(corpus, query)[:, 0]
        tokens = tokens[corpus.counted[tokens] & (codes[tokens] >= 0)]
        self._frequencies = np.bincount(codes[tokens])
        self._inside = np.bincount(codes[tokens[in_part[tokens]]], minlength=len(self._frequencies))
        self._size, self._whole = int(self._inside.sum()), len(tokens)
        if self._whole and self._size in (0, self._whole):
            raise InvalidValue(
                say("“{part}” has none of the words that are counted.", part=part)
                if not self._size
                else say("There is nothing besides “{part}” to compare it with.", part=part)
            )
        self._scores = lafon_scores(self._inside, self._frequencies, self._size, self._whole)
        used = np.flatnonzero(self._frequencies)
        ranked = used[np.argsort(-self._scores[used], kind="stable")]
        self._rows = ranked[::-1] if rarest_first else ranked
        label = translate(dimensions(corpus.grammar, corpus.functions)[by])
        title = say("Specificities of {part} by {rows}", part=part, rows=label)
        counted = say(
            "Counted: {count} in the part, {total} in all.",
            count=number(self._size),
            total=number(self._whole),
        )
        meaning = say("A score of 3 or −3 comes by chance once in a thousand times.")
        numbers = say("In the part"), say("Expected"), say("In all"), say("Score")
        kind = report.WORDS if by in (LEMMA, FORM) else report.PLAIN
        headings = [ColumnHeading(label[:1].upper() + label[1:], kind)]
        headings += [ColumnHeading(translate(name), report.NUMBER) for name in numbers]
        notes = [*notes_on(corpus, query, by), translate(counted), translate(meaning)]
        super().__init__(titled(corpus, title, query), notes, headings)
        if len(ranked):
            self.chart = self._chart(ranked)

    def __len__(self) -> int:
        return len(self._rows)

    def row(self, number: int) -> Sequence[Cell]:
        code = self._rows[number]
        frequency = int(self._frequencies[code])
        expected = round(frequency * self._size / self._whole, 2)
        score = round(float(self._scores[code]), 4) + 0.0
        return self._names[code], int(self._inside[code]), expected, frequency, score

    @property
    def parts(self) -> list[str]:
        """Those that could be chosen in the place of this one."""
        return dimension(self.corpus, self._among).values

    def query_of(self, row: int) -> Query:
        """The query that finds a row's words in the part, or elsewhere if the part has none."""
        code = self._rows[row]
        within = [(self._by, self._names[code])]
        if self._inside[code]:
            within.append((self._among, self.part))
        return self._query._replace(within=(*self._query.within, *within))

    def _chart(self, ranked: Numbers) -> Chart:
        if len(ranked) > _BARS_ABOVE + _BARS_BELOW:
            ranked = np.concatenate([ranked[:_BARS_ABOVE], ranked[-_BARS_BELOW:]])
        labels, scores = [self._names[code] for code in ranked], self._scores[ranked].tolist()
        axes = self.headings[0].label, self.headings[-1].label
        return Chart(report.SIGNED_BARS, self.title, labels, [("", scores)], *axes)


def _tokens_of(corpus: Corpus, among: str, part: str) -> NDArray[np.bool_]:
    known = partitions(corpus.grammar)
    if among not in known:
        raise InvalidValue(
            say(
                "Texts cannot be parted by “{name}”. Choose from: {known}.",
                name=among,
                known=", ".join(known),
            )
        )
    values, codes = dimension(corpus, among)
    if part not in values:
        named = ", ".join(values[:_VALUES_NAMED]) + "…" * (len(values) > _VALUES_NAMED)
        raise NotFound(
            say(
                "These texts have no {kind} “{part}”. They have: {known}.",
                kind=known[among],
                part=part,
                known=named or say("none"),
            )
        )
    found: NDArray[np.bool_] = codes == values.index(part)
    return found

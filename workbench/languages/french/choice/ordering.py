"""Puts a word's candidates in order by all that the sentence, and the two before it, say."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.context.ranking import Ranking
from workbench.languages.french.choice import typography
from workbench.languages.french.choice.hints import Hint, compounds_of, expressions_of, fields_of
from workbench.languages.french.choice.successions import Options, successions_of
from workbench.languages.french.choice.tables import (
    CLAUSE_STEPS,
    COMPOUNDS,
    EXPRESSIONS,
    FIELDS,
    SUCCESSIONS,
    WORD_CLASSES,
)
from workbench.languages.french.choice.typography import FormTypography
from workbench.morphology.tables.core import ABBREVIATIONS, FUSIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.text.model import Word, segments

PREVIOUS_SENTENCES = 2
_FEWEST_OLD_FORMS = 2
"""With so many old spellings in it and the two before, a sentence need not have all its accents."""
_NEGLIGIBLE_SHARE = 2.0**-15
_LEAST_SHARE = 1e-4
"""The share that a candidate keeps whatever the tables say, so that the unlikely stay in order."""
_SOFTENING = 0.75
"""An exponent that flattens the scores, since untrained ones are overconfident."""
_MOST_REMEMBERED = 200_000


class _Prior(NamedTuple):
    options: Options
    shares: Sequence[tuple[int, float, float]]
    """For each candidate: its symbol, its share of that symbol, and its share of the whole."""


class _RankedForm(NamedTuple):
    """A form as the rules and the ranker left it."""

    ranking: Ranking
    written: FormTypography
    symbols: tuple[int, ...]
    priors: dict[tuple[int, bool], _Prior]
    """By the strictness of accents, and by whether its capital is telling."""


class _SentenceForms(NamedTuple):
    forms: Sequence[_RankedForm]
    words: Sequence[Word]
    accented: int
    needing: int
    old: bool


def refine(lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]) -> list[Ranking]:
    sources = SUCCESSIONS, CLAUSE_STEPS, WORD_CLASSES, EXPRESSIONS, FIELDS, FUSIONS, ABBREVIATIONS
    chooser = lexicon.derived(_Chooser, *sources, COMPOUNDS)
    recent: deque[_SentenceForms] = deque(maxlen=PREVIOUS_SENTENCES + 1)
    refined = []
    old_forms: deque[int] = deque(maxlen=PREVIOUS_SENTENCES + 1)
    for span in segments(words):
        piece = slice(span.start, span.stop)
        sentence = chooser.sentence(words[piece], rankings[piece], old=False)
        old_forms.append(sum([form.written.old for form in sentence.forms]))
        if sum(old_forms) >= _FEWEST_OLD_FORMS:
            sentence = chooser.sentence(words[piece], rankings[piece], old=True)
        recent.append(sentence)
        refined += chooser.choose(recent)
    return refined


class _Chooser:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._successions = successions_of(lexicon)
        self._expressions, self._fields = expressions_of(lexicon), fields_of(lexicon)
        self._marks = {name: self._successions.mark(name) for name in ("comma", "colon", "end")}
        self._forms: dict[tuple[object, ...], _RankedForm] = {}

    def sentence(
        self, words: Sequence[Word], rankings: Sequence[Ranking], old: bool
    ) -> _SentenceForms:
        if len(self._forms) > _MOST_REMEMBERED:
            self._forms = {}
        forms = []
        accented = needing = 0
        for word, ranking in zip(words, rankings, strict=True):
            key = word.form, ranking.ruled_out, old
            form = self._forms.get(key)
            if form is None or form.ranking != ranking:
                found = ranking.candidates
                written = typography.typography_of(self._lexicon, word.form, found, old)
                symbols = tuple([self._successions.symbol(each.analyses) for each in found])
                form = self._forms[key] = _RankedForm(ranking, written, symbols, {})
            forms.append(form)
            accented += form.written.accented
            needing += form.written.needs_accent
        return _SentenceForms(forms, words, accented, needing, old)

    def choose(self, recent: Sequence[_SentenceForms]) -> list[Ranking]:
        """Ranks the last sentence. A decision stays first, and is certain for its neighbours."""
        forms, words = recent[-1][:2]
        priors = self._sentence_priors(recent)
        options = [
            ((form.symbols[0], 1.0),) if word.decision else prior.options
            for word, form, prior in zip(words, forms, priors, strict=True)
        ]
        weights = self._weigh(words, options)
        return [
            form.ranking
            if word.decision or len(form.symbols) == 1
            else _reordered(form.ranking, prior, weights[place])
            for place, (word, form, prior) in enumerate(zip(words, forms, priors, strict=True))
        ]

    def _sentence_priors(self, recent: Sequence[_SentenceForms]) -> list[_Prior]:
        forms, words, accented, needing, old = recent[-1]
        if not needing and not accented:
            accented, needing = sum(s.accented for s in recent), sum(s.needing for s in recent)
        strict = typography.strictness(accented, needing)
        strict = min(strict, typography.OLD) if old else strict
        capitals = not any(word.form.islower() for word in words)
        hints = self._hints(recent, accents_in_doubt=strict < typography.STANDARD)
        priors = []
        for place, (word, form) in enumerate(zip(words, forms, strict=True)):
            setting = strict, False
            if not word.form.islower():
                in_capitals = word.form.isupper() and (capitals or len(word.form) > 1)
                setting = (
                    typography.POOR if in_capitals and not (capitals and accented) else strict,
                    not capitals and word.form[:1].isupper() and _inside_line(words, place),
                )
            if place in hints:
                priors.append(self._prior(form, *setting, hints[place]))
                continue
            if setting not in form.priors:
                form.priors[setting] = self._prior(form, *setting, ())
            priors.append(form.priors[setting])
        return priors

    def _hints(
        self, recent: Sequence[_SentenceForms], accents_in_doubt: bool
    ) -> dict[int, list[Hint]]:
        keys = [form.written.key for form in recent[-1].forms]
        hints: dict[int, list[Hint]] = {}
        for place, member in self._expressions.find(recent[-1].words, keys):
            hints.setdefault(place, []).append(self._expressions.hint(member))
        if accents_in_doubt:
            for place, likelier in compounds_of(self._lexicon).find(recent[-1].words, keys):
                hints.setdefault(place, []).append(likelier)
        if not self._fields.by_key.keys().isdisjoint(keys):
            around = self._vocabulary(recent)
            for place, key in enumerate(keys):
                if key in self._fields.by_key and (hint := self._fields.hint(key, around)):
                    hints.setdefault(place, []).append(hint)
        return hints

    def _vocabulary(self, recent: Sequence[_SentenceForms]) -> set[str]:
        """The keys of the recent words: each one's commonest lemma if a field names it, or its
        form."""
        found = set()
        for sentence in recent:
            for form in sentence.forms:
                lemma = form.ranking.candidates[0].parts[0].analysis.lemma
                found.add(self._fields.keys_by_word.get(lemma, form.written.key))
        return found

    def _prior(
        self, form: _RankedForm, strict: int, capital: bool, hints: Sequence[Hint]
    ) -> _Prior:
        weights = []
        for candidate, confidence, ruled_out, lacking in zip(
            *form.ranking[:3], form.written.lacking, strict=True
        ):
            score: float = typography.score(candidate, capital) - strict * lacking
            for hint in hints:
                score += hint(candidate)
            weights.append(0.0 if ruled_out else (confidence + 1e-12) * 2.0**score)
        total = sum(weights) or 1.0
        by_symbol: dict[int, float] = {}
        for symbol, weight in zip(form.symbols, weights, strict=True):
            by_symbol[symbol] = by_symbol.get(symbol, 0.0) + weight / total
        return _Prior(
            [each for each in by_symbol.items() if each[1] > _NEGLIGIBLE_SHARE]
            or [(self._successions.symbol(()), 1.0)],
            [
                (symbol, weight / total / (by_symbol[symbol] or 1.0), weight / total * _LEAST_SHARE)
                for symbol, weight in zip(form.symbols, weights, strict=True)
            ],
        )

    def _weigh(
        self, words: Sequence[Word], options: Sequence[Options]
    ) -> dict[int, dict[int, float]]:
        weights: dict[int, dict[int, float]] = {}
        for opening, row in _rows(words):
            weighed = self._successions.weigh(
                opening,
                [self._marks[each] if isinstance(each, str) else options[each] for each in row],
            )
            weights.update(zip(row, weighed, strict=True))  # type: ignore[arg-type]
        return weights


def _inside_line(words: Sequence[Word], place: int) -> bool:
    """Whether a capital tells anything here, as it does not where a sentence or a verse begins."""
    return place > 0 and "\n" not in words[place - 1].after


def _rows(words: Sequence[Word]) -> Iterator[tuple[str, list[int | str]]]:
    """The places of words, and marks by name. What is in brackets is read apart."""
    rows: list[list[int | str]] = [[]]
    for place, word in enumerate(words):
        if word.before:
            yield from _punctuate(rows, word.before)
        rows[-1].append(place)
        if word.after != " " and place + 1 < len(words):
            yield from _punctuate(rows, word.after)
    for depth, row in enumerate(rows):
        yield "bracket" if depth else "start", [*row, "end"]


def _punctuate(rows: list[list[int | str]], marks: str) -> Iterator[tuple[str, list[int | str]]]:
    for mark in marks:
        if mark in "([":
            rows.append([])
        elif mark in ")]" and len(rows) > 1:
            yield "bracket", [*rows.pop(), "end"]
        elif mark in ",—–/;:!?…" and rows[-1] and isinstance(rows[-1][-1], int):
            rows[-1].append("comma" if mark in ",—–/" else "colon")


def _reordered(ranking: Ranking, prior: _Prior, weights: dict[int, float]) -> Ranking:
    """The ranking sorted by its symbols' weights in context, which add up to 1."""
    scores = [
        (weights.get(symbol, 0.0) * share + floor) ** _SOFTENING
        for symbol, share, floor in prior.shares
    ]
    total = (sum(scores) or 1.0) / sum(ranking.confidences)
    order = sorted(range(len(scores)), key=scores.__getitem__, reverse=True)
    candidates, _, ruled_out = ranking[:3]
    return Ranking(
        tuple([candidates[n] for n in order]),
        tuple([scores[n] / total for n in order]),
        tuple([ruled_out[n] for n in order]),
    )

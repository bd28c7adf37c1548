"""Words that the dictionary lacks: hyphenated ones, and guesses by analogy.

Dupuis guesses from the admissible endings alone. The letters before the ending say much more:
a new word inflects like the known bases that end as it does.
"""

from collections import Counter
from collections.abc import Iterator
from math import log2

from workbench.languages.russian.grammemes import NAMES
from workbench.messages import say
from workbench.morphology.affixes import differing_ends
from workbench.morphology.generator import inflect
from workbench.morphology.methods import whole_word
from workbench.morphology.methods.by_analogy import StemAnalogies
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, STEM, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

_GUESS_RARITY = 20
_MOST_WORDS = 4
_LEAST_LIKELY = 10
"""How many steps of rarity may part a guess from the best."""
_SAMPLE = 16
_LONGEST_ANALOGY = 9
_LONGEST_WORD = 60
_LONGEST_ACRONYM = 6
_PER_LETTER = 5.0
"""How much more a base counts for each further letter that it shares with the word."""
_NAME_BONUS = _MODERN_BONUS = 4.0
_UNINFLECTED = Tag.parse("noun case=indecl")
_NUMBERS = ("cardinal", "collective", "ordinal")
_OPEN = ("noun", "adjective", "verb", "adverb")

Model = tuple[str, str, int, str]
"""A unit without its base: selector, tag, and the letters to strip and to add for the lemma."""


def as_hyphenated(search: Search, form: str, key: str) -> list[Candidate]:
    """Read a hyphenated word as two halves.

    Both halves inflect (города-героя, пяти-семи), or the first is fixed (северо-кавказского).
    """
    first, _, last = form.rpartition("-")
    if not first or not last:
        return []
    lexicon = search.lexicon
    first_key = lexicon.spelling.key(first)
    firsts = whole_word.as_word(search, first, first_key)
    if not firsts and len(key) <= _LONGEST_WORD:  # два-три-четыре
        firsts = [c for c in as_hyphenated(search, first, first_key) if not c.guess]
    heads = [candidate.parts[0] for candidate in firsts]
    last_key = lexicon.spelling.key(last)
    found = []
    for candidate in whole_word.as_word(search, last, last_key) or by_analogy(
        search, last, last_key
    ):
        lemma, _, tag = candidate.parts[0].analysis
        head = min((h for h in heads if _agree(h.analysis.tag, tag)), key=_rarity, default=None)
        rarity = candidate.rarity + (not head)
        if head and _counts(tag):
            if not _counts(head.analysis.tag):  # день-два is a noun
                tag = head.analysis.tag
            elif shared := head.analysis.tag.values("case") & tag.values("case"):
                tag = tag.updated({"case": ",".join(shared)})
            rarity = 0
        elif tag.category not in _OPEN:
            continue
        fixed = lexicon.spelling.marked(first)
        if tag.get("kind") in NAMES:
            fixed = first if fixed == first.lower() else _with_capitals_of(first, fixed)
        whole = Analysis(f"{head.analysis.lemma if head else fixed}-{lemma}", "", tag)
        found.append(
            candidate._replace(parts=(Part(form, whole),), method="compound", rarity=rarity)
        )
    return found


def _with_capitals_of(written: str, modern: str) -> str:
    pieces = zip(written.split("-"), modern.split("-"), strict=False)
    return "-".join(new.title() if old[:1].isupper() else new for old, new in pieces)


def _rarity(part: Part) -> int:
    return part.unit.rarity if part.unit else 0


def _agree(one: Tag, other: Tag) -> bool:
    if not one.values("case") & other.values("case"):
        return False
    if _counts(other):
        ordinal = other.get("kind") == "ordinal"
        return one.get("kind") == "ordinal" if ordinal else _counts(one) or one.category == "noun"
    return one.category == other.category == "noun" and one.get("number") == other.get("number")


def _counts(tag: Tag) -> bool:
    return tag.get("kind") in _NUMBERS


def by_analogy(search: Search, form: str, key: str) -> list[Candidate]:
    """Guess at an unknown word, which may also be uninflected or an acronym."""
    if len(key) > _LONGEST_WORD or not key.replace("-", "").isalpha():
        return []
    analogies = search.lexicon.derived(Analogies, UNITS, ENDINGS, SELECTORS)
    capital = form[0].isupper()
    scores: dict[Analysis, float] = {}
    parts: dict[Analysis, Part] = {}
    # The last of the habits' usual respellings has all their changes: безсвязнаго as бессвязного.
    modern = [other.key for other in search.lexicon.habit_rules.respellings(key, 0)][-1:]
    guesses = [*analogies.guesses(form, key)]
    guesses += [(_MODERN_BONUS * s, p) for each in modern for s, p in analogies.guesses(form, each)]
    for score, part in guesses:
        if part.analysis.tag.get("kind") in NAMES:
            score *= _NAME_BONUS * capital
        if score:
            scores[part.analysis] = scores.get(part.analysis, 0.0) + score
            parts.setdefault(part.analysis, part)
    found = _likeliest(scores, parts)
    acronym = form.isupper() and len(key) <= _LONGEST_ACRONYM and not form.endswith("Ъ")
    if acronym or not any(c.parts[0].analysis.lemma.lower() == key for c in found):
        tag = _UNINFLECTED.updated({"kind": "name" if capital else ""})
        itself = Part(form, Analysis(form if acronym else _spelled(key, tag), "", tag))
        found.append(
            Candidate((itself,), "guess", _GUESS_RARITY + (-2 if acronym else 6), "", True)
        )
    if search.steps is not None:
        analyses = tuple(c.parts[0].analysis for c in found)
        search.steps.append(SearchStep(say("Guessed from the ending"), None, analyses))
    return found


def _likeliest(scores: dict[Analysis, float], parts: dict[Analysis, Part]) -> list[Candidate]:
    """The best few words, each with the analyses of its best paradigm."""
    totals: dict[tuple[str, str], float] = {}
    best: dict[tuple[str, str], Unit | None] = {}
    for analysis in sorted(scores, key=scores.__getitem__, reverse=True):
        word = analysis.lemma.lower(), analysis.tag.category
        totals[word] = totals.get(word, 0.0) + scores[analysis]
        best.setdefault(word, parts[analysis].unit)
    chosen = sorted(totals, key=totals.__getitem__, reverse=True)[:_MOST_WORDS]
    found = []
    for analysis, part in parts.items():
        word = analysis.lemma.lower(), analysis.tag.category
        if word in chosen and part.unit == best[word]:
            steps = round(log2(totals[chosen[0]] / totals[word])) + chosen.index(word)
            if steps <= _LEAST_LIKELY:
                found.append(Candidate((part,), "guess", _GUESS_RARITY + steps, guess=True))
    return found


def _spelled(lemma: str, tag: Tag) -> str:
    return lemma.title() if tag.get("kind") in NAMES else lemma


class Analogies(StemAnalogies):
    """Scores each analysis of an unknown word by the known bases that end like it.

    Unlike the common `Guesser`, it compares up to nine letters, since Russian suffixes are long,
    and takes uninflected words as models too.
    """

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self._models: dict[str, list[tuple[Model, float]]] = {}

    def guesses(self, form: str, key: str) -> Iterator[tuple[float, Part]]:
        series = self._lexicon.series
        for base, ending in self._cuts(key):
            weights: dict[Model, float] = {}
            for length in range(1, min(len(base), _LONGEST_ANALOGY) + 1):
                if not (models := self._models_for(base[-length:])):
                    break
                worth = _PER_LETTER ** (length + len(ending))
                for model, weight in models:
                    if ending in series.get(model[0], ("",)):
                        weights[model] = weights.get(model, 0.0) + weight * worth
            for (selector, features, strip, add), weight in weights.items():
                tag = Tag.parse(features)
                lemma = _spelled(base[: len(base) - strip] + add, tag)
                if not selector:
                    unit = Unit(FORM, lemma, "", base, tag=features)
                    yield weight, Part(form, Analysis(lemma, "", tag), unit)
                    continue
                unit = Unit(STEM, lemma, "", base, selector, features)
                for row, own in series[selector][ending]:
                    yield weight / 2**row.rarity, Part(form, inflect(unit, row, own), unit, row)

    def _models_for(self, tail: str) -> list[tuple[Model, float]]:
        """How the bases that end in `tail` inflect, each way with its weight."""
        if tail not in self._models:
            bases, total = self._stems_ending(tail, _SAMPLE)
            counts: Counter[Model] = Counter()
            for base in bases:
                for unit in self._lexicon.stems[base]:
                    open_form = unit.kind == FORM and unit.tag.startswith(_OPEN)
                    if open_form or unit.selector in self._selectors:
                        lemma = unit.lemma.lower().replace("ё", "е")
                        stripped, added = differing_ends(base, lemma)
                        if len(stripped) <= len(tail):
                            counts[unit.selector, unit.tag, len(stripped), added] += 1
            support = total**0.5 / (counts.total() + 1)
            self._models[tail] = [(model, n * support) for model, n in counts.items()]
        return self._models[tail]

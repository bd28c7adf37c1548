"""Words and candidates as numbers. Every name is hashed, so a model holds no word of any text."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

import numpy as np

from workbench.context.hosts import host_finder
from workbench.context.ranker.neural.tape import Array, Groups
from workbench.morphology.tables.core import CLITICS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Candidate

SMALL, CAPITAL, EITHER = range(3)
"""A word's initial; `EITHER` where a capital tells nothing, as at the start of a sentence."""
DECIDED = 3
"""Added to the initial, to give the shape of a decided word."""

_LEXICAL = ("kind", "class")
_TOGETHER = (
    ("case", "number", "gender"), ("case", "number"), ("number", "gender"), ("category", "case"),
    ("person", "number"), ("mood", "tense"), ("mood", "voice"), ("category", "kind"),
)  # fmt: skip
_ROLE = ("category", "case", "mood", "voice", "degree", "governs")
_PERSON = ("category", "number", "person")
_METHODS = {"compound": 1, "derived": 2, "given": 3, "abbreviation": 4}
_MOST_ATOMS = 28
_GUESS, _RESPELLED, _HAS_CLITICS, _METHOD_SHIFT = 1, 2, 4, 3
_TRAITS = (
    "none_of_these", "extra_rarity", "log_rarity", "guess", "none_beside_guesses", "respelled",
    "has_clitics", *_METHODS, "capital", "either_initial", "all_guessed", "log_candidates",
)  # fmt: skip
"""The columns of `Features.traits`. Stored models depend on their order."""
_TRAIT_PRIORS = {"none_of_these": -4, "extra_rarity": -2.8, "guess": -1, "none_beside_guesses": 3}
_COUNT_PRIORS = (2, 1, 1, 0.5, 0.5, 0.5, 1, 0.5, 0, 0)
"""One for each column of `Features.count_keys`."""
ANALYSED_COUNTS = 8
"""So many columns count analysed words. The others count the lemma in unanalysed texts."""
_BY_LEMMA, _BY_INITIAL = 1, 7
Signature = tuple[str, Tag, tuple[str, ...]]
"""All of a candidate but its lemma: index, tag and clitics."""


class WordToRank(NamedTuple):
    form: str
    initial: int
    candidates: Sequence[Candidate]
    has_habits: bool = False
    """Whether its text has spelling habits."""


def hashed(text: str) -> int:
    return crc32(text.encode("utf-8", "replace"))


def _joined(salt: int, *columns: Array) -> Array:
    """One key for each row of several columns of keys."""
    mixed = np.full(len(columns[0]), salt, np.uint64)
    for column in columns:
        mixed = (mixed ^ column.astype(np.uint64)) * np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(29)
    return (mixed >> np.uint64(32)).astype(np.uint32)


SHAPE_KEYS = _joined(1, np.arange(2 * DECIDED))
_NONE_OF_THESE: Signature = ("", Tag.parse("none"), ())


@lru_cache(maxsize=20_000)
def _described(signature: Signature) -> Array:
    """The keys of six aspects of a signature, then those of its atoms, padded with 0."""
    index, tag, clitics = signature
    aspects, atoms = _aspects_and_atoms(index, tag)
    atoms = [*(hashed(f"clitic {clitic}") for clitic in clitics), *atoms, *[0] * _MOST_ATOMS]
    return np.array([hashed(f"{index} {tag} {clitics}"), *aspects, *atoms[:_MOST_ATOMS]], np.uint32)


@lru_cache(maxsize=20_000)
def _aspects_and_atoms(index: str, tag: Tag) -> tuple[list[int], list[int]]:
    features = {**tag.features, "category": tag.category, "index": index}
    inflection = [name for name in features if name not in (*_LEXICAL, "gender")]
    aspects = [
        hashed(" ".join([f"{name}={features.get(name, '')}" for name in names]))
        for names in (("index", "category", *_LEXICAL), ("category",), inflection, _ROLE, _PERSON)
    ]
    atoms: list[int] = []
    for names in (*zip(features), *_TOGETHER):
        atoms += _atoms(names, *map(features.get, names))
    return aspects, atoms


@lru_cache(maxsize=20_000)
def _atoms(names: tuple[str, ...], *values: str) -> list[int]:
    """One for each value of the last feature, so that m,n and m have something in common."""
    if not all(values):
        return []
    others = " ".join(f"{name}={value}" for name, value in zip(names[:-1], values, strict=False))
    return [hashed(f"{others} {names[-1]}:{value}") for value in values[-1].split(",")]


class Features:
    """The features of some distinct words (the *entries*), with a row for each candidate.

    After its candidates each entry has one more row, for "none of these", which is how the ranker
    can doubt a word that has a single candidate.
    """

    def __init__(self, lexicon: Lexicon, entries: Sequence[WordToRank]) -> None:
        self.sizes = np.array([len(entry.candidates) + 1 for entry in entries])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.initials = np.array([entry.initial for entry in entries])
        owners = Groups(np.repeat(np.arange(len(entries)), self.sizes), len(entries))
        whole, three, two = _form_keys(lexicon, entries, owners).T
        self.word_keys = np.stack((_joined(2, whole), _joined(3, three)), axis=1)[self.starts]

        signatures = {_NONE_OF_THESE: 0}
        cells = np.fromiter(_cells(lexicon, entries, signatures), np.int64).reshape(-1, 4)
        lemmas, self.tags, rarity, flags = cells.T.copy()
        described = np.array([_described(signature) for signature in signatures])
        self.atom_keys = described[:, -_MOST_ATOMS:]
        full, lexical, category, inflection, role, number = described[self.tags, :6].T
        self.class_keys = lexical
        self.lemma_keys = _joined(4, lemmas, lexical)
        initials = owners.spread(self.initials)
        self.count_keys = np.stack(
            (
                _joined(5, lemmas, full, whole),
                self.lemma_keys,
                _joined(6, lemmas, category),
                _joined(7, lemmas, inflection),
                _joined(8, lemmas, role),
                _joined(9, lemmas, number),
                _joined(10, full, two),
                _joined(11, lemmas, category, initials),
                _joined(12, lemmas, lexical),
                _joined(13, lemmas, lexical),
            ),
            axis=1,
        )
        self.traits = _traits(owners, self.tags == 0, rarity, flags, initials)

    def rows_of(self, entries: Array) -> tuple[Array, Groups]:
        """The rows of these entries' candidates, and which of the entries each belongs to."""
        sizes = self.sizes[entries]
        owners = Groups(np.repeat(np.arange(len(entries)), sizes), len(entries))
        shifts = self.starts[entries] - (np.cumsum(sizes) - sizes)
        return np.arange(len(owners.members)) + owners.spread(shifts), owners


def _form_keys(lexicon: Lexicon, entries: Sequence[WordToRank], owners: Groups) -> Array:
    """For each row, the keys of the form and of its last three and two letters.

    In a text with spelling habits, a candidate has the form in the standard spelling that it
    supposes, which is the one that the ranker has seen. The word has its first candidate's.
    """
    forms = [entry.form for entry in entries]
    numbers = owners.members
    if any(entry.has_habits for entry in entries):
        numbers = numbers.copy()
        rows = ((e, candidate) for e in entries for candidate in (*e.candidates, None))
        for row, (entry, candidate) in enumerate(rows):
            if candidate and candidate.spelling and entry.has_habits:
                numbers[row] = len(forms)
                forms.append(candidate.listed_form)
    spelled = lexicon.spelling.keys([form.replace("\n", " ") for form in forms])
    keys: Array = np.array([(hashed(key), hashed(key[-3:]), hashed(key[-2:])) for key in spelled])[
        numbers
    ]
    return keys


def _cells(
    lexicon: Lexicon, entries: Iterable[WordToRank], signatures: dict[Signature, int]
) -> list[int]:
    """Four numbers for each row: lemma, signature, rarity, and flags."""
    host_of = lexicon.derived(host_finder, CLITICS)
    cells: list[int] = []
    lemma_key, last_lemma = 0, None
    for entry in entries:
        for parts, method, rarity, spelling, guess in entry.candidates:
            clitics: tuple[str, ...] = ()
            flags = 0
            if method != "lexicon" or spelling or guess:
                flags = _METHODS.get(method, 0) << _METHOD_SHIFT | guess * _GUESS
                flags |= bool(spelling) * _RESPELLED
            if len(parts) == 1:
                lemma, index, tag = parts[0].analysis
            else:
                analyses = [part.analysis for part in parts]
                lemma, index, tag = analyses.pop(host_of(analyses))
                clitics = tuple([f"{other.headword} {other.tag}" for other in analyses])
                flags |= _HAS_CLITICS
            if lemma != last_lemma:
                lemma_key, last_lemma = hashed(lemma), lemma
            number = signatures.setdefault((index, tag, clitics), len(signatures))
            cells += (lemma_key, number, rarity, flags)
        cells += (0, 0, 0, 0)
    return cells


def _traits(owners: Groups, none: Array, rarity: Array, flags: Array, initials: Array) -> Array:
    """What can be said of a candidate without counts. "None of these" is flagged as a guess when
    all the others are, and has the least of their rarities."""
    rarity = np.where(none, 20, np.clip(rarity, 0, 20)).astype(np.float32)
    least = -owners.spread(owners.maximum(-rarity))
    guessed = owners.spread(owners.sum(np.float32(1) * (~none & (flags & _GUESS == 0)))) == 0
    columns = {
        "none_of_these": none,
        "extra_rarity": np.where(none, 0, rarity - least) / 4,
        "log_rarity": np.log1p(np.where(none, least, rarity)) / 2,
        "guess": ~none & (flags & _GUESS > 0),
        "none_beside_guesses": none & guessed,
        "respelled": flags & _RESPELLED > 0,
        "has_clitics": flags & _HAS_CLITICS > 0,
        **{name: flags >> _METHOD_SHIFT == number for name, number in _METHODS.items()},
        "capital": initials == CAPITAL,
        "either_initial": initials == EITHER,
        "all_guessed": guessed,
        "log_candidates": np.log(owners.spread(np.bincount(owners.members))) / 2,
    }
    return np.stack([columns[name] for name in _TRAITS], axis=1, dtype=np.float16)


def measures(traits: Array, counts: Array, owners: Groups) -> Array:
    """Each candidate's traits, its counts, and how they stand to the highest among its word's."""
    none = traits[:, [_TRAITS.index("none_of_these")]] > 0
    logs = np.log(counts * ~none + np.float32(0.3), dtype=np.float32) / 4
    # The count by initial says nothing where any word would have a capital.
    logs[:, _BY_INITIAL] *= traits[:, _TRAITS.index("either_initial")] == 0
    highest = owners.spread(np.stack([owners.maximum(column) for column in logs.T], axis=1))
    logs = np.where(none, highest, logs)
    return np.concatenate((traits, logs, logs - highest), axis=1, dtype=np.float32)


def unfamiliarity(traits: Array, counts: Array, owners: Groups) -> Array:
    """For each word, the log of its count in unanalysed texts over that in analysed ones."""
    listed = traits[:, _TRAITS.index("none_of_these")] == 0
    analysed, used = (counts[:, column] * listed.astype(float) for column in (_BY_LEMMA, -1))
    ratios: Array = np.log((owners.sum(used) + 3) / (owners.maximum(analysed) + 1))
    return ratios.clip(-2, 4)


def rarity_odds(traits: Array) -> Array:
    """The odds of each candidate by its rarity alone; 0 for a guess and for "none of these"."""
    none, guess, rarity = (
        traits[:, _TRAITS.index(name)].astype(np.float64)
        for name in ("none_of_these", "guess", "extra_rarity")
    )
    odds: Array = (1 - none) * (1 - guess) * np.exp(_TRAIT_PRIORS["extra_rarity"] * rarity)
    return odds


def prior_weights() -> Array:
    """How an untrained ranker weighs the measures: by rarity and by how often it has seen them."""
    traits = [_TRAIT_PRIORS.get(name, 0) for name in _TRAITS]
    return np.array([*traits, *[0] * len(_COUNT_PRIORS), *_COUNT_PRIORS])

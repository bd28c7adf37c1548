"""Digests of all that a suggestion rests on, by which a cached one is known to hold still."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from importlib import metadata
from itertools import pairwise
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from workbench.bundled import bundled
from workbench.errors import MissingDictionary
from workbench.languages.base import Language
from workbench.messages import Progress
from workbench.morphology.analyser import Candidates
from workbench.morphology.tables import core
from workbench.morphology.tables.glosses import GLOSSES
from workbench.morphology.tables.rows import Unit
from workbench.morphology.tables.table import Table
from workbench.operations.installation import stamp, stamp_setting
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.vocabulary import Vocabulary
from workbench.study import columns
from workbench.study.columns import Numbers
from workbench.text.model import Word, segments

CANDIDATE_TABLES: tuple[Table[Any], ...] = (
    core.UNITS, core.ENDINGS, core.SELECTORS, core.PREVERBS, core.SUFFIXES, core.WEAKENINGS,
    core.WORD_PAIRS, core.SHAPES, core.HEADWORDS,
)  # fmt: skip
"""These reach a suggestion only through the candidates of its sentence's words."""
_IDLE_TABLES = (GLOSSES, core.SUBORDINATIONS)
_IDLE_FIELDS = ("reference", "note", "flagged", "extra", "corrected", "vouched", "decision")
"""No suggestion depends on these. The decision is digested apart, without its signature."""
_of_word = itemgetter(*(n for n, name in enumerate(Word._fields) if name not in _IDLE_FIELDS))
_of_unit = itemgetter(*(n for n, name in enumerate(Unit._fields) if name != "gloss"))


def digest(value: object) -> int:
    return int.from_bytes(blake2b(ascii(value).encode(), digest_size=8).digest(), signed=True)


def digest_of_candidates(form: str, candidates: Candidates) -> int:
    described = [
        (
            *candidate[1:],
            [
                (written, *analysis, unit and _of_unit(unit), ending and ending[:], preverb)
                for written, analysis, unit, ending, preverb in candidate.parts
            ],
        )
        for candidate in candidates
    ]
    return digest((form, described))


class Grounds(NamedTuple):
    """What the suggestions of a language rest on, besides each text's own words and habits."""

    method: int
    """The program, its models, and the tables that may bear on any sentence."""
    lexicon: int
    corrections: int


def grounds_of(workspace: OpenWorkspace, language: Language, progress: Progress) -> Grounds:
    """Loads no engine, unless something has changed since it was last asked."""
    store, code = workspace.store, language.code
    with suppress(MissingDictionary):
        unloaded = language.folder and not workspace.is_ready(code)
        if unloaded and store.settings.get(stamp_setting(code)) != stamp(language):
            workspace.engine(code, progress)  # which upgrades the shipped tables
    edits = Vocabulary(store.database, code).edits
    general = [table for table in language.tables if table not in CANDIDATE_TABLES + _IDLE_TABLES]
    shipped = [(each.name, each.stat().st_mtime_ns) for each in _shipped_models()]
    settings = [store.settings.get(name) for name in (stamp_setting(code), f"model {code}")]
    method = digest((columns.VERSION, _version(), shipped, settings, list(map(edits, general))))
    revisions = [(info.id, info.revision) for info in workspace.texts() if info.language == code]
    name, state = f"study corrections {code}", str(digest((method, revisions)))
    if not (corrections := store.settings.cached(name, state)):
        moment = workspace.moment()
        corrections = b"%d" % digest(workspace.engine(code, progress).corrections.influences())
        if moment == workspace.moment():
            store.settings.cache(name, state, corrections)
    return Grounds(method, digest(list(map(edits, CANDIDATE_TABLES))), int(corrections))


def _shipped_models() -> list[Path]:
    return sorted(bundled("resources", "models").glob("*.npz"))


@cache
def _version() -> str:
    try:
        return metadata.version("philologists-workbench")
    except metadata.PackageNotFoundError:  # run from a checkout
        return ""


class Passages(NamedTuple):
    """The pieces of a text that need suggestions, as arrays. Each is a sentence, or several if the
    user has joined words across them."""

    reaches: Numbers
    """The place of the first word that it depends on: some languages look back."""
    starts: Numbers
    stops: Numbers
    words: Numbers
    """The digest of the words from its reach to its stop."""
    candidates: Numbers
    corrections: Numbers

    def places(self, chosen: Numbers, with_context: bool = False) -> Numbers:
        """Those of the words of the chosen passages, in order and once each."""
        steps = np.zeros(self.stops.max(initial=0) + 1, np.int32)
        np.add.at(steps, (self.reaches if with_context else self.starts)[chosen], 1)
        np.add.at(steps, self.stops[chosen], -1)
        return np.flatnonzero(np.cumsum(steps))

    def summed(self, chosen: Numbers, forms: columns.Coded, of: Callable[[str], int]) -> Numbers:
        """For each chosen passage, one digest of those that its forms have."""
        used = np.unique(forms.codes[self.places(chosen, with_context=True)]).tolist()
        digests = np.zeros(len(forms.values), np.int64)
        digests[used] = [of(forms.values[code]) for code in used]
        totals = np.concatenate(([0], np.cumsum(digests[forms.codes])))  # overflow does no harm
        sums: Numbers = totals[self.stops[chosen]] - totals[self.reaches[chosen]]
        return sums


def passages_of(words: Sequence[Word], language: Language) -> Passages:
    """With the digests of their words. The others are still to be filled in."""
    cuts = _cuts(words)

    @cache
    def of_words(number: int) -> int:
        own = words[cuts[number] : cuts[number + 1]]
        return digest([(_of_word(word), word.decision and word.decision[:2]) for word in own])

    rows = []
    for number, (start, stop) in enumerate(pairwise(cuts)):
        # A function is suggested for a decided word too.
        if language.functions or not all(word.decision for word in words[start:stop]):
            first = max(number - language.previous_sentences, 0)
            seen = digest(list(map(of_words, range(first, number + 1))))
            rows.append((cuts[first], start, stop, seen, 0, 0))
    return Passages(*np.array(rows, np.int64).reshape(-1, len(Passages._fields)).T)


def _cuts(words: Sequence[Word]) -> list[int]:
    joins: dict[int, list[int]] = {}
    for place, word in enumerate(words):
        if word.join:
            joins.setdefault(word.join.head, []).append(place)
    inside = {place for each in joins.values() for place in range(each[0] + 1, each[-1] + 1)}
    return [*(span.start for span in segments(words) if span.start not in inside), len(words)]

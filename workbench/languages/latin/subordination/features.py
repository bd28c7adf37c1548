"""Words and their ranked analyses as the numbers that the network reads."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import chain, compress
from typing import NamedTuple, TypeVar

import numpy as np

from workbench.context.ranker.neural.tape import Array
from workbench.context.ranking import Ranking
from workbench.context.subordination import MAIN
from workbench.languages.latin.subordination.subordinators import (
    ABSOLUTE,
    INFINITIVE_CLAUSE,
    PARATACTIC,
    SubordinatorIndex,
)
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate
from workbench.text.model import Word

Value = TypeVar("Value")
RowOf = Callable[[str], int]
"""The row of the embeddings that a key has; 0 for one that training never met."""

LEAST_CONFIDENCE = 0.004
"""Less likely candidates are ignored."""
OTHER, FINITE, INFINITIVE, ABLATIVE_PARTICIPLE = range(4)
OWN_CODES = {INFINITIVE: INFINITIVE_CLAUSE, ABLATIVE_PARTICIPLE: ABSOLUTE}
"""The code that these forms have when they are the verb of a clause."""
NO_PAUSE, COMMA, STOP = range(3)
SUBJUNCTIVE = 2
_MOODS = {"ind": 1, "subj": SUBJUNCTIVE, "imp": 3}
_NUMBERS = {"sg": 1, "pl": 2}
_GENDERS = {"m": 1, "f": 2, "f,m": 3, "n": 4, "m,n": 5, "f,n": 6}
NOMINATIVE, ACCUSATIVE, ABLATIVE = 1, 2, 3
_CASES = {"nom": NOMINATIVE, "acc": ACCUSATIVE, "abl": ABLATIVE}
NOMINAL, PERSON, PREPOSITION, STATING, MODAL = range(1, 6)
"""What a word may be to an infinitive or a participle."""
_CATEGORY_ROLES = {"noun": NOMINAL, "pronoun": NOMINAL, "preposition": PREPOSITION}
_STATING = """
    ACCIPIO AFFIRMO AIO ANIMADVERTO APPAREO ARBITROR ASSERO AVDIO CENSEO CERNO COGITO COGNOSCO
    COMPERIO CONCEDO CONFIDO CONFIRMO CONFITEOR CONSTO CREDO DECLARO DEMONSTRO DICO DOCEO DOLEO
    EXISTIMO FATEOR GAVDEO IGNORO INTELLIGO INTELLEGO IVBEO IVDICO IVRO MEMINI MEMORO MINOR MIROR
    NARRO NECESSE NEGO NVNTIO OPINOR OPORTET OSTENDO PATEO PATIOR POLLICEOR PROBO PROMITTO PVTO
    QVEROR REFERO RENVNTIO REOR REPERIO RESPONDEO SCIO SCRIBO SENTIO SIMVLO SINO SPERO SVSPICOR
    TRADO VETO VIDEO
"""
_MODAL = """
    AVDEO COEPIO COEPI COGO CONOR CONSTITVO CONSVESCO CONTENDO CVPIO DEBEO DESINO DESISTO INCIPIO
    INSTITVO INTENDO MALO NEQVEO NOLO PARO PERGO POSSVM PROPERO QVEO SOLEO STATVO STVDEO VALEO
    VIDEOR VOLO
"""
_LEMMA_ROLES = (
    dict.fromkeys(_STATING.split(), STATING)
    | dict.fromkeys(_MODAL.split(), MODAL)
    | dict.fromkeys(("EGO", "TV", "NOS", "VOS", "SVI", "IS", "IPSE"), PERSON)
)
_COORDINATORS = frozenset(("QVE", "VE"))


def verb_form(tag: Tag) -> int:
    """Which of the forms that can be the verb of a clause this is, or `OTHER`."""
    mood = tag.get("mood")
    if mood in _MOODS:
        return FINITE
    if mood == "part" and tag.get("case") == "abl":
        return ABLATIVE_PARTICIPLE
    return INFINITIVE if mood == "inf" else OTHER


class CandidateTraits(NamedTuple):
    """Columns with a cell for each distinct candidate. The first six are rows of the embeddings."""

    lemma: Array
    clitic: Array
    category: Array
    case: Array
    agreement: Array
    inflection: Array
    verb_form: Array
    mood: Array
    number: Array
    """1 singular, 2 plural, 0 neither."""
    case_number: Array
    genders: Array
    """A bit for each."""
    interrogative: Array
    role: Array
    coordinates: Array
    introduces: Array
    """The code that it gives to its verb, as a place in `EncodedWords.codes`; 0 if none."""


EMBEDDED = 6


class EncodedWords:
    """Arrays with a cell for each word, or for each likely candidate of each word in turn."""

    def __init__(
        self,
        subordinators: SubordinatorIndex,
        row_of: RowOf,
        words: Sequence[Word],
        rankings: Sequence[Ranking],
    ) -> None:
        self._subordinators, self._row_of = subordinators, row_of
        self._read_candidates(rankings)
        self._read_punctuation(words)

    def _read_candidates(self, rankings: Sequence[Ranking]) -> None:
        candidates = [ranking.candidates or _UNKNOWN.candidates for ranking in rankings]
        confidences = [ranking.confidences or _UNKNOWN.confidences for ranking in rankings]
        sizes = np.fromiter(map(len, candidates), np.intp)
        shares = np.fromiter(chain.from_iterable(confidences), np.float32)
        kept = shares >= LEAST_CONFIDENCE
        kept[np.cumsum(sizes) - sizes] = True
        likely = list(compress(chain.from_iterable(candidates), kept.tolist()))
        identities = np.fromiter(map(id, likely), np.int64)
        _, firsts, self.candidates = np.unique(identities, return_index=True, return_inverse=True)
        # In the order of the text, so that no tie between codes depends on addresses in memory.
        order = np.argsort(firsts)
        self.candidates = np.argsort(order)[self.candidates]
        self._describe([likely[number] for number in firsts[order].tolist()])

        owners = np.repeat(np.arange(len(sizes)), sizes)[kept]
        self.sizes = np.bincount(owners)
        self.starts = np.cumsum(self.sizes) - self.sizes
        shares = shares[kept] + 1e-6
        self.shares = shares / np.add.reduceat(shares, self.starts)[owners]
        self.first = CandidateTraits(*(each[self.candidates[self.starts]] for each in self.traits))

        def share_of(trait: Array) -> Array:
            return np.add.reduceat(self.shares * (trait[self.candidates] > 0), self.starts)

        self.finite = share_of(self.traits.verb_form == FINITE)
        self.introduces = share_of(self.traits.introduces)
        self.coordinates = share_of(self.traits.coordinates)
        # A preposition governs the next word, and the one after if it has the same case.
        self.governed = np.concatenate(([False], self.first.role[:-1] == PREPOSITION))
        cases = self.first.case_number
        self.governed[1:] |= self.governed[:-1] & ((cases[1:] == cases[:-1]) | (cases[:-1] == 0))

    def _describe(self, candidates: Sequence[Candidate]) -> None:
        """By columns, as a loop over the candidates would take longer than the network does."""
        row_of, code_of = self._row_of, self._subordinators.code
        analyses = [candidate.parts[0].analysis for candidate in candidates]
        known = self._subordinators.by_lemma
        codes = [code_of(each) if each.lemma in known else "" for each in analyses]
        clitics, coordinates = np.zeros((2, len(candidates)), np.intp)
        for number in [n for n, candidate in enumerate(candidates) if len(candidate.parts) > 1]:
            for _, analysis, *_ in candidates[number].parts[1:]:
                codes[number] = codes[number] or code_of(analysis)
                clitics[number] = row_of("+" + analysis.lemma)
                coordinates[number] |= analysis.lemma in _COORDINATORS
                if verb_form(analysis.tag) == FINITE:  # factumst
                    analyses[number] = analysis
        lemmas, lemma_numbers = _numbered([analysis.lemma for analysis in analyses])
        tags, tag_numbers = _numbered([analysis.tag for analysis in analyses])
        self.codes, code_numbers = _numbered(["", MAIN, PARATACTIC, *codes])
        """Each code once, after the empty one."""
        described = np.array([_described(tag, row_of) for tag in tags])[tag_numbers]
        *of_tag, roles, coordinators = described.T
        own_roles = np.array([_LEMMA_ROLES.get(lemma, 0) for lemma in lemmas])[lemma_numbers]
        self.traits = CandidateTraits._make(
            (
                np.array([*map(row_of, lemmas)])[lemma_numbers],
                clitics,
                *of_tag,
                np.where(own_roles, own_roles, roles),
                coordinates | coordinators,
                code_numbers[-len(codes) :],
            )
        )

    def _read_punctuation(self, words: Sequence[Word]) -> None:
        following = [word.before for word in words[1:]] + [""]
        gaps = [word.after + more for word, more in zip(words, following, strict=True)]
        distinct, numbers = _numbered(gaps)
        marks = [_strongest_mark(gap) for gap in distinct]
        self.mark_rows = np.array([self._row_of(f"mark {mark}") for mark in marks])[numbers]
        pauses = [STOP if mark in "?.:;" else NO_PAUSE if mark in ' "' else COMMA for mark in marks]
        self.pauses = np.array(pauses)[numbers]
        """The pause after each word."""


@lru_cache(maxsize=8192)
def _described(tag: Tag, row_of: RowOf) -> tuple[int, ...]:
    """The cells of `CandidateTraits` from `category` to `coordinates`."""
    get = tag.features.get
    keys = (
        f"category {tag.category} {get('kind', '')} {get('mood', '')} {get('governs', '')}",
        f"case {get('case', '')} {get('degree') == 'comp'}",
        f"agreement {get('number', '')} {get('person', '')} {get('gender', '')}",
        f"inflection {get('mood', '')} {get('tense', '')} {get('voice') == 'pass'}",
    )
    return (
        *map(row_of, keys),
        verb_form(tag),
        _MOODS.get(get("mood", ""), 0),
        _NUMBERS.get(get("number", ""), 0),
        _CASES.get(get("case", ""), 0),
        _GENDERS.get(get("gender", ""), 7),
        get("kind", "").startswith("interrogative"),
        _CATEGORY_ROLES.get(tag.category, 0),
        get("kind") == "coordinating",
    )


def _numbered(values: Sequence[Value]) -> tuple[list[Value], Array]:
    numbers = {value: number for number, value in enumerate(dict.fromkeys(values))}
    return list(numbers), np.fromiter(map(numbers.__getitem__, values), np.intp, len(values))


def _strongest_mark(gap: str) -> str:
    found = set(gap)
    for marks in ("?", ".!", ":", ";", "(", ")", ",—–", '"“”«»'):
        if found.intersection(marks):
            return marks[0]
    return " "


_UNKNOWN = Ranking(
    (Candidate.given((("", Analysis("", "", Tag.parse("noun"))),)),), (1.0,), (None,)
)

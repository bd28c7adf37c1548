"""From the network's scores to each verb's codes, under the user's decisions."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from workbench.bundled import bundled
from workbench.context.ranker.neural.threads import one_thread
from workbench.context.ranking import Ranking, SuggestedCode
from workbench.languages.latin.subordination.features import (
    FINITE,
    OWN_CODES,
    EncodedWords,
    verb_form,
)
from workbench.languages.latin.subordination.links import (
    TO_UNKNOWN,
    LinkBatch,
    batches,
)
from workbench.languages.latin.subordination.network import ClauseModel, sigmoid
from workbench.languages.latin.subordination.subordinators import subordinators_of
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis, Candidate
from workbench.text.model import LOCUTION, NONE, Word, segments

_BATCH = 5000


def shipped_weights() -> Path:
    return bundled("resources", "models", "latin-clauses.npz")


@cache
def _shipped_model() -> ClauseModel:
    return ClauseModel.load(shipped_weights())


class LatinClauseCodes:
    def suggest(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        for place, (best, *_) in _possible_codes(lexicon, words, rankings, every=False):
            if best.code != NONE:
                rankings[place] = rankings[place]._replace(subordination=best)
        return rankings

    def possible(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking], place: int
    ) -> list[SuggestedCode]:
        found = dict(_possible_codes(lexicon, words, rankings, every=True)).get(place, [])
        codes = {each.code: each for each in found}
        # The other codes of the same words, for which their analyses give no evidence.
        by_lemma = subordinators_of(lexicon).by_lemma
        for offset in [each.introducer for each in found if each.introducer is not None]:
            for part in rankings[place + offset].candidates[0].parts:
                for _, code in by_lemma.get(part.analysis.lemma, ()):
                    codes.setdefault(code, SuggestedCode(code, 0.0, offset))
        return list(codes.values())

    def is_finite(self, analyses: Iterable[Analysis]) -> bool:
        return any(verb_form(analysis.tag) == FINITE for analysis in analyses)

    def codes_named_by(self, lexicon: Lexicon, analysis: Analysis) -> list[str]:
        return subordinators_of(lexicon).codes(analysis)

    def names_a_word(self, lexicon: Lexicon, code: str) -> bool:
        return code in subordinators_of(lexicon).all_codes


def _possible_codes(
    lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking], every: bool
) -> Iterator[tuple[int, list[SuggestedCode]]]:
    """The place of each verb that may take a code, with its codes, the likeliest first. A code
    that the verb already has is certain. Without `every`, unlikely ones may be left out."""
    subordinators = subordinators_of(lexicon)
    if not (words and subordinators.by_lemma):  # without them, every verb would seem a main one
        return
    model = _shipped_model()
    rankings, bearers = _as_joined(words, rankings)
    encoded = EncodedWords(subordinators, model.row_of, words, rankings)
    given = {place: word.subordination for place, word in enumerate(words) if word.subordination}
    for auxiliary, participle in bearers.items():
        if code := given.pop(participle, "") or given.get(auxiliary):
            given[auxiliary] = code
    starts, lengths = np.array([(span.start, len(span)) for span in segments(words)]).T
    found: dict[int, list[SuggestedCode]] = {}
    with one_thread():
        for batch in batches(encoded, starts, lengths, _BATCH):
            for place, suggested in _codes_in(model, batch, given, every):
                found.setdefault(place, []).append(suggested)
    for place, code in given.items():
        codes = found.get(place, [])
        introducer = next((each.introducer for each in codes if each.code == code), None)
        others = [each._replace(confidence=0.0) for each in codes if each.code != code]
        found[place] = [SuggestedCode(code, 1.0, introducer), *others]
    for place, codes in found.items():
        if (bearer := bearers.get(place, place)) != place:
            codes = [
                c if c.introducer is None else c._replace(introducer=c.introducer + place - bearer)
                for c in codes
            ]
        yield bearer, codes


def _as_joined(
    words: Sequence[Word], rankings: Sequence[Ranking]
) -> tuple[Sequence[Ranking], dict[int, int]]:
    """The rankings with a locution, or a tense whose auxiliary is unsaid, as one word; and for
    the auxiliary of each other tense, the place of the participle, which bears their code."""
    joined = [(place, word, word.join) for place, word in enumerate(words) if word.join]
    heads = {word.id: place for place, word, join in joined if join.head == word.id}
    rankings, bearers = list(rankings), {}
    for place, word, join in joined:
        if join.kind == LOCUTION and join.head != word.id:
            rankings[place] = Ranking((), (), ())
        elif join.kind == LOCUTION or join.unsaid:
            rankings[place] = _certain(word.form, join.analysis)
        elif join.head != word.id and join.head in heads:
            bearers[place] = heads[join.head]
            if not any(
                a.tag.get("mood") for c in rankings[place].candidates[:1] for a in c.analyses
            ):
                rankings[place] = _certain(word.form, join.analysis)  # APN gives it no inflection
    return rankings, bearers


def _certain(form: str, analysis: Analysis) -> Ranking:
    return Ranking((Candidate.given(((form, analysis),)),), (1.0,), (None,))


def _codes_in(
    model: ClauseModel, batch: LinkBatch, given: dict[int, str], every: bool
) -> Iterator[tuple[int, SuggestedCode]]:
    """Each verb's codes, the likeliest first."""
    encoded = batch.encoded
    links, codes, parts = batch.codes()
    verbs = batch.places[batch.verb]
    wanted = np.full(len(verbs), -1)
    for link in np.flatnonzero(np.isin(verbs, list(given))).tolist() if given else ():
        code = given[verbs[link]]
        wanted[link] = encoded.codes.index(code) if code in encoded.codes else 0
    excluded = wanted >= 0
    excluded[links[codes == wanted[links]]] = False
    excluded[batch.targets == TO_UNKNOWN] &= batch.owners.sum(~excluded * 1.0) > 0
    scores = model.logits(batch, excluded)
    link_temperature, nonfinite_temperature = model.weights["temperatures"]

    scaled = np.where(batch.impossible(), -np.inf, scores.links[-1].value / link_temperature)
    shares = batch.owners.softmax(scaled)[links] * parts
    # Two words may give one code: their shares add up, and the likelier is named.
    order = np.argsort(-shares)
    keys = (verbs[links] * len(encoded.codes) + codes)[order]
    _, firsts, groups = np.unique(keys, return_index=True, return_inverse=True)
    totals, best = np.minimum(np.bincount(groups, shares[order]), 1), order[firsts]
    links, codes = links[best], codes[best]
    kept = np.lexsort((-totals, verbs[links]))
    if not every:
        kept = kept[(np.diff(verbs[links[kept]], prepend=-1) > 0) | (codes == wanted[links])[kept]]
    links = links[kept]
    offsets = (batch.word - batch.verb)[links].astype(object)
    offsets[~batch.real[links]] = None
    columns = (verbs[links], codes[kept], totals[kept], offsets)
    for verb, number, total, offset in zip(*(each.tolist() for each in columns), strict=True):
        yield verb, SuggestedCode(encoded.codes[number], total, offset)

    places = batch.places[batch.nonfinite]
    chances = sigmoid(scores.nonfinite.value / nonfinite_temperature)
    forms = encoded.first.verb_form[places]
    for place, form, chance in zip(places.tolist(), forms.tolist(), chances.tolist(), strict=True):
        own, none = SuggestedCode(OWN_CODES[form], chance), SuggestedCode(NONE, 1 - chance)
        yield from ((place, each) for each in ((own, none) if chance >= 0.5 else (none, own)))

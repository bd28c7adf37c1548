"""From the network's scores to each verb's codes, under the user's decisions."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from workbench.bundled import bundled
from workbench.context.ranker.neural.tape import Array, Tape, Variable
from workbench.context.ranker.neural.threads import one_thread
from workbench.context.ranking import Ranking, SuggestedCode
from workbench.context.subordination import MAIN
from workbench.languages.latin.subordination.features import (
    FINITE,
    OTHER,
    OWN_CODES,
    EncodedWords,
    verb_form,
)
from workbench.languages.latin.subordination.links import TO_MAIN, TO_PARATACTIC, LinkBatch, batches
from workbench.languages.latin.subordination.network import ClauseModel, logits, sigmoid
from workbench.languages.latin.subordination.subordinators import PARATACTIC, subordinators_of
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis, Candidate
from workbench.text.model import LOCUTION, NONE, Word, segments

_BATCH = 2500
_STAND_IN_CODES = {TO_MAIN: MAIN, TO_PARATACTIC: PARATACTIC}
_NEGLIGIBLE = 0.002


def shipped_weights() -> Path:
    return bundled("resources", "models", "latin-clauses.npz")


@cache
def _shipped_model() -> ClauseModel:
    return ClauseModel.load(shipped_weights())


class LatinClauseCodes:
    def suggest(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        for place, (best, *_) in _possible_codes(lexicon, words, rankings, _NEGLIGIBLE):
            if best.code != NONE:
                rankings[place] = rankings[place]._replace(subordination=best)
        return rankings

    def possible(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking], place: int
    ) -> list[SuggestedCode]:
        return dict(_possible_codes(lexicon, words, rankings, 0)).get(place, [])

    def is_finite(self, analysis: Analysis) -> bool:
        return verb_form(analysis.tag) == FINITE

    def may_have_code(self, analysis: Analysis) -> bool:
        return verb_form(analysis.tag) != OTHER

    def code_given_by(self, lexicon: Lexicon, analysis: Analysis) -> str:
        return subordinators_of(lexicon).code(analysis)


def _possible_codes(
    lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking], least: float
) -> Iterator[tuple[int, list[SuggestedCode]]]:
    """The place of each verb that may take a code, with its codes, the likeliest first. A code
    that the verb already has is certain. Links less likely than `least` are not followed."""
    if not words:
        return
    model = _shipped_model()
    rankings, bearers = _as_joined(words, rankings)
    encoded = EncodedWords(subordinators_of(lexicon), model.row_of, words, rankings)
    given = {place: word.subordination for place, word in enumerate(words) if word.subordination}
    for auxiliary, participle in bearers.items():
        if code := given.pop(participle, "") or given.get(auxiliary):
            given[auxiliary] = code
    starts, lengths = np.array([(span.start, len(span)) for span in segments(words)]).T
    found: dict[int, list[SuggestedCode]] = {}
    with one_thread():
        for batch in batches(encoded, starts, lengths, _BATCH):
            found.update(_codes_in(model, batch, given, least))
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
            whole = Candidate.given(((word.form, join.analysis),))
            rankings[place] = Ranking((whole,), (1.0,), (None,))
        elif join.head != word.id and join.head in heads:
            bearers[place] = heads[join.head]
    return rankings, bearers


def _codes_in(
    model: ClauseModel, batch: LinkBatch, given: dict[int, str], least: float
) -> Iterator[tuple[int, list[SuggestedCode]]]:
    encoded = batch.encoded
    verbs, linked = batch.places[batch.verb], batch.places[batch.word]

    def codes_of(link: int) -> dict[str, float]:
        if batch.real[link]:
            return encoded.codes(linked[link])
        code = _STAND_IN_CODES.get(batch.targets[link])
        return {code: 1.0} if code else {}

    excluded = np.zeros(len(verbs), bool)
    for link in np.flatnonzero(np.isin(verbs, list(given))).tolist() if given else ():
        excluded[link] = given[verbs[link]] not in codes_of(link)
    weights = {name: Variable(array) for name, array in model.weights.items()}
    scores = logits(Tape(), weights, batch, excluded)
    link_temperature, nonfinite_temperature = model.weights["temperatures"]

    shares = batch.owners.softmax(scores.links[-1].value / link_temperature)
    likely = np.flatnonzero((shares >= least) | (batch.targets == TO_MAIN))
    likely = likely[np.argsort(-shares[likely])]
    found: dict[int, dict[str, SuggestedCode]] = {}
    columns = (verbs, batch.real, linked - verbs, shares)
    for link, verb, real, offset, share in zip(
        likely.tolist(), *(each[likely].tolist() for each in columns), strict=True
    ):
        codes = found.setdefault(verb, {})
        for code, part in codes_of(link).items():
            if known := codes.get(code):
                codes[code] = known._replace(confidence=known.confidence + share * part)
            else:
                codes[code] = SuggestedCode(code, share * part, offset if real else None)
    for verb, codes in found.items():
        yield verb, _in_order(list(codes.values()))

    places = batch.places[batch.nonfinite]
    chances: Array = sigmoid(scores.nonfinite.value / nonfinite_temperature)
    forms = encoded.first.verb_form[places]
    for place, form, chance in zip(places.tolist(), forms.tolist(), chances.tolist(), strict=True):
        own = SuggestedCode(OWN_CODES[form], chance), SuggestedCode(NONE, 1 - chance)
        yield place, _in_order(list(own))


def _in_order(codes: list[SuggestedCode]) -> list[SuggestedCode]:
    return sorted(codes, key=lambda each: -each.confidence) if len(codes) > 1 else codes

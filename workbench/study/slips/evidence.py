"""All that speaks for and against one decision, and the chance that it is a slip."""

import json
from collections.abc import Iterator, Sequence
from functools import cache
from math import exp, log, log1p
from pathlib import Path
from typing import NamedTuple

from workbench.bundled import bundled
from workbench.context.ranker.corpus import nearest
from workbench.messages import Progress, no_progress, say
from workbench.study.slips.agreement import is_stranded, partner
from workbench.study.slips.precedents import Choice, Precedent, Precedents
from workbench.study.slips.rehearing import Rehearing
from workbench.text.model import Word, segments

_LEAST_SHARE = 1e-5
_NEIGHBOURS = (-3, -2, -1, 1, 2, 3)


class Evidence(NamedTuple):
    place: int
    rival: Choice
    """The likeliest other candidate."""
    rival_share: float
    own_share: float
    phrase: Precedent | None
    """A phrase in which the word is at least as often decided otherwise."""
    partner: int | None
    """The word that only the rival would agree with, where agreement fails as things stand."""
    measures: dict[str, float]

    @property
    def chance(self) -> float:
        """That the decision is a slip, in a text where one in a hundred is."""
        weights = _weights()
        return 1 / (1 + exp(-sum(weights[name] * value for name, value in self.measures.items())))


def weights_file() -> Path:
    return bundled("resources", "models", "slips.json")


@cache
def _weights() -> dict[str, float]:
    return dict(json.loads(weights_file().read_bytes())["weights"])


def evidence_in(
    words: Sequence[Word],
    rehearings: Sequence[Rehearing | None],
    precedents: Precedents,
    progress: Progress = no_progress,
) -> Iterator[Evidence]:
    """For each decision that is one of several candidates."""
    for sentence in segments(words):
        progress(say("Checking"), sentence.start, len(words))
        found = []
        for place in sentence:
            decision, rehearing = words[place].decision, rehearings[place]
            if decision and rehearing:
                own = nearest(rehearing.candidates, decision.reading, by_index=False)
                if 0 < len(own) < len(rehearing.candidates):
                    found.append(_evidence(place, sentence, rehearing, own, precedents))
        # A slip makes the decisions around it look less likely than they do with none shown.
        losses = {
            each.place: max(each.measures["blind own"] - each.measures["informed own"], 0)
            for each in found
        }
        for each in found:
            near = [losses.get(each.place + step, 0) / abs(step) for step in _NEIGHBOURS]
            each.measures["harm to neighbours"] = log1p(sum(near))
        yield from found


def _evidence(
    place: int, sentence: range, rehearing: Rehearing, own: list[int], precedents: Precedents
) -> Evidence:
    """`own` are the candidates that the decision may mean, as a file may leave that open."""
    candidates, blind, informed = rehearing
    rivals = [number for number in range(len(candidates)) if number not in own]
    best = max(rivals, key=lambda number: blind[number] + informed[number])
    choices, rival = precedents.text.choices, candidates[best].analyses
    choice = choices[place]
    measures = {"constant": 1.0}
    for name, shares in (("blind", blind), ("informed", informed)):
        measures[f"{name} own"] = log(sum(shares[number] for number in own) + _LEAST_SHARE)
        measures[f"{name} rivals"] = log(sum(shares[number] for number in rivals) + _LEAST_SHARE)
    measures["rivals ahead"] = log(max(sum(blind[n] > blind[own[0]] for n in rivals), 1))
    other_lemma = [each[:2] for each in choice] != [each[:2] for each in rival]
    measures["other lemma"] = other_lemma
    partners = {}
    for name, each in (("own", choice), ("rival", rival)):
        measures[f"{name} form"] = log1p(precedents.of_form(place, each))
        measures[f"{name} lemma"] = other_lemma * log1p(precedents.of_lemma(place, each))
        found = partners[name] = partner(choices, place, each, sentence)
        measures[f"{name} agrees"] = 0 if found is None else abs(found - place) ** -0.5
    wanted = partners["rival"]
    fails = (
        wanted is not None
        and partners["own"] is None
        and any(is_stranded(choices, each, sentence) for each in (place, wanted))
    )
    measures["agreement fails"] = fails
    phrases = list(precedents.of_phrases(place, sentence))
    against = [each for each in phrases if each.otherwise and each.otherwise >= each.alike]
    measures["phrase alike"] = max(
        (p.alike / (p.alike + p.otherwise + 1) for p in phrases), default=0
    )
    measures["phrase otherwise"] = max(
        (p.otherwise / (p.alike + p.otherwise + 1) for p in phrases), default=0
    )
    return Evidence(
        place,
        rival,
        informed[best],
        sum(informed[number] for number in own),
        against[0] if against else None,
        wanted if fails else None,
        measures,
    )

"""Making the confidences honest: the logits are divided by a temperature, which is higher in a
sentence whose vocabulary is unlike that of the analysed texts."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from workbench.context.ranker.model import RankerModel
from workbench.context.ranker.neural.tape import Array, Groups

_TEMPERATURES = [step / 25 for step in range(18, 55)]
_CAUTIONS = [step / 10 for step in range(15)]
_FAMILIAR_SHARE, _MOST_UNFAMILIAR = 0.8, 0.25
_LATER_WEIGHT = 3
"""Held-out words of later texts are few, and must weigh about as much as the others."""


class HeldOut(NamedTuple):
    """The logits of some analysed words that the network was not trained on."""

    logits: Array
    right: Array
    owners: Groups
    unfamiliarity: Array
    """For each word, that of its sentence."""
    is_later: Array


def sentence_unfamiliarity(of_words: Array, sentences: Groups) -> Array:
    """For each word the mean of its sentence, drawn towards 1 if that is short."""
    sizes = np.bincount(sentences.members, minlength=sentences.size)
    return sentences.spread((sentences.sum(of_words) + 4) / (sizes + 4))


def temperatures(model: RankerModel, unfamiliarity: Array) -> Array:
    excess = np.clip(unfamiliarity - model.familiar, 0, _MOST_UNFAMILIAR)
    found: Array = (model.temperature * (1 + model.caution * excess)).astype(np.float32)
    return found


def loss(model: RankerModel, batches: Sequence[HeldOut]) -> float:
    """The negative log-likelihood of the right candidates."""
    total = 0.0
    for logits, right, owners, unfamiliarity, is_later in batches:
        shares = owners.softmax(logits / owners.spread(temperatures(model, unfamiliarity)))
        total -= np.log(owners.sum(shares * right)) @ np.where(is_later, _LATER_WEIGHT, 1)
    return total


def calibrated(model: RankerModel, batches: Sequence[HeldOut]) -> RankerModel:
    """With the temperature that fits best; and the caution, if some texts are later ones."""
    cautions = [float(model.caution)]
    familiar = np.concatenate([batch.unfamiliarity[~batch.is_later] for batch in batches])
    if len(familiar) and any(batch.is_later.any() for batch in batches):
        model, cautions = (
            replace(model, familiar=np.array(np.quantile(familiar, _FAMILIAR_SHARE))),
            _CAUTIONS,
        )
    choices = (
        replace(model, temperature=np.array(temperature, np.float32), caution=np.array(caution))
        for temperature, caution in product(_TEMPERATURES, cautions)
    )
    return min(choices, key=lambda choice: loss(choice, batches))

"""What shows that an infinitive or an ablative participle is the verb of a clause: a subject
near it, no preposition before it, and the kind of verb that governs it."""

import numpy as np

from workbench.context.ranker.neural.tape import Array
from workbench.languages.latin.subordination import features as is_
from workbench.languages.latin.subordination.links import LinkBatch

NONFINITE_MEASURES = 27
_REACH = 10
_OFFSETS = np.arange(1, _REACH + 1)


def nonfinite_measures(batch: LinkBatch) -> Array:
    encoded, places = batch.encoded, batch.places[batch.nonfinite]
    sentences = batch.sentence[batch.nonfinite, None]
    starts, lasts = batch.places[batch.starts[sentences]], batch.places[batch.ends[sentences] - 1]
    first, here = encoded.first, places[:, None]
    infinitive = first.verb_form[here] == is_.INFINITIVE
    columns = []
    nearest: dict[str, Array] = {}
    for side in (-1, 1):
        around = here + side * _OFFSETS
        inside = (around >= starts) & (around <= lasts)
        around = np.where(inside, around, here)
        role = first.role[around] * inside
        paused = np.cumsum(encoded.pauses[around - (side > 0)], axis=1) > 0
        verb = first.verb_form[around] == is_.FINITE
        close = ~paused & (np.cumsum(verb, axis=1) == 0)
        governed = encoded.governed[around]
        case = first.case_number[around]
        nominal = (role == is_.NOMINAL) | (role == is_.PERSON)
        agrees = (case == is_.ABLATIVE) & (first.number[around] == first.number[here])
        agrees &= (first.genders[around] & first.genders[here]) > 0
        accusative = (case == is_.ACCUSATIVE) & inside & ~governed
        cues = {
            "ablative": ~infinitive & nominal & agrees & close & ~governed,
            "governed": ~infinitive & nominal & agrees & close & governed,
            "preposition": ~infinitive & (role == is_.PREPOSITION) & close,
            "pause": ~infinitive & (paused | ~inside),
            "accusative": infinitive & accusative & close,
            "person": infinitive & accusative & (role == is_.PERSON) & ~paused,
            "stating": infinitive & (role == is_.STATING),
            "modal": infinitive & (role == is_.MODAL) & ~paused,
        }
        for name, found in cues.items():
            nearness = (found * _OFFSETS**-0.5).max(axis=1, initial=0)
            nearest[name] = np.maximum(nearest.get(name, 0), nearness)
            columns.append(nearness)
    columns += [each > 0 for each in nearest.values()]
    columns += [infinitive[:, 0], encoded.governed[places], nearest["modal"] > nearest["stating"]]
    return np.array(columns, np.float32).T

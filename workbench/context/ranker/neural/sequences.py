"""The two layers that carry information along a sentence: a two-way LSTM, and attention."""

import numpy as np

from workbench.context.ranker.neural.tape import Array, Tape, Variable

NEAR = 12
"""Attention tells distances apart up to this many words."""


class Packing:
    """Sentences, longest first, laid out as all their first words, then all second words, and so
    on: each step of the LSTM is then one slice, and nothing is computed for padding."""

    def __init__(self, lengths: Array) -> None:
        self.present = np.arange(lengths[0]) < lengths[:, None]
        self.place, self.sentence = np.nonzero(self.present.T)
        self.widths = self.present.sum(axis=0)
        self.starts = np.cumsum(self.widths) - self.widths
        self.mirrored = self.starts[lengths[self.sentence] - 1 - self.place] + self.sentence
        self.steps = list(zip(self.starts.tolist(), self.widths.tolist(), strict=True))

    def padded(self, rows: Array) -> Array:
        table = np.zeros((*self.present.shape, rows.shape[1]), rows.dtype)
        table[self.sentence, self.place] = rows
        return table

    def packed(self, table: Array) -> Array:
        rows: Array = table[self.sentence, self.place]
        return rows.reshape(len(rows), -1)


def lstm(
    tape: Tape, rows: Variable, inward: Variable, onward: Variable, bias: Variable, packing: Packing
) -> Variable:
    """A bidirectional LSTM. Both directions run together, as the first axis of the weights.

    The input, forget and output gates are (1 + tanh) / 2, so that one call serves all four. Each
    step copies its gates apart, since NumPy is several times slower on interleaved columns.
    """
    size = onward.value.shape[1]
    inputs = np.stack((rows.value, rows.value[packing.mirrored]))
    sums = inputs @ inward.value
    sums += bias.value
    states = np.empty((2, len(rows.value), size), sums.dtype)
    history: list[tuple[Array, Array, Array]] = []
    state = cell = np.zeros((2, packing.widths[0], size), sums.dtype)
    for start, width in packing.steps:
        step = state[:, :width] @ onward.value
        step += sums[:, start : start + width]
        gates = np.tanh(step, out=step).reshape(2, width, 4, size).transpose(2, 0, 1, 3).copy()
        sigmoids = gates[:3]
        sigmoids += 1
        sigmoids *= 0.5
        kept = gates[1] * cell[:, :width]
        cell = gates[0] * gates[3]
        cell += kept
        shown = np.tanh(cell)
        state = states[:, start : start + width] = shown * gates[2]
        if tape.rng:
            history.append((gates, kept, shown))

    def back(gradient: Array) -> None:
        to_states = np.stack((gradient[:, :size], gradient[packing.mirrored, size:]))
        to_sums = sums
        backward = np.ascontiguousarray(onward.value.mT)
        later_state = later_cell = to_states[:, :0]
        for start, width in reversed(packing.steps):
            gates, kept, shown = history.pop()
            to_state = to_states[:, start : start + width].copy()
            to_state[:, : later_state.shape[1]] += later_state
            to_state *= gates[2]
            to_cell = to_state * (1 - shown * shown)
            to_cell[:, : later_cell.shape[1]] += later_cell
            later_cell = to_cell * gates[1]
            entered = to_cell * gates[0]
            slopes = 1 - gates
            slopes[3] *= (1 + gates[3]) * entered
            slopes[0] *= 2 * entered * gates[3]
            slopes[1] *= 2 * to_cell * kept
            slopes[2] *= 2 * to_state * shown
            step = to_sums[:, start : start + width]
            step.reshape(2, width, 4, size)[:] = slopes.transpose(1, 2, 0, 3)
            later_state = step @ backward
        first = packing.widths[0]
        earlier = packing.starts[packing.place[first:] - 1] + packing.sentence[first:]
        onward.receive(states.take(earlier, axis=1).mT @ to_sums[:, first:])
        inward.receive(inputs.mT @ to_sums)
        bias.receive(np.ones((1, len(gradient)), sums.dtype) @ to_sums)
        forwards, backwards = to_sums @ inward.value.mT
        rows.receive(forwards + backwards[packing.mirrored])

    return tape.record(np.concatenate((states[0], states[1, packing.mirrored]), axis=1), back)


def attention(tape: Tape, rows: Variable, nearness: Variable, packing: Packing) -> Variable:
    """Multi-head self-attention within each sentence.

    `rows` holds each word's queries, keys and values; `nearness` a bias by head and distance.
    """
    heads = len(nearness.value)
    count, length = packing.present.shape
    split = packing.padded(rows.value).reshape(count, length, 3, heads, -1)
    queries, keys, values = split.transpose(2, 0, 3, 1, 4)
    scale = queries.shape[-1] ** -0.5
    places = np.arange(length)
    distances = np.clip(places - places[:, None], -NEAR, NEAR) + NEAR
    # Keys run along the last axis but one, since NumPy sums slowly along a short last axis.
    weights = keys @ queries.swapaxes(2, 3)
    weights *= scale
    weights += nearness.value[:, distances]
    np.exp(np.clip(weights, -25, 25, out=weights), out=weights)
    weights *= packing.present[:, None, :, None]
    ones = np.ones((1, length), weights.dtype)
    weights /= ones @ weights

    def back(gradient: Array) -> None:
        outer = packing.padded(gradient).reshape(count, length, heads, -1).swapaxes(1, 2)
        scores = values @ outer.swapaxes(2, 3)
        scores -= ones @ (scores * weights)
        scores *= weights
        by_head = scores.sum(axis=0).reshape(heads, -1)
        by_distance = [np.bincount(distances.ravel(), each, 2 * NEAR + 1) for each in by_head]
        nearness.receive(np.array(by_distance, weights.dtype))
        scores *= scale
        parts = np.stack((scores.swapaxes(2, 3) @ keys, scores @ queries, weights @ outer))
        rows.receive(packing.packed(parts.transpose(1, 3, 0, 2, 4)))

    return tape.record(packing.packed((weights.swapaxes(2, 3) @ values).swapaxes(1, 2)), back)


class SequenceTape(Tape):
    """A tape with these two layers as methods, so that another framework can stand in for it."""

    lstm = lstm
    attention = attention

"""The two layers that carry information along a sentence: a two-way LSTM, and attention."""

import numpy as np

from workbench.context.neural.tape import Array, Node, Tape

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


def lstm(tape: Tape, rows: Node, inward: Node, onward: Node, bias: Node, packing: Packing) -> Node:
    """Both directions run together, as the first axis of the weights.

    The input, forget and output gates are (1 + tanh) / 2, so that one call serves all four.
    """
    size = onward.value.shape[1]
    inputs = np.stack((rows.value, rows.value[packing.mirrored]))
    gates = inputs @ inward.value
    gates += bias.value
    cells = np.empty((2, len(rows.value), size), gates.dtype)
    states = np.empty_like(cells)
    scale = np.repeat(np.array([0.5, 0.5, 0.5, 1], gates.dtype), size)
    shift = 1 - scale
    enter, keep, show, news = np.split(gates, 4, axis=2)
    last = 0
    for start, width in packing.steps:
        now, before = slice(start, start + width), slice(last, last + width)
        step = gates[:, now]
        if start:
            step += states[:, before] @ onward.value
        np.tanh(step, out=step)
        step *= scale
        step += shift
        cell = np.multiply(enter[:, now], news[:, now], out=cells[:, now])
        if start:
            cell += keep[:, now] * cells[:, before]
        np.multiply(np.tanh(cell), show[:, now], out=states[:, now])
        last = start

    def back(gradient: Array) -> None:
        first = packing.widths[0]
        earlier = packing.starts[packing.place[first:] - 1] + packing.sentence[first:]
        to_states = np.stack((gradient[:, :size], gradient[packing.mirrored, size:]))
        to_cells = np.zeros_like(cells)
        shown = np.tanh(cells)
        through = show * (1 - shown * shown)
        previous = np.zeros_like(cells)
        previous[:, first:] = cells[:, earlier]
        slopes = (scale - (gates - shift) ** 2 / scale).reshape(2, -1, 4, size)
        for number, factor in enumerate((news, previous, shown, enter)):
            slopes[:, :, number] *= factor
        to_gates = slopes.reshape(gates.shape)
        backward = np.ascontiguousarray(onward.value.transpose(0, 2, 1))
        for number in reversed(range(len(packing.steps))):
            start, width = packing.steps[number]
            now = slice(start, start + width)
            cell = to_cells[:, now] + to_states[:, now] * through[:, now]
            slopes[:, now] *= np.stack((cell, cell, to_states[:, now], cell), axis=2)
            if number:
                last = packing.steps[number - 1][0]
                to_cells[:, last : last + width] = cell * keep[:, now]
                to_states[:, last : last + width] += to_gates[:, now] @ backward
        onward.receive(states[:, earlier].transpose(0, 2, 1) @ to_gates[:, first:])
        inward.receive(inputs.transpose(0, 2, 1) @ to_gates)
        bias.receive(to_gates.sum(axis=1, keepdims=True))
        forwards, backwards = to_gates @ inward.value.transpose(0, 2, 1)
        rows.receive(forwards + backwards[packing.mirrored])

    return tape.record(np.concatenate((states[0], states[1, packing.mirrored]), axis=1), back)


def attention(tape: Tape, rows: Node, nearness: Node, packing: Packing) -> Node:
    """`rows` holds each word's queries, keys and values; `nearness` a bias by head and distance."""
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

"""Array operations that record how to pass gradients back through them."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


class Variable:
    """An array, and the gradient that has reached it."""

    __slots__ = ("gradient", "value")

    def __init__(self, value: Array) -> None:
        self.value = value
        self.gradient: Array | None = None

    def receive(self, gradient: Array) -> None:
        self.gradient = gradient if self.gradient is None else self.gradient + gradient


class Groups:
    """Assigns each row of an array to one of `size` groups, as candidates belong to words."""

    def __init__(self, members: Array, size: int) -> None:
        self.members, self.size = members, size
        self._cells: dict[int, Array] = {}

    def spread(self, values: Array) -> Array:
        return values.take(self.members, axis=0)

    def sum(self, values: Array) -> Array:
        if values.ndim == 1:
            return np.bincount(self.members, values, self.size).astype(values.dtype)
        # NumPy scatters fast only in one dimension; as complex pairs there are half the cells.
        pairs = np.ascontiguousarray(values).view(np.result_type(values, np.complex64))
        width = pairs.shape[1]
        if width not in self._cells:
            self._cells[width] = (self.members[:, None] * width + np.arange(width)).ravel()
        total = np.zeros(self.size * width, pairs.dtype)
        np.add.at(total, self._cells[width], pairs.ravel())
        return total.view(values.dtype).reshape(self.size, -1)

    def maximum(self, values: Array) -> Array:
        highest = np.full(self.size, -np.inf, values.dtype)
        np.maximum.at(highest, self.members, values)
        return highest

    def softmax(self, scores: Array) -> Array:
        # The floor keeps clear of subnormal numbers, with which arithmetic is very slow.
        weights = np.exp(np.maximum(scores - self.spread(self.maximum(scores)), -30))
        shares: Array = weights / self.spread(self.sum(weights))
        return shares


class Tape:
    """Reverse-mode differentiation. With `rng` it records steps and applies dropout."""

    def __init__(self, rng: np.random.Generator | None = None) -> None:
        self.rng = rng
        self._steps: list[tuple[Variable, Callable[[Array], None]]] = []

    def record(self, value: Array, back: Callable[[Array], None]) -> Variable:
        node = Variable(value)
        if self.rng:
            self._steps.append((node, back))
        return node

    def backward(self) -> None:
        while self._steps:
            node, back = self._steps.pop()
            if node.gradient is not None:
                back(node.gradient)

    def linear(self, rows: Variable, weights: Variable, bias: Variable | None = None) -> Variable:
        def back(gradient: Array) -> None:
            rows.receive(gradient @ weights.value.T)
            weights.receive(rows.value.T @ gradient)
            if bias:
                bias.receive(gradient.sum(axis=0))

        value = rows.value @ weights.value
        if bias:
            value += bias.value
        return self.record(value, back)

    def mix(self, shares: Array, rows: Variable) -> Variable:
        """Fixed sums of rows."""
        return self.record(shares @ rows.value, lambda gradient: rows.receive(shares.T @ gradient))

    def add(self, first: Variable, *others: Variable) -> Variable:
        def back(gradient: Array) -> None:
            for node in (first, *others):
                node.receive(gradient)

        return self.record(sum((node.value for node in others), first.value), back)

    def beside(self, left: Variable, right: Variable) -> Variable:
        def back(gradient: Array) -> None:
            left.receive(gradient[:, : left.value.shape[1]])
            right.receive(gradient[:, left.value.shape[1] :])

        return self.record(np.concatenate((left.value, right.value), axis=1), back)

    def column(self, rows: Variable, number: int) -> Variable:
        def back(gradient: Array) -> None:
            whole = np.zeros_like(rows.value)
            whole[:, number] = gradient
            rows.receive(whole)

        return self.record(rows.value[:, number], back)

    def relu(self, rows: Variable) -> Variable:
        value = np.maximum(rows.value, 0)
        return self.record(value, lambda gradient: rows.receive(gradient * (value > 0)))

    def normalised(self, rows: Variable) -> Variable:
        """Each row scaled to a root mean square of 1."""
        width = rows.value.shape[1]
        scale = (np.vecdot(rows.value, rows.value)[:, None] / width + 1e-4) ** -0.5
        value = rows.value * scale

        def back(gradient: Array) -> None:
            rows.receive((gradient - value * (np.vecdot(gradient, value)[:, None] / width)) * scale)

        return self.record(value, back)

    def dropout(self, rows: Variable, rate: float) -> Variable:
        if not self.rng:
            return rows
        draws = np.frombuffer(self.rng.bytes(rows.value.size), np.uint8)
        kept = (draws.reshape(rows.value.shape) >= int(rate * 256)) * np.float32(1 / (1 - rate))
        return self.record(rows.value * kept, lambda gradient: rows.receive(gradient * kept))

    def take(self, rows: Variable, numbers: Array) -> Variable:
        groups = Groups(numbers, len(rows.value))
        return self.record(
            groups.spread(rows.value), lambda gradient: rows.receive(groups.sum(gradient))
        )

    def softmax(self, scores: Variable, groups: Groups) -> Variable:
        value = groups.softmax(scores.value)

        def back(gradient: Array) -> None:
            scores.receive(value * (gradient - groups.spread(groups.sum(gradient * value))))

        return self.record(value, back)

    def average(self, rows: Variable, shares: Variable, groups: Groups) -> Variable:
        """For each group, its rows weighted by their shares."""

        def back(gradient: Array) -> None:
            spread = groups.spread(gradient)
            shares.receive(np.vecdot(spread, rows.value))
            rows.receive(spread * shares.value[:, None])

        return self.record(groups.sum(rows.value * shares.value[:, None]), back)

    def match(self, rows: Variable, queries: Variable, groups: Groups) -> Variable:
        """For each row, its dot product with its group's query."""
        spread = groups.spread(queries.value)

        def back(gradient: Array) -> None:
            queries.receive(groups.sum(rows.value * gradient[:, None]))
            rows.receive(spread * gradient[:, None])

        return self.record(np.vecdot(rows.value, spread), back)

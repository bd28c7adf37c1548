"""The network's operations in PyTorch and bfloat16, which trains several times faster than NumPy.

Only the building of the shipped weights uses it, through the `train` extra.
"""

from functools import cache
from typing import Any

import numpy as np
import torch
from torch import Tensor

from workbench.context.ranker.neural.optimiser import NEWTON_SCHULZ
from workbench.context.ranker.neural.sequences import NEAR, Packing, SequenceTape
from workbench.context.ranker.neural.tape import Array, Groups, Variable

_HALF = torch.bfloat16
_LEAST_HALF_WIDTH = 64
"""Narrower layers give logits, which need the full precision."""
_FEW_ROWS = 500


class _TorchVariable(Variable):
    """A result that stays in PyTorch until its value is asked for."""

    def __init__(self, tensor: Tensor, seeds: list["_TorchVariable"]) -> None:
        self.tensor, self._seeds, self.gradient = tensor, seeds, None

    @property
    def value(self) -> Array:  # type: ignore[override]
        value: Array = self.tensor.detach().float().numpy()
        return value

    def receive(self, gradient: Array) -> None:
        if self.gradient is None:
            self._seeds.append(self)
        super().receive(gradient)


@cache
def _dropout_masks(rate: float) -> Tensor:
    """Slices of these serve in the place of new random numbers, which are slow to draw."""
    kept = np.random.default_rng(0).random(1 << 22) >= rate
    return torch.from_numpy(kept / (1 - rate)).to(_HALF)


class TorchTape(SequenceTape):
    """Takes the place of a `SequenceTape`, for batches whose sentences are all of one length."""

    def __init__(self, rng: np.random.Generator | None = None) -> None:
        super().__init__(rng)
        self._leaves: dict[Variable, Tensor] = {}
        self._seeds: list[_TorchVariable] = []

    def _tensor(self, variable: Variable) -> Tensor:
        if isinstance(variable, _TorchVariable):
            return variable.tensor
        if variable not in self._leaves:
            self._leaves[variable] = torch.from_numpy(variable.value).requires_grad_(bool(self.rng))
        return self._leaves[variable]

    def _node(self, tensor: Tensor) -> Variable:
        return _TorchVariable(tensor, self._seeds)

    def backward(self) -> None:
        torch.autograd.backward(
            [seed.tensor for seed in self._seeds],
            [torch.from_numpy(seed.gradient).to(seed.tensor.dtype) for seed in self._seeds],
        )
        self._seeds.clear()
        for variable, leaf in self._leaves.items():
            if leaf.grad is not None:
                variable.receive(leaf.grad.numpy())

    def linear(self, rows: Variable, weights: Variable, bias: Variable | None = None) -> Variable:
        is_large = weights.value.shape[1] >= _LEAST_HALF_WIDTH
        kind = _HALF if is_large and len(self._tensor(rows)) > _FEW_ROWS else torch.float32
        value = self._tensor(rows).to(kind) @ self._tensor(weights).to(kind)
        value = value.to(_HALF) if is_large else value
        kind = value.dtype
        return self._node(value + self._tensor(bias).to(kind) if bias else value)

    def mix(self, shares: Array, rows: Variable) -> Variable:
        return self._node(torch.from_numpy(shares) @ self._tensor(rows))

    def add(self, first: Variable, *others: Variable) -> Variable:
        return self._node(sum(map(self._tensor, others), self._tensor(first)))

    def beside(self, left: Variable, right: Variable) -> Variable:
        return self._node(torch.cat([self._tensor(each).to(_HALF) for each in (left, right)], 1))

    def column(self, rows: Variable, number: int) -> Variable:
        return self._node(self._tensor(rows)[:, number])

    def relu(self, rows: Variable) -> Variable:
        return self._node(self._tensor(rows).relu())

    def normalised(self, rows: Variable) -> Variable:
        tensor = self._tensor(rows).to(_HALF)
        return self._node(tensor * (tensor.square().mean(1, keepdim=True) + 1e-4).rsqrt())

    def dropout(self, rows: Variable, rate: float) -> Variable:
        if not self.rng:
            return rows
        tensor, masks = self._tensor(rows), _dropout_masks(rate)
        start = int(self.rng.integers(len(masks) - tensor.numel()))
        return self._node(tensor * masks[start : start + tensor.numel()].view(tensor.shape))

    def take(self, rows: Variable, numbers: Array) -> Variable:
        return self._node(self._tensor(rows).index_select(0, torch.from_numpy(numbers.copy())))

    def softmax(self, scores: Variable, groups: Groups) -> Variable:
        shifts = torch.from_numpy(groups.spread(groups.maximum(scores.value)))
        weights = (self._tensor(scores) - shifts).clamp(min=-30).exp()
        members = torch.from_numpy(groups.members)
        totals = weights.new_zeros(groups.size).index_add(0, members, weights)
        return self._node(weights / totals.index_select(0, members))

    def average(self, rows: Variable, shares: Variable, groups: Groups) -> Variable:
        members = torch.from_numpy(groups.members)
        tensors = self._tensor(rows), self._tensor(shares)
        return self._node(_WeightedSum.apply(*tensors, members))

    def match(self, rows: Variable, queries: Variable, groups: Groups) -> Variable:
        members = torch.from_numpy(groups.members)
        return self._node(_Match.apply(self._tensor(rows), self._tensor(queries).float(), members))

    def lstm(
        self, rows: Variable, inward: Variable, onward: Variable, bias: Variable, packing: Packing
    ) -> Variable:
        count, length = packing.present.shape
        inner, outer, biases = (_in_torch_order(self._tensor(w)) for w in (inward, onward, bias))
        flat = [
            weights
            for way in range(2)
            for weights in (inner[way], outer[way], biases[way, :, 0], biases[way, :, 0] * 0)
        ]
        start = torch.zeros(2, count, outer.shape[2], dtype=_HALF)
        inputs = self._tensor(rows).to(_HALF).view(length, count, -1)
        states, *_ = torch.lstm(
            inputs, (start, start), flat, True, 1, 0, bool(self.rng), True, False
        )
        return self._node(states.reshape(length * count, -1))

    def attention(self, rows: Variable, nearness: Variable, packing: Packing) -> Variable:
        count, length = packing.present.shape
        split = self._tensor(rows).view(length, count, 3, len(nearness.value), -1)
        queries, keys, values = split.permute(2, 1, 3, 0, 4).contiguous()
        places = torch.arange(length)
        distances = (places[:, None] - places).clamp(-NEAR, NEAR) + NEAR
        scores = (queries @ keys.mT) * queries.shape[-1] ** -0.5
        weights = (scores + self._tensor(nearness)[:, distances]).clamp(-25, 25).softmax(-1)
        attended = weights.to(_HALF) @ values
        return self._node(attended.permute(2, 0, 1, 3).reshape(length * count, -1))


def _in_torch_order(weights: Tensor) -> Tensor:
    """PyTorch has the output gate last, and a sigmoid where ours is (1 + tanh) / 2."""
    entry, forget, output, cell = weights.to(_HALF).mT.chunk(4, 1)
    return torch.cat((2 * entry, 2 * forget, cell, 2 * output), 1)


def _summed(rows: Tensor, shares: Tensor, members: Tensor) -> Tensor:
    """Each group's rows, which lie together, weighted by their shares."""
    starts = torch.searchsorted(members, torch.arange(int(members[-1]) + 1))
    return torch.nn.functional.embedding_bag(
        torch.arange(len(rows)),
        rows.detach(),
        starts,
        mode="sum",
        per_sample_weights=shares.detach(),
    )


def _dots(rows: Tensor, others: Tensor) -> Tensor:
    return torch.from_numpy(np.vecdot(rows.detach().numpy(), others.detach().numpy()))


class _WeightedSum(torch.autograd.Function):
    """With its gradient spelled out, which saves several passes over all the candidates."""

    @staticmethod
    def forward(context: Any, rows: Tensor, shares: Tensor, members: Tensor) -> Tensor:
        context.save_for_backward(rows, shares, members)
        return _summed(rows, shares, members)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, Tensor, None]:
        rows, shares, members = context.saved_tensors
        spread = gradient.index_select(0, members)
        to_shares = _dots(spread, rows)
        return spread.mul_(shares[:, None]), to_shares, None


class _Match(torch.autograd.Function):
    """Each row's dot product with its group's query; likewise."""

    @staticmethod
    def forward(context: Any, rows: Tensor, queries: Tensor, members: Tensor) -> Tensor:
        spread = queries.index_select(0, members)
        context.save_for_backward(rows, spread, members)
        return _dots(rows, spread)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, Tensor, None]:
        rows, spread, members = context.saved_tensors
        gradient = gradient.contiguous()
        return spread.mul_(gradient[:, None]), _summed(rows, gradient, members), None


def orthogonalised(matrices: Array) -> Array:
    """What the optimiser's own function gives, in bfloat16."""
    if matrices.shape[-2] > matrices.shape[-1]:
        return orthogonalised(matrices.mT).mT
    rows = torch.from_numpy(matrices)
    rows = (rows / (torch.linalg.matrix_norm(rows, keepdim=True) + 1e-7)).to(_HALF).contiguous()
    linear, cubic, quintic = NEWTON_SCHULZ
    for _ in range(5):
        gram = rows @ rows.mT
        rows = linear * rows + (quintic * gram @ gram + cubic * gram) @ rows
    result: Array = rows.float().numpy()
    return result

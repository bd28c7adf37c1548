"""How gradients become steps: Muon for the large matrices, Adam for the rest."""

from collections.abc import Callable, Mapping

import numpy as np

from workbench.context.ranker.neural.tape import Array

_MOMENTUM, _SQUARE_DECAY, _TINY = 0.9, 0.99, 1e-7
_DECAY, _EMBEDDING_DECAY = 0.12, 0.3
_STEPS_BETWEEN_DECAYS = 20
_EMBEDDING_RATE, _MATRIX_RATE = 3.0, 0.3
_LEAST_MATRIX = 64
NEWTON_SCHULZ = 3.4445, -4.775, 2.0315


def orthogonalised(matrices: Array) -> Array:
    """With every singular value brought near 1, by Newton-Schulz iteration, so that a step moves
    as far in rare directions as in common ones."""
    if matrices.shape[-2] > matrices.shape[-1]:
        return orthogonalised(matrices.mT).mT
    rows: Array = matrices / (np.linalg.matrix_norm(matrices, keepdims=True) + _TINY)
    linear, cubic, quintic = NEWTON_SCHULZ
    for _ in range(5):
        gram = rows @ np.ascontiguousarray(rows.mT)
        rows = linear * rows + (quintic * gram @ gram + cubic * gram) @ rows
    return rows


class Optimiser:
    """Updates a model's weights and embeddings in place, from their gradients."""

    def __init__(
        self,
        weights: Mapping[str, Array],
        embeddings: Array,
        orthogonalised: Callable[[Array], Array] = orthogonalised,
        embedding_decay: float = _EMBEDDING_DECAY,
    ) -> None:
        self._embedding_decay = embedding_decay
        self._orthogonalised = orthogonalised
        self._weights, self._embeddings = weights, embeddings
        self._means = {name: np.zeros_like(array) for name, array in weights.items()}
        self._squares = {name: np.zeros_like(array) for name, array in weights.items()}
        self._row_squares = np.zeros(len(embeddings), np.float32)
        self._row_steps = np.zeros(len(embeddings), np.float32)
        self._steps = 0

    def step(self, gradients: Mapping[str, Array], rate: float) -> None:
        self._steps += 1
        step_size = rate * (1 - _SQUARE_DECAY**self._steps) ** 0.5 / (1 - _MOMENTUM**self._steps)
        for name, gradient in gradients.items():
            mean, square, weights = self._means[name], self._squares[name], self._weights[name]
            mean += (1 - _MOMENTUM) * (gradient + 1e-20 - mean)  # never subnormal, which is slow
            weights *= 1 - rate * _DECAY
            if weights.ndim > 1 and min(weights.shape[-2:]) >= _LEAST_MATRIX:
                ahead = mean + (1 - _MOMENTUM) * (gradient - mean)
                size = rate * _MATRIX_RATE * max(weights.shape[-2:]) ** 0.5
                weights -= size * self._orthogonalised(ahead)
            else:
                square += (1 - _SQUARE_DECAY) * (gradient * gradient + 1e-20 - square)
                weights -= step_size * mean / (np.sqrt(square) + _TINY)

    def step_rows(self, rows: Array, gradient: Array, rate: float) -> None:
        """Update the embeddings that a batch used.

        A row has one scale and no momentum, as most rows are seldom used. All rows decay, or
        those of rare words would overfit their few sentences.
        """
        if self._steps % _STEPS_BETWEEN_DECAYS == 0:
            self._embeddings *= 1 - rate * self._embedding_decay * _STEPS_BETWEEN_DECAYS
        self._row_steps[rows] += 1
        squares = self._row_squares[rows]
        squares += (1 - _SQUARE_DECAY) * (
            np.vecdot(gradient, gradient) / gradient.shape[1] - squares
        )
        self._row_squares[rows] = squares
        scale = np.sqrt(squares / (1 - _SQUARE_DECAY ** self._row_steps[rows])) + 1e-5
        self._embeddings[rows] -= gradient * (rate * _EMBEDDING_RATE / scale)[:, None]

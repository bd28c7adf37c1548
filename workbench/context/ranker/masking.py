"""A second task for the network: to tell from the context a word's inflection, or its lemma.

Half of all words have a single candidate, and teach the ranking nothing. With *regi* shown only as
REX, it teaches which verbs take a dative, and so does every sentence of an unanalysed text.
"""

from collections.abc import Mapping

import numpy as np

from workbench.context.ranker.features import hashed
from workbench.context.ranker.neural.network import Outputs, SentenceBatch, Size
from workbench.context.ranker.neural.tape import Array, Tape, Variable

MASK_KEYS = np.array([hashed("masked tag"), hashed("masked lemma")], np.uint32)


def mask_weights(size: Size) -> dict[str, Array]:
    """The layers that only this task uses."""
    shape = (2 * size.hidden, size.width)
    return {name: np.zeros(shape, np.float32) for name in ("masked_tag", "masked_lemma")}


class Masking:
    """One batch, in which some words have lost their tag or their lemma."""

    def __init__(
        self,
        batch: SentenceBatch,
        answers: Array,
        mask_rows: Array,
        shares: tuple[float, float],
        rng: np.random.Generator,
    ) -> None:
        """`answers` has the right candidate of each word that may be masked, else -1."""
        draws = np.where(answers >= 0, rng.random(len(answers)), 1)
        without_tag = draws < shares[0]
        without_lemma = (draws > 1 - shares[1]) & (answers >= 0) & (batch.lemma_rows[answers] > 0)
        self.masked = without_tag | without_lemma
        self._tag_words, self._lemma_words = map(np.flatnonzero, (without_tag, without_lemma))
        self._right_tags = batch.tags[answers[without_tag]]
        self._right_lemmas = batch.lemma_rows[answers[without_lemma]]
        self.lemma_choices = np.unique(batch.lemma_rows[answers])
        """The rows of the lemmas among which a masked one is to be found."""

        owners, word_rows = batch.owners, batch.word_rows.copy()
        for row, words in zip(mask_rows, (without_tag, without_lemma), strict=True):
            word_rows[words, :2] = row, 0
        others = owners.spread(self.masked) & (owners.spread(answers) != np.arange(len(batch.tags)))
        self.batch = batch._replace(
            word_rows=word_rows,
            tags=np.where(owners.spread(without_tag), len(batch.tag_atoms), batch.tags),
            tag_atoms=np.pad(batch.tag_atoms, ((0, 1), (0, 0))),
            lemma_rows=np.where(owners.spread(without_lemma), 0, batch.lemma_rows),
            excluded=batch.excluded | others,
        )

    def add_gradients(
        self,
        tape: Tape,
        weights: Mapping[str, Variable],
        outputs: Outputs,
        lemmas: Variable,
        scale: float,
    ) -> None:
        """`lemmas` are the embeddings of `lemma_choices`."""
        right_lemmas = np.searchsorted(self.lemma_choices, self._right_lemmas)
        for name, words, choices, right in (
            ("masked_tag", self._tag_words, outputs.tags, self._right_tags),
            ("masked_lemma", self._lemma_words, lemmas, right_lemmas),
        ):
            if len(words):
                own = tape.linear(tape.take(outputs.summary, words), weights[name])
                query = tape.add(own, tape.take(outputs.query, words))
                _add_cross_entropy(query, choices, right, scale)


def _add_cross_entropy(queries: Variable, choices: Variable, right: Array, scale: float) -> None:
    asked, offered = queries.value, choices.value
    logits = asked @ offered.T
    shares = np.exp(np.maximum(logits - logits.max(axis=1, keepdims=True), -30))
    shares /= shares.sum(axis=1, keepdims=True)
    shares[np.arange(len(right)), right] -= 1
    shares *= scale
    queries.receive(shares @ offered)
    choices.receive(shares.T @ asked)

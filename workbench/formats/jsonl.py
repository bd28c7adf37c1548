"""JSON Lines: a line for each written word, with its candidates, the best first."""

import json
from collections.abc import Iterator
from functools import lru_cache
from typing import TextIO

from workbench.context.ranking import Ranking
from workbench.formats.base import Export
from workbench.morphology.values import Analysis, Candidate, analyses_of
from workbench.text.model import Word

_CACHED = 100_000
_json = json.JSONEncoder(ensure_ascii=False).encode


def write(export: Export, stream: TextIO) -> list[str]:
    language, lexicon = export.language, export.lexicon
    quoted = lru_cache(maxsize=_CACHED)(_json)

    @lru_cache(maxsize=_CACHED)
    def fields(analysis: Analysis) -> str:
        named = {"lemma": analysis.lemma, "index": analysis.index, **language.codes(analysis)}
        return _json({**named, "upos": language.upos(lexicon, analysis)})[1:]

    # Hashing a candidate would walk all its table rows, so it is known by identity. The entry
    # holds the candidate, so that its id cannot pass to another.
    openings: dict[int, tuple[str, Candidate]] = {}

    def opening(candidate: Candidate) -> tuple[str, Candidate]:
        parts = ", ".join(
            f'{{"form": {quoted(p.form)}, {fields(p.analysis)}' for p in candidate.parts
        )
        text = f'{{"parts": [{parts}], "guess": {quoted(bool(candidate.guess))}, "confidence": '
        if len(openings) > _CACHED:
            openings.clear()
        return openings.setdefault(id(candidate), (text, candidate))

    sentence = 1
    for word, ranking in zip(export.text.words, export.rankings, strict=True):
        choices = (
            _decision_first(word, ranking) if word.decision else zip(*ranking[:3], strict=True)
        )
        candidates = ", ".join(
            [
                f"{(openings.get(id(candidate)) or opening(candidate))[0]}{confidence:.4f},"
                f' "ruled_out": {"null" if rule is None else quoted(rule)}}}'
                for candidate, confidence, rule in choices
            ]
        )
        function = word.function or ranking.function
        marked = f', "function": "{function}"' if function in ("subject", "object") else ""
        stream.write(
            f'{{"form": {quoted(word.form)}, "reference": {quoted(word.reference)},'
            f' "sentence": {sentence}{marked}, "candidates": [{candidates}]}}\n'
        )
        sentence += word.ends_sentence
    return []


def _decision_first(word: Word, ranking: Ranking) -> Iterator[tuple[Candidate, float, str | None]]:
    assert word.decision
    yield Candidate.given(word.decision.reading), 1.0, None
    decided = analyses_of(word.decision.reading)
    for candidate, rule in zip(ranking.candidates, ranking.ruled_out, strict=True):
        if candidate.analyses != decided:
            yield candidate, 0.0, rule

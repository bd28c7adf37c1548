"""JSON Lines: a line for each written word, with its candidates, the best first."""

import json
from collections.abc import Iterator
from json.encoder import encode_basestring as quoted
from typing import TextIO

from workbench.context.ranking import Ranking
from workbench.formats.base import Export
from workbench.formats.portions import Portion
from workbench.morphology.tags import Tag
from workbench.morphology.values import Candidate, Part, analyses_of
from workbench.text.model import Word


def write(export: Export, stream: TextIO) -> list[str]:
    for lines in export.by_portion(_lines):
        stream.writelines(lines)
    return []


def _lines(portion: Portion) -> list[str]:
    language, lexicon = portion.language, portion.lexicon
    tails: dict[tuple[str, Tag], str] = {}

    def written(part: Part) -> str:
        lemma, index, tag = analysis = part.analysis
        if (tail := tails.get((index, tag))) is None:  # codes do not depend on the lemma
            named = {"index": index, **language.codes(analysis)}
            named["upos"] = language.upos(lexicon, analysis)
            named["tag"] = tag.text
            tail = tails[index, tag] = json.dumps(named, ensure_ascii=False)[1:]
        return f'{{"form": {quoted(part.form)}, "lemma": {quoted(lemma)}, {tail}'

    # Hashing a candidate would walk all its table rows, so it is known by identity. The entry
    # holds the candidate, so that its id cannot pass to another.
    openings: dict[int, tuple[str, Candidate]] = {}

    def opening(candidate: Candidate, form: str) -> tuple[str, Candidate]:
        parts = ", ".join(map(written, candidate.parts))
        guess = "true" if candidate.guess else "false"
        spelled = "".join([part.form for part in candidate.parts]) == form
        whole = "" if spelled else f' "form": {quoted(form)},'
        text = f'{{"parts": [{parts}],{whole} "guess": {guess}, "confidence": '
        return openings.setdefault(id(candidate), (text, candidate))

    lines, sentence = [], portion.first_sentence
    for word, ranking in zip(portion.words, portion.rankings, strict=True):
        choices = (
            _decision_first(word, ranking) if word.decision else zip(*ranking[:3], strict=True)
        )
        candidates = ", ".join(
            [
                f"{(openings.get(id(candidate)) or opening(candidate, word.form))[0]}"
                f'{confidence:.4f}, "ruled_out": {"null" if rule is None else quoted(rule)}}}'
                for candidate, confidence, rule in choices
            ]
        )
        function = word.function or ranking.function
        marked = f', "function": "{function}"' if function in ("subject", "object") else ""
        if code := ranking.subordination:
            marked += (
                f', "subordination": {quoted(code.code)},'
                f' "subordination_confidence": {code.confidence:.4f}'
            )
        decided = f'"{word.decision.source}"' if word.decision else "null"
        decided_by = quoted(word.decision.by) if word.decision and word.decision.by else "null"
        lines.append(
            f'{{"form": {quoted(word.form)}, "reference": {quoted(word.reference)},'
            f' "sentence": {sentence}{marked}, "decided": {decided}, "decided_by": {decided_by},'
            f' "candidates": [{candidates}]}}\n'
        )
        sentence += word.ends_sentence
    return lines


def _decision_first(word: Word, ranking: Ranking) -> Iterator[tuple[Candidate, float, str | None]]:
    assert word.decision
    yield Candidate.given(word.decision.reading), 1.0, None
    decided = analyses_of(word.decision.reading)
    for candidate, rule in zip(ranking.candidates, ranking.ruled_out, strict=True):
        if candidate.analyses != decided:
            yield candidate, 0.0, rule

"""Marty's L3: from poor typography to standard spelling. Only accents and case change."""

from collections.abc import Sequence

from workbench.languages.french.accents import (
    raised,
    standard_spelling,
    with_accents,
    with_capitals,
)
from workbench.languages.transcriber import Written
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word


def respell(lexicon: Lexicon, words: Sequence[Word], chosen: Sequence[Candidate]) -> list[Written]:
    """A sentence that has small letters keeps its capitals as they are."""
    capitals = all(word.form == raised(word.form) for word in words)
    written = []
    for place, (word, candidate) in enumerate(zip(words, chosen, strict=True)):
        form, model = word.form, standard_spelling(lexicon, candidate)
        if capitals:
            form = with_capitals(form, model)
            if not place or _opens_speech(words[place - 1].after + word.before):
                form = word.form[:1] + form[1:]
        written.append(Written(word.before, with_accents(form, model), word.after))
    return written


def _opens_speech(gap: str) -> bool:
    return ":" in gap and any(mark in gap.partition(":")[2] for mark in '«"“—')

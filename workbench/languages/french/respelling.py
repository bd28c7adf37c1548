"""Marty's L3: from poor typography to standard spelling. Only accents and case change."""

from collections.abc import Sequence

from workbench.languages.french.accents import (
    raised,
    standard_spelling,
    unaccented,
    with_accents,
    with_capitals,
)
from workbench.languages.transcriber import TranscribedWord
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word

_CAPITALS_TO_ONE = 4


def respell(
    lexicon: Lexicon, words: Sequence[Word], chosen: Sequence[Candidate]
) -> list[TranscribedWord]:
    """One sentence in standard spelling. It keeps its capitals, unless nearly all its words are in
    capitals."""
    small = sum(word.form != raised(word.form) for word in words)
    capitals = sum(word.form.isupper() for word in words) >= _CAPITALS_TO_ONE * small
    written: list[TranscribedWord] = []
    opening = True
    for word, candidate in zip(words, chosen, strict=True):
        form, model = word.form, standard_spelling(lexicon, candidate)
        if candidate.spelling:  # the accents of était are not those of estoit
            model = unaccented(model)
        if capitals and form == raised(form):
            form = with_capitals(form, model)
            if opening or _opens_speech(written[-1].after + word.before):
                form = word.form[:1] + form[1:]
        written.append(TranscribedWord(word.before, with_accents(form, model), word.after))
        opening = opening and form.isdecimal() and word.after != " "  # a line's or an item's number
    return written


def _opens_speech(gap: str) -> bool:
    return any(mark in gap.partition(":")[2] for mark in '«"“—')

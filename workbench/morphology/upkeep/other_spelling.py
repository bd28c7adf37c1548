"""The units that make a written form another spelling of a word that the lexicon has."""

from collections.abc import Callable, Iterable, Sequence
from difflib import SequenceMatcher
from os.path import commonprefix

from workbench.morphology.generator import generate
from workbench.morphology.paradigm import rarity
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, Unit
from workbench.morphology.values import Part

_LEAST_LIKENESS = 0.5


def nearest_forms(lexicon: Lexicon, units: Iterable[Unit], form: str) -> list[Part]:
    """The analyses of that form of these units which looks most like `form`; none if none does."""
    parts = [p for p in generate(lexicon, units) if not (p.ending and p.ending.derives)]
    parts.sort(key=rarity)
    keys, key = lexicon.spelling.keys([part.form for part in parts]), lexicon.spelling.key(form)
    likeness = {other: SequenceMatcher(None, key, other).ratio() for other in keys}
    best = max(likeness, key=likeness.__getitem__, default="")
    if not best or likeness[best] < _LEAST_LIKENESS:
        return []
    nearest = [part for part, other in zip(parts, keys, strict=True) if other == best]
    return [part for part in nearest if part.analysis[:2] == nearest[0].analysis[:2]]


def units_for_spelling(
    lexicon: Lexicon, nearest: Sequence[Part], form: str, as_listed: Callable[[str], str]
) -> list[Unit]:
    """Stems if the form differs from its `nearest_forms` in the stem, so that all the word's
    forms are known in that spelling. Form units if it differs in the ending."""
    key = lexicon.spelling.key
    _, (lemma, index, _), unit, ending, _ = nearest[0]
    written, tail = key(form), key(ending.ending) if ending else ""
    if not unit or not written.endswith(tail) or written == tail:
        stem = as_listed(written)
        return [Unit(FORM, lemma, index, stem, tag=p.analysis.tag.text) for p in nearest]
    old, new = differing_starts(unit.stem, as_listed(written.removesuffix(tail)))
    own = [u for u in lexicon.units_of(lemma, index) if u.kind != FORM or u.stem == unit.stem]
    own.sort(key=lambda other: -len(commonprefix([other.stem, unit.stem])))
    # Of stems that are themselves spellings of one another, only the nearest is respelled.
    stems: dict[tuple[str, str, str], Unit] = {}
    for other in (unit, *own):
        if other.stem.startswith(old):
            respelled = other._replace(stem=new + other.stem[len(old) :], gloss="", stop=0)
            stems.setdefault((other.kind, other.selector, other.tag), respelled)
    return list(stems.values())


def differing_starts(one: str, other: str) -> tuple[str, str]:
    """Two spellings without the end that they share: HERES and HAERES give H and HA."""
    shared = len(commonprefix([one[::-1], other[::-1]]))
    shared = max(min(shared, len(one) - 1, len(other) - 1), 0)
    return one[: len(one) - shared], other[: len(other) - shared]

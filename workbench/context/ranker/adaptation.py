"""Telling a file that follows the lexicon's conventions from another project's, and putting what
the other project's file says into the lexicon's terms."""

from collections import Counter
from collections.abc import Iterable, Sequence

from workbench.context.ranker.corpus import FormReading, nearest
from workbench.morphology.analyser import Analyser
from workbench.morphology.upkeep.evidence import CLASS, indices_of, word_of
from workbench.morphology.values import Analysis, Candidate, Reading

_LEAST_STATED = 0.8
"""The share of the lexicon's indices, or else of its classes, that a file must give too."""
_MOST_DISPUTED = 0.04
_FEWEST_DISPUTES = 10
"""So many lemmas must differ before that is a convention, and not a few corrections."""
_SUBSTANTIVISED_CLASSES = ("1", "2", "3")


def follows_conventions(analyser: Analyser, items: Iterable[FormReading], by_lemmas: bool) -> bool:
    """Whether a file indexes its words as the lexicon does. With `by_lemmas`, for a lexicon that
    is nearly complete, it must also give known forms the lexicon's lemmas and categories."""
    indexed: Counter[bool] = Counter()
    classed: Counter[bool] = Counter()
    disputed: Counter[str] = Counter()
    known = 0
    for (form, reading), times in Counter(items).items():
        if not reading or len(reading) > 1:
            continue
        theirs = reading[0][1]
        offered = [c.analyses[0] for c in _known(analyser, form) if len(c.parts) == 1]
        known += times * bool(offered)
        same = [ours for ours in offered if _same_word(ours, theirs)]
        if offered and not same:
            disputed[theirs.lemma] += times
        if same and all(ours.index.isdecimal() for ours in same):
            indexed[bool(theirs.index)] += times
        if same and all(ours.tag.get(CLASS) for ours in same):
            classed[bool(theirs.tag.get(CLASS))] += times
    stated = indexed or classed
    differs = len(disputed) >= _FEWEST_DISPUTES and disputed.total() > _MOST_DISPUTED * known
    return stated[True] >= _LEAST_STATED * stated.total() and not (by_lemmas and differs)


def adapted(
    analyser: Analyser, form: str, reading: Reading, chooses_lemmas: bool
) -> Reading | None:
    """Another project's reading in the lexicon's terms; None if it could be a mere convention.

    Projects draw the line between participle and adjective, or adverb and conjunction, each in its
    own place. So without `chooses_lemmas` the file has no say where a form may be several words.
    """
    candidates = _known(analyser, form)
    if not candidates:
        return _new_form(analyser, reading)
    words = {tuple(map(word_of, candidate.analyses)) for candidate in candidates}
    if len(words) > 1 and not chooses_lemmas:
        return None
    closest = nearest(candidates, reading, by_index=False)
    return candidates[closest[0]].reading if len(closest) == 1 else None


def compatible(candidates: Sequence[Candidate], reading: Reading) -> list[int]:
    """The candidates that another project's reading leaves possible; none if it tells nothing.

    It is believed on inflection, and on which word a form belongs to. It has no say on indices, on
    kinds of pronoun or particle, nor on when an adjective or a participle has become another word.
    """
    theirs = reading[0][1]
    alike = {
        number: candidate.analyses[0]
        for number, candidate in enumerate(candidates)
        if len(candidate.parts) == len(reading) and _same_inflection(candidate.analyses[0], theirs)
    }
    same = [ours for ours in alike.values() if ours.lemma.lower() == theirs.lemma.lower()]
    if not same:
        return list(alike) if theirs.tag.get("case") else []
    if theirs.tag.category not in ("noun", "verb", "adjective"):
        return list(alike)
    if theirs.tag.category == "noun" and any(ours.tag.category == "noun" for ours in same):
        return [number for number, ours in alike.items() if ours.lemma == same[0].lemma]
    return [number for number, ours in alike.items() if ours in same or _may_derive(ours, theirs)]


def _same_inflection(ours: Analysis, theirs: Analysis) -> bool:
    if "indecl" in (ours.tag.get("case"), theirs.tag.get("case")):
        return True
    if any(bool(ours.tag.get(name)) != bool(theirs.tag.get(name)) for name in ("case", "number")):
        return False
    names = ["case", "number", *["mood", "tense", "person"] * (not theirs.tag.get("case"))]
    given = [name for name in names if ours.tag.get(name) and theirs.tag.get(name)]
    return all(ours.tag.values(name) & theirs.tag.values(name) for name in given)


def _may_derive(ours: Analysis, theirs: Analysis) -> bool:
    """Whether it could be their adjective or participle, filed as a word of its own."""
    return (
        bool(theirs.tag.get("case"))
        and ours.tag.category != theirs.tag.category
        and (ours.tag.category != "noun" or ours.tag.get(CLASS) in _SUBSTANTIVISED_CLASSES)
    )


def _new_form(analyser: Analyser, reading: Reading) -> Reading | None:
    """A word that the lexicon lacks stands as it is; one that it has takes the lexicon's index."""
    parts = []
    for form, analysis in reading:
        indices = indices_of(analyser.lexicon, analysis)
        if len(indices) == 1 and not analysis.index:
            analysis = analysis._replace(index=min(indices))
        if analysis.index not in indices and analysis.lemma in analyser.lexicon.lemmas:
            return None
        parts.append((form, analysis))
    return tuple(parts)


def _known(analyser: Analyser, form: str) -> Sequence[Candidate]:
    return [candidate for candidate in analyser.analyse(form) if not candidate.guess]


def _same_word(ours: Analysis, theirs: Analysis) -> bool:
    return ours.lemma.lower() == theirs.lemma.lower() and ours.tag.category == theirs.tag.category

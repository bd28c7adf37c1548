"""Denooz's method: cut from the right, look up the stem, and only then the ending."""

from workbench.messages import say
from workbench.morphology.generator import inflected, is_singular
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.tables.lexicon import GENERATED, Series
from workbench.morphology.tables.rows import (
    FORM,
    NEVER_IN_COMPOUNDS,
    NO_PREVERB,
    ONLY_IN_COMPOUNDS,
    STEM,
    Unit,
)
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part, make

_NOTES = {
    ONLY_IN_COMPOUNDS: say("Dropped: only in compounds"),
    NEVER_IN_COMPOUNDS: say("Dropped: never in compounds"),
    NO_PREVERB: say("No preverb is tried on this word"),
    "plural": say("Dropped: plural only"),
    "stop 1": say("Stop code 1: nothing else is tried"),
    "stop 2": say("Stop code 2: the word is cut no further"),
}


def look_up(search: Search, form: str, key: str, in_compound: bool = False) -> list[Part]:
    """The analyses of `key`, as parts written `form`. Leaves the notes that fired in `search`.

    Cutting ends where what was cut off is no longer the tail of any ending.
    """
    lexicon, steps = search.lexicon, search.steps
    stems, tails = lexicon.stems, lexicon.tails
    search.keys.append(key)
    search.stopped = search.no_preverb = False
    found: list[Part] = []
    cut = len(key)
    units = stems.get(key)
    if steps is not None:
        steps.append(_cut_step(key, "", bool(units)))
    if units and _consult(search, units, form, tails[""], True, in_compound, found):
        return found
    while cut:
        cut -= 1
        endings = tails.get(key[cut:])
        if endings is None:
            break
        if steps is not None:
            units = stems.get(key[:cut])
            steps.append(_cut_step(key[:cut], key[cut:], bool(units)))
        elif not endings:  # the letters cut off are only the tail of an ending
            continue
        else:
            units = stems.get(key[:cut])
        if units and _consult(search, units, form, endings, False, in_compound, found):
            break
    return found


def _consult(
    search: Search,
    units: list[Unit],
    form: str,
    endings: Series,
    uncut: bool,
    in_compound: bool,
    found: list[Part],
) -> bool:
    """Add the analyses that these units give with this ending. True if cutting must end."""
    steps = search.steps
    last_cut = False
    for unit in units:
        if uncut:
            parts = _uncut(search, unit, form, endings)
        elif unit.selector in endings and unit.kind == STEM:
            parts = inflected(unit, form, endings[unit.selector])
        elif steps is None or unit.kind != STEM:
            continue
        else:
            parts = []
        if search.stopped and unit.stop != 1:
            continue
        if steps is not None:
            message = say("Found") if parts else say("The unit has no such ending")
            steps.append(SearchStep(message, unit, tuple(part.analysis for part in parts)))
        if (
            parts
            and (unit.plural_only or unit.stop or unit.compound)
            and unit != search.ignore_notes_of
        ):
            barred = NEVER_IN_COMPOUNDS if in_compound else ONLY_IN_COMPOUNDS
            parts = _apply_notes(search, unit, parts, barred)
            last_cut = last_cut or bool(parts and unit.stop)
        found += parts
    return last_cut


def _uncut(search: Search, unit: Unit, form: str, zero_endings: Series) -> list[Part]:
    """The analyses of a whole form: by a form unit, by a generator, or with the zero ending."""
    if unit.kind == FORM:
        analysis = make(Analysis, (unit.lemma, unit.index, Tag.parse(unit.tag)))
        return [make(Part, (form, analysis, unit, None, ""))]
    fitting = zero_endings.get(unit.selector, []) if unit.kind == STEM else []
    if unit.generator:
        generated = search.lexicon.tails[GENERATED].get(unit.selector, ())
        fitting = [e for e in generated if e[0].generator <= unit.generator] + fitting
    return inflected(unit, form, fitting) if fitting else []


def _apply_notes(search: Search, unit: Unit, parts: list[Part], barred: str) -> list[Part]:
    """The parts that the unit's notes allow. Its stop code is recorded in `search`."""

    def fired(note: str, dropped: list[Part]) -> None:
        if search.steps is not None:
            analyses = tuple(part.analysis for part in dropped)
            search.steps.append(SearchStep(_NOTES[note], unit, analyses, True))

    if unit.compound == barred:
        fired(barred, parts)
        return []
    if unit.plural_only and (singular := [p for p in parts if is_singular(p.analysis.tag)]):
        fired("plural", singular)
        parts = [part for part in parts if part not in singular]
    if parts and unit.stop == 1:
        search.stopped = True
        fired("stop 1", [])
    elif parts and unit.stop == 2:
        fired("stop 2", [])
    if parts and unit.compound == NO_PREVERB:
        search.no_preverb = True
        fired(NO_PREVERB, [])
    return parts


def _cut_step(stem: str, ending: str, listed: bool) -> SearchStep:
    values = {"stem": stem or "∅", "ending": ending or "∅"}
    if listed:
        return SearchStep(say("Cut {stem} + {ending}: the stem is in the lexicon", **values))
    return SearchStep(say("Cut {stem} + {ending}: no such stem", **values))

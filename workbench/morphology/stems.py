"""Denooz's method: cut from the right, look up the stem, and only then the ending."""

from workbench.messages import say
from workbench.morphology.generator import inflect, is_singular
from workbench.morphology.lexicon import GENERATED
from workbench.morphology.rows import (
    FORM,
    NEVER_IN_COMPOUNDS,
    NO_PREVERB,
    ONLY_IN_COMPOUNDS,
    STEM,
    Unit,
)
from workbench.morphology.search import Search, Step
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part


def look_up(search: Search, form: str, key: str, in_compound: bool = False) -> list[Part]:
    """The analyses of `key`, as parts written `form`. Leaves the notes that fired in `search`."""
    stems, steps = search.lexicon.stems, search.steps
    search.keys.append(key)
    search.stopped = search.no_preverb = False
    found: list[Part] = []
    length = len(key)
    for cut in range(length, max(length - search.lexicon.longest_ending, 0) - 1, -1):
        units = stems.get(key[:cut])
        if steps is not None:
            steps.append(_cut_step(key[:cut], key[cut:], bool(units)))
        if units and _consult(search, units, form, key[cut:], in_compound, found):
            break
    return found


def _consult(
    search: Search, units: list[Unit], form: str, rest: str, in_compound: bool, found: list[Part]
) -> bool:
    """Add the analyses that these units give with this ending. True if cutting must end."""
    series, steps = search.lexicon.series, search.steps
    barred = NEVER_IN_COMPOUNDS if in_compound else ONLY_IN_COMPOUNDS
    last_cut = False
    for unit in units:
        if search.stopped and unit.stop != 1:
            continue
        if unit.kind == FORM:
            if rest:
                continue
            parts = [Part(form, Analysis(unit.lemma, unit.index, Tag.parse(unit.tag)), unit)]
        else:
            endings = series.get(unit.selector, {})
            fitting = endings.get(rest, []) if unit.kind == STEM else []
            if unit.generator and not rest:
                generated = endings.get(GENERATED, ())
                fitting = [e for e in generated if e[0].generator <= unit.generator] + fitting
            if not fitting:
                if steps is not None and (unit.kind == STEM or not rest):
                    steps.append(Step(say("The unit has no such ending"), unit))
                continue
            parts = [Part(form, inflect(unit, e, tag), unit, e) for e, tag in fitting]
        if steps is not None:
            steps.append(Step(say("Found"), unit, tuple(part.analysis for part in parts)))
        if (unit.plural_only or unit.stop or unit.compound) and unit != search.unheeded:
            parts = _heed_notes(search, unit, parts, barred)
            last_cut = last_cut or bool(parts and unit.stop)
        found += parts
    return last_cut


def _heed_notes(search: Search, unit: Unit, parts: list[Part], barred: str) -> list[Part]:
    def fired(message: str, dropped: list[Part]) -> None:
        if search.steps is not None:
            search.steps.append(Step(message, unit, tuple(p.analysis for p in dropped), True))

    if unit.compound == barred:
        only = barred == ONLY_IN_COMPOUNDS
        fired(
            say("Dropped: only in compounds") if only else say("Dropped: never in compounds"), parts
        )
        return []
    if unit.plural_only and (singular := [p for p in parts if is_singular(p.analysis.tag)]):
        fired(say("Dropped: plural only"), singular)
        parts = [part for part in parts if part not in singular]
    if parts and unit.stop == 1:
        search.stopped = True
        fired(say("Stop code 1: nothing else is tried"), [])
    elif parts and unit.stop == 2:
        fired(say("Stop code 2: the word is cut no further"), [])
    if parts and unit.compound == NO_PREVERB:
        search.no_preverb = True
        fired(say("No preverb is tried on this word"), [])
    return parts


def _cut_step(stem: str, ending: str, listed: bool) -> Step:
    values = {"stem": stem or "∅", "ending": ending or "∅"}
    if listed:
        return Step(say("Cut {stem} + {ending}: the stem is in the lexicon", **values))
    return Step(say("Cut {stem} + {ending}: no such stem", **values))

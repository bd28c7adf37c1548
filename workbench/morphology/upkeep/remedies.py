"""The notes and form units that would remove false candidates, as Denooz did for uirum and dos."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.analyser import Analyser
from workbench.morphology.generator import generate, is_singular
from workbench.morphology.paradigm import rarity
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import PREVERBS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import (
    FORM,
    NEVER_IN_COMPOUNDS,
    NO_PREVERB,
    ONLY_IN_COMPOUNDS,
    STEM,
    Unit,
)
from workbench.morphology.values import Candidate, Part

Change = tuple[Unit | None, Unit | None]


class Remedy(NamedTuple):
    """A change to the lexicon that is offered to the user."""

    title: str
    reach: str
    """What else it affects."""
    changes: Sequence[Change]
    """Each unit before and after; None where there is none."""


def remedies(analyser: Analyser, form: str, false: Collection[Candidate]) -> list[Remedy]:
    """The changes that remove a form's false candidates and no others, the aptest first.

    Each is tried on a copy of the lexicon before it is offered.
    """
    found = [candidate for candidate in analyser.analyse(form) if not candidate.guess]
    wrong = {candidate.analyses for candidate in false}
    right = [candidate for candidate in found if candidate.analyses not in wrong]
    working = []
    for remedy in _proposals(analyser, form, [c for c in found if c not in right], right):
        old, new = ([u for u in side if u] for side in zip(*remedy.changes, strict=True))
        trial = Analyser(analyser.lexicon.changed(UNITS, old, new), analyser.methods)
        left = {candidate.analyses for candidate in trial.find(form) if not candidate.guess}
        if not new:  # a deletion may uncover rarer readings, which its effect shows
            left &= {candidate.analyses for candidate in found}
        if old != new and left == {candidate.analyses for candidate in right}:
            working.append(remedy)
    return working


def host_of(candidate: Candidate) -> Part:
    return next((part for part in candidate.parts if part.unit), candidate.parts[0])


def _proposals(
    analyser: Analyser, form: str, false: Sequence[Candidate], right: Sequence[Candidate]
) -> Iterator[Remedy]:
    lexicon, hosts = analyser.lexicon, [host_of(candidate) for candidate in false]
    false_units = _listed_units(lexicon, hosts)
    right_units = _listed_units(lexicon, [h for h in map(host_of, right) if not h.preverb])
    names = ", ".join(dict.fromkeys(map(_name, false_units)))
    plural = Remedy(
        say("Mark {unit} as plural only", unit=names),
        say("It loses all its singular forms."),
        [(unit, unit._replace(plural_only=True)) for unit in false_units],
    )
    singular = false_units and all(is_singular(host.analysis.tag) for host in hosts)
    if singular and all(_cited_in_plural(lexicon, unit) for unit in false_units):
        singular = False
        yield plural
    if any(host.preverb for host in hosts):
        for unit in [unit for unit in right_units if not unit.compound]:
            yield Remedy(
                say("Try no preverb on {unit}", unit=_name(unit)),
                say("None of its forms is taken for a compound any more."),
                [(unit, unit._replace(compound=NO_PREVERB))],
            )
    stops = {
        unit: Remedy(
            say("Give {unit} stop code 2", unit=_name(unit)),
            say("Once it has matched a word, no shorter stem is tried."),
            [(unit, unit._replace(stop=2))],
        )
        for unit in right_units
    }
    yield from (remedy for unit, remedy in stops.items() if unit.kind not in (STEM, FORM))
    for written in dict.fromkeys([form, *(host.form for host in hosts)]):
        yield from _form_units(analyser, written, false, written != form)
    yield from (remedy for unit, remedy in stops.items() if unit.kind == STEM)
    if not false_units:
        return
    if all(host.preverb for host in hosts):
        yield Remedy(
            say("Mark {unit} as never in compounds", unit=names),
            say("Its real compounds must then be listed in the lexicon."),
            [(unit, unit._replace(compound=NEVER_IN_COMPOUNDS)) for unit in false_units],
        )
    elif all(_takes_preverbs(lexicon, host) for host in hosts):
        yield Remedy(
            say("Mark {unit} as only in compounds", unit=names),
            say("It then gives no analysis without a preverb."),
            [(unit, unit._replace(compound=ONLY_IN_COMPOUNDS)) for unit in false_units],
        )
    if singular:
        yield plural
    whole = _whole_lemmas(lexicon, hosts, false_units)
    if not whole or len(whole.changes) > len(false_units):
        yield Remedy(
            say("Delete {unit}", unit=names),
            say("All its forms go with it."),
            [(unit, None) for unit in false_units],
        )
    if whole:
        yield whole


def _listed_units(lexicon: Lexicon, hosts: Sequence[Part]) -> list[Unit]:
    """Their units, but not those that a productive suffix made for the occasion."""
    units = dict.fromkeys(host.unit for host in hosts if host.unit)
    return [unit for unit in units if unit in lexicon.lemmas.get(unit.lemma, ())]


def _whole_lemmas(
    lexicon: Lexicon, hosts: Sequence[Part], false_units: Sequence[Unit]
) -> Remedy | None:
    """The remedy of deleting every unit of the false words.

    An unlisted compound or a derived adverb has no units of its own: those that give it are
    another word's. A homograph of another category stays.
    """
    if any(not host.unit or host.unit.lemma != host.analysis.lemma for host in hosts):
        return None
    words = dict.fromkeys((u.lemma, u.index, lexicon.category_of(u)) for u in false_units)
    units = [
        unit
        for lemma, index, category in words
        for unit in lexicon.units_of(lemma, index)
        if lexicon.category_of(unit) == category
    ]
    names = ", ".join(dict.fromkeys(f"{lemma} {index}".rstrip() for lemma, index, _ in words))
    return Remedy(
        say("Delete the whole lemma {lemma}", lemma=names),
        say("All its stems and forms go, in every text."),
        [(unit, None) for unit in units],
    )


def _form_units(
    analyser: Analyser, form: str, false: Sequence[Candidate], host_only: bool
) -> Iterator[Remedy]:
    """The remedy of a form unit for each right analysis, with stop code 1 to bar all others."""
    lexicon = analyser.lexicon
    wrong = {(host_of(c).analysis,) if host_only else c.analyses for c in false}
    found = [candidate for candidate in analyser.analyse(form) if not candidate.guess]
    right = [c.parts[0] for c in found if c.analyses not in wrong and len(c.parts) == 1]
    if not right:
        return
    key = lexicon.spelling.key(form)
    listed = [unit for unit in lexicon.stems.get(key, ()) if unit.kind == FORM]
    written = next((s for s in map(_spelled, right) if lexicon.spelling.key(s) == key), key)
    # Without this note, the stop code would also fire on the form's compounds.
    simple = any(_takes_preverbs(lexicon, host_of(c)) and not host_of(c).preverb for c in found)
    changes: list[Change] = []
    for part in right:
        if part.unit in listed:
            changes.append((part.unit, part.unit))
        else:
            lemma, index, tag = part.analysis
            unit = Unit(FORM, lemma, index, written, tag=tag.text, rarity=rarity(part))
            changes.append((None, unit._replace(compound=NEVER_IN_COMPOUNDS * simple)))
    old, new = changes.pop()
    changes.append((old, new and new._replace(stop=1)))
    false_units = {host_of(c).unit for c in found if c.analyses in wrong}
    changes += [(unit, None) for unit in listed if unit in false_units]
    yield Remedy(
        say("List {form} as a form unit with stop code 1", form=written),
        say("Only this form is affected."),
        [(old, new) for old, new in changes if old != new] or changes,
    )


def _spelled(part: Part) -> str:
    stem = part.unit.stem if part.unit else ""
    return part.preverb + stem + (part.ending.ending if part.ending else "")


def _name(unit: Unit) -> str:
    return f"{unit.lemma} {unit.index}".rstrip() + f" ({unit.stem}{'-' * (unit.kind == STEM)})"


def _cited_in_plural(lexicon: Lexicon, unit: Unit) -> bool:
    first = generate(lexicon, [unit._replace(plural_only=True)])
    return any(p.form == unit.lemma and p.analysis.tag.get("case") for p in first) and not any(
        part.form == unit.lemma for part in list(generate(lexicon, [unit]))[:1]
    )


def _takes_preverbs(lexicon: Lexicon, part: Part) -> bool:
    return any(Pattern.parse(row.host).matches(part.analysis) for row in lexicon.rows(PREVERBS))

"""What a unit's notes suppress, found by analysing its forms with the notes and without."""

from workbench.morphology.analyser import Analyser
from workbench.morphology.generator import generate
from workbench.morphology.tables.core import PREVERBS
from workbench.morphology.tables.rows import NEVER_IN_COMPOUNDS, Unit
from workbench.morphology.values import Candidate

_FORMS_WITH_PREVERBS = 3


def has_note(unit: Unit) -> bool:
    return bool(unit.plural_only or unit.stop or unit.compound)


def suppressed(analyser: Analyser, unit: Unit) -> dict[str, list[Candidate]]:
    """The candidates that each form loses through this unit's notes.

    Compounds are shown for the unit's first few forms, as the others go alike.
    """
    lexicon = analyser.lexicon
    parts = generate(lexicon, [unit._replace(plural_only=False)])
    forms = list(dict.fromkeys(part.form for part in parts))
    if unit.compound == NEVER_IN_COMPOUNDS:
        preverbs = dict.fromkeys(row.written for row in lexicon.rows(PREVERBS))
        compounds = [
            preverb + form for preverb in preverbs for form in forms[:_FORMS_WITH_PREVERBS]
        ]
        forms = forms * bool(unit.plural_only or unit.stop) + compounds
    found = {}
    for form in forms:
        written = form if unit.is_capitalised else form.lower()
        if freed := [c for c in analyser.without_notes(written, unit) if not c.guess]:
            kept = {c.analyses for c in analyser.find(written) if not c.guess}
            if lost := [candidate for candidate in freed if candidate.analyses not in kept]:
                found[form] = lost
    return found

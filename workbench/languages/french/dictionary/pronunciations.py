"""Compiles Lexique's sounds into the table of pronunciations."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter

from workbench.languages.french.dictionary.sources import VERB, DictionaryForm
from workbench.languages.french.speech.tables import PRONUNCIATIONS, Pronunciation
from workbench.morphology.tables.lexicon import Lexicon

_VERB_OR_NOT = ("ent", "tions", "er")
"""Endings whose sound in a verb says nothing of their sound in another word."""
_EU = re.compile("e[uû]|œ|oe|ö")


def pronunciations(shipped: Lexicon, spoken: Iterable[DictionaryForm]) -> Iterator[Pronunciation]:
    """The table's rows. A form's commonest sound holds for all analyses without their own."""
    own = {row.form for row in shipped.rows(PRONUNCIATIONS)}
    by_form: dict[str, list[DictionaryForm]] = defaultdict(list)
    for entry in spoken:
        if len(entry.form) > 1 and entry.sound and " " not in entry.form and _is_credible(entry):
            by_form[entry.form].append(entry)
    for form, entries in by_form.items():
        if form.endswith(("es", "és")) and form[:-1] not in own:
            singular = by_form.get(form[:-1], ())
            if singular and len({entry.sound for entry in (*entries, *singular)}) == 1:
                continue  # the route finds it by setting its s aside
        if not form.endswith(_VERB_OR_NOT):
            yield from _sounds_of_form(form, "", entries, form not in own)
            continue
        for pattern in dict.fromkeys(VERB if e.category == VERB else f"!{VERB}" for e in entries):
            alike = [e for e in entries if (e.category == VERB) == (pattern == VERB)]
            yield from _sounds_of_form(form, pattern, alike, form not in own)


def _sounds_of_form(
    form: str, pattern: str, entries: Sequence[DictionaryForm], with_exceptions: bool
) -> Iterator[Pronunciation]:
    usual = max(entries, key=attrgetter("frequency")).sound
    for entry in entries if with_exceptions else ():
        if entry.sound != usual and entry.category and " " not in entry.lemma:
            exception = f"{entry.category} lemma={entry.lemma}"
            yield Pronunciation(form, exception, _with_schwa(form, entry.sound))
    yield Pronunciation(form, pattern, _with_schwa(form, usual))


def _is_credible(entry: DictionaryForm) -> bool:
    """Whether an entry's sound suits its ending.

    Lexique gives some verb forms, such as ils excellent, the sound of their homographs.
    """
    form, lemma, category, _, _, sound = entry
    if form.endswith("tions"):
        hissed = not form.endswith("stions") and (category != VERB or lemma.endswith("tier"))
        return sound.endswith("sjɔ̃") == hissed
    if category == VERB and lemma.endswith("er") and form.endswith(("ent", "er")):
        return sound.endswith("e") if form == lemma else not sound.endswith("ɑ̃")
    return category == VERB or not form.endswith("ent") or sound.endswith(("ɑ̃", "t"))


def _with_schwa(form: str, sound: str) -> str:
    """Restore the unstable e that Lexique writes as ø where it cannot fall, as in premier."""
    return sound.replace("ø", "ə") if "ø" in sound and not _EU.search(form) else sound

"""Adding a word from what a dictionary prints, or from the answers to a few questions."""

import re
from dataclasses import replace

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.upkeep.analogies import Word, inflections
from workbench.morphology.upkeep.determination import Determination
from workbench.morphology.upkeep.other_spelling import nearest_forms, units_for_spelling
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.plans import Headword, Plan, plan, tidy
from workbench.store.layers import Edit

_LONGEST_ENTRY = 200


def determine(engine: LanguageEngine, entry: str, form: str = "") -> Determination:
    """The paradigms that fit an entry; those that give `form`, if any does.

    Where the language has no notation of its own, an entry is the lemma, then any of its forms or
    endings (`-ы`) and grammatical terms (`m.`), parted by commas.
    """
    language, lexicon, entry = engine.language, engine.lexicon, tidy(entry)
    if not any(map(str.isalpha, entry)) or len(entry) > _LONGEST_ENTRY:
        raise InvalidValue(say("Dictionary entry: type the word as a dictionary prints it."))
    if words := language.read_entry(entry):
        found = Determination(lexicon, {tuple(w): 1 / (n + 1) for n, w in enumerate(words)})
    else:
        lemma, *rest = re.findall(r"[^\s,;]+", entry)
        capital = lemma[0].isupper() and not lemma.isupper()
        ways = inflections(lexicon, language.spell_lemma(lemma), capital)
        if not ways:
            raise InvalidValue(
                say(
                    "No series of endings fits “{lemma}”. Add one on the Endings screen.",
                    lemma=lemma,
                )
            )
        found = Determination(lexicon, ways)
        found = found.narrowed([lemma]) or found
        for item in rest:
            found = _heeding(lexicon, found, item)
    return (form and found.narrowed([form])) or found


def adding(engine: LanguageEngine, word: Word, index: str, gloss: str = "", text: int = 0) -> Plan:
    """Plan the adding of a word's units.

    A unit that the lemma already has is brought up to date, not added again.
    """
    index, lexicon = tidy(index), engine.lexicon.for_text(text) if text else engine.lexicon
    listed = {
        u[:5]: u for u in lexicon.units_of(word[0].lemma, index) if u.selector and u.text == text
    }
    edits = []
    for number, unit in enumerate(word):
        unit = unit._replace(index=index, gloss="" if number else tidy(gloss), text=text)
        if old := listed.get(unit[:5]):
            unit = unit._replace(
                stop=old.stop,
                compound=old.compound,
                rarity=old.rarity,
                gloss=unit.gloss or old.gloss,
            )
        edits.append(Edit(UNITS, old, unit))
    name = f"{word[0].lemma} {index}".strip()
    made = plan(engine, say("Add the word {lemma}", lemma=name), edits)
    if not made.edits:
        raise InvalidValue(say("The lexicon already has {lemma} just so.", lemma=name))
    return made


def adding_spelling(
    engine: LanguageEngine, form: str, headword: str, text: int = 0, decided: Headword | None = None
) -> tuple[Word, Plan]:
    """Plan the recording of a form as a spelling of a listed word, and give its units.

    `headword` is a lemma, with its index if need be. If the form was `decided` for a lemma that
    the lexicon lacks, the plan offers to carry that lemma's decisions to this one.
    """
    language, lexicon = engine.language, engine.lexicon.for_text(text) if text else engine.lexicon
    typed, _, index = tidy(headword)[:_LONGEST_ENTRY].partition(" ")
    lemma, index = language.spell_lemma(typed), index.strip().upper()
    units = [unit for unit in lexicon.lemmas.get(lemma, ()) if index in ("", unit.index)]
    if not units:
        raise InvalidValue(
            say("The lexicon has no lemma {lemma}.", lemma=f"{lemma} {index}".strip())
        )
    like_form = [unit for unit in units if unit.index.isalpha() == typed[0].isupper()]
    nearest = nearest_forms(lexicon, like_form or units, form)
    if not nearest:
        raise InvalidValue(say("No form of {lemma} looks like {form}.", lemma=lemma, form=form))
    analysis = nearest[0].analysis
    word = units_for_spelling(lexicon, nearest, form, language.spell_lemma)
    listed = {unit[:6] for unit in units}
    edits = [Edit(UNITS, None, u._replace(text=text)) for u in word if u[:6] not in listed]
    description = say("Record {form} as a spelling of {lemma}", form=form, lemma=analysis.headword)
    made = plan(engine, description, edits)
    if decided and not lexicon.units_of(*decided):
        made = replace(made, renamed={decided: analysis[:2]})
    elif not edits:
        raise InvalidValue(say("The lexicon already has {lemma} just so.", lemma=analysis.headword))
    return tuple(word), made


def _heeding(lexicon: Lexicon, found: Determination, item: str) -> Determination:
    terms = [
        term
        for values in lexicon.grammar.features.values()
        for term in values.values()
        if item.rstrip(".").lower() in (term.short.rstrip("."), term.label, term.value)
    ]
    narrower = [found.having(term.feature, term.value) for term in terms]
    if not terms and item.strip("-"):
        narrower = [found.narrowed([item]) or found.narrowed(["-" + item.lstrip("-")])]
    if fitting := next(filter(None, narrower), None):
        return fitting
    raise InvalidValue(
        say(
            "Dictionary entry: no paradigm fits “{item}”. Check it, or leave it out and answer"
            " the questions.",
            item=item,
        )
    )

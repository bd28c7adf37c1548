"""A form as a word of the lexicon: in any spelling, as a compound, with clitics, or guessed."""

from collections.abc import Callable

from workbench.messages import say
from workbench.morphology.clitics import Clitics
from workbench.morphology.compounds import Preverbs
from workbench.morphology.core_tables import (
    CLITICS,
    ENDINGS,
    HEADWORDS,
    PREVERBS,
    SELECTORS,
    UNITS,
    WEAKENINGS,
)
from workbench.morphology.guesser import Guesser
from workbench.morphology.search import Search, Step
from workbench.morphology.stems import look_up
from workbench.morphology.values import Candidate, Part

Method = Callable[[Search, str, str], list[Candidate]]
"""A way of finding candidates, given the written form and its key."""

_DERIVED_RARITY, _COMPOUND_RARITY, _GUESS_RARITY = 2, 6, 20


def as_word(search: Search, form: str, key: str) -> list[Candidate]:
    found = [_candidate(part) for part in look_up(search, form, key)]
    if search.stopped:
        return found
    no_preverb = search.no_preverb
    found += _respelled(search, form, key, desperate=False)
    if not no_preverb:
        preverbs = search.lexicon.derived(Preverbs, PREVERBS, WEAKENINGS)
        listed = {(c.parts[0].analysis.lemma, c.parts[0].analysis.tag) for c in found}
        for part in preverbs.find(search, form, key):
            if (part.analysis.lemma, part.analysis.tag) not in listed:
                rarity = _candidate(part).rarity + _COMPOUND_RARITY
                found.append(Candidate((part,), "compound", rarity))
    search.stopped = False
    return found


def in_fallback_spelling(search: Search, form: str, key: str) -> list[Candidate]:
    found = _respelled(search, form, key, desperate=True)
    search.stopped = False
    return found


def as_guess(search: Search, form: str, key: str) -> list[Candidate]:
    guesser = search.lexicon.derived(Guesser, UNITS, ENDINGS, SELECTORS, HEADWORDS)
    parts = guesser.guess(form, key)
    if parts and search.steps is not None:
        search.steps.append(
            Step(say("Guessed from the ending"), None, tuple(p.analysis for p in parts))
        )
    return [Candidate((p,), "guess", _GUESS_RARITY + n, guess=True) for n, p in enumerate(parts)]


def with_clitics(host_method: Method) -> Method:
    """The method that cuts off clitics and finds the host by `host_method`."""

    def method(search: Search, form: str, key: str) -> list[Candidate]:
        clitics = search.lexicon.derived(Clitics, CLITICS)
        found = []
        for cut, host_key in clitics.cuts(key):
            before, written, after = clitics.written(cut, form)
            if search.steps is not None:
                pieces = " + ".join([*(p.form for p in before), written, *(p.form for p in after)])
                search.steps.append(Step(say("Clitics cut off: {pieces}", pieces=pieces)))
            for host in host_method(search, written, host_key):
                if cut.accepts(host.parts[0].analysis):
                    parts = (*before, *host.parts, *after)
                    rarity = host.rarity + cut.rarity
                    found.append(Candidate(parts, "clitic", rarity, host.spelling, host.guess))
        search.stopped = False
        return found

    return method


def _respelled(search: Search, form: str, key: str, desperate: bool) -> list[Candidate]:
    found = []
    for other, rule in search.lexicon.spelling.variants(key, desperate):
        if search.steps is not None:
            search.steps.append(
                Step(say("Spelling rule {name}: {form}", name=rule.name, form=other))
            )
        for part in look_up(search, form, other):
            plain = _candidate(part)
            found.append(plain._replace(rarity=plain.rarity + rule.rarity, spelling=rule.name))
    return found


def _candidate(part: Part) -> Candidate:
    _, _, unit, ending, _ = part
    rarity = (unit.rarity if unit else 0) + (ending.rarity if ending else 0)
    if ending and ending.derives:
        return Candidate((part,), "derived", rarity + _DERIVED_RARITY)
    return Candidate((part,), "lexicon", rarity)

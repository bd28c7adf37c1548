"""A form as a word of the lexicon: in any spelling, as a compound, with clitics, or guessed."""

from workbench.messages import say
from workbench.morphology.methods.by_analogy import Guesser
from workbench.morphology.methods.by_clitic import Clitics
from workbench.morphology.methods.by_habit import in_standard_spelling
from workbench.morphology.methods.by_preverb import Preverbs
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.found import (
    Method,
    candidates_of,
    in_spelling,
    is_stray_name,
    unlisted_compounds,
)
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.spelling import ANY_RARITY
from workbench.morphology.tables.core import (
    CLITICS,
    ENDINGS,
    HEADWORDS,
    PREVERBS,
    SELECTORS,
    UNITS,
    WEAKENINGS,
)
from workbench.morphology.values import Candidate, make

GUESS_RARITY = 20
_NEARLY_AS_LIKELY = 2


def as_word(search: Search, form: str, key: str) -> list[Candidate]:
    """Look a form up as written, in its variant spellings, and as a compound in any of these."""
    found = candidates_of(look_up(search, form, key))
    if search.stopped:
        return found
    lexicon, no_preverb = search.lexicon, search.no_preverb
    keys = [key]
    if lexicon.spelling.may_vary(key):
        for other, rule in lexicon.spelling.variants(key):
            found += in_spelling(search, form, other, rule.rarity, rule.name)
            keys.append(other)
    if not no_preverb:
        preverbs = lexicon.derived(Preverbs, PREVERBS, WEAKENINGS)
        rival = ANY_RARITY
        for candidate in found:
            if candidate.rarity < rival and not is_stray_name(candidate, form):
                rival = candidate.rarity
        for spelled in keys[:1] if found else keys:
            if parts := preverbs.find(search, form, spelled, rival):
                found += unlisted_compounds(found, parts)
    if lexicon.habits:
        found += in_standard_spelling(search, form, key, found)
    search.stopped = False
    return found


def in_fallback_spelling(
    search: Search, form: str, key: str, rarest: int = ANY_RARITY
) -> list[Candidate]:
    """Look a form up in the likeliest fallback spelling that gives a word, and in those nearly as
    likely."""
    found = []
    variants = search.lexicon.spelling.variants(key, True, rarest)
    for other, rule in sorted(variants, key=lambda variant: variant[1].rarity):
        if rule.rarity > rarest:
            break
        if respelled := in_spelling(search, form, other, rule.rarity, rule.name):
            found += respelled
            rarest = min(rarest, rule.rarity + _NEARLY_AS_LIKELY)
    search.stopped = False
    return found


def as_guess(search: Search, form: str, key: str) -> list[Candidate]:
    """Guess at a form by analogy with the stems of the lexicon."""
    guesser = search.lexicon.derived(Guesser, UNITS, ENDINGS, SELECTORS, HEADWORDS)
    parts = guesser.guess(form, key)
    if parts and search.steps is not None:
        search.steps.append(
            SearchStep(say("Guessed from the ending"), None, tuple(p.analysis for p in parts))
        )
    return [Candidate((p,), "guess", GUESS_RARITY + n, guess=True) for n, p in enumerate(parts)]


def with_clitics(host_method: Method) -> Method:
    """The method that cuts off clitics and finds the host by `host_method`."""

    def method(search: Search, form: str, key: str) -> list[Candidate]:
        clitics = search.lexicon.derived(Clitics, CLITICS)
        search.stopped = False
        cuts = clitics.cuts(key)
        if not cuts:
            return []
        found = []
        hosts: dict[tuple[str, str], list[Candidate]] = {}
        for cut, host_key in cuts:
            before, written, after = clitics.written(cut, form)
            if search.steps is not None:
                pieces = " + ".join([*(p.form for p in before), written, *(p.form for p in after)])
                search.steps.append(SearchStep(say("Clitics cut off: {pieces}", pieces=pieces)))
            if (written, host_key) not in hosts:
                hosts[written, host_key] = host_method(search, written, host_key)
            for host in hosts[written, host_key]:
                if cut.accepts(host.parts[0].analysis):
                    parts = (*before, *host.parts, *after)
                    rarity = host.rarity + cut.rarity
                    found.append(make(Candidate, (parts, "clitic", rarity, *host[3:])))
        search.stopped = False
        return found

    return method

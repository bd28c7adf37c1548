"""What the methods share: making candidates of the parts that a look-up has found."""

from collections.abc import Callable

from workbench.messages import say
from workbench.morphology.methods.by_preverb import COMPOUND_RARITY
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.values import Candidate, Part, make

Method = Callable[[Search, str, str], list[Candidate]]
"""A way of finding candidates, given the written form and its key."""

_DERIVED_RARITY = 2


def candidates_of(parts: list[Part], rarity: int = 0, spelling: str = "") -> list[Candidate]:
    """A candidate for each part, as rare as its unit, its ending and the spelling together."""
    found = []
    for part in parts:
        _, _, unit, ending, _ = part
        method, own = "lexicon", rarity + unit.rarity if unit else rarity
        if ending:
            own += ending.rarity
            if ending.derives:
                method, own = "derived", own + _DERIVED_RARITY
        found.append(make(Candidate, ((part,), method, own, spelling, False)))
    return found


def in_spelling(search: Search, form: str, key: str, rarity: int, name: str) -> list[Candidate]:
    """Look a form up under another key, which the spelling rule `name` has made."""
    if search.steps is not None:
        search.steps.append(SearchStep(say("Spelling rule {name}: {form}", name=name, form=key)))
    parts = look_up(search, form, key)
    return candidates_of(parts, rarity, name) if parts else []


def unlisted_compounds(found: list[Candidate], parts: list[Part]) -> list[Candidate]:
    listed = {(c.parts[0].analysis.lemma, c.parts[0].analysis.tag) for c in found}
    new = [part for part in parts if (part.analysis.lemma, part.analysis.tag) not in listed]
    return [Candidate(c.parts, "compound", c.rarity + COMPOUND_RARITY) for c in candidates_of(new)]


def is_stray_name(candidate: Candidate, form: str) -> bool:
    """Whether the candidate is a name, though the form has no capital."""
    return candidate.parts[0].analysis.index.isalpha() and form.islower()

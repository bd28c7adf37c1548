"""Numbered paradigms: reduced, shared by all the bases that inflect alike, and described."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from workbench.languages.russian.bases import CARDINAL, LONG, NOUN, SHORT, VERB, Base, ParadigmCell
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.rows import Ending, Selector
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

_PRODUCTIVE = 60
"""A paradigm with this many bases is offered for new words."""
_MERGED = ("case", "gender")
_NAMES = {
    NOUN: "noun",
    LONG: "long adjective",
    SHORT: "short adjective",
    CARDINAL: "cardinal",
    VERB: "verb",
}
_CRITERIA = {
    "gender": {"m": "masculine", "f": "feminine", "n": "neuter", "f,m": "common gender"},
    "animacy": {"anim": "animate", "inan": "inanimate"},
    "aspect": {"perf": "perfective", "impf": "imperfective"},
    "number": {"sg": "singular only", "pl": "plural only"},
    "degree": {"comp": "comparative", "sup": "superlative"},
}
_BASES = {("nom", "sg"): "nominative singular", ("gen", "pl"): "genitive plural"}
"""Where a mobile vowel appears."""
_PRINCIPAL_PARTS = {
    NOUN: ("case=nom number=sg", "case=gen number=sg", "case=ins number=sg",
           "case=nom number=pl", "case=gen number=pl"),
    LONG: ("case=nom gender=m", "case=nom gender=f", "case=gen gender=m", "degree=comp"),
    SHORT: ("gender=m", "gender=f", "gender=n", "number=pl"),
    CARDINAL: ("case=nom", "case=gen", "case=ins"),
    VERB: ("mood=inf", "mood=ind person=1 number=sg", "mood=ind person=2 number=sg",
           "mood=ind gender=m", "mood=imp person=2", "voice=pass case=nom gender=m"),
}  # fmt: skip


@dataclass
class Paradigm:
    category: str
    forms: tuple[ParadigmCell, ...]
    partial: bool
    """Other bases of the same word supply the forms that it lacks."""
    bases: int = 0
    example: str = ""
    example_rarity: int = 0
    number: str = ""

    def count(self, lemma: str, rarity: int) -> None:
        self.bases += 1
        if not self.example or rarity < self.example_rarity:
            self.example, self.example_rarity = lemma, rarity

    def endings(self) -> list[Ending]:
        return [Ending(self.number, e, tag.text, rarity=rarity) for e, tag, rarity in self.forms]

    def selector(self) -> Selector:
        productive = self.bases >= _PRODUCTIVE and (self.partial or len(self.forms) > 1)
        return Selector(self.number, self._description(), self.example, productive)

    def _description(self) -> str:
        tags = [form.tag for form in self.forms]
        words = ["pronoun" if tags[0].category == "pronoun" else _NAMES[self.category]]
        for feature, labels in _CRITERIA.items():
            values = {tag.get(feature) for tag in tags}
            if len(values) == 1 and not (self.partial and feature == "number"):
                words.append(labels.get(values.pop(), ""))
        if self.partial:
            words.append(_verb_base(tags) if self.category == VERB else _declined_base(tags))
        shown = [self._ending(part) for part in _PRINCIPAL_PARTS[self.category]]
        endings = [e for e in shown if e is not None] or [self.forms[0].ending]
        return (
            f"{', '.join(filter(None, words))}: {', '.join(f'-{e}' if e else '∅' for e in endings)}"
        )

    def _ending(self, pattern: str) -> str | None:
        matches = Pattern.parse(pattern).matches
        fitting = [form for form in self.forms if matches(Analysis("", "", form.tag))]
        return min(fitting, key=lambda form: form.rarity).ending if fitting else None


def _declined_base(tags: list[Tag]) -> str:
    cells = {(case, tag.get("number")) for tag in tags for case in tag.values("case")}
    if not cells:
        return "its own base"
    for own, name in _BASES.items():
        if own in cells and cells <= {own, ("acc", own[1])}:
            return f"base of the {name} alone"
    numbers = {number for _, number in cells}
    if numbers in ({"sg"}, {"pl"}):
        return "singular base" if numbers == {"sg"} else "plural base"
    lacking = [name for own, name in _BASES.items() if own not in cells]
    return f"base of all but the {lacking[0]}" if len(lacking) == 1 else "one of several bases"


def _verb_base(tags: list[Tag]) -> str:
    finite = [tag for tag in tags if tag.get("mood") in ("ind", "inf")]
    persons = {tag.get("person") for tag in finite}
    if "" in persons:
        return "main base" if "3" in persons else "past base"
    if persons == {"1"}:
        return "base of the first person"
    return "present base" if persons else "one of several bases"


class Paradigms:
    def __init__(self) -> None:
        self._known: dict[object, Paradigm] = {}

    def of(self, base: Base, partial: bool) -> Paradigm:
        """A base's paradigm. Its kind stays with the unit, so that names share the nouns'
        paradigms."""
        forms = reduced(form._replace(tag=_without(form.tag, "kind")) for form in base.forms)
        key = (base.category, partial, frozenset(forms))
        return self._known.setdefault(key, Paradigm(base.category, forms, partial))

    def numbered(self) -> Iterator[Paradigm]:
        """Number the paradigms of each category, that of the most bases first."""
        for category in _NAMES:
            own = [p for p in self._known.values() if p.category == category]
            for number, paradigm in enumerate(sorted(own, key=lambda p: -p.bases), 1):
                paradigm.number = f"{category}{number}"
                yield paradigm


def reduced(forms: Iterable[ParadigmCell]) -> tuple[ParadigmCell, ...]:
    """Merge identical forms into one, whose tag has several cases or genders."""
    for feature in _MERGED:
        groups: dict[tuple[str, Tag, int, bool], list[str]] = {}
        for ending, tag, rarity in forms:
            value = tag.get(feature)
            groups.setdefault((ending, _without(tag, feature), rarity, not value), []).append(value)
        forms = [
            ParadigmCell(ending, _with(tag, feature, ",".join(values).strip(",")), rarity)
            for (ending, tag, rarity, _), values in groups.items()
        ]
    return tuple(forms)


def _without(tag: Tag, feature: str) -> Tag:
    return _with(tag, feature, "")


@cache
def _with(tag: Tag, feature: str, value: str) -> Tag:
    return tag.updated({feature: value})

"""A word's principal parts as a dictionary prints them: `sidus, sideris, n.`"""

from collections.abc import Iterator
from os.path import commonprefix

from workbench.morphology.generator import generate
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis, Part

_GENDERS = ("m", "f", "n")
_FINITE = {"mood": "ind", "person": "1", "number": "sg"}
_PERFECT_PARTICIPLE = {
    "mood": "part",
    "tense": "perf",
    "case": "nom",
    "gender": "m",
    "number": "sg",
}


class _WordForms:
    """All the forms of one word, the usual ones first."""

    def __init__(self, lexicon: Lexicon, analysis: Analysis) -> None:
        self._lemma = analysis.lemma
        parts = [
            part
            for part in generate(lexicon, lexicon.units_of(analysis.lemma, analysis.index))
            if part.analysis.lemma == analysis.lemma
            and analysis.tag.category in ("", part.analysis.tag.category)
        ]
        self.parts = sorted(parts, key=self._unusualness)

    def _unusualness(self, part: Part) -> tuple[bool, int, int]:
        rarities = (row.rarity for row in (part.unit, part.ending) if row)
        return part.form != self._lemma, sum(rarities), -len(commonprefix([part.form, self._lemma]))

    def form(self, **features: str) -> str:
        """The usual form with these features; empty if the word has none."""
        for part in self.parts:
            tag = part.analysis.tag
            if tag.get("degree") in ("", "pos") and all(
                value in tag.values(name) for name, value in features.items()
            ):
                return part.form.lower().replace("v", "u")
        return ""


def principal_parts(lexicon: Lexicon, analysis: Analysis) -> str:
    """Empty for a word that does not inflect, or that the lexicon does not list."""
    paradigm = _WordForms(lexicon, analysis)
    if not paradigm.parts:
        return ""
    tag = paradigm.parts[0].analysis.tag
    if tag.category == "verb":
        return ", ".join(filter(None, _of_verb(paradigm, tag.get("voice"))))
    number = "sg" if paradigm.form(number="sg") else "pl"
    genders = [paradigm.form(case="nom", number=number, gender=each) for each in _GENDERS]
    forms = list(filter(None, genders))
    if tag.category == "noun" or len(set(forms)) < 2:
        forms = [paradigm.form(case=case, number=number) for case in ("nom", "gen")]
    elif genders[0] == genders[1]:
        del forms[0]
    if not all(forms):
        return ""
    if analysis.index in ("N", "A"):
        forms = [form.capitalize() for form in forms]
    if tag.category == "noun" and tag.get("gender"):
        gender = "/".join(f"{each}." for each in _GENDERS if each in tag.values("gender"))
        forms.append(gender + " pl." * (number == "pl"))
    return ", ".join(forms)


def _of_verb(paradigm: _WordForms, voice: str) -> Iterator[str]:
    impersonal = not paradigm.form(**_FINITE)
    finite = {**_FINITE, "person": "3"} if impersonal else _FINITE
    perfect = paradigm.form(**finite, tense="perf")
    yield paradigm.form(**finite, tense="pres", voice=voice)
    yield paradigm.form(mood="inf", tense="pres", voice=voice)
    if perfect:
        yield perfect
        yield paradigm.form(mood="supine-um")
    elif participle := paradigm.form(**_PERFECT_PARTICIPLE):
        yield participle if voice == "act" else f"{participle} sum"

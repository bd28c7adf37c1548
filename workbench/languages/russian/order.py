"""The final changes to a form's candidates: one for each case, and how likely each is."""

import re
from functools import cache

from workbench.languages.frequencies import RaritiesByForm, frequency_table, rarities_by_form
from workbench.languages.russian.grammemes import NAMES
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

FREQUENCIES = frequency_table(
    "frequencies",
    say("Ambiguous forms"),
    say("For this form, it replaces that of the unit."),
    holds="pattern",
)

_CASES = ("nom", "gen", "acc", "prep", "loc", "dat", "ins", "partitive", "voc")
"""The commoner first."""
_NAME_WITHOUT_CAPITAL = 8
_AFTER_THE_LEXICON = {"abbreviation": 1, "shape": 6}
"""How far a spelled-out abbreviation or an initial comes after the likeliest listed word."""
_UNWRITTEN_YO = 5
_YO_FROM_YAT = re.compile("звёзд|гнёзд|сёдл|цвёл|обрёл|дёв|мётк|зёв|тлён")
"""The few words in which ѣ was read as ё."""


def finish(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    """Adjust the rarities, and split `nom./acc.` into one candidate a case, for the user to
    choose."""
    spelled = lexicon.spelling.marked(form)
    if found and all(c.spelling and not c.guess for c in found):
        spelled = lexicon.spelling.key(found[0].listed_form)
    if counted := lexicon.derived(_frequencies, FREQUENCIES).get(spelled):
        found = _as_counted(found, counted)
    if len(found) > 1 and "е" in spelled and "ё" not in spelled:
        found = _with_yo_behind(form, found)
    small = form[:1].islower()
    least = min((c.rarity for c in found if c.method not in _AFTER_THE_LEXICON), default=0)
    finished = []
    for candidate in found:
        (host, *clitics), method, rarity, spelling, guess = candidate
        lemma, index, tag = host.analysis
        if small and tag.features.get("kind") in NAMES:
            rarity += _NAME_WITHOUT_CAPITAL
        if method in _AFTER_THE_LEXICON:
            tag, rarity = _uninflected(tag), least + _AFTER_THE_LEXICON[method]
        for each in _one_case_each(tag):
            if each is host.analysis.tag and rarity == candidate.rarity:
                finished.append(candidate)
                continue
            part = Part(host.form, Analysis(lemma, index, each), host.unit, host.ending)
            finished.append(Candidate((part, *clitics), method, rarity, spelling, guess))
    return finished


def _as_counted(found: list[Candidate], counted: dict[tuple[str, str], int]) -> list[Candidate]:
    """Give each word's likeliest analysis the table's rarity; its others keep their distance."""
    words = [(c.parts[0].analysis.lemma, c.parts[0].analysis.tag.category) for c in found]
    least: dict[tuple[str, str], int] = {}
    for word, candidate in zip(words, found, strict=True):
        least[word] = min(candidate.rarity, least.get(word, candidate.rarity))
    return [
        c._replace(rarity=c.rarity - least[word] + counted[word]) if word in counted else c
        for word, c in zip(words, found, strict=True)
    ]


def _with_yo_behind(form: str, found: list[Candidate]) -> list[Candidate]:
    """Make a reading in ё rarer if the text has ѣ there, or if a word in е has the same analysis.

    The corpus counts analyses, so it gives the rare нёбо half of the occurrences of небо.
    """
    in_yo = [candidate for candidate in found if "ё" in candidate.listed_form]
    if not in_yo:
        return found
    tags_in_ye = {c.parts[0].analysis.tag for c in found if c not in in_yo}
    rivalled = {c.parts[0].analysis.lemma for c in in_yo if c.parts[0].analysis.tag in tags_in_ye}
    return [
        c._replace(rarity=c.rarity + _UNWRITTEN_YO)
        if c in in_yo
        and (c.parts[0].analysis.lemma in rivalled or _has_yat_for_yo(form, c.listed_form))
        else c
        for c in found
    ]


def _has_yat_for_yo(form: str, listed: str) -> bool:
    return ("ѣ", "ё") in zip(form.lower(), listed, strict=False) and not _YO_FROM_YAT.search(listed)


@cache
def _one_case_each(tag: Tag) -> tuple[Tag, ...]:
    cases = tag.values("case")
    if len(cases) < 2:
        return (tag,)
    ordered = [case for case in _CASES if case in cases] + sorted(cases.difference(_CASES))
    return tuple(tag.updated({"case": case}) for case in ordered)


@cache
def _uninflected(tag: Tag) -> Tag:
    return tag.updated({"case": "indecl", "number": ""}) if tag.get("case") else tag


def _frequencies(lexicon: Lexicon) -> RaritiesByForm:
    return rarities_by_form(lexicon.rows(FREQUENCIES))

"""The 21 test sentences of the C.R.A.L. paper (section V.3), read from its OCR text.

The OCR has lost the columns, so each printed function is tied to its group's head here, which
in a name is its first word. The paper counts attributes and prepositional objects as objects,
and “it” and “there” as subjects.
"""

import re
from typing import NamedTuple

from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions


class Printed(NamedTuple):
    lines: tuple[int, ...]
    subjects: str
    objects: str
    verbs: int
    illegible: str = ""


PRINTED = {
    1: Printed((2173, 2175, 2177), "graticules which", "", 3),
    2: Printed((2180, 2182, 2184), "it which", "preferable ink", 5),
    3: Printed((2187, 2011), "map which", "inches", 2, "long"),
    4: Printed((2191,), "point", "which we following", 3),
    5: Printed((2194, 2196), "turnover environment", "demands which population", 2),
    6: Printed((2200, 2203, 2206), "lamps light", "which", 3),
    7: Printed((2209, 2211), "properties graticule", "distance which", 3),
    8: Printed((2214, 2216), "hund that", "rule configurations", 2),
    9: Printed((2220, 2222), "technique who", "series", 2),
    10: Printed((2225, 2227), "there aim", "experiments whose practice", 3),
    11: Printed((2230, 2232, 2234), "they priority which", "it impracticable pages mass", 4),
    12: Printed((2237, 2239), "altitude pictures", "purpose which", 2),
    13: Printed((2242, 2245, 2247), "study maps", "which helpful standards", 4),
    14: Printed((2250, 2253), "map circle", "which distances", 3),
    15: Printed((2277, 2275), "palimpsest period", "", 4),
    16: Printed((2280, 2261), "g. he", "type what controls", 4),
    17: Printed((2264,), "there", "material", 2),
    18: Printed((2282, 2268), "all what", "characteristic", 2),
    19: Printed((2284,), "books", "available each number", 2),
    20: Printed((2285, 2287), "range basis", "plotting", 2),
    21: Printed((2290, 2292), "one lettering", "map", 2),
}
MISREAD = {
    "symetrical": "symmetrical", "positionned": "positioned", "Supplied": "supplied",
    "squeszed": "squeezed", "aucount": "amount", "functiomal": "functional", "ceil": "cell",
    "aupraticable": "impracticable", "wich": "which", "Jurvey": "survey", "Jlafty": "lofty",
    "concentrie": "concentric", "palimpset": "palimpsest", "Starediagraws": "star-diagrams",
    "considere": "considered", "gemeralley": "generally", "desi- red": "desired",
    "part or": "part of", "has necessarily be": "has necessarily been",
    "measures which measures": "measures",
}  # fmt: skip
_SPECKS = re.compile(r"[_~—]|(?<=[a-z])\.(?= [a-z])|(?<= )\.")
_AS_PRINTED = {
    "subject": "subject", "formal": "subject", "object": "object", "attribute": "object",
    "prepositional": "object", "indirect": "object",
}  # fmt: skip


def sentence(shared, number):
    lines = (shared / "papers" / "cral-english.txt").read_text("utf-8").splitlines()
    text = " ".join(lines[line - 1] for line in PRINTED[number].lines)
    text = " ".join(_SPECKS.sub(lambda m: "" if m[0] == "~" else " ", text).split())
    for wrong, right in MISREAD.items():
        text = re.sub(rf"\b{wrong}\b", right, text)
    return text


def differences(engine, shared, number):
    """What is printed and not found, and what is found and not printed."""
    printed, data = PRINTED[number], sentence(shared, number).encode()
    words = read_bytes(data, "paper", engine.language, engine.lexicon, ReadOptions()).text.words
    rankings = engine.rank(words)
    found = [
        f"{word.form.lower()} {_AS_PRINTED[ranking.function]}"
        for word, ranking in zip(words, rankings, strict=True)
        if ranking.function and word.form not in printed.illegible.split()
    ]
    verbs = sum(r.group.kind == "verb" and not r.group.before for r in rankings if r.group)
    found.append(f"{verbs} verbs")
    wanted = [f"{form} subject" for form in printed.subjects.split()]
    wanted += [f"{form} object" for form in printed.objects.split()]
    missing = []
    for item in (*wanted, f"{printed.verbs} verbs"):
        (found.remove if item in found else missing.append)(item)
    return missing, found

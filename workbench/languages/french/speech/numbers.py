"""Numbers in figures, spelled out as they are read aloud."""

import re

_SMALL = [
    "zéro",
    "un",
    "deux",
    "trois",
    "quatre",
    "cinq",
    "six",
    "sept",
    "huit",
    "neuf",
    "dix",
    "onze",
    "douze",
    "treize",
    "quatorze",
    "quinze",
    "seize",
    "dix-sept",
    "dix-huit",
    "dix-neuf",
]
_TENS = {2: "vingt", 3: "trente", 4: "quarante", 5: "cinquante", 6: "soixante", 8: "quatre-vingt"}
_POWERS = ((10**9, "milliard"), (10**6, "million"), (1000, "mille"), (100, "cent"))
_MOST_DIGITS = 12
_ROMAN = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_ORDINAL = re.compile(r"(\d+|[IVX]+?)((?i:i?[eè]me|[eè]?re|er|nde?|[eè]))([sS]?)")
_SEPARATORS = {",": "virgule", ".": "point"}


def spelled_out(written: str) -> list[str]:
    """The words for 1912, 3,14, XIV, 8h30, 1re or XXe. Nothing if it is no number."""
    if ordinal := _ORDINAL.fullmatch(written):
        figure, suffix, plural = ordinal.groups()
        *words, last = _ordinal(spelled_out(figure), suffix.lower())
        return [*words, last + plural.lower()]
    if clock := re.fullmatch(r"(\d\d?)[hH](\d\d)?", written):
        hours = [re.sub("un$", "une", word) for word in _cardinal(int(clock[1]))]
        return [*hours, "heures", *(_cardinal(int(clock[2])) if int(clock[2] or 0) else [])]
    if written and not written.strip("".join(_ROMAN)):
        values = [_ROMAN[letter] for letter in written]
        pairs = zip(values, [*values[1:], 0], strict=True)
        return _cardinal(abs(sum(-value if value < after else value for value, after in pairs)))
    if re.fullmatch(r"\d{1,3}(?:\.\d{3})+", written):
        written = written.replace(".", "")
    if not re.fullmatch(r"\d+(?:[.,]\d+)*", written):
        return []
    words = []
    for piece in re.split(r"([.,])", written):
        words += [_SEPARATORS[piece]] if piece in _SEPARATORS else _figures(piece)
    return words


def _figures(digits: str) -> list[str]:
    if len(digits) > _MOST_DIGITS:
        return [_SMALL[int(digit)] for digit in digits]
    rest = digits.lstrip("0")
    return ["zéro"] * (len(digits) - len(rest)) + (_cardinal(int(rest)) if rest else [])


def _cardinal(value: int) -> list[str]:
    if value < len(_SMALL):
        return [_SMALL[value]]
    for power, name in _POWERS:
        if value >= power:
            count, rest = divmod(value, power)
            plural = count > 1 and (power > 1000 or (power == 100 and not rest))
            times = _cardinal(count) if count > 1 or power > 1000 else []
            return [*times, name + "s" * plural, *(_cardinal(rest) if rest else [])]
    tens = value // 10 if value // 10 in _TENS else value // 10 - 1
    rest = value - 10 * tens
    if not rest:
        return [_TENS[tens] + "s" * (tens == 8)]
    joint = "-et-" if rest in (1, 11) and tens != 8 else "-"
    return [_TENS[tens] + joint + _SMALL[rest]]


def _ordinal(cardinal: list[str], suffix: str) -> list[str]:
    if cardinal == ["un"]:
        return ["première" if suffix.endswith("re") else "premier"]
    if suffix.startswith("nd"):
        return ["seco" + suffix]
    stem = re.sub(r"(?<=t)s$|e$", "", cardinal[-1])
    return [*cardinal[:-1], re.sub("f$", "v", re.sub("q$", "qu", stem)) + "ième"]

"""The speakers' names in a play or dialogue, which become roles and are no words."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

_NAME = r"[^\W\d_]{1,20}"
_OPENING = re.compile(rf"\s*({_NAME})( ?[.:])?(?:\s+(?=(\S))|$)")
_WITHIN = re.compile(rf"(?<=\s)({_NAME})( ?[.:])?\s+(?=(\S))")
_SPEECH_ENDED = re.compile(r"[.!?:;…+—–-][\"'”’»)\]]*\s+$")
_FEWEST_TURNS = 0.03
"""As a share of the lines: below it, a few words that look like names are mere chance."""


class Turn(NamedTuple):
    line: int
    start: int
    end: int
    role: str


def name_key(name: str) -> str:
    return name.upper().replace("V", "U")


def role_names(spellings: Iterable[str]) -> dict[str, str]:
    """One name for each speaker's spellings (CHORVS, Chorvs, Chorus), by `name_key`."""
    names: dict[str, str] = {}
    for name in sorted(set(spellings), key=lambda name: (name.isupper(), name.count("v"), name)):
        names.setdefault(name_key(name), name)
    return names


def full_names(labels: Collection[str]) -> dict[str, str]:
    """Each label's role: Med. is Medea, if that is the only name to begin so."""
    whole = role_names(label for label in labels if not label.endswith("."))
    keys = sorted(whole)
    roles = {}
    for label in labels:
        key = name_key(label.rstrip("."))
        start = bisect_left(keys, key)
        fitting = [each for each in keys[start : start + 2] if each.startswith(key)]
        expanded = whole[fitting[0]] if len(fitting) == 1 else label.rstrip(".")
        roles[label] = whole.get(key, expanded)
    return roles


def _style(match: re.Match[str]) -> str:
    """How a word is set off in the manner of a speaker's name; empty if it is not."""
    name, sign, following = match.groups()
    if not name[0].isupper():
        return ""
    if following is None:
        return "alone"
    if name.isupper() and len(name) > 1:
        rest = match.string[match.end() : match.end() + 12]
        return "" if rest.isupper() and not sign and len(rest) > 3 else "capitals"
    if sign:
        return sign.strip()
    return "plain" if following.isupper() or following in "'\"“‘" else ""


def find_turns(lines: Sequence[str], verse: bool, abbreviations: Collection[str]) -> list[Turn]:
    """Where each speech begins, and whose it is.

    Names are those that open lines again and again, set off in one way.
    """
    if sum(map(str.isupper, lines)) * 3 > len(lines) * 2:
        return []
    openings = {
        place: (match, style)
        for place, line in enumerate(lines)
        if (match := _OPENING.match(line))
        and (style := _style(match))
        and (verse or style != "plain")
        and not (style == "." and match[1] in abbreviations)
    }
    if len(openings) < 2:
        return []
    small = Counter(name_key(word) for line in lines for word in line.split() if word.islower())
    counts = Counter((style, name_key(match[1])) for match, style in openings.values())
    style, names = max(
        ((style, _names(style, counts, small)) for style in sorted({s for s, _ in counts})),
        key=lambda found: sum(counts[found[0], name] for name in found[1]),
    )
    turns = sum(counts[style, name] for name in names)
    if len(names) < 2 or turns < _FEWEST_TURNS * len(lines):
        return []
    opened = {
        place: match
        for place, (match, own) in openings.items()
        if name_key(match[1]) in names and own in (style, "alone", "capitals")
    }
    indented = {place for place in opened if lines[place][0].isspace()}
    if style == "plain" and len(indented) > 0.8 * len(opened):
        opened = {place: opened[place] for place in indented}
    roles = role_names(match[1] for match in opened.values())
    found = [Turn(place, 0, m.end(), roles[name_key(m[1])]) for place, m in opened.items()]
    for place, line in enumerate(lines if style != "alone" else ()):
        start = opened[place].end() if place in opened else len(line) - len(line.lstrip())
        for match in _WITHIN.finditer(line, start + 1):
            if _style(match) == style and name_key(match[1]) in roles:
                ended = _SPEECH_ENDED.search(line, max(0, match.start() - 8), match.start())
                if ended or style == "capitals":
                    found.append(Turn(place, *match.span(), roles[name_key(match[1])]))
    return sorted(found)


def _names(style: str, counts: Counter[tuple[str, str]], small: Counter[str]) -> set[str]:
    """The speakers' names among the words that open lines in one style.

    A word that is commoner without its capital is no name, unless it is plainly set off.
    """
    own = {name: count for (other, name), count in counts.items() if other == style}
    if style in ("capitals", ":"):
        named = {name for name in own if len(name) < 15 and not re.fullmatch("[IUXLC]+", name)}
        recurring = sum(own[name] for name in named if own[name] > 1)
        if recurring * 2 >= sum(own.values()) or (style == "capitals" and len(own) <= 4):
            return {name for name in named if style == "capitals" or small[name] <= own[name]}
    if style == "alone" and sum(count > 1 for count in own.values()) > 1:
        return {name for name, count in own.items() if small[name] < count}
    fewest = 3 if style == "plain" else 2
    return {name for name, count in own.items() if count >= fewest and small[name] < count}

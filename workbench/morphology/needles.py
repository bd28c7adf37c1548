"""The letters without which a regular expression cannot match. Looking for them in a word is ten
times as quick as running it, and most spelling rules fit few words."""

import re

_UNREAD = re.compile(r"\(\?[aiLmsux#(-]|\\[uUxN]")
"""Flags, comments, conditions, and characters given by number or name."""
_ESCAPE_OR_CLASS = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]", re.S)
_OPENING_LOOKBEHIND = re.compile(r"^\(\?<=([\w.]+)\)(?![?*+{])")
_GROUP, _OPTIONAL = re.compile(r"\([^()]*\)"), re.compile(r"[^|](?:[?*]|\{[\d,]*\})")
_LETTERS = re.compile(r"[^\W\d_]+")


def needles(pattern: str) -> list[str]:
    """Strings of which a word must hold one, to match. An empty one stands for any word."""
    if _UNREAD.search(pattern):
        return [""]
    plain, groups = _OPENING_LOOKBEHIND.sub(r"\1", _ESCAPE_OR_CLASS.sub(".", pattern)), 1
    while groups:
        plain, groups = _GROUP.subn(".", plain)
    choices = _OPTIONAL.sub(".", plain).split("|")
    return [max(_LETTERS.findall(choice), key=len, default="") for choice in choices]


def is_anchored(pattern: str) -> bool:
    """Whether it can match only at the start of a word."""
    return pattern.startswith("^") and not _UNREAD.search(pattern) and len(needles(pattern)) == 1


def needle(pattern: str) -> str:
    """A string that every word which matches must hold. It may be empty."""
    first, *others = needles(pattern)
    return first if all(first in other for other in others) else ""

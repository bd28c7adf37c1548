"""The contexts of the rules on letters and on unstable e: regular expressions with V and C."""

import re

EDGE = "#"
_SHORTHAND = re.compile(r"\\.|\[(?:\\.|[^\]])*\]|[VC]")
_LONGEST_CONTEXT = 24


class LetterContext:
    """What must stand before and after a place. V and C stand for the letters given."""

    def __init__(self, before: str, after: str, vowels: str, consonants: str) -> None:
        def spelled_out(match: re.Match[str]) -> str:
            if match[0].startswith("\\"):
                return match[0]
            letters = match[0].replace("V", vowels).replace("C", consonants)
            return letters if match[0].startswith("[") else f"[{letters}]"

        self._before = re.compile(f"(?:{_SHORTHAND.sub(spelled_out, before)})$").search
        self._after = re.compile(_SHORTHAND.sub(spelled_out, after)).match

    def fits(self, before: str, after: str) -> bool:
        return bool(self._after(after) and self._before(before[-_LONGEST_CONTEXT:]))

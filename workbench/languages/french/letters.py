"""Letter-to-sound rules: from left to right, the first rule whose contexts fit is applied."""

import re
import unicodedata

from workbench.languages.french.sound_tables import LETTER_RULES
from workbench.morphology.lexicon import Lexicon

EDGE = "#"
_VOWELS, _CONSONANTS = "aeiouyàâäéèêëîïôöùûüÿœæ", "bcçdfghjklmnpqrstvwxz"
_SHORTHAND = re.compile(r"\\.|\[(?:\\.|[^\]])*\]|[VC]")
_LONGEST_CONTEXT = 24


class Context:
    """What must stand before and after a place. V and C stand for the letters given."""

    def __init__(self, before: str, after: str, vowels: str, consonants: str) -> None:
        def spelled_out(match: re.Match[str]) -> str:
            if match[0].startswith("\\"):
                return match[0]
            letters = match[0].replace("V", vowels).replace("C", consonants)
            return letters if match[0].startswith("[") else f"[{letters}]"

        self._before = before and re.compile(f"(?:{_SHORTHAND.sub(spelled_out, before)})$")
        self._after = after and re.compile(_SHORTHAND.sub(spelled_out, after))

    def fits(self, before: str, after: str) -> bool:
        return (isinstance(self._after, str) or bool(self._after.match(after))) and (
            isinstance(self._before, str) or bool(self._before.search(before[-_LONGEST_CONTEXT:]))
        )


def letters_of(lexicon: Lexicon) -> "Letters":
    return lexicon.derived(Letters, LETTER_RULES)


class Letters:
    def __init__(self, lexicon: Lexicon) -> None:
        self._rules: dict[str, list[tuple[str, Context, str]]] = {}
        for row in sorted(lexicon.rows(LETTER_RULES), key=lambda row: row.order):
            context = Context(row.before, row.after, _VOWELS, _CONSONANTS)
            self._rules.setdefault(row.letters[0], []).append((row.letters, context, row.sound))

    def sound(self, word: str, start: int = 0, end: int | None = None) -> str:
        """Of the word's letters, or of those from `start` to `end` with the others as context."""
        text = EDGE + "".join(map(self._known, word)) + EDGE
        place, last = start + 1, (len(word) if end is None else end) + 1
        sounds = []
        while place < last:
            for letters, context, sound in self._rules.get(text[place], ()):
                if text.startswith(letters, place, last) and context.fits(
                    text[:place], text[place + len(letters) :]
                ):
                    sounds.append(sound)
                    place += len(letters)
                    break
            else:
                place += 1
        return "".join(sounds)

    def _known(self, letter: str) -> str:
        """A letter with a foreign accent is read as the plain one."""
        return letter if letter in self._rules else unicodedata.normalize("NFD", letter)[0]

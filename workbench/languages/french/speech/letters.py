"""Letter-to-sound rules: from left to right, the first rule whose contexts fit is applied."""

import unicodedata

from workbench.languages.french.speech.contexts import EDGE, LetterContext
from workbench.languages.french.speech.tables import LETTER_RULES
from workbench.morphology.tables.lexicon import Lexicon

_VOWELS, _CONSONANTS = "aeiouyàâäéèêëîïôöùûüÿœæ", "bcçdfghjklmnpqrstvwxz"


def letters_of(lexicon: Lexicon) -> "Letters":
    return lexicon.derived(Letters, LETTER_RULES)


class Letters:
    def __init__(self, lexicon: Lexicon) -> None:
        self._rules: dict[str, list[tuple[str, LetterContext, str]]] = {}
        for row in sorted(lexicon.rows(LETTER_RULES), key=lambda row: row.order):
            context = LetterContext(row.before, row.after, _VOWELS, _CONSONANTS)
            self._rules.setdefault(row.letters[0], []).append((row.letters, context, row.sound))

    def sound(self, word: str, start: int = 0, end: int | None = None) -> str:
        """The sound of a word's letters, or of those from `start` to `end` with the rest as
        context."""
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
        """The letter as the rules know it: one with a foreign accent is read as the plain one."""
        return letter if letter in self._rules else unicodedata.normalize("NFD", letter)[0]

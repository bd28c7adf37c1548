"""Arabic: Audebert and Jaccarini's tool words, with their antefixes and postfixes."""

from workbench.languages.arabic.guesses import HINTS, RADICALS, as_noun_or_verb, hints_on
from workbench.languages.arabic.vowels import listed_spelling, narrowed
from workbench.languages.base import Language
from workbench.morphology.analyser import Methods
from workbench.morphology.methods import by_list, whole_word
from workbench.morphology.methods.search import Search
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate


def _as_host(search: Search, form: str, key: str) -> list[Candidate]:
    """The candidates of a word without its clitics.

    A tool word can always be read as a word with a root too, so guesses are never left out.
    """
    return [
        *by_list.as_fusion(search, form, key),
        *whole_word.as_word(search, form, key),
        *as_noun_or_verb(search, form, key),
    ]


class Arabic(Language):
    folder = "arabic"
    right_to_left = True
    own_tables = (HINTS, RADICALS)
    numbers_are_words = True
    methods = Methods(((by_list.by_shape, _as_host, whole_word.with_clitics(_as_host)),), narrowed)

    def detail(self, lexicon: Lexicon, candidate: Candidate) -> str:
        if candidate.guess:
            return hints_on(lexicon, candidate)
        return " + ".join(listed_spelling(lexicon, part) for part in candidate.parts)

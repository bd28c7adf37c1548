"""Arabic: Audebert and Jaccarini's tool words, with their antefixes and postfixes."""

from workbench.languages.arabic.conjugation import CONJUGATION
from workbench.languages.arabic.guesses import HINTS, RADICALS, hints_on
from workbench.languages.arabic.methods import as_host, with_clitics
from workbench.languages.arabic.vowels import listed_spelling, narrowed
from workbench.languages.base import Language
from workbench.morphology.analyser import Methods
from workbench.morphology.methods import by_list
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate


class Arabic(Language):
    folder = "arabic"
    right_to_left = True
    own_tables = (HINTS, RADICALS, CONJUGATION)
    numbers_are_words = True
    methods = Methods(((by_list.by_shape, as_host, with_clitics),), narrowed)

    def detail(self, lexicon: Lexicon, candidate: Candidate) -> str:
        if candidate.guess:
            return hints_on(lexicon, candidate)
        return " + ".join(listed_spelling(lexicon, part) for part in candidate.parts)

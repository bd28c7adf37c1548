"""French: Denooz's stems and endings, and Marty's transcribers."""

from collections.abc import Sequence

from workbench.context.ranking import Ranking
from workbench.languages.base import Language, Tables
from workbench.languages.french import choice, elision
from workbench.languages.french.dictionaries import DELA, LEXIQUE
from workbench.languages.french.importer import compile_tables
from workbench.languages.french.methods import METHODS
from workbench.languages.french.tables import FRENCH_TABLES
from workbench.messages import Progress
from workbench.morphology.lexicon import Lexicon
from workbench.text.model import Word


class French(Language):
    folder = "french"
    packages = (LEXIQUE, DELA)
    extra = "french"
    own_tables = FRENCH_TABLES
    methods = METHODS
    previous_sentences = choice.PREVIOUS_SENTENCES
    word_joiners = "-'’"
    numbers_are_words = True

    def compile_dictionary(self, shipped: Lexicon, progress: Progress) -> Tables:
        return compile_tables(shipped, self.path, progress)

    def split_word(self, form: str) -> Sequence[str]:
        return elision.split_word(form)

    def refine(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        return choice.refine(lexicon, words, rankings)

"""Russian: Dupuis's dictionary of bases with numbered paradigms."""

from workbench.languages.base import Language, Tables
from workbench.languages.russian import new_words
from workbench.languages.russian.order import FREQUENCIES, finish
from workbench.messages import Progress
from workbench.morphology.analyser import Methods
from workbench.morphology.methods import by_list, whole_word
from workbench.morphology.tables.lexicon import Lexicon


class Russian(Language):
    folder = "russian"
    packages = ("pymorphy3-dicts-ru", "dawg2-python")
    extra = "russian"
    own_tables = (FREQUENCIES,)
    word_joiners = "-"
    numbers_are_words = True
    methods = Methods(
        (
            (by_list.by_shape, by_list.as_abbreviation, whole_word.as_word),
            (
                by_list.as_fusion,
                whole_word.in_fallback_spelling,
                whole_word.with_clitics(whole_word.as_word),
            ),
            (new_words.as_hyphenated,),
            (new_words.by_analogy,),
        ),
        finish,
    )

    def compile_dictionary(self, shipped: Lexicon, progress: Progress) -> Tables:
        from workbench.languages.russian.importer import compile_dictionary

        return compile_dictionary(shipped, progress)

"""English: the clause analysis of the C.R.A.L. at Nancy, from words to subjects and objects."""

from collections.abc import Sequence

from workbench.context.ranking import Ranking
from workbench.languages.base import Language, Tables
from workbench.languages.english.clauses.functions import clauses_of
from workbench.languages.english.clauses.rankings import with_clauses
from workbench.languages.english.clauses.tables import CLAUSE_TABLES, FUNCTIONS, GROUP_KINDS
from workbench.languages.english.guesses import GUESSES, by_ending, finish
from workbench.messages import Progress, say
from workbench.morphology.analyser import Methods
from workbench.morphology.methods import by_list, whole_word
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word


class English(Language):
    folder = "english"
    packages = ("lemminflect",)
    extra = "english"
    own_tables = (GUESSES, *CLAUSE_TABLES)
    numbers_are_words = True
    functions = FUNCTIONS
    groups = GROUP_KINDS
    methods = Methods(
        (
            (by_list.by_shape, by_list.as_abbreviation, by_list.as_fusion, whole_word.as_word),
            (whole_word.with_clitics(whole_word.as_word), whole_word.in_fallback_spelling),
            (whole_word.with_clitics(by_ending),),
            (by_ending,),
        ),
        finish,
    )

    def compile_dictionary(self, shipped: Lexicon, progress: Progress) -> Tables:
        from workbench.languages.english.importer import compile_dictionary

        return compile_dictionary(shipped, self.path)

    def detail(self, lexicon: Lexicon, candidate: Candidate) -> str:
        analysis = candidate.parts[0].analysis
        row = clauses_of(lexicon).frames_of(analysis)
        if not row or row.lemma != analysis.lemma:
            return ""
        frames = say("frames {codes}", codes=row.frames)
        governs = say("governs {prepositions}", prepositions=row.prepositions)
        if row.frames and row.prepositions:
            return say("{first}, {second}", first=frames, second=governs)
        return frames if row.frames else governs

    def refine(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        return with_clauses(lexicon, words, rankings)

"""French: Denooz's stems and endings, and Marty's transcribers."""

from collections.abc import Sequence
from types import MappingProxyType

from workbench.context.ranking import Ranking
from workbench.languages.base import Tables
from workbench.languages.french import elision, full_stops
from workbench.languages.french.accents import standard_spelling
from workbench.languages.french.choice import ordering
from workbench.languages.french.choice.tables import CHOICE_TABLES
from workbench.languages.french.dictionary.importer import compile_tables
from workbench.languages.french.dictionary.sources import DELA, LEXIQUE, WORDFREQ
from workbench.languages.french.methods import METHODS
from workbench.languages.french.respelling import respell
from workbench.languages.french.speech.sentences import speak
from workbench.languages.french.speech.sounds import sounds_of
from workbench.languages.french.speech.tables import SOUND_TABLES
from workbench.languages.transcriber import Script, TranscribedWord, Transcriber
from workbench.messages import Progress, say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word


class French(Transcriber):
    folder = "french"
    packages = (LEXIQUE, DELA, WORDFREQ)
    extra = "french"
    own_tables = (*CHOICE_TABLES, *SOUND_TABLES)
    methods = METHODS
    rarest_witness = 18
    previous_sentences = ordering.PREVIOUS_SENTENCES
    word_joiners = "-'’"
    numbers_are_words = True
    scripts = MappingProxyType(
        {
            "spelling": Script(say("Standard spelling"), keeps_layout=True),
            "ipa": Script(say("Phonetic alphabet"), keeps_layout=False),
        }
    )

    def compile_dictionary(self, shipped: Lexicon, progress: Progress) -> Tables:
        return compile_tables(shipped, self.path, progress)

    def split_word(self, form: str) -> Sequence[str]:
        return elision.split_word(form)

    def mend_words(self, lexicon: Lexicon, words: list[Word]) -> list[Word]:
        return full_stops.mend(lexicon, words)

    def refine(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        return ordering.refine(lexicon, words, rankings)

    def warm_up(self, lexicon: Lexicon) -> None:
        sounds_of(lexicon)

    def detail(self, lexicon: Lexicon, candidate: Candidate) -> str:
        sound = " ".join(word.sound for word in sounds_of(lexicon).spoken(candidate))
        spelled = standard_spelling(lexicon, candidate)
        return f"{spelled} [{sound}]" if sound else spelled

    def transcribe(
        self, lexicon: Lexicon, script: str, words: Sequence[Word], chosen: Sequence[Candidate]
    ) -> list[TranscribedWord]:
        return (speak if script == "ipa" else respell)(lexicon, words, chosen)

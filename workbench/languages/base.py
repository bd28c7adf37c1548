"""What a language is: a folder of tables, and the little that cannot be a table."""

from collections.abc import Mapping, Sequence
from importlib import metadata
from pathlib import Path
from typing import Any

from workbench.bundled import bundled
from workbench.context.joins import Tenses
from workbench.context.ranking import Ranking
from workbench.context.rules.tables import RULES, SETS
from workbench.context.subordination import ClauseCodes
from workbench.errors import MissingDictionary
from workbench.languages.articles import ReferenceDictionary
from workbench.messages import Progress, say
from workbench.morphology.analyser import Methods
from workbench.morphology.habit_detection import RAREST_WITNESS
from workbench.morphology.tables.core import CORE_TABLES
from workbench.morphology.tables.glosses import GLOSSES
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Unit
from workbench.morphology.tables.table import Table, read_shipped
from workbench.morphology.values import Analysis, Candidate
from workbench.text.model import Word

Tables = Mapping[Table[Any], Sequence[Any]]


class Language:
    """As it stands, a language that a user starts from empty tables. Shipped ones override."""

    folder = ""
    """Its name in `lexicons/`."""
    right_to_left = False
    packages: tuple[str, ...] = ()
    """The distributions whose dictionaries `compile_dictionary` reads."""
    extra = ""
    """The optional dependency group that installs them."""
    own_tables: tuple[Table[Any], ...] = ()
    methods = Methods()
    rarest_witness = RAREST_WITNESS
    previous_sentences = 0
    """How many earlier sentences `refine` needs to see."""
    word_joiners = ""
    """Characters, such as the hyphen, that may stand inside a word."""
    numbers_are_words = False
    tenses: Tenses | None = None
    """How its compound tenses are made, if it has any that share a card."""
    subordination: ClauseCodes | None = None
    """What suggests a code for each verb, if its verbs have one."""
    reference_dictionary: ReferenceDictionary | None = None
    """The dictionary whose entries the user can read, if there is one."""
    entry_examples: tuple[str, ...] = ()
    """Dictionary entries that `read_entry` understands, shown to the user as a hint."""
    functions: Mapping[str, str] = {}
    groups: Mapping[str, str] = {}
    """Each syntactic function and kind of group, with its name, where clauses are analysed."""

    def __init__(self, code: str, name: str) -> None:
        self.code, self.name = code, name

    @property
    def tables(self) -> tuple[Table[Any], ...]:
        return (*CORE_TABLES, GLOSSES, RULES, SETS, *self.own_tables)

    @property
    def path(self) -> Path:
        return bundled("lexicons", self.folder)

    def shipped_tables(self) -> Tables:
        return {t: read_shipped(t, self.path) for t in self.tables} if self.folder else {}

    def package_versions(self) -> list[str]:
        try:
            return [metadata.version(package) for package in self.packages]
        except metadata.PackageNotFoundError:
            raise MissingDictionary(
                say(
                    "{language} needs a dictionary that is not installed. In the workbench's"
                    ' folder, run: pip install ".[{extra}]"',
                    language=self.name,
                    extra=self.extra,
                )
            ) from None

    def compile_dictionary(self, shipped: Lexicon, progress: Progress) -> Tables:
        """The rows that a dependency's dictionary adds to the project's own."""
        return {}

    def codes(self, analysis: Analysis) -> dict[str, str]:
        """Renderings of an analysis by name. The grid shows the last; JSON Lines has them all."""
        return {}

    def upos(self, lexicon: Lexicon, analysis: Analysis) -> str:
        return lexicon.grammar.upos(analysis.tag)

    def split_word(self, form: str) -> Sequence[str]:
        """The words in what is written as one, such as l' and homme. Together they spell it."""
        return (form,)

    def mend_words(self, lexicon: Lexicon, words: list[Word]) -> list[Word]:
        """The last word on how running text was cut, such as which full stops end a sentence."""
        return words

    def warm_up(self, lexicon: Lexicon) -> None:
        """Load, in the background, what the first word would otherwise wait for."""

    def spell_lemma(self, typed: str) -> str:
        """A lemma as the language's tables write it."""
        return typed

    def read_entry(self, typed: str) -> list[list[Unit]]:
        """The units of each word that a printed dictionary entry may mean, the likeliest first.

        With none, the word is inflected by analogy with those of the lexicon.
        """
        return []

    def principal_parts(self, lexicon: Lexicon, analysis: Analysis) -> str:
        """The forms by which a dictionary cites the lemma; empty if the lemma alone will do."""
        return ""

    def spell_form(self, listed: str) -> str:
        """A form made from the tables, as a grammar would print it."""
        return listed

    def detail(self, lexicon: Lexicon, candidate: Candidate) -> str:
        """What the grid shows beside a candidate besides its analysis, such as its sound."""
        return ""

    def refine(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        """The last word on whole sentences, after ranking: codes, groups and functions."""
        codes = self.subordination
        return codes.suggest(lexicon, words, rankings) if codes else rankings

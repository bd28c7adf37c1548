"""The rows of the tables that drive the analyser. `core.py` explains each field."""

from typing import NamedTuple

STEM, GENERATOR, FORM = "stem", "generator", "form"
ONLY_IN_COMPOUNDS, NEVER_IN_COMPOUNDS, NO_PREVERB = "only", "never", "whole"
HOST, EMPTY = "*", "ε"


def name_mark(index: str) -> str:
    """The index if it marks a proper name, and else nothing.

    An index in letters marks a name or a word made from one, like LASLA's N and A. One in figures
    only tells homographs apart.
    """
    return index if index.isalpha() else ""


class Unit(NamedTuple):
    """An entry of the lexicon: a stem with the selector of its endings, or a whole form."""

    kind: str
    lemma: str
    index: str = ""  # type: ignore[assignment]
    stem: str = ""
    selector: str = ""
    tag: str = ""
    generator: int = 0
    plural_only: bool = False
    stop: int = 0
    compound: str = ""
    rarity: int = 0
    gloss: str = ""
    text: int = 0

    @property
    def is_name(self) -> bool:
        """Whether its index marks a proper name."""
        return bool(name_mark(self.index))

    @property
    def is_capitalised(self) -> bool:
        """Whether texts write it with a capital, to judge by its index or by its lemma."""
        return self.is_name or self.lemma.istitle()


class Ending(NamedTuple):
    selector: str
    ending: str
    tag: str
    generator: int = 0
    derives: str = ""
    rarity: int = 0


class Selector(NamedTuple):
    selector: str
    description: str = ""
    example: str = ""
    guess: bool = False


class Term(NamedTuple):
    feature: str
    value: str
    label: str = ""
    short: str = ""
    ud: str = ""


class SpellingRule(NamedTuple):
    name: str
    kind: str
    written: str = ""
    read_as: str = ""
    rarity: int = 0
    habit: str = ""


class SpellingHabit(NamedTuple):
    """A way of spelling that some texts have, such as e for ae. Spelling rules name it."""

    habit: str
    label: str = ""
    example: str = ""
    threshold: int = 0
    sign: str = ""
    standard: str = ""


class Preverb(NamedTuple):
    written: str
    before: str = ""
    lemma: str = ""
    host: str = ""


class Suffix(NamedTuple):
    """A productive way of making a word, or another series of forms, from a listed stem."""

    name: str
    base: str = ""
    dropped: str = ""
    suffix: str = ""
    selector: str = ""
    lemma: str = ""
    index: str = ""  # type: ignore[assignment]
    tag: str = ""
    generator: int = 0
    plural_only: bool = False
    rarity: int = 0


class Weakening(NamedTuple):
    simple: str
    compound: str
    host: str = ""


class Clitic(NamedTuple):
    state: str
    form: str
    next: str
    lemma: str = ""
    index: str = ""  # type: ignore[assignment]
    tag: str = ""
    host: str = ""
    host_written: str = ""
    host_read_as: str = ""
    rarity: int = 0


class Fusion(NamedTuple):
    form: str
    words: str
    patterns: str = ""
    rarity: int = 0


class WordPair(NamedTuple):
    """Two kinds of word that are often written with no space between them."""

    name: str
    first: str
    second: str
    between: str = ""
    agree: str = ""
    rarity: int = 0


class Abbreviation(NamedTuple):
    form: str
    lemma: str = ""
    index: str = ""  # type: ignore[assignment]
    pattern: str = ""
    any_case: bool = False
    before: str = ""
    rarity: int = 0

    @property
    def spellings(self) -> list[str]:
        """The ways in which a text may write it."""
        cased = [self.form.lower(), self.form.capitalize(), self.form.upper()] * self.any_case
        return list(dict.fromkeys([self.form, *cased]))


class SpeechVerb(NamedTuple):
    form: str


class Shape(NamedTuple):
    name: str
    written: str
    tag: str
    lemma: str = ""
    index: str = ""  # type: ignore[assignment]
    stop: bool = False


class Headword(NamedTuple):
    word: str


class Locution(NamedTuple):
    words: str
    lemma: str
    index: str = ""  # type: ignore[assignment]
    tag: str = ""
    gap: int = 0


class Subordination(NamedTuple):
    code: str
    meaning: str = ""

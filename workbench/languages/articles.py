"""The entries of a language's reference dictionary, for the user to read."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from workbench.morphology.analyser import Analyser
from workbench.morphology.values import Analysis


class Quotation(NamedTuple):
    words: str
    """Empty where the dictionary only cites a passage."""
    citation: str


class Sense(NamedTuple):
    number: str
    depth: int
    """0 for a main sense."""
    gloss: str
    quotations: Sequence[Quotation]


class DictionaryEntry(NamedTuple):
    headword: str
    """With the dictionary's own number for a homograph, which need not be our index."""
    senses: Sequence[Sense]
    address: str
    """Where the whole entry can be read on the web."""


class Lookup(NamedTuple):
    """What a dictionary has for one lemma."""

    entries: Sequence[DictionaryEntry] = ()
    """Several if it cannot be told which homograph is meant."""
    homographs: Sequence[DictionaryEntry] = ()
    """Those of the same spelling that seem to be other words."""
    related: bool = False
    """Whether the lemma has no entry, so that `entries` are those of the word it comes from."""
    full_glosses: Sequence[str] = ()


class ReferenceDictionary(Protocol):
    credit: str
    """What the entries are, and whose."""

    def look_up(self, analyser: Analyser, analysis: Analysis) -> Lookup:
        """The entries for an analysis's lemma. The first call reads the dictionary."""

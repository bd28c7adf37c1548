"""A language whose analysed words can be written in another way, such as by their sounds."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench.languages.base import Language
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word


class Script(NamedTuple):
    """One way of writing a text out."""

    title: str
    keeps_layout: bool
    """Whether all that stands between the words is kept. If not, each sentence of prose, or
    each verse, is a line."""


class TranscribedWord(NamedTuple):
    """One word of a transcription, with what stands on either side of it."""

    before: str
    text: str
    after: str


class Transcriber(Language, ABC):
    scripts: Mapping[str, Script]

    @abstractmethod
    def transcribe(
        self, lexicon: Lexicon, script: str, words: Sequence[Word], chosen: Sequence[Candidate]
    ) -> list[TranscribedWord]:
        """One sentence, with the candidate that was chosen for each of its words."""

"""What a language that gives its verbs a subordination code must know."""

from collections.abc import Sequence
from typing import Protocol

from workbench.context.ranking import Ranking, SuggestedCode
from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis
from workbench.text.model import Word

MAIN = "00"
"""The code of a main verb. A verb with no code yet has an empty one."""


class ClauseCodes(Protocol):
    def suggest(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: list[Ranking]
    ) -> list[Ranking]:
        """The rankings, with its code on the verb of each clause. The words are whole segments."""

    def possible(
        self, lexicon: Lexicon, words: Sequence[Word], rankings: Sequence[Ranking], place: int
    ) -> list[SuggestedCode]:
        """Every code that its sentence offers a verb, the likeliest first."""

    def is_finite(self, analysis: Analysis) -> bool:
        """Whether this is a verb that always has a code."""

    def may_have_code(self, analysis: Analysis) -> bool:
        """Whether it is finite, or another form that can be the verb of a clause."""

    def code_given_by(self, lexicon: Lexicon, analysis: Analysis) -> str:
        """The code that a word with this analysis gives to its verb; empty if none."""


def check_code(code: str) -> None:
    if len(code) != 2 or not (code.isascii() and code.isalnum()):
        raise InvalidValue(say("A subordination code has two characters, such as AD."))



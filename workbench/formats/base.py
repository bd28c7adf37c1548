"""What every reader and writer is given."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from workbench.context.ranking import Ranking
from workbench.errors import UnreadableFile
from workbench.formats.portions import Portion, PortionMap, Result, ranked_portions
from workbench.languages.base import Language
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.core import ABBREVIATIONS, SPEECH_VERBS, SPELLINGS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import SpellingRule
from workbench.text.cleaning import composed
from workbench.text.layout import SourceLine
from workbench.text.model import Text, TextDetails, Word
from workbench.text.references import CitationUnit
from workbench.text.tokeniser import Tokeniser

LARGEST_FILE = 300_000_000
"""In bytes, also once unpacked. `limits` has those on what the file holds."""
LONGEST_WORD = 200
DEEPEST_NESTING = 100

MARK = re.compile(r"\d+|\.+|\S")
"""One token of what stands between words."""


class WrongOption(UnreadableFile):
    """The file may yet be read with another encoding, or as another language."""


@dataclass(frozen=True)
class ReadOptions:
    """Empty fields are recognised from the content, or get a good default."""

    title: str = ""
    encoding: str = ""
    work_code: str = ""
    first_reference: str = ""
    left_out: frozenset[int] | None = None
    """The numbers of the lines of a plain text to pass over; None takes those proposed."""
    habits: frozenset[str] | None = None
    """The text's spelling habits; None detects them."""
    keep_extra: bool = True
    """Whether to keep what only serves to write an analysed file back as it was."""
    units: tuple[str, ...] | None = None
    """The names of the units that make the reference; None takes those proposed."""
    as_suggestions: bool = False
    """Whether the file's analyses are only offered, and not taken as decisions."""


@dataclass(frozen=True)
class Opened:
    text: Text
    format: str
    warnings: Sequence[str] = ()
    lines: Sequence[SourceLine] = field(default=(), repr=False)
    """For a format whose lines can be left out."""
    encoding: str = ""
    other_encodings: Sequence[str] = ()
    """Those that are possible too, if the encoding is uncertain."""
    units: Sequence[CitationUnit] = ()


@dataclass(frozen=True)
class Export:
    """A text with its words' rankings, and how the user wants it written."""

    text: Text
    rankings: Sequence[Ranking] = field(repr=False)
    language: Language
    lexicon: Lexicon
    all_candidates: bool = False
    """Whether an undecided word is written with every candidate, or with the first."""
    card_code: str = " "
    alone: bool = True
    """False if other texts go to the same stream."""
    keep_undecided: bool = True
    """Whether, in the format that it came in, an undecided word stays as its file had it."""
    progress: Progress = no_progress
    shared: PortionMap | None = None
    """What ranks the portions in several processes, in place of `rankings`."""

    def by_portion(self, task: Callable[[Portion], Result]) -> Iterator[Result]:
        """The task's result for each portion of the text, in order. See `PortionMap`."""
        if self.shared:
            return self.shared(task)
        words, rankings = self.text.words, iter(self.rankings)
        return map(task, ranked_portions(words, rankings, self.language, self.lexicon))


@dataclass(frozen=True)
class Source:
    """A file on its way to a reader."""

    name: str
    data: bytes = field(repr=False)
    text: str = field(repr=False)
    """Decoded, with plain line ends; empty for a format that is not text."""
    language: Language
    lexicon: Lexicon
    options: ReadOptions
    progress: Progress = no_progress

    def lines(self, in_columns: bool = False) -> Iterator[tuple[int, str]]:
        """Each line with its number, reporting progress. An accent takes no column of its own."""
        total, start = self.text.count("\n") + (not self.text.endswith("\n")), 0
        for number in range(1, total + 1):  # a list of them all would double the text's memory
            end = self.text.find("\n", start)
            line, start = self.text[start : end if end >= 0 else None], end + 1
            if number % 5000 == 0:
                self.progress(say("Reading"), number, total)
            yield number, composed(line) if in_columns else line

    def damaged(self, line: int, cause: str) -> UnreadableFile:
        return UnreadableFile(
            say("{name}, line {line}: {cause}", name=self.name, line=line, cause=cause)
        )


@dataclass
class Content:
    """What a reader found."""

    words: list[Word]
    work_code: str = ""
    first_place: int = 1
    extra: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    lines: Sequence[SourceLine] = ()
    units: Sequence[CitationUnit] = ()
    """All that could make the reference, largest first."""
    left_out: dict[str, int] = field(default_factory=dict)
    """How many words were passed over, by what they are, such as "notes"."""
    details: TextDetails = field(default_factory=TextDetails)
    doubled: Sequence[str] = ()
    """The references that the file gives twice running, which the words cannot show."""


def wrong_width(found: int, wanted: int) -> str:
    return say("There are {found} columns where {wanted} are needed.", found=found, wanted=wanted)


def first_lines(text: str, comment: str) -> list[str]:
    """Enough lines to recognise a format by, without comments and blank ones."""
    lines = text[:200_000].split("\n")
    return [line for line in lines if line.strip() and not line.startswith(comment)][:60]


def tokeniser_for(language: Language, lexicon: Lexicon) -> Tokeniser:
    listed = [
        (form.rstrip("."), row.before)
        for row in lexicon.rows(ABBREVIATIONS)
        for form in row.spellings
    ]
    anywhere = {form for form, before in listed if not before}
    places: dict[str, list[str]] = {}
    for form, before in listed:
        if form not in anywhere:
            places.setdefault(form, []).append(before)
    return Tokeniser(
        frozenset(form for form, _ in listed),
        language.word_joiners,
        language.numbers_are_words,
        language.split_word,
        partial(language.mend_words, lexicon),
        {form: [re.compile(before, re.I) for before in its] for form, its in places.items()},
        frozenset(row.written for row in lexicon.rows(SPELLINGS) if _is_sign(row)),
        frozenset(row.form for row in lexicon.rows(SPEECH_VERBS)),
    )


def _is_sign(rule: SpellingRule) -> bool:
    """Whether a rule reads letters and a semicolon as other letters, as q; stands for que."""
    return rule.kind == "same" and rule.written[-1:] == ";" and rule.written[:-1].isalpha()

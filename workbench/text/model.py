"""A text and its words, with all that a philologist has decided about them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.messages import say
from workbench.morphology.values import Analysis, Reading

BY_USER, IN_BULK, FROM_FILE = "user", "bulk", "file"
TENSE, LOCUTION = "tense", "locution"
INSIDE, NONE = "inside", "none"
LONGEST_SEGMENT = 80
_UNDIVIDED, _SMALLEST_PORTION, _LARGEST_PORTION, _PORTIONS_AHEAD = 20_000, 3000, 20_000, 5


class Decision(NamedTuple):
    reading: Reading
    source: str = BY_USER
    """`BY_USER` if looked at, `IN_BULK` if confirmed by confidence, `FROM_FILE` if imported."""
    by: str = ""
    """The name of who decided, if they gave one."""
    time: str = ""
    """When, in ISO 8601. The store signs and dates a new decision, unless a file gave it."""

    def repeats(self, other: "Decision | None") -> bool:
        """Whether it says what the other does, whoever made them and when."""
        return other is not None and self[:2] == other[:2]


class Join(NamedTuple):
    """Makes a word one of several that share a card: a compound tense or a locution."""

    kind: str
    head: int
    """The id of the participle, or of the locution's first word."""
    analysis: Analysis
    """That of the whole. Each word's decision keeps its own."""
    unsaid: str = ""
    """The auxiliary that is left unsaid, as in `monitos (esse)`."""


class Word(NamedTuple):
    """A written word. Punctuation is no word: it is kept in `before` and `after`."""

    form: str
    id: int = 0
    """Unique in its text, and stable when the text is edited. Readers number from 1."""
    before: str = ""
    after: str = " "
    """Punctuation and white space up to the next word, with a newline at a line's end."""
    reference: str = ""
    """Up to three numbers with commas, largest unit first."""
    ends_sentence: bool = False
    role: str = ""
    decision: Decision | None = None
    subordination: str = ""
    join: Join | None = None
    function: str = ""
    """A syntactic mark that the user set, or `NONE`, which overrides the proposed one."""
    note: str = ""
    flagged: bool = False
    offered: tuple[Reading, ...] = ()
    """Candidates that its file gave."""
    extra: str = ""
    """What its file held besides, in the reader's own notation, so that it can be written back."""
    corrected: bool = False
    """Whether the user's decision went against the first candidate."""
    group: str = ""
    """The user's grouping, which overrides the proposed one: the kind of group that begins here,
    `INSIDE` or `NONE`."""
    apart: bool = False
    """Whether the user refused or parted the join that it heads, so that none is proposed again."""
    vouched: str = ""
    """What the user has told the check is right about it, as marks that lapse when the decision
    changes."""


class TextDetails(NamedTuple):
    """What a catalogue says of a text. Each is free text, and may be empty."""

    author: str = ""
    work: str = ""
    edition: str = ""
    date: str = ""
    genre: str = ""

    def completed_by(self, other: "TextDetails") -> "TextDetails":
        return TextDetails(*(ours or theirs for ours, theirs in zip(self, other, strict=True)))


DETAIL_LABELS = {
    "author": say("author"),
    "work": say("work"),
    "edition": say("edition"),
    "date": say("date"),
    "genre": say("genre"),
}


@dataclass(frozen=True)
class Text:
    title: str
    words: Sequence[Word] = field(repr=False)
    language: str = "la"
    work_code: str = ""
    first_place: int = 1
    """The first word's place in the work."""
    source: str = ""
    """The file that it was read from, which no export may overwrite."""
    extra: Mapping[str, str] = field(default_factory=dict)
    """What the file held besides words: its format, header and so on."""
    id: int = 0
    habits: frozenset[str] | None = None
    """Its spelling habits; None if it has not been examined for them."""
    details: TextDetails = field(default_factory=TextDetails)


def sentences(words: Sequence[Word], longest: int = 0) -> Iterator[range]:
    """The places of each sentence's words. With `longest`, a longer sentence comes in pieces."""
    start = 0
    for end, word in enumerate(words, 1):
        if word.ends_sentence or end - start == longest:
            yield range(start, end)
            start = end
    if start < len(words):
        yield range(start, len(words))


def segments(words: Sequence[Word]) -> Iterator[range]:
    """What rules and ranking look at: sentences, cut so that an unpunctuated text stays fast."""
    return sentences(words, LONGEST_SEGMENT)


def portions(words: Sequence[Word]) -> Iterator[range]:
    """The runs of whole segments that are ranked together when a text is written.

    Large ones are quicker, but they shrink towards the end, so that processes that share them
    finish together. They depend on the text alone, as a batch's last decimals depend on its size.
    """
    start = end = 0
    for segment in segments(words) if len(words) > _UNDIVIDED else ():
        if not segment.start or segment.start >= end:
            if segment.start:
                yield range(start, segment.start)
            start, share = segment.start, (len(words) - segment.start) // _PORTIONS_AHEAD
            end = start + min(max(share, _SMALLEST_PORTION), _LARGEST_PORTION)
    if words:
        yield range(start, len(words))


def written_together(words: Sequence[Word], places: Sequence[int], unsaid: str = "") -> str:
    """The words of a join as one form: `factus … est`, or `monitos (esse)`."""
    pieces = []
    for number, place in enumerate(ordered := sorted(places)):
        if number and place > ordered[number - 1] + 1:
            pieces.append("…")
        pieces.append(words[place].form)
    return " ".join([*pieces, f"({unsaid})"] if unsaid else pieces)

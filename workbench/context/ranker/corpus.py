"""Analysed texts to learn from, held compactly: a number for each word."""

from array import array
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import IntEnum
from hashlib import blake2b
from typing import NamedTuple

from workbench.context.ranker.features import hashed
from workbench.context.ranker.punctuation import marks_of
from workbench.morphology.values import Analysis, Candidate, Reading, analyses_of
from workbench.text.model import Word, segments

_LEXICAL = {"class": 4, "gender": 2, "voice": 2, "degree": 2}
"""The features on which a corpus and a lexicon may differ and still mean the same word, each with
the weight of such a difference."""
_OTHER_INDEX, _CLASH = 8, 100
_UNMARKED = "indecl"
"""As in an abbreviation, of which the corpus does not tell the case."""
FormReading = tuple[str, Reading | None]
"""A form with its reading, if it has one."""


class TextUse(IntEnum):
    """What a text teaches."""

    ANALYSED = 0
    COUNTED_ONLY = 1
    """Its frequencies, while the network is kept from training on it."""
    LATER = 2
    """As much as `ANALYSED`, but it is Latin of another age, and the lexicon learns nothing."""
    PARTIAL = 3
    """Only that on which another project's conventions and the lexicon's agree."""
    UNANALYSED = 4


class Provenance(NamedTuple):
    """How a text's words are to be looked up and compared with their candidates."""

    use: TextUse = TextUse.ANALYSED
    habits: frozenset[str] = frozenset()


class TrainingCorpus:
    """The sentences of the texts to learn from, each word as the number of a `FormReading`."""

    def __init__(self) -> None:
        self.items: list[FormReading] = []
        self.provenances: list[Provenance] = []
        """One for each item."""
        self._numbers: dict[tuple[FormReading, Reading | None, Provenance], int] = {}
        self.words = array("i")
        self.marks = array("B")
        self.lengths = array("i")
        self.fingerprints = array("I")
        """A hash of each sentence, by which one that was counted before is known."""
        self.uses: list[TextUse] = []
        """One for each sentence."""
        self.texts: dict[int, int] = {}
        """The number of words of each text, by its `digest`."""
        self._item_fingerprints: list[int] = []

    def add(
        self,
        words: Sequence[Word],
        text_digest: int,
        adapted: Mapping[FormReading, Reading | None] | None = None,
        provenance: Provenance = Provenance(),  # noqa: B008 (it is immutable)
    ) -> None:
        """Add a text. For another project's, `adapted` has what to learn in place of each item."""
        self.marks.frombytes(marks_of(words).tobytes())
        for span in segments(words):
            numbers = [
                self._number(item, adapted[item] if adapted else item[1], provenance)
                for item in map(form_reading, words[span.start : span.stop])
            ]
            self.uses.append(provenance.use)
            self.words.extend(numbers)
            self.lengths.append(len(numbers))
            self.fingerprints.append(
                hashed(str([self._item_fingerprints[number] for number in numbers]))
            )
        self.texts[text_digest] = len(words)

    def _number(self, item: FormReading, learned: Reading | None, provenance: Provenance) -> int:
        number = self._numbers.get((item, learned, provenance))
        if number is None:
            number = self._numbers[item, learned, provenance] = len(self.items)
            self.provenances.append(provenance)
            self.items.append((item[0], learned))
            gist = [(a.lemma, a.tag.get("case")) for _, a in item[1] or ()]
            self._item_fingerprints.append(hashed(f"{item[0]} {gist}"))
        return number

    def counted(self) -> Iterator[tuple[FormReading, int]]:
        """Each item with the number of times. An item may come more than once."""
        for number, count in Counter(self.words).items():
            yield self.items[number], count

    def relabel(self, label: Callable[[Analysis], Analysis]) -> None:
        self.items = [
            (form, reading and tuple((part, label(analysis)) for part, analysis in reading))
            for form, reading in self.items
        ]


def form_reading(word: Word) -> FormReading:
    reading = word.decision.reading if word.decision else None
    if reading and len(reading) > 1 and reading[0] == reading[1]:
        reading = None  # a corpus's slip: one part given twice, in the place of the other
    return word.form, reading


def digest(words: Sequence[Word]) -> int:
    """Tells a text that was learned before, whatever its file is called now."""
    whole = blake2b(digest_size=4)
    for word in words:
        whole.update(word.form.encode("utf-8", "replace"))
        for _, (lemma, index, tag) in word.decision.reading if word.decision else ():
            whole.update(f"\t{lemma}\t{index}\t{tag.text}".encode("utf-8", "replace"))
    return int.from_bytes(whole.digest())


def nearest(candidates: Sequence[Candidate], reading: Reading, by_index: bool = True) -> list[int]:
    """The candidates that come closest to a corpus's reading; none if it is not among them.

    Without `by_index`, the corpus is taken to be silent where it gives no index.
    """
    distances = [
        sum(
            _distance(part.analysis, a, by_index)
            for part, (_, a) in zip(c.parts, reading, strict=True)
        )
        if len(c.parts) == len(reading)
        else _CLASH
        for c in candidates
    ]
    least = min(distances, default=_CLASH)
    return [n for n, distance in enumerate(distances) if distance == least < _CLASH]


def leaves_open(candidates: Sequence[Candidate], reading: Reading) -> bool:
    """Whether the candidates differ in an index or an inflection that the reading does not give."""
    return len({tuple(map(_unsaid, c.analyses, analyses_of(reading))) for c in candidates}) > 1


def _unsaid(ours: Analysis, theirs: Analysis) -> tuple[str, ...]:
    names = sorted(ours.tag.features.keys() - theirs.tag.features.keys() - _LEXICAL.keys())
    return theirs.index or ours.index, *map(ours.tag.get, names)


def _distance(ours: Analysis, theirs: Analysis, by_index: bool) -> int:
    """How far a candidate is from a corpus's analysis. What the corpus omits costs nothing."""
    if ours.tag.category != theirs.tag.category or ours.lemma.lower() != theirs.lemma.lower():
        return _CLASH
    distance = _OTHER_INDEX * (ours.index != theirs.index and (by_index or bool(theirs.index)))
    for name, value in theirs.tag.features.items():
        own = ours.tag.get(name)
        if own != value:
            clashes = own and not ours.tag.values(name) & theirs.tag.values(name)
            distance += _LEXICAL.get(name, _CLASH) if clashes and value != _UNMARKED else 1
    return distance

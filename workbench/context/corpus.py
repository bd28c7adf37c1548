"""Analysed texts to learn from, held compactly: a number for each word."""

from array import array
from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import blake2b

from workbench.context.features import hashed
from workbench.morphology.values import Analysis, Candidate, Reading
from workbench.text.model import Word, segments

_LEXICAL = {"class": 4, "gender": 2, "voice": 2, "degree": 2}
"""The features on which a corpus and a lexicon may differ and still mean the same word, each with
the weight of such a difference."""
_OTHER_INDEX, _CLASH = 8, 100
_UNMARKED = "indecl"
"""As in an abbreviation, of which the corpus does not tell the case."""


class Corpus:
    def __init__(self) -> None:
        self.items: list[tuple[str, Reading | None]] = []
        """Each distinct form with its reading, if it has one."""
        self._numbers: dict[tuple[str, Reading | None], int] = {}
        self.words = array("i")
        self.lengths = array("i")
        self.prints = array("I")
        """A hash of each sentence, by which one that was counted before is known."""
        self.texts: dict[int, int] = {}
        """The number of words of each text, by its `digest`."""
        self._item_prints: list[int] = []

    def add(self, words: Sequence[Word], text_digest: int) -> None:
        for span in segments(words):
            numbers = [self._number(word) for word in words[span.start : span.stop]]
            self.words.extend(numbers)
            self.lengths.append(len(numbers))
            self.prints.append(hashed(str([self._item_prints[number] for number in numbers])))
        self.texts[text_digest] = len(words)

    def _number(self, word: Word) -> int:
        reading = word.decision.reading if word.decision else None
        if reading and len(reading) > 1 and reading[0] == reading[1]:
            reading = None  # a corpus's slip: one part given twice, in the place of the other
        item = word.form, reading
        number = self._numbers.get(item)
        if number is None:
            number = self._numbers[item] = len(self.items)
            self.items.append(item)
            gist = [(a.lemma, a.tag.get("case")) for _, a in item[1] or ()]
            self._item_prints.append(hashed(f"{word.form} {gist}"))
        return number

    def evidence(self) -> Iterator[tuple[Reading, int]]:
        """Each reading with the number of times."""
        for number, count in Counter(self.words).items():
            if reading := self.items[number][1]:
                yield reading, count


def digest(words: Sequence[Word]) -> int:
    """Tells a text that was learned before, whatever its file is called now."""
    whole = blake2b(digest_size=4)
    for word in words:
        whole.update(word.form.encode("utf-8", "replace"))
        for _, (lemma, index, tag) in word.decision.reading if word.decision else ():
            whole.update(f"\t{lemma}\t{index}\t{tag.text}".encode("utf-8", "replace"))
    return int.from_bytes(whole.digest())


def nearest(candidates: Sequence[Candidate], reading: Reading) -> list[int]:
    """The candidates that come closest to a corpus's reading; none if it is not among them."""
    distances = [
        sum(_distance(part.analysis, a) for part, (_, a) in zip(c.parts, reading, strict=True))
        if len(c.parts) == len(reading)
        else _CLASH
        for c in candidates
    ]
    least = min(distances, default=_CLASH)
    return [n for n, distance in enumerate(distances) if distance == least < _CLASH]


def _distance(ours: Analysis, theirs: Analysis) -> int:
    """A feature on which the corpus is silent costs nothing."""
    if ours.tag.category != theirs.tag.category or ours.lemma.lower() != theirs.lemma.lower():
        return _CLASH
    distance = _OTHER_INDEX * (ours.index != theirs.index)
    for name, value in theirs.tag.features.items():
        own = ours.tag.get(name)
        if own != value:
            clashes = own and not ours.tag.values(name) & theirs.tag.values(name)
            distance += _LEXICAL.get(name, _CLASH) if clashes and value != _UNMARKED else 1
    return distance

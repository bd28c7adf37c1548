"""A philologist's work on a word, as it passes to the same word in another copy of the text."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from workbench.morphology.values import Analysis, Reading, analyses_of
from workbench.text.model import LOCUTION, Join, Word, segments

_OF_THE_EDITION = (
    "form", "id", "before", "after", "reference", "ends_sentence", "role", "offered", "extra",
)  # fmt: skip
WORK = tuple(name for name in Word._fields if name not in _OF_THE_EDITION)
"""The fields that hold work: all that the edition does not give."""
VERDICT = ("decision", "subordination", "join", "function", "group", "apart")
"""Those of them about which two people can disagree."""


class Opinion(NamedTuple):
    """One person's work on a word, as it stood when two workspaces were merged."""

    word: Word
    """With the id and form of our word, and nothing else of the edition."""
    person: str
    """Empty for this workspace's user, if they have given no name."""
    origin: str = ""
    """The name of the workspace that it came from; empty for this one."""
    independent: bool = True
    """False if the decision only came back as it was handed over."""
    disputed: bool = False
    """Whether it disagreed with ours, and has not been settled."""
    number: int = 0
    """Among the opinions on its word, from 0."""


def work_of(word: Word) -> dict[str, Any]:
    """The fields of `WORK` that are not empty."""
    return {name: value for name in WORK if (value := getattr(word, name))}


def work_for(target: Word, source: Word, join: Join | None) -> dict[str, Any]:
    """The source's work in the letters of the target, with the join that it has over there."""
    work = work_of(source)
    if source.decision and source.form != target.form:
        reading = respelled(source.decision.reading, target.form)
        work["decision"] = source.decision._replace(reading=reading)
    work.pop("join", None)
    return work | {"join": join} if join else work


def respelled(reading: Reading, form: str) -> Reading:
    """The parts as another occurrence writes them: Virum + que for uirum + que."""
    if len(reading) == 1:
        return ((form, reading[0][1]),)
    lengths = [len(part) for part, _ in reading]
    if sum(lengths) != len(form):
        return reading
    cuts = pairwise([0, *accumulate(lengths)])
    return tuple(
        (form[start:stop], analysis)
        for (start, stop), (_, analysis) in zip(cuts, reading, strict=True)
    )


def joined_places(words: Sequence[Word]) -> list[list[int]]:
    """For each join, the places of its words."""
    found = defaultdict(list)
    for place, word in enumerate(words):
        if word.join:
            found[word.join[:2]].append(place)
    return list(found.values())


def carried_joins(
    source: Sequence[Word], target: Sequence[Word], partner: Mapping[int, int]
) -> dict[int, Join]:
    """By place in the source, the joins that can stand in the target, with their heads there.

    All the words of one must be there, in one sentence, and those of a locution in their order.
    """
    segment_of = [number for number, span in enumerate(segments(target)) for _ in span]
    carried = {}
    for places in joined_places(source):
        join, there = source[places[0]].join, [partner.get(place, -1) for place in places]
        if not join or -1 in there or len({segment_of[place] for place in there}) > 1:
            continue
        if join.kind == LOCUTION and there != sorted(there):
            continue
        head = next((place for place in places if source[place].id == join.head), places[0])
        carried.update(dict.fromkeys(places, join._replace(head=target[partner[head]].id)))
    return carried


def own_analyses(word: Word) -> tuple[Analysis, ...]:
    return analyses_of(word.decision.reading) if word.decision else ()


def contradicts(ours: Word, theirs: Word) -> bool:
    """Whether both have something to say of the word, and it is not the same."""
    said = [
        (own_analyses(word), word.subordination, word.function, word.group)
        for word in (ours, theirs)
    ]
    if any(one and other and one != other for one, other in zip(*said, strict=True)):
        return True
    return ours.join != theirs.join and all(word.decision or word.apart for word in (ours, theirs))

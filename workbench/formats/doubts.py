"""What to tell the user about a text that was read, where the reader may have guessed wrong."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from workbench.formats.base import Content
from workbench.messages import listed, say
from workbench.text.model import Word
from workbench.text.references import CitationUnit

_MUCH = 0.2
"""The share of a file's words above which leaving them out is worth a warning."""
_EXAMPLES = 3


def reference_doubts(
    words: Sequence[Word], units: Sequence[CitationUnit] = (), doubled: Sequence[str] = ()
) -> list[str]:
    """Warn of references that go backwards, repeat or skip.

    `doubled` has those that the file gives twice running, which the words cannot show.
    """
    runs = [reference for reference, _ in groupby(word.reference for word in words)]
    backward: list[str] = []
    skipping: list[str] = []
    for (before, old), (after, new) in pairwise(_numbered(runs)):
        if len(old) == len(new) and (new < old or _skips(old, new)):
            (backward if new < old else skipping).append(f"{before} → {after}")
    seen: set[str] = set()
    repeated = dict.fromkeys(doubled)
    for reference in filter(None, runs):
        if reference in seen:
            repeated[reference] = None
        seen.add(reference)
    doubts: list[str] = []
    if backward:
        doubts.append(say("References go backwards: {places}.", places=_some(backward)))
    if repeated:
        doubts.append(say("References repeat: {places}.", places=_some(list(repeated))))
    if skipping:
        doubts.append(say("References skip: {places}.", places=_some(skipping)))
    if doubts and not all(unit.chosen for unit in units):
        doubts.append(units_in_use(units))
    return doubts


def _numbered(references: Sequence[str]) -> Iterator[tuple[str, list[int]]]:
    for reference in references:
        numbers = reference.split(",")
        if all(number.isdecimal() and len(number) < 10 for number in numbers):
            yield reference, list(map(int, numbers))


def _skips(old: list[int], new: list[int]) -> bool:
    """In a new unit, a smaller one may start again or count on."""
    changed = False
    for was, now in zip(old, new, strict=True):
        if now > was + 1 or (changed and 1 < now < was):
            return True
        changed = changed or now != was
    return False


def _some(places: Sequence[str]) -> str:
    first = "; ".join(places[:_EXAMPLES])
    if len(places) <= _EXAMPLES:
        return first
    return say("{places}, and {count} more", places=first, count=len(places) - _EXAMPLES)


def units_in_use(units: Sequence[CitationUnit]) -> str:
    return say(
        "The reference is made of these units: {chosen}. You could also choose: {others}.",
        chosen=listed([unit.shown for unit in units if unit.chosen]),
        others=listed([unit.shown for unit in units if not unit.chosen]),
    )


def omission_doubts(content: Content) -> list[str]:
    """Warn if much of the file was left out."""
    omitted = sum(content.left_out.values())
    if not omitted or omitted < _MUCH * (omitted + len(content.words)):
        return []
    kinds = sorted(content.left_out.items(), key=lambda kind: -kind[1])
    return [
        say(
            "Much of the file was left out: {omitted} of {total} words, as {kinds}.",
            omitted=omitted,
            total=omitted + len(content.words),
            kinds=listed([say("{kind} ({count})", kind=kind, count=n) for kind, n in kinds if n]),
        )
    ]

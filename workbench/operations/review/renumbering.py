"""Correcting the references of a range of words. Nothing else about them changes."""

from collections.abc import Sequence

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.operations.open_text import OpenText
from workbench.operations.review.selections import at_reference
from workbench.text.model import Word
from workbench.text.references import parse_reference, starting_at, written_reference


def unit_end(words: Sequence[Word], place: int, levels: int) -> int:
    """The place after the last word that shares so many numbers with the word at `place`."""
    prefix = words[place].reference.split(",")[:levels]
    for end in range(place + 1, len(words)):
        reference = words[end].reference
        if reference != words[end - 1].reference and reference.split(",")[:levels] != prefix:
            return end
    return len(words)


def end_of_reference(words: Sequence[Word], start: int, typed: str) -> int:
    """The place after the next unit from `start` that has this reference, such as 2 or 2,15."""
    wanted = list(map(str, parse_reference(typed)))
    place = start + at_reference(words[start:], typed)
    numbers = words[place].reference.split(",")
    return unit_end(words, place, len(wanted if numbers[: len(wanted)] == wanted else numbers))


def renumbered(words: Sequence[Word], typed: str, count_on: bool = True) -> dict[str, str]:
    """What each reference of these words becomes, if the first is to be the one typed.

    Unless they `count_on` from it as they did from the old one, all become that one.
    """
    first = parse_reference(typed)
    if not first:
        raise InvalidValue(say("Type a reference, such as 12 or 12,3."))
    old = list(dict.fromkeys(word.reference for word in words))
    if not count_on or len(old) == 1:
        return dict.fromkeys(old, written_reference(first))
    numbers = [parse_reference(reference)[-len(first) :] for reference in old]
    if len(set(map(len, numbers))) > 1:
        raise InvalidValue(say("These references differ in length, so they cannot count on."))
    new = dict(zip(old, starting_at(numbers, first, ()), strict=True))
    if below := [reference for reference, moved in new.items() if min(moved) < 0]:
        raise InvalidValue(
            say("{reference} would fall below zero. End the range before it.", reference=below[0])
        )
    return {reference: written_reference(moved) for reference, moved in new.items()}


def renumber(text: OpenText, places: range, typed: str, count_on: bool = True) -> int:
    """One step that can be undone. Returns how many words it changed."""
    words = text.words[places.start : places.stop]
    new = renumbered(words, typed, count_on)
    changed = [
        w._replace(reference=new[w.reference]) for w in words if new[w.reference] != w.reference
    ]
    first = words[0].reference
    text.update(say("Correct the references from {old}: {new}", old=first, new=new[first]), changed)
    return len(changed)

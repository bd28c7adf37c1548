"""Where an edition's lines end, for the views that set a text as it is read."""

from collections.abc import Sequence

from workbench.text.model import Word

_LONGEST_VERSE = 16
"""In words. A longer line is a paragraph."""


def line_ends(word: Word, following: Word) -> bool:
    """Whether a verse or paragraph ends between them. Prose that was wrapped by hand flows on."""
    apart = (word.reference, word.role) != (following.reference, following.role)
    return "\n" in word.after and (apart or word.after.count("\n") > 1)


def begins_passage(words: Sequence[Word], place: int) -> bool:
    """Whether an interlinear text starts afresh here: at a verse, a speech or a prose sentence."""
    if not place:
        return True
    previous, word = words[place - 1], words[place]
    if line_ends(previous, word) or previous.role != word.role:
        return True
    return previous.ends_sentence and not _in_verse(words, place)


def _in_verse(words: Sequence[Word], place: int) -> bool:
    start, stop = place, place + 1
    while stop - start <= _LONGEST_VERSE:
        if start and not line_ends(words[start - 1], words[start]):
            start -= 1
        elif stop < len(words) and not line_ends(words[stop - 1], words[stop]):
            stop += 1
        else:
            return True
    return False


def in_line(between: str) -> str:
    """What stands between two words, with its line breaks as single spaces."""
    if between == " " or not between:
        return between
    ends = " " if between[-1].isspace() else ""
    marks = " ".join(between.split())
    return (" " if marks and between[0].isspace() else "") + marks + ends


def punctuated(word: Word) -> str:
    """The word with its punctuation."""
    return f"{in_line(word.before)}{word.form}{in_line(word.after)}".strip()

"""A card's places in its paragraph, its sentence and the work."""

from typing import NamedTuple

from workbench.formats.lasla.entries import Entries
from workbench.morphology.values import make
from workbench.text.model import Text

FIRST_PLACES = "first_places"
"""In a text's `extra`: columns 48 to 53 of its first card, which may stand in mid-sentence."""


class Places(NamedTuple):
    in_paragraph: int
    in_sentence: int
    in_work: int

    @staticmethod
    def first(text: Text) -> "Places":
        columns = text.extra.get(FIRST_PLACES, "")
        in_paragraph, in_sentence = (
            (int(digits) if (digits := field.strip()).isdecimal() else 0) or 1
            for field in (columns[:3], columns[3:])
        )
        return Places(in_paragraph, in_sentence, text.first_place)

    def after(self, entries: Entries, ends_paragraph: bool, ends_sentence: bool) -> "Places":
        """Those that follow a word's cards, of which an enclitic has its own."""
        taken = len(entries[0]) if len(entries) == 1 else max(map(len, entries), default=0)
        in_paragraph = 1 if ends_paragraph else self.in_paragraph + taken
        in_sentence = 1 if ends_sentence else self.in_sentence + taken
        return make(Places, (in_paragraph, in_sentence, self.in_work + taken))


def unit_ended(reference: str, following: str | None) -> str:
    if following == reference:
        return ""
    same_chapter = following and following.split(",")[:-1] == reference.split(",")[:-1]
    return "paragraph" if same_chapter else "chapter"

"""Whether a full stop ends an abbreviation, a sentence, or both."""

import re

from workbench.languages.french.accents import unaccented
from workbench.languages.french.choice.tables import ENDS, FULL_STOPS, INSIDE
from workbench.morphology.tables.core import ABBREVIATIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.text.model import Word


def mend(lexicon: Lexicon, words: list[Word]) -> list[Word]:
    """Give abbreviations their stops, and correct the ends of sentences, where a row applies."""
    stops = lexicon.derived(_FullStops, FULL_STOPS, ABBREVIATIONS)
    for place, word in enumerate(words):
        if word.form.endswith(".") or word.after.startswith("."):
            form = word.form.removesuffix(".")
            rest = (word.form[len(form) :] + word.after)[1:]
            following = words[place + 1].form if place + 1 < len(words) else ""
            kind = "" if rest.startswith(".") else stops.kind(form, following)
            if kind == ENDS and not rest.startswith((",", ";", ":")):
                words[place] = word._replace(form=form, after="." + rest, ends_sentence=True)
            elif kind:
                closed = not following or rest.count("\n") > 1 or re.search("[.!?…]", rest)
                goes_on = kind == INSIDE or rest.startswith((",", ";", ":"))
                ends = bool(closed) or not goes_on
                words[place] = word._replace(form=form + ".", after=rest, ends_sentence=ends)
    return words


class _FullStops:
    def __init__(self, lexicon: Lexicon) -> None:
        listed = "|".join(re.escape(row.form.rstrip(".")) for row in lexicon.rows(ABBREVIATIONS))
        self._rows = [
            (unaccented(row.word or listed), unaccented(row.following or ".*"), row.kind)
            for row in sorted(lexicon.rows(FULL_STOPS))
        ]

    def kind(self, form: str, following: str) -> str:
        """What the stop after this form ends; empty if no row applies.

        In a text in capitals, the next word is tested as if only its first letter were one.
        """
        capitals = form.isupper() and following == following.upper()
        form = unaccented(form)
        following = unaccented(following.title() if capitals else following)
        for word, after, kind in self._rows:
            if re.fullmatch(word, form, re.I if capitals else 0) and re.fullmatch(after, following):
                return kind
        return ""

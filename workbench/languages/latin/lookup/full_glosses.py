"""Whitaker's glosses in full. The lexicon keeps only their beginnings."""

import re
from pathlib import Path

from workbench.languages.latin.conventions import assimilated
from workbench.languages.latin.dictionary import whitaker
from workbench.languages.latin.lookup.homographs import clear_best, scores
from workbench.morphology.values import Analysis

_CONTINUED = re.compile(r"^.{110}([^|].*)\n((?:.{110}\|.*\n)+)", re.MULTILINE)
"""A line's gloss, and the following lines that carry it on after a bar."""


class FullGlosses:
    """Whitaker's words by their lemma, with all their meanings."""

    def __init__(self, folder: Path) -> None:
        self._continued = {
            first.strip(): " ".join(line.partition("|")[2].strip("| ") for line in rest.split("\n"))
            for first, rest in _CONTINUED.findall((folder / "DICTLINE.GEN").read_text("latin-1"))
        }
        self._words: dict[str, list[whitaker.DictionaryWord]] = {}
        for word in whitaker.read(folder):
            self._words.setdefault(assimilated(word.lemma), []).append(word)

    def of(self, analysis: Analysis, short_gloss: str) -> list[str]:
        """The glosses of the lemma, commonest first: several if the homograph cannot be told."""
        words = sorted(self._words.get(assimilated(analysis.lemma), ()), key=lambda w: w.rarity)
        for test in (
            lambda word: word.category == analysis.tag.category,
            lambda word: word.index == analysis.index.strip("0123456789"),
            lambda word: word.model == analysis.tag.get("class"),
        ):
            words = list(filter(test, words)) or words
        glosses = list(dict.fromkeys(word.gloss for word in words))
        best = clear_best(scores(short_gloss, [[gloss] for gloss in glosses]))
        if analysis.index.isdecimal() and best is not None:
            glosses = [glosses[best]]
        return [f"{gloss} {self._continued.get(gloss, '')}".strip(" ;") for gloss in glosses]

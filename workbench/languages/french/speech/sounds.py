"""A word's sound, by Marty's route: words, prefixes, roots, endings, final s, letter rules.

His first step, the expressions, needs the neighbours, and is in `sentences.py`.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from workbench.languages.french.accents import comparable, part_spelling, standard_spelling
from workbench.languages.french.speech import numbers
from workbench.languages.french.speech.letters import letters_of
from workbench.languages.french.speech.tables import (
    LETTER_RULES,
    PRONUNCIATIONS,
    SOUND_ENDINGS,
    SOUND_PREFIXES,
    SOUND_ROOTS,
    Pronunciation,
)
from workbench.morphology.generator import generate
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import ENDINGS, FUSIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

NUMBER = Analysis("", "", Tag.parse("numeral kind=cardinal"))
_NOUN = Analysis("", "", Tag.parse("noun"))
_PIECE = re.compile(r"\d+|[^\W\d_]+'?")
_SHORTEST_REST = 3
_MOST_PREFIXES = 3


class Spoken(NamedTuple):
    """A word as it is said alone. A number or an abbreviation may give several."""

    spelling: str
    sound: str
    analyses: tuple[Analysis, ...]


def sounds_of(lexicon: Lexicon) -> "Sounds":
    tables = PRONUNCIATIONS, SOUND_PREFIXES, SOUND_ROOTS, SOUND_ENDINGS, LETTER_RULES
    return lexicon.derived(Sounds, *tables, ENDINGS, FUSIONS)


def _by_form(lexicon: Lexicon) -> dict[str, list[Pronunciation]]:
    """The pronunciations of each form: those for a lemma or feature, then a category, then all."""
    index: dict[str, list[Pronunciation]] = {}
    for row in lexicon.rows(PRONUNCIATIONS):
        index.setdefault(comparable(row.form), []).append(row)
    for rows in index.values():
        if len(rows) > 1:
            rows.sort(key=lambda row: ("=" not in row.pattern, not row.pattern))
    return index


class Sounds:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._words = lexicon.derived(_by_form, PRONUNCIATIONS)
        self._letters = letters_of(lexicon)
        self._prefixes = sorted(lexicon.rows(SOUND_PREFIXES), key=lambda row: -len(row.written))
        self._roots = sorted(lexicon.rows(SOUND_ROOTS), key=lambda row: -len(row.written))
        self._endings = sorted(
            lexicon.rows(SOUND_ENDINGS), key=lambda row: (-len(row.written), not row.pattern)
        )
        self._known: dict[tuple[str, Analysis], str] = {}

    def spoken(self, candidate: Candidate) -> list[Spoken]:
        analyses = candidate.analyses
        if len(analyses) > 1 and not candidate.parts[0].form.endswith(("'", "’")):
            spelled = standard_spelling(self._lexicon, candidate)
            return [Spoken(spelled.lower(), self.of(spelled, analyses[0]), analyses)]
        abbreviated = candidate.method == "abbreviation"
        return [
            Spoken(spelled.lower(), self.of(spelled, analysis), (analysis,))
            for part in candidate.parts
            for spelled, analysis in self._words_of(part, abbreviated)
        ]

    def _words_of(self, part: Part, abbreviated: bool) -> Iterator[tuple[str, Analysis]]:
        tag = part.analysis.tag
        numeric = part.form[:1].isdecimal() or tag.get("kind") in ("cardinal", "ordinal")
        if not part.unit and numeric and (words := numbers.spelled_out(part.form)):
            yield from ((word, _numeral(word)) for word in words[:-1])
            last = _numeral(words[-1]) if tag.category == "numeral" else part.analysis
            yield words[-1], last._replace(lemma=words[-1])
        elif abbreviated and part.unit:
            full = (p for p in generate(self._lexicon, [part.unit]) if p.analysis == part.analysis)
            yield next(full, part).form, part.analysis
        else:
            yield part_spelling(part), part.analysis

    def sign(self, character: str) -> str:
        """How a sign such as % is read; nothing for punctuation."""
        return self._listed(character, _NOUN)

    def of(self, spelled: str, analysis: Analysis) -> str:
        if (spelled, analysis) not in self._known:
            word = comparable(spelled)
            self._known[spelled, analysis] = self._listed(word, analysis) or "".join(
                self._pieces(spelled.replace("’", "'"), analysis)
            )
        return self._known[spelled, analysis]

    def _pieces(self, spelled: str, analysis: Analysis) -> Iterator[str]:
        """The sounds of the pieces of a word with hyphens or figures. Only the last has its
        analysis."""
        pieces = _PIECE.findall(spelled.replace("œ", "oe").replace("æ", "ae"))
        for place, piece in enumerate(pieces, 1):
            own = analysis if place == len(pieces) else _NOUN
            word = comparable(piece)
            if piece.isdecimal():
                yield "".join(self.of(each, NUMBER) for each in numbers.spelled_out(piece))
            elif place == 1 < len(pieces) and (joined := self._listed(f"{word}-", own)):
                yield joined
            elif not self._listed(word, own) and _is_spelled_out(piece):
                yield "".join(self._listed(letter, _NOUN) for letter in word)
            else:
                yield self._route(word, own)

    def _listed(self, word: str, analysis: Analysis) -> str:
        rows = self._words.get(word, ())
        return next((row.sound for row in rows if Pattern.parse(row.pattern).matches(analysis)), "")

    def _listed_in_any_number(self, word: str, analysis: Analysis) -> str:
        plural = word.endswith(("es", "és") if analysis.tag.category == "verb" else "s")
        return self._listed(word, analysis) or (self._listed(word[:-1], analysis) if plural else "")

    def _route(self, word: str, analysis: Analysis, prefixes: int = 0) -> str:
        """A word's sound, by the first of Marty's steps that gives one.

        A final s is set aside early, since no later step could do better than a listed word.
        """
        if listed := self._listed_in_any_number(word, analysis):
            return listed
        stem, stem_sound = self._verb_stem(word, analysis)
        if not stem and prefixes < _MOST_PREFIXES:
            for prefix in self._prefixes:
                rest = word.removeprefix(prefix.written)
                if _SHORTEST_REST <= len(rest) < len(word) and (
                    self._listed_in_any_number(rest, analysis) or not prefix.listed_only
                ):
                    return prefix.sound + self._route(rest, analysis, prefixes + 1)
        word = word.replace("oeu", "œu").replace("oeil", "œil")
        if not stem:
            stem, stem_sound = next(
                (r for r in self._roots if word.startswith(r.written)), ("", "")
            )
        for ending in self._endings:
            end = len(word) - len(ending.written)
            fits = end >= max(len(stem), 1) and word.endswith(ending.written)
            if fits and Pattern.parse(ending.pattern).matches(analysis):
                return stem_sound + self._letters.sound(word, len(stem), end) + ending.sound
        return stem_sound + self._letters.sound(word, len(stem))

    def _verb_stem(self, word: str, analysis: Analysis) -> tuple[str, str]:
        """A verb's stem and its sound, taken from the listed infinitive: interview-."""
        stem = analysis.lemma.removesuffix("er")
        regular = stem != analysis.lemma and not re.search(r"(?:[iuyeé]|e[lt])$", stem)
        if analysis.tag.category == "verb" and regular and word.startswith(stem):
            sound = self._listed(analysis.lemma, analysis)
            if sound.endswith("e"):
                return stem, sound[:-1]
        return "", ""


def _numeral(word: str) -> Analysis:
    return (_NOUN if word.startswith(("heure", "milli")) else NUMBER)._replace(lemma=word)


def _is_spelled_out(piece: str) -> bool:
    """Whether a word is read letter by letter: an acronym, or letters that make no syllable."""
    return piece.isupper() or not (re.search("[aeiouy']", piece.lower()) or not piece.isascii())

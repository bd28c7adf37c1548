"""The summary listing: each word's dictionary codes, and then its group and function."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from workbench.context.ranking import Ranking
from workbench.languages.english.clauses.functions import ParsedSentence, clauses_of, number_of
from workbench.languages.english.clauses.groups import PUNCTUATION, Constituent
from workbench.languages.english.clauses.rankings import insertions
from workbench.languages.english.clauses.tables import FUNCTIONS, NOUN, VERB, letter
from workbench.languages.english.clauses.word_classes import classes_of
from workbench.morphology.tables.lexicon import Lexicon
from workbench.text.model import Word, segments

_HEADINGS = ("Function", "Code", "Mark", "Noun group", "Verb group", "Word", "Dictionary", "Notes")
_NUMBERS = {"sg": "S", "pl": "P"}
_NO_NUMBER = {VERB: "I", NOUN: ""}

Row = list[str]


def summary_lines(
    lexicon: Lexicon, title: str, words: Sequence[Word], rankings: Iterable[Ranking]
) -> Iterator[str]:
    """A table for each sentence, and then the unknown words."""
    clauses, codes, rankings = clauses_of(lexicon), _Codes(lexicon), iter(rankings)
    unknown: dict[str, None] = {}
    number = 1
    for span in segments(words):
        own, ranked = words[span.start : span.stop], list(islice(rankings, len(span)))
        rows = _SentenceSummary(codes, ranked, clauses.analyse(own, ranked)).rows()
        place = ", ".join(filter(None, (title, own[0].reference)))
        yield f"SENTENCE {number} ({place})\n\n"
        yield from _aligned([list(_HEADINGS), *rows])
        yield "\n"
        number += own[-1].ends_sentence  # a very long sentence comes in pieces
        unknown.update((w.form, None) for w, r in zip(own, ranked, strict=True) if r.unknown)
    if unknown:
        yield "UNKNOWN WORDS\n\n"
        yield from (f"{form}\n" for form in sorted(unknown, key=str.casefold))


def _aligned(rows: Sequence[Row]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip() + "\n"


class _Codes:
    def __init__(self, lexicon: Lexicon) -> None:
        self._classes = classes_of(lexicon)
        self._by_letter = {
            letter(n): row.code or row.name for n, row in enumerate(self._classes.rows)
        }

    def of_word(self, item: Constituent) -> str:
        return self._by_letter[item.letter]

    def in_dictionary(self, ranking: Ranking) -> str:
        """Every code that the form can have, in an order that does not depend on the context."""
        of = self._classes.of
        found = {
            "+".join(self._by_letter[letter(of(analysis))] for analysis in candidate.analyses)
            for candidate in ranking.candidates
        }
        return " / ".join(sorted(found)) + (" (guessed)" if ranking.unknown else "")

    def of_group(self, item: Constituent) -> str:
        """A group's code: U or D, for one or several verbs or nouns, then the rule's with the
        number."""
        if not item.rule or item.kind not in _NO_NUMBER:
            return self.of_word(item)
        counted = ("verb", "auxiliary") if item.kind == VERB else ("noun",)
        count = sum(member.analysis.tag.category in counted for member in item.members)
        number = _NUMBERS.get(number_of(item), _NO_NUMBER[item.kind])
        code = (item.rule.code or f"{item.kind[0].upper()}#").replace("#", number)
        return f"{' UD'[min(count, 2)]} {code}".strip()


class _SentenceSummary:
    """One sentence: a line for each word, fixed expression or hyphenated word."""

    def __init__(
        self, codes: _Codes, rankings: Sequence[Ranking], sentence: ParsedSentence
    ) -> None:
        self._codes, self._rankings, self._sentence = codes, rankings, sentence
        verbs = [number for number, item in enumerate(sentence.items) if item.kind == VERB]
        self._verbs = {number: count for count, number in enumerate(verbs, 1)}
        self._listed: set[int] = set()

    def rows(self) -> Iterator[Row]:
        for number, item in enumerate(self._sentence.items):
            members = item.members if item.kind in (NOUN, VERB) else [item]
            members = [member for member in members if member.place != PUNCTUATION]
            mark = self._sentence.marks.get(number)
            opening = [
                self._function(number),
                self._codes.of_group(item),
                mark.code if mark else "",
            ]
            notes = "; ".join(self._notes(number, item))
            for place, member in enumerate(members):
                code = f"{_bracket(place, len(members))} {self._codes.of_word(member)}"
                groups = [code if item.kind == kind else "" for kind in (NOUN, VERB)]
                yield [*opening, *groups, *self._word(member), notes]
                opening, notes = ["", "", ""], ""

    def _word(self, member: Constituent) -> Row:
        """A word's form and dictionary codes. Those of a contraction stand on its first part's
        line."""
        places = sorted({word.place for word in member.words()} - self._listed)
        self._listed.update(places)
        codes = " + ".join(self._codes.in_dictionary(self._rankings[place]) for place in places)
        return [member.written(), codes]

    def _function(self, number: int) -> str:
        if number in self._verbs:
            return f"verb {self._verbs[number]}"
        function, verb = self._sentence.functions.get(number, ("", None))
        name = FUNCTIONS.get(function, "")
        return name if verb is None else f"{name} of verb {self._verbs[verb]}"

    def _notes(self, number: int, item: Constituent) -> Iterator[str]:
        sentence = self._sentence
        if number in sentence.frames:
            yield f"frame {sentence.frames[number]}"
        if number in sentence.relatives:
            yield f"relative clause of type {sentence.relatives[number]}"
        if item.kind == VERB and (inserted := insertions(item)):
            yield f"inserted: {' '.join(map(self._codes.of_word, inserted))}"
        if number in sentence.governors:
            yield f"governed by {sentence.items[sentence.governors[number]].form}"


def _bracket(place: int, size: int) -> str:
    return "[" if size == 1 else "┌" if place == 0 else "└" if place == size - 1 else "│"

"""Finding words in a text: the grid's filters, Find, and Go to."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, groupby
from typing import NamedTuple

from workbench.errors import InvalidValue, NotFound
from workbench.messages import Progress, no_progress, say
from workbench.operations.open_text import OpenText
from workbench.operations.review.reviewing import lexicon_of, proposed_joins
from workbench.operations.review.subordination import lacking_a_code
from workbench.text.model import IN_BULK, Word, segments

_REPORT_EVERY = 500


class Filter(NamedTuple):
    title: str
    select: Callable[[OpenText, Progress], Sequence[int]]
    """The places to show, in their order."""
    slow: bool = False


def is_unknown(text: OpenText, word: Word) -> bool:
    """Undecided, with nothing but guesses."""
    return not word.decision and all(c.guess for c in text.engine.candidates(word, text.id))


def unknown_forms(text: OpenText, progress: Progress = no_progress) -> set[str]:
    analyse = text.engine.analyser(text.id).analyse
    forms = list(dict.fromkeys(word.form for word in text.words))
    unknown = set()
    for done, form in enumerate(forms):
        if not done % _REPORT_EVERY:
            progress(say("Analysing"), done, len(forms))
        if all(candidate.guess for candidate in analyse(form)):
            unknown.add(form)
    return unknown


def unknown_places(text: OpenText, progress: Progress = no_progress) -> list[int]:
    """The words, decided or not, that have nothing but guesses."""
    forms = unknown_forms(text, progress)
    return [n for n, word in enumerate(text.words) if word.form in forms and not word.offered]


def _where(test: Callable[[Word], object]) -> Callable[[OpenText, Progress], list[int]]:
    return lambda text, _: [place for place, word in enumerate(text.words) if test(word)]


def _unknown(text: OpenText, progress: Progress) -> list[int]:
    return [place for place in unknown_places(text, progress) if not text.words[place].decision]


def _doubtful(text: OpenText, progress: Progress) -> list[int]:
    words, rankings = text.words, text.rankings.rank_all(progress)
    undecided = [place for place, word in enumerate(words) if not word.decision]
    return sorted(undecided, key=lambda place: rankings[place].confidence)


def _unsupported(text: OpenText, progress: Progress) -> list[int]:
    found = []
    for place, word in enumerate(text.words):
        if not place % _REPORT_EVERY:
            progress(say("Checking"), place, len(text.words))
        if not text.supported(word):
            found.append(place)
    return found


def _joinable(text: OpenText, progress: Progress) -> list[int]:
    text.rankings.rank_all(progress)
    found: list[int] = []
    for span in segments(text.words):
        progress(say("Checking"), span.start, len(text.words))
        found += sorted(proposal.places[0] for proposal in proposed_joins(text, span.start))
    return found


ALL, DOUBTFUL = "all", "doubtful"
FILTERS = {
    ALL: Filter(say("all words"), lambda text, _: range(len(text.words))),
    "undecided": Filter(say("undecided"), _where(lambda word: not word.decision)),
    DOUBTFUL: Filter(say("doubtful first"), _doubtful, slow=True),
    "unknown": Filter(say("unknown"), _unknown, slow=True),
    "decided": Filter(say("confirmed"), _where(lambda word: word.decision)),
    "bulk": Filter(
        say("confirmed in bulk"), _where(lambda w: w.decision and w.decision.source == IN_BULK)
    ),
    "flagged": Filter(say("to come back to"), _where(lambda word: word.flagged)),
    "noted": Filter(say("with a note"), _where(lambda word: word.note)),
    "joinable": Filter(say("proposed joins"), _joinable, slow=True),
    "joined": Filter(say("joined"), _where(lambda word: word.join)),
    "uncoded": Filter(say("verbs with no subordination code"), lacking_a_code, slow=True),
    "unsupported": Filter(say("not in the lexicon"), _unsupported, slow=True),
}


def onward(count: int, start: int, backward: bool = False) -> Iterable[int]:
    """Every number below `count`, from the one after `start` round to `start` itself."""
    if backward:
        return chain(range(start - 1, -1, -1), range(count - 1, max(start, 0) - 1, -1))
    return chain(range(start + 1, count), range(min(start + 1, count)))


def find(text: OpenText, sought: str, start: int, backward: bool = False) -> int:
    """The next word whose form or decided lemma begins so, in any spelling, or whose note has
    these words. Several words find a phrase."""
    spelling, words = lexicon_of(text).spelling, text.words
    wanted = [key for each in sought.split() if (key := spelling.key(each.strip(",.;:?!")))]
    if not wanted:
        raise InvalidValue(say("Type a form, a lemma or a phrase."))
    names = list(
        {word.form for word in words}
        | {
            analysis.lemma
            for decision in {word.decision for word in words}
            for _, analysis in (decision.reading if decision else ())
        }
    )
    keys = dict(zip(names, spelling.keys(names), strict=True))
    fitting = [{name for name in names if keys[name].startswith(each)} for each in wanted]

    def fits(word: Word, names: set[str]) -> bool:
        reading = word.decision.reading if word.decision else ()
        return word.form in names or any(analysis.lemma in names for _, analysis in reading)

    in_note = sought.strip().casefold()
    for place in onward(len(words), start, backward):
        if words[place].note and in_note in words[place].note.casefold():
            return place
        if fits(words[place], fitting[0]):
            phrase = words[place : place + len(fitting)]
            if len(phrase) == len(fitting) and all(map(fits, phrase, fitting)):
                return place
    raise NotFound(say("“{sought}” is not in this text.", sought=sought.strip()))


def at_reference(words: Sequence[Word], typed: str, start: int = 0) -> int:
    """The first word of `12` or `12,3`. If no reference begins so, the nearest from `start`
    that ends so: in a poem of one book, a verse needs no book number."""
    wanted = _units(typed)
    if not wanted:
        raise InvalidValue(say("Type a reference, such as 12 or 12,3."))
    references = {each: _units(each) for each in {word.reference for word in words}}
    for places, piece in (
        (range(len(words)), slice(len(wanted))),
        (chain(range(start, len(words)), range(start)), slice(-len(wanted), None)),
    ):
        if fitting := {each for each, units in references.items() if units[piece] == wanted}:
            place = next(place for place in places if words[place].reference in fitting)
            while place and words[place - 1].reference == words[place].reference:
                place -= 1
            return place
    raise NotFound(say("This text has no reference {reference}.", reference=",".join(wanted)))


def between_references(words: Sequence[Word], first: str, last: str) -> range:
    """The places from one reference through all of another, so that `2` through `2` is the whole
    of book 2. An empty one stands for that end of the text."""
    start = at_reference(words, first) if first.strip() else 0
    if not last.strip():
        return range(start, len(words))
    stop = at_reference(words, last, start)
    wanted, found = _units(last), _units(words[stop].reference)
    depth = len(wanted) if found[: len(wanted)] == wanted else len(found)
    for reference, its_words in groupby(words[stop:], lambda word: word.reference):
        if _units(reference)[:depth] != found[:depth]:
            break
        stop += len(list(its_words))
    if stop <= start:
        raise InvalidValue(
            say("{first} comes after {last}.", first=first.strip(), last=last.strip())
        )
    return range(start, stop)


def _units(reference: str) -> list[str]:
    return [unit.lstrip("0") or "0" for unit in re.findall(r"\w+", reference.lower())]

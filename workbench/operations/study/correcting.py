"""Giving many words of a concordance or an index another lemma or analysis, in one step."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from workbench.context.hosts import host_finder
from workbench.errors import InvalidValue
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Reading, analyses_of
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.rankings import Rankings
from workbench.operations.review.reviewing import members
from workbench.operations.review.subordination import code_under
from workbench.study.columns import Numbers
from workbench.study.concordance import ConcordanceLine, line_at
from workbench.study.corpus import Corpus
from workbench.text.model import TENSE, Decision, Word

MOST_CORRECTED = 20_000
_CONTEXT = 4
_NOTHING = Analysis("", "", Tag.parse(""))


class SelectedWord(NamedTuple):
    text_id: int
    word: Word
    reading: Reading
    """Its decision, or else its first suggestion."""
    part: int
    """Which part of the reading was selected: the word proper, or a clitic."""
    joined: Sequence[Word]
    """All the words of the compound tense or locution that this part is in."""
    candidates: Sequence[Candidate]
    line: ConcordanceLine

    @property
    def analysis(self) -> Analysis:
        join = self.word.join if self.joined else None
        return join.analysis if join else self.reading[self.part][1]


class Amendment(NamedTuple):
    """What becomes of one selected word. With no `words`, it is left as it is."""

    remark: str = ""
    analysis: Analysis | None = None
    words: Sequence[Word] = ()


_NOT_LISTED = Amendment(say("Left as it is: the lexicon does not give this."))
_UNLISTED = say("The lexicon does not give this.")


def selected_words(
    workspace: OpenWorkspace, corpus: Corpus, tokens: Numbers, progress: Progress = no_progress
) -> list[SelectedWord]:
    """The stored words behind some tokens of a result, each once."""
    if len(tokens) > MOST_CORRECTED:
        raise InvalidValue(
            say(
                "At most {count} words are corrected at once. Select fewer, or rename the lemma.",
                count=corpus.number(MOST_CORRECTED),
            )
        )
    by_text: dict[int, dict[int, int]] = {}
    for token in sorted(tokens.tolist()):
        text_id, word_id = corpus.address(int(corpus.word_of[token]))
        by_text.setdefault(text_id, {}).setdefault(word_id, token)
    found: list[SelectedWord] = []
    for done, (text_id, its_tokens) in enumerate(by_text.items()):
        progress(say("Reading the texts"), done, len(by_text))
        found += _selected_in(workspace, text_id, corpus, its_tokens)
    return found


def _selected_in(
    workspace: OpenWorkspace, text_id: int, corpus: Corpus, tokens: Mapping[int, int]
) -> Iterator[SelectedWord]:
    engine = workspace.engine(workspace.text_info(text_id).language)
    words, host_of = workspace.store.texts.words(text_id), host_finder(engine.lexicon)
    places = {word.id: place for place, word in enumerate(words)}
    rankings, analyse = Rankings(engine, words, text_id), engine.analyser(text_id).analyse
    if not tokens.keys() <= places.keys():
        raise _changed_meanwhile()
    for word_id, token in tokens.items():
        place, number = places[word_id], int(corpus.word_of[token])
        word = words[place]
        if word.decision:
            reading = word.decision.reading
        else:
            first = rankings[place].candidates[:1]
            reading = first[0].reading if first else ((word.form, _NOTHING),)
        part = token - int(corpus.word_of.searchsorted(number))
        if corpus.is_host[token] or part >= len(reading):
            part = host_of(analyses_of(reading))
        # A join's head bears the form of the whole, and its other words bear no analysis.
        in_join = word.join and (
            " " in corpus.column("form").at(token) or not corpus.analysed[token]
        )
        joined = [words[each] for each in members(words, place)] if in_join else []
        line = line_at(corpus, [number], _CONTEXT, corpus.sentence_of)
        yield SelectedWord(text_id, word, reading, part, joined, analyse(word.form), line)


def possible_lemmas(selection: Sequence[SelectedWord]) -> list[tuple[str, str]]:
    """The lemmas and indices that the lexicon gives these words, the most widely possible first."""
    counts = Counter(
        lemma
        for each in selection
        for lemma in dict.fromkeys(a[:2] for c in each.candidates for a in c.analyses)
    )
    return [lemma for lemma, _ in counts.most_common()]


def amendment(selected: SelectedWord, wanted: Analysis, unlisted_too: bool = False) -> Amendment:
    """Give a word what is `wanted`: a lemma, some features or both. The rest stays if it can.

    With `unlisted_too`, also where the lexicon has no such candidate.
    """
    old, reading, part = selected.analysis, selected.reading, selected.part
    if not wanted.lemma:
        wanted = wanted._replace(lemma=old.lemma, index=old.index)
    if selected.word.decision and _has(old, wanted):
        return Amendment(say("It is so already."))
    if selected.joined:
        return _with_its_join(selected, wanted, unlisted_too)
    closest = _closest(selected, wanted)
    if len(closest) > 1:
        return Amendment(say("Left as it is: several analyses fit. Choose more features."))
    if closest:
        ((new, reading),) = closest.items()
        return Amendment("", new, [_decided(selected.word, reading)])
    if not unlisted_too:
        return _NOT_LISTED
    same_category = wanted.tag.category in ("", old.tag.category)
    new = wanted._replace(tag=old.tag.updated(wanted.tag.features)) if same_category else wanted
    if not new.lemma or not new.tag.category:
        return Amendment(say("Left as it is: it needs a lemma and a category."))
    return Amendment(_UNLISTED, new, [_decided(selected.word, _replaced(reading, part, new))])


def _has(analysis: Analysis, wanted: Analysis) -> bool:
    return (
        analysis[:2] == wanted[:2]
        and wanted.tag.category in ("", analysis.tag.category)
        and all(
            wanted.tag.values(name) <= analysis.tag.values(name) for name in wanted.tag.features
        )
    )


def _closest(selected: SelectedWord, wanted: Analysis) -> dict[Analysis, Reading]:
    """The candidates that have what is wanted and change the least else, each with its reading."""
    old, part = selected.analysis, selected.part
    beside = analyses_of(_replaced(selected.reading, part, _NOTHING))

    def distance(analysis: Analysis, reading: Reading, place: int) -> tuple[bool, bool, int]:
        return (
            analyses_of(_replaced(reading, place, _NOTHING)) != beside,
            analysis.tag.category != old.tag.category,
            sum(old.tag.values(f).isdisjoint(analysis.tag.values(f)) for f in old.tag.features),
        )

    if _has(old, wanted):
        return {old: selected.reading}
    fitting = [
        (distance(analysis, candidate.reading, place), analysis, candidate.reading)
        for candidate in selected.candidates
        for place, analysis in enumerate(candidate.analyses)
        # What is meant for one part must not settle on another, such as the clitic that it has.
        if _has(analysis, wanted) and analysis not in beside
    ]
    least = min((each[0] for each in fitting), default=None)
    return {analysis: reading for far, analysis, reading in reversed(fitting) if far == least}


def _with_its_join(selected: SelectedWord, wanted: Analysis, unlisted_too: bool) -> Amendment:
    """A compound tense takes another lemma with its participle. Any more would undo the join."""
    word, join = selected.word, selected.word.join
    assert join is not None
    new = wanted._replace(tag=join.analysis.tag)
    if join.kind != TENSE or word.id != join.head or not _has(new, wanted):
        return Amendment(say("Left as it is: it is joined. Correct it on the Review screen."))
    participle = wanted._replace(tag=selected.reading[selected.part][1].tag)
    listed = any(participle in candidate.analyses for candidate in selected.candidates)
    if not listed and not unlisted_too:
        return _NOT_LISTED
    head = _decided(word, _replaced(selected.reading, selected.part, participle))
    words = [head if each.id == word.id else each for each in selected.joined]
    joined = [each._replace(join=join._replace(analysis=new)) for each in words]
    return Amendment("" if listed else _UNLISTED, new, joined)


def _replaced(reading: Reading, part: int, analysis: Analysis) -> Reading:
    return (*reading[:part], (reading[part][0], analysis), *reading[part + 1 :])


def _decided(word: Word, reading: Reading) -> Word:
    code = code_under(word, reading)
    return word._replace(decision=Decision(reading), corrected=False, subordination=code)


def correct(
    workspace: OpenWorkspace, selection: Sequence[SelectedWord], amendments: Sequence[Amendment]
) -> int:
    """Store the amendments as one step, and say how many words were corrected."""
    made = [(each, new) for each, new in zip(selection, amendments, strict=True) if new.words]
    if not made:
        return 0
    texts, first = workspace.store.texts, made[0][0]
    description = say("Correct words from a result: {count}", count=len(made))
    with workspace.action(description, first.text_id, first.word.id) as action:
        for text_id, group in groupby(made, lambda pair: pair[0].text_id):
            pairs = list(group)
            seen = {word.id: word for each, _ in pairs for word in (each.word, *each.joined)}
            if {word.id: word for word in texts.words(text_id, seen)} != seen:
                raise _changed_meanwhile()
            texts.update(action, text_id, [word for _, new in pairs for word in new.words])
    return len(made)


def _changed_meanwhile() -> InvalidValue:
    return InvalidValue(say("Some of these words have changed meanwhile. Select them again."))

"""A form's occurrences in all the texts of its language, and deciding many of them at once."""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.spelling import Spelling
from workbench.morphology.values import Reading, analyses_of
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review.subordination import code_under
from workbench.store.texts import TextInfo
from workbench.text.model import Decision, Word
from workbench.text.work import respelled

_CONTEXT = 7


class Occurrence(NamedTuple):
    text: TextInfo
    word: Word
    before: str
    after: str


class _FormIndex(NamedTuple):
    revision: int
    spelling: Spelling
    ids: Sequence[int]
    places: dict[str, "array[int]"]


class Occurrences:
    """Finds a form in all the texts of its language.

    Keeps a small index of each text that is not open, so that only the first search reads it.
    """

    def __init__(self, workspace: OpenWorkspace) -> None:
        self._workspace = workspace
        self._indexes: dict[int, _FormIndex] = {}

    def of(
        self, text: OpenText, word: Word, limit: int = -1, progress: Progress = no_progress
    ) -> list[Occurrence]:
        """The occurrences of a word's form.

        The others than this word: those of its own text first, each text in order.
        """
        language, spelling = text.engine.language.code, text.engine.lexicon.spelling
        infos = [info for info in self._workspace.texts() if info.language == language]
        found: list[Occurrence] = []
        for done, info in enumerate(sorted(infos, key=lambda each: each.id != text.id)):
            progress(say("Searching the texts"), done, len(infos))
            room = None if limit < 0 else limit - len(found)
            if room == 0:
                break
            if loaded := self._workspace.loaded_text(info.id):
                words = loaded.words
                places = [
                    place
                    for place in loaded.occurrences(word.form)
                    if place < len(words) and (loaded is not text or words[place].id != word.id)
                ]
                found += [_in_context(info, words, place) for place in places[:room]]
            else:
                found += self._stored(info, spelling, word.form, room)
        return found

    def _stored(
        self, info: TextInfo, spelling: Spelling, form: str, room: int | None
    ) -> list[Occurrence]:
        index = self._indexes.get(info.id)
        if not index or index.revision != info.revision or index.spelling is not spelling:
            index = self._indexes[info.id] = self._index(info, spelling)
        places = index.places.get(spelling.key(form), ())[:room]
        spans = [index.ids[max(n - _CONTEXT, 0) : n + _CONTEXT + 1] for n in places]
        needed = {word_id for span in spans for word_id in span}
        words = (
            {w.id: w for w in self._workspace.store.texts.words(info.id, needed)} if needed else {}
        )
        return [
            _in_context(info, [words[word_id] for word_id in span], min(place, _CONTEXT))
            for place, span in zip(places, spans, strict=True)
            if all(word_id in words for word_id in span)
        ]

    def _index(self, info: TextInfo, spelling: Spelling) -> _FormIndex:
        with collection_paused():
            words = self._workspace.store.texts.words(info.id)
        forms = list({word.form for word in words})
        keys = dict(zip(forms, spelling.keys(forms), strict=True))
        places = {key: array("i") for key in keys.values()}
        for place, word in enumerate(words):
            places[keys[word.form]].append(place)
        return _FormIndex(info.revision, spelling, array("q", [word.id for word in words]), places)


def _in_context(info: TextInfo, words: Sequence[Word], place: int) -> Occurrence:
    def spelled(some: Sequence[Word]) -> str:
        return "".join(each.before + each.form + each.after for each in some)

    word = words[place]
    before = spelled(words[max(place - _CONTEXT, 0) : place]) + word.before
    after = word.after + spelled(words[place + 1 : place + _CONTEXT + 1])
    return Occurrence(info, word, " ".join(before.split()), " ".join(after.split()))


def apply_to(workspace: OpenWorkspace, reading: Reading, occurrences: Sequence[Occurrence]) -> int:
    """Decide these words so, as one step, and say how many changed.

    One that was decided or edited since it was listed is left alone, and so is one in a join.
    """
    if not occurrences:
        return 0
    listed: dict[int, dict[int, Word]] = {}
    for each in occurrences:
        listed.setdefault(each.text.id, {})[each.word.id] = each.word
    first, texts, count = occurrences[0], workspace.store.texts, 0
    lemmas = " + ".join(analysis.headword for _, analysis in reading)
    description = say("Decide occurrences of {form}: {lemma}", form=first.word.form, lemma=lemmas)
    with workspace.action(description, first.text.id) as action:
        for text_id, seen in listed.items():
            changed = [
                word._replace(
                    decision=Decision(respelled(reading, word.form)),
                    corrected=False,
                    subordination=code_under(word, reading),
                )
                for word in texts.words(text_id, seen)
                if (word.form, word.decision) == (seen[word.id].form, seen[word.id].decision)
                and not word.join
                and not agrees(word, reading)
            ]
            texts.update(action, text_id, changed)
            count += len(changed)
    return count


def agrees(word: Word, reading: Reading) -> bool:
    return bool(word.decision and analyses_of(word.decision.reading) == analyses_of(reading))

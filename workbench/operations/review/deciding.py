"""Deciding a word for a script, which names it by number and gives a candidate's record."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from workbench.errors import InvalidValue, NotFound
from workbench.messages import say
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Reading, analyses_of
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review import reviewing
from workbench.store.history import Change

Record = Mapping[str, Any]
_UNWRITABLE = re.compile(r"[\x00-\x1f\ud800-\udfff]")


class ScriptedTexts:
    """The texts that a script reads and decides.

    A script holds the workspace only from its first change. Until then a window may change a text
    that the script has in memory, and a decision must not write the old word back.
    """

    def __init__(self, workspace: OpenWorkspace) -> None:
        self._workspace = workspace
        self._held: set[int] = set()

    def current(self, title: str) -> OpenText:
        text_id = self._workspace.find_text(title).id
        text = self._workspace.loaded_text(text_id)
        if text and text_id not in self._held:
            changed = set(text.words) ^ set(self._workspace.store.texts.words(text_id))
            if changed:
                text.follow([Change("words", {"id": word.id}, None, None) for word in changed])
                text.engine.decisions_changed(None)
        return text or self._workspace.open_text(text_id)

    def decide(self, title: str, place: int, candidate: Record) -> None:
        reading = reading_of(self.current(title), place, candidate)
        text_id = self._workspace.find_text(title).id
        if text_id not in self._held:
            self._workspace.store.database.claim()
            reading = reading_of(self.current(title), place, candidate)
            self._held.add(text_id)
        reviewing.decide(self.current(title), place, reading)


def reading_of(text: OpenText, place: int, candidate: Record) -> Reading:
    """The candidate by value: the lexicon need not offer it any longer."""
    if (
        isinstance(place, bool)
        or not hasattr(place, "__index__")
        or not 0 <= place < len(text.words)
    ):
        raise NotFound(
            say(
                "There is no word {word}. Give a whole number from 0 to {last}.",
                word=repr(place),
                last=len(text.words) - 1,
            )
        )
    word, parts = text.words[place], _parts_of(candidate)
    lexicon, language = reviewing.lexicon_of(text), text.engine.language
    written = str(candidate.get("form") or "".join(part["form"] for part in parts))
    offered = [each.reading for each in text.rankings[place].candidates]
    offered += [word.decision.reading] if word.decision else []

    def fits(part: Record, form: str, analysis: Analysis) -> bool:
        shown = {"lemma": analysis.lemma, "index": analysis.index, **language.codes(analysis)}
        if "tag" not in part:
            shown |= {"form": form, "upos": language.upos(lexicon, analysis)}
        return all(part.get(key, value) == value for key, value in shown.items())

    def agrees(reading: Reading) -> bool:
        return len(reading) == len(parts) and all(
            fits(part, *own) for part, own in zip(parts, reading, strict=True)
        )

    if not all("tag" in part for part in parts):  # a record from a version without tags
        return _only([reading for reading in offered if agrees(reading)], word.form)
    if lexicon.spelling.key(written) != lexicon.spelling.key(word.form):
        raise InvalidValue(
            say(
                "This candidate is for “{written}”, but word {word} is “{form}”.",
                written=written,
                word=place,
                form=word.form,
            )
        )
    reading = tuple(
        (part["form"], Analysis(part["lemma"], part["index"], Tag.parse(part["tag"])))
        for part in parts
    )
    if not agrees(reading):
        raise InvalidValue(say("The candidate's codes do not agree with its tag."))
    if reading in offered:
        return reading
    for own in offered:  # another occurrence may be written otherwise
        if analyses_of(own) == analyses_of(reading):
            return own
    for _, (lemma, _, tag) in reading:
        if not lemma.strip() or not tag.category:
            raise InvalidValue(say("Each part of a candidate needs a lemma and a category."))
        lexicon.grammar.check(tag)
    return ((word.form, reading[0][1]),) if len(reading) == 1 else reading


def _parts_of(candidate: object) -> Sequence[Record]:
    parts = candidate.get("parts") if isinstance(candidate, Mapping) else None
    if not (isinstance(parts, list | tuple) and parts and all(map(_is_part, parts))):
        raise InvalidValue(
            say("A candidate is one of a word's “candidates”, with a form, lemma, index and tag.")
        )
    return parts


def _is_part(part: object) -> bool:
    if not isinstance(part, Mapping):
        return False
    cells = [part.get("form"), part.get("lemma"), part.get("index"), part.get("tag", "")]
    return all(isinstance(cell, str) and not _UNWRITABLE.search(cell) for cell in cells)


def _only(readings: Sequence[Reading], form: str) -> Reading:
    if len(set(map(analyses_of, readings))) != 1:
        raise InvalidValue(
            say(
                "This candidate has no tag, and its codes do not single out an analysis of"
                " “{form}”. Take it from a new list of the words.",
                form=form,
            )
        )
    return readings[0]

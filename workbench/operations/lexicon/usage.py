"""How the user's texts use the lexicon, and what they miss in it."""

from collections import Counter
from typing import NamedTuple

from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.rows import Unit
from workbench.morphology.values import Analysis, analyses_of
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.vocabulary import Use, Vocabulary


class LexiconUsage(NamedTuple):
    decided: Counter[Unit]
    possible: Counter[Unit]
    """The undecided words that have a candidate from each unit."""


class Unknown(NamedTuple):
    form: str
    times: int
    guess: Analysis | None
    """The user's decision, or else the first guess."""
    text_id: int
    word_id: int


def uses_in_texts(
    workspace: OpenWorkspace, engine: LanguageEngine, progress: Progress = no_progress
) -> list[Use]:
    """The forms of all the language's texts. Each has been analysed when this returns."""
    code = engine.language.code
    vocabulary = Vocabulary(workspace.store.database, code)
    ids = [info.id for info in workspace.texts() if info.language == code]
    found: list[Use] = []
    with collection_paused():
        for done, text_id in enumerate(ids):
            analyse = engine.analyser(text_id).analyse
            for number, use in enumerate(vocabulary.uses(text_id)):
                if not number % 200:
                    progress(say("Reading your texts"), done, len(ids))
                analyse(use.form)
                found.append(use)
    return found


def usage(
    workspace: OpenWorkspace, engine: LanguageEngine, progress: Progress = no_progress
) -> LexiconUsage:
    counted = LexiconUsage(Counter(), Counter())
    for use in uses_in_texts(workspace, engine, progress):
        candidates = engine.analyser(use.text_id).analyse(use.form)
        if use.reading:
            candidates = tuple(c for c in candidates if c.analyses == analyses_of(use.reading))
        for unit in {p.unit for c in candidates if not c.guess for p in c.parts if p.unit}:
            (counted.decided if use.reading else counted.possible)[unit] += use.times
    return counted


def unknown_forms(
    workspace: OpenWorkspace, engine: LanguageEngine, progress: Progress = no_progress
) -> list[Unknown]:
    """The forms that have nothing but guesses, the commonest first."""
    found: dict[str, Unknown] = {}
    for use in uses_in_texts(workspace, engine, progress):
        candidates = engine.analyser(use.text_id).analyse(use.form)
        if all(candidate.guess for candidate in candidates):
            readings = [use.reading] if use.reading else [c.reading for c in candidates[:1]]
            hosts = (max(reading, key=lambda part: len(part[0]))[1] for reading in readings)
            first = Unknown(use.form, 0, next(hosts, None), use.text_id, use.word_id)
            key = engine.lexicon.spelling.key(use.form)
            known = found.setdefault(key, first)
            found[key] = known._replace(times=known.times + use.times)
    return sorted(found.values(), key=lambda each: (-each.times, each.text_id, each.word_id))

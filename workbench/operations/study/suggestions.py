"""Texts' columns with the suggestions in them, kept so that an edit costs only what it touches."""

import json
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from workbench.context.hosts import host_finder
from workbench.context.joins import proposals_in
from workbench.context.ranking import Ranking
from workbench.context.subordination import suggested_after_joins, with_suggested_code
from workbench.errors import UnusableWorkspace
from workbench.messages import Progress, no_progress, say
from workbench.morphology.analyser import Candidates
from workbench.morphology.values import Reading
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.rankings import Rankings
from workbench.operations.study.grounds import (
    Grounds,
    Passages,
    digest,
    digest_of_candidates,
    grounds_of,
    passages_of,
)
from workbench.store.texts import TextInfo
from workbench.study import columns
from workbench.study.columns import Columns, Numbers, columns_of
from workbench.study.splicing import spliced
from workbench.text.model import Word


def first_candidates(words: Sequence[Word], rankings: Sequence[Ranking]) -> dict[int, Reading]:
    return {
        place: candidates[0].reading
        for place, word in enumerate(words)
        if not word.decision and (candidates := rankings[place].candidates)
    }


def suggested_columns(
    engine: LanguageEngine, words: Sequence[Word], text_id: int, progress: Progress = no_progress
) -> Columns:
    """Whole sentences with their first candidates, joins, codes and functions, as in an export."""
    rankings = Rankings(engine, words, text_id).rank_all(progress)
    language, lexicon, joined = engine.language, engine.lexicon, list(words)
    for proposal in proposals_in(lexicon, language.tenses, words, rankings):
        for place in proposal.places if proposal.suggested else ():
            joined[place] = words[place]._replace(join=proposal.as_join(words))
    if codes := language.subordination:
        changed = suggested_after_joins(codes, lexicon, joined, rankings)
        joined = [
            with_suggested_code(word, changed.get(place) or rankings[place])
            for place, word in enumerate(joined)
        ]
    functions = {place: each.function for place, each in enumerate(rankings) if each.function}
    return columns_of(joined, host_finder(lexicon), first_candidates(words, rankings), functions)


class _Suggested(NamedTuple):
    """One text's columns, and what they were made from."""

    revision: int
    grounds: Grounds
    passages: Passages
    columns: Columns

    def to_bytes(self) -> bytes:
        made_from = json.dumps([self.revision, self.grounds]).encode()
        passages = np.array(self.passages, "<i8").tobytes()
        return columns.to_bytes({**self.columns, "made from": made_from, "passages": passages})

    @staticmethod
    def from_bytes(data: bytes) -> "_Suggested":
        found = columns.from_bytes(data)
        revision, grounds = json.loads(found.pop("made from"))
        passages = np.frombuffer(found.pop("passages"), "<i8").reshape(len(Passages._fields), -1)
        return _Suggested(revision, Grounds(*grounds), Passages(*passages), found)


class SuggestionCache:
    """Ranks again only the passages whose words, candidates or corrections have changed."""

    def __init__(self, workspace: OpenWorkspace) -> None:
        self._workspace = workspace
        self._kept: dict[int, _Suggested] = {}
        self._grounds: tuple[object, Grounds] | None = None
        """With the moment and the language that they are for."""
        self._digests: dict[str, tuple[Candidates, int]] = {}

    def columns(
        self, texts: Sequence[TextInfo], progress_of: Callable[[int], Progress]
    ) -> dict[TextInfo, Columns]:
        """The texts are of one language. What is finished is stored even if the user cancels."""
        workspace, found, made = self._workspace, {}, []
        began = moment = workspace.moment()
        try:
            for number, info in enumerate(texts):
                progress = progress_of(number)
                grounds = self._grounds_of(info, moment, progress)
                kept = self._loaded(info, grounds)
                if not kept or kept[:2] != (info.revision, grounds):
                    engine = workspace.engine(info.language, progress)
                    update = _Update(workspace, engine, info, self._digests, progress)
                    kept = update.of(kept, grounds)
                    before, moment = moment, workspace.moment()
                    # An edit may have overtaken us; and no engine hears of another program's.
                    if moment == (before if workspace.store.database.claimed else began):
                        self._kept[info.id] = kept
                        made.append(info.id)
                found[info] = kept.columns
        finally:
            self._store(made)
        return found

    def _grounds_of(self, info: TextInfo, moment: object, progress: Progress) -> Grounds:
        workspace = self._workspace
        if not self._grounds or self._grounds[0] != (moment, info.language):
            language = workspace.language(info.language)
            self._grounds = (moment, info.language), grounds_of(workspace, language, progress)
        grounds, habits = self._grounds[1], sorted(workspace.store.texts.habits(info.id) or ())
        return grounds._replace(method=digest((grounds.method, habits)))

    def _loaded(self, info: TextInfo, grounds: Grounds) -> _Suggested | None:
        """What was last made for a text by the same method, however outdated otherwise."""
        kept = self._kept.get(info.id)
        if kept and kept.grounds.method == grounds.method:
            return kept
        if data := self._workspace.store.settings.cached(_name(info.id), str(grounds.method)):
            self._kept[info.id] = _Suggested.from_bytes(data)
            return self._kept[info.id]
        return None

    def _store(self, text_ids: Sequence[int]) -> None:
        if not text_ids:
            return
        store = self._workspace.store
        with suppress(UnusableWorkspace), store.database.transaction():
            for text_id in text_ids:
                kept = self._kept[text_id]
                store.settings.cache(_name(text_id), str(kept.grounds.method), kept.to_bytes())


def _name(text_id: int) -> str:
    return f"study {text_id} suggested"


class _Update:
    """Brings one text's suggestions up to date."""

    def __init__(
        self,
        workspace: OpenWorkspace,
        engine: LanguageEngine,
        info: TextInfo,
        digests: dict[str, tuple[Candidates, int]],
        progress: Progress,
    ) -> None:
        self._texts, self._engine, self._info = workspace.store.texts, engine, info
        self._digests, self._progress = digests, progress

    def of(self, old: _Suggested | None, grounds: Grounds) -> _Suggested:
        self._progress(say("Reading the texts"), 0, 1)
        unedited = old and old.revision == self._info.revision and self._patched(old, grounds)
        return unedited or self._from_words(old, grounds)

    def _patched(self, old: _Suggested, grounds: Grounds) -> _Suggested | None:
        """Reads only the stale passages. None if the text has been edited meanwhile."""
        passages, same = self._compared(old.passages, old.columns, old, grounds)
        stale = np.flatnonzero(same < 0)
        if not len(stale):
            return old._replace(grounds=grounds, passages=passages)
        ids = np.cumsum(columns.numbers_in(old.columns, "id"))
        wanted = passages.places(stale, with_context=True)
        words = self._texts.words(self._info.id, ids[wanted].tolist())
        if (self._info.id, old.revision) not in [(t.id, t.revision) for t in self._texts.listed()]:
            return None
        origins = np.arange(len(ids))
        made = self._with_new(old.columns, [old.columns], origins, passages, stale, words)
        return _Suggested(old.revision, grounds, passages, made)

    def _from_words(self, old: _Suggested | None, grounds: Grounds) -> _Suggested:
        words = self._texts.words(self._info.id)
        plain = columns_of(words, host_finder(self._engine.lexicon), {})
        passages = passages_of(words, self._engine.language)
        passages, same = self._compared(passages, plain, old, grounds)
        sources, origins = [plain], np.arange(len(words))
        if old:
            sources.append(old.columns)
            held = np.flatnonzero(same >= 0)
            shifts = len(words) + old.passages.starts[same[held]] - passages.starts[held]
            origins[passages.places(held)] += np.repeat(
                shifts, (passages.stops - passages.starts)[held]
            )
        stale = np.flatnonzero(same < 0)
        wanted = [words[place] for place in passages.places(stale, with_context=True).tolist()]
        made = self._with_new(plain, sources, origins, passages, stale, wanted)
        return _Suggested(self._info.revision, grounds, passages, made)

    def _compared(
        self, passages: Passages, written: Columns, old: _Suggested | None, grounds: Grounds
    ) -> tuple[Passages, Numbers]:
        """The passages with today's digests, and for each its number among the old ones, or -1
        if it must be ranked again."""
        numbers = {each: n for n, each in enumerate(old.passages.words.tolist())} if old else {}
        same = np.array([numbers.get(each, -1) for each in passages.words.tolist()], np.int64)
        forms, every = columns.coded_in(written, "written"), np.arange(len(same))
        candidates, unknown = np.zeros(len(same), np.int64), every
        if old and numbers and old.grounds.lexicon == grounds.lexicon:
            candidates[:], unknown = old.passages.candidates[same], every[same < 0]
        candidates[unknown] = passages.summed(unknown, forms, self._of_candidates)
        corrections = passages.summed(every, forms, self._of_corrections)
        if old and numbers:
            same[candidates != old.passages.candidates[same]] = -1
            same[corrections != old.passages.corrections[same]] = -1
        return passages._replace(candidates=candidates, corrections=corrections), same

    def _with_new(
        self,
        written: Columns,
        sources: list[Columns],
        origins: Numbers,
        passages: Passages,
        stale: Numbers,
        words: Sequence[Word],
    ) -> Columns:
        """Rank the stale passages, of which `words` are the words and their context."""
        new = suggested_columns(self._engine, words, self._info.id, self._progress)
        first = sum(len(columns.numbers_in(each, "size")) for each in sources)
        places = passages.places(stale)
        origins[places] = first + np.searchsorted(passages.places(stale, with_context=True), places)
        return spliced(written, [*sources, new], origins)

    def _of_candidates(self, form: str) -> int:
        candidates = self._engine.analyser(self._info.id).analyse(form)
        known = self._digests.get(form)
        if not known or known[0] != candidates:
            known = self._digests[form] = candidates, digest_of_candidates(form, candidates)
        return known[1]

    def _of_corrections(self, form: str) -> int:
        corrections = self._engine.corrections
        decisions = corrections.of(form) if corrections else None
        return digest((form, decisions.influence)) if decisions else 0

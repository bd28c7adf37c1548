"""From stored texts to a corpus that can be queried, and from a result to a file."""

import hashlib
import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from workbench.context.hosts import host_finder
from workbench.context.joins import proposals_in
from workbench.context.ranking import Ranking
from workbench.context.subordination import suggested_after_joins, with_suggested_code
from workbench.errors import InvalidValue, NotFound, UnusableWorkspace
from workbench.formats.files import written_safely
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.core import CLITICS, SUBORDINATIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Reading
from workbench.operations.installation import stamp_setting
from workbench.operations.language_engine import shipped_weights
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.rankings import Rankings
from workbench.store.texts import TextInfo
from workbench.study import columns
from workbench.study.columns import Columns, columns_of
from workbench.study.corpus import Corpus, CorpusText
from workbench.study.dimensions import in_natural_order
from workbench.study.report import Wording
from workbench.text.model import DETAIL_LABELS, Text, TextDetails, Word

_WORTH_CACHING = 20_000
"""Fewer words are read again faster than a cache is written."""
_ENGLISH = Wording()


class Study:
    """Makes corpora of stored texts, for queries.

    Keeps what it has read, so that only a text that has changed is read again.
    """

    def __init__(self, workspace: OpenWorkspace, wording: Wording = _ENGLISH) -> None:
        self.workspace, self.wording = workspace, wording
        self._columns: dict[str, tuple[str, Columns]] = {}
        self._corpus: Corpus | None = None
        self._made_from: object = None
        self._lock = threading.Lock()

    def texts(
        self, language: str, titles: Sequence[str] = (), details: TextDetails | None = None
    ) -> list[TextInfo]:
        """The texts to study. Those with these titles, or else all of the language.

        Of them, those that have these `details`, where capitals do not count and `*` is any.
        """
        found = [self.workspace.find_text(title) for title in dict.fromkeys(titles)]
        found = found or [info for info in self.workspace.texts() if info.language == language]
        if not found:
            name = self.workspace.language(language).name
            raise NotFound(say("The workspace has no {language} text yet.", language=name))
        for name, wanted in (details or TextDetails())._asdict().items():
            found = _with_detail(found, name, wanted) if wanted else found
        return found

    def lexicon(self, language: str) -> Lexicon:
        """A language's lexicon.

        Without waiting for the engine, as only a few small tables are needed.
        """
        if self.workspace.is_ready(language):
            return self.workspace.engine(language).lexicon
        return Lexicon(partial(self.workspace.store.tables.rows, language))

    def corpus(
        self, texts: Sequence[TextInfo], suggestions: bool, progress: Progress = no_progress
    ) -> Corpus:
        """Some texts, ready for queries.

        With `suggestions`, an undecided word counts with its first candidate, and its suggested
        join and subordination code, as in an export.
        """
        language = one_language(texts)
        with self._lock, collection_paused():
            lexicon, functions = self.lexicon(language), self.workspace.language(language).functions
            found = self._up_to_date(texts, lexicon, False, progress)
            if suggestions:
                # A function is suggested for a decided word too.
                unfinished = [i for i in texts if functions or columns.has_undecided(found[i])]
                found |= self._up_to_date(unfinished, lexicon, True, progress)
            members = [CorpusText(info.id, info.title, found[info], info.details) for info in texts]
            made_from = members, lexicon.grammar, lexicon.spelling, lexicon.rows(SUBORDINATIONS)
            if self._corpus is None or self._made_from != made_from:
                backwards = self.workspace.language(language).right_to_left
                self._corpus = Corpus(members, lexicon, backwards, self.wording, functions)
                self._made_from = made_from
            return self._corpus

    def prepare(self, text_ids: Sequence[int], texts: Sequence[Text]) -> None:
        """Cache texts that were just added, while their words are at hand."""
        if sum(len(text.words) for text in texts) >= _WORTH_CACHING:
            lexicon = self.lexicon(one_language(texts))
            mark = self._mark(texts[0].language, lexicon, False)
            with collection_paused():
                for text_id, text in zip(text_ids, texts, strict=True):
                    made = columns_of(text.words, host_finder(lexicon), {})
                    self._columns[_name(text_id, False)] = f"0 {mark}", made
            self._cache([_name(text_id, False) for text_id in text_ids])

    def _up_to_date(
        self, texts: Sequence[TextInfo], lexicon: Lexicon, suggested: bool, progress: Progress
    ) -> dict[TextInfo, Columns]:
        """A text's current columns.

        From memory, or else from the workspace's cache, or else from the words.
        """
        mark = self._mark(texts[0].language, lexicon, suggested) if texts else ""
        made, size = [], 0
        for number, info in enumerate(texts):
            name, stamp = _name(info.id, suggested), f"{info.revision} {mark}"
            if name in self._columns and self._columns[name][0] == stamp:
                continue
            if cached := self.workspace.store.settings.cached(name, stamp):
                self._columns[name] = stamp, columns.from_bytes(cached)
                continue
            own_progress = _share(progress, number, len(texts))
            own_progress(say("Reading the texts"), 0, 1)
            words = self.workspace.store.texts.words(info.id)
            found: dict[int, Reading] = {}
            functions: dict[int, str] = {}
            if suggested:
                rankings = self._rankings(info.language, words, info.id, own_progress)
                if self.workspace.language(info.language).functions:
                    functions = {p: r.function for p, r in enumerate(rankings) if r.function}
                found = _first_candidates(words, rankings)
                words = self._with_joins_and_codes(info.language, words, rankings)
            self._columns[name] = stamp, columns_of(words, host_finder(lexicon), found, functions)
            made.append(name)
            size += len(words)
        if size >= (1 if suggested else _WORTH_CACHING):
            self._cache(made)
        return {info: self._columns[_name(info.id, suggested)][1] for info in texts}

    def _mark(self, language: str, lexicon: Lexicon, suggested: bool) -> str:
        """All that a text's columns depend on besides its words."""
        store = self.workspace.store
        state: list[object] = [columns.VERSION, lexicon.rows(CLITICS)]
        if suggested:
            # Any step of history may change a suggestion: a decision elsewhere, a rule, a new word.
            weights = shipped_weights(self.workspace.language(language))
            state += [store.history.to_undo(), store.history.entries(1)]
            state += [store.settings.get(stamp_setting(language))]
            state += [weights.is_file() and weights.stat().st_mtime_ns]
        return hashlib.sha256(ascii(state).encode()).hexdigest()

    def _cache(self, names: Sequence[str]) -> None:
        store = self.workspace.store
        with suppress(UnusableWorkspace), store.database.transaction():
            for name in names:
                stamp, its_columns = self._columns[name]
                store.settings.cache(name, stamp, columns.to_bytes(its_columns))

    def suggestions(
        self, language: str, words: Sequence[Word], text_id: int, progress: Progress
    ) -> dict[int, Reading]:
        """The first candidate of each undecided word, by place."""
        return _first_candidates(words, self._rankings(language, words, text_id, progress))

    def _with_joins_and_codes(
        self, language: str, words: Sequence[Word], rankings: Sequence[Ranking]
    ) -> list[Word]:
        joined, tenses = list(words), self.workspace.language(language).tenses
        for proposal in proposals_in(self.lexicon(language), tenses, words, rankings):
            for place in proposal.places if proposal.suggested else ():
                joined[place] = words[place]._replace(join=proposal.as_join(words))
        codes = self.workspace.language(language).subordination
        if codes and rankings:
            undecided = [place for place, word in enumerate(words) if not word.decision]
            changed = suggested_after_joins(codes, self.lexicon(language), joined, rankings)
            for place in undecided:
                joined[place] = with_suggested_code(
                    joined[place], changed.get(place) or rankings[place]
                )
        return joined

    def _rankings(
        self, language: str, words: Sequence[Word], text_id: int, progress: Progress
    ) -> Sequence[Ranking]:
        """A text's rankings. Empty if every word is decided and the language has no functions."""
        all_needed = bool(self.workspace.language(language).functions)
        needed = [place for place, word in enumerate(words) if all_needed or not word.decision]
        if not needed:
            return ()
        text = self.workspace.loaded_text(text_id)
        rankings = text and text.rankings
        if not (text and rankings and len(rankings) == len(words) and text.words == words):
            rankings = Rankings(self.workspace.engine(language, progress), words, text_id)
        # Ranking in batches is faster, unless most sentences need none.
        few = sum(not rankings.known(place) for place in needed) < len(words) // 10
        return rankings if few else rankings.rank_all(progress)

    @contextmanager
    def file(self, target: Path, sources: Sequence[Path] = ()) -> Iterator[BinaryIO]:
        """A file that appears whole or not at all, and never in the place of a text's source."""
        protected = [*sources, *(Path(t.source) for t in self.workspace.texts() if t.source)]
        with written_safely(target, [self.workspace.store.path, *protected]) as file:
            yield file


def _with_detail(texts: Sequence[TextInfo], name: str, wanted: str) -> list[TextInfo]:
    pattern = re.compile(".*".join(map(re.escape, wanted.split("*"))), re.IGNORECASE)
    values = [getattr(info.details, name) for info in texts]
    if found := [info for info, v in zip(texts, values, strict=True) if v and pattern.fullmatch(v)]:
        return found
    raise NotFound(
        say(
            "None of these texts has the {detail} “{wanted}”. They have: {known}.",
            detail=DETAIL_LABELS[name],
            wanted=wanted,
            known="; ".join(in_natural_order(name, values)) or say("none yet"),
        )
    )


def _first_candidates(words: Sequence[Word], rankings: Sequence[Ranking]) -> dict[int, Reading]:
    return {
        place: candidates[0].reading
        for place, word in enumerate(words)
        if not word.decision and (candidates := rankings[place].candidates)
    }


def one_language(texts: Sequence[TextInfo | Text]) -> str:
    for other in texts[1:]:
        if other.language != texts[0].language:
            raise InvalidValue(
                say(
                    "“{first}” and “{second}” are in different languages.",
                    first=texts[0].title,
                    second=other.title,
                )
            )
    return texts[0].language


def _name(text_id: int, suggested: bool) -> str:
    return f"study {text_id} suggested" if suggested else f"study {text_id}"


def _share(progress: Progress, number: int, count: int) -> Progress:
    """The progress of one text among several, so that the bar fills only once."""
    if count == 1:
        return progress
    return lambda stage, done, total: progress(say("Reading the texts"), number, count)

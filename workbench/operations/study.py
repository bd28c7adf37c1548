"""From stored texts to a corpus that can be queried, and from a result to a file."""

import threading
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from workbench.context.hosts import host_finder
from workbench.errors import InvalidValue, NotFound, UnusableWorkspace
from workbench.formats.files import written_safely
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.core_tables import CLITICS
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.values import Reading
from workbench.operations.bench import Bench
from workbench.operations.rankings import Rankings
from workbench.store.texts import TextInfo
from workbench.study import columns
from workbench.study.columns import Columns, columns_of
from workbench.study.corpus import Corpus, Member
from workbench.study.report import Wording
from workbench.text.model import Text, Word

_WORTH_CACHING = 20_000
"""Fewer words are read again faster than a cache is written."""
_ENGLISH = Wording()


class Study:
    """Keeps what it has read, so that only a text that has changed is read again."""

    def __init__(self, bench: Bench, wording: Wording = _ENGLISH) -> None:
        self.bench, self.wording = bench, wording
        self._columns: dict[tuple[int, bool], tuple[object, Columns]] = {}
        self._corpus: Corpus | None = None
        self._made_from: object = None
        self._lock = threading.Lock()

    def texts(self, language: str, titles: Sequence[str] = ()) -> list[TextInfo]:
        """Those with these titles, or else all of the language."""
        found = [self.bench.find_text(title) for title in dict.fromkeys(titles)]
        found = found or [info for info in self.bench.texts() if info.language == language]
        if not found:
            name = self.bench.language(language).name
            raise NotFound(say("The workspace has no {language} text yet.", language=name))
        return found

    def lexicon(self, language: str) -> Lexicon:
        """Without waiting for the engine, as only a few small tables are needed."""
        if self.bench.is_ready(language):
            return self.bench.engine(language).lexicon
        return Lexicon(partial(self.bench.store.tables.rows, language))

    def corpus(
        self, texts: Sequence[TextInfo], suggestions: bool, progress: Progress = no_progress
    ) -> Corpus:
        """With `suggestions`, an undecided word counts with its first candidate."""
        language = one_language(texts)
        with self._lock, collection_paused():
            lexicon = self.lexicon(language)
            found = self._confirmed(texts, lexicon, progress)
            if suggestions:
                found = [
                    self._suggested(info, each, lexicon, progress)
                    for info, each in zip(texts, found, strict=True)
                ]
            members = [Member(t.id, t.title, c) for t, c in zip(texts, found, strict=True)]
            made_from = members, lexicon.grammar, lexicon.spelling
            if self._corpus is None or self._made_from != made_from:
                backwards = self.bench.language(language).right_to_left
                self._corpus = Corpus(members, lexicon, backwards, self.wording)
                self._made_from = made_from
            return self._corpus

    def prepare(self, text_ids: Sequence[int], words: Sequence[Sequence[Word]]) -> None:
        """Cache texts that were just added, while their words are at hand."""
        listed = {info.id: info for info in self.bench.texts()}
        if sum(map(len, words)) >= _WORTH_CACHING:
            lexicon = self.lexicon(one_language([listed[each] for each in text_ids]))
            with collection_paused():
                made = [columns_of(each, host_finder(lexicon), {}) for each in words]
            self._cache(dict(zip(map(listed.__getitem__, text_ids), made, strict=True)), lexicon)

    def _confirmed(
        self, texts: Sequence[TextInfo], lexicon: Lexicon, progress: Progress
    ) -> list[Columns]:
        read: dict[TextInfo, Columns] = {}
        size = 0
        for number, info in enumerate(texts):
            stamp = _stamp(info, lexicon)
            if self._columns.get((info.id, False), (None,))[0] == stamp:
                continue
            if cached := self.bench.store.settings.cached(_cache_name(info), stamp):
                found = columns.from_bytes(cached)
            else:
                progress(say("Reading the texts"), number, len(texts))
                words = self.bench.store.texts.words(info.id)
                found = read[info] = columns_of(words, host_finder(lexicon), {})
                size += len(words)
            self._columns[info.id, False] = stamp, found
        if size >= _WORTH_CACHING:
            self._cache(read, lexicon)
        return [self._columns[info.id, False][1] for info in texts]

    def _cache(self, made: dict[TextInfo, Columns], lexicon: Lexicon) -> None:
        store = self.bench.store
        with suppress(UnusableWorkspace), store.database.transaction():
            for info, its_columns in made.items():
                data = columns.to_bytes(its_columns)
                store.settings.cache(_cache_name(info), _stamp(info, lexicon), data)

    def _suggested(
        self, info: TextInfo, confirmed: Columns, lexicon: Lexicon, progress: Progress
    ) -> Columns:
        if columns.UNANALYSED not in columns.numbers_in(confirmed, "state"):
            return confirmed
        # Any step of history may change a suggestion: a decision elsewhere, a rule, a new word.
        history = self.bench.store.history
        stamp = info.revision, history.to_undo(), history.entries(1)
        if self._columns.get((info.id, True), (None,))[0] != stamp:
            words = self.bench.store.texts.words(info.id)
            suggested = self.suggestions(info.language, words, info.id, progress)
            self._columns[info.id, True] = stamp, columns_of(words, host_finder(lexicon), suggested)
        return self._columns[info.id, True][1]

    def suggestions(
        self, language: str, words: Sequence[Word], text_id: int, progress: Progress
    ) -> dict[int, Reading]:
        """The first candidate of each undecided word, by place."""
        undecided = [place for place, word in enumerate(words) if not word.decision]
        if not undecided:
            return {}
        rankings = Rankings(self.bench.engine(language, progress), words, text_id, progress)
        # Ranking in batches is faster, unless most sentences need none.
        few = len(undecided) < len(words) // 50
        ranked = ((p, rankings[p]) for p in undecided) if few else enumerate(rankings)
        return {
            place: ranking.candidates[0].reading
            for place, ranking in ranked
            if ranking.candidates and not words[place].decision
        }

    @contextmanager
    def file(self, target: Path, sources: Sequence[Path] = ()) -> Iterator[BinaryIO]:
        """A file that appears whole or not at all, and never in the place of a text's source."""
        protected = [self.bench.store.path, *sources, *(t.source for t in self.bench.texts())]
        with written_safely(target, protected) as file:
            yield file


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


def _cache_name(info: TextInfo) -> str:
    return f"study {info.id}"


def _stamp(info: TextInfo, lexicon: Lexicon) -> str:
    return f"{columns.VERSION} {info.revision} {lexicon.derived(_clitics_mark, CLITICS)}"


def _clitics_mark(lexicon: Lexicon) -> int:
    """The clitics tell which part of a word is its host."""
    return zlib.crc32(repr(list(lexicon.rows(CLITICS))).encode())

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
from workbench.errors import InvalidValue, NotFound, UnusableWorkspace
from workbench.formats.files import written_safely
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.core import CLITICS, SUBORDINATIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Reading
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.rankings import Rankings
from workbench.operations.study.suggestions import SuggestionCache, first_candidates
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
        self._suggested = SuggestionCache(workspace)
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
            found = self._up_to_date(texts, lexicon, progress)
            if suggestions:
                # A function is suggested for a decided word too.
                unfinished = [i for i in texts if functions or columns.has_undecided(found[i])]
                found |= self._suggested.columns(
                    unfinished, partial(_share, progress, len(unfinished))
                )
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
            with collection_paused():
                for text_id, text in zip(text_ids, texts, strict=True):
                    made = columns_of(text.words, host_finder(lexicon), {})
                    self._columns[_name(text_id)] = f"0 {_mark(lexicon)}", made
            self._cache(list(map(_name, text_ids)))

    def _up_to_date(
        self, texts: Sequence[TextInfo], lexicon: Lexicon, progress: Progress
    ) -> dict[TextInfo, Columns]:
        """A text's current columns, without suggestions.

        From memory, or else from the workspace's cache, or else from the words.
        """
        mark, made, size = _mark(lexicon), [], 0
        for number, info in enumerate(texts):
            name, stamp = _name(info.id), f"{info.revision} {mark}"
            if name in self._columns and self._columns[name][0] == stamp:
                continue
            if cached := self.workspace.store.settings.cached(name, stamp):
                self._columns[name] = stamp, columns.from_bytes(cached)
                continue
            _share(progress, len(texts), number)(say("Reading the texts"), 0, 1)
            words = self.workspace.store.texts.words(info.id)
            self._columns[name] = stamp, columns_of(words, host_finder(lexicon), {})
            made.append(name)
            size += len(words)
        if size >= _WORTH_CACHING:
            self._cache(made)
        return {info: self._columns[_name(info.id)][1] for info in texts}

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
        undecided = [place for place, word in enumerate(words) if not word.decision]
        if not undecided:
            return {}
        text = self.workspace.loaded_text(text_id)
        rankings = text and text.rankings
        if not (text and rankings and len(rankings) == len(words) and text.words == words):
            rankings = Rankings(self.workspace.engine(language, progress), words, text_id)
        # Ranking in batches is faster, unless most sentences need none.
        few = sum(not rankings.known(place) for place in undecided) < len(words) // 10
        return first_candidates(words, rankings if few else rankings.rank_all(progress))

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


def _name(text_id: int) -> str:
    return f"study {text_id}"


def _mark(lexicon: Lexicon) -> str:
    """All that a text's columns depend on besides its words."""
    return hashlib.sha256(ascii([columns.VERSION, lexicon.rows(CLITICS)]).encode()).hexdigest()


def _share(progress: Progress, count: int, number: int) -> Progress:
    """The progress of one text among several, so that the bar fills only once."""
    if count == 1:
        return progress
    return lambda stage, done, total: progress(say("Reading the texts"), number, count)

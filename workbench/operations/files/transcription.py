"""Writing a text in another script, by its decisions and else its first candidates."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, starmap
from pathlib import Path
from typing import NamedTuple

from workbench import formats
from workbench.context.ranking import Ranking
from workbench.errors import ExportRefused
from workbench.formats.base import ReadOptions, tokeniser_for
from workbench.formats.decoding import decode
from workbench.formats.files import file_bytes, unpacked
from workbench.languages.base import Language
from workbench.languages.transcriber import TranscribedWord, Transcriber
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.rankings import Rankings
from workbench.text.layout import is_verse
from workbench.text.model import Word, sentences
from workbench.text.tokeniser import Passage

_PARAGRAPH = re.compile(r"(?<=\n)(?=[^\S\n]*\n)")
_LINE, _STOP_AT_LINE_END = re.compile(r"\S.*"), re.compile(r"[.!?…][^\w\n]{0,4}$", re.MULTILINE)
_MOST_LINES = 0.75
"""If so many lines end with a stop, the others are headings, and no sentence runs over."""
_DOUBTFUL_SHARE = 0.1
_SENTENCE_END = " ‖ "


class TranscribedSentence(NamedTuple):
    """A sentence of prose, or a line of verse."""

    places: range
    written: list[TranscribedWord]
    """One for each of its words."""

    @property
    def text(self) -> str:
        return "".join(piece for word in self.written for piece in word)


def transcriber(language: Language, script: str) -> Transcriber:
    if not isinstance(language, Transcriber):
        raise ExportRefused(say("{language} has no transcription.", language=language.name))
    if script not in language.scripts:
        raise ExportRefused(
            say(
                "{language} cannot be written as “{format}”. Choose from: {known}.",
                language=language.name,
                format=script,
                known=", ".join(language.scripts),
            )
        )
    return language


def transcribe(
    engine: LanguageEngine,
    script: str,
    words: Sequence[Word],
    rankings: Sequence[Ranking],
    text_id: int = 0,
    progress: Progress = no_progress,
) -> Iterator[TranscribedSentence]:
    """The text sentence by sentence or, if it is verse, line by line."""
    language, lexicon = transcriber(engine.language, script), engine.analyser(text_id).lexicon
    ranked = iter(rankings)

    def write(places: range) -> list[TranscribedWord]:
        progress(say("Transcribing"), places.start, len(words))
        chosen = [next(ranked).candidates[0] for _ in places]
        return language.transcribe(lexicon, script, words[places.start : places.stop], chosen)

    if not is_verse("".join(word.before + word.form + word.after for word in words)):
        yield from (TranscribedSentence(places, write(places)) for places in sentences(words))
    elif language.scripts[script].keeps_layout:
        written = [word for places in sentences(words) for word in write(places)]
        for line in _verses(words):
            yield TranscribedSentence(line, written[line.start : line.stop])
    else:
        yield from (_spoken_verse(words, line, write) for line in _verses(words))


def _verses(words: Sequence[Word]) -> Iterator[range]:
    ends = [end for end, word in enumerate(words[:-1], 1) if "\n" in word.after]
    return starmap(range, pairwise([0, *ends, len(words)]))


def _spoken_verse(
    words: Sequence[Word], line: range, write: Callable[[range], list[TranscribedWord]]
) -> TranscribedSentence:
    """A verse on one line, however many sentences it has, with a blank line after a stanza."""
    written: list[TranscribedWord] = []
    for piece in sentences(words[line.start : line.stop]):
        written += write(range(line.start + piece.start, line.start + piece.stop))
        if written[-1].after:
            written[-1] = written[-1]._replace(after=_SENTENCE_END)
    stanza = line.stop < len(words) and words[line.stop - 1].after.count("\n") > 1
    written[-1] = written[-1]._replace(after="\n\n" if stanza else "\n")
    return TranscribedSentence(line, written)


def doubtful(
    engine: LanguageEngine, words: Sequence[Word], rankings: Sequence[Ranking]
) -> set[int]:
    """The places of undecided words that a likely second candidate would write otherwise."""
    detail, lexicon = engine.language.detail, engine.lexicon
    places = set()
    for place, (word, ranking) in enumerate(zip(words, rankings, strict=True)):
        pairs = zip(ranking.candidates, ranking.confidences, strict=True)
        likely = [] if word.decision else [c for c, share in pairs if share >= _DOUBTFUL_SHARE]
        if len(likely) > 1 and len({detail(lexicon, each).lower() for each in likely}) > 1:
            places.add(place)
    return places


def transcribe_file(
    workspace: OpenWorkspace,
    path: Path,
    language: str,
    script: str,
    options: ReadOptions,
    progress: Progress = no_progress,
) -> tuple[str, Sequence[str]]:
    """The file's whole text in that script, and warnings. Stores nothing."""
    keeps_layout = transcriber(workspace.language(language), script).scripts[script].keeps_layout
    data = unpacked(file_bytes(path), path.name)
    engine = workspace.engine(language, progress)
    with collection_paused():
        every_line = replace(options, left_out=frozenset())
        opened = formats.read_bytes(data, path.name, engine.language, engine.lexicon, every_line)
        words = opened.text.words
        if keeps_layout and opened.format == "text":
            source = decode(data, path.name, options.encoding).text
            if not (words := _cut_verbatim(engine, source)):
                return source, opened.warnings
        written = transcribe(engine, script, words, Rankings(engine, words), progress=progress)
        return "".join(sentence.text for sentence in written), opened.warnings


def _cut_verbatim(engine: LanguageEngine, source: str) -> list[Word]:
    """Reading a text tidies its spaces and takes out its line numbers; this keeps them all."""
    wrapped = len(_STOP_AT_LINE_END.findall(source)) < _MOST_LINES * len(_LINE.findall(source))
    pieces = _PARAGRAPH.split(source) if wrapped else source.splitlines(keepends=True)
    passages = [Passage(piece, closes=True) for piece in pieces]
    return tokeniser_for(engine.language, engine.lexicon).words(passages, verbatim=True)

"""Learning from analysed files: their lemmas go into the lexicon, their usage into the ranker."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from workbench import formats
from workbench.context.corpus import Corpus, digest
from workbench.context.examples import Examples
from workbench.context.training import train
from workbench.errors import UnreadableFile
from workbench.formats.base import ReadOptions
from workbench.formats.files import written_safely
from workbench.memory import collection_paused
from workbench.messages import Message, Progress, no_progress, say
from workbench.morphology.analyser import Analyser
from workbench.morphology.core_tables import UNITS
from workbench.morphology.induction import Induced, induce
from workbench.morphology.values import Reading
from workbench.operations.bench import Bench
from workbench.operations.engine import Engine
from workbench.operations.opening import doubt_of_language
from workbench.store.layers import CORPUS, Edit
from workbench.text.model import Word

ANALYSED_SUFFIXES = (".conllu", ".conllup", ".conll", ".cards", ".apn", ".bpn")
"""A file so named must be well formed, while any other in a folder may be a stray."""
_SHIPPED_EPOCHS = 14


class Learned(NamedTuple):
    files: int
    """Those that had not been learned before."""
    words: int
    added: int
    """Units that the lexicon lacked."""
    changed: int
    """Units that took the corpus's lemma, index or class."""
    warnings: Sequence[str]

    @property
    def summary(self) -> str:
        if not self.files:
            return say("All of this was learned before, so nothing has changed.")
        return say(
            "Files learned: {files}. Words: {words}. Units added: {added}; changed: {changed}.",
            files=self.files,
            words=self.words,
            added=self.added,
            changed=self.changed,
        )


def learn(
    bench: Bench, paths: Sequence[Path], language: str, progress: Progress = no_progress
) -> Learned:
    """Everything is stored at the very end, as one step that can be undone."""
    engine = bench.engine(language, progress)
    with collection_paused():
        corpus, warnings = _read(engine, paths, progress)
        taught = set(engine.model.taught.tolist() if engine.model else ())
        new = [size for print_, size in corpus.texts.items() if print_ not in taught]
        if not new:
            return Learned(0, 0, 0, 0, warnings)
        induced, examples = _prepare(engine, corpus, progress)
        weights = train(examples, engine.model, list(corpus.texts), progress).to_bytes()
        edits = [Edit(UNITS, old, unit) for old, unit in induced.replaced]
        edits += [Edit(UNITS, None, unit) for unit in induced.added]
        progress(say("Storing what was learned"), 0, 0)
        names = ", ".join(path.resolve().name for path in paths[:3]) + "…" * (len(paths) > 3)
        with bench.action(say("Learn from {names}", names=names)) as action:
            bench.store.tables.apply(action, language, edits, CORPUS)
            bench.store.settings.set_blob(engine.model_setting, weights, action)
    return Learned(len(new), sum(new), len(induced.added), len(induced.replaced), warnings)


def build_weights(
    bench: Bench,
    paths: Sequence[Path],
    language: str,
    target: Path,
    progress: Progress = no_progress,
) -> Sequence[str]:
    """Train a ranker from nothing into a file, storing nothing. Returns the warnings."""
    engine = bench.engine(language, progress)
    with collection_paused(), written_safely(target, [file for file, _ in _files(paths)]) as out:
        corpus, warnings = _read(engine, paths, progress)
        _, examples = _prepare(engine, corpus, progress)
        out.write(train(examples, None, (), progress, _SHIPPED_EPOCHS).to_bytes())
    return warnings


def _prepare(engine: Engine, corpus: Corpus, progress: Progress) -> tuple[Induced, Examples]:
    evidence: Counter[Reading] = Counter()
    for reading, times in corpus.evidence():
        evidence[reading] += times
    # Not the engine's own analyser, which would keep the whole corpus's forms in memory.
    earlier = Analyser(engine.lexicon, engine.language.methods)
    induced = induce(earlier, evidence, progress)
    removed = [old for old, _ in induced.replaced]
    added = [*(new for _, new in induced.replaced), *induced.added]
    later = Analyser(earlier.lexicon.changed(UNITS, removed, added), earlier.methods)
    return induced, Examples(corpus, later, earlier, progress)


def _files(paths: Sequence[Path]) -> Iterator[tuple[Path, bool]]:
    """Each file, and whether it has to be an analysed one."""
    for path in paths:
        if not path.is_dir():
            yield path, True
            continue
        for file in sorted(path.rglob("*")):
            hidden = any(part.startswith(".") for part in file.relative_to(path).parts)
            if file.is_file() and not hidden:
                yield file, file.name.lower().removesuffix(".gz").endswith(ANALYSED_SUFFIXES)


def _read(engine: Engine, paths: Sequence[Path], progress: Progress) -> tuple[Corpus, list[str]]:
    corpus = Corpus()
    warnings: list[str] = []
    files = list(_files(paths))
    for done, (file, required) in enumerate(files):

        def reading(*_: object, done: int = done) -> None:
            progress(say("Reading the files"), done, len(files))

        reading()
        try:
            words, remarks = _analysed_words(engine, file, reading)
        except UnreadableFile as error:
            if required or _names_a_line(error):
                raise
            warnings.append(say("Passed over: {cause}", cause=error.message))
            continue
        warnings += [each if file.name in each else f"{file.name}: {each}" for each in remarks]
        if (print_ := digest(words)) not in corpus.texts:
            corpus.add(words, print_)
    if not corpus.texts:
        names = ", ".join(map(str, paths))
        raise UnreadableFile(say("There is no analysed file in {names}.", names=names))
    return corpus, warnings


def _names_a_line(error: UnreadableFile) -> bool:
    """Whether a reader took the file for its own, and then found it malformed."""
    return isinstance(error.message, Message) and "line" in error.message.values


def _analysed_words(
    engine: Engine, file: Path, progress: Progress
) -> tuple[Sequence[Word], Sequence[str]]:
    options = ReadOptions(keep_extra=False)
    opened = formats.read_file(file, engine.language, engine.lexicon, options, progress)
    if not any(word.decision for word in opened.text.words):
        raise UnreadableFile(
            say("{name} holds no analysed words, such as CoNLL-U or cards have.", name=file.name)
        )
    if doubt := doubt_of_language(opened.text):
        raise UnreadableFile(
            say("{name}, line {line}: {cause}", name=file.name, line=1, cause=doubt)
        )
    return opened.text.words, opened.warnings

"""Reading analysed files into a corpus, in the terms of the lexicon that is to learn from it."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from workbench import formats
from workbench.context.ranker.adaptation import adapted, follows_conventions
from workbench.context.ranker.corpus import (
    Provenance,
    TextUse,
    TrainingCorpus,
    digest,
    form_reading,
    nearest,
)
from workbench.errors import UnreadableFile
from workbench.formats.base import ReadOptions
from workbench.languages.base import Language
from workbench.messages import Message, Progress, say
from workbench.morphology.analyser import Analyser
from workbench.morphology.values import Reading, analyses_of
from workbench.operations.files.opening import doubt_of_language
from workbench.operations.language_engine import LanguageEngine, shipped_weights
from workbench.text.model import Word

ANALYSED_SUFFIXES = (".conllu", ".conllup", ".conll", ".cards", ".apn", ".bpn")
"""A file so named must be well formed, while any other in a folder may be a stray."""


def files_in(paths: Sequence[Path]) -> Iterator[tuple[Path, bool]]:
    """Each file, and whether it has to be an analysed one."""
    for path in paths:
        if not path.is_dir():
            yield path, True
            continue
        for file in sorted(path.rglob("*")):
            hidden = any(part.startswith(".") for part in file.relative_to(path).parts)
            if file.is_file() and not hidden:
                yield file, file.name.lower().removesuffix(".gz").endswith(ANALYSED_SUFFIXES)


def read_corpus(
    engine: LanguageEngine, analyser: Analyser, paths: Sequence[Path], progress: Progress
) -> tuple[TrainingCorpus, list[str]]:
    """The corpus, and warnings of what was passed over."""
    corpus = TrainingCorpus()
    warnings: list[str] = []
    unreviewed: list[str] = []
    files = list(files_in(paths))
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
        if not any(word.decision for word in words):
            unreviewed.append(
                say(
                    "{name} holds only unreviewed suggestions, which teach nothing.", name=file.name
                )
            )
            continue
        warnings += [each if file.name in each else f"{file.name}: {each}" for each in remarks]
        if (print_ := digest(words)) in corpus.texts:
            continue
        of_text = analyser
        if habits := engine.detect_habits(words):
            of_text = Analyser(analyser.lexicon.with_habits(habits), analyser.methods)
            words = _in_standard_spelling(engine.language, of_text, words)
        items = list(map(form_reading, words))
        if follows_conventions(of_text, items, by_lemmas=bool(engine.language.folder)):
            corpus.add(words, print_)
            continue
        # Only shipped weights hold conventions of their own, which the file could overturn.
        guarded = shipped_weights(engine.language).is_file()
        readings = {
            (form, given): given and adapted(of_text, form, given, chooses_lemmas=not guarded)
            for form, given in set(items)
        }
        corpus.add(
            words,
            print_,
            readings,
            Provenance(TextUse.COUNTED_ONLY if guarded else TextUse.ANALYSED),
        )
        warnings.append(
            say(
                "{name} lacks the lexicon's indices or has other conventions. It teaches new words"
                " and frequencies, and changes no existing unit.",
                name=file.name,
            )
        )
    # Scripts could always learn from an unreviewed export, so that is a warning and no refusal.
    if not corpus.texts and not unreviewed:
        names = ", ".join(map(str, paths))
        raise UnreadableFile(say("There is no analysed file in {names}.", names=names))
    return corpus, warnings + unreviewed


def add_other_texts(
    corpus: TrainingCorpus, engine: LanguageEngine, paths: Sequence[Path], progress: Progress
) -> None:
    """Add texts that only the ranker learns from: analysed in any conventions, or not at all."""
    files = [file for file, _ in files_in(paths)]
    options = ReadOptions(keep_extra=False)
    for done, file in enumerate(files):
        progress(say("Reading the files"), done, len(files))
        words = formats.read_file(file, engine.language, engine.lexicon, options).text.words
        habits = engine.detect_habits(words)
        use = TextUse.UNANALYSED
        if any(word.decision for word in words):
            analyser = engine.analyser(habits=habits)
            ours = follows_conventions(analyser, map(form_reading, words), by_lemmas=True)
            use = TextUse.LATER if ours else TextUse.PARTIAL
        if (print_ := digest(words)) not in corpus.texts:
            corpus.add(words, print_, provenance=Provenance(use, habits))


def _in_standard_spelling(
    language: Language, analyser: Analyser, words: Sequence[Word]
) -> list[Word]:
    """The words as the lexicon spells them, so that a text's habits are not learned as units."""

    @cache
    def respelled(form: str, reading: Reading) -> Reading | None:
        known = [candidate for candidate in analyser.analyse(form) if not candidate.guess]
        closest = [known[number] for number in nearest(known, reading, by_index=False)]
        if not closest or not all(candidate.spelling for candidate in closest):
            return None
        forms = [language.spell_form(part.listed_form) for part in closest[0].parts]
        forms[0] = forms[0].capitalize() if form[:1].isupper() else forms[0]
        return tuple(zip(forms, analyses_of(reading), strict=True))

    changed = list(words)
    for place, word in enumerate(words):
        if word.decision and (reading := respelled(word.form, word.decision.reading)):
            form = "".join(part for part, _ in reading)
            changed[place] = word._replace(
                form=form, decision=word.decision._replace(reading=reading)
            )
    return changed


def _names_a_line(error: UnreadableFile) -> bool:
    """Whether a reader took the file for its own, and then found it malformed."""
    return isinstance(error.message, Message) and "line" in error.message.values


def _analysed_words(
    engine: LanguageEngine, file: Path, progress: Progress
) -> tuple[Sequence[Word], Sequence[str]]:
    options = ReadOptions(keep_extra=False)
    opened = formats.read_file(file, engine.language, engine.lexicon, options, progress)
    if not any(word.decision or word.offered for word in opened.text.words):
        raise UnreadableFile(
            say("{name} holds no analysed words, such as CoNLL-U or cards have.", name=file.name)
        )
    if doubt := doubt_of_language(opened.text):
        raise UnreadableFile(
            say("{name}, line {line}: {cause}", name=file.name, line=1, cause=doubt)
        )
    return opened.text.words, opened.warnings

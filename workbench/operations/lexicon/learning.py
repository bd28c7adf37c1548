"""Learning from analysed files: their lemmas go into the lexicon, their usage into the ranker."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from workbench.context.ranker.corpus import TrainingCorpus
from workbench.context.ranker.distillation import distil
from workbench.context.ranker.examples import Examples
from workbench.context.ranker.training import train
from workbench.errors import UnreadableFile
from workbench.formats.files import written_safely
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.analyser import Analyser
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.rows import Unit
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.evidence import CLASS, word_of
from workbench.morphology.upkeep.induction import Induced, induce
from workbench.morphology.values import Analysis, Reading
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.analysed_files import add_other_texts, files_in, read_corpus
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.backups import BEFORE_LEARNING
from workbench.store.layers import CORPUS, USER, Edit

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
            return say("There was nothing new to learn, so nothing has changed.")
        return say(
            "Files learned: {files}. Words: {words}. Units added: {added}; changed: {changed}.",
            files=self.files,
            words=self.words,
            added=self.added,
            changed=self.changed,
        )


class Relabelling(NamedTuple):
    """How a word of the lexicon is known now, and how it would be after learning."""

    before: str
    after: str
    category: str
    gloss: str = ""

    def __str__(self) -> str:
        return f"{self.before} → {self.after} ({self.category})"


@dataclass
class Lesson:
    """Files that have been read and compared with the lexicon. Nothing is stored yet."""

    engine: LanguageEngine
    analyser: Analyser
    """Not the engine's own, which would keep the whole corpus's forms in memory."""
    paths: Sequence[Path]
    corpus: TrainingCorpus
    new_texts: Sequence[int]
    """The number of words of each text that was not learned before."""
    induced: Induced
    warnings: Sequence[str]

    @property
    def changes(self) -> list[Relabelling]:
        """One for each word of the lexicon that would get another lemma, index or class."""
        category = self.analyser.lexicon.category_of
        found: dict[Relabelling, str] = {}
        for old, new in self.induced.replaced:
            change = Relabelling(_label(old, new), _label(new, old), category(old))
            found[change] = found.get(change) or old.gloss
        return sorted(change._replace(gloss=gloss) for change, gloss in found.items())

    def keep_units(self) -> None:
        """Decline the changes. The rest is learned under the lemmas that the lexicon has."""
        self._decline(self.induced.replaced)

    def keep_own_units(self, workspace: OpenWorkspace) -> None:
        """Decline the changes to any word of which the user made or edited a unit."""
        origins = workspace.store.tables.origins(self.engine.language.code, UNITS)
        replaced = self.induced.replaced
        own = {old[1:3] for old, _ in replaced if origins.get(UNITS.key_of(old)) == USER}
        if own:
            self._decline([(old, new) for old, new in replaced if old[1:3] in own])

    def examples(self, progress: Progress) -> Examples:
        removed = [old for old, _ in self.induced.replaced]
        added = [*(new for _, new in self.induced.replaced), *self.induced.added]
        lexicon = self.analyser.lexicon.changed(UNITS, removed, added)
        later = Analyser(lexicon, self.analyser.methods)
        return Examples(self.corpus, later, self.analyser, progress)

    def _decline(self, declined: Sequence[tuple[Unit, Unit]]) -> None:
        category = self.analyser.lexicon.category_of
        kept = {(new.lemma, new.index, category(new)): old for old, new in declined}

        def as_kept(analysis: Analysis) -> Analysis:
            old = kept.get(word_of(analysis))
            return analysis._replace(lemma=old.lemma, index=old.index) if old else analysis

        self.corpus.relabel(as_kept)
        present = set(map(UNITS.key_of, self.analyser.lexicon.rows(UNITS)))
        added = {}
        for unit in self.induced.added:
            old = kept.get((unit.lemma, unit.index, category(unit)), unit)
            relabelled = unit._replace(lemma=old.lemma, index=old.index)
            added[UNITS.key_of(relabelled)] = relabelled
        self.induced = Induced(
            [unit for key, unit in added.items() if key not in present],
            [pair for pair in self.induced.replaced if pair not in declined],
        )


def _label(unit: Unit, other: Unit) -> str:
    """The lemma and index, and the class if the other unit has another."""
    headword, number = f"{unit.lemma} {unit.index}".rstrip(), Tag.parse(unit.tag).get(CLASS)
    if not number or unit.tag == other.tag:
        return headword
    return say("{headword}, class {number}", headword=headword, number=number)


def prepare_lesson(
    workspace: OpenWorkspace, paths: Sequence[Path], language: str, progress: Progress = no_progress
) -> Lesson:
    engine = workspace.engine(language, progress)
    engine.learned_model.check_replaceable()
    lesson = _prepared(
        engine, paths, engine.model.taught.tolist() if engine.model else (), progress
    )
    lesson.keep_own_units(workspace)
    return lesson


def learn_lesson(
    workspace: OpenWorkspace, lesson: Lesson, progress: Progress = no_progress
) -> Learned:
    """Train the ranker on a lesson, and store it with the lesson's units.

    Everything is stored at the very end, as one step that can be undone.
    """
    engine, induced, paths = lesson.engine, lesson.induced, lesson.paths
    if not lesson.new_texts:
        return Learned(0, 0, 0, 0, lesson.warnings)
    with collection_paused():
        examples = lesson.examples(progress)
        weights = train(examples, engine.model, list(lesson.corpus.texts), progress).to_bytes()
        edits = [Edit(UNITS, old, unit) for old, unit in induced.replaced]
        edits += [Edit(UNITS, None, unit) for unit in induced.added]
        workspace.back_up_before(BEFORE_LEARNING, progress)
        progress(say("Storing what was learned"), 0, 0)
        names = ", ".join(path.resolve().name for path in paths[:3]) + "…" * (len(paths) > 3)
        with workspace.action(say("Learn from {names}", names=names)) as action:
            workspace.store.tables.apply(action, engine.language.code, edits, CORPUS)
            engine.learned_model.replace(weights, action)
    files, words = len(lesson.new_texts), sum(lesson.new_texts)
    return Learned(files, words, len(induced.added), len(induced.replaced), lesson.warnings)


def learn(
    workspace: OpenWorkspace,
    paths: Sequence[Path],
    language: str,
    progress: Progress = no_progress,
    keep_units: bool = False,
) -> Learned:
    """Read files and learn from them.

    Both steps at once, for a caller who has decided about the changes beforehand.
    """
    lesson = prepare_lesson(workspace, paths, language, progress)
    if keep_units:
        lesson.keep_units()
    return learn_lesson(workspace, lesson, progress)


def build_weights(
    workspace: OpenWorkspace,
    paths: Sequence[Path],
    language: str,
    target: Path,
    progress: Progress = no_progress,
    other_texts: Sequence[Path] = (),
) -> Sequence[str]:
    """Train a new ranker into a file, storing nothing. Returns the warnings.

    With `other_texts`, which need not be analysed, the shipped ranker is one of its teachers.
    """
    engine = workspace.engine(language, progress)
    sources = [file for file, _ in files_in([*paths, *other_texts])]
    with collection_paused(), written_safely(target, sources) as out:
        lesson = _prepared(engine, paths, (), progress)
        if not lesson.new_texts:
            raise UnreadableFile(lesson.warnings[-1])
        add_other_texts(lesson.corpus, engine, other_texts, progress)
        examples = lesson.examples(progress)
        if other_texts:
            model = distil(examples, engine.shipped_model(), progress)
        else:
            model = train(examples, None, (), progress, _SHIPPED_EPOCHS)
        out.write(model.as_new_edition().to_bytes())
    return lesson.warnings


def _prepared(
    engine: LanguageEngine, paths: Sequence[Path], taught: Sequence[int], progress: Progress
) -> Lesson:
    analyser = Analyser(engine.lexicon, engine.language.methods)
    with collection_paused():
        corpus, warnings = read_corpus(engine, analyser, paths, progress)
        new = [size for print_, size in corpus.texts.items() if print_ not in taught]
        induced = _induced(analyser, corpus, progress) if new else Induced()
    return Lesson(engine, analyser, paths, corpus, new, induced, warnings)


def _induced(analyser: Analyser, corpus: TrainingCorpus, progress: Progress) -> Induced:
    evidence: Counter[Reading] = Counter()
    unread: Counter[str] = Counter()
    for (form, reading), times in corpus.counted():
        if reading:
            evidence[reading] += times
        else:
            unread[form] += times
    return induce(analyser, evidence, progress, unread)

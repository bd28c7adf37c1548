"""Taking in a colleague's workspace: first on trial, to show what it brings, then as one step."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain
from operator import attrgetter
from pathlib import Path

from workbench.errors import NotFound
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.project.blending import (
    Blend,
    Copy,
    People,
    bears_no_name,
    unsigned_opinions,
)
from workbench.operations.project.offered_units import OfferedUnit, offered_units, take_units
from workbench.operations.user import one_line, user_name
from workbench.store import Store, backups
from workbench.store.copying import borrowed, copy_text, damaged, read_warily
from workbench.store.history import Action
from workbench.store.layers import Edit
from workbench.store.texts import TextInfo
from workbench.study.variants import paired_words
from workbench.text.model import Text, Word

_NUMBER = re.compile(r" \(\d+\)$")
_EXAMPLES = 5


@dataclass
class MergedText:
    """One of the colleague's texts, and what it brings."""

    theirs: TextInfo
    copy: Copy = field(repr=False)
    ours: TextInfo | None = None
    """None for a text that is new here."""
    blend: Blend | None = None

    @property
    def summary(self) -> str:
        if self.blend is None:
            decided = sum(bool(word.decision) for word in self.copy.words)
            total = len(self.copy.words)
            return say("A new text. Decided: {count} of {total}.", count=decided, total=total)
        if not (self.blend.words or self.blend.opinions):
            return say("Nothing new.")
        return say(
            "Undecided words filled: {filled}. Other words with new notes, codes or joins:"
            " {others}. Disagreements: {disputed}.",
            filled=self.blend.filled,
            others=len(self.blend.words) - self.blend.filled,
            disputed=self.blend.disputed,
        )

    @property
    def warning(self) -> str:
        if not (self.blend and self.blend.unplaced):
            return ""
        words = self.blend.unplaced
        return say(
            "{title} is worded or divided otherwise here, so the work on some words is not taken"
            " whole: {examples}. Words affected: {count}.",
            title=self.theirs.title,
            examples=", ".join(f"{w.form} {w.reference}".strip() for w in words[:_EXAMPLES]),
            count=len(words),
        )


@dataclass(frozen=True)
class MergeOutcome:
    texts: list[MergedText]
    units: list[OfferedUnit]
    """All that were on offer, taken or not."""
    unsigned: int
    """How many of the colleague's own decisions bear no name."""


@dataclass(frozen=True)
class Merging:
    workspace: OpenWorkspace
    path: Path
    titles: Sequence[str] | None = None
    """The colleague's titles; None for all."""
    colleague: str = ""

    def trial(self, progress: Progress = no_progress) -> MergeOutcome:
        with self._read(progress) as (other, texts):
            return self._worked_out(other, texts, progress)

    def commit(
        self, units: Sequence[OfferedUnit] | None = (), progress: Progress = no_progress
    ) -> MergeOutcome:
        """Take these of the units on offer too, or all of them if `units` is None."""
        workspace = self.workspace
        workspace.claim()
        with self._read(progress) as (other, texts):
            for text in texts:
                if text.theirs.language in workspace.languages():
                    workspace.engine(text.theirs.language, progress)
            if workspace.texts():
                workspace.back_up_before(backups.BEFORE_IMPORT, progress)
            description = say("Merge the workspace {name}", name=one_line(self.path.name))
            with workspace.action(description) as action:
                # Worked out only now, when no other change can come between.
                outcome = self._worked_out(other, texts, progress)
                for done, text in enumerate(texts):
                    progress(say("Merging"), done, len(texts))
                    self._store(action, other, text)
                wanted = [each for each in outcome.units if units is None or each in units]
                ids = {text.theirs.id: text.ours.id for text in texts if text.ours}
                take_units(workspace, action, wanted, ids)
        return outcome

    @property
    def _people(self) -> People:
        return People(user_name(), one_line(self.colleague), one_line(self.path.stem) or "?")

    @contextmanager
    def _read(self, progress: Progress) -> Iterator[tuple[Store, list[MergedText]]]:
        progress(say("Reading"), 0, 1)
        with borrowed(self.path, self.workspace.path) as other, collection_paused():
            with read_warily(self.path):
                infos = other.texts.listed()
                own = [code for code, _, _ in other.settings.languages()]
            known = {*self.workspace.languages(), *own}
            texts = []
            for done, info in enumerate(self._chosen(infos)):
                progress(say("Reading"), done, len(infos))
                with read_warily(self.path):
                    header, copy = other.texts.header(info.id), _copy_in(other, info)
                if not (info.language in known and _is_sound(header, copy.words)):
                    raise damaged(self.path)
                texts.append(MergedText(info, copy))
            yield other, texts

    def _chosen(self, infos: list[TextInfo]) -> list[TextInfo]:
        titles = [info.title for info in infos]
        for title in self.titles or ():
            if title not in titles:
                raise NotFound(
                    say(
                        "{name} has no text “{title}”. Its texts are: {titles}.",
                        name=self.path.name,
                        title=title,
                        titles=", ".join(titles) or say("none yet"),
                    )
                )
        return [info for info in infos if self.titles is None or info.title in self.titles]

    def _worked_out(
        self, other: Store, texts: list[MergedText], progress: Progress
    ) -> MergeOutcome:
        free = self.workspace.texts()
        exact = {(info.title, info.language) for info in free}
        # Those of the very same title choose first, so that no numbered one takes their partner.
        in_turn = sorted(texts, key=lambda text: text.theirs[1:3] not in exact)
        for done, text in enumerate(in_turn):
            progress(say("Aligning the texts"), done, len(texts))
            self._match(text, free, progress)
            if text.ours:
                free.remove(text.ours)
        ids = {text.theirs.id: text.ours.id if text.ours else None for text in texts}
        languages = {text.theirs.language for text in texts} & self.workspace.languages().keys()
        lexicons = {code: self.workspace.engine(code, progress).lexicon for code in languages}
        with read_warily(self.path):
            units = offered_units(other, lexicons, ids)
        unsigned = sum(bears_no_name(word) for text in texts for word in text.copy.words)
        return MergeOutcome(texts, units, unsigned)

    def _match(self, text: MergedText, free: Sequence[TextInfo], progress: Progress) -> None:
        """Find our copy: it has most of its words, and its title or else its lineage."""
        theirs, found = text.theirs, []
        for info in free:
            related = bool(info.lineage) and info.lineage == theirs.lineage
            titled = theirs.title in (info.title, _NUMBER.sub("", info.title))
            if info.language == theirs.language and (related or titled):
                ours = _copy_in(self.workspace.store, info)
                spelling = self.workspace.engine(info.language, progress).lexicon.spelling
                pairs = paired_words(ours.words, text.copy.words, spelling)
                if 2 * len(pairs) > len(text.copy.words):
                    merit = related, len(pairs), info.title == theirs.title
                    found.append((merit, info, ours, pairs))
        if found:
            _, text.ours, ours, pairs = max(found, key=lambda each: each[0])
            text.blend = Blend(ours, text.copy, pairs, self._people)

    def _store(self, action: Action, other: Store, text: MergedText) -> None:
        store = self.workspace.store
        if not (text.ours and text.blend):
            self._add(action, other, text)
            return
        store.texts.update_as_given(action, text.ours.id, text.blend.words)
        store.opinions.put(action, text.ours.id, text.blend.opinions)
        details = text.ours.details.completed_by(text.theirs.details)
        store.texts.set(action, text.ours.id, **details._asdict())

    def _add(self, action: Action, other: Store, text: MergedText) -> None:
        workspace, store, people = self.workspace, self.workspace.store, self._people
        if text.theirs.language not in workspace.languages():
            self._add_language(action, other, text.theirs.language)
        title = workspace.free_title(text.theirs.title)
        text_id = copy_text(action, other, text.theirs.id, store, title)
        signed = [people.signed(word) for word in text.copy.words if bears_no_name(word)]
        store.texts.update_as_given(action, text_id, signed if people.colleague else ())
        store.opinions.put(action, text_id, unsigned_opinions(text.copy, people))
        text.ours = workspace.text_info(text_id)

    def _add_language(self, action: Action, other: Store, code: str) -> None:
        """One that the colleague started comes with all its tables."""
        with read_warily(self.path):
            (entry,) = (each for each in other.settings.languages() if each[0] == code)
        self.workspace.add_language(action, *entry)
        with read_warily(self.path):
            tables = self.workspace.language(code).tables
            rows = [(table, row) for table in tables for row in other.tables.rows(code, table)]
        common = [Edit(table, None, row) for table, row in rows if not getattr(row, "text", 0)]
        self.workspace.store.tables.apply(action, code, common)


def _copy_in(store: Store, info: TextInfo) -> Copy:
    return Copy(store.texts.words(info.id), store.opinions.of_text(info.id), info.lineage)


def _is_sound(header: Text, words: Sequence[Word]) -> bool:
    """SQLite lets a cell hold any type."""
    written = attrgetter(*(name for name, kind in Word.__annotations__.items() if kind is str))
    cells = chain([header.title, *header.details], chain.from_iterable(map(written, words)))
    return bool(words) and isinstance(header.extra, dict) and set(map(type, cells)) == {str}

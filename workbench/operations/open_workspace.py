"""An open workspace: the store, and the engines and texts in memory that follow its changes."""

import re
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from workbench.errors import InvalidValue, NotFound, UnusableWorkspace
from workbench.languages import SHIPPED, shipped_language
from workbench.languages.base import Language
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.core import HABITS
from workbench.operations.installation import install_if_needed
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.upgrade_notes import UpgradeNotes
from workbench.operations.open_text import OpenText, WordChange
from workbench.operations.user import home as home
from workbench.operations.user import tidy_details, user_name
from workbench.store import Store, backups
from workbench.store.history import Action, Change, HistoryStep
from workbench.store.layers import PREFIX
from workbench.store.texts import TextInfo
from workbench.text.model import Text, TextDetails, Word

BACKUP_INTERVAL = timedelta(minutes=30)
_LAST_TEXT = "current text"


def default_path() -> Path:
    return home() / "workspace.sqlite"


class Event(NamedTuple):
    """What an action, an undo or a redo changed. Memory already agrees with the store."""

    words: Mapping[int, list[int] | None]
    """By text id, the places of the changed words; None if places or sentences have shifted."""
    tables: frozenset[tuple[str, str]] = frozenset()
    """Language code and table name."""
    texts: bool = False
    """The list of texts or of languages, or a text's title or work code."""
    settings: bool = False


class OpenWorkspace:
    """What the window, the commands and the API work on. Only `operations` may use `store`."""

    def __init__(self, path: Path | None = None) -> None:
        self.store = Store(path or default_path(), user_name)
        self.path = self.store.path
        self.listeners: list[Callable[[Event], None]] = []
        """Called after each change, in the thread that made it."""
        self._engines: dict[str, LanguageEngine] = {}
        self._texts: dict[int, OpenText] = {}
        self._loading = threading.RLock()
        self._writing = threading.RLock()
        self._changes_followed = 0

    def close(self) -> None:
        self.store.close()

    def claim(self) -> None:
        """Become the one program that may change the workspace, or be refused."""
        self.store.database.claim()

    def languages(self) -> dict[str, str]:
        """Each language's name by its code."""
        own = {code: name for code, name, _ in self.store.settings.languages()}
        return {code: name for code, (_, name) in SHIPPED.items()} | own

    def language(self, code: str) -> Language:
        for own_code, name, right_to_left in self.store.settings.languages():
            if own_code == code:
                language = Language(code, name)
                language.right_to_left = right_to_left
                return language
        if code in SHIPPED:
            return shipped_language(code)
        known = ", ".join(self.languages())
        raise NotFound(
            say("There is no language “{code}”. Choose from: {known}.", code=code, known=known)
        )

    def add_language(
        self, action: Action, code: str, name: str, right_to_left: bool = False
    ) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9-]{1,11}", code):
            raise InvalidValue(say("A language's code is 2 to 12 small letters, such as grc."))
        if code in self.languages():
            raise InvalidValue(
                say("There is already a language with the code “{code}”.", code=code)
            )
        if not name.strip():
            raise InvalidValue(say("The language needs a name."))
        self.store.settings.add_language(action, code, name.strip(), right_to_left)

    def is_ready(self, code: str) -> bool:
        """Whether `engine` will return at once."""
        return code in self._engines

    def engine(self, code: str, progress: Progress = no_progress) -> LanguageEngine:
        """A language's engine.

        Compiles the language's lexicon on first use, and after an upgrade.
        """
        if code not in self._engines:
            with self._loading:
                if code not in self._engines:
                    language = self.language(code)
                    install_if_needed(self.store, language, progress)
                    engine = LanguageEngine(self.store, language)
                    engine.warm_up()
                    self._engines[code] = engine
        return self._engines[code]

    def upgrade_notes(self, code: str) -> UpgradeNotes:
        return UpgradeNotes(self.store, code)

    def texts(self) -> list[TextInfo]:
        return self.store.texts.listed()

    def text_info(self, text_id: int) -> TextInfo:
        return next(info for info in self.texts() if info.id == text_id)

    def decided_count(self, text_id: int) -> tuple[int, int]:
        """How many of a text's words are decided, and how many it has, without opening it."""
        return self.store.texts.progress(text_id)

    def stored_words(self, text_id: int, ids: Iterable[int]) -> list[Word]:
        """Some of a text's words, without opening it."""
        return self.store.texts.words(text_id, ids)

    def last_text(self) -> int:
        """The id of the text that the window showed last, or 0."""
        return int(self.store.settings.get(_LAST_TEXT, "0"))

    def remember_text(self, text_id: int) -> None:
        self.store.settings.set(_LAST_TEXT, str(text_id))

    def remember_place(self, text_id: int, word_id: int) -> None:
        """Store the word at which a text is to reopen."""
        self.store.texts.set_cursor(text_id, word_id)

    def find_text(self, title: str) -> TextInfo:
        texts = self.texts()
        for info in texts:
            if info.title == title:
                return info
        titles = ", ".join(info.title for info in texts) or say("none yet")
        raise NotFound(
            say("There is no text “{title}”. The texts are: {titles}.", title=title, titles=titles)
        )

    def free_title(self, title: str) -> str:
        """The title, with a number after it if a text has it already."""
        taken = {info.title for info in self.texts()}
        numbered = (f"{title} ({number})" for number in range(2, len(taken) + 3))
        return next(each for each in (title, *numbered) if each not in taken)

    def add_texts(self, texts: Sequence[Text], progress: Progress = no_progress) -> list[int]:
        """Store new texts, and return their ids.

        All or none. A title that is taken gets a number.
        """
        with self.action(
            say("Add {title}", title=", ".join(text.title for text in texts))
        ) as action:
            return [
                self.store.texts.add(
                    action, replace(text, title=self.free_title(text.title)), progress
                )
                for text in texts
            ]

    def remove_text(self, text_id: int) -> None:
        """Take a text off the list.

        Its words and decisions stay in the file, so this can be undone.
        """
        title = self.store.texts.header(text_id).title
        with self.action(say("Remove {title}", title=title)) as action:
            self.store.texts.set(action, text_id, removed=1)

    def describe_text(
        self,
        text_id: int,
        title: str,
        work_code: str,
        first_place: int,
        habits: frozenset[str] | None = None,
        details: TextDetails | None = None,
    ) -> None:
        title = title.strip()
        if not title:
            raise InvalidValue(say("The text needs a title."))
        if any(info.title == title and info.id != text_id for info in self.texts()):
            raise InvalidValue(say("There is already a text “{title}”.", title=title))
        with self.action(say("Change the details of {title}", title=title), text_id) as action:
            self.store.texts.set(
                action, text_id, title=title, work_code=work_code, first_place=first_place
            )
            if habits is not None:
                self.store.texts.set_habits(action, text_id, habits)
            if details is not None:
                self.store.texts.set(action, text_id, **tidy_details(details)._asdict())

    def loaded_text(self, text_id: int) -> OpenText | None:
        return self._texts.get(text_id)

    def open_text(self, text_id: int, progress: Progress = no_progress) -> OpenText:
        if text_id not in self._texts:
            engine = self.engine(self.store.texts.header(text_id).language, progress)
            with self._writing:
                if text_id not in self._texts:
                    self._texts[text_id] = OpenText(self.store, engine, text_id, self.action)
        return self._texts[text_id]

    @contextmanager
    def action(self, description: str, text_id: int = 0, word_id: int = 0) -> Iterator[Action]:
        """Begin a change.

        One transaction and one step of history. Pass the action to the store's methods.
        """
        with self._writing:
            with self.store.history.action(description, text_id, word_id) as action:
                yield action
            self._follow(action.changes)

    def moment(self) -> object:
        """Differs after any change, by this program or another. Waits for one that is under way."""
        history = self.store.history
        with self._writing:
            return self._changes_followed, history.to_undo(), history.entries(1)

    def undo(self) -> HistoryStep | None:
        return self._step(forward=False)

    def redo(self) -> HistoryStep | None:
        return self._step(forward=True)

    @contextmanager
    def rewriting_history(self) -> Iterator[None]:
        """Keep actions out meanwhile, and tell the listeners afterwards."""
        with self._writing:
            yield
        for listener in self.listeners:
            listener(Event({}))

    def _step(self, forward: bool) -> HistoryStep | None:
        with self._writing:
            stepped = self.store.history.step(forward)
            if stepped:
                self._follow(stepped[1])
        return stepped[0] if stepped else None

    def back_up_before(self, reason: str, progress: Progress = no_progress) -> Path:
        """A checked backup before a risky step. `reason` is one of those in `store.backups`."""
        self.claim()
        progress(say("Backing up"), 0, 0)
        return self.store.back_up(reason)

    def back_up_after_command(self) -> None:
        """The half-hourly backup, for those who never open the window. Only after a change."""
        if self.store.database.claimed:
            with suppress(UnusableWorkspace):  # the command's own work is stored, and stands
                self.back_up_if_due()

    def back_up_if_due(self) -> None:
        """Back up, if there is work newer than the last backup and that is not recent."""
        latest, work = backups.listed(self.store.path)[:1], self.store.history.entries(1)
        if not work or self.store.database.read_only:
            return
        stale = not latest or latest[0].time.replace(microsecond=0) <= work[0].time
        if stale and (not latest or datetime.now(UTC) - latest[0].time >= BACKUP_INTERVAL):
            self.store.back_up()

    def _follow(self, changes: Sequence[Change]) -> None:
        if not changes:
            return
        self._changes_followed += 1
        touched = {change.table for change in changes}
        event = Event(
            tables=self._follow_tables([c for c in changes if c.table.startswith(PREFIX)])
            | self._follow_habits([c for c in changes if c.table == "texts"]),
            words=self._follow_words([c for c in changes if c.table == "words"]),
            texts=bool(touched & {"texts", "languages"}),
            settings="settings" in touched,
        )
        for code, engine in list(self._engines.items()):
            if "texts" in touched:
                engine.decisions_changed(None)
            if event.settings:
                engine.settings_changed()
            if event.settings or any(language == code for language, _ in event.tables):
                for text in self._texts_of(engine):
                    text.forget_rankings()
        for listener in self.listeners:
            listener(event)

    def _follow_habits(self, changes: Sequence[Change]) -> frozenset[tuple[str, str]]:
        """A text's habits bear on its candidates as a table does, and are announced as one."""
        ids = [change.key["id"] for change in changes if "habits" in (change.after or ())]
        codes = {self.store.texts.header(text_id).language for text_id in ids}
        for code in codes & self._engines.keys():
            self._engines[code].habits_changed()
        return frozenset((code, HABITS.name) for code in codes)

    def _follow_words(self, changes: Sequence[Change]) -> dict[int, list[int] | None]:
        by_text: dict[int, list[Change]] = {}
        for change in changes:
            by_text.setdefault(change.key["text_id"], []).append(change)
        places: dict[int, list[int] | None] = dict.fromkeys(by_text)
        for text_id, its_changes in by_text.items():
            if text := self._texts.get(text_id):
                pairs, places[text_id] = text.follow(its_changes)
                self._follow_corrections(text.engine, pairs)
            elif engine := self._engines.get(self.store.texts.header(text_id).language):
                engine.decisions_changed(None)
                for other in self._texts_of(engine):
                    other.forget_rankings()
        return places

    def _follow_corrections(self, engine: LanguageEngine, pairs: Sequence[WordChange]) -> None:
        """Forget the rankings that changed decisions bear on.

        A correction bears on its form in every text.
        """
        engine.decisions_changed(pairs)
        words = [word for pair in pairs for word in pair if word]
        forms = {word.form for word in words if word.corrected}
        forms.update(filter(engine.corrections.of, {word.form for word in words}))
        for text in self._texts_of(engine):
            text.forget_forms(forms)

    def _texts_of(self, engine: LanguageEngine) -> list[OpenText]:
        return [text for text in list(self._texts.values()) if text.engine is engine]

    def _follow_tables(self, changes: Sequence[Change]) -> frozenset[tuple[str, str]]:
        by_table: dict[tuple[str, str], list[Change]] = {}
        for change in changes:
            code = (change.after or change.before or {})["_language"]
            by_table.setdefault((code, change.table.removeprefix(PREFIX)), []).append(change)
        for (code, name), its_changes in by_table.items():
            if engine := self._engines.get(code):
                table = next(table for table in engine.language.tables if table.name == name)
                engine.table_changed(table, *self.store.tables.effect(code, table, its_changes))
        return frozenset(by_table)

"""A text's spelling habits: finding them, naming them, and changing those of a stored text."""

from collections.abc import Collection
from dataclasses import replace

from workbench.messages import say
from workbench.morphology.tables.core import HABITS, no_such_habit
from workbench.morphology.tables.rows import SpellingHabit
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import OpenWorkspace
from workbench.text.model import Text


def known_habits(engine: LanguageEngine) -> list[SpellingHabit]:
    return list(engine.lexicon.rows(HABITS))


def with_habits(engine: LanguageEngine, text: Text, chosen: Collection[str] | None = None) -> Text:
    """The text with the chosen habits, or else with those that its words show."""
    if chosen is None:
        return replace(text, habits=engine.detect_habits(text.words))
    known = [row.habit for row in known_habits(engine)]
    for habit in sorted(set(chosen).difference(known)):
        raise no_such_habit(habit, known)
    return replace(text, habits=frozenset(chosen))


def note_of_habits(text: Text, chosen: Collection[str] | None) -> list[str]:
    """What to tell a command's user, if habits were detected that they did not ask for."""
    if chosen is not None or not text.habits:
        return []
    names = ",".join(sorted(text.habits))
    return [say("Read with the spelling habits {names}. --habits chooses others.", names=names)]


def offered_habits(text: OpenText) -> list[SpellingHabit]:
    """What a text shows that was stored without being examined, and has no habits until the user
    accepts them."""
    if text.text.habits is not None:
        return []
    shown = text.engine.detect_habits(text.words)
    return [row for row in known_habits(text.engine) if row.habit in shown]


def set_habits(workspace: OpenWorkspace, text: OpenText, chosen: Collection[str] | None) -> None:
    """Give a stored text the chosen habits, or else those that it shows. No decision changes."""
    changed = with_habits(text.engine, text.text, chosen)
    description = say("Change the spelling habits of {title}", title=changed.title)
    with workspace.action(description, text.id) as action:
        workspace.store.texts.set_habits(action, text.id, changed.habits or ())

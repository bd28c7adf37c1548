import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog

from tests.thin_latin import thin_latin, workspace_path  # noqa: F401


class User:
    """Works the real window, and reads its grid."""

    def __init__(self, window, qtbot):
        self.window, self.qtbot, self.session = window, qtbot, window.session

    def settle(self):
        for _ in range(3):
            self.qtbot.waitUntil(lambda: not any(getattr(d, "busy", 0) for d in self.dialogs()))
            self.window.settle()

    def dialogs(self):
        return [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()]

    def screen(self, name):
        screen = self.window.show_screen(name)
        self.settle()
        return screen

    def click(self, button):
        """Returns the dialog that is then in front."""
        assert button.isEnabled()
        button.click()
        return self.front()

    def menu(self, name):
        self.window.actions_by_name[name].trigger()
        return self.front()

    def front(self):
        self.settle()
        return next(reversed(self.dialogs()), None)

    def find(self, editor, typed):
        editor.search.clear()
        self.qtbot.keyClicks(editor.search, typed)
        self.settle()
        return editor.current()

    def fill(self, dialog, **cells):
        for name, value in cells.items():
            dialog.fields[name].set(value)
        self.settle()
        return dialog

    def apply(self, dialog):
        self.click(dialog.apply_button)
        assert dialog not in self.dialogs(), dialog.message.text()

    def row(self, form):
        review = self.screen("review")
        review.go_to([word.form for word in self.session.text.words].index(form))
        return review.grid.row

    def lemmas(self, form):
        """Those that the grid shows for a word, guesses apart."""
        row = self.row(form)
        return {
            line.lemma for line, c in zip(row.lines, row.candidates, strict=False) if not c.guess
        }

    def press(self, form, key):
        self.row(form)
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)
        self.qtbot.keyClick(self.window.screen_named("review").grid, key)
        return self.front()

    def confirm(self, form):
        self.press(form, Qt.Key.Key_Return)

    @staticmethod
    def effect(dialog):
        shown = dialog.effect_view.list
        items = map(shown.topLevelItem, range(shown.topLevelItemCount()))
        return "\n".join(" | ".join(item.text(column) for column in range(4)) for item in items)


@pytest.fixture
def user_of(open_window, workspace, add_text, qtbot):
    """`user_of(content)` opens the window on that text."""

    def opened(content=""):
        if content:
            add_text(content)
        return User(open_window(workspace), qtbot)

    return opened

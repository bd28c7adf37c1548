"""The frame of the window, into which each feature installs its screens and menu items."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QSplitter, QTabWidget, QVBoxLayout, QWidget

from workbench.gui.common import mac
from workbench.gui.common.tab_order import move_focus
from workbench.gui.common.widgets import TabBar, named
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.status import Banner, TaskBar

Keys = str | QKeySequence.StandardKey | Sequence[str]
_REMARK_MILLISECONDS = 8000


class Shell(QMainWindow):
    closing = Signal()
    """The last moment at which the workspace is open."""
    workspace_requested = Signal(object)
    """Close this window and open one on the workspace at this Path."""
    restore_requested = Signal(object)
    """Likewise, after putting the workspace back as the backup at this Path has it."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.actions_by_name: dict[str, QAction] = {}
        self.keys: list[tuple[str, str, str]] = []
        """The sheet of keys: heading, keys and meaning. Menu items list themselves."""
        self._factories: dict[str, Callable[[], QWidget]] = {}
        self._screens: dict[str, QWidget] = {}
        self._conditions: list[tuple[QAction, Callable[[], object]]] = []
        self._closed = False
        titles = {
            "file": tr("&File"),
            "edit": tr("&Edit"),
            "review": tr("&Review"),
            "lexicon": tr("&Lexicon"),
            "view": tr("&View"),
            "help": tr("&Help"),
        }
        self.menus: dict[str, QMenu] = {n: self.menuBar().addMenu(t) for n, t in titles.items()}
        self.banner = Banner()
        self.tabs = named(QTabWidget(), tr("Screens"))
        self.tabs.setTabBar(TabBar(expanding=False))
        self.tabs.setDocumentMode(True)
        self.splitter = QSplitter()
        self.splitter.addWidget(self.tabs)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.banner)
        layout.addWidget(self.splitter, 1)
        self.setCentralWidget(centre)
        self.task_bar = TaskBar(session.tasks)
        self.statusBar().addPermanentWidget(self.task_bar)
        self.statusBar().setMinimumHeight(self.task_bar.sizeHint().height() + 5)
        self.task_bar.hide()
        self.banner.dismissed.connect(self.focus_screen)
        self.tabs.currentChanged.connect(self._tab_changed)
        session.refused.connect(self.banner.announce)
        session.changed.connect(self.banner.hide)
        session.told.connect(self._remark)
        for signal in (session.changed, session.text_switched, session.engine_switched):
            signal.connect(self.refresh_actions)

    def add_screen(self, name: str, title: str, make: Callable[[], QWidget]) -> None:
        """A tab. Its screen is made when first shown, so that starting stays quick."""
        self._factories[name] = make
        page = QWidget()
        QVBoxLayout(page).setContentsMargins(0, 0, 0, 0)
        self.tabs.addTab(page, title)
        keys = f"Ctrl+{self.tabs.count()}"
        self.add_action("view", f"show {name}", title, lambda: self.show_screen(name), keys)

    def screen_named(self, name: str) -> Any:
        if name not in self._screens:
            page = self.tabs.widget(list(self._factories).index(name))
            layout = page.layout() if page else None
            assert layout is not None
            self._screens[name] = self._factories[name]()
            layout.addWidget(self._screens[name])
        return self._screens[name]

    def show_screen(self, name: str) -> Any:
        """Bring it to the front and give it the focus: screens set a focus proxy."""
        self.tabs.setCurrentIndex(list(self._factories).index(name))
        screen = self.screen_named(name)
        screen.setFocus()
        return screen

    def focus_screen(self) -> None:
        self.show_screen(list(self._factories)[self.tabs.currentIndex()])

    def add_action(
        self,
        menu: str,
        name: str,
        title: str,
        do: Callable[[], object],
        keys: Keys = (),
        enabled: Callable[[], object] | None = None,
    ) -> QAction:
        """A menu item. A refusal that `do` raises goes to the banner.

        `enabled` is asked again whenever the text, language, screen or workspace changes.
        """
        action = QAction(title, self)
        if isinstance(keys, QKeySequence.StandardKey):
            action.setShortcuts(keys)
        else:
            action.setShortcuts(mac.shortcuts(keys))

        def triggered() -> None:
            with self.session.refusals():
                do()

        action.triggered.connect(triggered)
        self.menus[menu].addAction(action)
        self.actions_by_name[name] = action
        if enabled:
            self._conditions.append((action, enabled))
            action.setEnabled(bool(enabled()))
        if shortcuts := action.shortcuts()[:2]:
            shown = ", ".join(k.toString(QKeySequence.SequenceFormat.NativeText) for k in shortcuts)
            self.keys.append((self.menus[menu].title().replace("&", ""), shown, action.iconText()))
        return action

    def refresh_actions(self) -> None:
        for action, enabled in self._conditions:
            action.setEnabled(bool(enabled()))

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward) or super().focusNextPrevChild(forward)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._closed:
            self._closed = True
            self.closing.emit()
            # The window is deleted later, and meanwhile nothing may open the workspace again.
            for timer in self.findChildren(QTimer):
                timer.stop()
            self.session.close()
        super().closeEvent(event)

    def _remark(self, message: str) -> None:
        self.statusBar().showMessage(message, _REMARK_MILLISECONDS)

    def _tab_changed(self, index: int) -> None:
        self.screen_named(list(self._factories)[index])
        self.refresh_actions()

"""The View menu's preferences, and remembering the window's layout."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QActionGroup, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication, QMenu, QProxyStyle, QStyle, QStyleOption, QWidget

from workbench.gui.common import theme
from workbench.gui.common.widgets import named
from workbench.gui.frame.sidebar import Sidebar
from workbench.gui.i18n import INTERFACE_LANGUAGES, tr
from workbench.gui.session import window_settings
from workbench.gui.shell import Shell

THEME, INTERFACE = "theme", "interface language"
_SIDEBAR_WIDTH = 168
_TITLE_BAR_HEIGHT = 40
_INDICATORS = ("QCheckBox", "QRadioButton")
_FRAMED = ("QLineEdit", "QPlainTextEdit", "QListView", "QTableView", "QTreeView", "QMenu")


def apply_theme() -> None:
    chosen = window_settings().value(THEME, "")
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    palette = theme.palette(chosen == "dark" if chosen else system_is_dark)
    QApplication.setPalette(palette)
    # Fusion outlines a control in a darker shade of the window's colour, which the dark hides.
    for kinds, darkness in ((_INDICATORS, 100), (_FRAMED, 145)):
        if theme.is_dark():
            palette.setColor(QPalette.ColorRole.Window, theme.colours().muted.darker(darkness))
        for kind in kinds:
            QApplication.setPalette(palette, kind)  # type: ignore[arg-type]  # the stub wants bytes


class Style(QProxyStyle):
    """Fusion, without the dated pictures that it puts on OK, Cancel and Close."""

    def __init__(self) -> None:
        super().__init__("Fusion")

    def standardIcon(
        self,
        icon: QStyle.StandardPixmap,
        option: QStyleOption | None = None,
        widget: QWidget | None = None,
    ) -> QIcon:
        if icon.name.startswith("SP_Dialog"):
            return QIcon()
        return super().standardIcon(icon, option, widget)


def show_within_screen(shell: Shell) -> None:
    """A window as tall as the screen would have its foot pushed off by its title bar."""
    if shell.height() + _TITLE_BAR_HEIGHT > shell.screen().availableGeometry().height():
        shell.showMaximized()
    else:
        shell.show()
    shell.activateWindow()  # with no window manager, shortcuts would otherwise wait for a click


def install(shell: Shell) -> None:
    session, menu = shell.session, shell.menus["view"]
    sidebar = named(Sidebar(session), tr("Texts"))
    shell.splitter.insertWidget(0, sidebar)
    shell.splitter.setStretchFactor(1, 1)
    shell.splitter.setChildrenCollapsible(False)

    def to_texts() -> None:
        sidebar.show()
        sidebar.setFocus()

    def resizing(step: int) -> Callable[[], None]:
        return lambda: session.set_text_size(
            session.text_size + step if step else theme.DEFAULT_TEXT_SIZE
        )

    sidebar.texts.itemActivated.connect(lambda: shell.show_screen("review"))
    sidebar.texts.itemClicked.connect(shell.focus_screen)
    sidebar.texts.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
    sidebar.texts.addActions(
        [shell.actions_by_name[name] for name in ("text details", "remove text")]
    )
    menu.addSeparator()
    shell.add_action("view", "go to texts", tr("Go to the list of &texts"), to_texts, "F6")
    shell.add_action(
        "view", "toggle texts", tr("&Hide or show the list of texts"),
        lambda: sidebar.setVisible(sidebar.isHidden()), "F9",
    )  # fmt: skip
    menu.addSeparator()
    shell.add_action("view", "larger", tr("&Larger text"), resizing(1), ("Ctrl++", "Ctrl+="))
    shell.add_action("view", "smaller", tr("&Smaller text"), resizing(-1), "Ctrl+-")
    shell.add_action("view", "usual size", tr("&Usual text size"), resizing(0), "Ctrl+0")
    menu.addSeparator()
    as_system = {"": tr("As the system")}
    themes = as_system | {"light": tr("Light"), "dark": tr("Dark")}
    _add_choice(shell, menu.addMenu(tr("Th&eme")), THEME, themes, apply_theme)
    _add_choice(
        shell, menu.addMenu(tr("&Interface language")), INTERFACE, as_system | INTERFACE_LANGUAGES,
        lambda: shell.workspace_requested.emit(session.workspace.path),
    )  # fmt: skip
    _keep_layout(shell)


def _add_choice(
    shell: Shell, menu: QMenu, setting: str, choices: Mapping[str, str], apply: Callable[[], object]
) -> None:
    settings, group = shell.session.settings, QActionGroup(menu)

    def choose(value: str) -> None:
        settings.setValue(setting, value)
        settings.sync()
        apply()

    for value, title in choices.items():
        action = group.addAction(menu.addAction(title))
        action.setCheckable(True)
        action.setChecked(settings.value(setting, "") == value)
        action.triggered.connect(lambda _=False, chosen=value: choose(chosen))
        shell.actions_by_name[f"{setting} {value}".strip()] = action


def _keep_layout(shell: Shell) -> None:
    settings = shell.session.settings
    room = shell.screen().availableGeometry()
    shell.resize(min(1360, max(room.width(), 1024)), min(860, max(room.height(), 640)))
    shell.splitter.setSizes([_SIDEBAR_WIDTH, shell.width() - _SIDEBAR_WIDTH])
    for name, restore in (
        ("geometry", shell.restoreGeometry),
        ("splitter", shell.splitter.restoreState),
    ):
        if isinstance(saved := settings.value(name), QByteArray):
            restore(saved)

    def save() -> None:
        settings.setValue("geometry", shell.saveGeometry())
        settings.setValue("splitter", shell.splitter.saveState())

    shell.closing.connect(save)

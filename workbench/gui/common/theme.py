"""Colours and type, for a light or a dark palette."""

from typing import NamedTuple

from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QPalette

DEFAULT_TEXT_SIZE = 13
_TEXT_FAMILIES = (
    "Gentium Plus", "Palatino Linotype", "Palatino", "Noto Serif", "Georgia", "DejaVu Serif",
)  # fmt: skip


class Colours(NamedTuple):
    text: QColor
    muted: QColor
    """Secondary text, and candidates that were set aside."""
    rule: QColor
    """Hairlines and empty bars."""
    accent: QColor
    current: QColor
    """The background of the word or row that the user is on."""
    good: QColor
    doubtful: QColor
    bad: QColor


def is_dark() -> bool:
    return QGuiApplication.palette().color(QPalette.ColorRole.Base).lightness() < 128


def colours() -> Colours:
    """The current theme's colours.

    Ask when painting, as the theme may change while the window is open.
    """
    text = QGuiApplication.palette().color(QPalette.ColorRole.Text)
    if is_dark():
        named = ("#a3a8b0", "#41454c", "#7fb0f0", "#2b3b52", "#74c68d", "#e3b45b", "#f28b82")
    else:
        named = ("#62676f", "#d9dbe0", "#245ca8", "#e2ecfa", "#1d7238", "#925a00", "#b3261e")
    return Colours(text, *map(QColor, named))


def palette(dark: bool) -> QPalette:
    """A light or a dark palette.

    For when the user chooses a theme, or the platform reports one without supplying colours.
    """
    role = QPalette.ColorRole
    window, base, text = (
        ("#2a2c30", "#1e2023", "#e6e7ea") if dark else ("#f2f2f4", "#fff", "#1b1c1f")
    )
    made = QPalette(QColor("#383b41" if dark else "#f7f7f8"), QColor(window))
    for roles, colour in (
        ((role.Base, role.ToolTipBase), base),
        ((role.AlternateBase,), "#25272b" if dark else "#f7f8fa"),
        ((role.Text, role.WindowText, role.ButtonText, role.ToolTipText), text),
        ((role.PlaceholderText,), "#989da5" if dark else "#666b73"),
        ((role.Highlight, role.Accent), "#3d6fb4" if dark else "#2f6bbd"),
        ((role.HighlightedText,), "#fff"),
        ((role.Link,), "#7fb0f0" if dark else "#245ca8"),
    ):
        for each in roles:
            made.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        made.setColor(QPalette.ColorGroup.Disabled, each, QColor("#787c84" if dark else "#9a9da3"))
    return made


def text_font(size: float = DEFAULT_TEXT_SIZE) -> QFont:
    """The type in which the texts are set."""
    font = QFont()
    font.setFamilies(_TEXT_FAMILIES)
    font.setStyleHint(QFont.StyleHint.Serif)
    font.setPointSizeF(size)
    return font


def code_font(size: float = 0) -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setStyleHint(QFont.StyleHint.Monospace)
    font.setPointSizeF(size or QGuiApplication.font().pointSizeF())
    return font

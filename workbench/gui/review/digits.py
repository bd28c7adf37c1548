"""Which digit a key stands for. French and Belgian keyboards, among others, give digits only
with Shift, which would double the work; so the keys of the digit row count by their place."""

import sys

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

# The system's codes for the keys 0 to 9, which no layout changes.
_XKB_KEYCODES = (19, *range(10, 19))  # X11 and Wayland
_WINDOWS_SCAN_CODES = (11, *range(2, 11))
_MAC_VIRTUAL_KEYS = (29, 18, 19, 20, 21, 23, 22, 26, 28, 25)
_XKB_ALT_GR = 0x80
"""Qt does not count it among the modifiers."""
_CHORDS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.MetaModifier


def digit_of(event: QKeyEvent) -> int | None:
    typed, modifiers = event.text(), event.modifiers()
    if len(typed) != 1 or modifiers & _CHORDS:
        return None
    if typed.isdecimal():
        return int(typed)
    # A remote display may number its keys otherwise, and its letters must decide nothing.
    if modifiers != Qt.KeyboardModifier.NoModifier or (typed.isascii() and typed.isalpha()):
        return None
    row: tuple[int, ...]
    if sys.platform == "darwin":
        row, code = _MAC_VIRTUAL_KEYS, event.nativeVirtualKey()
    elif sys.platform == "win32":
        row, code = _WINDOWS_SCAN_CODES, event.nativeScanCode()
    elif event.nativeModifiers() & _XKB_ALT_GR:
        return None
    else:
        row, code = _XKB_KEYCODES, event.nativeScanCode()
    return row.index(code) if code in row else None

"""Tab follows what the eye sees.

Qt's own chain follows the order in which widgets were made, and skips or circles where a screen
has a focus proxy.
"""

from collections.abc import Iterator
from functools import cmp_to_key

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget


def move_focus(window: QWidget, forward: bool) -> bool:
    controls, focused = list(_controls(window)), window.focusWidget()
    if focused not in controls:
        return False
    following = controls[(controls.index(focused) + (1 if forward else -1)) % len(controls)]
    following.setFocus(
        Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason
    )
    return True


def _controls(parent: QWidget) -> Iterator[QWidget]:
    children = [
        child
        for child in parent.children()
        if isinstance(child, QWidget) and not child.isWindow()
        if child.isVisible() and child.isEnabled() and child.width() and child.height()
    ]
    for child in sorted(children, key=cmp_to_key(_reading_order)):
        if child.focusPolicy() & Qt.FocusPolicy.TabFocus and not child.focusProxy():
            yield child
        else:
            yield from _controls(child)


def _reading_order(first: QWidget, second: QWidget) -> int:
    one, other = first.geometry(), second.geometry()
    side_by_side = one.top() < other.center().y() < one.bottom()
    side_by_side |= other.top() < one.center().y() < other.bottom()
    return one.left() - other.left() if side_by_side else one.top() - other.top()

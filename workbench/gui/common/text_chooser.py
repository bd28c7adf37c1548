"""Which texts a result is about: the open one, all of the language, some, or an author's."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QTreeWidgetItem

from workbench.gui.common.dialogs import ListDialog
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.operations.open_workspace import Event
from workbench.operations.values import TextInfo
from workbench.study.dimensions import in_natural_order
from workbench.text.model import DETAIL_LABELS

THIS, ALL, SOME = range(3)


class TextChooser(QComboBox):
    chosen = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._ids: set[int] = set()
        self._scope = THIS
        self._groups: list[tuple[str, str]] = []
        """A detail and its value, for each item after `SOME`."""
        self.setAccessibleName(tr("Which texts"))
        self.addItems([tr("This text"), tr("All texts of the language"), tr("Some texts…")])
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(max(len(self.itemText(n)) for n in range(self.count())) - 3)
        self.activated.connect(self._activated)
        session.changed.connect(self._follow)
        session.engine_switched.connect(self._list_groups)
        self._list_groups()

    def available(self) -> list[TextInfo]:
        return [t for t in self._session.workspace.texts() if t.language == self._session.language]

    def texts(self) -> list[TextInfo]:
        """The chosen texts.

        All of the language, if the open text or the chosen ones are in another.
        """
        text, available = self._session.text, self.available()
        if self._scope > SOME:
            name, value = self._groups[self._scope - SOME - 1]
            return [info for info in available if getattr(info.details, name) == value] or available
        ids = {THIS: {text.id} if text else set(), SOME: self._ids}.get(self._scope, set())
        return [info for info in available if info.id in ids] or available

    def choose(self, scope: int) -> None:
        self._scope = scope
        self.setCurrentIndex(scope)
        self.chosen.emit()

    def _follow(self, event: Event) -> None:
        if event.texts:
            self._list_groups()

    def _list_groups(self) -> None:
        """An item for each author, work, edition, date and genre that the texts have."""
        chosen = self._groups[self._scope - SOME - 1] if self._scope > SOME else None
        details = [info.details for info in self.available()]
        self._groups = [
            (name, value)
            for name in DETAIL_LABELS
            for value in in_natural_order(name, (getattr(each, name) for each in details))
        ]
        while self.count() > SOME + 1:
            self.removeItem(SOME + 1)
        for name, value in self._groups:
            self.addItem(tr("{detail}: {value}", detail=tr(DETAIL_LABELS[name]), value=value))
        if chosen:
            self._scope = SOME + 1 + self._groups.index(chosen) if chosen in self._groups else ALL
        self.setCurrentIndex(self._scope)

    def _activated(self, scope: int) -> None:
        if scope != SOME:
            self.choose(scope)
            return
        self.setCurrentIndex(self._scope)
        dialog = ListDialog(self, tr("Some texts"), tr("Tick the texts to use."), [tr("Text")])
        dialog.resize(420, 460)
        dialog.list.setHeaderHidden(True)
        ticked = self._ids or {info.id for info in self.texts()}
        items = {info.id: QTreeWidgetItem(dialog.list, [info.title]) for info in self.available()}
        for text_id, item in items.items():
            on = text_id in ticked
            item.setCheckState(0, Qt.CheckState.Checked if on else Qt.CheckState.Unchecked)

        def accepted() -> None:
            self._ids = {i for i, x in items.items() if x.checkState(0) == Qt.CheckState.Checked}
            self.setItemText(SOME, tr("Some texts ({count})…", count=number(len(self._ids))))
            self.choose(SOME if self._ids else THIS)
            dialog.close()

        buttons = QDialogButtonBox.StandardButton
        dialog.buttons.setStandardButtons(buttons.Ok | buttons.Cancel)
        dialog.buttons.accepted.connect(accepted)
        dialog.show()

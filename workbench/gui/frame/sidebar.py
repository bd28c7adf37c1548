"""The list of texts with their progress, and the choice of language."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QComboBox,
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from workbench.gui.common import theme
from workbench.gui.common.widgets import button, label, named, tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.operations.open_workspace import Event

TEXT_ID, PROGRESS = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1
Index = QModelIndex | QPersistentModelIndex


class _TextDelegate(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(60, option.fontMetrics.height() * 2 + 14)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        colours, metrics = theme.colours(), option.fontMetrics
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.current)
            painter.fillRect(
                QRect(option.rect.topLeft(), QSize(3, option.rect.height())), colours.accent
            )
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(colours.accent)
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
        line = option.rect.adjusted(10, 6, -8, 0)
        line.setHeight(metrics.height())
        painter.setPen(colours.text)
        painter.drawText(
            line, 0, metrics.elidedText(index.data(), Qt.TextElideMode.ElideMiddle, line.width())
        )
        if progress := index.data(PROGRESS):
            decided, total = progress
            line.translate(0, metrics.height() + 2)
            painter.setPen(colours.muted)
            share = tr("{percent}%", percent=100 * decided // max(total, 1))
            painter.drawText(line, Qt.AlignmentFlag.AlignRight, share)
            width = line.width() - metrics.horizontalAdvance("100 % ")
            bar = QRect(line.left(), line.center().y() - 1, width, 5)
            painter.fillRect(bar, colours.rule)
            bar.setWidth(width * decided // max(total, 1))
            painter.fillRect(bar, colours.good)
        painter.restore()


class Sidebar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._counts: dict[int, tuple[int, int]] = {}
        self.texts = named(QListWidget(), tr("Texts"))
        self.texts.setItemDelegate(_TextDelegate(self))
        self.texts.setFrameShape(QListWidget.Shape.NoFrame)
        self.texts.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.languages = named(QComboBox(), tr("Language of the tables and of new texts"))
        self.languages.setToolTip(self.languages.accessibleName())
        self.languages.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.setFocusProxy(self.texts)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 2, 4)
        layout.addWidget(label(tr("Texts"), muted=True))
        layout.addWidget(self.texts, 1)
        layout.addWidget(button(tr("Open a text…"), lambda: session.open_requested.emit(None)))
        layout.addWidget(label(tr("Language"), muted=True))
        layout.addWidget(self.languages)
        self.texts.currentItemChanged.connect(self._text_chosen)
        self.texts.itemClicked.connect(self._text_chosen)  # the same text, in its own language
        self.languages.activated.connect(self._language_chosen)
        session.changed.connect(self._follow)
        session.text_switched.connect(self._show_current)
        session.engine_switched.connect(self._show_language)
        session.refused.connect(self._show_language)
        self._fill()

    def _fill(self) -> None:
        workspace = self._session.workspace
        self.texts.blockSignals(True)
        self.texts.clear()
        for info in workspace.texts():
            item = QListWidgetItem(info.title, self.texts)
            item.setData(TEXT_ID, info.id)
        self.texts.blockSignals(False)
        self.languages.clear()
        for code, name in workspace.languages().items():
            self.languages.addItem(tr(name), code)
        self._show_counts()
        self._show_current()
        self._show_language()
        self._count([info.id for info in workspace.texts() if info.id not in self._counts])

    def _count(self, ids: list[int]) -> None:
        workspace = self._session.workspace

        def counted(counts: dict[int, tuple[int, int]]) -> None:
            self._counts.update(counts)
            self._show_counts()

        if ids:
            self._session.tasks.run(
                "", lambda _: {i: workspace.decided_count(i) for i in ids}, counted
            )

    def _show_counts(self, only: int = 0) -> None:
        for item in self._items():
            text_id = item.data(TEXT_ID)
            if only not in (0, text_id):
                continue
            text = self._session.workspace.loaded_text(text_id)
            if counts := (text.decided, len(text.words)) if text else self._counts.get(text_id):
                decided, total = map(number, counts)
                summary = tr("Decided: {decided} of {total}", decided=decided, total=total)
                item.setData(PROGRESS, counts)
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, summary)
                item.setToolTip(tooltip(f"{item.text()}\n{summary}"))

    def _follow(self, event: Event) -> None:
        if event.texts:
            self._fill()
        for text_id in event.words:
            self._show_counts(text_id)
        self._count([i for i in event.words if not self._session.workspace.loaded_text(i)])

    def _items(self) -> list[QListWidgetItem]:
        return [self.texts.item(row) for row in range(self.texts.count())]

    def _show_current(self) -> None:
        text = self._session.text
        for item in self._items():
            if text and item.data(TEXT_ID) == text.id:
                self.texts.setCurrentItem(item)

    def _show_language(self) -> None:
        self.languages.setCurrentIndex(self.languages.findData(self._session.language))

    def _text_chosen(self, item: QListWidgetItem | None) -> None:
        if item:
            self._session.show_text(item.data(TEXT_ID))

    def _language_chosen(self) -> None:
        self._session.use_language(self.languages.currentData())

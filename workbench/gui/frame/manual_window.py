"""The manual in a window of its own, with its contents and a search."""

from html import escape
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QDesktopServices,
    QImage,
    QKeySequence,
    QShortcut,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import (
    QDialog,
    QLineEdit,
    QSplitter,
    QTextBrowser,
    QTextEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from workbench.gui.common import theme
from workbench.gui.common.widgets import label, named
from workbench.gui.frame import manual
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell

_SECTION = Qt.ItemDataRole.UserRole
_PICTURE_WIDTH = 680


class ManualWindow(QDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Manual"))
        self.resize(min(1080, shell.width() - 60), min(760, shell.height() - 40))
        self.search = named(QLineEdit(), tr("Search the manual"))
        self.search.setPlaceholderText(tr("Search the manual"))
        self.search.setClearButtonEnabled(True)
        self.contents = named(QTreeWidget(), tr("Contents"))
        self.contents.setHeaderHidden(True)
        self.remark = label(wrap=True, muted=True)
        self.page = ManualPage(shell.session.text_size / theme.DEFAULT_TEXT_SIZE)
        side = QWidget()
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self.search, self.contents, self.remark):
            column.addWidget(widget)
        panes = QSplitter()
        panes.addWidget(side)
        panes.addWidget(self.page)
        panes.setStretchFactor(1, 1)
        panes.setSizes([280, 780])
        QVBoxLayout(self).addWidget(panes)
        self.search.textChanged.connect(self._list)
        self.search.returnPressed.connect(self.contents.setFocus)
        self.contents.currentItemChanged.connect(self._show)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)
        self._list()

    def show_page(self, page: Path) -> None:
        self.search.clear()
        for number in range(self.contents.topLevelItemCount()):
            item = self.contents.topLevelItem(number)
            if item and manual.sections()[item.data(0, _SECTION)].page == page:
                self.contents.setCurrentItem(item)

    def _list(self) -> None:
        """List the contents, or what the search finds."""
        typed = self.search.text().strip()
        found = manual.search(typed) if typed else manual.sections()
        self.contents.clear()
        pages: dict[Path, QTreeWidgetItem] = {}
        for section in found:
            if section.page not in pages:
                pages[section.page] = QTreeWidgetItem(self.contents, [section.page_title])
                pages[section.page].setData(0, _SECTION, manual.sections().index(section))
                pages[section.page].setExpanded(bool(typed))
            if section.heading != section.page_title:
                item = QTreeWidgetItem(pages[section.page], [section.heading])
                item.setData(0, _SECTION, manual.sections().index(section))
        self.remark.setText(
            tr("Sections found: {count}", count=len(found))
            if typed
            else tr("The manual is in English.")
        )
        if first := self.contents.topLevelItem(0):
            self.contents.setCurrentItem(first)

    def _show(self, item: QTreeWidgetItem | None) -> None:
        if item:
            section = manual.sections()[item.data(0, _SECTION)]
            self.page.show_page(section.page, manual.anchor_of(section.heading))
            self.page.highlight(self.search.text().split())


class ManualPage(QTextBrowser):
    """Shows one Markdown page, and follows its links."""

    def __init__(self, scale: float) -> None:
        super().__init__()
        self.path: Path | None = None
        self.setAccessibleName(tr("Manual"))
        self.setOpenLinks(False)
        self.setTabChangesFocus(True)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * scale * 1.1)
        self.setFont(font)
        self.anchorClicked.connect(self._follow)

    def show_page(self, path: Path, anchor: str = "") -> None:
        if path != self.path:
            self.path = path
            self.setMarkdown(_glossary() if path == manual.GLOSSARY else path.read_text("utf-8"))
            self._dress()
        block = self.document().begin()
        while block.isValid() and not (
            block.blockFormat().headingLevel() and manual.anchor_of(block.text()) == anchor
        ):
            block = block.next()
        top = 0.0
        if block.isValid() and block.blockNumber():
            top = self.document().documentLayout().blockBoundingRect(block).top()
        self.verticalScrollBar().setValue(int(top))

    def highlight(self, words: list[str]) -> None:
        marks = []
        for word in (word for word in words if len(word) > 1):
            found = QTextCursor(self.document())
            while not (found := self.document().find(word, found)).isNull():
                mark = QTextEdit.ExtraSelection()
                mark.cursor = found
                mark.format.setBackground(theme.colours().current)
                marks.append(mark)
        self.setExtraSelections(marks)

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """A page's pictures, at a width that fits it."""
        if kind != QTextDocument.ResourceType.ImageResource.value or not self.path:
            return None
        picture = QImage(str(self.path.parent / QUrl(name).path()))
        ratio = self.devicePixelRatioF()
        if picture.width() > _PICTURE_WIDTH * ratio:
            smooth = Qt.TransformationMode.SmoothTransformation
            picture = picture.scaledToWidth(int(_PICTURE_WIDTH * ratio), smooth)
        picture.setDevicePixelRatio(ratio)
        return picture

    def _dress(self) -> None:
        """Give the page the margins and rules that Markdown does not specify."""
        document = self.document()
        document.setDocumentMargin(18)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                style = table.format()
                style.setBorderCollapse(True)
                style.setBorder(1)
                style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                style.setBorderBrush(theme.colours().rule)
                style.setCellPadding(5)
                style.setCellSpacing(0)
                table.setFormat(style)
        block = document.begin().next()
        while block.isValid():
            if (spacing := block.blockFormat()).headingLevel():
                spacing.setTopMargin(20)
                spacing.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(spacing)
            block = block.next()

    def _follow(self, url: QUrl) -> None:
        if url.scheme():
            QDesktopServices.openUrl(url)
        elif self.path:
            page = (self.path.parent / url.path()).resolve() if url.path() else self.path
            if page.suffix == ".md" and page.is_file():
                self.show_page(page, url.fragment())


def _glossary() -> str:
    """The glossary in the window's language."""
    terms = sorted(map(manual.translated_entry, manual.glossary()))
    entries = (f"**{term}** — {escape(meaning, quote=False)}" for term, meaning in terms)
    return "\n\n".join((f"# {tr('Glossary')}", *entries))

"""The side panel's page that shows a lemma's dictionary entry, and searches for others."""

from collections.abc import Iterator, Sequence
from html import escape

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from workbench.errors import WorkbenchError
from workbench.gui.common import theme
from workbench.gui.common.widgets import named
from workbench.gui.i18n import tr
from workbench.gui.review.explanation import paragraph, reading_pane, toned
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.languages.articles import DictionaryEntry, Sense
from workbench.morphology.values import Analysis
from workbench.operations.lexicon.dictionary import Definition, define, search
from workbench.operations.open_text import OpenText

_FIRST_QUOTATIONS = 2
"""Of each sense, until more are asked for: a long entry has a thousand."""
_INDENT = 12


class DictionaryPage(QWidget):
    gloss_requested = Signal(object)
    """The user wants to write a gloss for the lemma of this `Analysis`."""
    left = Signal()
    """The user is done with the search field."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._task = LatestTask(session.tasks, self)
        self._asked: object = None
        self._definitions: Sequence[Definition] = ()
        self._unfolded: set[str] = set()
        """The links that were followed, each of which shows something more."""
        self.field = named(QLineEdit(), tr("Look up a lemma or a form"))
        self.field.setPlaceholderText(tr("Look up a lemma or a form"))
        self.field.setClearButtonEnabled(True)
        self.field.returnPressed.connect(self._search)
        self.page = reading_pane(tr("Dictionary"))
        self.page.anchorClicked.connect(self._follow_link)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.field)
        layout.addWidget(self.page, 1)
        self.setFocusProxy(self.field)

    def show_lemma(self, text: OpenText, analysis: Analysis) -> None:
        """Follow the grid. Within one lemma the page stays where it was scrolled to."""
        asked = analysis.headword, analysis.tag.category, text.engine.lexicon
        if asked == self._asked:
            self.redraw()
            return
        self._asked = asked
        self.field.clear()
        if not self._definitions:
            self.page.setHtml(paragraph(toned(tr("Opening the dictionary…"))))
        self._task.run(
            "", lambda _: [define(text.engine, analysis, text.id)], self._show, self._say
        )

    def clear(self) -> None:
        self._task.abandon()
        self._asked, self._definitions = None, ()
        self.page.clear()

    def redraw(self) -> None:
        engine = self._session.text and self._session.text.engine
        if not (self._definitions and engine and engine.language.reference_dictionary):
            return
        pieces = [
            piece for n, each in enumerate(self._definitions) for piece in self._html(n, each)
        ]
        credit = tr(engine.language.reference_dictionary.credit)
        scrolled = self.page.verticalScrollBar().value()
        self.page.setHtml("".join(pieces) + paragraph(f"<small>{toned(credit)}</small>", 12))
        self.page.verticalScrollBar().setValue(scrolled)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        elif event.key() in (
            Qt.Key.Key_Up,
            Qt.Key.Key_Down,
            Qt.Key.Key_PageUp,
            Qt.Key.Key_PageDown,
        ):
            self.page.verticalScrollBar().event(event)
        else:
            super().keyPressEvent(event)

    def _search(self) -> None:
        text, typed = self._session.text, self.field.text()
        if text and typed.strip():
            self._asked = None
            self.field.selectAll()
            self._task.run("", lambda _: search(text.engine, typed), self._show, self._say)

    def _show(self, definitions: Sequence[Definition]) -> None:
        self._definitions, self._unfolded = definitions, set()
        self.page.verticalScrollBar().setValue(0)
        self.redraw()

    def _say(self, refusal: WorkbenchError) -> None:
        self._definitions = ()
        self.page.setHtml(paragraph(toned(tr(refusal.message))))

    def _follow_link(self, url: QUrl) -> None:
        if url.scheme() == "gloss":
            self.gloss_requested.emit(self._definitions[int(url.path())].analysis)
        elif url.scheme() == "more":
            self._unfolded.add(url.path())
            self.redraw()
        elif url.scheme() == "https":
            QDesktopServices.openUrl(url)

    def _html(self, number: int, definition: Definition) -> Iterator[str]:
        analysis, parts, own_gloss, found = definition
        # The panel's heading already names the grid's lemma.
        heading = "" if self._asked else f"<b>{escape(analysis.headword)}</b> &nbsp; "
        yield paragraph(f"{heading}<i>{escape(parts)}</i>", 16 if number else 0)
        yield from (paragraph(escape(gloss)) for gloss in found.full_glosses)
        offer = tr("Change your gloss") if own_gloss else tr("Write your own gloss")
        yield paragraph(f"<b>{escape(own_gloss)}</b> {_link(f'gloss:{number}', offer)}")
        if not found.entries:
            yield paragraph(toned(tr("Lewis & Short has no entry for it.")), 10)
        elif found.related:
            yield paragraph(toned(tr("Lewis & Short has no entry under this lemma. See:")), 10)
        elif len(found.entries) > 1:
            several = tr("Lewis & Short has {count} entries so spelled.", count=len(found.entries))
            yield paragraph(toned(several, "doubtful"), 10)
        others = [entry for entry in found.homographs if entry.headword not in self._unfolded]
        if others:
            links = ", ".join(_link(f"more:{entry.headword}", entry.headword) for entry in others)
            yield paragraph(f"{toned(tr('Spelled the same:'))} {links}")
        for entry in (*(e for e in found.homographs if e not in others), *found.entries):
            yield from self._outline(entry)

    def _outline(self, entry: DictionaryEntry) -> Iterator[str]:
        whole = _link(entry.address, tr("Whole entry at Perseus"))
        source = toned(tr("Lewis & Short, in outline"))
        yield paragraph(f"<b>{escape(entry.headword)}</b> &nbsp; {source} · {whole}", 10)
        for number, sense in enumerate(entry.senses):
            yield from self._sense(sense, f"{entry.headword}/{number}")

    def _sense(self, sense: Sense, name: str) -> Iterator[str]:
        indent = sense.depth * _INDENT
        yield paragraph(f"<b>{escape(sense.number)}.</b> {escape(sense.gloss)}", 6, indent)
        shown = sense.quotations
        if name not in self._unfolded:
            shown = ([each for each in shown if each.words] or shown)[:_FIRST_QUOTATIONS]
        pieces = [f"<i>{escape(words)}</i> {toned(citation)}" for words, citation in shown]
        if hidden := len(sense.quotations) - len(shown):
            pieces.append(_link(f"more:{name}", tr("{count} more", count=hidden)))
        if pieces:
            yield paragraph(" · ".join(pieces), 1, indent + _INDENT)


def _link(address: str, text: str) -> str:
    style = f"color: {theme.colours().accent.name()}; text-decoration: none"
    return f'<a href="{escape(address)}" style="{style}">{escape(text)}</a>'

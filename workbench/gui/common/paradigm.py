"""A word's paradigm as a grammar prints it, or reduced to its distinct forms."""

from collections.abc import Callable, Iterable, Sequence
from html import escape

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QShowEvent, QTextOption
from PySide6.QtWidgets import QCheckBox, QTextBrowser, QVBoxLayout, QWidget

from workbench.gui.common import theme
from workbench.gui.common.widgets import named
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.morphology.generator import generate
from workbench.morphology.grammar import Grammar
from workbench.morphology.paradigm import Block, lay_out, merged, rarity, varying, word_of
from workbench.morphology.reduction import reduced_paradigm
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import STEM, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part

_REDUCED = "reduced paradigms"
_HERE = "here"
_FEW_TABLES = 4
_PAUSE_MILLISECONDS = 40
"""While an arrow key is held down, nothing is drawn."""


class ParadigmView(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._lexicon: Lexicon | None = None
        self._units: Sequence[Unit] = ()
        self._preverb = ""
        self._marked: Callable[[Part], bool] = lambda part: False
        self._stale = self._brief = False
        self.page = named(QTextBrowser(), tr("Paradigm"))
        self.page.setOpenLinks(False)
        self.page.setTabChangesFocus(True)
        self.page.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        self.page.anchorClicked.connect(self._show_all)
        self.page.document().setDocumentMargin(8)
        self.reduced = QCheckBox(tr("Show identical forms as one"))
        self.reduced.setChecked(session.settings.value(_REDUCED) == "yes")
        self.reduced.toggled.connect(self._reduce)
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._timer.timeout.connect(self._draw_if_visible)
        session.text_size_changed.connect(self._redraw)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.page, 1)
        layout.addWidget(self.reduced)

    def show_units(
        self,
        units: Sequence[Unit],
        highlight: Analysis | None = None,
        lexicon: Lexicon | None = None,
    ) -> None:
        """Show the paradigm of these units.

        `lexicon` gives the endings, if they are not those of the current language.
        """
        self._show(units, lambda part: part.analysis == highlight, lexicon)

    def show_form(self, units: Sequence[Unit], form: str, lexicon: Lexicon) -> None:
        """Show the paradigm. With this written form marked wherever it stands."""
        key = lexicon.spelling.key
        self._show(units, lambda part: bool(form) and key(part.form) == key(form), lexicon)

    def show_part(self, part: Part) -> None:
        """The paradigm of a candidate's word, be it listed, guessed or compound.

        Of a long one, only the candidate's own table is drawn until the user asks for all.
        """
        text, engine, unit = self._session.text, self._session.engine, part.unit
        if text:
            engine = text.engine
        if not engine:
            return
        lexicon = engine.analyser(text.id if text else 0).lexicon
        units = word_of(lexicon, unit) if unit else lexicon.units_of(*part.analysis[:2])
        self._show(units, lambda p: p.analysis.tag == part.analysis.tag, lexicon, part.preverb)
        self._brief = True

    def show_selector(self, selector: str, lexicon: Lexicon, marked: object = None) -> None:
        """The endings alone, with one of their rows marked."""
        unit = Unit(STEM, "", "", "-", selector, generator=9)
        self._show([unit], lambda part: part.ending == marked, lexicon)

    def clear(self) -> None:
        self.show_units(())

    def text(self) -> str:
        """What is shown, as plain text."""
        if self._stale:
            self._draw()
        return self.page.toPlainText()

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._timer.start()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._redraw()

    def _show(
        self,
        units: Sequence[Unit],
        marked: Callable[[Part], bool],
        lexicon: Lexicon | None,
        preverb: str = "",
    ) -> None:
        self._units, self._marked, self._lexicon, self._preverb = units, marked, lexicon, preverb
        self._show_all()

    def _show_all(self) -> None:
        self._brief = False
        self._redraw()

    def _reduce(self, reduced: bool) -> None:
        self._session.settings.setValue(_REDUCED, "yes" if reduced else "no")
        self._redraw()

    def _redraw(self) -> None:
        self._stale = True
        self._timer.start()

    def _draw_if_visible(self) -> None:
        if self._stale and self.isVisible():
            self._draw()

    def _draw(self) -> None:
        self._stale = False
        engine = self._session.engine
        if not engine or not self._units:
            self.page.clear()
            return
        lexicon = self._lexicon or engine.lexicon
        parts = list(generate(lexicon, self._units))
        if not parts:
            self.page.setPlainText(tr("There are no forms, as the selector has no endings yet."))
            return
        size = self.font().pointSizeF()
        self.page.document().setDefaultFont(theme.text_font(max(self._session.text_size - 2, size)))
        label_style = f"font-family:'{escape(self.font().family())}'; font-size:{size}pt"
        printer = _Printer(
            lexicon.grammar, engine.language.spell_form, self._marked, self._preverb, label_style
        )
        if self.reduced.isChecked():
            self.page.setHtml(printer.reduced(parts))
        else:
            self.page.setHtml(printer.tables(lay_out(lexicon.grammar, parts), self._brief))
        self.page.scrollToAnchor(_HERE)


class _Printer:
    def __init__(
        self,
        grammar: Grammar,
        spell: Callable[[str], str],
        marked: Callable[[Part], bool],
        preverb: str,
        label_style: str,
    ) -> None:
        self._grammar, self._spell, self._marked, self._preverb = grammar, spell, marked, preverb
        self._colours = theme.colours()
        self._label_style = label_style
        self._anchored = False

    def tables(self, blocks: Sequence[Block], brief: bool) -> str:
        more = ""
        if brief and len(blocks) > _FEW_TABLES:
            blocks = [b for b in blocks if any(map(self._marked, b.parts()))] or blocks[:1]
            link = escape(tr("Show the whole paradigm"))
            more = f'<p style="{self._label_style}"><a href="#all">{link}</a></p>'
        return "".join(self._table(block, first=block is blocks[0]) for block in blocks) + more

    def reduced(self, parts: Sequence[Part]) -> str:
        inflected = varying(part.analysis.tag for part in parts if not _derived(part))
        category = next((p.analysis.tag.category for p in parts if not _derived(p)), "")
        by_form: dict[str, list[Part]] = {}
        for part in parts:
            by_form.setdefault(part.form, []).append(part)
        lines = []
        for form, analyses in reduced_paradigm(parts).items():
            tags = [
                Tag.of("", {name: tag.get(name) for name in inflected})
                if inflected and tag.category == category
                else tag
                for _, _, tag in analyses
            ]
            said = "; ".join(self._grammar.describe(tag, True, tr) for tag in merged(tags))
            anchor = self._anchor(by_form[form])
            lines.append(
                f"<tr>{self._cell(by_form[form], anchor)}<td>{self._label(said)}</td></tr>"
            )
        return f'<table width="100%" cellspacing="0" cellpadding="2">{"".join(lines)}</table>'

    def _table(self, block: Block, first: bool) -> str:
        anchor = self._anchor(block.parts())
        number = Tag.of("", {"number": block.heading.get("number")})
        headings = (block.heading.updated({"number": "", "class": ""}), number)
        said = [self._grammar.describe(heading, False, tr) for heading in headings]
        if inflection := block.heading.get("class"):  # where one word has several
            term = self._grammar.term("class", inflection)
            said.append(tr("class {name}", name=tr(term.label or term.value)))
        title = escape(", ".join(filter(None, said)))
        top = 0 if first else 12
        page = (
            f'<p style="margin-top:{top}px; margin-bottom:2px; {self._label_style}">'
            f"{anchor}<b>{title}</b></p>"
            if title
            else ""
        )
        page += (
            '<table width="100%" cellspacing="0" cellpadding="2" style="border-collapse:collapse">'
        )
        width = 82 // len(block.columns)
        rule = f"border-bottom:1px solid {self._colours.rule.name()}"
        if any(column.features for column in block.columns):
            short = len(block.columns) > 2 or "," in "".join(map(str, block.columns))
            heads = (self._label(self._grammar.describe(c, short, tr)) for c in block.columns)
            cells = "".join(f'<td width="{width}%" style="{rule}">{head}</td>' for head in heads)
            page += f'<tr><td style="{rule}"></td>{cells}</tr>'
        for heading, row in block.rows:
            head = self._label(self._grammar.describe(heading, True, tr))
            page += f'<tr><td width="18%" valign="middle" style="white-space:pre">{head} </td>'
            page += "".join(map(self._cell, row)) + "</tr>"
        return page + "</table>"

    def _anchor(self, parts: Iterable[Part]) -> str:
        if self._anchored or not any(map(self._marked, parts)):
            return ""
        self._anchored = True
        return f'<a name="{_HERE}"></a>'

    def _label(self, text: str) -> str:
        style = f"color:{self._colours.muted.name()}; {self._label_style}"
        return f'<span style="{style}">{escape(text)}</span>'

    def _cell(self, parts: Sequence[Part], anchor: str = "") -> str:
        """One cell of the paradigm.

        Rarer forms stand in brackets, and the marked one is underlined.
        """
        if not parts:
            return f"<td>{self._label('—')}</td>"
        usual = min(map(rarity, parts))
        marked = {part.form for part in parts if self._marked(part)}
        forms: dict[str, str] = {}
        for part in parts:
            if part.form not in forms:
                shown = self._form(part, rare=rarity(part) > usual)
                forms[part.form] = f"<u>{shown}</u>" if part.form in marked else shown
        colour = f' bgcolor="{self._colours.current.name()}"' if marked else ""
        return f"<td{colour}>{anchor}{' '.join(forms.values())}</td>"

    def _form(self, part: Part, rare: bool) -> str:
        whole = self._spell(self._preverb + part.form)
        if part.unit and not part.unit.lemma:
            if part.ending and part.ending.generator:
                return self._label(tr("whole form"))
            whole = whole.replace("-", "\u2011", 1) + ("∅" if whole == "-" else "")
        if rare:
            return f'<span style="color:{self._colours.muted.name()}">({escape(whole)})</span>'
        cut = len(whole) - len(self._spell(part.ending.ending) if part.ending else "")
        ending = f'<span style="color:{self._colours.accent.name()}">{escape(whole[cut:])}</span>'
        return escape(whole[:cut]) + ending


def _derived(part: Part) -> bool:
    return bool(part.ending and part.ending.derives)

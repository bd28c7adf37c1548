"""A candidate's heading, and why the analyser gives it, as HTML with all text escaped."""

from html import escape

from PySide6.QtCore import QDateTime, Qt
from PySide6.QtWidgets import QTextBrowser

from workbench.context.rules.tables import RULES
from workbench.gui.common import theme
from workbench.gui.common.dialogs import local_time
from workbench.gui.common.widgets import named
from workbench.gui.i18n import tr
from workbench.gui.review.rows import Row, RowBuilder
from workbench.morphology.methods.search import SearchStep
from workbench.morphology.tables.core import SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Unit
from workbench.morphology.values import Candidate, Part
from workbench.operations.open_text import OpenText
from workbench.text.model import Decision

_SPELLED_OUT = 2


def reading_pane(name: str) -> QTextBrowser:
    """A frameless page of the side panel."""
    page = named(QTextBrowser(), name)
    page.setFrameShape(QTextBrowser.Shape.NoFrame)
    page.setOpenLinks(False)
    page.setTabChangesFocus(True)
    page.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    page.document().setDocumentMargin(10)
    return page


def toned(text: str, tone: str = "muted") -> str:
    return f'<span style="color: {getattr(theme.colours(), tone).name()}">{escape(text)}</span>'


def _isolated(text: str) -> str:
    """A word that keeps its own direction.

    A word in a right-to-left script must not turn the words around it.
    """
    return escape(text) if text.isascii() else f"\u2068{escape(text)}\u2069"


def paragraph(content: str, above: int = 3, indent: int = 0) -> str:
    return f'<p dir="ltr" style="margin: {above}px 0 0 {indent}px">{content}</p>'


def entry(text: OpenText, wording: RowBuilder, row: Row, candidate: Candidate, size: int) -> str:
    """The heading of the side panel. The word proper in full, and a line for each clitic."""
    lexicon, clitics = wording.lexicon, list(candidate.analyses)
    host = clitics.pop(wording.host(clitics))
    family = escape(", ".join(f"'{name}'" for name in theme.text_font().families()))
    style = f"font-family: {family}; font-size: {size + 2}pt; font-weight: 600"
    codes = text.engine.language.codes(host).values()
    spelled = "\u2003".join(code.rstrip().replace(" ", "·") for code in codes)
    lemma = f'<span style="{style}">{_isolated(host.headword)}</span>'
    pieces = [
        paragraph(f"{lemma} &nbsp; {toned(spelled)}", 0),
        paragraph(toned(lexicon.grammar.describe(host.tag, short=False, translate=tr)), 1),
    ]
    for said in (lexicon.gloss(host), wording.candidate(candidate).detail):
        pieces += [paragraph(escape(said))] if said else []
    if row.syntax:
        pieces.append(paragraph(" · ".join(toned(*each) for each in row.syntax)))
    for clitic in clitics:
        meaning = lexicon.gloss(clitic) or wording.describe(clitic.tag)
        pieces.append(paragraph(f"+ <b>{_isolated(clitic.headword)}</b> {toned(meaning)}"))
    return "".join(pieces)


def why(text: OpenText, wording: RowBuilder, place: int, candidate: Candidate | None) -> str:
    decision = text.words[place].decision
    pieces = [paragraph(toned(said))] if decision and (said := _signature(decision)) else []
    if candidate:
        pieces += [paragraph(_cut(wording.lexicon, part)) for part in candidate.parts if part.unit]
        pieces += [paragraph(each) for each in _remarks(text, wording.lexicon, place, candidate)]
    pieces.append(paragraph(f"<b>{escape(tr('What the analyser tried'))}</b>", 10))
    steps = text.engine.analyser(text.id).explain(text.words[place].form)
    for step, following in zip(steps, [*steps[1:], None], strict=False):
        pieces.append(_step(wording, step, fruitful=bool(following and following.unit)))
    return "".join(pieces)


def _signature(decision: Decision) -> str:
    """Who decided and when, as far as that is known."""
    moment = QDateTime.fromString(decision.time, Qt.DateFormat.ISODateWithMs)
    known = [decision.by, local_time(moment.toSecsSinceEpoch()) if moment.isValid() else ""]
    return tr("Decided: {signature}", signature=", ".join(filter(None, known))) * any(known)


def _cut(lexicon: Lexicon, part: Part) -> str:
    assert part.unit is not None
    pieces = [part.preverb, part.unit.stem, part.ending and (part.ending.ending or "∅")]
    cut = f"<b>{_isolated(' + '.join(filter(None, pieces)))}</b>"
    selector = part.unit.selector
    series = next((s.description for s in lexicon.rows(SELECTORS) if s.selector == selector), "")
    return f"{cut} &nbsp; {toned(', '.join(filter(None, (_unit(part.unit), tr(series)))))}"


def _unit(unit: Unit) -> str:
    def choice(column: str) -> str:
        value = getattr(unit, column)
        return tr((UNITS.columns[column].choices or {}).get(value, str(value)))

    said = [choice("kind")]
    if unit.selector:
        said.append(tr("selector {selector}", selector=unit.selector))
    if unit.stop:
        said.append(tr("stop code {code}", code=choice("stop")))
    if unit.plural_only:
        said.append(tr("plural only"))
    if unit.compound:
        said.append(choice("compound"))
    return ", ".join(said)


def _remarks(text: OpenText, lexicon: Lexicon, place: int, candidate: Candidate) -> list[str]:
    said = []
    if candidate.spelling:
        said.append(toned(tr("Spelling rule: {name}", name=candidate.spelling)))
    if candidate.guess:
        guessed = tr("A guess from the ending: the lexicon lacks this word. A adds it.")
        said.append(toned(guessed, "doubtful"))
    if candidate.method == "given":
        given = tr("The lexicon does not give this analysis. It comes from a decision or a file.")
        said.append(toned(given, "bad"))
    ranking = text.rankings[place]
    for each, name in zip(ranking.candidates, ranking.ruled_out, strict=True):
        if name and each == candidate:
            comment = next((row.comment for row in lexicon.rows(RULES) if row.name == name), "")
            aside = tr("Set aside by the rule “{name}”. It can still be chosen.", name=tr(name))
            said.append(f"{toned(aside, 'doubtful')} {toned(comment)}")
    return said


def _step(wording: RowBuilder, step: SearchStep, fruitful: bool) -> str:
    message = tr(step.message)
    if not step.unit:
        return paragraph(escape(message) if fruitful else toned(message), 3)
    tone = "doubtful" if step.note else "good" if step.analyses else "muted"
    headword = f"{step.unit.lemma} {step.unit.index}".strip()
    analyses = "; ".join(wording.describe(analysis.tag) for analysis in step.analyses)
    if len(step.analyses) > _SPELLED_OUT and not step.note:  # the grid lists them
        analyses = tr("{count} analyses", count=len(step.analyses))
    unit = "" if step.note else toned(f"({_unit(step.unit)})")
    outcome = toned(f"{message}: {analyses}" if analyses else message, tone)
    return paragraph(f"{_isolated(headword)} {unit} {outcome}", 1, 14)

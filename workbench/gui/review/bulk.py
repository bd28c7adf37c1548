"""Confirm everything above a confidence."""

from bisect import bisect_left

from PySide6.QtWidgets import QDoubleSpinBox

from workbench.errors import Cancelled, WorkbenchError
from workbench.gui.common.reference_range import ReferenceRange
from workbench.gui.common.widgets import label, named, row
from workbench.gui.i18n import number, tr
from workbench.gui.review.drawer import DrawerForm
from workbench.gui.session import Session
from workbench.operations.open_text import OpenText
from workbench.operations.review import bulk
from workbench.operations.review.track_record import (
    CheckedWord,
    ErrorEstimate,
    checked_words,
    estimate_errors,
)

_SETTING, _USUAL = "review/confidence", 95.0


class BulkForm(DrawerForm):
    def __init__(self, session: Session, text: OpenText) -> None:
        super().__init__(tr("Confirm everything above a confidence"), tr("Confirm"))
        self._session, self._text = session, text
        self._all: list[bulk.Suggestion] | None = None
        self._offered: list[bulk.Suggestion] | None = None
        """Those within the references, if these are right."""
        self._checked: list[CheckedWord] = []
        self._undecided = 0
        self._confidences: list[float] = []
        self._code_confidences: list[float] = []
        self.least = named(QDoubleSpinBox(), tr("Least confidence"))
        self.least.setRange(1, 100)
        self.least.setDecimals(1)
        self.least.setSuffix(" %")
        try:
            self.least.setValue(float(str(session.settings.value(_SETTING, _USUAL))))
        except ValueError:
            self.least.setValue(_USUAL)
        self.least.selectAll()
        self.references = ReferenceRange(text.words)
        self.outcome = label(tr("Ranking the words…"))
        self.code_outcome = label()
        self.grounds = label(wrap=True)
        self.grounds.hide()
        fields = row(label(tr("At least")), self.least)
        fields.addSpacing(24)
        fields.addWidget(self.references, 1)
        self.body.addLayout(fields)
        self.body.addLayout(row(self.outcome, self.code_outcome, None))
        self.body.addWidget(self.grounds)
        hint = tr(
            "They get the sign ≈, and have a filter of their own. Sure joins are made. Guesses,"
            " flagged words and doubtful joins are left for you. One Undo takes it all back."
        )
        self.body.addWidget(label(hint, wrap=True, muted=True))
        self.setFocusProxy(self.least)
        self.submit_button.setEnabled(False)
        self.least.valueChanged.connect(self._count)
        self.references.changed.connect(self._narrow)
        self._task = session.tasks.run(
            tr("Ranking the words"),
            lambda progress: (bulk.suggestions(text, progress), checked_words(text, progress)),
            self._ranked,
            self._refused,
            owner=self,
        )
        self.finished.connect(self._cancel)

    def _cancel(self) -> None:
        self._task.cancel()

    def _ranked(self, found: tuple[list[bulk.Suggestion], list[CheckedWord]]) -> None:
        self._all, self._checked = found
        self._narrow()

    def _narrow(self) -> None:
        if self._all is None:
            return
        try:
            places = self.references.places(self._text.words)
        except WorkbenchError as error:
            self._offered = None
            self.outcome.setText(tr(error.message))
            self.code_outcome.hide()
            self.grounds.hide()
            self.submit_button.setEnabled(False)
            return
        words = self._text.words[places.start : places.stop]
        self._undecided = sum(not word.decision for word in words)
        self._offered = offered = bulk.within(self._all, words)
        self._confidences = sorted(each.confidence for each in offered if not each.word.decision)
        self._code_confidences = sorted(
            min(each.confidence, each.code.confidence) for each in offered if each.code
        )
        self._count()

    def _count(self) -> None:
        if self._offered is None:
            return
        least = self.least.value() / 100
        sure, codes = (
            each[bisect_left(each, least) :] for each in (self._confidences, self._code_confidences)
        )
        estimate = estimate_errors(sure, self._checked, least)
        self.grounds.setText(_grounds(estimate))
        self.grounds.setVisible(bool(sure))
        self.submit_button.setEnabled(bool(sure or codes))
        self.code_outcome.setVisible(bool(self._code_confidences))
        self.code_outcome.setText(
            tr(
                "Subordination codes: {sure} of {missing} missing.",
                sure=number(len(codes)),
                missing=number(len(self._code_confidences)),
            )
        )
        self.outcome.setText(
            tr(
                "Words: {sure} of {undecided} undecided. Likely to be wrong: about {wrong}.",
                sure=number(len(sure)),
                undecided=number(self._undecided),
                wrong=number(round(estimate.wrong)),
            )
        )

    def submit(self) -> None:
        """Confirm the words, in the background.

        The form stays until all is stored: a key in the grid would have to wait for that.
        """
        session, text, offered = self._session, self._text, self._offered or []
        least = self.least.value() / 100
        session.settings.setValue(_SETTING, self.least.value())
        self.least.setReadOnly(True)
        self.least.setFocus()
        self.references.setEnabled(False)
        self.submit_button.setEnabled(False)

        def confirmed(count: int) -> None:
            session.tell(tr("Confirmed in bulk: {count}", count=number(count)))
            self.finished.emit()

        self._task = session.tasks.run(
            tr("Confirming"),
            lambda progress: bulk.confirm_above(session.workspace, text, offered, least, progress),
            confirmed,
            self._refused,
            owner=self,
        )

    def _refused(self, error: WorkbenchError) -> None:
        self.finished.emit()
        if not isinstance(error, Cancelled):
            self._session.refused.emit(tr(error.message))


def _grounds(estimate: ErrorEstimate) -> str:
    if not estimate.checked:
        return tr(
            "You have checked no word this sure in this text yet. The estimate is the ranker’s"
            " own, and there may be more errors."
        )
    checked, corrected = number(estimate.checked), number(estimate.corrected)
    if estimate.is_well_founded:
        return tr(
            "The estimate follows your review of this text: you corrected {corrected} of"
            " {checked} words this sure.",
            corrected=corrected,
            checked=checked,
        )
    return tr(
        "Too little to go on yet, so there may be more errors. Words this sure that you checked"
        " in this text: {checked}; corrected: {corrected}.",
        corrected=corrected,
        checked=checked,
    )

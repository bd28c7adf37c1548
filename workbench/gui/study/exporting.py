"""Saving a result to a file of the user's choice."""

import re
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.study.printing import write_pdf
from workbench.messages import Progress
from workbench.operations.study.corpora import Study
from workbench.study import export
from workbench.study.report import Report
from workbench.windows_files import stem_from

_FOLDER = "study/folder"


def ask_and_save(
    parent: QWidget, session: Session, study: Study, report: Report, format: str
) -> None:
    name = stem_from(" ".join(re.findall(r"[\w-]+", report.title)), 80)
    folder = Path(str(session.settings.value(_FOLDER, "")) or Path.home())
    ending = export.ending_of(format)
    kind = f"{tr(export.VOCABULARY_FORMATS[format])} (*.{ending})"
    dialog = QFileDialog(parent, tr("Export the result"), str(folder / f"{name}.{ending}"), kind)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(ending)

    def chosen(file: str) -> None:
        target = Path(file)
        session.settings.setValue(_FOLDER, str(target.parent))

        def work(progress: Progress) -> None:
            with study.file(target) as opened:
                if format == "pdf":
                    write_pdf(report, opened, progress)
                else:
                    export.write(report, format, opened, progress, marked=True)

        saved = tr("Saved as {name}", name=target.name)
        session.tasks.run(tr("Exporting"), work, lambda _: session.tell(saved))

    dialog.fileSelected.connect(chosen)
    dialog.open()

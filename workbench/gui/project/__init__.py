"""A new edition of the open text, and work shared with colleagues."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from workbench.gui.i18n import tr
from workbench.gui.project.signing import NameDialog
from workbench.gui.session import Arrival
from workbench.gui.shell import Shell
from workbench.messages import Progress
from workbench.text.model import Text
from workbench.windows_files import stem_from

_FOLDER = "folder of colleagues"


def install(shell: Shell) -> None:
    session = shell.session
    shell.menus["file"].addSeparator()
    for name, title, do in (
        ("new edition", tr("New ed&ition of this text…"), _new_edition),
        ("hand over", tr("&Hand this text over…"), _hand_over),
    ):
        shell.add_action("file", name, title, partial(do, shell), (), lambda: session.text)
    shell.add_action("file", "merge", tr("Mer&ge a colleague's work…"), partial(_merge, shell))
    shell.add_action("file", "your name", tr("&Your name…"), lambda: NameDialog(shell).open())


def _new_edition(shell: Shell) -> None:
    from workbench.operations.project.editions import add_edition
    from workbench.operations.study.corpora import Study
    from workbench.study.variants import WORDING

    session, summaries = shell.session, []
    if not session.text:
        return
    old_id = session.text.id

    def add(text: Text, progress: Progress) -> int:
        added = add_edition(Study(session.workspace), text, old_id, progress)
        summaries.append(added.summary)
        return added.text_id

    def show(text_id: int) -> None:
        compare = partial(session.comparison_requested.emit, text_id, old_id, WORDING)
        session.show_text(text_id, compare)
        session.tell(tr(summaries.pop()))

    code = session.workspace.text_info(old_id).work_code
    session.arrival_requested.emit(Arrival(tr("Open the new edition"), show, add, code))


def _hand_over(shell: Shell) -> None:
    from workbench.operations.project.handing_over import hand_over

    session = shell.session
    if not session.text:
        return
    info = session.workspace.text_info(session.text.id)
    name, _ = QFileDialog.getSaveFileName(
        shell,
        tr("Hand over {title}", title=info.title),
        str(_folder(shell) / f"{stem_from(info.title)}.sqlite"),
        tr("Workspaces (*.sqlite);;All files (*)"),
        options=QFileDialog.Option.DontConfirmOverwrite,  # no workspace is ever replaced
    )
    if name:
        target = Path(name if name.lower().endswith(".sqlite") else f"{name}.sqlite")
        session.settings.setValue(_FOLDER, str(target.parent))
        session.tasks.run(
            tr("Writing"),
            lambda _: hand_over(session.workspace, info.id, target),
            lambda _: session.tell(tr("{name} was written.", name=target)),
        )


def _merge(shell: Shell) -> None:
    from workbench.gui.project.merge_dialog import offer_merge

    name, _ = QFileDialog.getOpenFileName(
        shell,
        tr("Merge a colleague's work"),
        str(_folder(shell)),
        tr("Workspaces (*.sqlite);;All files (*)"),
    )
    if name:
        shell.session.settings.setValue(_FOLDER, str(Path(name).parent))
        offer_merge(shell, Path(name))


def _folder(shell: Shell) -> Path:
    return Path(str(shell.session.settings.value(_FOLDER, str(Path.home()))))

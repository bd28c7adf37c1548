"""Opening texts, from a file, the clipboard or a drop, and exporting them."""

from workbench.gui.files.export_dialog import ExportDialog
from workbench.gui.files.opener import Opener
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell


def install(shell: Shell) -> None:
    session, opener = shell.session, Opener(shell)

    def export() -> None:
        if session.text:
            ExportDialog(shell, session.text).open()

    shell.add_action("file", "open", tr("&Open a text…"), opener.choose_files, "Ctrl+O")
    shell.add_action(
        "file", "paste", tr("&Paste as a new text…"), opener.paste, ("Ctrl+Shift+V", "Ctrl+V")
    )
    opener.list_samples(shell.menus["file"].addMenu(tr("Open a &sample")))
    shell.add_action("file", "export", tr("&Export…"), export, "Ctrl+E", lambda: session.text)

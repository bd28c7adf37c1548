"""The Study screen: index, concordance, counts, charts and comparison."""

from PySide6.QtWidgets import QWidget

from workbench.gui.i18n import tr
from workbench.gui.shell import Shell


def install(shell: Shell) -> None:
    def make() -> QWidget:
        from workbench.gui.study.screen import StudyScreen

        return StudyScreen(shell.session)

    def show_concordance(lemma: str, index: str) -> None:
        shell.show_screen("study").show_lemma(f"{lemma} {index}".strip())

    def show_comparison(first: int, second: int, level: str) -> None:
        screen = shell.show_screen("study")
        screen.tabs.setCurrentIndex(screen.pages.index(screen.compare))
        screen.compare.ask_for(first, second, level)
        screen.compare.setFocus()

    def print_interlinear() -> None:
        from workbench.gui.study.interlinear_dialog import InterlinearDialog

        if text := shell.session.text:
            InterlinearDialog(shell, shell.session, text).open()

    title = tr("Print or save i&nterlinear…")
    shell.add_action(
        "file", "interlinear", title, print_interlinear, "Ctrl+P", lambda: shell.session.text
    )
    shell.add_screen("study", tr("Study"), make)
    shell.session.concordance_requested.connect(show_concordance)
    shell.session.comparison_requested.connect(show_comparison)
    shell.keys += [
        (
            tr("Study"),
            tr("Enter"),
            tr("Go from a lemma or a count to its lines, and from a line to its word"),
        ),
        (tr("Study"), "1, 2", tr("In a comparison, take the first or the second analysis")),
    ]

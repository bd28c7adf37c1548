"""The Rules screen: a language's context rules and named sets, and what they do to the texts."""

from PySide6.QtWidgets import QWidget

from workbench.gui.common import mac
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell


def install(shell: Shell) -> None:
    def make() -> QWidget:
        from workbench.gui.rules.screen import RulesScreen

        return RulesScreen(shell.session)

    shell.add_screen("rules", tr("Rules"), make)
    shell.keys += [
        (tr("Rules"), tr("Space"), tr("Switch the rule off or on")),
        (tr("Rules"), mac.as_labelled("Alt+↑, Alt+↓"), tr("Move the rule up or down")),
        (tr("Rules"), mac.as_labelled(tr("Ctrl+Enter")), tr("Apply what you have typed")),
    ]

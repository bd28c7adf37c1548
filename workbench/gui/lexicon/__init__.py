"""The upkeep of the lexicon: its screens, and the Lexicon menu."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from workbench.gui.i18n import tr
from workbench.gui.lexicon.add_word import AddWordDialog
from workbench.gui.lexicon.endings import EndingsScreen
from workbench.gui.lexicon.exchange import ExportTablesDialog, ask_import
from workbench.gui.lexicon.new_language import NewLanguageDialog
from workbench.gui.lexicon.other_tables import TablesScreen
from workbench.gui.lexicon.queue import QueueDialog
from workbench.gui.lexicon.remedy import RemedyDialog
from workbench.gui.lexicon.reports import CountsDialog, LexiconCheckDialog
from workbench.gui.lexicon.stop_codes import StopCodesScreen
from workbench.gui.lexicon.try_word import TryWordDialog
from workbench.gui.lexicon.units import LexiconScreen
from workbench.gui.lexicon.upgrade_notes import UpgradeNotesDialog
from workbench.gui.shell import Shell
from workbench.morphology.values import Candidate


def install(shell: Shell) -> None:
    session = shell.session

    def shown(dialog: Callable[..., QWidget]) -> Callable[..., None]:
        return lambda *args: dialog(shell, *args).show()

    def loaded() -> bool:
        return session.engine is not None

    for name, title, screen in (
        ("lexicon", tr("Lexicon"), LexiconScreen),
        ("endings", tr("Endings"), EndingsScreen),
        ("stops", tr("Stop codes"), StopCodesScreen),
        ("tables", tr("Tables"), TablesScreen),
    ):
        shell.add_screen(name, title, partial(screen, shell))
    add_word, try_word = shown(AddWordDialog), shown(TryWordDialog)
    upgrade_notes = shown(UpgradeNotesDialog)
    for group in (
        (
            ("add word", tr("&Add a word…"), add_word, "Ctrl+Shift+A"),
            ("unknown forms", tr("&Unknown forms…"), shown(QueueDialog), "Ctrl+Shift+U"),
            ("try word", tr("&Try a word…"), try_word, "Ctrl+T"),
        ),
        (
            ("check lexicon", tr("&Check the lexicon…"), shown(LexiconCheckDialog), ()),
            ("count lexicon", tr("C&ounts by category…"), shown(CountsDialog), ()),
            ("upgrade notes", tr("Up&grade notes…"), upgrade_notes, ()),
        ),
        (
            ("import lexicon", tr("&Import tables…"), partial(ask_import, shell), ()),
            ("export lexicon", tr("&Export tables…"), shown(ExportTablesDialog), ()),
        ),
    ):
        for name, title, do, keys in group:
            shell.add_action("lexicon", name, title, do, keys, loaded)
        shell.menus["lexicon"].addSeparator()
    start = shown(NewLanguageDialog)
    shell.add_action("lexicon", "new language", tr("Start a &new language…"), start)

    def in_language_of_text(do: Callable[..., object], *args: object) -> None:
        if session.text:
            session.use_language(session.text.engine.language.code)
        if loaded():
            with session.refusals():
                do(*args)

    def show_lemma(lemma: str, index: str) -> None:
        shell.show_screen("lexicon").show_lemma(lemma, index)

    def remove(form: str, candidate: Candidate) -> None:
        in_language_of_text(shown(RemedyDialog), form, candidate)

    def announce_upgrade() -> None:
        if notice := session.workspace.upgrade_notes(session.language).notice():
            shell.banner.announce(tr("{notice} See Lexicon ▸ Upgrade notes.", notice=tr(notice)))

    session.engine_switched.connect(announce_upgrade)
    session.add_word_requested.connect(lambda *word: in_language_of_text(add_word, *word))
    session.try_word_requested.connect(lambda form: in_language_of_text(try_word, form))
    session.lemma_requested.connect(lambda *headword: in_language_of_text(show_lemma, *headword))
    session.remove_candidate_requested.connect(remove)

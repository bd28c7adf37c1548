"""The upkeep of the lexicon: its screens, and the Lexicon menu."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.morphology.values import Candidate
from workbench.operations.lexicon.upgrade_notes import UpgradeNotes


def install(shell: Shell) -> None:
    session = shell.session

    def made(module: str, name: str) -> Callable[..., Any]:
        """Modules are imported when first used, so that the window opens without them."""
        return lambda *args: getattr(import_module(f"{__name__}.{module}"), name)(shell, *args)

    def shown(module: str, name: str) -> Callable[..., None]:
        return lambda *args: made(module, name)(*args).show()

    def loaded() -> bool:
        return session.engine is not None

    for name, title, module, screen in (
        ("lexicon", tr("Lexicon"), "units", "LexiconScreen"),
        ("endings", tr("Endings"), "endings", "EndingsScreen"),
        ("stops", tr("Stop codes"), "stop_codes", "StopCodesScreen"),
        ("tables", tr("Tables"), "other_tables", "TablesScreen"),
    ):
        shell.add_screen(name, title, made(module, screen))
    add_word, try_word = shown("add_word", "AddWordDialog"), shown("try_word", "TryWordDialog")
    upgrade_notes = shown("upgrade_notes", "UpgradeNotesDialog")
    for group in (
        (
            ("add word", tr("&Add a word…"), add_word, "Ctrl+Shift+A"),
            ("unknown forms", tr("&Unknown forms…"), shown("queue", "QueueDialog"), "Ctrl+Shift+U"),
            ("try word", tr("&Try a word…"), try_word, "Ctrl+T"),
        ),
        (
            ("check lexicon", tr("&Check the lexicon…"), shown("reports", "CheckDialog"), ()),
            ("count lexicon", tr("C&ounts by category…"), shown("reports", "CountsDialog"), ()),
            ("upgrade notes", tr("Up&grade notes…"), upgrade_notes, ()),
        ),
        (
            ("import lexicon", tr("&Import tables…"), made("exchange", "ask_import"), ()),
            ("export lexicon", tr("&Export tables…"), shown("exchange", "ExportDialog"), ()),
        ),
    ):
        for name, title, do, keys in group:
            shell.add_action("lexicon", name, title, do, keys, loaded)
        shell.menus["lexicon"].addSeparator()
    start = shown("new_language", "NewLanguageDialog")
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
        in_language_of_text(shown("remedy", "RemedyDialog"), form, candidate)

    def announce_upgrade() -> None:
        if notice := UpgradeNotes(session.workspace.store, session.language).notice():
            shell.banner.announce(tr("{notice} See Lexicon ▸ Upgrade notes.", notice=tr(notice)))

    session.engine_switched.connect(announce_upgrade)
    session.add_word_requested.connect(lambda *word: in_language_of_text(add_word, *word))
    session.try_word_requested.connect(lambda form: in_language_of_text(try_word, form))
    session.lemma_requested.connect(lambda *headword: in_language_of_text(show_lemma, *headword))
    session.remove_candidate_requested.connect(remove)

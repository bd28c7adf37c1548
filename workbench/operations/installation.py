"""First use and upgrades: putting a language's shipped tables and dictionary in a workspace."""

import hashlib
import inspect
from pathlib import Path

from workbench.errors import MissingDictionary
from workbench.languages.base import Language
from workbench.memory import collection_paused
from workbench.messages import Progress, say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.operations.lexicon.upgrade_notes import UpgradeNotes
from workbench.store import Store, backups


def stamp_setting(code: str) -> str:
    return f"installed {code}"


def stamp(language: Language) -> str:
    """A fingerprint of what a language ships.

    Changes whenever the shipped tables, the code that compiles them or a dictionary does.
    """
    digest = hashlib.sha256(" ".join(language.package_versions()).encode())
    code = Path(inspect.getfile(type(language))).parent
    for path in (*sorted(language.path.rglob("*.tsv")), *sorted(code.rglob("*.py"))):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def install_if_needed(store: Store, language: Language, progress: Progress) -> None:
    """Put a language's shipped tables in the workspace, unless they are current.

    One transaction, so a kill or Cancel leaves the tables as they were.
    """
    if not language.folder:
        return
    setting = stamp_setting(language.code)
    installed = store.settings.get(setting)
    try:
        wanted = stamp(language)
    except MissingDictionary:
        if installed:
            return  # what was compiled earlier still serves
        raise
    if installed == wanted or (installed and store.database.read_only):
        return
    stage = say("Preparing the lexicon: {language}", language=language.name)
    progress(stage, 0, 0)
    with collection_paused():
        project = language.shipped_tables()
        dictionary = language.compile_dictionary(Lexicon.of(project), progress)
        if installed and store.tables.were_changed(language.code, language.tables):
            store.back_up(backups.BEFORE_UPGRADE)
        with store.database.transaction():
            if store.settings.get(setting) == wanted:
                return  # another command was quicker
            notes = []
            for done, table in enumerate(language.tables):
                progress(stage, done, len(language.tables))
                rows = project.get(table, ()), dictionary.get(table, ())
                notes += store.tables.install(language.code, table, *rows)
            UpgradeNotes(store, language.code).add(notes)
            store.settings.set(setting, wanted)

"""The store's plain values that operations take and return, for the layers above."""

from workbench.store.backups import Backup
from workbench.store.history import ABANDONED, DONE, UNDONE, HistoryStep
from workbench.store.layers import CORPUS, DICTIONARY, ORIGINS, PROJECT, USER, Edit
from workbench.store.texts import TextInfo
from workbench.store.vocabulary import Use

__all__ = [
    "ABANDONED", "CORPUS", "DICTIONARY", "DONE", "ORIGINS", "PROJECT", "UNDONE", "USER", "Backup",
    "Edit", "HistoryStep", "TextInfo", "Use",
]  # fmt: skip

"""The one editor that every table shares, driven by the table's description."""

from workbench.gui.table_editor.editor import TableEditor

__all__ = ["TableEditor"]

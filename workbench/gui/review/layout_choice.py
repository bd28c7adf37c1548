"""The user's choice of layout, and whether it shows codes. Both are remembered."""

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QComboBox

from workbench.gui.i18n import tr
from workbench.gui.review.grid import Grid
from workbench.gui.review.layouts import COMPACT, LAYOUTS

_LAYOUT, _CODES = "review/layout", "review/codes in {}"


class LayoutChoice(QComboBox):
    def __init__(self, settings: QSettings, grid: Grid) -> None:
        super().__init__()
        self._settings, self._grid = settings, grid
        self.setAccessibleName(tr("Layout"))
        for name, layout in LAYOUTS.items():
            self.addItem(tr(layout.title), name)
        self.activated.connect(lambda: self.choose(self.currentData()))
        self.activated.connect(lambda: grid.setFocus())
        remembered = str(settings.value(_LAYOUT, ""))
        self.choose(remembered if remembered in LAYOUTS else COMPACT)

    def choose(self, name: str) -> None:
        codes = self._settings.value(_CODES.format(name), LAYOUTS[name].usual_codes, bool)
        self._settings.setValue(_LAYOUT, name)
        self.setCurrentIndex(self.findData(name))
        self._grid.set_layout(name, bool(codes))

    def choose_next(self) -> None:
        self.choose(self.itemData((self.currentIndex() + 1) % self.count()))

    def toggle_codes(self) -> None:
        """Each layout has its own setting, as codes cost more room in one than in another."""
        self._settings.setValue(_CODES.format(self._grid.layout_name), not self._grid.codes)
        self.choose(self._grid.layout_name)

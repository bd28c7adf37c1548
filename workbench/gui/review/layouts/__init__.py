"""The ways in which the grid can set its words."""

from workbench.gui.review.layouts.base import WordLayout
from workbench.gui.review.layouts.compact import CompactLayout
from workbench.gui.review.layouts.full import FullLayout
from workbench.gui.review.layouts.interlinear import InterlinearLayout

COMPACT, INTERLINEAR, FULL = "compact", "interlinear", "full"
LAYOUTS: dict[str, type[WordLayout]] = {
    COMPACT: CompactLayout,
    INTERLINEAR: InterlinearLayout,
    FULL: FullLayout,
}

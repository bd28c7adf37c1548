"""The notation of multi-word expressions, and their matcher."""

from workbench.context.expressions import ExpressionMatcher, locution_items
from workbench.morphology.tables.rows import Locution


def items(words, gap=0):
    return locution_items(Locution(words, "whole", gap=gap), str.lower)


def test_a_gap_falls_at_the_dots_or_else_anywhere():
    assert items("Non modo … [SED]", 3) == [("non", False, 0), ("modo", False, 0), ("SED", True, 3)]
    assert [item.gap for item in items("[RES] [PVBLICVS]", 1)] == [1, 1]


def test_matches_come_from_the_left_and_the_longest_first():
    listed = ["care of", "[take] care", "[take] care of", "care", "of them all", "take care"]
    matcher = ExpressionMatcher((items(words), words) for words in listed)
    assert matcher.find(["took", "care", "of", "them"], ["take", "care", "of", "they"]) == [
        (range(3), "[take] care of"),
        (range(2), "[take] care"),
        (range(1, 3), "care of"),
    ]

import pytest

from workbench.study.agreement import kappa


@pytest.mark.parametrize(
    ("table", "wanted"),
    [
        ({"aa": 20, "ab": 5, "ba": 10, "bb": 15}, 0.4),  # observed 0.7, by chance 0.5
        ({"aa": 2, "bb": 1, "cc": 1}, 1),
        ({"ab": 3, "ba": 3}, -1),
        ({"aa": 4, "ab": 4}, 0),
        ({"aa": 6}, None),
        ({}, None),
    ],
)
def test_kappa(table, wanted):
    assert kappa([tuple(pair) for pair, times in table.items() for _ in range(times)]) == wanted

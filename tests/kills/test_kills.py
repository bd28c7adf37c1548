import random

import pytest

from tests.kills.harness import SCENARIOS, kill_and_check


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_a_kill_loses_nothing_that_was_shown(scenario, workspace_path):
    if scenario == "first-use":
        workspace_path.unlink()
    shown = kill_and_check(scenario, workspace_path, random.Random(scenario).uniform(1, 2))
    assert shown or scenario == "first-use"

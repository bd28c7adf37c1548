"""Kill the window at random moments: `python -m tests.benchmarks.kills [KILLS [KIND...]]`."""

import math
import random
import shutil
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from tests.benchmarks.common import new_workspace, report
from tests.kills.harness import SCENARIOS, kill_and_check, victim

KILLS = 200


@contextmanager
def workspace_for(scenario, fresh):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "workspace.sqlite")
        yield path if scenario == "first-use" else shutil.copy(fresh, path)


def span(scenario, fresh):
    """Somewhat longer than one round of its work takes, so that kills fall all through it."""
    with workspace_for(scenario, fresh) as path, victim(scenario, path) as window:
        start = time.monotonic()
        window.wait_for("finished")
        return max(1.25 * (time.monotonic() - start), 1)


def main():
    scenarios = sys.argv[2:] or SCENARIOS
    each = math.ceil(int(sys.argv[1] if sys.argv[1:] else KILLS) / len(scenarios))
    chance = random.Random(1)
    with new_workspace() as workspace:
        workspace.engine("la")
        fresh = workspace.store.back_up()
        for scenario in scenarios:
            seconds, shown = span(scenario, fresh), 0
            for done in range(each):
                # A kill in first use takes long, as the check must compile the lexicon again.
                print(f"{scenario}: kill {done + 1} of {each}", file=sys.stderr, flush=True)
                with workspace_for(scenario, fresh) as path:
                    shown += kill_and_check(scenario, path, chance.uniform(0, seconds))
            figures = {"kills": each, "within, s": seconds, "decisions shown, all kept": shown}
            report(scenario, figures)


if __name__ == "__main__":
    main()

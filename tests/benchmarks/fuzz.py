"""Fuzz the readers and writers: `python -m tests.benchmarks.fuzz [SECONDS [FIRST_SEED]]`."""

import sys
import time
import traceback
from collections import Counter
from itertools import count
from random import Random

from tests.benchmarks.common import new_workspace, report
from tests.formats.generated import check_survival, damaged, sound_files
from tests.formats.tools import Formats


def fuzz(engine, seconds=120, first_seed=0):
    la, outcomes, failures = Formats(engine), Counter(), {}
    end = time.process_time() + seconds
    for seed in count(first_seed):
        random = Random(seed)
        for name, sound in [*sound_files(la, random).items()] * 10:
            data = damaged(sound, random)
            try:
                outcomes["read" if check_survival(la, data) else "refused"] += 1
            except Exception as error:
                outcomes["failed"] += 1
                place = traceback.extract_tb(error.__traceback__)[-1]
                if (key := (name, place.filename, place.lineno)) not in failures:
                    failures[key] = data
                    print(f"seed {seed}, {name}: {error!r:.200} in {place.name}: {place.line}")
        if time.process_time() > end:
            break
    report("Damaged files", outcomes)
    return failures


if __name__ == "__main__":
    with new_workspace() as workspace:
        sys.exit(bool(fuzz(workspace.engine("la"), *map(int, sys.argv[1:]))))

"""Keeping Python's garbage collector out of the way of large, acyclic data."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 50_000


@contextmanager
def collection_paused() -> Iterator[None]:
    """Building a million tuples otherwise spends most of its time scanning them for cycles."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            if gc.get_count()[0] > _MANY_OBJECTS and not gc.get_freeze_count():
                # Moves them to the oldest generation, sparing a scan in each of the younger.
                gc.freeze()
                gc.unfreeze()
            gc.enable()

"""Keeping the garbage collector and the allocator out of the way of large, acyclic data."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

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


@cache
def reuse_freed_blocks() -> None:
    """glibc gives a freed block back to the system, at a page fault for each page of the next one,
    unless it has seen a larger block freed. It counts those of up to 32 MB."""
    bytes(31 << 20)

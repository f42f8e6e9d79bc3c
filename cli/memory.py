"""Garbage collection for the commands that need it."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collecting() -> Iterator[None]:
    """The program otherwise runs without the collector, but these commands make and drop many solutions."""
    was_on, thresholds = gc.isenabled(), gc.get_threshold()
    gc.set_threshold(20_000)
    gc.freeze()
    gc.enable()
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.unfreeze()
        if not was_on:
            gc.disable()

"""A long story is a million small objects in no cycle, which Python's collector would scan over and over."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_running = gc.isenabled()
    if was_running:  # only a thread that will restart it may stop it
        gc.disable()
    try:
        yield
    finally:
        if was_running:
            if not gc.get_freeze_count():  # files what was made as old, unscanned
                gc.freeze()
                gc.unfreeze()
            gc.enable()

"""Processor time of short actions. They take turns, so that a busy moment hits them alike."""

import time
from collections.abc import Callable

Action = Callable[[], object]

# Windows counts processor time in steps of 16 ms. A sample this long also bears its share of garbage collection.
_SAMPLE_SECONDS = 0.1


def sample(action: Action) -> float:
    """The mean time of an action, in ms, over as many calls as fill one sample."""
    start, calls, spent = time.process_time(), 0, 0.0
    while spent < _SAMPLE_SECONDS:
        action()
        calls, spent = calls + 1, time.process_time() - start
    return 1e3 * spent / calls


def best_times(actions: list[Action], rounds: int) -> list[float]:
    """The least of each action's samples."""
    samples = [[sample(action) for action in actions] for _ in range(rounds)]
    return [min(times) for times in zip(*samples, strict=True)]

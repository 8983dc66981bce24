"""Which outcome of a check is the worst: among its rows, among combinations, or among the checks of a case."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from pilecode.runtime.standing import Status

_PASSED, _FAILED = np.int8(Status.PASSED), np.int8(Status.FAILED)


def status_of(passed: Any) -> Any:
    return np.where(passed, _PASSED, _FAILED)


def worst_of_each(groups: Any, status: Any, utilisation: Any) -> Any:
    """The place of one outcome in each group: the gravest status, then the greatest utilisation, then the first.

    A utilisation of NaN means no capacity in a failure, and no demand in a pass.
    """
    passed = status == _PASSED
    severity = np.where(np.isnan(utilisation), np.where(passed, -1.0, np.inf), utilisation)
    order = np.lexsort((np.where(passed | (status == _FAILED), -severity, 0), -status, groups))
    is_first = np.ones(order.size, bool)
    is_first[1:] = groups[order[1:]] != groups[order[:-1]]
    return order[is_first]


def worst(outcomes: Sequence[tuple[bool, float | None]]) -> int:
    """The place of the worst of a few outcomes, each of which is whether it passed and its utilisation."""
    if len(outcomes) == 1:
        return 0
    passed, utilisation = np.array(outcomes, float).T
    return int(worst_of_each(np.zeros(len(outcomes), np.intp), status_of(passed), utilisation)[0])


def governing(checks: Sequence[tuple[bool, float | None, bool]]) -> int | None:
    """The same of different checks. The third item marks one of detailing, which governs only when it fails."""
    rivals = [place for place, (passed, _, is_detailing) in enumerate(checks) if not (passed and is_detailing)]
    return rivals[worst([checks[place][:2] for place in rivals])] if rivals else None

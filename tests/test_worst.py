"""The one ordering of outcomes that results, batches and sites share."""

import numpy as np

from pilecode.runtime.standing import Status
from pilecode.runtime.worst import governing, worst, worst_of_each


def test_a_failure_is_worse_than_any_pass_and_no_capacity_is_worst():
    assert worst([(True, 0.99), (False, 0.5), (True, None)]) == 1
    assert worst([(False, 7.0), (False, None)]) == 1
    assert worst([(True, None), (True, 0.0)]) == 1
    assert worst([(True, 0.2), (True, 0.7), (True, 0.7)]) == 1


def test_each_group_has_its_own_worst_and_stale_numbers_do_not_count():
    outcomes = [
        (0, Status.PASSED, 0.9),
        (0, Status.NOT_RUN, 0.1),
        (0, Status.NOT_RUN, 0.8),
        (3, Status.FAILED, 2.0),
        (3, Status.REFUSED, np.nan),
        (4, Status.NOT_APPLICABLE, 5.0),
        (4, Status.PASSED, np.nan),
    ]
    assert worst_of_each(*map(np.array, zip(*outcomes, strict=True))).tolist() == [1, 4, 6]


def test_detailing_governs_only_when_it_fails():
    assert governing([(True, 1.0, True), (True, 0.4, False)]) == 1
    assert governing([(False, 1.1, True), (True, 0.4, False)]) == 0
    assert governing([(True, 1.0, True)]) is None

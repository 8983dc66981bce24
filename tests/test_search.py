"""Roots of functions that are defined on only a part of the range."""

import numpy as np
from pytest import approx

from pilecode.solvers.search import first_root


def test_a_root_between_the_last_step_and_the_edge_is_found_and_only_the_others_are_abandoned():
    roots, abandoned = np.array([0.15, 0.41, 0.4299, 0.44, 0.9]), np.zeros(5, bool)

    def probe(x):
        return np.where(x <= 0.43, x**2 - roots**2, np.nan)

    def function(x):
        abandoned[np.isnan(probe(x))] = True
        return probe(x)

    found = first_root(function, np.zeros(5), np.ones(5), 10, probe)
    assert found.found.tolist() == (~abandoned).tolist() == [True, True, True, False, False]
    assert found.x[:3] == approx(roots[:3])


def test_an_equation_that_holds_everywhere_has_no_root_beside_one_that_has():
    def function(x):
        return np.array([0, x[1] - 0.3])

    assert first_root(function, np.zeros(2), np.ones(2), 4, function).found.tolist() == [False, True]

"""A solver's form for many cases gives each what it would get alone."""

import numpy as np
import pytest

import pilecode
from pilecode.solvers import beam_on_springs
from pilecode.solvers.contract import NoSolution

WANT = ["u_p", "M_max", "z_M_max", "M_z", "group_soil_stability"]


def piles(count):
    random = np.random.default_rng(3)
    for number in range(count):
        bottoms = np.cumsum(random.uniform(1, 4, number % 4)).tolist() + [30]
        soil = {"soil": "loam", "phi_I": 18, "c_I": 15, "gamma": 19}
        yield {
            **{"shape": "square", "d": 0.3, "E_p": 30000, "is_driven": True, "head_depth": 0, "eta_2": 0.6, "M": 7},
            "layers": [{"bottom": bottom, "I_L": random.uniform(0.1, 0.9), **soil} for bottom in bottoms],
            "piles": [{"x": 1.1 * place, "y": 0} for place in range(1 + number % 3)],
            "tip_depth": random.uniform(3, 12),
            "l_0": float(random.choice([0, 2.5])),
            "head": str(random.choice(["free", "fixed"])),
            "n_points": int(random.choice([5, 21])),
            "H": random.uniform(0, 30),
            "N": 90000 if number % 13 == 5 else random.uniform(-200, 500),
        }


def test_beams_together_equal_beams_alone():
    cases = list(piles(40))
    together = pilecode.calculate_many("sp24.lateral_pile", cases, want=WANT)
    assert sum("buckles" in str(it) for it in together if isinstance(it, pilecode.Refusal)) >= 3
    for case, found in zip(cases, together, strict=True):
        (alone,) = pilecode.calculate_many("sp24.lateral_pile", [case], want=WANT)
        if isinstance(alone, pilecode.Refusal):
            assert str(found) == str(alone)
            continue
        assert found.checks[0].utilisation == pytest.approx(alone.checks[0].utilisation, rel=1e-9)
        for name, value in alone.values.items():
            assert found[name] == pytest.approx(value, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("error", [NoSolution("spoilt", "сбой"), np.linalg.LinAlgError("spoilt")])
def test_what_one_case_raises_spares_the_others(monkeypatch, error):
    def many(**given):
        if (given["H"] == 77).any():
            raise error
        return beam_on_springs.bend_many(**given)

    monkeypatch.setattr(beam_on_springs.bend, "many", many)
    cases = [next(piles(1)) | {"H": H} for H in (10, 20, 77, 30, 40)]
    found = pilecode.calculate_many("sp24.lateral_pile", cases, want="u_p")
    assert ["spoilt" in str(it) for it in found] == [False, False, True, False, False]

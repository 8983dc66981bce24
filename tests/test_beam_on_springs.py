"""The beam solver against published coefficients, closed forms, a collocation solution and its own equilibrium."""

import math
import re

import numpy as np
import pytest
from scipy.integrate import solve_bvp, trapezoid

from pilecode.solvers.beam_on_springs import bend
from pilecode.solvers.contract import NoSolution

PILE = {"EI": 4e4, "width": 1.1, "H": 35.0, "M_head": 20.0}
SCALARS = ("u_head", "psi_head", "u_ground", "M_max", "z_M_max", "Q_max", "sigma_max", "z_sigma_max")


def layered(bottoms, K, **given):
    """Springs K·z in each layer, down to the last bottom."""
    bottom, K = np.array(bottoms, dtype=float), np.array(K, dtype=float)
    top = np.concatenate([[0], bottom[:-1]])
    springs = {"top": top, "bottom": bottom, "c_top": K * top, "c_bottom": K * bottom, "length": bottom[-1]}
    return bend(**{**PILE, **springs, **given})


def scalars(solution):
    return [solution.values[name] for name in SCALARS]


def critical_force(error):
    return float(re.search(r"critical (\d+) kN", error.value.message["en"])[1])


@pytest.mark.parametrize(("length", "published"), [(4, (2.441, 1.621, 1.751)), (2, (4.737, 3.418, 3.213))])
def test_published_coefficients(length, published):
    force = layered([length], [1], EI=1, width=1, H=1, M_head=0).values
    moment = layered([length], [1], EI=1, width=1, H=0, M_head=1).values
    assert (force["u_head"], force["psi_head"], moment["psi_head"]) == pytest.approx(published, abs=1e-3)
    assert moment["u_head"] == pytest.approx(force["psi_head"], rel=1e-12)


@pytest.mark.parametrize("EI", [1e12, 1e16, 1e20])
def test_rigid_pile(EI):
    found, k = layered([3], [5000], EI=EI).values, 5000 * 1.1
    assert found["u_head"] == pytest.approx((18 * 35 / 3**2 + 24 * 20 / 3**3) / k, rel=1e-6)
    assert found["psi_head"] == pytest.approx((24 * 35 / 3**3 + 36 * 20 / 3**4) / k, rel=1e-6)


def test_true_maximum_of_a_long_beam_on_even_springs():
    beta = (1.1 * 9000 / (4 * 4e4)) ** 0.25
    found = layered([60], [0], c_top=[9000], c_bottom=[9000], M_head=0, points=2).values
    assert found["z_M_max"] == pytest.approx(math.pi / 4 / beta, rel=1e-9)
    assert found["M_max"] == pytest.approx(35 / beta * math.exp(-math.pi / 4) / math.sqrt(2), rel=1e-9)


@pytest.mark.parametrize("N", [-900, 0, 900])
@pytest.mark.parametrize(("head_fixed", "tip_fixed"), [(False, False), (True, False), (False, True), (True, True)])
def test_against_collocation(N, head_fixed, tip_fixed):
    def rates(z, y):
        return np.array([y[1], y[2], y[3], -(N * y[2] + 1.1 * 3000 * z * y[0]) / 4e4])

    def ends(a, b):
        head = [4e4 * a[3] + N * a[1] - 35, a[1] if head_fixed else 4e4 * a[2] - 20]
        return np.array([*head, *(b[:2] if tip_fixed else (b[2], 4e4 * b[3] + N * b[1]))])

    expected = solve_bvp(rates, ends, np.linspace(0, 5, 101), np.zeros((4, 101)), tol=1e-8)
    found = layered([5], [3000], N=N, head_fixed=head_fixed, tip_fixed=tip_fixed).values
    u, slope, curvature, third = expected.sol(found["z"])
    for name, curve in {"u": u, "psi": -slope, "M": 4e4 * curvature, "Q": 4e4 * third + N * slope}.items():
        assert found[name] == pytest.approx(curve, abs=1e-6 * abs(curve).max())


@pytest.mark.parametrize("step", [4, 1, 0.25])
def test_mesh_convergence(step):
    case = {"bottoms": [1.3, 4, 15], "K": [1500, 0, 7000], "free_length": 2.2, "N": 400}
    assert scalars(layered(**case, step=step)) == pytest.approx(scalars(layered(**case)), rel=1e-8)


@pytest.mark.parametrize("seed", range(12))
def test_equilibrium_and_maxima_in_random_ground(seed):
    random = np.random.default_rng(seed)
    bottoms, l_0, N = np.cumsum(random.uniform(0.5, 4, 5)), random.uniform(0, 3), random.uniform(-300, 300)
    solution = layered(bottoms, random.uniform(500, 9000, 5), free_length=l_0, N=N, points=40001)
    found = solution.values
    z, load = found["z"][4:], 1.1 * found["sigma"][4:]
    assert solution.residual < 1e-10 and solution.iterations > 1
    assert trapezoid(load, z) == pytest.approx(35, rel=2e-3)
    assert -trapezoid(load * z, z) == pytest.approx(20 + 35 * l_0 + N * (found["u"][0] - found["u"][-1]), rel=5e-3)
    for name in ("M", "Q", "sigma"):
        assert 1 - 1e-10 <= found[f"{name}_max"] / abs(found[name]).max() < 1.002


@pytest.mark.parametrize("thickness", [1e-6, 1e-10, 4e-16, 0])
def test_very_thin_layers_and_free_length(thickness):
    thin = layered([thickness, 2, 2 + thickness, 9], [100, 4000, 100, 4000], free_length=thickness, N=500)
    assert scalars(thin) == pytest.approx(scalars(layered([9], [4000], N=500)), rel=1e-5)


def test_many_layers_equal_one():
    many = layered(np.linspace(0, 9, 2001)[1:], [4000] * 2000)
    assert scalars(many) == pytest.approx(scalars(layered([9], [4000])), rel=1e-8)


@pytest.mark.parametrize(("head_fixed", "effective_length"), [(False, 12), (True, 6)])
@pytest.mark.parametrize("excess", [1.001, 2, 4.5, 9.5, 30])
def test_a_column_buckles_at_eulers_force_and_at_any_greater(head_fixed, effective_length, excess):
    euler = math.pi**2 * 4e4 / effective_length**2
    column = {"free_length": 4, "tip_fixed": True, "head_fixed": head_fixed}
    assert layered([2], [0], N=0.999 * euler, **column).values["u_head"] > 0
    with pytest.raises(NoSolution) as error:
        layered([2], [0], N=excess * euler, **column)
    assert critical_force(error) == pytest.approx(euler, abs=1)


def test_the_free_end_of_a_long_beam_buckles():
    with pytest.raises(NoSolution) as error:
        layered([80], [0], c_top=[9000], c_bottom=[9000], N=1e5)
    assert critical_force(error) == pytest.approx(math.sqrt(1.1 * 9000 * 4e4), abs=1)


def test_no_load_gives_no_movement():
    found = layered([9], [4000], H=0, M_head=0).values
    assert found["u_head"] == found["M_max"] == found["sigma_max"] == 0


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"K": [0]}, "no soil"),
        ({"K": [-5]}, "negative"),
        ({"EI": 0}, "positive stiffness"),
        ({"EI": 1e-9}, "too flexible"),
        ({"bottoms": [5, 9], "K": [10, 10], "top": [0, 4]}, "overlap"),
    ],
)
def test_nonsense_is_refused(given, words):
    with pytest.raises(NoSolution) as error:
        layered(**{"bottoms": [9], "K": [4000], **given})
    assert words in error.value.message["en"]

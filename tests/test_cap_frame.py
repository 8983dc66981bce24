"""The rigid cap on raked piles, against PyNite's frame analysis and against equilibrium."""

import numpy as np
import pytest
from Pynite import FEModel3D

from pilecode.solvers.cap_frame import forces, forces_many
from pilecode.solvers.contract import NoSolution

E, AREA, INERTIA = 3e7, 0.09, 6.75e-4
LOADS = ("N", "H_x", "H_y", "M_x", "M_y", "M_z")


def random_frame(seed, hinged):
    """Piles that are bars of unequal length, clamped at their feet."""
    random, count = np.random.default_rng(seed), 4 + seed
    length, fixed = random.uniform(4, 9, count), 1.0 * ~hinged(count)
    given = {"x": random.uniform(-2, 3, count), "y": random.uniform(-2, 3, count), "k_axial": E * AREA / length}
    given |= {"rake": random.choice([0, 0.125, 0.33], count), "direction": random.uniform(-np.pi, np.pi, count)}
    for plane in "12":
        given[f"k_shift_{plane}"] = (3 + 9 * fixed) * E * INERTIA / length**3
        given[f"k_cross_{plane}"] = 6 * fixed * E * INERTIA / length**2
        given[f"k_turn_{plane}"] = 4 * fixed * E * INERTIA / length
    return given | dict(zip(LOADS, random.uniform(-200, 200, 6) + np.eye(6)[0] * 2000, strict=True)), length


def by_pynite(given, length):
    model = FEModel3D()
    model.add_material("concrete", E, E / 2.4, 0.2, 0)
    model.add_section("pile", AREA, INERTIA, INERTIA, 1e-12)
    model.add_section("rigid", 1e4, 1e4, 1e4, 1e4)
    model.add_node("cap", 0, 0, 0)
    for i, (x, y, rake, to) in enumerate(zip(*(given[it] for it in ("x", "y", "rake", "direction")), strict=True)):
        down = length[i] / np.hypot(1, rake)
        model.add_node(f"head{i}", x, y, 0)
        model.add_node(f"foot{i}", x + rake * down * np.cos(to), y + rake * down * np.sin(to), -down)
        model.def_support(f"foot{i}", *[True] * 6)
        model.add_member(f"arm{i}", "cap", f"head{i}", "concrete", "rigid")
        model.add_member(f"pile{i}", f"head{i}", f"foot{i}", "concrete", "pile")
        if not given["k_turn_1"][i]:
            model.def_releases(f"pile{i}", Ryi=True, Rzi=True)
    for name, direction, sign in zip(LOADS, ("FZ", "FX", "FY", "MX", "MY", "MZ"), (-1, 1, 1, -1, 1, 1), strict=True):
        model.add_node_load("cap", direction, sign * given[name])
    model.analyze_linear(check_stability=False, sparse=False)
    return model


JOINTS = {
    "fixed": lambda count: np.zeros(count, bool),
    "hinged": lambda count: np.ones(count, bool),
    "mixed": lambda count: np.arange(count) % 2 == 0,
}


@pytest.mark.parametrize("joint", JOINTS)
@pytest.mark.parametrize("seed", range(3))
def test_it_agrees_with_a_frame_program(seed, joint):
    given, length = random_frame(seed, JOINTS[joint])
    found, model = forces(**given).values, by_pynite(given, length)
    ends = np.array([model.members[f"pile{i}"].f()[:6, 0] for i in range(len(length))])
    assert found["N"] == pytest.approx(ends[:, 0], abs=0.02)
    assert np.hypot(found["Q_1"], found["Q_2"]) == pytest.approx(np.hypot(*ends[:, 1:3].T), abs=0.02)
    assert np.hypot(found["M_1"], found["M_2"]) == pytest.approx(np.hypot(*ends[:, 4:].T), abs=0.02)
    cap = model.nodes["cap"]
    moved = [it["Combo 1"] for it in (cap.DX, cap.DY, cap.DZ, cap.RX, cap.RY, cap.RZ)]
    ours = [found["u_x"], found["u_y"], -found["w"], -found["tilt_y"], found["tilt_x"], found["twist"]]
    # PyNite's cap is only very stiff, and that costs it digits too.
    assert ours == pytest.approx(moved, abs=1e-4 * np.abs(moved).max())


@pytest.mark.parametrize("seed", range(8))
def test_the_heads_balance_the_loads(seed):
    given = random_frame(seed, JOINTS["mixed"])[0]
    found, x, y = forces(**given).values, given["x"], given["y"]
    moments = found["V"] * y + found["C_x"], found["V"] * x + found["C_y"]
    torque = found["F_y"] * x - found["F_x"] * y + found["C_z"]
    sums = np.sum([found["V"], found["F_x"], found["F_y"], *moments, torque], axis=1)
    assert sums == pytest.approx([given[it] for it in LOADS])


def test_a_batch_gives_each_cap_its_own_answer():
    sound = random_frame(0, JOINTS["hinged"])[0] | {"alignment": 0.0, "is_held": False}
    loose = sound | {"k_shift_1": np.zeros(4), "k_shift_2": np.zeros(4)}
    (bad, failure), (good, found) = forces_many(**{it: np.array([loose[it], sound[it]]) for it in sound})
    assert (list(bad), list(good)) == ([0], [1]) and isinstance(failure, NoSolution)
    assert found.values["N"][0] == pytest.approx(forces(**sound).values["N"])


@pytest.mark.parametrize(
    ("joint", "is_held", "left"), [("fixed", False, 0), ("fixed", True, 50), ("hinged", False, 50)]
)
def test_a_moment_across_one_row_needs_fixed_heads(joint, is_held, left):
    given = random_frame(0, JOINTS[joint])[0] | dict.fromkeys(LOADS, 0.0) | {"y": np.zeros(4), "rake": np.zeros(4)}
    found = forces(**given | {"N": 900.0, "M_x": 50.0}, alignment=0.01, is_held=is_held).values
    assert found["M_unresisted"] == pytest.approx(left, abs=1e-6)
    assert found["C_x"].sum() == pytest.approx(50 - left, abs=1e-6)

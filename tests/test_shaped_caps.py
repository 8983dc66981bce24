"""Caps of any plan, with several columns or on raked piles, as sp24.foundation checks them."""

import math

import numpy as np
import pytest
from Pynite import FEModel3D
from test_foundation_scope import SOUND, plan

import pilecode
from pilecode.solvers import polygon

SQUARE = [(-1.05, -1.05), (1.05, -1.05), (1.05, 1.05), (-1.05, 1.05)]


def calculate(inputs, want=None):
    return pilecode.calculate("sp24.foundation", SOUND | inputs, want=want, edition="in-force")


def outline(corners):
    return {"outline": [{"x_corner": x, "y_corner": y} for x, y in corners]}


def utilisations(result):
    return {it.id: it.utilisation for it in result.required if it.utilisation is not None}


def statuses(result):
    return {it.id: it.status for it in result.required}


def test_a_rectangle_given_by_its_corners_is_checked_as_the_plain_one():
    """The plain cap has closed formulas. It is weightless here, as the two treat the weight differently."""
    wide = plan(*((x, y) for x in (-1.2, 0, 1.2) for y in (-1.2, 0, 1.2)))
    wide |= {"h": 600, "head_depth": 0.6, "loads.G_cap": 1e-6, "loads.G_cap_holding": 0}
    wide |= {"combinations": [{"N": 2500, "M_x": 90, "M_y": 200}]}
    plain = utilisations(calculate(wide))
    shaped = utilisations(calculate(wide | outline([(x * 1.65 / 1.05, y * 1.65 / 1.05) for x, y in SQUARE][::-1])))
    for check in ("bending_x", "bending_y", "shear_x", "shear_y", "column_punching", "pile_punching", "anchorage_x"):
        assert shaped[f"cap.{check}"] == pytest.approx(plain[f"cap.{check}"], rel=1e-4), check


def mapped(case, turn):
    """The case with every point and vector of the plan multiplied by the matrix `turn`."""

    def pair(row, x, y, matrix=turn):
        return row | dict(zip((x, y), (matrix @ [row[x], row[y]]).tolist(), strict=True))

    def pile(row):
        along = turn @ [math.cos(math.radians(row["rake_direction"])), math.sin(math.radians(row["rake_direction"]))]
        return pair(row, "x", "y") | {"rake_direction": math.degrees(math.atan2(along[1], along[0]))}

    def load(row):
        torque = {"M_z_col": row["M_z_col"] * round(np.linalg.det(turn))}
        return pair(pair(row, "H_x_col", "H_y_col"), "M_y_col", "M_x_col") | torque

    columns = [pair(pair(it, "x_column", "y_column"), "c_x_column", "c_y_column", abs(turn)) for it in case["columns"]]
    return pair(pair(case, "A_s_x", "A_s_y", abs(turn)), "A_s_top_x", "A_s_top_y", abs(turn)) | {
        "piles": [pile(it) for it in case["piles"]],
        "columns": columns,
        "combinations": [it | {"column_loads": [*map(load, it["column_loads"])]} for it in case["combinations"]],
    }


@pytest.mark.parametrize("seed", range(2))
def test_turning_or_mirroring_the_plan_changes_nothing(seed):
    random = np.random.default_rng(seed)

    def near(value, spread):
        return float(value + random.uniform(-spread, spread))

    def load():
        others = {f"{it}_col": near(0, 40) for it in ("M_x", "M_y", "M_z", "H_x", "H_y")}
        return {"N_col": near(700, 300)} | others

    places = [(-1.8, -0.7), (-1.8, 0.7), (0, -0.8), (0, 0.8), (1.9, 0)]
    case = {
        "piles": [
            {"x": near(x, 0.2), "y": near(y, 0.1), "rake": 0.15 * seed, "rake_direction": near(70 * i, 20)}
            for i, (x, y) in enumerate(places)
        ],
        "columns": [
            {"x_column": near(x, 0.1), "y_column": near(0, 0.1), "c_x_column": 400, "c_y_column": near(550, 50)}
            for x in (-1.2, 1.0)
        ],
        "combinations": [{"kind": kind, "column_loads": [load(), load()]} for kind in ("ultimate", "service")],
        **{"cap_form": "around_piles", "h": 600, "A_s_x": 3000, "A_s_y": 5000, "A_s_top_x": 2500, "A_s_top_y": 4000},
    }
    expected = utilisations(calculate(case))
    assert {"cap.column_punching", "cap.bending_y", "cap.shear_x", "section.strength"} <= expected.keys()
    for turn in ([[0, -1], [1, 0]], [[-1, 0], [0, 1]]):
        found = utilisations(calculate(mapped(case, np.array(turn))))
        other = {"_x": "_y", "_y": "_x"} if turn[0][1] else {}
        found = {name[:-2] + other.get(name[-2:], name[-2:]): it for name, it in found.items()}
        assert found == pytest.approx(expected, rel=1e-4, abs=1e-7)


def test_a_high_cap_agrees_with_a_frame_on_springs():
    """One pile of each row, in the plane of the load. The column lifts the cap's weight, so nothing is second-order."""
    free, buried, step, EI, width, K, k_axial = 2.0, 6.0, 0.1, 3e7 * 0.3**4 / 12, 0.95, 5000, 4e4
    model = FEModel3D()
    model.add_material("concrete", 3e7, 1.25e7, 0.2, 0)
    model.add_section("pile", 1e3, EI / 3e7, EI / 3e7, 1)
    model.add_section("rigid", 1e3, 1e3, 1e3, 1e3)
    model.add_node("cap", 0, free, 0)
    depths = [-free, *np.arange(step / 2, buried, step)]
    for x in (-0.6, 0.6):
        names = [model.add_node(f"{x} {z}", x, -z, 0) for z in depths]
        model.add_member(f"arm {x}", "cap", names[0], "concrete", "rigid")
        for above, name, z in zip(names, names[1:], depths[1:], strict=False):
            model.add_member(f"to {name}", above, name, "concrete", "pile")
            model.def_support(name, support_DZ=True)
            model.def_support_spring(name, "DX", K * z * width * step)
        model.def_support_spring(names[-1], "DY", k_axial)
    model.add_node_load("cap", "FX", 60 / 2)
    model.add_node_load("cap", "MZ", -(100 + 60 * 0.9) / 2)
    model.analyze_linear(check_stability=False)
    head = model.members[f"to 0.6 {depths[1]}"].f()[:, 0]

    case = {"l_0": free, "head_depth": 0, "tip_depth": buried, "k_axial": k_axial, "gamma_cz": 1}
    case |= {f"{it}.alpha_group": 1 for it in ("springs_of_head", "displacement")}
    case |= {"layers": [SOUND["layers"][0] | {"K": K}]}
    case |= {"combinations": [{"kind": "service", "N": -25 * 2.1**2 * 0.9, "M_x": 0, "M_y": 100, "H_x": 60}]}
    found = calculate(case, ["N_max", "M_in_heads", "loads.u_head", "displacement.u_p"])
    shift = 1000 * model.nodes["cap"].DX["Combo 1"]
    assert found["N_max"] == pytest.approx([head[0]], rel=2e-3)
    assert found["M_in_heads"] == pytest.approx([abs(head[5])], rel=2e-3)
    assert np.ravel(found["loads.u_head"]) == pytest.approx([shift] * 4, rel=2e-3)
    # The pile's own check has its axial force too, which adds a few per cent.
    assert shift < found["displacement.u_p"][0] < 1.06 * shift


def test_what_has_no_rule_is_not_run():
    notched = outline([*SQUARE[:3], (0, 0.8), SQUARE[3]])
    assert statuses(calculate(notched))["slab_action"] == "not_run"
    assert statuses(calculate(outline(SQUARE)))["slab_action"] == "not_applicable"
    load = {"N_col": 300, "M_x_col": 0, "M_y_col": 0}
    diagonal = {"columns": [{"x_column": it, "y_column": it} for it in (-0.5, 0.5)]}
    diagonal["combinations"] = [{"column_loads": [load, load | {"N_col": -20}]}]
    found = statuses(calculate(diagonal))
    assert (found["slab_action"], found["pulled_column"]) == ("not_run", "not_run")


def test_a_contour_is_cut_off_by_a_slanting_edge():
    """A unit square about the origin, of which the edge x + y = 0.5 cuts 0.5 from each of two sides."""
    found = polygon.contours(np.array([-9, 9.5, -9]), np.array([-9, -9, 9.5]), 0, 0, 1, 1).values
    assert found["u"][0] == pytest.approx(3)
    assert found["e_x"][0] == pytest.approx((-0.5 + 0.5 * 0.5 - 0.5 * 0.25) / 3)

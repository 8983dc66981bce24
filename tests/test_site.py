"""The checks of a site. Expected values come from a script of SP 24's tables and formulas, and from statics."""

import pytest
from stored_site import HEADER, HIGH, cell, edit, passed_to, told, verdicts, with_loads
from support import example_site, write

import pilecode

CAP = ("shear_x", "bending_x", "local_compression")


def test_the_example_passes_in_full_under_the_editions_in_force():
    site = example_site().to_dict()
    assert set(site["editions"]) == {"sp24-2021", "sp63-2018", "sp22-2016"}
    assert site["passed"] and all(foundation["complete"] for foundation in site["foundations"])


def test_a_site_of_the_raised_level_does_not_share_a_horizontal_load_equally(project):
    site = pilecode.design_site(project({"edition": "in-force", "defaults.design.responsibility": "I"}))
    assert cell(site, "Ф-1", "2")["values"]["loads.H"] > 1.05 * (1.6**2 + 0.8**2) ** 0.5 * 9.80665 / 4


def test_loads_capacity_and_settlement(site):
    ultimate, service = cell(site, "Ф-1", "2"), cell(site, "Ф-1", "Н1")
    assert ultimate["reactions"] == pytest.approx([277.89, 330.52, 308.29, 360.92], abs=0.01)
    assert ultimate["values"]["loads.G_cap"] == pytest.approx(1.1 * 25 * 2.916 + 1.15 * 18 * 0.6 * 3.24)
    assert service["values"]["loads.G_cap"] == pytest.approx(25 * 2.916 + 18 * 0.6 * 3.24)
    assert ultimate["values"]["capacity.F_d"] == pytest.approx(1010.42, abs=0.01)
    assert ultimate["values"]["capacity.F_du"] == pytest.approx(500.18, abs=0.01)
    assert verdicts(site, "Ф-1", "2")["capacity.bearing"]["utilisation"] == pytest.approx(0.5412, abs=1e-4)
    assert service["values"]["settlement.s"] == pytest.approx(5.541, abs=1e-3)
    assert {it["check"].partition(".")[0] for it in service["checks"]} >= {"settlement", "displacement", "cap_cracks"}
    assert not {"capacity.bearing", "cap.bending_x"} & {it["check"] for it in service["checks"]}


def test_uplift_counts_the_least_weights(site):
    # 18.7 tf, with moments of 1 and 24.7 + 0.9·4.1 tf·m. The cap is dry; the pile counts as submerged.
    head = (18.7 * 9.80665 + 0.9 * 25 * 2.916) / 4 - (1 + 24.7 + 0.9 * 4.1) * 9.80665 / 2.4
    assert verdicts(site, "Ф-6", "3")["capacity.uplift"]["demand"] == pytest.approx(-head - 0.9 * 15 * 1.08)
    assert "capacity.uplift" not in verdicts(site, "Ф-6", "1")


def test_drag_reaches_the_section_and_replaces_the_plain_capacity(site):
    values = cell(site, "Ф-4", "2")["values"]
    assert values["negative_friction.P_n"] == pytest.approx(1.2 * (21.8 * 1.4 + 15.8 * 1.1))
    assert values["body.N_material"] == pytest.approx(values["forces.N"] + 57.48)
    assert "capacity.F_d" not in values


def test_lateral_checks_follow_the_force_and_the_earthquake(project):
    path = project({"defaults.grid": {"n_x": 3, "n_y": 2, "spacing": 1.1}})
    edit(path.parent / "loads.csv", "118;3;5;1,6;0,8", "118;3;5;0;1,2")
    site = pilecode.design_site(path)
    opened = site.result("Ф-1", "2", "lateral")
    assert passed_to(opened, "lateral.H") == pytest.approx([1.2 * 9.80665 / 6])
    assert passed_to(opened, "lateral.x") == pytest.approx([-0.55] * 3 + [0.55] * 3)
    steps = site.result("Ф-1", "С1", "seismic_lateral.group_soil_stability").trace["steps"]
    assert {round(step["value"], 6) for name, step in steps.items() if "lateral.phi_I[" in name} == {17}


def test_the_cap_against_statics(site):
    # Two piles stand 0.35 m beyond the face. They carry half of the cap's weight; its 0.65 m overhang relieves them.
    g = 1.1 * 25 * 0.9 + 1.15 * 18 * 0.6
    side = 2 * (118 / 4 + (5 + 0.9 * 1.6) / 2.4) * 9.80665 + g * 1.8**2 / 2
    checks = verdicts(site, "Ф-1", "2")
    sides = {name: (checks[f"cap.{name}"]["demand"], checks[f"cap.{name}"]["capacity"]) for name in CAP}
    # The shear is greatest at the piles' inner faces, 0.45 m from the edge.
    assert sides["shear_x"] == pytest.approx((side - g * 1.8 * 0.45, 2.5 * 1.05 * 1.8 * 800))
    moment = 0.35 * side - g * 1.8 * 0.65**2 / 2
    assert sides["bending_x"] == pytest.approx((moment, 957 * (0.8 - 957 / 14500 / 1.8 / 2)))
    assert sides["local_compression"] == pytest.approx((118 * 9.80665, 0.75 * 0.8 * 3 * 14500 * 0.25))
    assert [site.legend[f"cap.{name}"]["unit"] for name in CAP] == ["kN", "kN*m", "kN"]


def test_punching_that_does_not_arise_is_explained(site):
    # The pyramid reaches 0.25 + 0.8 m from the axis. The piles of Ф-1 end at 0.75 m, and those of Ф-3 at 1.25 m.
    told = [[at["foundation"] for at in it["cells"]] for it in site.not_applicable if "45° pyramid" in it["reason"]]
    assert told == [["Ф-1", "Ф-2", "Ф-5", "Ф-6"]] * 2 and "cap.corner_punching" in verdicts(site)
    for check in ("cap.column_punching", "cap.pile_punching"):
        assert check not in verdicts(site) and verdicts(site, "Ф-3")[check]["utilisation"] > 0


LOESS = {"loess": True, "eps_sl": 0.06, "gamma_s": 27, "w_p": 0.17, "w_L": 0.3, "gamma_sat": 19.5}


@pytest.mark.parametrize(
    "pile", [{}, {"type": "bored", "shape": "round", "d": 0.4, "installation": "bored_dry", "tip_depth": 15}]
)
def test_collapsible_and_swelling_soil(project, pile):
    def designed(condition, values, soil):
        changes = {"foundations.0.pile": pile, "foundations.0.conditions": {condition: values}, "soils": {"1": soil}}
        return pilecode.design_site(project(changes))

    u = 0.4 * 3.14159265 if pile else 1.2
    plain = cell(pilecode.design_site(project({"foundations.0.pile": pile})), "Ф-1", "2")["values"]["capacity.F_d"]
    lost = u * 1.9 * (0.7 if pile else 1)
    # The top stratum has f = 22.8 kPa at 2.45 m. Swelling halves it; wetting makes I_L 0.59, and f 13.5 kPa.
    site = designed("swelling", True, {"swelling": True})
    assert cell(site, "Ф-1", "2")["values"]["swelling.F_d"] == pytest.approx(plain - lost * 11.4)
    assert verdicts(site)["swelling_heave.held_down"]["demand"] == pytest.approx(1.2 * u * 22.8 * 1.9)
    wetted = 18.35 - (18.35 - 12.9) * ((0.9 * 0.74 / 2.7 - 0.17) / 0.13 - 0.5) / 0.1
    site = designed("collapsible_type1", True, LOESS | {"eps_sl": 0.012})
    assert cell(site, "Ф-1", "2")["values"]["collapsible_type1.F_d"] == pytest.approx(plain - lost * (22.8 - wetted))
    values = cell(designed("collapsible_type2", {}, LOESS), "Ф-1", "2")["values"]
    assert values["body.N_material"] == pytest.approx(values["forces.N"] + values["collapsible_type2.P_n"])
    assert values["collapsible_type2.P_n"] > 0


@pytest.mark.parametrize(("changes", "gamma_k"), [({}, 1.75), ({"defaults.design.cap": "low"}, 1.4)])
def test_a_free_length_makes_the_cap_high(project, changes, gamma_k):
    site = pilecode.design_site(project(HIGH | changes))
    values = cell(site, "Ф-1", "2")["values"]
    assert values["capacity.N_allowed"] == pytest.approx(values["capacity.F_d"] / gamma_k)
    assert site.foundations[0]["conditions"] == ["seismic"]


@pytest.mark.parametrize("head", ["fixed", "free"])
def test_fixed_heads_tilt_a_high_cap(project, head):
    """A swaying pile has no moment about halfway to its fixity, 2/α_ε deep: α_ε⁵ = 0.423·13200·0.95/(3·20250)."""
    # On piles that do not shorten, the cap does not turn.
    stiff = {"defaults.pile.head": head, "defaults.given.loads.k_axial": 1e9}
    site = with_loads(project(HIGH | stiff), [("Ф-1", 2, 1000, 0, -20, -60, 0)])
    found = cell(site, "Ф-1", "2")
    moment = sum(N * pile["x"] for N, pile in zip(found["reactions"], site.foundations[0]["piles"], strict=True))
    lever = (-moment - 20) / 60 - 0.9
    if head == "fixed":
        assert lever == pytest.approx((3 + 2 / 0.614) / 2, rel=0.05)
        assert 15 * lever == pytest.approx(found["values"]["lateral.M_max"], rel=0.02)
    else:
        assert lever == pytest.approx(0, abs=1e-9)
    assert not told(site, "not in the ground")
    assert bool(passed_to(site.result("Ф-1", "2", "capacity.bearing"), "loads.N_frame")) == (head == "fixed")


def test_frost_heave_counts_the_worst_combination(site, project):
    lifted = (1 + 24.7 + 0.9 * 4.1) * 9.80665 / 2.4 - (18.7 * 9.80665 + 0.9 * 25 * 2.916) / 4 - 0.9 * 15 * 1.08
    held = 0.9 * ((15.1 * 9.80665 + 25 * 2.916) / 4 + 15 * 1.08)
    worst, permanent = (verdicts(site, "Ф-6", name)["frost_heave.heave"] for name in (None, "П"))
    assert worst["combination"] == "3" and worst["demand"] - permanent["demand"] == pytest.approx(lifted + held)
    frozen = {"defaults.conditions.frost_heave": {"d_fh": 1.7, "surface": "smooth_concrete"}}
    site = pilecode.design_site(project(frozen | {"combinations.4.kind": "service"}))
    assert site.status == "incomplete" and "kind: permanent" in site.not_run[0]["reason"]


def test_an_earthquake_lowers_the_capacity_by_cpt(site):
    static, shaken = (cell(site, "Ф-5", name)["values"] for name in ("2", "С1"))
    limit = static["sounding.F_d"] * shaken["seismic.F_eq"] / shaken["seismic.F_d_static"] / 1.25
    check = verdicts(site, "Ф-5")["seismic_sounding.bearing"]
    assert (check["demand"], check["capacity"]) == pytest.approx((shaken["forces.N"], limit))
    assert limit < shaken["seismic.N_allowed"]


def test_the_cap_carries_its_backfill(site, project):
    assert passed_to(site.result("Ф-6", "3", "cap"), "cap.g") == pytest.approx([1.1 * 25 * 0.9 + 1.15 * 18 * 0.6])
    for key in ("defaults.cap.g", "defaults.given.cap.g"):
        assert cell(pilecode.design_site(project({key: 60})), "Ф-1", "2")["values"]["loads.g"] == 60


def test_one_row_and_one_pile_are_told(project):
    changes = {"defaults.cap.h_H": 0, "defaults.grid.n_y": 1}
    assert told(with_loads(project(changes), [("Ф-1", 2, 600, 0, 20, 30, 0)]), "`single_row` is not true")
    lone = with_loads(project(changes | {"defaults.grid.n_x": 1}), [("Ф-1", 2, 300, 0, 0, 10, 0)])
    assert told(lone, "turns with its cap")


def test_turning_mirroring_and_order_change_nothing(project):
    plan = [(-1.2, -0.5), (0, -0.6), (1.3, -0.5), (-0.6, 0.7), (0.8, 0.6)]
    loads = [("2", 1500, 90, -140, 25, -35), ("С1", 300, -210, 160, -40, 15), ("Н1", 1200, 60, 70, 10, 20)]
    moves = {"a": lambda x, y: (x, y), "b": lambda x, y: (-x, y), "c": lambda x, y: (-y, x)}
    listed, rows = [], []
    for name, move in moves.items():
        plan, loads = plan[::-1], loads[::-1]
        listed.append(
            {"name": name, "borehole": "С-1", "piles": [dict(zip("xy", move(*it), strict=True)) for it in plan]}
        )
        rows += [(name, it, N, *move(M_y, M_x)[::-1], *move(*H)) for it, N, M_x, M_y, *H in loads]
    site = with_loads(project(HIGH | {"foundations": listed}), rows)
    first, *others = ([*sorted(it["utilisation"] or 0 for it in site.checks(name))] for name in moves)
    assert len(first) > 25 and others == [pytest.approx(first)] * 2


@pytest.mark.parametrize("change", [{"defaults.design.wind_or_crane": True}, {"defaults.design.piles_in_row": 4}])
def test_the_increase_for_edge_piles_is_refused(project, change):
    site = pilecode.design_site(project(change))
    assert site.refused and "edge piles" in site.refusals[0]["reason"]


def test_torsion_reaches_the_piles(project):
    """A corner pile stands 0.6·√2 m from the axis, and four share the torque."""
    path = project()
    write(path.parent / "loads.csv", HEADER.strip() + ";Mz, кН·м\nФ-1;2;1000;0;0;0;0;60\n")
    assert cell(pilecode.design_site(path), "Ф-1", "2")["values"]["loads.H"] == pytest.approx(60 / 4 / 0.72**0.5)


def test_end_bearing_and_screw_piles(project):
    static = {"defaults.conditions": None, "combinations.2.kind": "ultimate"}
    pile = {"type": "end_bearing", "pile_kind": "driven", "rests_on": "low_compressibility"}
    site = pilecode.design_site(project(static | {"foundations.0.pile": pile}))
    assert cell(site, "Ф-1", "2")["values"]["capacity.F_d"] == pytest.approx(20000 * 0.09)
    pile = {"type": "screw", "screw_shaft": "steel", "shape": "round", "d_blade": 0.9, "tip_depth": 8}
    checks = verdicts(pilecode.design_site(project({"foundations.0.pile": pile})))
    assert (checks["steel_shaft"]["status"], checks["seismic.bearing"]["status"]) == ("not_run", "refused")
    assert checks["capacity.bearing"]["capacity"] > 0 and "section.strength" not in checks

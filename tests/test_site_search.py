"""The search for the shortest or cheapest piles, against trying every candidate; capacity against depth."""

import openpyxl
import pytest
from stored_site import HIGH, PROJECT, told
from support import write

import pilecode


def test_a_search_tells_what_it_holds_and_why_it_fails(project, tmp_path):
    site = pilecode.design_site(project({"defaults.given.capacity.F_d": 90}), search="length")
    assert told(site, "holds `given.capacity.F_d` at every depth")
    site.write(tmp_path / "site.xlsx")
    assert "capacity.bearing fails" in openpyxl.load_workbook(tmp_path / "site.xlsx")["Remarks"]["B2"].value


def test_the_search_under_a_high_cap(project):
    changes = HIGH | {"foundations.0.borehole": "С-2", "search.tip_depth": {"from": 12, "to": 17, "step": 1}}
    changes |= {"defaults.pile.l_segment": 10}
    tried = brute_force(project, changes, [{"pile": {"tip_depth": depth}} for depth in range(12, 18)])
    best = next(it for it in tried if it["status"] == "passed")
    (found,) = pilecode.design_site(project(changes), search="length").foundations
    assert found["pile"] == best["pile"] != tried[0]["pile"]
    assert found["governing"] == pytest.approx(best["governing"])


def brute_force(project, changes, candidates):
    """Each candidate as a foundation of its own, all under the loads of Ф-1."""
    listed = [{"name": f"n{place}", "loads": "Ф-1", "borehole": "С-2"} | it for place, it in enumerate(candidates)]
    return pilecode.design_site(project(changes | {"foundations": listed})).foundations


@pytest.mark.parametrize(("force", "settlement"), [(62, 100), (95, 100), (140, 100), (62, 5), (400, 100)])
def test_searches_equal_brute_force(project, force, settlement):
    """С-2 has sand over clay that table 7.2 refuses, so a longer pile may fail where a shorter one passes."""
    changes = {"foundations.0.borehole": "С-2", "defaults.design.s_u": f"{settlement} mm", "defaults.conditions": None}
    changes |= {"search.tip_depth": {"from": 5.5, "to": 16, "step": 0.5}}
    rows = f"Ф-1;1;{force};1;2;1;0,5\nФ-1;2;{force - 9};5;8;-2;1\nФ-1;Н1;{force - 12};1;2;1;0\n"
    write(project().parent / "loads.csv", "Фундамент;Сочетание;N, тс;Mx, тс·м;My, тс·м;Qx, тс;Qy, тс\n" + rows)
    depths, search = [5.5 + step / 2 for step in range(22)], PROJECT["search"]
    candidates = [
        layout | {"pile": section | {"tip_depth": depth}}
        for section in search["sections"]
        for layout in search["layouts"]
        for depth in depths
    ]
    tried = brute_force(project, changes, candidates)
    assert "refused" in [it["status"] for it in tried[7:13]]
    for goal, among in (("length", tried[:22]), ("concrete", tried)):
        (found,) = pilecode.design_site(project(changes), search=goal).foundations
        best = min((it for it in among if it["status"] == "passed"), key=lambda it: it["concrete"], default=None)
        assert found["search"]["found"] == bool(best) == (force < 400)
        if best:
            assert (found["pile"], found["piles"]) == (best["pile"], best["piles"])
            assert [it["utilisation"] for it in found["checks"]] == pytest.approx(
                [it["utilisation"] for it in best["checks"]]
            )


def test_curves_keep_refused_depths(site):
    curves = {(it["borehole"], it["step"]): it for it in site.curves}
    first, second = curves["С-1", "capacity"], curves["С-2", "capacity"]
    assert first["F_d"][first["tip_depth"].index(13.5)] == pytest.approx(1010.42, abs=0.01)
    gaps = [depth for depth, F_d in zip(second["tip_depth"], second["F_d"], strict=True) if F_d is None]
    assert gaps == [9, 9.5, 10, 10.5, 11, 11.5]
    assert all(
        ("table 7.2" in (why or "")) == (F is None) for why, F in zip(second["refusals"], second["F_d"], strict=True)
    )

"""A column with two headings: sands are read by name, and what was written for one heading means the same."""

import shutil

import pytest
from support import RELEASED

import pilecode

TABLE = "sp24.tip_resistance"
# Table 7.2 at 7 m and table 7.3 at 1 m, as printed.
PRINTED = {"sand_gravelly": (9700, 35), "sand_coarse": (7300, 35), "sand_medium": (3700, 35)}
PRINTED |= {"sand_fine": (2400, 23), "sand_silty": (1400, 15)}


def pile(soil, given=None, in_layer=None, **settings):
    layer = {"bottom": 20, "soil": soil, "density": "medium", **(in_layer or {})}
    inputs = {"shape": "square", "d": 0.3, "head_depth": 0, "tip_depth": 7, "layers": [layer], **(given or {})}
    return pilecode.calculate("sp24.driven_pile", inputs, want=["R_table", "f_table"], **settings)


@pytest.mark.parametrize("soil", PRINTED)
def test_a_sand_is_read_under_its_own_heading(soil):
    result = pile(soil)
    assert (result["R_table"], result["f_table"][0]) == PRINTED[soil]
    tree = result.explain()
    assert "I_L" not in tree and "column_" not in tree


def test_a_retired_rule_counts_where_it_is_given():
    result = pile("sand_fine", {"column_R": 0.1}, {"column_f": 0.4})
    assert (result["R_table"], result["f_table"][0]) == (7300, 15)


def test_an_edition_of_the_released_layout_means_the_same(tmp_path):
    own = shutil.copytree(RELEASED / "firm", tmp_path / "firm")
    grid = own / "tables" / "tip_resistance.csv"
    # Without its column 0.4, fine sand lies halfway between 3700 and 1400.
    rows = [line.split(",") for line in grid.read_text("utf-8").splitlines()]
    grid.write_text("\n".join(",".join(row[:5] + row[6:]) for row in rows), "utf-8")
    (own / "rules" / "column.yaml").write_text(
        "format: 1\ntopic: sp24.shaft_resistance\nrules:\n  column_f: {evidence: derived, formula: 0.5}\n"
    )
    result = pile("sand_fine", rules=own)
    assert (result["R_table"], result["f_table"][0]) == (pytest.approx(2550), 12)


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".parquet"])
def test_both_headings_are_exported_and_read_back(suffix, tmp_path):
    file, stated = tmp_path / f"table{suffix}", {"source": "A", "evidence": "printed"}
    pilecode.export_table("sp24.shaft_friction", file, lang="ru")
    revision = pilecode.import_table("sp24.shaft_friction", file, into=tmp_path / "own", **stated)
    assert revision.warnings == []
    saved = (tmp_path / "own" / "tables" / "shaft_friction.csv").read_text("utf-8")
    assert saved.startswith("sand,sand_coarse|sand_medium,sand_fine,sand_silty,-,")


def test_a_moved_heading_is_reported_and_read(tmp_path):
    file, settings = tmp_path / "table.csv", {"into": tmp_path / "own", "source": "A", "evidence": "printed"}
    pilecode.export_table(TABLE, file, decimal_point=True)
    text = file.read_text("utf-8-sig")
    for wrong, message in (("fine snad", "none of the headings"), ("silty sand", "heads two columns")):
        file.write_text(text.replace("fine sand", wrong), "utf-8")
        with pytest.raises(pilecode.Refusal, match=message):
            pilecode.import_table(TABLE, file, **settings)
    file.write_text(text.replace("-,medium sand,fine sand", "medium sand,-,-"), "utf-8")
    told = repr(pilecode.import_table(TABLE, file, **settings))
    assert "sand_medium: I_L 0.3 → I_L 0.2" in told and "no longer has: sand_fine" in told
    assert pile("sand_medium", rules=tmp_path / "own")["R_table"] == 4300
    with pytest.raises(pilecode.Refusal, match="no column for fine sand"):
        pile("sand_fine", rules=tmp_path / "own")

import pytest
from pytest import approx
from support import refused

SEISMIC = """
    rows: {intensity: {kind: exact, unit: 1}}
    columns: {I_L: {kind: banded}}
    fraction: {pile: [driven, cast]}
    cells: [{at: {intensity: 9, I_L: 0≤x<0.75, pile: cast}, evidence: unconfirmed, reason: smudged}]
"""
SEISMIC_GRID = """
    intensity,<0,0≤x<0.75,0.75≤x<1
    7,0.95/0.9,0.85/0.8,0.75
    9,0.85/?,0.7/0.6,0.6/—
"""
CURVE = "rows: {z: {kind: linear, unit: mm, below: refuse, above: hold}}"


@pytest.fixture
def seismic(toy):
    return toy.table(SEISMIC, SEISMIC_GRID).calculation("""
        inputs: {i: {}, I_L: {}, pile: {options: [driven, cast, screw]}}
        rules: {k: {table: toy.grid, at: {intensity: i, I_L: I_L, pile: pile}}}
    """)


@pytest.mark.parametrize(
    ("i", "index", "pile", "expected"),
    [(7, -0.1, "cast", 0.9), (7, 0, "driven", 0.85), (7, 0.75, "cast", 0.75), (9, 0.99, "driven", 0.6)],
)
def test_fractions_and_bands(seismic, i, index, pile, expected):
    assert seismic.run(i=i, I_L=index, pile=pile, strict=True)["k"] == expected


@pytest.mark.parametrize(
    ("i", "index", "pile", "cause"),
    [
        (9, 0.8, "cast", "dash"),
        (9, -1, "cast", "lost"),
        (8, 0, "cast", "intensity = 8"),
        (10, 0, "cast", "intensity = 10"),
        (7, 1, "cast", "I_L = 1"),
        (7, 0, "screw", "pile = screw"),
    ],
)
def test_no_number_where_the_table_has_none(seismic, i, index, pile, cause):
    assert cause in refused(seismic.run, i=i, I_L=index, pile=pile)
    seismic.assert_batch_equals_singles([{"i": i, "I_L": index, "pile": pile}, {"i": 7, "I_L": 0.5, "pile": "driven"}])


def test_one_cell_can_be_unconfirmed(seismic):
    assert len(seismic.run(i=9, I_L=0.2, pile="cast").unconfirmed) == 1
    assert "Strict" in refused(seismic.run, i=9, I_L=0.2, pile="cast", strict=True)


def test_a_dash_is_never_interpolated_towards(toy):
    toy.table(CURVE, "z,k\n100,1\n200..300,3\n400,-\n≥500,8")
    toy.calculation("{inputs: {z: {unit: m}}, rules: {k: {table: toy.grid, at: {z: z}}}}")
    assert [toy.run(z=z)["k"] for z in (0.15, 0.25, 0.1 + 0.2, 0.5, 9)] == approx([2, 3, 3, 8, 8])
    assert all("dash" in refused(toy.run, z=z) for z in (0.301, 0.4, 0.499))
    toy.assert_batch_equals_singles([{"z": z} for z in (0.05, 0.15, 0.3, 0.35, 0.5, 9)] + [{}])


def test_merged_headings_and_a_unit_for_each_column(toy):
    toy.table(
        """
        rows: {soil: {kind: exact}, e: {kind: linear, below: refuse, above: refuse}}
        columns: {what: {kind: exact, units: {c: kPa, E: MPa}}}
        """,
        "soil;e;c;E\nloam|clay;0,5;10;20\n;0,7;6;10\nsand;0,5;2;40\n;0,7;1;30",
    ).calculation("""
        inputs: {soil: {options: [clay, sand]}, e: {}}
        rules: {E: {unit: kPa, table: toy.grid, at: {soil: soil, e: e, what: "'E'"}}}
    """)
    assert toy.run(soil="clay", e=0.65)["E"] == approx(12500)


def test_a_lost_table_says_how_to_supply_it(toy):
    toy.table(f"{CURVE}\nlost: {{en: Digitise figure 8., ru: Оцифруйте рис. 8.}}", None)
    toy.calculation("{inputs: {z: {unit: m}}, rules: {k: {table: toy.grid, at: {z: z}}}}")
    assert "Digitise figure 8" in refused(toy.run, z=1)
    assert toy.run(k=4)["k"] == 4


@pytest.mark.parametrize(
    ("grid", "fault"),
    [
        ("z,k\n2,1\n1,2\n≥3,4", "grid.csv:3: unsorted axis z"),
        ("z,k\n1,1\n1,2\n≥3,4", "grid.csv:3: duplicate key"),
        ("z,k\n1,\n≥3,4", "grid.csv:2: an empty cell"),
        ("z,k\n1,1,5\n≥3,4", "grid.csv:2: this row has 3 cells"),
        ("z,k\n1,nan\n≥3,4", "grid.csv:2: 'nan' is not a number"),
        ("z,k\n1,1\n3,4", "has no ≥"),
    ],
)
def test_check_finds_faults_in_a_table(toy, grid, fault):
    assert fault in toy.table(CURVE, grid).faults()


def test_a_mark_covers_every_key_of_its_printed_cell(toy):
    toy.table(
        f"{CURVE}\ncells: [{{at: {{z: 200}}, evidence: unconfirmed, reason: smudged}}]", "z,k\n200..300,3\n≥500,8"
    )
    toy.calculation("{inputs: {z: {unit: mm}}, rules: {k: {table: toy.grid, at: {z: z}}}}")
    assert [bool(toy.run(z=z).unconfirmed) for z in (200, 300, 500)] == [True, True, False]

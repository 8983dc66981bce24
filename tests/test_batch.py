"""A batch gives every case what that case gets on its own."""

import re

import numpy as np
import pytest

import pilecode
from pilecode.batch import SEPARATOR, Coded, Numbers, RowSet, calculate_columns

DRIVEN = "sp24.driven_pile"
LAYERS = [
    {"bottom": 2, "soil": "loam", "I_L": 0.3},
    {"bottom": 6, "soil": "sandy_loam", "I_L": 0.1},
    {"bottom": 12, "soil": "clay", "I_L": 0.2},
    {"bottom": 20, "soil": "sand_fine", "density": "medium"},
]
PILE = {"shape": "square", "d": "300 mm", "head_depth": 1, "tip_depth": 7, "installation": "hammer", "layers": LAYERS}


def assert_as_single(batch):
    starts = {name: np.cumsum(counts) - counts for name, counts in batch.counts.items()}
    for index in range(len(batch)):
        if batch.refused[index]:
            assert not batch.passed[index] and not batch.warnings[index]
            if batch.unconfirmed[index]:
                assert "Strict mode" in batch.errors[index] and "Strict mode" in str(batch.refusal(index))
            else:
                assert batch.errors[index].split(SEPARATOR) == sorted(str(batch.refusal(index)).split("\n"))
            continue
        result = batch.result(index)
        for name, column in batch.values.items():
            found = column[index] if name not in starts else column[starts[name][index] :][: batch.counts[name][index]]
            found = [None if value != value else value for value in np.atleast_1d(found).tolist()]
            expected = result.values.get(name, [None] * len(found))
            assert found == pytest.approx(expected if isinstance(expected, list) else [expected])
        made = {name: check for name, check in batch.checks.items() if check.applies[index]}
        assert list(made) == [check.id for check in result.checks]
        for check in result.checks:
            assert made[check.id].passed[index] == check.passed
            expected = np.nan if check.utilisation is None else check.utilisation
            assert made[check.id].utilisation[index] == pytest.approx(expected, nan_ok=True)
        assert batch.passed[index] == result.passed
        assert batch.unconfirmed[index] == bool(result.unconfirmed)
        assert batch.warned[index] == any(notice.kind in ("assumption", "limit", "unused") for notice in result.notices)
        told = [notice.message["en"] for notice in result.notices if notice.kind != "edition"]
        assert sorted(re.findall(r"\w+", batch.warnings[index])) == sorted(re.findall(r"\w+", " ".join(told)))
        assert not batch.errors[index]


def random_piles(size):
    random = np.random.default_rng(7)
    counts = random.integers(0, 6, size)
    rows = counts.sum()
    bottom = np.concatenate([np.cumsum(random.integers(2, 9, count)) for count in counts])
    soils = ["loam", "глина", "sand_fine", "sand_gravelly", "sandy_loam", "clay", "lome"]
    layers = {
        "bottom": bottom,
        "soil": Coded(random.choice(7, rows, p=[0.165] * 6 + [0.01]), soils),
        "I_L": np.ma.array(random.uniform(-0.1, 0.65, rows).round(2), mask=random.random(rows) < 0.02),
        "density": "medium",
    }
    return PILE | {
        "d": Numbers(random.choice([300, 350, 400, -1, np.nan], size, p=[0.32] * 3 + [0.02] * 2), "mm"),
        "tip_depth": random.integers(4, 24, size) / 2,
        "fill": random.choice([0, 0, 1.5, 2], size),
        "layers": RowSet(counts, layers),
        "N": np.ma.array(random.uniform(100, 900, size), mask=random.random(size) < 0.3),
        "n": 4,
        "responsibility": "II",
    }


@pytest.mark.parametrize("settings", [{}, {"strict": True}, {"want": ["f_i", "tip", "is_sand", "soil", "sublayers"]}])
def test_each_case_as_on_its_own(settings, monkeypatch):
    monkeypatch.setattr("pilecode.batch._FIRST_SLICE", 7)
    batch = calculate_columns(DRIVEN, random_piles(150), **settings)
    assert batch.refused.any() and (settings.get("strict") or not batch.refused.all())
    assert_as_single(batch)


def test_known_value_and_shared_lists():
    layers = RowSet.of([LAYERS[:2], LAYERS], chosen=[1, 0, -1, 1])
    batch = calculate_columns(DRIVEN, PILE | {"layers": layers, "d": [0.3, 0.3, 0.3, True]})
    assert batch["F_d"] == pytest.approx([739.2, np.nan, np.nan, np.nan], nan_ok=True)
    assert "layers: is missing" in str(batch.refusal(2))
    assert "739.2" in batch.result(0).explain()


@pytest.mark.parametrize("size", [0, 1])
def test_few_cases(size):
    assert calculate_columns(DRIVEN, PILE | {"d": np.full(size, 0.3)})["F_d"] == pytest.approx([739.2] * size)


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"tip_dept": np.ones(2)}, "Did you mean tip_depth"),
        ({"d": np.ones(2), "cut": np.ones(3)}, "has 3 values, not 2"),
        ({"d": Numbers(np.ones(2), "kN")}, "does not convert"),
        ({"d": -1}, "not allowed"),
        ({"shape": Coded([0, 1], ["square"])}, "within range"),
        ({"layers": RowSet([2], {"bottom": np.ones(3)})}, "layers.bottom: has 3 values"),
    ],
)
def test_a_fault_of_a_whole_column_is_refused(columns, words):
    with pytest.raises(pilecode.Refusal, match=words):
        calculate_columns(DRIVEN, PILE | columns)

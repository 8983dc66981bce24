"""`pilecode batch` and `calculate_frame`. The contract's pile has F_d = 739.2 kN."""

import csv
import json
import re
import unicodedata

import numpy as np
import openpyxl
import pandas as pd
import pytest
from support import PILE, ROOT, command, refused

import pilecode
from pilecode.tools.batching import running

DRIVEN, SAMPLES = "sp24.driven_pile", ROOT / "examples" / "batch"
BASE = pilecode.Case(DRIVEN, PILE)
NO_LAYERS = pilecode.Case(DRIVEN, {name: value for name, value in PILE.items() if name != "layers"})
LAYERS = pd.DataFrame(PILE["layers"])
# 0.3²·4300 + 1.2·293.5, and with a side of 0.4 m.
F_300, F_400 = 739.2, 0.16 * 4300 + 1.6 * 293.5


def frame_of(columns, base=BASE, **settings):
    return pilecode.calculate_frame(base, pd.DataFrame(columns), **settings)


def through_file(tmp_path, content, encoding="utf-8", **settings):
    (tmp_path / "in.csv").write_bytes(content.encode(encoding))
    return pilecode.calculate_frame(BASE, str(tmp_path / "in.csv"), **settings)


@pytest.fixture
def small_chunks(monkeypatch):
    monkeypatch.setattr("pilecode.tools.batching.sources.CHUNK_ROWS", 2)


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        ("d\n0.3\n0.4", "utf-8"),
        ("Сваи;;\r\n;;\r\nname;d, мм;\r\nа;300;\r\n;;\r\nб;0,4 м;\r\n", "cp1251"),
        ("name;d\n;мм\nа;300,000\nб; 400 \n", "utf-8-sig"),
        ("name;d;n\nname;[мм];шт.\nа;300;\nб;400;\n", "utf-8"),
        ("name;d, мм\n;-\nа;300\nб;400\n", "utf-8"),
        ("name\td [cm]\nа\t30\nб\t40,0\n", "utf-16"),
        ('sep=,\nd (mm),SHAPE\n300,Квадратная\n"400 mm",square\n', "utf-8"),
    ],
)
def test_files_as_people_save_them(tmp_path, content, encoding):
    assert through_file(tmp_path, content, encoding)["F_d"].tolist() == pytest.approx([F_300, F_400])


def test_cyrillic_that_comes_late_in_a_long_file(tmp_path, monkeypatch):
    monkeypatch.setattr("pilecode.tools.batching.sources._BLOCK", 16)
    assert through_file(tmp_path, "name;d\n" + "a;0,3\n" * 5 + "я;0,3\n", "cp1251")["name"].iloc[-1] == "я"


def test_each_bad_row_has_its_own_error(tmp_path, small_chunks):
    rows = ["0.3,7", "0,3,", '"1,200",7', "01.мар,7", "0.3 kN,7", "0.3,25", "=A1,7", "nan,7", "0.4,7"]
    results = through_file(tmp_path, "\n".join(["d,tip_depth", *rows]))
    words = [
        "more cells",
        "two ways",
        "made a date",
        "does not convert",
        "strata end",
        "no saved value",
        "not a number",
    ]
    for error, expected in zip(results["error"].iloc[1:-1], words, strict=True):
        assert expected in error
    assert results["F_d"].tolist() == pytest.approx([F_300, *[np.nan] * 7, F_400], nan_ok=True)
    assert results.index.tolist() == list(range(2, 11))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("d;tip_dept\n0,3;7", "Did you mean tip_depth"),
        ("d;d, мм\n0,3;300", "repeats"),
        ("d, кН\n1;", "does not convert|not an input"),
        ("name;shape, m\na;square", "takes no unit"),
        ("bottom[1];bottom[3]\n1;2", "no gap"),
        ("d;layers\n0,3;a.csv", "second table"),
        ('d;name\n0,3;"a\n0,4;b\n', "in.csv:2.*not closed"),
        ("Нагрузки, тс;\nN;n\n50;4", "in.csv:1.*above the header"),
        ("name\na", "no column is an input"),
        ("\n;\n", "empty"),
    ],
)
def test_a_fault_of_the_table_stops_the_run(tmp_path, content, words):
    assert re.search(words, refused(through_file, tmp_path, content))


def test_other_columns_are_kept_or_ignored_by_name():
    results = frame_of({"axis": ["007"], "n": [4], "N": [9], "d, mm": [400]}, keep=["axis", "d"], ignore="N")
    assert (results["axis"][0], results["d"][0], results["status"][0]) == ("007", 0.4, "refused")
    assert "responsibility" in results["error"][0]
    assert "has a column of this name" in refused(frame_of, {"d": [0.3], "status": ["x"]}, keep="status")


def test_an_empty_cell_is_told():
    results = frame_of({"d, mm": [None, 400], "cut": [None, 0], "R": [None, 4300], "N": [None, None]})
    assert results["F_d"].tolist() == pytest.approx([F_300, F_400])
    assert results["empty_cells"][0] == "d: from the base case | cut: default 0 m | R: by its rule | N: not given"
    assert results["empty_cells"][1] == "N: not given"


def test_frame_keeps_its_index_and_refuses_what_is_no_number():
    frame = pd.DataFrame({"d": [0.3, True, "40 см", np.inf, pd.Timestamp("2020-01-03")]}, index=list("vwxyz"))
    results = pilecode.calculate_frame(BASE, frame)
    assert results["F_d"].dropna().to_dict() == pytest.approx({"v": F_300, "x": F_400})
    assert results.attrs["units"]["F_d"] == "kN"
    assert pilecode.calculate_frame(BASE, frame[:0]).shape == (0, results.shape[1])


@pytest.mark.parametrize("as_parquet", [False, True])
@pytest.mark.parametrize(
    "layers",
    [
        {"layers": [PILE["layers"], None, PILE["layers"][:3]]},
        {
            name: [[row.get(name) for row in PILE["layers"]], None, column[:3].tolist()]
            for name, column in LAYERS.items()
            if name != "density"
        },
        {f"{name}_{n}": [value, None, value] for n, row in enumerate(PILE["layers"], 1) for name, value in row.items()},
    ],
)
def test_rows_within_the_table(layers, as_parquet, tmp_path, small_chunks):
    frame = pd.DataFrame({"d": np.float32([0.3, 0.3, 0.4])} | layers)
    if as_parquet:
        frame.to_parquet(tmp_path / "in.parquet")
    results = pilecode.calculate_frame(BASE, tmp_path / "in.parquet" if as_parquet else frame)
    assert results["F_d"].tolist() == pytest.approx([F_300, np.nan, F_400], nan_ok=True, rel=1e-12)
    assert "layers: is missing" in results["error"].iloc[1]


def test_lists_of_unequal_length():
    results = frame_of({"bottom": [[9, 20]], "soil": [["clay"]], "I_L": [[0.2, 0.2]]})
    assert (results["error"][0], results["status"][0]) == ("layers: the lists differ in length", "refused")


def test_rows_from_a_second_table(small_chunks):
    layers = pd.concat([LAYERS.assign(hole=1), LAYERS.assign(hole=2, I_L=0.9)]).sort_index(kind="stable")
    settings = {"rows": {"layers": layers}, "key": "hole"}
    results = frame_of({"hole": [2, 1, 3, None, 1]}, NO_LAYERS, **settings)
    assert results["F_d"].tolist() == pytest.approx([np.nan, F_300, np.nan, np.nan, F_300], nan_ok=True)
    assert "layers[3].I_L" in results["error"][0] and "no rows for '3'" in results["error"][2]
    assert "two ways" in refused(frame_of, {"hole": [1], "bottom[1]": [9]}, **settings)
    assert "is empty" in refused(frame_of, {"hole": [1]}, rows={"layers": LAYERS.assign(hole=None)}, key="hole")


def test_unseen_differences_of_text_do_not_count():
    layers = LAYERS.assign(hole="скв. й", density=unicodedata.normalize("NFD", "средней плотности"))
    results = frame_of({"hole": ["скв.\xa0и\u0306 "]}, rows={"layers": layers}, key="hole")
    assert results["F_d"][0] == pytest.approx(F_300)


def test_the_base_case_may_name_a_file_of_rows(tmp_path):
    LAYERS.to_csv(tmp_path / "hole.csv", index=False)
    case = {"format": 1, "calculation": DRIVEN, "inputs": PILE | {"layers": "hole.csv"}}
    (tmp_path / "base.json").write_text(json.dumps(case))
    assert frame_of({"d": [0.4]}, tmp_path / "base.json")["F_d"][0] == pytest.approx(F_400)


def batch(output, *more, cases=SAMPLES / "piles.csv"):
    rows = f"layers={SAMPLES / 'boreholes.csv'}"
    return command("batch", SAMPLES / "base.yaml", cases, "-o", output, "--rows", rows, "--key", "borehole", *more)


@pytest.mark.parametrize(("lines", "status"), [(1, 0), (3, 0), (4, 1), (6, 2)])
def test_exit_status(tmp_path, lines, status):
    (tmp_path / "in.csv").write_bytes(b"\n".join((SAMPLES / "piles.csv").read_bytes().split(b"\n")[:lines]))
    assert batch(tmp_path / "out.parquet", "--progress", cases=tmp_path / "in.csv").exit_code == status
    assert len(pd.read_parquet(tmp_path / "out.parquet")) == lines - 1


def test_text_stays_text_and_a_workbook_is_read(tmp_path):
    book = openpyxl.Workbook()
    for row in (["name", "d, мм"], ["@SUM(1);=2", 300], ["'=1+1", "=B2"]):
        book.create_sheet("Сваи").append(row) if row[0] == "name" else book["Сваи"].append(row)
    book.active.append(["notes"])
    book.save(tmp_path / "in.xlsx")
    for name in ("out.csv", "out.xlsx"):
        pilecode.calculate_file(BASE, f"{tmp_path / 'in.xlsx'}#Сваи", tmp_path / name, lang="ru")
    head, first, second = csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    assert (head[3], first[3], first[1], second[1]) == ("F_d, кН", "739,2", "'@SUM(1);=2", "'=1+1")
    assert "нет сохранённого значения" in second[-1]
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert (sheet["B3"].value, sheet["B3"].data_type, sheet["D2"].value) == ("=1+1", "s", pytest.approx(F_300))


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_an_interrupted_run_leaves_the_old_result(tmp_path, monkeypatch, small_chunks, suffix):
    calculate = running.calculate_chunk

    def interrupted(job, chunk, joined):
        if chunk.lines[0] > 2:
            raise KeyboardInterrupt
        return calculate(job, chunk, joined)

    monkeypatch.setattr(running, "calculate_chunk", interrupted)
    (output := tmp_path / f"out.{suffix}").write_text("old")
    assert "Aborted" in batch(output).output
    assert (list(tmp_path.iterdir()), output.read_text()) == ([output], "old")


def test_the_output_may_not_replace_an_input(tmp_path):
    (cases := tmp_path / "in.csv").write_text("d\n0.3")
    assert "replace an input" in refused(pilecode.calculate_file, BASE, cases, cases)


def test_dask_gives_identical_results(tmp_path, small_chunks):
    distributed = pytest.importorskip("distributed")
    settings = {"n_workers": 2, "threads_per_worker": 1, "processes": False, "dashboard_address": None}
    with distributed.LocalCluster(host="127.0.0.1", protocol="tcp://", **settings) as cluster:
        assert batch(tmp_path / "dask.csv", "--scheduler", cluster.scheduler_address).exit_code == 2
        assert sum(worker.state.executed_count for worker in cluster.workers.values()) == 3
        with distributed.Client(cluster) as client:
            assert "not allowed" in refused(frame_of, {"d": [0.3]}, inputs={"cut": -1}, scheduler=client)
            assert "unknown quantity" in refused(frame_of, {"d": [0.3]}, want="F", scheduler=client)
    batch(tmp_path / "here.csv")
    assert (tmp_path / "dask.csv").read_bytes() == (tmp_path / "here.csv").read_bytes()


def test_python_of_the_page(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    for block in re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/guides/how-to-run-many-cases.md").read_text("utf-8"), re.S
    ):
        exec(block, names)
    assert names["results"]["F_d"][0] == pytest.approx(F_300) and not names["batch"].refused.any()

"""Processor time of a placed building: `python benchmarks/placed_site.py [FOUNDATIONS] [--design]`, 200 by default.

With `--design` the same site is then designed, from 7 marks, 8 layouts and 8 heights of cap.
"""

import json
import random
import resource
import shutil
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml

import pilecode
from pilecode.progress import watching

EXAMPLES = Path(__file__).parent.parent / "examples"
# The boreholes are those of 200 foundations, and grow with the site.
BOREHOLES, COMBINATIONS, IN_A_ROW = 30, 20, 20


def project(size: int) -> dict[str, Any]:
    """The example building, grown on a grid of 6 m, with its boreholes on a grid over it."""
    document: dict[str, Any] = yaml.safe_load((EXAMPLES / "building" / "project.yaml").read_text("utf-8"))
    chance, width, rows = random.Random(1), 6 * max(size // IN_A_ROW, 1), max(BOREHOLES * size // 200 // 6, 1)
    strata: list[list[Any]] = [["Скважина", "ИГЭ", "Глубина подошвы, м"]]
    document["boreholes"] = {}
    for number in range(6 * rows):
        place = {
            "x": number % 6 * 23,
            "y": number // 6 * width / max(rows - 1, 1),
            "collar": round(chance.uniform(141.8, 142.6), 2),
        }
        document["boreholes"][f"С-{number}"] = place | {"water_level": 138.2}
        bottoms = [round(it + chance.uniform(-0.5, 0.5), 1) for it in (3.4, 7.2, 12.6, 30)]
        strata += [[f"С-{number}", element, bottom] for element, bottom in zip("1256", bottoms, strict=True)]
    loads: list[list[Any]] = [["Фундамент", "Сочетание", "N, кН", "Mx, кН·м", "My, кН·м", "Qx, кН", "Qy, кН"]]
    for number in range(size):
        for name in [*range(COMBINATIONS - 4), "Н1", "Н2", "Н3", "Н4"]:
            loads.append(
                [f"Ф-{number}", str(name), chance.randint(600, 1200), *(chance.randint(-20, 20) for _ in "1234")]
            )
    del document["load_cases"]
    return document | {
        "files": {
            "boreholes": {"table": strata, "elements": "elements.csv"},
            "loads": [{"table": loads, "compression": "positive"}],
        },
        "combinations": [
            {"names": ["[0-9]*"], "kind": "ultimate", "load_duration": "short"},
            {"names": ["Н*"], "kind": "service"},
        ],
        "foundations": [
            {"name": f"Ф-{it}", "at": {"x": it % IN_A_ROW * 6, "y": it // IN_A_ROW * 6}} for it in range(size)
        ],
    }


def searched(document: dict[str, Any]) -> dict[str, Any]:
    """Columns carry from 1 to 4 times the load, so that the foundations differ and most candidates fail."""
    chance, loads = random.Random(2), document["files"]["loads"][0]["table"]
    scales = {it["name"]: chance.uniform(1, 4) for it in document["foundations"]}
    for row in loads[1:]:
        row[2] = round(row[2] * scales[row[0]] * (0.75 if row[1].startswith("Н") else 1))
    bars = {key: it for key, it in document["catalogue"][0].items() if key != "mark"}
    marks = [f"С{length}0.30" for length in (9, 10, 11, 12)] + [f"С{length}0.35" for length in (12, 13)]
    return document | {
        "catalogue": [*document["catalogue"], *({"mark": mark} | bars for mark in marks)],
        "prices": {"pile_concrete": 24000, "cap_concrete": 14000, "steel": 85000, "pile": 6000},
        "search": {"max_marks": 2, "max_cap_types": 4},
    }


def measure(path: Path, search: str | None) -> float:
    spent: dict[str, float] = {}
    start = last = time.process_time()

    def watch(stage: dict[str, str], done: int, total: int | None) -> None:
        nonlocal last
        spent[stage["en"]] = spent.get(stage["en"], 0) - last + (last := time.process_time())

    with watching(watch):
        site = pilecode.design_site(path, search=search)
    total, pairs = time.process_time() - start, sum(len(it["boreholes"]) for it in site.foundations)
    for stage, seconds in spent.items():
        print(f"{seconds:6.1f} s  {stage}")
    print(f"{total:6.1f} s  in all, for {pairs} pairs of foundation and borehole: {site.status}")
    if site.design:
        print({key: it for key, it in site.design.items() if key != "foundations"})
    print(f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:6.0f} MB at most so far", flush=True)
    return total


def main() -> None:
    size = next((int(it) for it in sys.argv[1:] if it.isdigit()), 200)
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(EXAMPLES / "site" / "elements.csv", folder)
        path = Path(folder) / "project.json"
        # The rules are compiled on a small site first, so that no figure includes that.
        is_designed = "--design" in sys.argv
        path.write_text(json.dumps(searched(project(2))), "utf-8")
        pilecode.design_site(path, search="design" if is_designed else None)
        path.write_text(json.dumps(searched(project(size)) if is_designed else project(size)), "utf-8")
        plain = measure(path, None)
        if is_designed:
            print(f"The search takes {measure(path, 'design') / plain:.1f} times the plain check.")


if __name__ == "__main__":
    main()

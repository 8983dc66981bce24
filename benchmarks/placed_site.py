"""Processor time of a placed building: `python benchmarks/placed_site.py [FOUNDATIONS]`, 200 by default."""

import json
import random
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
BOREHOLES, COMBINATIONS, IN_A_ROW = 30, 20, 20


def project(size: int) -> dict[str, Any]:
    """The example building, grown on a grid of 6 m, with its boreholes on a grid over it."""
    document: dict[str, Any] = yaml.safe_load((EXAMPLES / "building" / "project.yaml").read_text("utf-8"))
    chance, width = random.Random(1), 6 * (size // IN_A_ROW)
    strata: list[list[Any]] = [["Скважина", "ИГЭ", "Глубина подошвы, м"]]
    document["boreholes"] = {}
    for number in range(BOREHOLES):
        place = {"x": number % 6 * 23, "y": number // 6 * width / 4, "collar": round(chance.uniform(141.8, 142.6), 2)}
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


def main() -> None:
    spent: dict[str, float] = {}
    last = time.process_time()

    def watch(stage: dict[str, str], done: int, total: int | None) -> None:
        nonlocal last
        spent[stage["en"]] = spent.get(stage["en"], 0) - last + (last := time.process_time())

    with tempfile.TemporaryDirectory() as folder, watching(watch):
        shutil.copy(EXAMPLES / "site" / "elements.csv", folder)
        path = Path(folder) / "project.json"
        path.write_text(json.dumps(project(int(sys.argv[1]) if sys.argv[1:] else 200)), "utf-8")
        site = pilecode.design_site(path)
    for stage, seconds in spent.items():
        print(f"{seconds:6.1f} s  {stage}")
    pairs = sum(len(it["boreholes"]) for it in site.foundations)
    print(f"{sum(spent.values()):6.1f} s  in all, for {pairs} pairs of foundation and borehole: {site.status}")


if __name__ == "__main__":
    main()

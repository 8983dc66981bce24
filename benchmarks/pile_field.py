"""A field of piles in a site, with the reactions of a model: processor time and peak memory.

Run it twice, on Linux: the first run compiles the rules. See `python benchmarks/pile_field.py --help`.
"""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import argparse
import resource
import tempfile
import time
from pathlib import Path

import yaml

import pilecode

FACTS = ("on_slope", "loaded_nearby", "near_buildings", "aggressive_ground", "karst_or_undermined")
STRATA = [
    ["Borehole", "Bottom depth, m", "Soil", "IL", "e", "γ, kN/m3", "φI, deg", "cI, kPa", "E, MPa"],
    ["BH-1", 10, "loam", 0.4, 0.7, 19, 20, 20, 14],
    ["BH-1", 90, "clay", 0.1, 0.6, 20, 19, 50, 40],
]


def write_project(folder: Path, n_x: int, n_y: int, combinations: int) -> Path:
    """Every fifth combination is for deformations."""
    names, piles = [f"{'U' if it % 5 else 'S'}{it}" for it in range(combinations)], n_x * n_y
    loads = [["Foundation", "Combination", "N, kN", "Mx, kN*m", "My, kN*m", "Qx, kN", "Qy, kN"]]
    loads += [["Raft", name, piles * (300 + it), 50 * piles, 0, 2 * piles, it] for it, name in enumerate(names)]
    lines = (f"{pile},{name},{400 + pile % 50 + it}\n" for it, name in enumerate(names) for pile in range(1, piles + 1))
    (folder / "reactions.csv").write_text('Pile,Combination,"N, kN"\n' + "".join(lines), "utf-8")
    field = {
        "name": "Raft",
        "kind": "field",
        "borehole": "BH-1",
        "grid": {"n_x": n_x, "n_y": n_y, "spacing": 1.5},
        "field": {"h": 1000, "overhang": 300, "h_gravity": 20, "concrete": "B25", "gamma_backfill": 18},
        "ground": {"water_depth": 100},
        "pile": {"type": "driven", "installation": "hammer", "shape": "square", "d": 0.35, "head": "fixed", "l_0": 0}
        | {"head_depth": 2, "tip_depth": 14, "concrete": "B25", "bars": "4Ø18 A400", "a": 45},
        "design": {"responsibility": "II", "building": "rigid", "stands_alone": True, "u_u": 10, "s_u": 400}
        | dict.fromkeys((*FACTS, "especially_important"), False),
    }
    project = {
        "format": 1,
        "edition": "in-force",
        "files": {
            "boreholes": {"table": STRATA},
            "loads": [{"table": loads, "compression": "positive"}],
            "reactions": [{"file": "reactions.csv", "compression": "positive"}],
        },
        "combinations": [
            {"names": ["U*"], "kind": "ultimate", "load_duration": "short"},
            {"names": ["S*"], "kind": "service"},
        ],
        "foundations": [field],
    }
    (path := folder / "project.yaml").write_text(yaml.safe_dump(project, allow_unicode=True), "utf-8")
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--grid", type=int, nargs=2, default=[50, 40], metavar=("N_X", "N_Y"))
    parser.add_argument("--combinations", type=int, default=20)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        path = write_project(Path(folder), *options.grid, options.combinations)
        start = time.process_time()
        site = pilecode.design_site(path)
        left = sorted(it["check"] for it in site.checks("Raft") if it["status"] != "passed")
        print(f"checks: {time.process_time() - start:.1f} s; not passed: {', '.join(left)}")
        site.to_dict()
        site.explain("Raft", None, "block.settlement")
        springs = len(site.stiffness)
        print(f"with all outputs, a tree and {springs} springs: {time.process_time() - start:.1f} s")
    print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main()

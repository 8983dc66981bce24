"""How long whole commands take, as ratios to `python -c "import sympy"`: `python benchmarks/waits.py [WORD]`.

Times are of the processor. WORD keeps to the rows that contain it.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

EXAMPLES = Path(__file__).parents[1] / "examples"
ROUNDS = 2
_REVISION = ["sp24.tip_resistance", EXAMPLES / "revisions" / "tip_resistance.csv", "--edition", "in-force"]
_IMPORT = ["table", "import", *_REVISION, "--into", "own", "--source", "Example", "--evidence", "unconfirmed"]
_IMPACT = ["impact", "sp24-2011", "sp24-2021", EXAMPLES / "piles"]
_SITE = ["site", EXAMPLES / "site" / "project.yaml"]
COMMANDS = {"run": ["run", EXAMPLES / "driven_pile.yaml"], "table import": _IMPORT, "site": _SITE, "impact": _IMPACT}


def spent(arguments: list[str | Path], cache: str = "") -> float:
    """Seconds of processor time of one Python process, in an empty folder."""
    with tempfile.TemporaryDirectory() as folder:
        before = os.times()
        environment = os.environ | {"PILECODE_CACHE": cache}
        done = subprocess.run([sys.executable, *arguments], cwd=folder, env=environment, capture_output=True)
        after = os.times()
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr.decode())
    if sys.platform == "win32":  # It does not count the time of children.
        raise SystemExit("this benchmark needs Linux or macOS")
    return after.children_user + after.children_system - before.children_user - before.children_system


def main() -> None:
    for name, arguments in COMMANDS.items():
        if "".join(sys.argv[1:]) in name:
            with tempfile.TemporaryDirectory() as cache:
                # The two take turns, so that a busy moment hits them alike.
                pair = (["-m", "pilecode", *arguments], cache), (["-c", "import sympy"],)
                times, baselines = zip(*([spent(*it) for it in pair] for _ in range(1 + ROUNDS)), strict=True)
            cold, warm, baseline = times[0], min(times[1:]), min(baselines)
            print(
                f"{name:13} empty cache {cold:5.2f} s, ratio {cold / baseline:4.1f};  "
                f"warm {warm:4.2f} s, ratio {warm / baseline:3.1f};  import sympy {baseline:.2f} s"
            )


if __name__ == "__main__":
    main()

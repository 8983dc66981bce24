"""Start-up and one case, each beside its baseline in the same run: `python benchmarks/single_case.py`."""

import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import pilecode

CASE = Path(__file__).parents[1] / "examples" / "driven_pile.yaml"
TARGET_MS = 1.0


def best_times(actions: list[Callable[[], object]], rounds: int) -> list[float]:
    """The least time of each action, in ms. Actions take turns, so that a busy moment hits them alike."""
    best = [float("inf")] * len(actions)
    for _ in range(rounds):
        for place, action in enumerate(actions):
            start = time.perf_counter()
            action()
            best[place] = min(best[place], (time.perf_counter() - start) * 1e3)
    return best


def python(*arguments: str) -> Callable[[], object]:
    return lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True)


def main() -> None:
    run, baseline = best_times([python("-m", "pilecode", "run", str(CASE)), python("-c", "import sympy")], 10)
    print(f"pilecode run, cache warm: {run:.0f} ms; import sympy: {baseline:.0f} ms; ratio {run / baseline:.2f}")
    case = pilecode.read_case(CASE)
    capacity = {name: value for name, value in case.inputs.items() if name not in ("N", "n", "responsibility")}
    actions: dict[str, Callable[[], object]] = {
        "F_d with its steps and warnings": lambda: pilecode.calculate(case.calculation, capacity, want="F_d").warnings,
        "all results and the verdict, likewise": lambda: pilecode.calculate(case.calculation, case.inputs).warnings,
        "the same, every step written out as text": lambda: pilecode.calculate(case.calculation, case.inputs).trace,
    }
    for name, action in actions.items():
        (taken,) = best_times([action], 500)
        print(f"{name}: {taken:.2f} ms; ratio to {TARGET_MS:g} ms {taken / TARGET_MS:.2f}")


if __name__ == "__main__":
    main()

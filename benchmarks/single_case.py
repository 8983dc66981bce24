"""One case at a time, beside another installation: `python benchmarks/single_case.py OTHER_PYTHON [ROUNDS]`.

Each Python runs this file as a worker. They take turns, and a ratio is the median of those of the turns.
"""

import statistics
import subprocess
import sys
from pathlib import Path

from timing import Action, sample

import pilecode

PILE = pilecode.read_case(Path(__file__).parents[1] / "examples" / "driven_pile.yaml").inputs
LATERAL = {
    **{"shape": "square", "d": 0.35, "E_p": 30000, "is_driven": True, "head_depth": 0, "tip_depth": 15, "l_0": 1},
    **{"head": "free", "H": 30, "M": 12, "N": 400, "M_c": 120, "M_t": 210, "u_u": 20, "psi_u": 0.01},
    "layers": [
        {"bottom": 3, "soil": "loam", "I_L": 0.3, "gamma": 18.6, "phi_I": 19, "c_I": 21},
        {"bottom": 8, "soil": "clay", "I_L": 0.6},
        {"bottom": 20, "soil": "sand_fine", "e": 0.65},
    ],
}


def verdict(calculation: str, inputs: dict[str, object]) -> object:
    result = pilecode.calculate(calculation, inputs)
    return result.values, result.passed, result.warnings


ACTIONS: dict[str, Action] = {
    "a pile with its verdict and warnings": lambda: verdict("sp24.driven_pile", PILE),
    "the same pile with its trace as text": lambda: pilecode.calculate("sp24.driven_pile", PILE).trace,
    "a lateral pile with curves, checks and warnings": lambda: verdict("sp24.lateral_pile", LATERAL),
}


def serve() -> None:
    for action in ACTIONS.values():
        action()
    for line in sys.stdin:
        print(sample(ACTIONS[line.strip()]), flush=True)


def worker(python: str) -> subprocess.Popen[str]:
    # A first run fills the cache, so that the worker does not carry the compiler's memory.
    subprocess.run([python, __file__, "--serve"], stdin=subprocess.DEVNULL, check=True)
    return subprocess.Popen([python, __file__, "--serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def ask(process: subprocess.Popen[str], name: str) -> float:
    print(name, file=process.stdin, flush=True)
    return float(process.stdout.readline() or sys.exit(f"{process.args[0]} could not calculate the cases"))


def compare(other: str, rounds: int) -> None:
    with worker(sys.executable) as ours, worker(other) as theirs:
        for name in ACTIONS:
            turns = [(ask(ours, name), ask(theirs, name)) for _ in range(rounds)]
            here, there = map(statistics.median, zip(*turns, strict=True))
            ratio = statistics.median(a / b for a, b in turns)
            print(f"{name}: {here:.2f} ms; the other {there:.2f} ms; ratio {ratio:.2f}")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["--serve"]:
            serve()
        case [python, *rest]:
            compare(python, int(rest[0]) if rest else 21)
        case _:
            sys.exit(__doc__)

"""A 15 m pile under lateral load, with curves and checks: `python benchmarks/lateral.py`."""

from single_case import best_times

import pilecode

TARGET_MS = 5.0
PILE = {"shape": "square", "d": 0.35, "E_p": 30000, "is_driven": True, "head_depth": 0, "tip_depth": 15, "l_0": 1}
LOADS = {"head": "free", "H": 30, "M": 12, "N": 400, "M_c": 120, "M_t": 210, "u_u": 20, "psi_u": 0.01}
LAYERS = [
    {"bottom": 3, "soil": "loam", "I_L": 0.3, "gamma": 18.6, "phi_I": 19, "c_I": 21},
    {"bottom": 8, "soil": "clay", "I_L": 0.6},
    {"bottom": 20, "soil": "sand_fine", "e": 0.65},
]


def main() -> None:
    inputs = {**PILE, **LOADS, "layers": LAYERS}
    (taken,) = best_times([lambda: pilecode.calculate("sp24.lateral_pile", inputs).warnings], 300)
    print(f"results, curves, checks and warnings: {taken:.2f} ms; ratio to {TARGET_MS:g} ms {taken / TARGET_MS:.2f}")


if __name__ == "__main__":
    main()

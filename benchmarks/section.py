"""A 35-point N-M diagram of a 400 x 400 section beside structuralcodes in one run: `python benchmarks/section.py`."""

from functools import partial

import numpy as np
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic
from structuralcodes.sections import BeamSection
from timing import best_times

import pilecode
from pilecode.solvers.section import interaction

BARS = [(x, y) for x in (-150, 0, 150) for y in (-150, 0, 150) if x or y]
CASE = {
    **{"shape": "rectangle", "b": 400, "h": 400, "R_b": 14.5, "R_s": 350, "n_points": 35},
    "bars": [{"n_b": 3, "n_h": 3, "a": 50, "d_s": 20}],
}


def ours():
    x, y = np.array(BARS).T / 1000
    concrete = {"concrete_strain": np.array([0, 0.0015]), "concrete_stress": np.array([0, 14.5e3])}
    steel = {"steel_strain": np.array([-0.00175, 0.00175]), "steel_stress": np.array([-350e3, 350e3])}
    bars = {"bar_x": x, "bar_y": y, "bar_area": np.full(len(x), np.pi * 0.01**2)}
    limits = {"crushing_uniform": 0.002, "crushing": 0.0035, "elongation_limit": 0.025}
    return partial(interaction, 0.0, 35, shape="rectangle", depth=0.4, width=0.4, **concrete, **steel, **bars, **limits)


def theirs(integrator):
    geometry = RectangularGeometry(400, 400, GenericMaterial(2400, BilinearCompression(14.5, 0.0015, 0.0035)))
    steel = GenericMaterial(7850, ElasticPlastic(2e5, 350, eps_su=0.025))
    for place in BARS:
        geometry = add_reinforcement(geometry, place, 20, steel)
    return BeamSection(geometry, integrator=integrator).section_calculator.calculate_nm_interaction_domain


def main() -> None:
    whole = partial(pilecode.calculate, "sp63.interaction_diagram", CASE)
    actions = [ours(), whole, theirs("fiber"), theirs("marin")]
    points = len(actions[2]().n)
    solver, with_rules, fiber, marin = best_times(actions, 7)
    print(f"structuralcodes, {points} points: {fiber:.2f} ms by fibres (mesh ready), {marin:.2f} ms exactly")
    for name, taken in (("solver", solver), ("through the rules", with_rules)):
        print(f"{name}, 35 points: {taken:.2f} ms, ratio to the faster {taken / min(fiber, marin):.2f}")


if __name__ == "__main__":
    main()

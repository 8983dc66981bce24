"""The closed forms of SP 63 beside its deformation model, on seeded sections of ordinary proportions.

Each closed form gives an ultimate pair of N and M. The model then gives the factor on both at which the section
fails, so the gap is a share of the load even near the squash load, where a ratio of moments means little.
"""

import math
import random
import statistics

import pytest

import pilecode

SECTIONS = 12
CONCRETES = {"B15": 8.5, "B25": 14.5, "B40": 22.0, "B60": 33.0}
STEELS = {"A400": (350, 350), "A500": (435, 400)}


def materials(draw, steels=tuple(STEELS)):
    tension, compression = STEELS[draw.choice(steels)]
    return {"R_b": draw.choice(list(CONCRETES.values())), "R_s": tension, "R_sc": compression}


def rectangle(draw):
    """The inputs of a closed form and of the model, and the squash load in kN."""
    shared = materials(draw) | {"b": 400, "h": draw.choice([300, 400, 600, 900])}
    h, a = shared["h"], draw.uniform(30, 50)
    area = draw.uniform(0.003, 0.02) * 400 * h
    other = draw.choice([0.3, 1]) * area
    bars = [{"x": a - h / 2, "A_bar": area}, {"x": h / 2 - a, "A_bar": other}]
    squash = (shared["R_b"] * 400 * h + shared["R_sc"] * (area + other)) / 1000
    closed = shared | {"a": a, "a_prime": a, "A_s": area, "A_s_prime": other}
    return closed, shared | {"shape": "rectangle", "bars": bars}, squash


def bending(draw):
    closed, model, _ = rectangle(draw)
    return "sp63.bending", closed, model | {"N": 0}


def compression(draw):
    closed, model, squash = rectangle(draw)
    force = {"N": draw.uniform(0, 0.85) * squash}
    return "sp63.eccentric_compression", closed | force, model | force


def tension(draw):
    closed, model, _ = rectangle(draw)
    force = draw.uniform(0, 0.9) * closed["R_s"] * closed["A_s"] / 1000
    return "sp63.eccentric_tension", closed | {"N_t": force}, model | {"N": -force}


def round_section(draw, shape, shared, outer, inner):
    concrete = math.pi * (outer**2 - inner**2)
    steel, count = draw.uniform(0.005, 0.03) * concrete, draw.choice([8, 12, 16])
    radius = outer - draw.uniform(35, 55)
    squash = shared["R_b"] * concrete + shared["R_sc"] * steel
    share = draw.uniform(-0.3, 0.85)
    shared = shared | {"N": share * (squash if share > 0 else shared["R_s"] * steel) / 1000}
    bars = [{"n": count, "r_s": radius, "A_bar": steel / count}]
    return shared | {"r_s": radius, "A_s_tot": steel}, shared | {"shape": shape, "bars": bars}


def circle(draw):
    r = draw.choice([200, 300, 400, 600])
    return "sp63.circular_section", *round_section(draw, "circle", materials(draw, ["A400"]) | {"r": r}, r, 0)


def ring(draw):
    outer = draw.choice([200, 300, 400, 600])
    inner = outer - draw.uniform(75, 100)
    shared = materials(draw) | {"r_1": inner, "r_2": outer}
    return "sp63.ring_section", *round_section(draw, "ring", shared, outer, inner)


def overstatement(calculation, closed, model):
    """The load that the closed form allows over the load that the model allows."""
    moment = pilecode.calculate(calculation, closed, want=["M_ult"])["M_ult"]
    loaded = pilecode.calculate("sp63.deformation_model", model | {"M_x": moment}, want=["load_factor"])
    return 1 / loaded["load_factor"]


@pytest.mark.parametrize(
    ("section", "least", "greatest"),
    [(bending, 0.85, 1.01), (compression, 0.9, 1.06), (tension, 0.8, 1.01), (circle, 0.8, 1.07), (ring, 0.85, 1.06)],
)
def test_closed_form_agrees_with_the_deformation_model(section, least, greatest):
    draw = random.Random(63)
    ratios = [overstatement(*section(draw)) for _ in range(SECTIONS)]
    assert least <= min(ratios) and max(ratios) <= greatest
    assert 0.9 <= statistics.median(ratios) <= 1.03

"""Compiled plans are what `pilecode.plan` declares. Mypy cannot see that of the keys that are copied from files."""

from functools import cache, partial
from types import UnionType
from typing import Any, ForwardRef, Literal, Union, Unpack, get_args, get_origin, get_type_hints, is_typeddict

import pytest

from pilecode import programs
from pilecode.plan import Body, Plan, Reference, Term, bodies

hints = cache(partial(get_type_hints, localns={"Term": Term, "Reference": Reference}))
TERM_NAMES = {"Term": Term, "Term | None": Term | None, "Reference | None": Reference | None}


_TAGGED = {}


def tagged(union):
    # Kept by identity, as hashing the union of terms takes longer than all the rest.
    if id(union) not in _TAGGED:
        tuples = [it for it in get_args(union) if get_origin(it) is tuple]
        _TAGGED[id(union)] = union, {tag: [it] for it in tuples for tag in get_args(get_args(it)[0])}
    return _TAGGED[id(union)][1]


def _misfits_of_term(term, places, path):
    if getattr(places[-1], "__unpacked__", False) or get_origin(places[-1]) is Unpack:
        places = [*places[:-1], *[Term] * (len(term) - len(places) + 1)]
    if len(term) != len(places):
        return [f"{path} has {len(term)} parts"]
    return [it for part, place in zip(term, places, strict=True) for it in misfits(part, place, f"{path}({term[0]})")]


def misfits(value, declared, path="plan"):
    origin, arguments = get_origin(declared), get_args(declared)
    if isinstance(declared, str | ForwardRef):
        return misfits(value, TERM_NAMES[getattr(declared, "__forward_arg__", declared)], path)
    if declared is Any:
        return []
    if origin in (Union, UnionType):
        found = []
        for option in (tagged(declared).get(value[0]) if type(value) is tuple else None) or arguments:
            found.append(misfits(value, option, path))
            if not found[-1]:
                break
        return min(found, key=len)
    if origin is Literal:
        return [] if value in arguments else [f"{path} is {value!r}"]
    if type(value) is not (dict if is_typeddict(declared) else origin or declared):
        return [f"{path} is {type(value).__name__}"]
    if origin is tuple:
        return _misfits_of_term(value, arguments, path)
    if is_typeddict(declared):
        keys = hints(declared)
        found = [f"{path} lacks {key}" for key in declared.__required_keys__ - value.keys()]
        found += [f"{path} has {key}" for key in value.keys() - keys.keys()]
        return found or [it for key in value for it in misfits(value[key], keys[key], f"{path}.{key}")]
    parts = value.items() if origin is dict else enumerate(value) if origin is list else ()
    return [it for key, part in parts for it in misfits(part, arguments[-1], f"{path}[{key}]")]


@pytest.fixture(scope="module")
def plan():
    return programs.program("sp24.foundation", programs.select(programs.for_new_work())).plan


def test_the_largest_plan_is_as_declared(plan):
    assert misfits(plan, Plan) == []


def test_it_has_every_kind_of_body(plan):
    kinds = {kind for body in get_args(Body) for kind in get_args(hints(body)["kind"])}
    assert {body["kind"] for spec in plan["quantities"].values() for body in bodies(spec["body"])} == kinds


def test_a_misfit_is_found():
    assert misfits({"kind": "count", "term": ("neg", ("pi",))}, Body) == []
    for term in (["pi"], ("neg", ["pi"]), ("num", "1", ""), ("and", ("pi",), 1), ("ref", "a", "")):
        assert misfits(term, Term)
    for body in ({"kind": "count"}, {"kind": "count", "term": 1}, {"kind": "listed", "term": []}, {"kind": "other"}):
        assert misfits(body, Body)

"""A result passes over what has nothing to tell. It must find just what a walk of every step finds."""

import gc
import weakref

import pytest
from support import PILE

import pilecode
from pilecode.trace.findings import Findings

LOOPED = """
    rows: {items: {}}
    inputs: {x: {per: items}, cut: {}, spare: {}}
    rules:
      k: {formula: 2, assumption: {en: Two., ru: Два.}}
      y: {per: items, formula: x + 1}
      w:
        per: items
        cases:
          - {when: x == 3, formula: 2, assumption: {en: Three., ru: Три.}}
          - {when: x == 5, formula: spare}
          - {when: otherwise, formula: 1}
      r: {formula: "sum(items, y, x < 2) + sum(items, w, x <= cut)"}
    limits:
      small: {per: items, guards: [y], require: y <= 50 * k, refuse: {en: Large., ru: Велико.}}
"""


@pytest.mark.parametrize(
    ("cut", "warned"),
    [(2, ["Two", "Given but not used"]), (3, ["Three", "Two", "Given but not used"]), (5, ["Three", "Two"])],
)
def test_only_the_rows_that_are_read_tell_and_a_limit_that_reads_its_own_rule_does(toy, cut, warned):
    toy.calculation(LOOPED)
    result = toy.run(items=[{"x": x} for x in (1, 3, 5)], cut=cut, spare=7)
    assert [known for text in result.warnings for known in warned if text.startswith(known)] == warned
    assert len([notice for notice in result.notices if notice.kind != "edition"]) == len(warned)


@pytest.mark.parametrize("edition", ["sp24-2011", "sp24-2021"])
def test_findings_come_in_the_order_of_a_full_walk(edition):
    cases = [PILE | {"tip_depth": tip, "head_depth": head} for tip in (4, 7, 15) for head in (0, 1)]
    for result in pilecode.calculate_many("sp24.driven_pile", cases, edition=edition):
        full = Findings(result.witnesses)
        assert full.notices
        assert [it for it in result.notices if it.kind in ("assumption", "limit")] == list(full.notices.values())
        assert result.unconfirmed == list(full.unconfirmed)


def test_a_run_lasts_as_long_as_its_last_result_and_no_longer():
    first, second = pilecode.calculate_many("sp24.driven_pile", [PILE, PILE])
    expected, sublayers = first.to_dict(), weakref.ref(first._run.cells["sublayers"].value.owner)
    del first
    assert second.to_dict() == expected
    gc.disable()
    try:
        del second
        assert sublayers() is None
    finally:
        gc.enable()

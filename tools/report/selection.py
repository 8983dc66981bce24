"""Which steps a note shows, in what order, and with which formulas.

The full form shows every step as it is. The brief form follows only what the results are made of, and leaves out
what lies dormant: a factor of 1 or a term of 0 that stands for a circumstance which this case does not have.
Of a chain of workings it gives only the outcome.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from pilecode.data import Form, TraceData
from pilecode.surface.wording import RELATIONS, is_folded, leaves, under_fold
from pilecode.tools.report.data import settings
from pilecode.tools.report.quantities import Quantities, is_number, own_name

INPUT_ORIGINS = ("given", "default")
_NEUTRAL = {"*": 1, "/": 1, "+": 0, "-": 0, "max": 0}
# The brief form gives only the value of what lies in so many calls.
_DEEPEST_CALL = 2


@dataclass(frozen=True)
class Definition:
    """How a value is shown to be found. `step` is its own, or that of the value which it merely takes over."""

    step: TraceData
    form: Form | None = None
    filled: Form | None = None
    conditions: tuple[TraceData, ...] = ()
    reads: tuple[str, ...] = ()


def _read(filled: Form | None) -> list[str]:
    return [leaf[3] for leaf in leaves(filled) if leaf[0] == "val"] if filled else []


class Selection:
    """`order` holds the quantities to show, each after those that it reads; `definitions` has their steps."""

    def __init__(self, quantities: Quantities, full: bool) -> None:
        self.quantities, self.steps, self.full = quantities, quantities.steps, full
        self.roots = dict.fromkeys(self.steps[root]["name"] for root in self._wanted())
        self._is_dormant = cache(self._is_dormant)  # type: ignore[method-assign]
        self.trimmed = cache(self.trimmed)  # type: ignore[method-assign]
        self.definitions: dict[str, Definition] = {}
        self.reads: dict[str, dict[str, None]] = {}
        self._gather()
        self.order = list(self._in_order())

    def _wanted(self) -> list[str]:
        """The brief form leaves out the results of rival readings, unless nothing else was asked for."""
        roots, rival = self.quantities.trace["roots"], settings("wording")["rival"]
        own = [it for it in roots if self.full or not self.quantities.rule_of(it)["title"]["en"].startswith(rival)]
        return own or list(roots)

    def _gather(self) -> None:
        queue = self._wanted()
        for step_id in queue:
            if step_id not in self.definitions:
                definition = self.definitions[step_id] = (self._whole if self.full else self._brief)(step_id)
                read = self.reads.setdefault(self.steps[step_id]["name"], {})
                read |= dict.fromkeys(self.steps[used]["name"] for used in definition.reads)
                queue += definition.reads

    def _in_order(self) -> Iterator[str]:
        met, stack = set(), [("", iter(self.roots))]
        while stack:
            name = next((name for name in stack[-1][1] if name not in met), None)
            if name is not None:
                met.add(name)
                stack.append((name, iter(self.reads[name])))
            elif done := stack.pop()[0]:
                yield done

    def shown(self, name: str) -> dict[int, str]:
        """The steps of a quantity that are shown, by row."""
        return {row: step for row, step in sorted(self.quantities.ids[name].items()) if step in self.definitions}

    def _whole(self, step_id: str) -> Definition:
        step = self.steps[step_id]
        conditions = tuple(step.get("conditions", ()))
        return Definition(step, step.get("form"), step.get("filled"), conditions, tuple(step["uses"]))

    def _brief(self, step_id: str) -> Definition:
        own = self.steps[step_id]
        origin = self._origin(step_id)
        step = self.steps[origin]
        if step["origin"] in INPUT_ORIGINS and origin != step_id:
            rule = self.quantities.rule_of(origin)
            given = ["val", step["value"], step["unit"], origin]
            return Definition(own, ["sym", rule["symbol"], step["name"]], given, reads=(origin,))
        if own["name"].count(".") >= _DEEPEST_CALL:
            return Definition(step)
        if self._is_folded(origin):
            under = (used for used in under_fold(self.steps, origin) if not self._is_dormant(used))
            return Definition(step, reads=tuple(used for used in under if self._is_worth_showing(used, "row" in own)))
        form, filled = self.trimmed(origin)
        if form is None or filled is None:
            return Definition(step, reads=tuple(self.arguments(step, "row" in own)))
        form, filled = self._direct(form, filled, is_printed="number" in step)
        conditions = tuple(c for c in step.get("conditions", ()) if "row" not in own and self._is_telling(c))
        read = [*(used for condition in conditions for used in _read(condition["filled"])), *_read(filled)]
        # A long sum is written with a gap, and its other terms are among the step's uses.
        names = {self.steps[used]["name"] for used in read}
        read += [used for used in step["uses"] if self.steps[used]["name"] in names]
        wanted = (used for used in read if self._is_worth_showing(used, "row" in own))
        return Definition(step, form, filled, conditions, tuple(dict.fromkeys(wanted)))

    def _is_folded(self, step_id: str) -> bool:
        """A working that takes one line, such as A = d², is as short with its formula as without."""
        step = self.steps[step_id]
        if not is_folded(step) or "form" not in step or step["name"] in self.roots:
            return False
        return any(is_folded(self.steps[used]) for used in _read(step["filled"]))

    def _origin(self, step_id: str) -> str:
        """The step whose value this one takes over unchanged, short of a result, which is shown by itself."""
        while True:
            form, filled = self.trimmed(step_id)
            if not form or not filled or form[0] != "sym" or filled[0] != "val":
                return step_id
            if self.steps[filled[3]]["name"] in self.roots or "goal" in self.steps[filled[3]]:
                return step_id
            step_id = filled[3]

    def arguments(self, step: TraceData, in_rows: bool) -> Iterator[str]:
        """What a table is read at, or a solver is given."""
        at = [argument["value"] for argument in step.get("at", {}).values()]
        for used in step["uses"]:
            value = self.steps[used]["value"]
            if "table" in step:
                if value not in at or self.quantities.rule_of(used)["type"] != "number":
                    continue
                used = self._origin(used)
            elif value == 0 and "row" not in self.steps[used] and self.steps[used]["origin"] != "given":
                continue
            if self._is_worth_showing(used, in_rows) and not self._is_dormant(used):
                yield used

    def _is_worth_showing(self, step_id: str, to_rows: bool) -> bool:
        step, rule = self.steps[step_id], self.quantities.rule_of(step_id)
        if step["origin"] in INPUT_ORIGINS or rule["type"] == "solver":
            return True
        if to_rows and "row" in step and own_name(step["name"]) in settings("wording")["bookkeeping"]:
            return False
        return rule["type"] in ("number", "integer") and rule["role"] != "limit"

    def _is_telling(self, condition: TraceData) -> bool:
        """A comparison of numbers that holds."""
        values = [self.steps[used] for used in _read(condition["filled"])]
        is_numeric = all(is_number(step["value"]) and "row" not in step for step in values)
        is_live = not any(map(self._is_dormant, _read(condition["filled"])))
        return bool(condition["holds"] and condition["form"][0] in RELATIONS and values and is_numeric and is_live)

    def _is_dormant(self, step_id: str) -> bool:
        step = self.steps[step_id]
        if not is_number(step["value"]) or step["value"] not in (0, 1) or step["name"] in self.roots:
            return False
        if step["origin"] == "default":
            return True
        if "form" not in step or step.get("evidence") == "unconfirmed" or "assumptions" in step:
            return False
        if step["form"][0] == "num":
            return "conditions" in step and not step["conditions"][-1]["holds"]
        read = _read(step["filled"])
        # Not along a chain of rows, which may be too long to follow.
        return bool(read) and all(self.steps[u]["name"] != step["name"] and self._is_dormant(u) for u in read)

    def trimmed(self, step_id: str) -> tuple[Form | None, Form | None]:
        """The formula without its dormant parts. One that the code prints with a number is kept whole."""
        step = self.steps[step_id]
        if "form" not in step or "number" in step or "goal" in step:
            return step.get("form"), step.get("filled")
        return self._trim(step["form"], step["filled"])

    def _trim(self, form: Form, filled: Form) -> tuple[Form, Form]:
        start = 2 if form[:2] == ["call", "max"] else 1
        sign = form[start - 1]
        if sign not in _NEUTRAL or form[:start] != filled[:start] or len(form) != len(filled):
            return form, filled
        pairs = [self._trim(*pair) for pair in zip(form[start:], filled[start:], strict=True)]

        def is_idle(place: int, part: Form) -> bool:
            is_neutral = part[0] == "val" and part[1] == _NEUTRAL[sign] and self._is_dormant(part[3])
            return is_neutral and (place > 0 or sign not in "-/")

        kept = [pair for place, pair in enumerate(pairs) if not is_idle(place, pair[1])] or pairs[:1]
        # max(x, 0) is x only where x is plainly not negative.
        if sign == "max" and not any(part[0] == "val" and part[1] >= 0 for _, part in kept):
            kept = pairs
        if len(kept) == 1:
            return kept[0]
        return [*form[:start], *(pair[0] for pair in kept)], [*filled[:start], *(pair[1] for pair in kept)]

    def _direct(self, form: Form, filled: Form, is_printed: bool) -> tuple[Form, Form]:
        """Name an input itself in place of a value that only repeats it, if the formula's symbols may change."""
        swaps: dict[str, set[str]] = {}
        origins = {used: self._origin(used) for used in _read(filled)}
        for used, origin in origins.items():
            step, target = self.steps[used], self.steps[origin]
            is_same = own_name(step["name"]) == own_name(target["name"])
            is_swapped = target["origin"] in INPUT_ORIGINS and (is_same or not is_printed and "row" not in step)
            swaps.setdefault(step["name"], set()).add(target["name"] if is_swapped else step["name"])
        names = {name: targets.pop() for name, targets in swaps.items() if len(targets) == 1 and name not in targets}

        def swapped(term: Form) -> Form:
            if term[:1] == ["sym"] and term[2] in names:
                return ["sym", self.quantities.rules[names[term[2]]]["symbol"], names[term[2]]]
            if term[:1] == ["val"] and self.steps[term[3]]["name"] in names:
                return [*term[:3], origins[term[3]]]
            return term if term[:1] == ["in"] else [swapped(p) if isinstance(p, list) else p for p in term]

        return (swapped(form), swapped(filled)) if names else (form, filled)

"""Reading a table: no extrapolation, and no interpolation towards a dash."""

import itertools
from bisect import bisect
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import Axis, Lookup, Table, Term
from pilecode.runtime.frame import Evaluator, Frame
from pilecode.runtime.masks import Mask, Values, both, item, settle, without
from pilecode.runtime.program import Program
from pilecode.runtime.terms import evaluator, is_finite
from pilecode.text import Text, join, say, verbatim
from pilecode.units import parse_unit, show_unit
from pilecode.values import against, amount_text, slack

# In parts of the gap between two headings: what is nearer than this to a heading reads that heading alone.
_ON_NODE = 1e-9
# The headings on either side, the weight of the second (None if it is 0 in every row), and the rows between headings.
_Place = tuple[Values, Values, Values, Mask]


def table_name(table: Table) -> Text:
    if "number" in table:
        return say(f"table {table['number']}", f"таблица {table['number']}")
    return say(f"table {table['id']}", f"таблица «{table['title']['ru']}»")


class Reading(NamedTuple):
    """Where a table was read. Along each axis: the argument, the headings on either side, and the second's weight."""

    table: Table
    unit: str
    places: list[tuple[Values, Values, Values, Values]]

    def cells(self, row: int) -> list[tuple[int, list[int], float]]:
        """The flat index, the heading along each axis and the weight of each cell that this row read."""
        choices = []
        for _, *place in self.places:
            lower, upper, share = (item(part, row) for part in place)
            choices.append([(int(lower), 1.0)] if lower == upper else [(int(lower), 1 - share), (int(upper), share)])
        cells = []
        for corner in itertools.product(*choices):
            flat, weight = 0, 1.0
            for axis, (heading, part) in zip(self.table["axes"], corner, strict=True):
                flat, weight = flat * len(axis["labels"]) + heading, weight * part
            cells.append((flat, [heading for heading, _ in corner], float(weight)))
        return cells


class _Axis:
    def __init__(self, table: Table, axis: Axis, term: Term, program: Program) -> None:
        self.table, self.axis, self.term, self.program = table, axis, term, program
        self.argument = evaluator(term, program)
        if "words" in axis:
            self.headings = np.array([axis["words"].index(w) if w in axis["words"] else -1 for w in program.words])
        elif "nodes" in axis:
            self.nodes, self.counting = np.array(axis["nodes"]), np.arange(float(len(axis["nodes"])))
            self.key = tuple(axis["nodes"])
            first, last = axis["nodes"][0], axis["nodes"][-1]
            ends = (("below", against("<", first)), ("above", against(">", last)))
            self.ends = [(axis.get(end), is_beyond) for end, is_beyond in ends if axis.get(end) != "hold"]

    def locate(self, frame: Frame, mask: Mask, x: Values) -> tuple[Values, Values, Values, Values]:
        if "nodes" in self.axis:
            return self._among_nodes(frame, mask, x, x)
        heading = self.headings[x] if "words" in self.axis else self._band(x)
        heading = heading if type(heading) is np.ndarray else int(heading)
        self._refuse(frame, both(mask, settle(heading < 0)), x)
        return x, heading, heading, None

    def _band(self, x: Values) -> Values:
        heading, near = -1, slack(x)
        for position, (low, low_out, high, high_in) in enumerate(self.axis["bands"]):
            above = x - near > low if low_out else x + near >= low
            below = x - near <= high if high_in else x + near < high
            heading = heading + (above & below) * (position + 1)
        return heading

    def _among_nodes(self, frame: Frame, mask: Mask, x: Values, asked: Values) -> tuple[Values, Values, Values, Values]:
        for policy, is_beyond in self.ends:
            if (beyond := settle(is_beyond(x))) is False:
                continue
            beyond = both(mask, beyond)
            if isinstance(policy, dict):
                frame.note("assumption", beyond, policy["hold"])
            else:
                self._refuse(frame, beyond, asked)
        lower, upper, share, between = self._place(frame, x)
        if self.axis["kind"] != "exact":
            return x, lower, upper, share
        self._refuse(frame, both(mask, between), asked)
        return x, lower, lower, None

    def _place(self, frame: Frame, x: Values) -> _Place:
        if type(x) is not np.ndarray:
            position = _position(float(x), self.axis["nodes"])
            return _around(position, int(position + _ON_NODE))
        # The cases of a rule often read one table at the same depths.
        key, located = (id(x), self.key), frame.run.located
        if key not in located:
            position = np.interp(x, self.nodes, self.counting)
            located[key] = x, _around(position, (position + _ON_NODE).astype(np.intp))
        place: _Place = located[key][1]
        return place

    def shown(self, x: Values, row: int) -> Text:
        name, value = self.axis["name"], item(x, row)
        text = verbatim(self.program.words[value]) if "words" in self.axis else amount_text(value, self.axis["unit"])
        return join([verbatim(f"{name} ="), text])

    def _refuse(self, frame: Frame, mask: Mask, x: Values) -> None:
        if mask is False:
            return

        def wording(row: int) -> Text:
            labels, name, shown = self.axis["labels"], table_name(self.table), self.shown(x, row)
            is_range = self.axis["kind"] == "linear" and labels[0] != labels[-1]
            listed = f"{labels[0]} … {labels[-1]}" if is_range else "; ".join(dict.fromkeys(labels))
            en, ru = (f"{listed} {show_unit(self.axis['unit'], lang)}".strip() for lang in ("en", "ru"))
            message = say(
                f"{name['en']} has no value for {shown['en']}: it covers {en}.",
                f"{name['ru']} не даёт значения при {shown['ru']}: она охватывает {ru}.",
            )
            return join([message, self.table.get("advice")])

        frame.fail(mask, wording, [self.term])


class _NamedAxis(_Axis):
    """An axis of numbers that is read by the words of the table's second heading."""

    def __init__(self, table: Table, axis: Axis, term: Term, program: Program) -> None:
        super().__init__(table, axis, term, program)
        self.heading, scale = table["second_heading"], parse_unit(axis["unit"]).scale
        named = self.heading["numbers"]
        self.is_absent = np.array([word not in named for word in program.words])
        self.numbers = np.array([named[word] * scale if word in named else axis["nodes"][0] for word in program.words])
        position = np.interp(self.numbers, self.nodes, self.counting)
        lower, _, _, between = _around(position, (position + _ON_NODE).astype(np.intp))
        # Where each word names one printed column, nothing is left to find or to test.
        is_plain = between is False and not any(is_beyond(self.numbers).any() for _, is_beyond in self.ends)
        self.columns = lower if is_plain else None

    def locate(self, frame: Frame, mask: Mask, x: Values) -> tuple[Values, Values, Values, Values]:
        def wording(row: int) -> Text:
            name, shown = table_name(self.table), self.shown(x, row)
            return say(f"{name['en']} has no column for {shown['en']}.", f"{name['ru']}: нет столбца «{shown['ru']}».")

        frame.fail(both(mask, settle(self.is_absent.take(x))), wording, [self.term])
        if self.columns is not None:
            column = self.columns.take(x) if type(x) is np.ndarray else self.columns.item(x)
            return x, column, column, None
        _, lower, upper, share = self._among_nodes(frame, mask, self.numbers.take(x), x)
        return x, lower, upper, share

    def shown(self, x: Values, row: int) -> Text:
        word = self.program.words[item(x, row)]
        return self.heading["options"].get(word, verbatim(word))


def _around(position: Values, lower: Values) -> _Place:
    share = position - lower
    between = settle(share > _ON_NODE)
    return (lower, lower, None, False) if between is False else (lower, lower + between, share, between)


def _position(x: float, nodes: list[float]) -> float:
    """What `np.interp` gives for an array, without its cost for one number."""
    upper = bisect(nodes, x)
    if upper in (0, len(nodes)):
        return max(upper - 1, 0)
    return (x - nodes[upper - 1]) / (nodes[upper] - nodes[upper - 1]) + (upper - 1)


def lookup(body: Lookup, program: Program) -> Evaluator:
    table = program.plan["tables"][body["table"]]
    if "lost" in table:
        return _lost(table)
    terms = [argument["term"] for argument in body["arguments"]]
    axes = [
        (_Axis if argument["name"] == axis["name"] else _NamedAxis)(table, axis, argument["term"], program)
        for axis, argument in zip(table["axes"], body["arguments"], strict=True)
    ]
    cells = np.array(table["values"], dtype=float)
    sizes = [len(axis["labels"]) for axis in table["axes"]]
    strides = [int(np.prod(sizes[position + 1 :])) for position in range(len(sizes))]

    def blend(base: Values, spans: list[tuple[Values, Values]]) -> Values:
        if not spans:
            # Refused rows may hold any index.
            return cells.take(base, mode="clip") if type(base) is np.ndarray else cells[base % cells.size]
        step, share = spans[0]
        lower = blend(base, spans[1:])
        rise = blend(base + step, spans[1:]) - lower
        if type(rise) is not np.ndarray:
            return lower + share * rise
        # In place, as a new array costs more than the arithmetic on it.
        rise *= share
        rise += lower
        return rise

    def evaluate(frame: Frame, mask: Mask) -> Values:
        arguments = [axis.argument(frame, mask) for axis in axes]
        places = [axis.locate(frame, mask, x) for axis, x in zip(axes, arguments, strict=True)]
        base: Values = None
        spans = []
        for (_, lower, upper, share), stride in zip(places, strides, strict=True):
            offset = lower if stride == 1 else lower * stride
            base = offset if base is None else base + offset
            if share is not None:
                spans.append((upper - lower if stride == 1 else (upper - lower) * stride, share))
        value, reading = blend(base, spans), Reading(table, body["unit"], places)
        finite = is_finite(value)
        if finite is not True:
            frame.fail(without(mask, finite), lambda row: _no_value(reading, axes, row), terms)
        frame.note("reading", mask, reading)
        return value

    return evaluate


def _no_value(reading: Reading, axes: list[_Axis], row: int) -> Text:
    table, name = reading.table, table_name(reading.table)
    at = join([axis.shown(place[0], row) for axis, place in zip(axes, reading.places, strict=True)], ", ")
    if any("lost" in table["marks"].get(str(flat), ()) for flat, _, _ in reading.cells(row)):
        message = say(
            f"{name['en']}: the value for {at['en']} is lost from the source.",
            f"{name['ru']}: значение при {at['ru']} в источнике утрачено.",
        )
    else:
        message = say(
            f"{name['en']} gives no value for {at['en']}: it has a dash there.",
            f"{name['ru']} не даёт значения при {at['ru']}: там прочерк.",
        )
    return join([message, table.get("advice")])


def _lost(table: Table) -> Evaluator:
    name = table_name(table)
    message = join([say(f"{name['en']} is not shipped.", f"{name['ru']} не входит в поставку."), table["lost"]])

    def evaluate(frame: Frame, mask: Mask) -> Any:
        frame.fail(mask, lambda _: message)
        return frame.value

    return evaluate

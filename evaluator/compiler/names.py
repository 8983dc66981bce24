"""Declarations: the axis, type and unit of each name, known before any formula is read."""

from collections import deque
from functools import lru_cache
from typing import Any

from pilecode.comparing import content_digest
from pilecode.compiler.adoption import step_name
from pilecode.compiler.calls import instance, joined
from pilecode.compiler.scope import Scope
from pilecode.data import FileData, picked
from pilecode.errors import Refusal, RuleError
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import Entry, called, is_input
from pilecode.plan import (
    CASE,
    CITATION_KEYS,
    WORKING,
    Body,
    Call,
    Citation,
    Each,
    Formula,
    Part,
    Reference,
    Role,
    Sign,
    Spec,
    Table,
    Term,
    ValueType,
    is_working,
)
from pilecode.text import Text, verbatim
from pilecode.units import UnitError, declared_unit, parse_unit

MAX_ROW_DEPTH = 16
_BOUNDS = {"min": ">=", "above": ">", "max": "<=", "below": "<"}
_ROLES: dict[str, Role] = {"rows": "rows", "inputs": "input", "rules": "rule", "limits": "limit", "checks": "check"}


class Names:
    """The specs of a plan under construction. `waiting` holds those that are declared and still lack a body."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.specs: dict[str, Spec] = {}
        self.waiting: deque[tuple[Scope, str, Spec]] = deque()
        self.tables: dict[str, Table] = {}
        self.calls: dict[str, Call] = {}
        self.call_titles: dict[str, Text] = {}
        # The options that formulas name.
        self.words: list[str] = []
        # How many have been bound: few formulas have one, and only those need a search for it.
        self.running_sums = 0
        self._declaring: set[str] = set()

    def declare(self, scope: Scope, name: str) -> Spec:
        full_name = scope.prefix + name
        if full_name not in self.specs:
            entry = scope.entry(name)
            if "call" in entry.data:
                raise RuleError(f"'{name}' is a call: name one of its quantities, as {name}.<name>")
            if full_name in self._declaring:
                raise RuleError(f"cycle: the rows '{name}' are defined through themselves")
            self._declaring.add(full_name)
            try:
                _limit_row_depth(len(self._declaring) - 1)
                self.specs[full_name] = (
                    self._chosen(scope, name) if scope.variants else self._declaration(scope, name, entry)
                )
            except (RuleError, UnitError) as error:
                raise Refusal([entry.fault(str(error))]) from None
            finally:
                self._declaring.discard(full_name)
            self.waiting.append((scope, name, self.specs[full_name]))
        return self.specs[full_name]

    def axis(self, scope: Scope, name: str | None) -> str:
        if name in (None, "case"):
            return scope.root
        call, dot, inner = str(name).partition(".")
        if dot and "call" in scope.entry(call).data:
            return self.axis(self.callee(scope, call), inner)
        spec = self.declare(scope, str(name))
        if spec["type"] != "rows":
            raise RuleError(f"'{name}' is not a set of rows")
        return spec["name"]

    def word(self, word: str) -> Term:
        self.words.append(word)
        return ("word", word)

    def hidden(self, name: str, axis: str, value_type: ValueType, body: Body, **fields: Any) -> Spec:
        """A quantity that the compiler makes up. The trace looks through it."""
        spec: Spec = {
            "name": name,
            "symbol": name,
            "axis": axis,
            "role": "hidden",
            "type": value_type,
            "unit": "",
            "title": verbatim(name),
            "body": body,
            "bounds": [],
            "limits": [],
            "later_limits": [],
        }
        spec |= picked(fields, *fields)
        return self.specs.setdefault(name, spec)

    def callee(self, scope: Scope, name: str) -> Scope:
        if name not in scope.callees:
            try:
                scope.callees[name] = self._called(scope, name, scope.entry(name))
            except RuleError as error:
                raise Refusal([scope.entry(name).fault(str(error))]) from None
        return scope.callees[name]

    def _called(self, scope: Scope, name: str, call: Entry) -> Scope:
        _require_citation(call)
        prefix = scope.prefix + step_name(name, call)
        self.call_titles[prefix] = call.data["title"]
        self.calls[call.id] = {"id": call.id, "digest": content_digest(call.data), **citation(call.data)}
        root = self.axis(scope, call.data["per"]) if "per" in call.data else scope.root_of(name)
        variants = {}
        for word, topic_id in called(call.data).items():
            variants[word] = instance(self.library, scope, name, topic_id, ".".join(filter(None, (prefix, word))), root)
            self.call_titles[variants[word].prefix[:-1]] = call.data["title"]
        return joined(variants, f"{prefix}.")

    def _chosen(self, scope: Scope, name: str) -> Spec:
        """Declared as the first calculation that has it declares it."""
        assert scope.call
        specs = [self.declare(variant, name) for variant in scope.variants.values() if name in variant.entries]
        axes = {spec["axis"] for spec in specs}
        if not axes <= {scope.root, scope.base} or specs[0]["type"] in ("rows", "row", "solver"):
            raise RuleError(f"through a call with `by`, only single values and checks can be read, not '{name}'")
        is_check = specs[0]["role"] == "check"
        spec: Spec = picked(specs[0], "symbol", "title", "type", "unit", "options")
        spec |= {"name": scope.prefix + name, "id": scope.call.id, "role": "check" if is_check else "rule"}
        spec |= {
            "axis": scope.root if scope.root in axes else scope.base,
            "bounds": [],
            "limits": [],
            "later_limits": [],
        }
        spec |= {"file": scope.call.origin.file, "line": scope.call.line, "call": scope.call.id, "chosen": True}
        cited = citation((scope.entries[name] if is_check else scope.call).data)
        cited.pop("assumption", None)
        call = self.calls[scope.call.id]
        return {**spec, **cited, "edition": call["edition"], "version": call["version"], "digest": call["digest"]}

    def _declaration(self, scope: Scope, name: str, entry: Entry) -> Spec:
        data = entry.data
        _require_citation(entry)
        unit = declared_unit(data)
        spec: Spec = {
            "name": scope.prefix + name,
            "id": entry.id,
            "symbol": data.get("symbol", name),
            "title": data["title"],
            "role": _ROLES[entry.section],
            "axis": scope.root_of(name) if data.get("per", "case") == "case" else self.axis(scope, data["per"]),
            "type": _value_type(entry),
            "unit": unit,
            "bounds": [[sign, data[key] * parse_unit(unit).scale] for key, sign in _BOUNDS.items() if key in data],
            "limits": [],
            "later_limits": [],
            "file": entry.origin.file,
            "line": entry.line,
            # As written, which is what `verify` finds again: `keep_as` alters a rule's symbol and its limits' guards.
            "digest": _written_digest(self.library.topic(entry.topic).entries[entry.name]),
        }
        cite(spec, citation(data))
        spec |= picked(data, "advice", "failure", "optional", "or_one", "retired")
        if spec["type"] not in ("number", "integer") and entry.section != "checks" and (unit or spec["bounds"]):
            raise RuleError("only a number has a unit or bounds")
        if scope.call and name in scope.passed:
            spec["call"] = scope.call.id
            if name in scope.by_name:
                spec["by_name"] = scope.by_name[name]
        if options := data.get("options"):
            spec["options"] = dict(options) if isinstance(options, dict) else {word: verbatim(word) for word in options}
        if "parts" in data:
            spec |= {"parts": self._parts(scope, data, spec["axis"]), "example": data["example"]}
        if "row_of" in data:
            spec["row_of"] = self.axis(scope, data["row_of"])
        if entry.section == "rows" and name in scope.passed and scope.caller:
            spec |= {
                "link": self.axis(scope.caller, scope.passed[name]),
                "link_first": True,
                "passed_by": scope.caller.prefix,
            }
        elif "each" in data or "each_other" in data:
            spec["link"] = self.axis(scope, data.get("each") or data["each_other"])
        if entry.section == "rows":
            _limit_row_depth(len(self.ancestors(spec["axis"])))
        return spec

    def _parts(self, scope: Scope, data: dict[str, Any], axis: str) -> list[Part | Sign]:
        """The pieces of a text, each input with enough of its declaration to be read."""
        if "example" not in data or "default" in data:
            raise RuleError("a text with `parts` needs an `example` and has no `default`")
        parts: list[Part | Sign] = []
        for part in data["parts"]:
            if ("input" in part) == ("sign" in part):
                raise RuleError("each of `parts` has either `input` or `sign`")
            if "sign" in part:
                parts.append(part)
                continue
            spec = self.declare(scope, part["input"])
            is_readable = spec["type"] in ("number", "integer", "word") and spec["axis"] == axis
            if not (is_readable and spec["role"] in ("input", "rule")):
                raise RuleError(f"'{part['input']}' must be a number or an option with the same `per` as the text")
            parts.append(part | picked(spec, "name", "title", "type", "unit", "bounds", "options"))
        return parts

    def ancestors(self, axis: str) -> list[str]:
        """The axis, its parent, and so on to the case."""
        return [axis, *self.ancestors(self.specs[axis]["axis"])] if axis != CASE else [CASE]

    def route(self, start: str, goal: str, scope: Scope | None = None) -> str | None:
        """Passed rows lead to the caller's own only in the caller's formulas; in the callee's, up to its case."""
        if start in (goal, CASE):
            return "" if start == goal else None
        spec = self.specs[start]
        hops: list[tuple[str, str | None]] = [("p", spec["axis"]), ("l", spec.get("link"))]
        if spec["role"] == "hidden" and all(self.route(spec[key], goal, scope) is not None for key in ("axis", "link")):
            assert spec["body"]["kind"] == "each"
            owner = self.specs[spec["body"]["term"][1]]["axis"]
            if self.route(owner, goal, scope) is None:
                raise RuleError(f"'{goal}' may mean this rule's row or the one ranged over: declare rows with `each`")
        is_callers = "passed_by" not in spec or (scope is not None and scope.prefix == spec["passed_by"])
        for hop, axis in hops[::-1] if spec.get("link_first") and is_callers and goal != CASE else hops:
            if axis is not None and (rest := self.route(axis, goal, scope)) is not None:
                return hop + rest
        return None

    def chain(self, start: str, rows: str) -> list[str]:
        """The sets of rows from `start` down to `rows`. Unrelated rows are paired with each row of `start`."""
        ancestors = self.ancestors(rows)
        if start in ancestors[1:]:
            return ancestors[: ancestors.index(start)][::-1]
        if self.route(start, rows) is not None:
            raise RuleError(
                f"a rule for one row of '{rows}' cannot range over all of them: "
                "do that in a rule without `per`, or declare rows with `each`"
            )
        name = f"{start}×{rows}"
        if name not in self.specs:
            self.hidden(name, start, "rows", self.pairing(start, rows), link=rows, link_first=True)
        return [name]

    def pairing(self, parent: str, rows: str, within: str | None = None) -> Each:
        """The body of rows that pair each row of `parent` with all `rows` that share an owner with it."""
        owners = [axis for axis in self.ancestors(rows)[1:] if self.route(parent, axis) is not None]
        if within is not None and within not in owners:
            raise RuleError("`within` must be `case` or rows that own both sets")
        owner = owners[0] if within is None else within
        chain = self.chain(owner, rows)
        counting: Formula = {"kind": "formula", "term": ("over", "count", rows, chain, None)}
        count = self.hidden(f"count:{rows}:{owner}", owner, "number", counting)
        reference: Reference = ("ref", count["name"], self.route(parent, owner) or "", None)
        return {"kind": "each", "term": reference, "rows": rows, "levels": len(chain)}


def citation(data: FileData) -> Citation:
    """The fields that say where a rule or table comes from and how far it can be trusted."""
    cited: Citation = picked(data, *CITATION_KEYS, "edition", "version")
    if is_working(data):
        # The keys stay, as programs read them of every computed step.
        cited |= {"kind": WORKING, "clause": "", "evidence": "derived"}
    elif "uncompared" in data and "evidence" in data:
        cited |= {"uncompared": data["uncompared"], "own_evidence": data["evidence"], "evidence": "unconfirmed"}
    elif "uncompared" in data:
        # An input has no mark for a later edition to restate, and must not send the reader to the older one.
        cited = picked(cited, *(key for key in cited if key not in ("document", "number", "note")))
        cited["clause"] = ""
    return cited


def cite(spec: Spec, cited: Citation) -> None:
    spec.update(picked(cited, *cited))


@lru_cache(maxsize=8192)
def _written_digest(entry: Entry) -> str:
    """One rule is laid out in many calls and calculations."""
    return content_digest(entry.data)


def _limit_row_depth(depth: int) -> None:
    if depth > MAX_ROW_DEPTH:
        raise RuleError(f"rows may be nested at most {MAX_ROW_DEPTH} deep")


def _require_citation(entry: Entry) -> None:
    citing = () if is_input(entry) or is_working(entry.data) else ("clause", "evidence")
    missing = [key for key in ("title", *citing) if key not in entry.data]
    if missing:
        raise RuleError(f"missing {', '.join(f'`{key}`' for key in missing)}")
    if entry.data.get("evidence") == "unconfirmed" and "reason" not in entry.data:
        raise RuleError("what is unconfirmed needs a `reason`")


def _value_type(entry: Entry) -> ValueType:
    if entry.section in ("rows", "limits", "checks"):
        return "rows" if entry.section == "rows" else "boolean"
    marks: dict[str, ValueType] = {"options": "word", "row_of": "row", "solver": "solver", "parts": "text"}
    marked = [kind for key, kind in marks.items() if key in entry.data]
    if len(marked) + ("type" in entry.data) > 1:
        raise RuleError("only one of `type`, `options`, `row_of`, `solver` and `parts` may be given")
    declared: ValueType = entry.data.get("type", "number")
    return marked[0] if marked else declared

"""What each key of a project is called, and what it may hold: from the schema, the rules and `terms.yaml`."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from typing import Any, Literal

from pilecode.errors import Refusal
from pilecode.plan import CASE, Spec
from pilecode.surface.calculating import Editions, Folders, Program, programs
from pilecode.surface.knowledge import IN_FORCE, Edition, choose, discover
from pilecode.tools.site.feeding import AXES, Keys
from pilecode.tools.site.names import BUILDING, BUILDING_STEP, CALCULATION, CALCULATIONS
from pilecode.units import show_unit
from pilecode.validation import schema
from pilecode.yaml_reader import parse_document

# In a pattern, the number of a row and a key of the user's choice.
ROW, KEY = "#", "*"
PROJECT, FOUNDATIONS, DEFAULTS = "", "foundations", "defaults"
Pattern = tuple[str, ...]
Kind = Literal["number", "boolean", "word", "text", "date", "any", "group"]


@cache
def data(name: str) -> Any:
    return parse_document((files("pilecode.tools.workbook") / f"{name}.yaml").read_text("utf-8"), name)


def word(name: str, lang: str) -> str:
    return str(data("layout")["words"][name][lang])


def lowered(title: str) -> str:
    return title[0].lower() + title[1:] if re.match(r"[А-ЯЁ][а-яё ]|[A-Z][a-z]{2}", title) else title


class Terms:
    """The keys of a project under its editions. No rule is compiled until its title is asked for."""

    def __init__(self, lang: str, edition: Editions, rules: Folders) -> None:
        self.lang, self.selection, self.schema = lang, programs.select(edition, rules), schema("project")
        self._roots: dict[str, Term] = {}

    @cached_property
    def keys(self) -> Keys:
        return Keys(programs.program(CALCULATION, self.selection))

    def program(self, calculation: str) -> Program | None:
        """An older edition may lack it."""
        with suppress(Refusal):
            return programs.program(calculation, self.selection)
        return None

    @cached_property
    def checks(self) -> dict[str, tuple[Spec, Program]]:
        """The required ones, of a foundation and of the building."""
        owners = [
            *(("", self.program(it)) for it in CALCULATIONS.values()),
            (f"{BUILDING_STEP}.", self.program(BUILDING)),
        ]
        return {
            prefix + check["name"]: (program.specs[check["name"]], program)
            for prefix, program in owners
            if program
            for check in program.plan["required"]
        }

    @cached_property
    def _discovered(self) -> dict[str, Edition]:
        return discover(self.selection.snapshots)

    @cached_property
    def editions(self) -> dict[str, str]:
        known = self._discovered.values()
        titles = {it.id: it.document[self.lang] + ("" if it.shipped else f" ({it.id})") for it in known}
        return titles | {IN_FORCE: word("in_force", self.lang)}

    def choose(self, editions: list[str]) -> None:
        """Refuse editions that cannot serve together."""
        choose(self._discovered, editions)

    def root(self, scope: str) -> "Term":
        """The project itself, or one row of a sheet: `foundations`, `foundations.cap.outline`."""
        if scope not in self._roots:
            if scope == PROJECT:
                self._roots[scope] = Term(self, scope, (), (scope,), self.schema)
            else:
                first, _, rest = scope.partition(".")
                found = self.root(first).at(tuple(rest.split("."))) if rest else self.root(PROJECT).child(first)
                row = found.child(ROW if found.is_rows else KEY) if found.is_rows or not rest else found
                self._roots[scope] = Term(self, scope, (), row.names, row.schema, row.spec, row.program)
        return self._roots[scope]

    def resolved(self, part: Any) -> dict[str, Any]:
        if not isinstance(part, dict):
            return {}
        return self.resolved(self.schema["$defs"][part["$ref"].rpartition("/")[2]]) if "$ref" in part else part


@dataclass(eq=False)
class Term:
    """`names` are its keys in `terms.yaml`: its own, then those of what it is `like`."""

    terms: Terms
    scope: str
    pattern: Pattern
    names: tuple[str, ...]
    schema: dict[str, Any]
    spec: Spec | None = None
    program: Program | None = None
    parent: "Term | None" = None

    def __post_init__(self) -> None:
        listed = data("terms")
        self.names += tuple(listed[name]["like"] for name in self.names if "like" in listed.get(name, ()))
        self.entry: dict[str, Any] = {k: v for name in self.names[::-1] for k, v in listed.get(name, {}).items()}
        self._children: dict[str, Term] = {}
        self._inner: dict[bool, list[str]] = {}

    @property
    def types(self) -> list[str]:
        stated = self.schema.get("type", [])
        return [stated] if isinstance(stated, str) else list(stated)

    def at(self, pattern: Pattern) -> "Term":
        return self.child(pattern[0]).at(pattern[1:]) if pattern else self

    def slot(self, key: str | int) -> str:
        """What stands in a pattern for this key of a document."""
        return ROW if isinstance(key, int) else KEY if KEY in self._entries() else key

    def child(self, key: str) -> "Term":
        if key not in self._children:
            inner = {ROW: "items", KEY: "additionalProperties"}.get(key)
            part = self.terms.resolved(self.schema.get(inner) if inner else self.schema.get("properties", {}).get(key))
            names = tuple(f"{name}.{key}".lstrip(".") for name in self.names)
            child = self._children[key] = Term(self.terms, self.scope, (*self.pattern, key), names, part, parent=self)
            if self.entry.get("holds") == "steps":
                step = self.terms.keys.steps.get(key)
                child.entry = {"part": f"given.{key}"} | (step["title"] if step else {})
            elif "input" in child.entry:
                child.program = self.terms.program(child.entry.get("of", CALCULATION))
                child.spec = child.program.specs.get(child.entry["input"]) if child.program else None
            elif "unit" not in child.entry:
                child.spec, child.program = self._spec_of(key)
        return self._children[key]

    def _spec_of(self, key: str) -> tuple[Spec | None, Program | None]:
        if key == ROW:
            return self.spec, self.program
        if self.entry.get("holds") == "checks":
            return self.terms.checks.get(key, (None, None))
        if "part" in self.entry:
            return self.terms.keys.spec(self.entry["part"], key), self.terms.keys.program
        program, inputs = self._inputs
        return inputs.get(key), program

    @cached_property
    def _inputs(self) -> tuple[Program | None, dict[str, Spec]]:
        """Those of the calculation that reads this group, or the columns of these rows."""
        program, axis = self.program, self.spec["name"] if self.spec and self.pattern[-1:] in ((), (ROW,)) else None
        if "calculations" in self.entry:
            listed = [it for name in self.entry["calculations"] if (it := self.terms.program(name))]
            specs = {name: it for own in listed for name, it in own.specs.items() if name in self.entry["inputs"]}
            return next(reversed(listed), None), specs
        if "calculation" in self.entry:
            program, axis = self.terms.program(self.entry["calculation"]), self.entry.get("rows", CASE)
        if not program or axis is None:
            return None, {}
        return program, {name: it for name, it in program.specs.items() if it["axis"] == axis and _is_input(it)}

    def _entries(self) -> list[str]:
        return [key for name in self.names for key in _keys_under(name)]

    def inner(self, everything: bool = False) -> list[str]:
        """Its keys. An input that several parts would take is offered in one, unless `everything` is asked for."""
        if everything not in self._inner:
            self._inner[everything] = self._keys(everything)
        return self._inner[everything]

    def _keys(self, everything: bool) -> list[str]:
        if self.is_rows:
            return [ROW]
        if "brief" in self.entry and not everything:
            return [key for key in self.entry["brief"] if self.child(key).is_known]
        found = [*self.schema.get("properties", ()), *self._entries(), *self._inputs[1]]
        holds, part = self.entry.get("holds"), self.entry.get("part")
        if holds:
            found += self.terms.keys.steps if holds == "steps" else self.terms.checks
        elif part:
            found += _keys_of(self.terms.keys, part, everything)
        hidden = self.entry.get("except", ())
        return [key for key in dict.fromkeys(found) if key not in hidden and self.child(key).is_offered]

    @property
    def is_offered(self) -> bool:
        """An entry that only retitles an input is nothing in an edition without that input."""
        return bool(self.spec or self.schema or not self.entry.keys() & {"of_rules", "input"})

    @property
    def is_known(self) -> bool:
        return bool(self.spec or self.schema or (self.entry and self.is_offered))

    def leaves(self, everything: bool = False) -> Iterator["Term"]:
        if self.kind != "group" and self.pattern:
            yield self
        for key in self.inner(everything):
            yield from self.child(key).leaves(everything)

    @property
    def is_rows(self) -> bool:
        if self.pattern[-1:] in ((), (ROW,)):
            return False
        if self.entry.get("numbered"):
            return True
        if self.spec:
            return self.spec["type"] == "rows"
        return "array" in self.types and "object" in self.child(ROW).types

    @property
    def is_list(self) -> bool:
        """Several values in one cell."""
        return "array" in self.types and not self.is_rows and "kind" not in self.entry

    @cached_property
    def kind(self) -> Kind:
        if stated := self.entry.get("kind"):
            return stated  # type: ignore[no-any-return]
        if self.parent and self.parent.entry.get("holds") == "checks":
            return "text"
        if self.options:
            return "word"
        if self.is_rows or self.types == ["object"] or (self.spec and self.spec["type"] == "rows"):
            return "group"
        types = [self.spec["type"]] if self.spec else self.types
        if "boolean" in types:
            return "boolean"
        if "unit" in self.entry or types[:1] in (["number"], ["integer"]):
            return "number"
        return "text" if types else "group" if self._entries() or "part" in self.entry else "any"

    @cached_property
    def options(self) -> dict[str, str]:
        lang, stated = self.terms.lang, self.entry.get("options", {})
        if stated == "editions":
            return self.terms.editions
        known = (self.child(ROW) if self.is_list else self).schema.get("enum", ())
        texts = self.spec.get("options", {}) if self.spec else {}
        titles = {key: key for key in known} | {
            key: self.in_words(text[lang]) for key, text in (texts | stated).items()
        }
        repeated = list(titles.values())
        return {key: title if repeated.count(title) == 1 else f"{title} ({key})" for key, title in titles.items()}

    @property
    def unit(self) -> str:
        return str(self.entry.get("unit", self.spec["unit"] if self.spec and self.kind == "number" else ""))

    @cached_property
    def title(self) -> str:
        """A key that nobody has titled goes by its own name."""
        lang = self.terms.lang
        if lang in self.entry or not self.pattern:
            return str(self.entry[lang]) if self.pattern else ""
        if not (self.spec and self.program):
            return self.pattern[-1]
        title = self.in_words(self.spec["title"][lang]).replace("«", "„").replace("»", "“")
        step, is_check, _ = self.pattern[-1].partition(".")
        if is_check:
            owner = self.program.plan["steps"].get(step, self.program.plan)["title"][lang]
            return title if title.startswith(f"{owner}:") else f"{owner}: {lowered(title)}"
        return title

    def in_words(self, text: str) -> str:
        specs, lang = self.program.specs if self.program else {}, self.terms.lang
        return re.sub(r"`(\w+)`", lambda it: lowered(specs[it[1]]["title"][lang]) if it[1] in specs else it[1], text)

    @cached_property
    def heading(self) -> str:
        """With the titles of its groups, and a slot for each number of a row or key."""
        above, lang = self.parent.heading if self.parent else "", self.terms.lang
        if self.pattern[-1:] in ((ROW,), (KEY,)):
            return f"{above} {word('number', lang)}1" if self.pattern[-1] == ROW else f"{above} «…»"
        title = self.title.removeprefix(f"{above}: ")
        return f"{above}: {lowered(title)}" if above and title else title or above

    @property
    def unit_shown(self) -> str:
        return show_unit(self.unit, self.terms.lang).replace("°", word("degrees", self.terms.lang))


@cache
def _keys_under(name: str) -> list[str]:
    return [
        key for above, _, key in (it.rpartition(".") for it in data("terms")) if above == name and key not in ("", ROW)
    ]


def _is_input(spec: Spec) -> bool:
    return "." not in spec["name"] and (spec["role"] == "input" or spec["body"]["kind"] == "listed")


def _keys_of(keys: Keys, part: str, everything: bool) -> list[str]:
    steps, specs = keys.steps, keys.program.specs
    step = steps.get(part.removeprefix("given.")) if part != "cap" else None
    if part.startswith("given."):
        names = (step["names"] if everything else [*step["shows"]]) if step else []
    else:
        axes = (AXES.get(part, CASE), CASE) if everything else (AXES.get(part, CASE),)
        names = [name for name, spec in specs.items() if spec["axis"] in axes and _is_input(spec)]
        names += [name for it in steps.values() for name in it["rules"]] if part not in AXES else []
        if step:
            # A condition also takes what only its own step asks for.
            inner = ((name, keys.spec(part, name)) for name in step["names"])
            own = [name for name, it in inner if it and (everything or it["role"] == "input") and name not in specs]
            names = [name for name in names if name in step["names"]] + own
        names = [it for it in names if everything or it not in specs and step or _home(keys, it, part) == part]
        names = [name.removeprefix("cap_") if part == "cap" and name != "cap_gap" else name for name in names]
    return [name for name in names if keys.keys(part, name)]


def _home(keys: Keys, name: str, asked: str) -> str:
    """The part under which an input is offered: by `homes`, else by the steps that take it."""
    homes = data("layout")["homes"]
    if asked in AXES:
        return asked
    if stated := [part for part, names in homes["inputs"].items() if name in names]:
        return str(stated[0])
    takers = [step for step, it in keys.steps.items() if name in it["takes"] or name in it["rules"]]
    for part, pattern in homes["steps"].items():
        if takers and all(re.fullmatch(pattern, step) for step in takers):
            return asked if part == "conditions" and asked in takers else str(part)
    return "cap" if name.startswith("cap_") else "pile" if takers else "design"

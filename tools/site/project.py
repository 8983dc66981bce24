"""A project file and the files that it names, resolved into foundations."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from pilecode.errors import Fault, Refusal
from pilecode.surface.calculating import (
    BadValue,
    Editions,
    Folders,
    Program,
    checked_waivers,
    evaluate,
    input_faults,
    programs,
)
from pilecode.surface.columns import Remark
from pilecode.text import Text, fold, plain_dashes, say, shorten, suggestion
from pilecode.tools.inputs.depths import WATER, water_conflict
from pilecode.tools.inputs.loads import LOADS, PER_METRE, TORQUE, is_about_combining
from pilecode.tools.inputs.names import element_key, name_key
from pilecode.tools.inputs.reading import Reading, Row
from pilecode.tools.site import reactions
from pilecode.tools.site.model import Design, Given, Part, Plan, plain
from pilecode.tools.site.names import BUILDING, BUILDING_STEP, CALCULATION, CALCULATIONS, CAP, FIELD, PARTS, STRIP, TYPE
from pilecode.tools.site.source import Address, Source, address_of
from pilecode.units import UnitError, parse_amount
from pilecode.yaml_reader import read_document

MAX_DEPTHS = 500
MAX_UNDER_CAP = 1000
# A foundation's own keys, beside its parts.
_SETTINGS = ("kind", "at", "to", "offset", "angle", "moment_in_any_direction")
_OF_COLUMNS = {"loads": "name", "x": "x_column", "y": "y_column", "c_x": "c_x_column", "c_y": "c_y_column"}
_ONLY_FOR = {STRIP: (STRIP,), FIELD: (FIELD,), "columns": (CAP,), "grid": (CAP, FIELD), "piles": (CAP, FIELD)}
# What reads listed piles, and what a grid.
_PLANS = {CAP: ("sp24.cap_size", "sp24.pile_grid"), FIELD: (CALCULATIONS[FIELD], "sp24.field_grid")}
_POSITION = ("x", "y", "collar")


class Project:
    def __init__(
        self, source: Source | Path, edition: Editions = None, rules: Folders = None, strict: bool = False
    ) -> None:
        source = source if isinstance(source, Source) else Source(read_document(source), source)
        self.source, self.path, self.faults = source, source.path, list[Fault]()
        self.document = document = source.document
        source.validate()
        self.selection = programs.select(edition or document.get("edition"), rules)
        self.warnings = list(source.warnings)
        self.strict, self.programs = strict, dict[str, Program]()
        # What the building's calculations have to tell, and of which foundations.
        self.remarks: list[tuple[Remark, list[str]]] = []
        # By foundation: its names in the loads. By such a name: whether its rows are for each metre.
        self._loaded: dict[str, list[str]] = {}
        self._measures: dict[str, set[bool]] = {}
        # Foundations that have loads and are not in the project.
        self.omitted: list[str] = []
        self._plans: dict[str, Plan] = {}
        self._parts: dict[Address, Part] = {}
        self._read_files()
        self._borehole_names = self.boreholes.names
        self.soils = self._by_name("soils", self.boreholes.elements, element_key)
        self.grounds = self._by_name("boreholes", self._borehole_names, name_key)
        self.survey = {
            "boreholes": self._survey("boreholes", self.grounds),
            "soundings": self._survey(
                "soundings", self._by_name("soundings", [*self.soundings, *self._refused["sounding"]], name_key)
            ),
        }
        for given in (it for axis in "xy" for it in self.part(("axes", axis)).values()):
            self.metres(given)
        self._catalogue = self._marks()
        self.loads = self._loads()
        self.depths = self._depths()
        self._kinds = {name: self._kind(("foundations", at)) for at, name in self._names()}
        fields = [name for name, kind in self._kinds.items() if kind == FIELD]
        self.reactions = reactions.gather(self._reaction_tables, fields, self.faults)
        self.check()
        self.program = programs.program(CALCULATION, self.selection)
        self.foundations = list(self._foundations())
        self.check()

    def refuse(self, address: Address, message: Text) -> None:
        self.faults.append(self.fault(address, message))

    def warn(self, message: Text, foundation: str) -> None:
        self.remarks.append((Remark(False, message), [foundation]))

    @property
    def has_plan(self) -> bool:
        """Whether there are foundations enough, and placed, for their settlements to be compared."""
        return len(self.foundations) > 1 and "at" in self.foundations[0].settings

    def fault(self, address: Address, message: Text) -> Fault:
        return self.source.fault(address, message)

    def check(self) -> None:
        if self.faults:
            self.source.check(self.faults)

    def at(self, address: Address) -> Any:
        return self.source.at(address)

    def part(self, address: Address) -> Part:
        if address not in self._parts:
            found = self.at(address)
            listed = found.items() if isinstance(found, Mapping) else ()
            self._parts[address] = {key: Given(value, (*address, key)) for key, value in listed}
        return self._parts[address]

    def merged(self, addresses: list[Address]) -> Part:
        """Later ones win, and `null` takes a value away."""
        merged = {key: given for address in addresses for key, given in self.part(address).items()}
        return {key: given for key, given in merged.items() if given.value is not None}

    def _read_files(self) -> None:
        files = self.document["files"]
        self.readings: list[Reading] = []
        self.paths = [self.path]
        self.boreholes = self._read(("files", "boreholes"))
        self.soundings: dict[str, list[Row]] = {}
        self._refused = {"borehole": self.boreholes.refused, "sounding": {}}
        for number in range(len(files.get("soundings", ()))):
            reading = self._read(("files", "soundings", number))
            self._refused["sounding"] |= reading.refused
            for name, rows in reading.groups.items():
                if self.soundings.setdefault(name, rows) is not rows:
                    self.refuse(("files", "soundings", number), _twice(name))
        self._tables = [self._read(("files", "loads", number)) for number in range(len(files["loads"]))]
        self._reaction_tables = [
            self._read(("files", "reactions", at)) for at in range(len(files.get("reactions", ())))
        ]
        self.check()

    def _read(self, entry: Address) -> Reading:
        self.paths += self.source.outside(entry).values()
        try:
            self.readings.append(self.source.read(entry))
        except Refusal as error:
            self.faults += error.faults
            return Reading("")
        return self.readings[-1]

    def _by_name(self, section: str, known: list[str], key: Callable[[str], str]) -> dict[str, Address]:
        """The entries of a section, by the names that the files use."""
        found: dict[str, Address] = {}
        for written in self.document.get(section, ()):
            names = [name for name in known if key(name) == key(written)]
            if not names or not found.keys().isdisjoint(names):
                self.refuse((section, written), _twice(written) if names else _unknown(written, known))
            found |= dict.fromkeys(names, (section, written))
        return found

    def _loads(self) -> dict[str, dict[str, dict[str, float]]]:
        """By foundation, and by combination or load case."""
        found: dict[str, dict[str, dict[str, float]]] = {}
        cases = {fold(str(it["name"])) for it in self.document.get("load_cases", ())}
        for number, (entry, table) in enumerate(zip(self.document["files"]["loads"], self._tables, strict=True)):
            address, zeros = ("files", "loads", number), dict.fromkeys(entry.get("zero", ()), 0.0)
            names = set()
            for foundation, rows in table.groups.items():
                for row in rows:
                    names.add(name := entry.get("prefix", "") + row.values["combination"])
                    # A wall has no moment in its own plane on each metre.
                    loads = (
                        zeros
                        | ({"M_y": 0.0} if PER_METRE in row.values else {})
                        | {key: row.values[key] for key in LOADS | TORQUE if key in row.values}
                    )
                    self._measures.setdefault(foundation, set()).add(PER_METRE in row.values)
                    if absent := ", ".join(key for key in LOADS if key not in loads):
                        en = f"the table has no {absent}: add the columns, or state `zero: [{absent}]`"
                        ru = f"в таблице нет {absent}: добавьте столбцы или укажите `zero: [{absent}]`"
                        self.refuse(address, say(en, ru))
                    if found.setdefault(foundation, {}).setdefault(name, loads) is not loads:
                        en = f"combination {shorten(name)} is in another table too: give this one a `prefix`"
                        ru = f"сочетание {shorten(name)} есть и в другой таблице: задайте для этой `prefix`"
                        self.refuse(address, say(en, ru))
            if cases and all(fold(name) in cases for name in names):
                table.warnings = [it for it in table.warnings if not is_about_combining(it)]
            # The rows hold every cell of their sheet: a quarter of a large site's memory.
            table.groups.clear()
        return found

    def loads_of(self, design: Design) -> list[dict[str, dict[str, float]]]:
        """For each column, by combination or load case. Those of a strip are for each metre of it."""
        return [self.loads.get(name, {}) for name in self._loaded[design.name]]

    def _survey(self, kind: str, addresses: dict[str, Address]) -> dict[str, Part]:
        """`x`, `y` and `collar` by borehole or sounding, in m."""
        found = {
            name: {key: Given(self.metres(it), it.address) for key, it in self.merged([at]).items() if key in _POSITION}
            for name, at in addresses.items()
        }
        for name, facts in self.boreholes.facts.items() if kind == "boreholes" else ():
            if (collar := facts.values.get("collar")) is not None:
                given = found.setdefault(name, {}).setdefault("collar", Given(collar, ("boreholes", name, "collar")))
                if abs(given.value - collar) > 0.051:
                    en, ru = f"the file has another collar, {collar:g}", f"в файле другая отметка устья, {collar:g}"
                    self.refuse(given.address, say(f"{en}: keep one", f"{ru}: оставьте одну"))
        return found

    def metres(self, given: Given, unit: str = "m") -> float:
        """A length that no calculation reads as it is typed. A bare number is in `unit`."""
        try:
            if math.isfinite(length := parse_amount(str(given.value), unit)):
                return length
            self.refuse(given.address, say("is not a finite number", "не является конечным числом"))
        except UnitError as error:
            self.refuse(given.address, error.message)
        return math.nan

    def building_program(self, calculation: str) -> Program:
        """Those of the building are in the editions in force alone."""
        try:
            return self.programs.setdefault(calculation, programs.program(calculation, self.selection))
        except Refusal:
            if calculation in programs.library(self.selection).calculation_ids():
                raise
        en = "a plan, elevations, strips, fields and stiffnesses need the editions in force: give `edition: in-force`"
        ru = "для плана, отметок, лент, полей и жёсткостей нужны действующие редакции норм: задайте `edition: in-force`"
        raise Refusal([self.fault(("edition",), say(en, ru))])

    def program_of(self, kind: str) -> Program:
        return self.program if kind == CAP else self.building_program(CALCULATIONS[kind])

    def _names(self) -> Iterator[tuple[int, str]]:
        for number, entry in enumerate(self.document["foundations"]):
            yield from (
                (number, str(it)) for it in (entry["name"] if isinstance(entry["name"], list) else [entry["name"]])
            )

    def _kind(self, address: Address) -> str:
        return str(self.at((*address, "kind")) or self.at(("defaults", "kind")) or CAP)

    def _is_for_others(self, given: Given, kind: str, knows: Callable[[Program], bool]) -> bool:
        """Whether it is a default that only other kinds of foundation have a use for."""
        if given.address[0] != "defaults" or knows(self.program_of(kind)):
            return False
        return any(knows(self.program_of(it)) for it in {CAP, *self._kinds.values()})

    def readings_of(self, sounding: str, shift: float) -> list[Row]:
        """With depths below a borehole's collar. What is above that is left out."""
        rows = self.soundings.get(sounding, [])
        moved = (replace(it, values=it.values | {"depth": round(it.values["depth"] + shift, 9)}) for it in rows)
        return [row for row in moved if row.values["depth"] >= 0] if shift else rows

    def section(self, design: Design) -> dict[str, Any]:
        """The pile as stated, with what its mark says, and with `d` in metres however it was written."""
        pile = plain(design.parts["pile"])
        with suppress(BadValue):
            pile |= self.program.reader("mark")(pile["mark"]) if "mark" in pile else {}
            pile |= {"d": self.program.reader("d")(pile["d"])} if "d" in pile else {}
        return pile

    def _depths(self) -> list[float]:
        span = self.at(("search", "tip_depth"))
        if not span:
            return []
        count = (span["to"] - span["from"]) / span["step"] + 1 + 1e-9
        if not 1 <= count < MAX_DEPTHS + 1:
            message = say(f"must give 1 to {MAX_DEPTHS} depths", f"число глубин должно быть от 1 до {MAX_DEPTHS}")
            self.refuse(("search", "tip_depth"), message)
            return []
        return [round(float(span["from"] + step * span["step"]), 9) for step in range(math.floor(count))]

    def _foundations(self) -> Iterator[Design]:
        names, unused = set(), dict(self.loads)
        for number, name in self._names():
            address = ("foundations", number)
            if fold(name) in names:
                self.refuse((*address, "name"), _twice(name))
            names.add(fold(name))
            loaded = self._loaded[name] = self._sources(name, address)
            for it in loaded:
                unused.pop(it, None)
            yield (design := self.design(name, address))
            if any(self._measures.get(it, set()) - {design.kind == "strip"} for it in loaded):
                en = "a strip takes loads for each metre (N in kN/m), and any other foundation whole ones (kN)"
                ru = "для ленты нужны погонные нагрузки (N в кН/м), а для прочих фундаментов — полные (кН)"
                self.refuse((*address, "kind"), say(en, ru))
        self.omitted = list(unused)
        if idle := ", ".join(map(shorten, unused)):
            en = f"The loads name foundations that the project does not, and these are not checked: {idle}."
            self.warnings.append(say(en, f"В нагрузках есть фундаменты, которых нет в проекте; не проверены: {idle}."))

    def _sources(self, name: str, address: Address) -> list[str]:
        """The names under which the loads have this foundation, or each of its columns."""
        entry = self.at(address)
        if "columns" not in entry:
            return [self._pick(entry.get("loads", name), self.loads, (*address, "name"))]
        if "loads" in entry:
            en, ru = "each of `columns` names its own loads", "нагрузки называет каждая из `columns`"
            self.refuse((*address, "loads"), say(f"{en}: remove this", f"{ru}: уберите это значение"))
        columns = enumerate(entry["columns"])
        return [self._pick(it["loads"], self.loads, (*address, "columns", at, "loads")) for at, it in columns]

    def _pick(self, written: Any, known: Mapping[str, Any], address: Address) -> str:
        fit = (
            [str(written)]
            if str(written) in known
            else [name for name in known if name_key(name) == name_key(str(written))]
        )
        if len(fit) != 1:
            self.refuse(address, _unknown(written, list(known)))
        return fit[0] if fit else ""

    def _named(self, key: str, levels: list[Address], known: Mapping[str, Any]) -> list[str]:
        stated = [(*level, key) for level in levels if self.at((*level, key)) is not None]
        written = self.at(stated[-1]) if stated else []
        known = {**known, **self._refused[key]}
        names = [self._pick(it, known, stated[-1]) for it in (written if isinstance(written, list) else [written])]
        self.faults += [fault for name in names for fault in self._refused[key].get(name, ())]
        return list(dict.fromkeys(names))

    def _add_water(self, ground: Part, borehole: str) -> None:
        """The groundwater of the boreholes' file. The project may repeat it, but not differ."""
        facts = self.boreholes.facts.get(borehole)
        if facts and (depth := facts.values.get(WATER)) is not None:
            given = ground.setdefault(WATER, Given(depth, ("files", "boreholes", borehole, WATER)))
            with suppress(UnitError):
                if not math.isclose(parse_amount(str(given.value), "m"), depth, abs_tol=1e-6):
                    self.faults.append(facts.places[WATER].fault(water_conflict(depth)))

    def _ground(self, address: Address, borehole: str) -> Part:
        own = [self.grounds[borehole]] if borehole in self.grounds else []
        ground = self.merged([("defaults", "ground"), *own, (*address, "ground")])
        self._add_water(ground, borehole)
        return {key: it for key, it in ground.items() if key not in _POSITION or it.address[0] != "boreholes"}

    def parts_at(self, design: Design, borehole: str) -> dict[str, Part]:
        """A copy of the design's parts, with the ground of this borehole."""
        return {name: dict(it) for name, it in design.parts.items()} | {
            "ground": self._ground(design.address, borehole)
        }

    def _add_catalogue(self, pile: Part) -> None:
        """An entry describes the real pile, so it overrides `defaults`. A foundation's own value must not differ."""
        mark = pile.get("mark")
        if not mark or not (address := self._catalogue.get(_mark_key(mark.value))):
            return
        entry = {"is_stocked": Given(True, (*address, "is_stocked"))} | self.merged([address])
        for key, given in (it for it in entry.items() if it[0] != "mark"):
            own = pile.get(key)
            if own and own.address[0] != "defaults" and fold(str(own.value)) != fold(str(given.value)):
                en, ru = "the catalogue gives this mark", "в каталоге для этой марки задано"
                shown = shorten(given.value)
                self.refuse(own.address, say(f"{en} '{shown}': keep one", f"{ru} «{shown}»: оставьте что-то одно"))
            pile[key] = given

    def _marks(self) -> dict[str, Address]:
        found: dict[str, Address] = {}
        for number, entry in enumerate(self.document.get("catalogue", ())):
            if found.setdefault(_mark_key(entry["mark"]), ("catalogue", number))[1] != number:
                self.refuse(("catalogue", number, "mark"), _twice(entry["mark"]))
        return found

    def design(
        self, name: str, address: Address, section: Address = (), layout: Address = (), borehole: str = ""
    ) -> Design:
        """The foundation at `address`; with a section or a layout of the search, or at another borehole.

        It stands at the first borehole that it names, if any, and has no combinations. See `assembling.assemble`.
        """
        levels: list[Address] = [("defaults",), address]
        boreholes = [borehole] if borehole else self._named("borehole", levels, self.boreholes.groups)
        borehole = next(iter(boreholes), "")
        sounding = next(iter(self._named("sounding", levels, self.soundings)), "")
        places = {part: [(*level, part) for level in levels] for part in PARTS}
        places["pile"] += [section] if section else []
        kind = self._kind(address)
        program, is_cap = self.program_of(kind), kind == CAP
        if not is_cap:
            places["cap"] = [(*level, part) for level in levels for part in (CAP, kind)]
        places["cap"] += [(*layout, "cap")] if layout and is_cap else []
        for key in (key for key, kinds in _ONLY_FOR.items() if kind not in kinds and self.at((*address, key))):
            en, ru = f"is not for a foundation of `kind: {kind}`", f"не задаётся для фундамента вида `kind: {kind}`"
            self.refuse((*address, key), say(en, ru))
        stated = self.merged([(*level, "conditions") for level in levels])
        conditions = {condition for condition, given in stated.items() if given.value is not False}
        places |= {condition: [(*level, "conditions", condition) for level in levels] for condition in conditions}
        for step, given in self.merged([(*level, "given") for level in levels]).items():
            if self._is_for_others(given, kind, partial(_has_step, step)):
                continue
            places[f"given.{step}"] = [(*level, "given", step) for level in levels]
            if not _has_step(step, program):
                self.refuse(given.address, _not_among(step, program.plan["steps"]))
        parts = {part: self.merged(addresses) for part, addresses in places.items()}
        parts["ground"] = self._ground(address, borehole)
        self._add_catalogue(parts["pile"])
        settings = {key: given for key, given in self.merged(levels).items() if key in _SETTINGS}
        pile_type = parts["pile"].pop("type", Given("", (*address, "pile", "type")))
        types = self.program.specs[TYPE].get("options", {}) if TYPE in self.program.specs else {}
        if not isinstance(pile_type.value, str) or pile_type.value not in types:
            self.refuse(pile_type.address, _not_among(pile_type.value, types))
        piles, rakes = self._plan([*levels, layout] if layout else levels) if is_cap else ((), [])
        piles = self._field_plan(name, address) if kind == FIELD else piles
        if not is_cap and (turned := settings.get("moment_in_any_direction")) and turned.value:
            en = "a strip or a field takes its moments in stated directions: set this to false for it"
            ru = "для ленты и поля направление моментов задают явно: укажите для них false"
            self.refuse(turned.address, say(en, ru))
        if (outline := parts["cap"].get("outline")) and isinstance(outline.value, list):
            corners = [_renamed(it, {"x": "x_corner", "y": "y_corner"}) for it in outline.value]
            parts["cap"]["outline"] = outline._replace(value=corners)
        listed = self.at((*address, "columns")) or ()
        columns = [_renamed(it | {"loads": str(it["loads"])}, _OF_COLUMNS) for it in listed]
        for path, message in input_faults(self.program, {"columns": columns}) if columns else ():
            keys = {value: key for key, value in _OF_COLUMNS.items()}
            self.refuse((*address, *(keys.get(str(it), it) for it in path)), message)
        denied, waivers = stated.keys() - conditions, self._waivers(levels, kind)
        design = Design(name, address, pile_type.value, borehole, sounding, piles, parts, conditions, denied, waivers)
        elevations = self.merged([(*level, "levels") for level in levels])
        return replace(design, settings=settings, levels=elevations, boreholes=boreholes, rakes=rakes, columns=columns)

    def _waivers(self, levels: list[Address], kind: str) -> dict[str, str]:
        found: dict[str, str] = {}
        for check, given in self.merged([(*level, "waive") for level in levels]).items():
            if self._is_for_others(given, kind, partial(_has_check, check)):
                continue
            try:
                step, _, own = str(check).partition(".")
                program, key = (
                    (self.building_program(BUILDING), own) if step == BUILDING_STEP else (self.program_of(kind), check)
                )
                found[check] = checked_waivers(program.plan, {key: given.value})[key]
            except Refusal as error:
                self.refuse(given.address, error.faults[0].message)
        return found

    def choices(self) -> list[tuple[Address, Address]]:
        """Each section of the search with each of its layouts."""

        def listed(key: str) -> list[Address]:
            return [("search", key, number) for number in range(len(self.at(("search", key)) or ()))] or [()]

        return [(section, layout) for section in listed("sections") for layout in listed("layouts")]

    def options(self, foundation: Design) -> list[Design]:
        return [self.design(foundation.name, foundation.address, *choice) for choice in self.choices()]

    def plan_of(self, layout: Mapping[str, Any]) -> Plan:
        """Of a sound `grid` or list of `piles` that the project does not hold."""
        program = programs.program(_PLANS[CAP]["grid" in layout], self.selection)
        result = evaluate(program, dict(layout.get("grid", layout)), ["x", "y"])
        return tuple(zip(result["x"], result["y"], strict=True))

    def _field_plan(self, name: str, address: Address) -> Plan:
        """Its own, or else that of its reactions. The default plan is for caps, unless the default kind is a field."""
        levels = [("defaults",), address] if self.at(("defaults", "kind")) == FIELD else [address]
        is_stated = any(self.at((*level, key)) for level in levels for key in ("grid", "piles"))
        if not is_stated and name in self.reactions and (plan := self.reactions[name].plan):
            return plan
        return self._plan(levels, FIELD)[0]

    def _plan(self, levels: list[Address], kind: str = CAP) -> tuple[Plan, list[dict[str, Any]]]:
        stated = [[(*level, key) for key in ("grid", "piles") if self.at((*level, key))] for level in levels]
        addresses = next(filter(None, reversed(stated)), [])
        if len(addresses) != 1:
            self.refuse(levels[-1], say("give either `grid` or `piles`", "задайте либо `grid`, либо `piles`"))
            return (), []
        address, written = addresses[0], self.at(addresses[0])
        is_grid = address[-1] == "grid"
        if kind == CAP and not is_grid and len(written) > MAX_UNDER_CAP:
            en, ru = f"a cap has at most {MAX_UNDER_CAP} piles", f"в кусте не более {MAX_UNDER_CAP} свай"
            self.refuse(address, say(f"{en}: give `kind: field`", f"{ru}: задайте `kind: field`"))
            return (), []
        if (known := f"{kind} {written!r}") not in self._plans:
            program = programs.program(_PLANS[kind][is_grid], self.selection)
            try:
                result = evaluate(program, written if is_grid else {"piles": written}, ["x", "y"])
            except Refusal as error:
                for fault in error.faults:
                    self.refuse((*(address if is_grid else address[:-1]), *address_of(fault.field)), fault.message)
                return (), []
            self._plans[known] = tuple(zip(result["x"], result["y"], strict=True))
        rakes = [] if is_grid else [{key: it for key, it in row.items() if key not in ("x", "y")} for row in written]
        return self._plans[known], rakes if any(rakes) else []


def _has_step(step: str, program: Program) -> bool:
    return step in program.plan["steps"]


def _has_check(check: str, program: Program) -> bool:
    return any(it["name"] == check for it in program.plan["required"])


def _renamed(row: Any, names: Mapping[str, str]) -> Any:
    return {names.get(key, key): value for key, value in row.items()} if isinstance(row, Mapping) else row


def _mark_key(mark: object) -> str:
    return fold(plain_dashes(str(mark))).replace("_", "")


def _twice(name: object) -> Text:
    return say(f"'{shorten(name)}' is named twice", f"«{shorten(name)}» встречается дважды")


def _unknown(name: object, known: list[str]) -> Text:
    hint = suggestion(name, known)
    return say(f"the files have no '{shorten(name)}'.{hint['en']}", f"в файлах нет «{shorten(name)}».{hint['ru']}")


def _not_among(name: object, known: Mapping[str, Any]) -> Text:
    listed = ", ".join(known)
    return say(f"'{shorten(name)}' is not one of: {listed}", f"«{shorten(name)}» нет среди: {listed}")

"""A project file and the files that it names, resolved into foundations."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple

from pilecode.errors import Fault, Refusal
from pilecode.surface.calculating import Editions, Folders, checked_waivers, evaluate, programs
from pilecode.text import Text, fold, say, shorten, suggestion
from pilecode.tools.inputs.depths import WATER, water_conflict
from pilecode.tools.inputs.loads import LOADS, TORQUE
from pilecode.tools.inputs.names import element_key, name_key
from pilecode.tools.inputs.reading import Reading, Row
from pilecode.tools.site.names import CALCULATION, PARTS, TYPE
from pilecode.tools.site.source import Address as Address
from pilecode.tools.site.source import Source, address_of
from pilecode.units import UnitError, parse_amount
from pilecode.yaml_reader import read_document

MAX_DEPTHS = 500
Plan = tuple[tuple[float, float], ...]


class Given(NamedTuple):
    """A value of the project file, and where it stands."""

    value: Any
    address: Address


Part = dict[str, Given]


class Combination(NamedTuple):
    name: str
    kind: str
    loads: dict[str, float]
    part: Part


@dataclass(eq=False)
class Design:
    """A foundation with one section and one plan of piles. `parts` also holds its conditions, and `given.<step>`."""

    name: str
    address: Address
    pile_type: str
    borehole: str
    sounding: str
    piles: Plan
    parts: dict[str, Part]
    conditions: set[str]
    # Conditions that the project says do not hold.
    denied: set[str]
    waivers: dict[str, str]
    combinations: list[Combination] = field(default_factory=list)


class Project:
    def __init__(self, source: Source | Path, edition: Editions = None, rules: Folders = None) -> None:
        source = source if isinstance(source, Source) else Source(read_document(source), source)
        self.source, self.path, self.faults = source, source.path, list[Fault]()
        self.document = document = source.document
        source.validate()
        self.selection = programs.select(edition or document.get("edition"), rules)
        self.warnings = list(source.warnings)
        # Foundations that have loads and are not in the project.
        self.omitted: list[str] = []
        self._plans: dict[str, Plan] = {}
        self._parts: dict[Address, Part] = {}
        self._read_files()
        self._borehole_names = self.boreholes.names
        self.soils = self._by_name("soils", self.boreholes.elements, element_key)
        self.grounds = self._by_name("boreholes", self._borehole_names, name_key)
        self.loads = self._combinations()
        self.depths = self._depths()
        self.check()
        self.program = programs.program(CALCULATION, self.selection)
        self.foundations = list(self._foundations())
        self.check()

    def refuse(self, address: Address, message: Text) -> None:
        self.faults.append(self.fault(address, message))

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

    def _merged(self, addresses: list[Address]) -> Part:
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

    def _combinations(self) -> dict[str, list[Combination]]:
        found: dict[str, dict[str, Combination]] = {}
        parts: dict[str, Part | None] = {}
        for number, (entry, table) in enumerate(zip(self.document["files"]["loads"], self._tables, strict=True)):
            address, zeros = ("files", "loads", number), dict.fromkeys(entry.get("zero", ()), 0.0)
            for foundation, rows in table.groups.items():
                for row in rows:
                    name = entry.get("prefix", "") + row.values["combination"]
                    loads = zeros | {key: row.values[key] for key in LOADS | TORQUE if key in row.values}
                    if absent := ", ".join(key for key in LOADS if key not in loads):
                        en = f"the table has no {absent}: add the columns, or state `zero: [{absent}]`"
                        ru = f"в таблице нет {absent}: добавьте столбцы или укажите `zero: [{absent}]`"
                        self.refuse(address, say(en, ru))
                    part = parts[name] = parts[name] if name in parts else self._kind_of(name)
                    if name in found.setdefault(foundation, {}):
                        en = f"combination {shorten(name)} is in another table too: give this one a `prefix`"
                        ru = f"сочетание {shorten(name)} есть и в другой таблице: задайте для этой `prefix`"
                        self.refuse(address, say(en, ru))
                    elif part:
                        found[foundation][name] = Combination(name, part["kind"].value, loads, part)
            # The rows hold every cell of their sheet: a quarter of a large site's memory.
            table.groups.clear()
        return {foundation: list(listed.values()) for foundation, listed in found.items()}

    def _kind_of(self, name: str) -> Part | None:
        places = [
            number
            for number, entry in enumerate(self.document["combinations"])
            if any(fold(name) == fold(str(it)) or fnmatchcase(fold(name), fold(str(it))) for it in entry["names"])
        ]
        if len(places) == 1:
            return {key: given for key, given in self._merged([("combinations", places[0])]).items() if key != "names"}
        en = f"combination '{shorten(name)}' must be under one entry's `names`, and is under {len(places)}"
        ru = f"сочетание «{shorten(name)}» должно входить в `names` одной записи, а входит в {len(places)}"
        self.refuse(("combinations",), say(en, ru))
        return None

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
        for number, entry in enumerate(self.document["foundations"]):
            address = ("foundations", number)
            for name in map(str, entry["name"] if isinstance(entry["name"], list) else [entry["name"]]):
                if fold(name) in names:
                    self.refuse((*address, "name"), _twice(name))
                names.add(fold(name))
                loaded = self._pick(entry.get("loads", name), self.loads, (*address, "name"))
                unused.pop(loaded, None)
                yield replace(self.design(name, address), combinations=self.loads.get(loaded, []))
        self.omitted = list(unused)
        if idle := ", ".join(map(shorten, unused)):
            en = f"The loads name foundations that the project does not, and these are not checked: {idle}."
            self.warnings.append(say(en, f"В нагрузках есть фундаменты, которых нет в проекте; не проверены: {idle}."))

    def _pick(self, written: Any, known: Mapping[str, Any], address: Address) -> str:
        fit = (
            [str(written)]
            if str(written) in known
            else [name for name in known if name_key(name) == name_key(str(written))]
        )
        if len(fit) != 1:
            self.refuse(address, _unknown(written, list(known)))
        return fit[0] if fit else ""

    def _named(self, key: str, levels: list[Address], known: Mapping[str, Any]) -> str:
        stated = [(*level, key) for level in levels if self.at((*level, key)) is not None]
        name = self._pick(self.at(stated[-1]), {**known, **self._refused[key]}, stated[-1]) if stated else ""
        self.faults += self._refused[key].get(name, ())
        return name

    def _add_water(self, ground: Part, borehole: str) -> None:
        """The groundwater of the boreholes' file. The project may repeat it, but not differ."""
        facts = self.boreholes.facts.get(borehole)
        if facts and (depth := facts.values.get(WATER)) is not None:
            given = ground.setdefault(WATER, Given(depth, ("files", "boreholes", borehole, WATER)))
            with suppress(UnitError):
                if not math.isclose(parse_amount(str(given.value), "m"), depth, abs_tol=1e-6):
                    self.faults.append(facts.places[WATER].fault(water_conflict(depth)))

    def design(
        self, name: str, address: Address, section: Address = (), layout: Address = (), borehole: str = ""
    ) -> Design:
        """The foundation at `address`; with a section or a layout of the search, or at another borehole."""
        levels: list[Address] = [("defaults",), address]
        borehole = borehole or self._named("borehole", levels, self.boreholes.groups)
        if not any(self.at((*level, "borehole")) is not None for level in levels):
            self.refuse((*address, "borehole"), say("is missing", "не задано"))
        sounding = self._named("sounding", levels, self.soundings)
        places = {part: [(*level, part) for level in levels] for part in PARTS}
        places["ground"][1:1] = [self.grounds[borehole]] if borehole in self.grounds else []
        places["pile"] += [section] if section else []
        places["cap"] += [(*layout, "cap")] if layout else []
        stated = self._merged([(*level, "conditions") for level in levels])
        conditions = {condition for condition, given in stated.items() if given.value is not False}
        places |= {condition: [(*level, "conditions", condition) for level in levels] for condition in conditions}
        for step, given in self._merged([(*level, "given") for level in levels]).items():
            places[f"given.{step}"] = [(*level, "given", step) for level in levels]
            if step not in self.program.plan["steps"]:
                self.refuse(given.address, _not_among(step, self.program.plan["steps"]))
        parts = {part: self._merged(addresses) for part, addresses in places.items()}
        self._add_water(parts["ground"], borehole)
        pile_type = parts["pile"].pop("type", Given("", (*address, "pile", "type")))
        types = self.program.specs[TYPE].get("options", {}) if TYPE in self.program.specs else {}
        if not isinstance(pile_type.value, str) or pile_type.value not in types:
            self.refuse(pile_type.address, _not_among(pile_type.value, types))
        piles = self._plan([*levels, layout] if layout else levels)
        denied, waivers = stated.keys() - conditions, self._waivers(levels)
        return Design(name, address, pile_type.value, borehole, sounding, piles, parts, conditions, denied, waivers)

    def _waivers(self, levels: list[Address]) -> dict[str, str]:
        found: dict[str, str] = {}
        for check, given in self._merged([(*level, "waive") for level in levels]).items():
            try:
                found |= checked_waivers(self.program.plan, {check: given.value})
            except Refusal as error:
                self.refuse(given.address, error.faults[0].message)
        return found

    def choices(self) -> list[tuple[Address, Address]]:
        """Each section of the search with each of its layouts."""

        def listed(key: str) -> list[Address]:
            return [("search", key, number) for number in range(len(self.at(("search", key)) or ()))] or [()]

        return [(section, layout) for section in listed("sections") for layout in listed("layouts")]

    def options(self, foundation: Design) -> list[Design]:
        return [
            replace(
                self.design(foundation.name, foundation.address, section, layout),
                combinations=foundation.combinations,
            )
            for section, layout in self.choices()
        ]

    def _plan(self, levels: list[Address]) -> Plan:
        stated = [[(*level, key) for key in ("grid", "piles") if self.at((*level, key))] for level in levels]
        addresses = next(filter(None, reversed(stated)), [])
        if len(addresses) != 1:
            self.refuse(levels[-1], say("give either `grid` or `piles`", "задайте либо `grid`, либо `piles`"))
            return ()
        address, written = addresses[0], self.at(addresses[0])
        if repr(written) not in self._plans:
            is_grid = address[-1] == "grid"
            program = programs.program("sp24.pile_grid" if is_grid else "sp24.cap_size", self.selection)
            try:
                result = evaluate(program, written if is_grid else {"piles": written}, ["x", "y"])
            except Refusal as error:
                for fault in error.faults:
                    self.refuse((*(address if is_grid else address[:-1]), *address_of(fault.field)), fault.message)
                return ()
            self._plans[repr(written)] = tuple(zip(result["x"], result["y"], strict=True))
        return self._plans[repr(written)]


def _twice(name: object) -> Text:
    return say(f"'{shorten(name)}' is named twice", f"«{shorten(name)}» встречается дважды")


def _unknown(name: object, known: list[str]) -> Text:
    hint = suggestion(name, known)
    return say(f"the files have no '{shorten(name)}'.{hint['en']}", f"в файлах нет «{shorten(name)}».{hint['ru']}")


def _not_among(name: object, known: Mapping[str, Any]) -> Text:
    listed = ", ".join(known)
    return say(f"'{shorten(name)}' is not one of: {listed}", f"«{shorten(name)}» нет среди: {listed}")

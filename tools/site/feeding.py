"""Under which keys the calculation gets each value of a project."""

from collections.abc import Iterator
from typing import Any

from pilecode.errors import field_name
from pilecode.plan import CASE, Spec
from pilecode.surface.calculating import Program, inner_targets, input_faults, may_be_given
from pilecode.surface.columns import is_list_of_rows
from pilecode.text import say, suggestion
from pilecode.tools.site.model import Design, Given, Part
from pilecode.tools.site.names import CAP, COMBINATIONS, KIND, LAYERS, PARTS, PILES, READINGS, TYPE, switch
from pilecode.tools.site.project import Project
from pilecode.tools.site.source import Address

COMBINATION, SOILS = "combination", "soils"
AXES = {COMBINATION: COMBINATIONS, SOILS: LAYERS}
# Keys that stand in one part of a project only.
_HOMES = {
    "pile": ("shape", "d", "b", "d_inner", "d_base", "h_base", "head_depth", "tip_depth", "l_0", "concrete"),
    "cap": ("concrete",),
    "ground": ("cut", "fill", "scour", "bog_depth", "water_depth"),
}
# Further keys, or other ones, for a value of a part.
_SPELLINGS = {
    ("design", "gamma_b5"): ["gamma_b5", "cap_gamma_b5"],
    (COMBINATION, "gamma_b5"): ["gamma_b5", "cap_gamma_b5"],
    ("cap", "load_duration"): ["cap.load_duration"],
    ("cap", "outline"): ["outline"],
    ("given.cap", "g"): ["g"],
    ("pile", "d_b"): ["settlement.d_b"],
}
# Steps that repeat another, and so take what is given for it.
_REPEATS = {"loads": "first_loads", "settlement": "moduli", "sounding": "sounded", "swelling": "swelling_heave"}
# Under a condition, a name that these steps have too is that condition's own, as M_t is in frost heave.
_PLAIN_STEPS = ("capacity", "lateral", "settlement")
_CAP_STEPS = ("plan", "loads", "pedestal")
_OF_STRIP_OR_RAFT = (
    "pile_rows",
    "spacing",
    "n_piles",
    "row_spacing",
    "end_distance",
    "overhang",
    "A_raft",
    "h_gravity",
)
_FROM_FILES = (LAYERS, PILES, READINGS, COMBINATIONS, TYPE)


class Keys:
    """What each part of a project may hold."""

    def __init__(self, program: Program) -> None:
        self.program, self.steps = program, program.plan["steps"]
        self._keys: dict[tuple[str, str], list[str]] = {}

    def specs(self, key: str, axis: str = CASE) -> list[Spec]:
        """The quantities that take a value typed under this key."""
        spec = self.program.specs.get(key)
        return [spec] if spec and may_be_given(self.program, spec, axis) else inner_targets(self.program, key, axis)

    def keys(self, part: str, key: str) -> list[str]:
        if (part, key) not in self._keys:
            spelt = _SPELLINGS.get((part, key)) or self._spelt(part, key)
            self._keys[part, key] = [it for it in spelt if self.specs(it, AXES.get(part, CASE))]
        return self._keys[part, key]

    def spec(self, part: str, key: str) -> Spec | None:
        return next((self.specs(it, AXES.get(part, CASE))[0] for it in self.keys(part, key)), None)

    def _spelt(self, part: str, key: str) -> list[str]:
        if "." in key or key in _FROM_FILES or key.startswith(switch("")) and key not in self._names(self.steps):
            return []
        if part == SOILS:
            # A step may hold back a file's column, as wetted soil does I_L, and still take a value meant for it.
            named = (f"{step}.{key}" for step in self.steps)
            return [
                key,
                *(it for it in named if any("by_name" in s and s["role"] == "rule" for s in self.specs(it, LAYERS))),
            ]
        if part == COMBINATION:
            is_load = key != KIND and key in self.program.specs and self.program.specs[key]["axis"] == COMBINATIONS
            return [] if is_load or not (self._is_input(key) or self._is_offered(key) or key == KIND) else [key]
        if part == "cap":
            if self._is_input(f"cap_{key}"):
                return [f"cap_{key}"]
            if key in _OF_STRIP_OR_RAFT and key in self.program.specs:
                return [key]
            is_caps = key in self._names([it for it in self.steps if it in _CAP_STEPS or it.startswith("cap")])
            return [key] if is_caps and (self._is_input(key) or self._is_offered(key)) else [f"cap.{key}"] * is_caps
        if part in PARTS:
            return [key] if self._is_input(key) or self._is_offered(key) else []
        step = part.removeprefix("given.")
        is_rows = self.program.type_of(key) == "rows"
        if is_rows or (step == part and self._is_input(key) and key not in self._names(_PLAIN_STEPS)):
            return [key]
        return [f"{it}.{key}" for it in (step, _REPEATS.get(step)) if it]

    def _is_input(self, key: str) -> bool:
        spec = self.program.specs.get(key)
        return bool(spec and spec["role"] in ("input", "rows") and spec["axis"] not in (COMBINATIONS, PILES))

    def _is_offered(self, key: str) -> bool:
        return any(key in step["rules"] for step in self.steps.values())

    def _names(self, steps: Any) -> set[str]:
        return {name for step in steps if step in self.steps for name in self.steps[step]["names"]}


class Feeds(Keys):
    """For the foundations of one kind. `of` gives those for any design, and `of_design` and `check` take any."""

    def __init__(self, project: Project, kind: str = CAP, first: "Feeds | None" = None) -> None:
        super().__init__(project.program_of(kind))
        self.project, self.kind = project, kind
        self.warned_of: set[Address] = first.warned_of if first else set()
        self._by_kind: dict[str, Feeds] = first._by_kind if first else {}
        self._by_kind[kind] = self

    def of_kind(self, kind: str) -> "Feeds":
        return self._by_kind.get(kind) or Feeds(self.project, kind, self)

    def of(self, design: Design) -> "Feeds":
        return self.of_kind(design.kind)

    def taken(self, part: str, values: Part) -> Part:
        return {typed: given for key, given in values.items() for typed in self.keys(part, key)}

    def of_design(self, design: Design) -> Part:
        """A value for one step comes last, as it overrides one for all."""
        found: Part = {}
        for part in sorted(design.parts, key=lambda part: (part != "design", part not in PARTS)):
            found |= self.of(design).taken(part, design.parts[part])
        return dict(sorted(found.items(), key=lambda item: "." in item[0]))

    def layers(self, borehole: str) -> list[dict[str, Any]]:
        found = []
        for row in self.project.boreholes.groups[borehole]:
            values = {key: it for key, it in row.values.items() if key == "name" or key in self.keys(SOILS, key)}
            found.append(
                values | {key: given.value for key, given in self.taken(SOILS, self.added(row.values)).items()}
            )
        return found

    def added(self, stratum: dict[str, Any]) -> Part:
        """What the project's `soils` adds to a stratum."""
        address = self.project.soils.get(stratum.get("name", ""))
        return self.project.part(address) if address else {}

    def check(self, designs: list[Design]) -> None:
        """Refuse every value that is faulty, unknown, or stated twice. Warn of those that nothing can read."""
        for kind in dict.fromkeys(it.kind for it in designs):
            self.of_kind(kind).check_own([it for it in designs if it.kind == kind])
        self.project.check()

    def check_own(self, designs: list[Design]) -> None:
        stated: dict[Address, tuple[str, Given]] = {}
        twice: dict[Address, Address] = {}
        for design in designs:
            stated |= {given.address: (part, given) for part, given in self._stated(design)}
            twice |= self._stated_twice(design)
            self._check_kinds(design)
        for address, other in twice.items():
            en, ru = f"is also given as `{field_name(other)}`", f"задано и как `{field_name(other)}`"
            self.project.refuse(address, say(f"{en}: keep it in one part", f"{ru}: оставьте в одном разделе"))
        sound: set[tuple[str, str, str]] = set()
        for address, (part, given) in stated.items():
            key = str(address[-1])
            homes = [home for home, keys in _HOMES.items() if key in keys]
            if homes and part not in homes:
                self.project.refuse(address, say(f"belongs in `{homes[0]}`", f"задаётся в `{homes[0]}`"))
            elif not self.keys(part, key):
                # What is said of all foundations is mostly said of caps.
                if address[0] == "foundations" or not self.of_kind(CAP).keys(part, key) or self.kind in address:
                    self._unused(part, address)
            elif (place := (part, key, repr(given.value))) not in sound and self._is_sound(part, key, given):
                sound.add(place)

    def _stated(self, design: Design) -> Iterator[tuple[str, Given]]:
        for part, values in design.parts.items():
            yield from ((part, given) for given in values.values())
        for values in {id(it.part): it.part for it in design.combinations}.values():
            yield from ((COMBINATION, given) for given in values.values())
        for address in self.project.soils.values():
            yield from ((SOILS, given) for given in self.project.part(address).values())

    def _stated_twice(self, design: Design) -> dict[Address, Address]:
        """Values that differ though they stand in parts of equal rank, so that neither may win."""
        first: Part = {}
        found = {}
        for part in (part for part in design.parts if not part.startswith("given.")):
            for key, given in design.parts[part].items():
                for typed in self.keys(part, key)[:1]:
                    if first.setdefault(typed, given).value != given.value:
                        found[first[typed].address] = given.address
        return found

    def _check_kinds(self, design: Design) -> None:
        if "seismic" not in design.conditions and any(it.kind == "seismic" for it in design.combinations):
            en = "a seismic combination needs `conditions: {seismic: ...}`"
            self.project.refuse(
                design.address, say(en, "для сейсмического сочетания нужно `conditions: {seismic: ...}`")
            )

    def _is_sound(self, part: str, key: str, given: Given) -> bool:
        record: dict[str, Any] = {self.keys(part, key)[0]: given.value}
        faults = input_faults(self.program, {AXES[part]: [record]} if part in AXES else record)
        for path, message in faults if given.value is not None else ():
            self.project.refuse((*given.address, *(path[1:] if is_list_of_rows(given.value) else ())), message)
        return not faults

    def _unused(self, part: str, address: Address) -> None:
        step = part.removeprefix("given.")
        if step in self.steps and part not in PARTS:
            known = self._names([step])
        else:
            known = {it for step in self.steps.values() for it in step["takes"] if it not in self.program.specs}
            known |= {it.removeprefix("cap_") for it in known} if part == "cap" else set()
        if address[-1] in known:
            fault = self.project.fault(address, say("given but not used", "задано, но не учтено"))
            self.warned_of.add(address)
            self.project.warnings.append({lang: fault.describe(lang) for lang in fault.message})
            return
        hint = suggestion(address[-1], {name for name in known | self._names(self.steps) if self.keys(part, name)})
        en, ru = f"no calculation takes it from here.{hint['en']}", f"отсюда это не берёт ни один расчёт.{hint['ru']}"
        self.project.refuse(address, say(en, ru))

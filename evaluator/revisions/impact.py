"""What a revision does: to the calculations by their graphs, and to stored cases and records by running them."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from pilecode import programs
from pilecode.api import evaluate_case
from pilecode.comparing import agree
from pilecode.data import TraceData
from pilecode.errors import Refusal, speaking
from pilecode.knowledge.editions import IN_FORCE
from pilecode.programs import Folders, Selection
from pilecode.progress import counted
from pilecode.records import stored_case, stored_files
from pilecode.result import Result
from pilecode.revisions.diff import SUBSTANTIVE, Change, Side, diff, sides
from pilecode.revisions.reach import reached
from pilecode.text import say
from pilecode.trace.citations import VERDICTS
from pilecode.trace.export import Trace
from pilecode.trace.requirements import STATUS_WORDS
from pilecode.trace.summary import show_result

_SAY = {
    "reached": say("Calculations reached", "Затронутые расчёты"),
    "none": say("No calculation is reached.", "Ни один расчёт не затронут."),
    "running": say("Running the files in both editions", "Расчёт файлов по обеим редакциям"),
    "same": say("unchanged", "без изменений"),
    "flips": say("VERDICT FLIPS", "ВЫВОД МЕНЯЕТСЯ"),
    "because": say("because of", "причина:"),
    "refused": say("refused in", "отказ в"),
    "unreadable": say("not compared", "не сравнивался"),
    "total": say(
        "Files: {0}; changed: {1}; with a verdict that flips: {2}; refused or unreadable: {3}",
        "Файлов: {0}; с изменениями: {1}; с изменением вывода: {2}; с отказом или ошибкой: {3}",
    ),
}


@dataclass(frozen=True)
class Shift:
    """A result or check that differs. For a check, `old` and `new` are verdicts."""

    name: str
    old: Any
    new: Any
    unit: str
    causes: list[str]
    is_check: bool = False
    utilisation: list[float | None] = field(default_factory=list)

    @property
    def flips(self) -> bool:
        return self.is_check and self.old != self.new

    def lines(self, lang: str) -> list[str]:
        if self.is_check:
            shown = [VERDICTS[verdict][lang] if verdict is not None else "∅" for verdict in (self.old, self.new)]
            shown = [
                text if share is None else f"{text} ({show_result(share, '', lang)})"
                for text, share in zip(shown, self.utilisation, strict=True)
            ]
        else:
            shown = ["∅" if value is None else show_result(value, self.unit, lang) for value in (self.old, self.new)]
        head = f"{self.name}: {shown[0]} → {shown[1]}" + (f"  {_SAY['flips'][lang]}" if self.flips else "")
        return [head, *(f"  {_SAY['because'][lang]} {cause}" for cause in self.causes)]


@dataclass
class FileImpact:
    file: str
    shifts: list[Shift] = field(default_factory=list)
    # By edition; under "" if the file could not be read at all.
    refusals: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Impact:
    old: str
    new: str
    calculations: dict[str, dict[str, list[str]]]
    files: list[FileImpact]
    caveats: list[str]
    lang: str = "en"

    @property
    def needs_attention(self) -> bool:
        """Whether a verdict flips, or a file could not be compared."""
        return any(file.refusals or any(shift.flips for shift in file.shifts) for file in self.files)

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if key != "lang"}

    def __repr__(self) -> str:
        lang = self.lang
        lines = [f"{self.old} → {self.new}", "", _SAY["reached" if self.calculations else "none"][lang]]
        lines += [f"  {name}: {', '.join(reach['outputs'])}" for name, reach in self.calculations.items()]
        for file in self.files:
            lines += ["", file.file + ("" if file.shifts or file.refusals else f": {_SAY['same'][lang]}")]
            lines += [f"  {line}" for shift in file.shifts for line in shift.lines(lang)]
            for edition, text in file.refusals.items():
                lines.append(f"  {_SAY['refused'][lang]} {edition}:" if edition else f"  {_SAY['unreadable'][lang]}:")
                lines += [f"    {line}" for line in text.splitlines()]
        if self.files:
            flags = [(True, bool(f.shifts), any(s.flips for s in f.shifts), bool(f.refusals)) for f in self.files]
            lines += ["", _SAY["total"][lang].format(*map(sum, zip(*flags, strict=True)))]
        return "\n".join([*lines, "", *self.caveats]).rstrip()


@dataclass(frozen=True)
class Comparison:
    """Two editions of one document, and those changes between them that can move a number."""

    sides: tuple[Selection, Selection]
    family: str
    # By the id of the rule or table.
    changes: dict[str, list[Change]]
    lang: str

    def of_case(self, path: Path) -> FileImpact:
        """Of a case or a record."""
        outcome = FileImpact(str(path))
        try:
            case = stored_case(path)
        except Refusal as error:
            outcome.refusals[""] = error.describe(self.lang)
            return outcome
        results: list[Result | None] = []
        for side in self.sides:
            known = [*programs.library(side).editions, IN_FORCE]
            # A record may name a user's edition of this document whose folder is not at hand.
            own = [
                name for name in case.editions if name in known or not case.calculation.startswith(f"{self.family}.")
            ]
            try:
                results.append(
                    evaluate_case(programs.program(case.calculation, self.beside(side, own)), case, self.lang)
                )
            except Refusal as error:
                outcome.refusals[side.editions[0]] = error.describe(self.lang)
                results.append(None)
        outcome.shifts = list(self._shifts(*results))
        return outcome

    def beside(self, side: Selection, own: Iterable[str]) -> Selection:
        """Stored work keeps its `own` editions of other documents."""
        known = programs.library(side).editions
        kept = [name for name in own if name not in known or known[name].family != self.family]
        return side._replace(editions=(*side.editions, *kept))

    def causes(self, name: str, old: Result | None, new: Result | None) -> list[str]:
        found = _responsible(name, old.trace, new.trace, self.changes) if old and new else []
        return [change.describe(self.lang) for change in found]

    def _shifts(self, old: Result | None, new: Result | None) -> Iterator[Shift]:
        values = [result.values if result else {} for result in (old, new)]
        units = (old.units if old else {}) | (new.units if new else {})
        for name, unit in units.items():
            if not agree(values[0].get(name), values[1].get(name)):
                yield Shift(name, values[0].get(name), values[1].get(name), unit, self.causes(name, old, new))
        checks = [{check.id: check for check in result.checks} if result else {} for result in (old, new)]
        for name in checks[0] | checks[1]:
            verdicts = [side[name].passed if name in side else None for side in checks]
            shares = [side[name].utilisation if name in side else None for side in checks]
            if verdicts[0] != verdicts[1] or not agree(*shares):
                yield Shift(name, verdicts[0], verdicts[1], "", self.causes(name, old, new), True, shares)
        statuses = [{check.id: check.status for check in result.required} if result else {} for result in (old, new)]
        for name in statuses[0] | statuses[1] if old and new else ():
            was, now = (side.get(name, "not_applicable") for side in statuses)
            for shift in status_shift(name, was, now, self.lang):
                yield replace(shift, causes=self.causes(name, old, new))


def status_shift(name: str, old: str, new: str, lang: str) -> Iterator[Shift]:
    """That of a required check which has no answer in one edition only."""
    if old != new and {old, new} & {"not_run", "refused"}:
        yield Shift(name, STATUS_WORDS[old][lang], STATUS_WORDS[new][lang], "", [])


def impact_on(
    compare: Callable[[Comparison, Path], FileImpact],
    old: Side,
    new: Side,
    files: str | os.PathLike[str] | Iterable[str | os.PathLike[str]],
    rules: Folders,
    lang: str,
) -> Impact:
    """`compare` runs one file in both editions."""
    with speaking(lang):
        difference, paths = diff(old, new, rules=rules, lang=lang), stored_files(files)
        before, after, family = sides(old, new, rules)
        changes: dict[str, list[Change]] = {}
        for change in (change for change in difference.changes if change.kind in SUBSTANTIVE):
            changes.setdefault(change.id, []).append(change)
        items = set(changes)
        in_new = reached(after, items)
        calculations = dict(sorted((reached(before, items, apart_from=in_new) | in_new).items()))
        comparison = Comparison((before, after), family, changes, lang)
        outcomes = [compare(comparison, path) for path in counted(_SAY["running"], paths)]
        outputs = {name: {key: reach[key] for key in ("outputs", "through")} for name, reach in calculations.items()}
        return Impact(difference.old, difference.new, outputs, outcomes, difference.caveats(), lang)


def _responsible(name: str, old: Trace, new: Trace, changes: dict[str, list[Change]]) -> list[Change]:
    """Follow the values that differ down from a result, and name the changes that they really met."""
    queue = [step_id for trace in (old, new) for step_id in trace["roots"] if trace["steps"][step_id]["name"] == name]
    queue, found = list(dict.fromkeys(queue)), []
    seen = set(queue)
    for step_id in queue:
        pair = [(trace, trace["steps"][step_id]) for trace in (old, new) if step_id in trace["steps"]]
        if len(pair) == 2 and _same_value(pair[0][1], pair[1][1]):
            continue
        for trace, step in pair:
            queue += [used for used in step["uses"] if used not in seen]
            seen.update(step["uses"])
            rule = trace["rules"][step["name"]]
            met = (step.get("table"), rule.get("id"), rule.get("call"))
            for change in (change for item in met for change in changes.get(item, ())):
                in_rule = change.id in (rule.get("id"), rule.get("call")) and _met_in_rule(change, step, trace is new)
                if (in_rule or _met_in_table(change, step)) and change not in found:
                    found.append(change)
    cells = {change.id for change in found if change.kind == "cell"}
    return [change for change in found if change.kind != "table" or change.id not in cells]


def _same_value(old: TraceData, new: TraceData) -> bool:
    """A condition may hold in both and still compare different numbers, as a check does."""
    return agree(old["value"], new["value"]) and not isinstance(old["value"], bool)


def _met_in_rule(change: Change, step: TraceData, is_new: bool) -> bool:
    """A change in a case counts if the step took that case; a new bound cannot move a value, only refuse it."""
    if change.kind == "declaration":
        return change.where == "unit" or (change.where == "default" and step["origin"] == "default")
    path = [whens[is_new] for whens in change.cases]
    return bool(step["origin"] != "given" and step.get("cases", [])[: len(path)] == path)


def _met_in_table(change: Change, step: TraceData) -> bool:
    if change.id != step.get("table"):
        return False
    return change.kind != "cell" or any(change.at.items() <= cell["at"].items() for cell in step["cells"])

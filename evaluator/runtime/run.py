"""One pass of a program over one case or many: quantities are computed on demand and kept."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pilecode.errors import Fault, Refusal
from pilecode.plan import CASE, Goal, Spec
from pilecode.runtime.frame import WANTED, Frame, Routine, Store
from pilecode.runtime.inputs import Supplied
from pilecode.runtime.masks import Mask, either, spread, without
from pilecode.runtime.program import Program
from pilecode.runtime.routines import routine_of
from pilecode.runtime.rows import Rows
from pilecode.runtime.standing import Cause, Diagnosis, Standing, Status, sound_part
from pilecode.runtime.terms import is_finite
from pilecode.text import say, shorten, suggestion

_NOT_FINITE = say("the result is not a finite number", "результат не является конечным числом")
_NOT_RUN = np.int8(Status.NOT_RUN)


class Wanted(NamedTuple):
    """A result or check. `root` is a frame over cases that rests on every row of it that applies.

    A required check or an optional result has a `standing`; its rows that have no value then do not apply.
    """

    spec: Spec
    root: Frame
    rows: Rows
    applies: Mask
    cell: Frame | None
    standing: Standing | None = None


class Run(Store):
    def __init__(self, program: Program, supplied: Supplied) -> None:
        super().__init__(program, supplied)
        self._diagnosis = Diagnosis()

    def routine(self, name: str) -> Routine:
        return self.program.keep(name, routine_of(self.program.specs[name], self.program))

    def computing(self) -> np.errstate:
        """Numpy's warnings give way to refusals of the rows at fault."""
        return np.errstate(all="ignore", over="call", call=lambda kind, _: self.overflows.add(kind))

    def release(self) -> None:
        """Free the arrays now. Frames and runs refer to each other, and the collector does not see their size."""
        for run in (self, *self.forks):
            for cell in run.cells.values():
                cell.uses, cell.groups, cell.events = [], (), ()
        self.forget()

    def forget(self) -> None:
        """Let go of the frames. Each stays whole for as long as anything else holds it."""
        for run in (self, *self.forks):
            run.cells, run.located = {}, {}
        self.forks.clear()
        self.spared = None
        self._diagnosis.clear()
        self.tested_for_presence.clear()

    def longest_rows(self) -> int:
        return max((self.cells[name].value.size for name in self.program.row_names if name in self.cells), default=0)

    def evaluate(self, want: Sequence[str] | None = None) -> list[Wanted]:
        """The quantities named; by default the calculation's results and the checks that apply."""
        plan = self.program.plan
        listed = [*plan["results"], *plan["checks"], *plan["required"]] if want is None else self._named(want)
        with self.computing():
            wanted = [self._listed(entry) for entry in listed]
        if any(entry.standing.causes for entry in wanted if entry.standing and entry.spec["role"] != "check"):
            _refuse_untold_faults(wanted)
        return wanted

    def assess(self, name: str, axis: str = CASE) -> Wanted:
        """Any check or value with its `standing` in each row of `axis`. What stops it stops nothing else."""
        spec = self.program.specs[name]
        with self.computing():
            return self._assessed(spec, spec.get("applies"), axis)

    def _listed(self, entry: Goal) -> Wanted:
        spec = self.program.specs[entry["name"]]
        if "is_required" in spec:
            return self._assessed(spec, spec.get("applies"), CASE)
        if "optional" in entry:
            return self._assessed(spec, entry["applies"], CASE)
        return Wanted(spec, *self._want(spec, entry["applies"]))

    def _assessed(self, spec: Spec, condition: str | None, axis: str) -> Wanted:
        if "cannot" in spec and not condition and not spec["axis"]:
            # Single calculations list many of these, and must not be slowed by them.
            root, status = Frame(self, self.cases, spec), spread(_NOT_RUN, self.cases.size)
            return Wanted(
                spec, root, self.cases, False, None, Standing(status, {Cause("cannot", spec["name"]): True}, root)
            )
        root, rows, applies, cell = self._want(spec, condition)
        standing = self._diagnosis.standing(root, applies, cell, axis)
        if root.bad is not False:
            root, applies = sound_part(root), without(applies, (root.groups[-1][1] if root.groups else root).bad)
        return Wanted(spec, root, rows, applies, cell, standing)

    def _named(self, want: Sequence[str]) -> list[Goal]:
        known, faults = self.program.public_names, []
        for name in (name for name in want if name not in known):
            shown, hint = shorten(name), suggestion(name, known)
            message = say(f"unknown quantity '{shown}'.{hint['en']}", f"неизвестная величина «{shown}».{hint['ru']}")
            faults.append(Fault(message, field="want"))
        if faults or not want:
            raise Refusal(faults or [Fault(say("names nothing", "список пуст"), field="want")])
        return [{"name": name, "applies": None} for name in dict.fromkeys(want)]

    def _want(self, spec: Spec, condition: str | None) -> tuple[Frame, Rows, Mask, Frame | None]:
        root = Frame(self, self.cases, spec)
        frames = root.descend(WANTED, self.program.chain(spec["axis"]), True) if spec["axis"] else []
        frame = frames[-1] if frames else root
        applies, cell = frame.rows.size > 0, None
        if condition and applies:
            applies = without(frame.read(WANTED, self.cell(condition), None, True), frame.bad)
        if applies is not False:
            cell = self.cell(spec["name"])
            values = frame.read(WANTED, cell, None, applies)
            if spec["type"] == "number" and (finite := is_finite(values)) is not True:
                frame.fail(without(applies, finite), lambda _: _NOT_FINITE)
        if frames:
            root.ascend(WANTED, frames, True)
        return root, frame.rows, applies, cell


class Lease:
    """Held by the results of a run. When the last of them goes, so does the run, with no work for the collector."""

    def __init__(self, run: Run) -> None:
        self._run = run

    def __del__(self) -> None:
        self._run.forget()


def _refuse_untold_faults(wanted: list[Wanted]) -> None:
    """A fault under an optional result refuses the case, unless a required check tells of it."""
    checks = [entry.standing for entry in wanted if entry.standing and entry.spec["role"] == "check"]
    for entry in wanted:
        if entry.standing and entry.spec["role"] != "check":
            untold: Mask = False
            for name, cases in entry.standing.where("fault").items():
                for check in checks:
                    for kind in ("fault", "gap"):
                        cases = without(cases, check.causes.get(Cause(kind, name), False))
                untold = either(untold, cases)
            if untold is not False:
                entry.root.read(WANTED, entry.standing.root, None, untold)

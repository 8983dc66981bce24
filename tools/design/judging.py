"""Runs some checks of many trials at once, with nothing kept but what stops each."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pilecode.plan import Spec
from pilecode.progress import tell
from pilecode.surface.columns import Assessed, Pass, Status, governing
from pilecode.text import Text
from pilecode.tools.design.choices import Failure
from pilecode.tools.design.variants import Trial, Variants
from pilecode.tools.site.cases import Cases
from pilecode.tools.site.cells import Cells
from pilecode.tools.site.feeding import Feeds
from pilecode.tools.site.model import Design
from pilecode.tools.site.names import KIND, TIP

# These bound the memory.
_TRIALS_AT_ONCE = 10_000
_CELLS_AT_ONCE = 4000
_PAIRS_AT_ONCE = 200_000
NO_FIT = "levels"

# Picks checks by their name and their spec.
Wanted = Callable[[str, Spec], bool]


@dataclass
class Finding:
    """`failures` has each check at its worst, and `values` the greatest of each value that could be found."""

    failures: list[Failure] = field(default_factory=list)
    not_run: list[Failure] = field(default_factory=list)
    values: dict[str, float] = field(default_factory=dict)
    # Whether a failure would stand beside any other combinations.
    is_certain: bool = False


def every(name: str, spec: Spec) -> bool:
    return True


def essential(name: str, spec: Spec) -> bool:
    return "essential" in spec


def of_steps(*steps: str) -> Wanted:
    return lambda name, spec: name.partition(".")[0] in steps


def named(names: set[str]) -> Wanted:
    return lambda name, spec: name in names


def gravest(failures: list[Failure]) -> Failure:
    return failures[governing([(False, it.utilisation, False) for it in failures]) or 0]


class Judge:
    def __init__(self, variants: Variants, feeds: Feeds) -> None:
        self._variants, self._feeds, self.count = variants, feeds, 0

    def __call__(self, title: Text, trials: list[Trial], wanted: Wanted, values: tuple[str, ...] = ()) -> list[Finding]:
        found: list[Finding] = []
        for start in range(0, len(trials), _TRIALS_AT_ONCE):
            designs = self._variants.designs(trials[start : start + _TRIALS_AT_ONCE])
            own = {design: Finding() for design in designs if design}
            done = start
            for part in _parts(list(own)):
                self._run(part, [own[it] for it in part], wanted, values)
                tell(title, done := done + len(part), len(trials))
            found += [own[it] if it else Finding([Failure(NO_FIT, "refused")], is_certain=True) for it in designs]
        tell(title, len(trials), len(trials))
        self.count += len(trials)
        doubtful = [
            at
            for at, it in enumerate(found)
            if it.failures and not it.is_certain and trials[at].combination is not None
        ]
        whole = [trials[at]._replace(combination=None) for at in doubtful]
        for at, finding in zip(doubtful, self(title, whole, wanted, values) if whole else (), strict=True):
            found[at] = finding
        return found

    def _run(self, designs: list[Design], findings: list[Finding], wanted: Wanted, values: tuple[str, ...]) -> None:
        cells, numbers = Cells(designs), np.arange(len(designs))
        cases = Cases(self._feeds.of(designs[0]), cells)
        program, read = cases.program, cases.program.reader(TIP)
        tips = np.array([read(it.value) if (it := own.parts["pile"].get(TIP)) else np.nan for own in designs])
        current = cases.pick(numbers, tips, cells.counts, cells.loaded(numbers))
        for name in dict.fromkeys(it["name"] for it in (*program.plan["required"], *program.plan["checks"])):
            if wanted(name, program.specs[name]):
                _note(current, name, cells, findings)
        for name in values:
            step, _, key = name.rpartition(".")
            steps = program.plan["steps"]
            shown = steps[step]["shows"].get(key, name) if step in steps else name
            if shown in program.specs:
                assessed, most = current.assess(shown), np.full(len(designs), np.nan)
                np.fmax.at(most, cells.design[assessed.cells[assessed.places()]], assessed.values().astype(float))
                for finding, value in zip(findings, most.tolist(), strict=True):
                    finding.values |= {} if math.isnan(value) else {key: value}
        current.release()


def _parts(designs: list[Design]) -> Iterator[list[Design]]:
    """A pass takes foundations of one kind."""
    for kind in dict.fromkeys(it.kind for it in designs):
        part, cells, pairs = list[Design](), 0, 0
        for design in (it for it in designs if it.kind == kind):
            part.append(design)
            cells += 1 + len(design.combinations)
            pairs += len(design.combinations) * len(design.piles) ** 2
            if cells >= _CELLS_AT_ONCE or pairs >= _PAIRS_AT_ONCE:
                yield part
                part, cells, pairs = [], 0, 0
        if part:
            yield part


def _note(current: Pass, check: str, cells: Cells, findings: list[Finding]) -> None:
    assessed = current.assess(check)
    if not (bad := (assessed.status > Status.PASSED).nonzero()[0]).size:
        return
    has_failed = bool((assessed.status == Status.FAILED).any())
    use = _utilisation(assessed) if has_failed else np.zeros(len(assessed.cells))
    stands_alone = has_failed and not current.basis([assessed]).joins_rows(harmless=KIND)
    bad = bad[np.lexsort((use[bad], assessed.status[bad]))]
    for number, place in dict(zip(cells.design[assessed.cells[bad]].tolist(), bad.tolist(), strict=True)).items():
        design, status, finding = cells.designs[number], Status(assessed.status[place]), findings[number]
        if check not in design.waivers:
            combination = cells.combinations[assessed.cells[place]]
            name, ratio = combination.name if combination else None, float(use[place]) or None
            failure = Failure(check, status.name.lower(), design.borehole, name, ratio)
            (finding.not_run if status == Status.NOT_RUN else finding.failures).append(failure)
            finding.is_certain |= status == Status.FAILED and stands_alone or status > Status.NOT_RUN and not name


def _utilisation(assessed: Assessed) -> Any:
    return np.nan_to_num(np.array(assessed.verdicts()[2], float), nan=0, posinf=0) * (assessed.status == Status.FAILED)

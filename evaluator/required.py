"""Required checks as a user sees them, the waivers of a case, and the verdict that accounts for them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from pilecode.errors import Fault, Refusal
from pilecode.plan import Plan, Spec
from pilecode.runtime.run import Wanted
from pilecode.runtime.standing import Cause
from pilecode.text import say, shorten, suggestion
from pilecode.trace.forms import symbolic
from pilecode.trace.notation import to_text
from pilecode.trace.requirements import routine_lines
from pilecode.trace.steps import holds

STATUSES = ("passed", "failed", "not_applicable", "waived", "not_run", "refused")
MAX_REASON = 2000
SEPARATOR = " | "
_NOT_NEEDED = say("The condition that calls for it is not met.", "Условие, при котором она нужна, не наступило.")
_NOT_GIVEN = say("Not given:", "Не задано:")
_HAS_GAPS = say("Left blank in some rows that it reads:", "Не заполнено в части нужных строк:")
_ONLY_WHEN = say("It can be made only when", "Выполняется только при условии")


@dataclass(frozen=True)
class Requirement:
    """A required check. `status` is passed, failed, not_applicable, waived, not_run or refused.

    The numbers are those of the worst `row` that could be computed, and `holds` is its outcome, even under a waiver.
    `missing` gives the title of each input that is lacking. `elsewhere` marks one that is not made here in any case.
    """

    id: str
    title: str
    source: str
    status: str
    reason: str
    missing: dict[str, str]
    holds: bool | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    utilisation: float | None = None
    row: int | None = None
    detailing: bool = False
    elsewhere: bool = False


def checked_waivers(plan: Plan, waive: Any) -> dict[str, str]:
    """Each names a required check and gives a reason."""
    if waive is None:
        return {}
    if not isinstance(waive, Mapping):
        message = say("expected `check: reason` pairs", "нужны пары «проверка: обоснование»")
        raise Refusal([Fault(message, field="waive")])
    known, faults = [entry["name"] for entry in plan["required"]], []
    for name, reason in waive.items():
        shown = shorten(name)
        if name not in known:
            hint, calculation = suggestion(name, known), plan["calculation"]
            message = say(
                f"'{shown}' is not a required check of {calculation}.{hint['en']}",
                f"обязательной проверки «{shown}» в {calculation} нет.{hint['ru']}",
            )
        elif not isinstance(reason, str) or not any(map(str.isalnum, reason)) or len(reason) > MAX_REASON:
            message = say(
                f"to waive '{shown}', give the reason in words, up to {MAX_REASON} characters",
                f"чтобы снять проверку «{shown}», запишите обоснование словами, до {MAX_REASON} знаков",
            )
        else:
            continue
        faults.append(Fault(message, field="waive"))
    if faults:
        raise Refusal(faults)
    return {name: " ".join(reason.split()) for name, reason in waive.items()}


def reason_of(spec: Spec, status: str, causes: list[Cause], specs: dict[str, Spec], lang: str) -> str:
    """Why a check does not apply, fails, or is not run in full."""
    if status == "not_applicable":
        return str(spec.get("inapplicable", _NOT_NEEDED)[lang])
    texts = [spec["failure"][lang]] if status == "failed" and "failure" in spec else []
    texts += [specs[cause.name]["cannot"][lang] for cause in causes if cause.kind == "cannot"]
    missing, gaps = ([cause.name for cause in causes if cause.kind == kind] for kind in ("missing", "gap"))
    for head, names in ((_NOT_GIVEN, missing), (_HAS_GAPS, gaps)):
        if named := [f"{specs[name]['title'][lang]} ({name.rpartition('.')[2]})" for name in names]:
            texts.append(f"{head[lang]} {'; '.join(dict.fromkeys(named))}.")
    for check in (specs[cause.name] for cause in causes if cause.kind == "unmet" and not missing):
        condition = symbolic(("ref", check.get("needs") or check["applies"], "", None), specs)
        texts.append(f"{_ONLY_WHEN[lang]} {to_text(condition, lang)}.")
    return " ".join(dict.fromkeys(texts))


def shortfalls(checks: list[Wanted], size: int, specs: dict[str, Spec], lang: str) -> Any:
    """For each of many cases, the required checks that are not run, in words. Each wording is made once."""
    standings = [(entry.spec, entry.standing) for entry in checks if entry.standing and entry.standing.causes]
    masks = [mask for _, standing in standings for mask in standing.causes.values() if mask is not True]
    firsts, kinds = np.zeros(min(size, 1), np.intp), np.zeros(size, np.intp)
    for mask in masks:
        _, firsts, kinds = np.unique(2 * kinds + mask, return_index=True, return_inverse=True)
    texts = []
    for case in firsts.tolist():
        listed = []
        for spec, standing in standings:
            causes = [cause for cause, mask in standing.causes.items() if holds(mask, case)]
            if causes and all(cause.kind != "fault" for cause in causes):
                reason = reason_of(spec, "not_run", causes, specs, lang)
                listed.append(
                    {
                        "title": spec["title"][lang],
                        "status": "not_run",
                        "reason": reason,
                        "elsewhere": is_elsewhere(spec),
                    }
                )
        named = [f"{check['title']}. {check['reason']}" for check in listed if not check["elsewhere"]]
        texts.append(SEPARATOR.join([*named, *routine_lines(listed, lang)]))
    return np.array(texts, object)[kinds]


def is_elsewhere(spec: Spec) -> bool:
    return "cannot" in spec and "applies" not in spec


def verdict(statuses: Iterable[str], is_complete: bool) -> str:
    """Of all checks: refused, failed, incomplete, passed, or unchecked if there is nothing to check."""
    met = set(statuses)
    worst = next((status for status in ("refused", "failed") if status in met), None)
    return worst or ("incomplete" if not is_complete else "passed" if "passed" in met else "unchecked")

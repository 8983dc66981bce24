"""Finds a cell by the names of its foundation, combination and check, and opens it."""

from pilecode.errors import refusal, speaking
from pilecode.surface.columns import Status
from pilecode.surface.wording import reason_of
from pilecode.text import Text, fold, say, shorten, suggestion
from pilecode.tools.site import opening, text
from pilecode.tools.site.opening import OWN, CellResult
from pilecode.tools.site.outcomes import State
from pilecode.tools.site.verdicts import Verdicts, worst_cell

__all__ = ["OWN", "Addresses", "not_found"]

# In place of a check, for the whole foundation under all its combinations.
WHOLE = "all"


class Addresses:
    def __init__(self, verdicts: Verdicts, lang: str) -> None:
        self._verdicts, self._evaluation, self.lang = verdicts, verdicts.evaluation, lang

    def design(self, foundation: str) -> int:
        if foundation in self._verdicts.shown:
            return self._verdicts.shown[foundation]
        with speaking(self.lang):
            return self._verdicts.shown[_pick(foundation, list(self._verdicts.shown))]

    def cells_of(self, foundation: str, combination: str | None) -> list[int]:
        span = self._verdicts.span(self.design(foundation))
        if combination is None:
            return list(span)
        names = [self._verdicts.combination(cell) or OWN for cell in span]
        with speaking(self.lang):
            return sorted({span[0], span[names.index(_pick(str(combination), names))]})

    def _locate(self, span: list[int], check: str | None) -> tuple[State, int, list[str]]:
        states, verdicts = self._evaluation.states, self._verdicts
        made = {name: outcome for name, outcome in self._evaluation.outcomes.items() if outcome.status[span].any()}
        if check is None:
            checks = [verdicts.check(name, worst_cell(it, span)) for name, it in made.items() if it.is_check]
            check = (verdicts.governing(checks) or next(iter(checks), {"check": ""}))["check"]
        if check in verdicts.required and check not in made:
            spec = verdicts.required[check].spec
            raise refusal(say(*(reason_of(spec, "not_applicable", [], {}, it) for it in ("en", "ru"))), field=check)
        known = _pick(check, [*{name: None for it in made for name in (it, it.partition(".")[0])}, WHOLE])
        names = [it for it in made if known in (it, it.partition(".")[0])]
        cell = worst_cell(made[names[-1]], span)
        # A whole step is opened with what it has found, unless that is nothing.
        found = [it for it in names if made[it].status[cell] in (Status.PASSED, Status.FAILED)] or names[-1:]
        return states[known.partition(".")[0]], cell, found

    def result(self, foundation: str, combination: str | None, check: str | None) -> CellResult:
        with speaking(self.lang):
            span = self.cells_of(foundation, combination)
            if check and _fits(check, [WHOLE]):
                return opening.result(self._evaluation, None, span[0], None, self.lang)
            return opening.result(self._evaluation, *self._locate(span, check), self.lang)

    def explain(self, foundation: str, combination: str | None, check: str | None, depth: int | None) -> str:
        return text.tree(self.result(foundation, combination, check), depth)

    def split(self, address: str) -> tuple[str, str | None, str | None]:
        parts = address.split("/")
        cut = max(
            (n for n in range(1, len(parts) + 1) if _fits("/".join(parts[:n]), list(self._verdicts.shown))), default=1
        )
        foundation, rest = "/".join(parts[:cut]), parts[cut:]
        names = [self._verdicts.combination(cell) or OWN for cell in self._verdicts.span(self.design(foundation))]
        if len(rest) < 2 or _fits("/".join(rest), names):
            return foundation, "/".join(rest) or None, None
        return foundation, "/".join(rest[:-1]) or None, rest[-1] or None


def _fits(written: str, names: list[str]) -> list[str]:
    return [written] if written in names else [name for name in names if fold(name) == fold(written)]


def _pick(written: str, names: list[str]) -> str:
    if len(fit := _fits(str(written), names)) != 1:
        raise refusal(not_found(written, names))
    return fit[0]


def not_found(written: object, names: list[str]) -> Text:
    hint, listed = suggestion(written, names), ", ".join(map(shorten, names[:80]))
    shown = shorten(written)
    return say(f"'{shown}' is not one of: {listed}.{hint['en']}", f"«{shown}» нет среди: {listed}.{hint['ru']}")

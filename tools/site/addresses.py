"""Finds a cell by the names of its foundation, combination and check, and opens it."""

from pilecode.errors import refusal, speaking
from pilecode.surface.columns import Status
from pilecode.surface.wording import reason_of
from pilecode.text import Text, fold, say, shorten, suggestion
from pilecode.tools.site import opening, text
from pilecode.tools.site.names import BUILDING_STEP
from pilecode.tools.site.opening import OWN, CellResult
from pilecode.tools.site.outcomes import State
from pilecode.tools.site.verdicts import Verdicts, worst_cell

__all__ = ["OWN", "Addresses", "not_found"]

# In place of a check, for the whole foundation under all its combinations.
WHOLE = "all"


class Addresses:
    def __init__(self, verdicts: Verdicts, lang: str) -> None:
        self._verdicts, self._evaluation, self.lang = verdicts, verdicts.evaluation, lang

    def _named(self, foundation: str) -> tuple[str, str]:
        """The foundation and the borehole of `FOUNDATION[@BOREHOLE]`. Either name may hold an @."""
        names = list(self._verdicts.shown)
        cuts = [place for place, letter in enumerate(f"{foundation}@") if letter == "@"]
        cut = next((it for it in reversed(cuts) if _fits(foundation[:it], names)), len(foundation))
        return foundation[:cut], foundation[cut + 1 :]

    def designs(self, foundation: str) -> list[int]:
        """At all its boreholes, or at the one named."""
        shown = self._verdicts.shown
        if foundation in shown:
            return shown[foundation]
        with speaking(self.lang):
            name, borehole = self._named(str(foundation))
            designs = {self._evaluation.cells.designs[it].borehole: it for it in shown[_pick(name, list(shown))]}
            return [designs[_pick(borehole, list(designs))]] if borehole else list(designs.values())

    def cells_of(self, designs: list[int], combination: str | None) -> list[int]:
        cells = self._evaluation.cells.of(designs).tolist()
        if combination is None:
            return list(cells)
        names = [self._verdicts.combination(cell) or OWN for cell in cells]
        with speaking(self.lang):
            chosen = _pick(str(combination), list(dict.fromkeys(names)))
        return [cell for cell, name in zip(cells, names, strict=True) if name in (chosen, OWN)]

    def _worked(self, span: list[int], check: str) -> CellResult | None:
        """A calculation that fed the foundation, such as `levels`, or one of its values."""
        cells, (step, _, value) = self._evaluation.cells, check.partition(".")
        for cell in span if step not in self._evaluation.states else ():
            combination = cells.combinations[cell]
            worked = dict(combination.worked) if combination else cells.designs[cells.design[cell]].worked
            if step in worked:
                return opening.of_building(self._evaluation, cell, step, worked[step], [value] * bool(value), self.lang)
        return None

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
        if known == BUILDING_STEP:
            cell = worst_cell(made.get(f"{known}.difference", made[names[0]]), span)
        # A whole step is opened with what it has found, unless that is nothing.
        found = [it for it in names if made[it].status[cell] in (Status.PASSED, Status.FAILED)] or names[-1:]
        return states[known.partition(".")[0]], cell, found

    def result(self, foundation: str, combination: str | None, check: str | None) -> CellResult:
        with speaking(self.lang):
            designs = self.designs(foundation)
            span = self.cells_of(designs, combination)
            if check and (worked := self._worked(span, check)):
                return worked
            if check and _fits(check, [WHOLE]):
                design = self._verdicts.deciding(designs, list(self._verdicts.worst(designs)))
                return opening.result(self._evaluation, None, self._verdicts.span(design)[0], None, self.lang)
            return opening.result(self._evaluation, *self._locate(span, check), self.lang)

    def explain(self, foundation: str, combination: str | None, check: str | None, depth: int | None) -> str:
        return text.tree(self.result(foundation, combination, check), depth)

    def _is_foundation(self, written: str) -> bool:
        name, borehole = self._named(written)
        known = self._evaluation.feeds.project.boreholes.names
        return bool(_fits(name, list(self._verdicts.shown)) and (not borehole or _fits(borehole, known)))

    def split(self, address: str) -> tuple[str, str | None, str | None]:
        parts = address.split("/")
        cut = max((n for n in range(1, len(parts) + 1) if self._is_foundation("/".join(parts[:n]))), default=1)
        foundation, rest = "/".join(parts[:cut]), parts[cut:]
        names = [self._verdicts.combination(cell) or OWN for cell in self._verdicts.span(self.designs(foundation)[0])]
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

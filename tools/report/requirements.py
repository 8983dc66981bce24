"""The list of required checks with their outcomes. Those of one step stand together, and those not needed in brief."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from pilecode.data import ResultData
from pilecode.surface.wording import STATUS_WORDS, computed_text, verdict_text
from pilecode.text import say
from pilecode.tools.report.appendix import in_order
from pilecode.tools.report.composing import Composer, cell, lowered, prose, share, unbroken
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Cell, Inline, Mark, Paragraph, Span
from pilecode.tools.report.precision import told_apart
from pilecode.tools.report.quantities import own_name
from pilecode.units import show_unit

CAPTION = say("Required checks", "Обязательные проверки")
MARKS: dict[str, Mark] = {"passed": "passed", "failed": "failed", "refused": "failed", "not_run": "warning"}
MARKS |= {"incomplete": "warning", "waived": "warning"}
_HEADS = (
    say("Check", "Проверка"),
    say("Value / limit", "Значение / предел"),
    say("Util.", "Коэф. исп."),
    say("Outcome", "Вывод"),
)
_PLACE = say("Governs", "Где")
_SIDES = say(
    "The first number must not exceed the second. Where a code sets a least value, such as a class of concrete, a "
    "cover or a spacing, the required value is first and the provided one second.",
    "Первое число не должно превышать второе. Где нормы задают наименьшее значение (класс бетона, защитный слой, "
    "армирование, расстояние), первым стоит требуемое, вторым — принятое.",
)
_NEEDLESS = say("Not needed:", "Не требуются:")
_OTHERS = say(
    "Further checks that do not apply to this case: {} ({}). The full form names each with its reason.",
    "К данному случаю не относится ещё проверок: {} ({}). Их перечень с причинами приведён в полной форме записки.",
)
_AS_ABOVE = say("For the same reason.", "По той же причине.")
_MOST_NEEDLESS = 15


@dataclass(frozen=True)
class Listed:
    """`title` may begin with that of its step and a colon. `place` is where the check is at its worst."""

    id: str
    title: str
    source: str
    status: str
    values: str = ""
    utilisation: float | None = None
    reason: Sequence[Inline] = ()
    place: str = ""

    @property
    def group(self) -> str:
        return self.title.rpartition(": ")[0].partition(": ")[0]

    @property
    def own_title(self) -> str:
        return self.title.removeprefix(f"{self.group}: ")

    @property
    def plain_title(self) -> str:
        """With its step's title, but with no words said twice."""
        step, own = self.group.split(), self.own_title.split()
        if len(step) <= 1 and self.group[:6].lower() in self.own_title.lower() or own[: len(step)] == step:
            return self.own_title
        shared = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(step, own, strict=False))))
        return f"{self.group}: {lowered(' '.join(own[2:] if shared >= 2 and own[2:] else own))}"


def sides(demand: float | None, capacity: float | None, unit: str, lang: str) -> str:
    if demand is None or capacity is None:
        return ""
    return "\u00a0/\u00a0".join(told_apart(demand, capacity, lang)) + f"\u00a0{show_unit(unit, lang)}".rstrip()


def listed_in(record: ResultData, lang: str) -> list[Listed]:
    made, found = {check["id"]: check for check in record["checks"]}, []
    for check in record["required"]:
        check = check | {key: text[lang] for key, text in record["required_texts"][check["id"]].items()}
        # A waiver is the user's own text, in which a backquote marks nothing.
        reason: list[Inline] = [check["reason"]] if check["status"] == "waived" else prose(check["reason"])
        if computed := computed_text(check, lang):
            reason += [" — ", Span(computed, "" if check["holds"] else "failed")]
        own = made.get(check["id"], {})
        values = sides(own.get("demand"), own.get("capacity"), own.get("unit", ""), lang)
        named = (check[key] for key in ("id", "title", "source", "status"))
        found.append(Listed(*named, values=values, utilisation=own.get("utilisation"), reason=reason))  # type: ignore[misc]
    return found


def write_listed(page: Composer, checks: Sequence[Listed]) -> None:
    groups: dict[str, list[Listed]] = {"": []}
    needed = [it for it in checks if it.status != "not_applicable"]
    sizes = Counter(it.group for it in needed)
    for check in needed:
        groups.setdefault(check.group if sizes[check.group] > 1 else "", []).append(check)
    has_places, rows = any(it.place for it in checks), []
    above: Sequence[Inline] = ()
    for group, members in groups.items():
        rows += [[cell(Span(group.replace("`", ""), "strong")), *[cell()] * (3 + has_places)]] if group else []
        for check in members:
            is_told = check.status in ("refused", "not_run") and check.reason and check.reason == above
            above = check.reason
            shown = replace(check, reason=[_AS_ABOVE[page.lang]]) if is_told else check
            rows.append(_row(shown, page.lang, has_places, bool(group)))
    if rows:
        head = page.heads(_HEADS[0], *[_PLACE] * has_places, *_HEADS[1:])
        page.table([CAPTION[page.lang]], [head], rows, "l" + "c" * (3 + has_places))
    if any(it.values for it in needed) and page.is_first("sides"):
        page.add(Paragraph([_SIDES[page.lang]], "note"))
    _write_needless(page, checks)


def _row(check: Listed, lang: str, has_places: bool, is_grouped: bool) -> list[Cell]:
    title = [
        *prose(check.own_title if is_grouped else check.plain_title),
        " ",
        Span(f"[{unbroken(check.source)}]", "source"),
    ]
    return [
        Cell([*title, *([". ", *check.reason] if check.reason and check.status != "passed" else [])]),
        *[cell(check.place)] * has_places,
        cell(check.values or "–"),
        cell(share(check.utilisation, lang)),
        cell(STATUS_WORDS[check.status][lang], mark=MARKS[check.status]),
    ]


def _write_needless(page: Composer, checks: Sequence[Listed]) -> None:
    """By reason. Of a long list the brief form names the main checks, and gives only the clauses of the others."""
    needless = [it for it in checks if it.status == "not_applicable"]
    is_whole, main = page.full or len(needless) <= _MOST_NEEDLESS, settings("wording")["named_if_needless"]
    needed = {it.id.partition(".")[0] for it in checks if it.status != "not_applicable"}
    reasons: dict[tuple[Inline, ...], dict[str, None]] = {}
    named, others = set[str](), []
    for check in needless:
        step = check.id.partition(".")[0]
        if is_whole or (step in needed and own_name(check.id) in main):
            reasons.setdefault(tuple(check.reason), {})[check.plain_title] = None
        elif step in main and step not in needed | named:
            named.add(step)
            reasons.setdefault(tuple(check.reason), {})[check.group or check.title] = None
        elif step not in named:
            others.append(check)
    page.add(*[Paragraph([_NEEDLESS[page.lang]], "lead")] * bool(reasons))
    page.items([*_titles(titles), " — ", *_begun_low(reason)] for reason, titles in reasons.items())
    if others:
        page.add(Paragraph([_OTHERS[page.lang].format(len(others), _clauses(others))], "note"))


def _clauses(checks: Iterable[Listed]) -> str:
    documents: dict[str, set[str]] = {}
    for document, _, place in (it.source.partition(", ") for it in checks if it.source):
        documents.setdefault(document, set()).add(place.partition(", ")[0].removeprefix("п. "))
    return "; ".join(f"{name}: {', '.join(sorted(places, key=in_order))}" for name, places in documents.items())


def _titles(titles: Iterable[str]) -> list[Inline]:
    first, *rest = titles
    return prose("; ".join([first, *map(lowered, rest)]))


def _begun_low(line: Sequence[Inline]) -> list[Inline]:
    return [replace(it, text=lowered(it.text)) if isinstance(it, Span) else it for it in line[:1]] + list(line[1:])


def verdict(record: ResultData, lang: str) -> Paragraph:
    mark: Mark = "strong" if record["status"] in ("passed", "unchecked") else MARKS.get(record["status"], "warning")
    return Paragraph([Span(verdict_text(record, lang), mark)])


def write_required(page: Composer, record: ResultData) -> None:
    write_listed(page, listed_in(record, page.lang))
    page.add(verdict(record, page.lang))

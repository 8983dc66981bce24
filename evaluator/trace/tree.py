"""An exported trace as a tree: each value with its source, formula, numbers and table cells."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from pilecode.data import Citing, TraceData
from pilecode.errors import refusal
from pilecode.text import format_number, say, shorten, suggestion
from pilecode.trace.citations import EVIDENCE, VERDICTS, mark_of, source
from pilecode.trace.export import Trace
from pilecode.trace.folding import is_folded, under_fold
from pilecode.trace.notation import leaves, show_symbol, show_value, to_text
from pilecode.trace.row_tables import grids, repeated_rows, table_lines
from pilecode.units import show_unit

MAX_DEPTH = 100
_MAX_CHILDREN = 30
_MAX_ROOTS = 8
_SAY = {
    "given": say("given", "задано"),
    "instead": say("given in place of its rule", "задано вместо расчёта"),
    "default": say("default", "по умолчанию"),
    "rows": say("rows:", "строк:"),
    "since": say("since", "так как"),
    "not": say("not met:", "так как не имеет места:"),
    "assumed": say("ASSUMED:", "ДОПУЩЕНИЕ:"),
    "more": say("… and {} more; name one, as x[10], to see it", "… и ещё {}; чтобы увидеть строку, назовите её: x[10]"),
    "alike": say(
        "the other rows of the table are found alike; name one, as {}, to see it",
        "остальные строки таблицы найдены так же; чтобы увидеть строку, назовите её: {}",
    ),
    "history": say("iterations, in kN, m and rad:", "итерации, в кН, м и рад:"),
    "cells": say("cells", "ячейки"),
    "above": say("see above:", "см. выше:"),
    "solver": say(
        "{name}: {iterations} iterations, residual {residual}", "{name}: итераций {iterations}, невязка {residual}"
    ),
    "empirical": say("empirical formula; gives", "эмпирическая формула; результат в"),
    "solve": say("root of", "корень уравнения"),
    "minimize": say("minimises", "минимизирует"),
    "maximize": say("maximises", "максимизирует"),
}
_VERDICTS = {
    "check": VERDICTS,
    "limit": {True: say("within the limit", "соблюдено"), False: say("OUTSIDE THE LIMIT", "НЕ СОБЛЮДЕНО")},
}


@dataclass
class Node:
    id: str
    heading: str
    details: list[str] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)


def step_ids(trace: Trace, quantity: str | None) -> list[str]:
    """The steps that a name stands for: one step, all rows of a quantity, or by default the results and checks."""
    if quantity is None:
        return list(trace["roots"])
    found = [name for name, step in trace["steps"].items() if quantity in (name, step["name"])]
    if not found:
        shown, hint = shorten(quantity), suggestion(quantity, trace["rules"])
        raise refusal(say(f"'{shown}' is not in this trace.{hint['en']}", f"«{shown}» нет в этом расчёте.{hint['ru']}"))
    return sorted(found, key=lambda name: trace["steps"][name].get("row", 0))


def build(
    trace: Trace, quantity: str | None = None, depth: int | None = None, lang: str = "en", workings: bool = False
) -> list[Node]:
    """A value is explained where it is first met, and referred to after that. At `depth` it is only named.

    A working shows only its value, unless it is a root or `workings` are asked for.
    """
    shown_to: dict[str, int] = {}
    roots = dict.fromkeys(step_ids(trace, quantity))

    def node(name: str, remaining: int) -> Node:
        shown_to[name] = remaining if depth is not None else min(remaining, 1)
        is_open = workings or name in roots or not is_folded(trace["steps"][name])
        lines = details(trace, name, lang) if is_open and (remaining or name in roots) else []
        made, repeated = Node(name, heading(trace, name, lang), lines), []
        read = [] if not remaining else trace["steps"][name]["uses"] if is_open else under_fold(trace["steps"], name)
        read = [it for it in (read if workings else _without_guards(trace, read)) if not _is_empty(trace, it)]
        tabled: set[str] = set()
        for grid in grids(trace, read) if is_open else ():
            made.details += table_lines(trace, grid, lang)
            tabled |= set() if workings else repeated_rows(trace["steps"], grid)
        uses, left_out = _abridged(trace, [it for it in read if it not in tabled], _MAX_CHILDREN)
        for used in uses:
            if shown_to.get(used, -1) >= (remaining - 1 if depth is not None else min(remaining - 1, 1)):
                repeated.append(headline(trace, used, lang))
            else:
                made.children.append(node(used, remaining - 1))
        if repeated:
            made.children.append(Node("", f"{_SAY['above'][lang]} {'; '.join(repeated)}"))
        made.children += [Node("", _SAY["alike"][lang].format(min(tabled)))] if tabled else []
        made.children += [Node("", _SAY["more"][lang].format(left_out))] if left_out else []
        return made

    shown, left_out = _abridged(trace, list(roots), _MAX_ROOTS if quantity is None else len(roots))
    nodes = [node(name, min(MAX_DEPTH if depth is None else depth, MAX_DEPTH)) for name in shown]
    return nodes + ([Node("", _SAY["more"][lang].format(left_out))] if left_out else [])


def _is_empty(trace: Trace, name: str) -> bool:
    """A stratum that is cut into no sublayers, say."""
    step = trace["steps"][name]
    return trace["rules"][step["name"]]["type"] == "rows" and not step["value"]


def _without_guards(trace: Trace, names: list[str]) -> list[str]:
    steps, rules = trace["steps"], trace["rules"]
    return [name for name in names if not (is_folded(steps[name]) and rules[steps[name]["name"]]["role"] == "limit")]


def _abridged(trace: Trace, names: list[str], most: int) -> tuple[list[str], int]:
    """Of a quantity with very many rows, the first and the last few."""
    rows: dict[str, list[str]] = {}
    for name in names if len(names) > most else ():
        rows.setdefault(trace["steps"][name]["name"], []).append(name)
    left_out = {name for group in rows.values() if len(group) > most for name in group[3:-2]}
    return [name for name in names if name not in left_out], len(left_out)


def headline(trace: Trace, name: str, lang: str) -> str:
    step = trace["steps"][name]
    rule = trace["rules"][step["name"]]
    call = "".join(step["name"].rpartition(".")[:2]) if step["origin"] != "output" else ""
    symbol = call + show_symbol(rule["symbol"]) + (f"[{step['row']}]" if "row" in step else "")
    if rule["role"] in _VERDICTS:
        return f"{symbol}: {_VERDICTS[rule['role']][step['value']][lang]}"
    if rule["type"] in ("rows", "solver"):
        return f"{symbol}, {_SAY['rows'][lang]} {step['value']}" if rule["type"] == "rows" else symbol
    shown = show_value(step["value"], step["unit"], lang)
    if rule["type"] == "word" and lang == "ru" and rule["options"][shown]["ru"] != shown:
        shown += f" ({rule['options'][shown]['ru']})"
    return f"{symbol} = {'№ ' if rule['type'] == 'row' else ''}{shown}"


def heading(trace: Trace, name: str, lang: str) -> str:
    step = trace["steps"][name]
    rule = trace["rules"][step["name"]]
    if step["origin"] == "given":
        basis = _SAY["instead" if rule["role"] == "rule" else "given"][lang]
    elif step["origin"] == "default":
        basis = _SAY["default"][lang]
    else:
        basis = _basis(trace, step, lang, with_document=name in trace["roots"])
    label = f" ({step['label']})" if "label" in step else ""
    return f"{headline(trace, name, lang)}  {rule['title'][lang]}{label}  [{basis}]"


def _basis(trace: Trace, citation: Citing, lang: str, with_document: bool = False, is_table: bool = False) -> str:
    with_document = with_document or citation.get("document") != trace["editions"][0]["document"]
    return "; ".join(filter(None, [source(citation, with_document, is_table)[lang], mark_of(citation)[lang]]))


def details(trace: Trace, name: str, lang: str) -> list[str]:
    step = trace["steps"][name]
    lines = []
    for holds, conditions in groupby(step.get("conditions", ()), lambda condition: condition["holds"]):
        lines.append(f"{_SAY['since' if holds else 'not'][lang]} {'; '.join(_condition(c, lang) for c in conditions)}")
    if "form" in step:
        lines += _formula_lines(trace, step, lang)
    if "table" in step:
        lines += _table_lines(trace, step, lang)
    if solver := step.get("solver"):
        lines.append(_SAY["solver"][lang].format_map(solver | {"residual": format_number(solver["residual"], lang, 2)}))
        lines += [_SAY["history"][lang]] if solver["history"] else []
        lines += [f"{count}: {_iteration(entry, lang)}" for count, entry in enumerate(solver["history"], 1)]
    lines += [remark[lang] for remark in step.get("remarks", ())]
    return lines + [f"{_SAY['assumed'][lang]} {text[lang]}" for text in step.get("assumptions", ())]


def _condition(forms: TraceData, lang: str) -> str:
    """With its numbers, if it has any: `square = square` would tell nothing."""
    has_numbers = any(leaf[0] == "val" and type(leaf[1]) in (int, float) for leaf in leaves(forms["filled"]))
    return to_text(forms["form"], lang) + (f" [{to_text(forms['filled'], lang)}]" if has_numbers else "")


def _written(forms: TraceData, lang: str, unit: str = "") -> list[str]:
    return list(dict.fromkeys([to_text(forms["form"], lang), to_text(forms["filled"], lang, unit)]))


def _formula_lines(trace: Trace, step: TraceData, lang: str) -> list[str]:
    is_empirical = "empirical_unit" in step
    if step["filled"][0] != "val" and trace["rules"][step["name"]]["type"] == "boolean":
        return [_condition(step, lang)] if step["form"][0] != "bool" else []
    written = _written(step, lang, "" if is_empirical else step["unit"])
    if "goal" in step:
        return [f"{_SAY[step['goal']][lang]} {written[0]}", *written[1:]]
    if step["form"][0] in ("num", "word", "bool"):
        return []
    lines = [f"= {text}" for text in (written[:1] if step["form"][0] == "sym" else written)]
    if is_empirical and step["empirical_unit"]:
        lines.append(f"{_SAY['empirical'][lang]} {show_unit(step['empirical_unit'], lang)}")
    return lines


def _table_lines(trace: Trace, step: TraceData, lang: str) -> list[str]:
    table = trace["tables"][step["table"]]
    comma = "; " if lang == "ru" else ", "
    asked = {axis: f"{axis} = {show_value(x['value'], x['unit'], lang)}" for axis, x in step["at"].items()}
    # A column that was chosen by its second heading goes by that heading.
    renamed = {}
    if (second := table.get("second_heading")) and second["name"] in asked:
        asked[second["name"]] = second["options"][step["at"][second["name"]]["value"]][lang]
        if len({cell["at"][second["axis"]] for cell in step["cells"]}) == 1:
            renamed[second["axis"]] = asked[second["name"]]
    at = comma.join(asked.values())
    cells = []
    for cell in step["cells"]:
        mark = f" [{EVIDENCE[cell['evidence']][lang]}]" if "evidence" in cell else ""
        labels = [label.replace(".", ",") if lang == "ru" else label for label in (cell["at"] | renamed).values()]
        cells.append(f"({comma.join(labels)}) → {format_number(cell['value'], lang, 10)}{mark}")
    named = {key: value for key, value in table.items() if key != "clause" or "number" not in table}
    own = "".join(f"; {table[key]}" for key in ("source", "date") if key in table)
    return [f"[{_basis(trace, named, lang, is_table=True)}{own}] {at}", f"{_SAY['cells'][lang]} {comma.join(cells)}"]


def _iteration(entry: TraceData, lang: str) -> str:
    def shown(value: object) -> str:
        if isinstance(value, list):
            return f"[{' '.join(map(shown, value))}]"
        return show_value(value, "", lang)

    return "; ".join(f"{key} = {shown(value)}" for key, value in entry.items())


def as_text(nodes: list[Node]) -> str:
    def lines(node: Node, first: str, rest: str) -> Iterator[str]:
        yield first + node.heading
        for detail in node.details:
            yield f"{rest}{'│' if node.children else ' '}  {detail}"
        for child in node.children:
            is_last = child is node.children[-1]
            yield from lines(child, rest + ("└─ " if is_last else "├─ "), rest + ("   " if is_last else "│  "))

    return "\n\n".join("\n".join(lines(node, "", "")) for node in nodes)

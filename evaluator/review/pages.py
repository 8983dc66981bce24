"""A calculation, a rule or a table as lines of text."""

from collections.abc import Sequence
from itertools import zip_longest

from pilecode.compiler.scope import used_topics, visible_entries
from pilecode.data import Citing, FileData
from pilecode.errors import Refusal
from pilecode.knowledge.library import Library
from pilecode.knowledge.second_headings import printed_row
from pilecode.knowledge.topics import Topic, called
from pilecode.plan import Argument, Body, Plan, Spec, Term, branches_of, names_in
from pilecode.programs import compiled
from pilecode.text import say
from pilecode.trace.citations import EVIDENCE, mark_of, source
from pilecode.trace.forms import symbolic
from pilecode.trace.notation import show_symbol, show_value, to_text
from pilecode.units import parse_unit, show_unit
from pilecode.values import allowed

_SAY = {
    "input": say("Inputs", "Исходные данные"),
    "results": say("Results", "Результаты"),
    "required": say("Required checks", "Обязательные проверки"),
    "cannot": say("not made here", "здесь не выполняется"),
    "check": say("Checks", "Проверки"),
    "rule": say("Rules", "Правила"),
    "limit": say("Limits of validity", "Условия применимости"),
    "default": say("default", "по умолчанию"),
    "when": say("when", "если"),
    "otherwise": say("otherwise", "иначе"),
    "refuse": say("refuse:", "отказ:"),
    "table": say("table", "таблица"),
    "hold": say("held", "как на границе"),
    "below": say("below", "ниже"),
    "above": say("above", "выше"),
    "fraction": say("top/bottom of a fraction", "числитель/знаменатель"),
    "exact": say("exact", "точное совпадение"),
    "banded": say("bands", "интервалы"),
    "linear": say("interpolated", "интерполяция"),
}


def page(library: Library, kind: str, item: str, lang: str) -> list[str]:
    if kind == "table":
        return _table_lines(library.table(item), lang)
    if kind == "topic":
        return _topic_lines(library.topic(item), library.citation(item), plan_with(library, item), lang)
    topic_id, _, name = item.rpartition(".")
    entry = library.topic(topic_id).entries[name]
    if "call" in entry.data:
        passed = [f"  {key} = {formula}" for key, formula in entry.data.get("with", {}).items()]
        return [
            f"{item}  {entry.data['title'][lang]}",
            *(f"{by} → {it}".strip() for by, it in called(entry.data).items()),
            *passed,
        ]
    plan = plan_with(library, topic_id, name)
    spec = next((spec for spec in plan["quantities"].values() if spec.get("id") == item), plan["quantities"][name])
    return rule_lines(spec, plan, lang)


def plan_with(library: Library, topic_id: str, name: str = "") -> Plan:
    """A plan that holds the topic's rules: its own, or that of a calculation which supplies the names it lacks."""
    try:
        return compiled(library, library.topic(topic_id))
    except Refusal:
        family = topic_id.partition(".")[0]
        for user in map(library.topic, [*library.calculation_ids([family]), *library.calculation_ids()]):
            if user.id != topic_id and topic_id in used_topics(library, user):
                kept = {entry.id for entry in visible_entries(library, user).values()}
                if not name or f"{topic_id}.{name}" in kept:
                    return compiled(library, user)
        raise


def input_note(spec: Spec, lang: str) -> str:
    """The title of an input, what it may be, and its default."""
    note = f"{spec['title'][lang]}; {allowed(spec)[lang]}"
    if spec["body"]["kind"] != "default":
        return note
    value = spec["body"]["value"]
    value = value / parse_unit(spec["unit"]).scale if isinstance(value, float) else value
    return f"{note}; {_SAY['default'][lang]}: {show_value(value, spec['unit'], lang)}"


def _topic_lines(topic: Topic, citation: Citing, plan: Plan, lang: str) -> list[str]:
    specs = {name: spec for name, spec in plan["quantities"].items() if "." not in name}
    lines = [f"{topic.id}  {topic.data['title'][lang]}", source(citation)[lang]]
    lines += [topic.data[key][lang] for key in ("withdrawn", "about") if key in topic.data]
    groups = {role: [s for s in specs.values() if s["role"] == role] for role in ("input", "check", "limit", "rule")}
    required = [plan["quantities"][entry["name"]] for entry in plan["required"]]
    groups["check"] = [spec for spec in groups["check"] if "is_required" not in spec]
    groups = {
        "input": [],
        "results": [specs[result["name"]] for result in plan["results"]],
        "required": required,
        **groups,
    }
    for group, members in groups.items():
        lines += ["", _SAY[group][lang]] if members else []
        for spec in members:
            name = f"{spec['axis']}[].{spec['name']}" if spec["axis"] else spec["name"]
            unit = f", {show_unit(spec['unit'], lang)}" if spec["unit"] else ""
            text = input_note(spec, lang) if group == "input" else f"{spec['title'][lang]}{unit}"
            text += f" ({_SAY['cannot'][lang]})" if "cannot" in spec else ""
            basis = source(spec, False)[lang] or mark_of(spec)[lang]
            lines.append(f"  {name}: {text}" + ("" if group == "input" else f"  [{basis}]"))
    return lines


def _provenance(data: Citing, lang: str, is_table: bool = False) -> list[str]:
    version = f"{data['edition']} v{data['version']}" if "edition" in data else ""
    line = "; ".join(filter(None, [source(data, is_table=is_table)[lang], mark_of(data)[lang], version]))
    texts = [data[key][lang] for key in ("remark", "assumption", "advice", "lost") if key in data]
    return [line, *(data[key] for key in ("reason", "source", "date") if key in data), *texts]


def rule_lines(spec: Spec, plan: Plan, lang: str) -> list[str]:
    unit = f", {show_unit(spec['unit'], lang)}" if spec["unit"] else ""
    title = input_note(spec, lang) if spec["role"] == "input" else spec["title"][lang] + unit
    lines = [f"{spec['id']}  {show_symbol(spec['symbol'])}: {title}", *_provenance(spec, lang)]
    lines += [f"  {word}: {text[lang]}" for word, text in spec.get("options", {}).items() if text[lang] != word]
    limits = [plan["quantities"][name] for name in sorted(names_in(spec["limits"] + spec["later_limits"]))]
    guarded = [f"{_SAY['limit'][lang]}: {limit['id']}" for limit in limits if limit["role"] == "limit"]
    return [*lines, *_body_lines(spec["body"], plan, lang), *guarded]


def _body_lines(body: Body, plan: Plan, lang: str) -> list[str]:
    def written(term: Term) -> str:
        return to_text(symbolic(term, plan["quantities"]), lang)

    def passed(arguments: Sequence[Argument]) -> str:
        return ", ".join(f"{argument['name']} = {written(argument['term'])}" for argument in arguments)

    match body["kind"]:
        case "formula" | "count":
            return [f"= {written(body['term'])}"]
        case "search":
            return [f"{body['goal']}: {written(body['term'])}; {written(body['from'])} … {written(body['to'])}"]
        case "lookup":
            return [f"{_SAY['table'][lang]} {body['table']}: {passed(body['arguments'])}"]
        case "solver":
            return [f"{body['solver']}({passed(body['arguments'])})"]
        case "refuse":
            return [f"{_SAY['refuse'][lang]} {body['message']['text'][lang]}"]
    lines = []
    for branch in branches_of(body):
        cited = source(branch["cited"])[lang]
        condition = f"{_SAY['when'][lang]} {written(branch['when'])}" if branch["when"] else _SAY["otherwise"][lang]
        lines.append(f"{condition}:" + (f"  [{cited}]" if cited else ""))
        notes = [branch["cited"][key][lang] for key in ("remark", "assumption") if key in branch["cited"]]
        lines += [f"    {line}" for line in [*_body_lines(branch["body"], plan, lang), *notes]]
    return lines


def _table_lines(table: FileData, lang: str) -> list[str]:
    unit = f", {show_unit(table['unit'], lang)}" if table["unit"] else ""
    lines = [f"{table['id']}  {table['title'][lang]}{unit}", *_provenance(table, lang, is_table=True), ""]
    grid = [*filter(None, [printed_row(table, lang)]), *table["grid"]]
    widths = [max(map(len, column)) for column in zip_longest(*grid, fillvalue="")]
    lines += ["  ".join(map(str.rjust, row, widths)) for row in grid] + [""]
    for axis in table["axes"]:
        if axis["name"] in table.get("fraction", ()):
            lines.append(f"{axis['name']}, {_SAY['fraction'][lang]}: {'/'.join(axis['words'])}")
            continue
        parts = [axis.get("title", {}).get(lang, ""), show_unit(axis["unit"], lang), _SAY[axis["kind"]][lang]]
        for end in (end for end in ("below", "above") if end in axis):
            policy = axis[end]["hold"][lang] if isinstance(axis[end], dict) else _SAY[axis[end]][lang].rstrip(":")
            parts.append(f"{_SAY[end][lang]}: {policy}")
        lines.append(f"{axis['name']}: {'; '.join(filter(None, parts))}")
    for mark in table.get("cells", ()):
        at = ", ".join(f"{name} = {heading}" for name, heading in mark["at"].items())
        lines.append(f"({at}): {EVIDENCE[mark['evidence']][lang]}. {mark['reason']}")
    return lines

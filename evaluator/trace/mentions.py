"""The quantities that a record's messages name, so that its note can give their titles without the rules."""

import re
from typing import Any

from pilecode.data import TraceData, picked
from pilecode.plan import Spec
from pilecode.trace.notation import show_symbol

_NAME = re.compile(r"[A-Za-zΑ-ω][A-Za-zΑ-ω0-9_]+")


def mentioned(record: dict[str, Any], specs: dict[str, Spec]) -> dict[str, TraceData]:
    """Those that its trace does not describe. Of several with one name, the outermost input."""
    trace = record["trace"]
    texts = [notice["message"] for notice in record["notices"]]
    texts += [text for check in record["required_texts"].values() for text in check.values()]
    texts += [text for step in trace["steps"].values() for text in step.get("remarks", ())]
    texts += [rule[key] for rule in trace["rules"].values() for key in ("title", "failure") if key in rule]
    written = {text["ru"] for text in texts} | {check["when"] for check in record["checks_not_run"]}
    for step in trace["steps"].values():
        written |= {forms["formula"] for forms in (step, *step.get("conditions", ())) if "formula" in forms}
    names = set(_NAME.findall(" ".join(written)))
    own_names = {name.rpartition(".")[2] for name in specs} - trace["rules"].keys()
    names = {name for name in own_names if name in names or show_symbol(name) in names}
    found = [spec for name, spec in specs.items() if name.rpartition(".")[2] in names and spec["role"] != "hidden"]
    found.sort(key=lambda spec: (spec["name"].count("."), spec["role"] != "input"), reverse=True)
    own = {spec["name"].rpartition(".")[2]: spec for spec in found}
    return {name: picked(spec, "id", "symbol", "title", "role", "type", "options") for name, spec in own.items()}

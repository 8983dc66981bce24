"""Names for plain data that is not part of a plan. The checker knows none of their keys."""

from collections.abc import Mapping
from typing import Any

# A mapping in a YAML file: an entry, a case of one, a worked case, a picture.
FileData = dict[str, Any]
# A part of an exported trace: a step, a rule, a table, a cell, or the forms of a formula.
TraceData = dict[str, Any]
# A result as `to_dict` gives it and a record stores it, or a part of one: a check, a notice, an edition.
ResultData = dict[str, Any]
# Whatever has the fields of a citation, in a file, a plan or a trace. It is only read.
Citing = Mapping[str, Any]
# A formula as it is parsed, with names still unresolved, and as a trace shows it. Both are nested lists.
Parsed = list[Any]
Form = list[Any]


def picked(data: Mapping[str, Any], *keys: str) -> Any:
    """Those of the keys that the data has. The checker takes them on trust; tests/test_plan_types.py does not."""
    return {key: data[key] for key in keys if key in data}

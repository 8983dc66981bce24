"""YAML that `pilecode.yaml_reader` reads back unchanged."""

import re
from typing import Any

import yaml


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    # PyYAML would leave 08 and 1e3 bare, and they would come back as numbers.
    like_a_constant = re.fullmatch(r"[-+.\deE]*\d[-+.\deE]*|true|false|null", text, re.I)
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, "'" if like_a_constant else None)


_Dumper.add_representer(str, _text)
_Dumper.add_multi_representer(dict, _Dumper.represent_dict)


def to_yaml(*documents: dict[str, Any], compact: bool = False) -> str:
    """`compact` keeps each innermost list or mapping on one line."""
    style = None if compact else False
    return yaml.dump_all(
        documents, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=110, default_flow_style=style
    )

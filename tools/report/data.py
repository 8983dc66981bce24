"""The files that lie beside the report's code."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml


@cache
def text(name: str) -> str:
    return Path(__file__).with_name(name).read_text("utf-8")


@cache
def settings(name: str) -> Any:
    return yaml.safe_load(text(f"{name}.yaml"))

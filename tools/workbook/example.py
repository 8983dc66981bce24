"""The made-up building that a new project starts as."""

import re
from typing import Any

from pilecode.tools.workbook.terms import data


def example(lang: str) -> dict[str, Any]:
    """`edition` lists the families of documents, for the caller to choose from."""
    stored = data("example")
    words = stored["in_english"] if lang == "en" else {}
    pattern = re.compile("|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)")

    def spoken(value: Any) -> Any:
        if isinstance(value, dict):
            return {spoken(key): spoken(inner) for key, inner in value.items()}
        if isinstance(value, list):
            return list(map(spoken, value))
        return pattern.sub(lambda match: words[match[0]], value) if isinstance(value, str) else value

    document: dict[str, Any] = spoken(stored["project"])
    return document

"""A trace seen by quantity: the steps of each, its symbol and title, and the rows that own its rows."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from pilecode.data import TraceData
from pilecode.surface.wording import Trace, show_value
from pilecode.text import fold, shorten
from pilecode.tools.vocabulary.glossary import Symbols, glossary, is_word, quoted


def own_name(name: str) -> str:
    """Without the calls that it lies in."""
    return name.rpartition(".")[2]


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


class Quantities:
    """`inputs` are the case's own. They name the soil of a stratum that the calculation did not ask about."""

    def __init__(self, trace: Trace, lang: str, inputs: Mapping[str, Any] | None = None) -> None:
        self.trace, self.lang, self.inputs = trace, lang, inputs or {}
        self.steps: dict[str, TraceData] = trace["steps"]
        self.rules: dict[str, TraceData] = trace["rules"]
        # The step ids of each quantity by row. A single value is in row 0.
        self.ids: dict[str, dict[int, str]] = {}
        for step_id, step in self.steps.items():
            self.ids.setdefault(step["name"], {})[step.get("row", 0)] = step_id

    def rule_of(self, step_id: str) -> TraceData:
        return self.rules[self.steps[step_id]["name"]]

    def axis(self, name: str) -> str:
        return str(self.rules[name].get("axis", ""))

    def title(self, name: str) -> str:
        return str(self.rules[name]["title"][self.lang]) if name in self.rules else self.option("", own_name(name))

    @cached_property
    def _symbols(self) -> Symbols:
        return Symbols((rule["symbol"] for rule in self.rules.values()), self.lang)

    def symbol(self, name: str, printed: str = "") -> str:
        """In Russian, a name that is a word and has no symbol goes by its title."""
        symbol = self._symbols.printed(self.rules[name]["symbol"] if name in self.rules else printed or name)
        return (
            quoted(self.title(name), "ru") if self.lang == "ru" and name in self.rules and is_word(symbol) else symbol
        )

    def option(self, name: str, word: str) -> str:
        titles = self.rules.get(name, {}).get("options", {}).get(word)
        title = str(titles[self.lang]).replace("`", "") if titles else word
        return str(glossary()["words"].get(word, word)) if title == word and self.lang == "ru" else title

    def words(self, step: TraceData) -> str:
        """A value without its unit."""
        value = step["value"]
        if self.rules[step["name"]]["type"] == "row":
            return f"№ {value}"
        return self.option(step["name"], value) if isinstance(value, str) else show_value(value, "", self.lang)

    def values(self, name: str) -> dict[int, Any]:
        return {row: self.steps[step_id]["value"] for row, step_id in sorted(self.ids.get(name, {}).items())}

    def value(self, name: str) -> Any:
        return self.values(name).get(0)

    def owners(self, axis: str) -> dict[int, int]:
        """The row that each row lies under, as far as the trace tells."""
        owners: dict[int, int] = {}
        for expected, (owner, count) in enumerate(self.values(axis).items(), 1):
            if owner != expected:
                break
            owners |= dict.fromkeys(range(len(owners) + 1, len(owners) + int(count) + 1), owner)
        return owners

    def labels(self, axis: str) -> dict[int, str]:
        """The names that the user gave to rows."""
        named = (name for name in self.ids if self.axis(name) == axis)
        steps = (self.steps[step_id] for name in named for step_id in self.ids[name].values())
        return {step["row"]: step["label"] for step in steps if "label" in step}

    def typed_words(self, name: str, axis: str) -> dict[int, str]:
        """A column of options, with the rows that were typed but not read."""
        options = self.rules.get(name, {}).get("options", {})
        known = {fold(text): word for word, titles in options.items() for text in (word, *titles.values())}
        rows = self.inputs.get(axis)
        typed = {
            number: known.get(fold(str(row[name])), shorten(row[name]))
            for number, row in enumerate(rows if isinstance(rows, list) else [], 1)
            if isinstance(row, Mapping) and row.get(name) is not None
        }
        return typed | self.values(name)

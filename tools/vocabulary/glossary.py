"""Names as printed symbols and Russian words, as far as that needs no calculation."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import Any

from pilecode.surface.wording import GREEK
from pilecode.yaml_reader import parse_documents

_QUOTES = {"en": "“{}”", "ru": "«{}»"}


@cache
def glossary() -> Any:
    return parse_documents(files(__package__).joinpath("glossary.yaml").read_text("utf-8"), "glossary.yaml")[0]


def quoted(title: str, lang: str) -> str:
    return _QUOTES[lang].format(title.replace("`", ""))


def function_name(function: str, lang: str) -> str:
    named = glossary()["functions"].get(function)
    return str(named["name"][lang]) if named else function


def symbol_parts(symbol: str) -> tuple[str, str]:
    """`gamma_c_R` as γ and `c,R`. A name that is a word, such as `tip_depth`, stays whole, and so does a title."""
    head, *rest = (re.sub(r"[A-Za-z]+", lambda m: GREEK.get(m[0], m[0]), part) for part in symbol.split("_"))
    if head in ("Δ", "Σ") and rest and len(rest[0]) == 1:
        head += rest.pop(0)
    if re.fullmatch(r"[a-z]{3,}\d*|is|no|in|by|on|at|«.*", head):
        return symbol, ""
    return head, ",".join(rest)


def is_word(symbol: str) -> bool:
    return bool(re.match(r"[a-z]{3,}|(is|no|in|by|on|at)_", symbol_parts(symbol)[0]))


def reworded(symbol: str, lang: str) -> str:
    """`tip_depth` as z_tip, and in Russian as z_кон."""
    return _with_indices(glossary()["symbols"].get(symbol, symbol), lang)


def _with_indices(symbol: str, lang: str) -> str:
    indices = glossary()["indices"]
    if lang != "ru" or is_word(symbol):
        return symbol
    return re.sub(r"(?<=[_,])[a-z]+(?![A-Za-z])", lambda index: indices.get(index[0], index[0]), symbol)


class Symbols:
    """Those of one calculation. Two of them must not come to look alike."""

    def __init__(self, symbols: Iterable[str], lang: str) -> None:
        self._lang, self._own = lang, {symbol.rpartition(".")[2] for symbol in symbols}
        self._sharing = Counter(reworded(symbol, lang) for symbol in self._own)
        self._lettered = Counter(reworded(symbol, lang) for symbol in self._own if not is_word(symbol))

    def printed(self, symbol: str) -> str:
        symbol = symbol.rpartition(".")[2]
        shown = reworded(symbol, self._lang)
        sharing = self._sharing if is_word(symbol) else self._lettered
        if sharing[shown] <= 1:
            return shown
        own = _with_indices(symbol, self._lang)
        return symbol if own in self._sharing else own

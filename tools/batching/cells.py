"""One Arrow column, as the column of a batch or as text."""

import re
import unicodedata
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pilecode.batch import Coded, Numbers
from pilecode.plan import Spec
from pilecode.runtime.values import BadValue
from pilecode.text import plain_dashes
from pilecode.tools.sheets.cells import cell_of
from pilecode.tools.sheets.delimited import unguarded

_PLAIN = r"^-?[0-9]{1,18}([.,][0-9]{1,30})?([eE][-+]?[0-9]{1,2})?$"
_AMBIGUOUS = r"^[-+]?[1-9][0-9]{0,2},[0-9]{3}($|[^0-9])"
_BARE = re.compile(r"[-+]?[\d\s.,]*\d[.,]?(?:[eEеЕ][-+]?\d+)?")


def is_list(array: Any) -> bool:
    return bool(pa.types.is_nested(array.type) and hasattr(array, "value_lengths") and not pa.types.is_map(array.type))


def flags(array: Any) -> Any:
    return array.fill_null(False).to_numpy(zero_copy_only=False)


def normalised(array: Any) -> Any:
    """Numbers as doubles and all else as trimmed text, with nulls for the empty cells."""
    array = array.dictionary_decode() if pa.types.is_dictionary(array.type) else array
    if pa.types.is_float64(array.type) or pa.types.is_integer(array.type):
        return array.cast(pa.float64(), safe=False)
    if pa.types.is_floating(array.type) or pa.types.is_decimal(array.type):
        # Through text, so that a single-precision 0.1 is not read as 0.100000001.
        return array.cast(pa.string()).cast(pa.float64())
    return as_text(array)


def as_text(array: Any) -> Any:
    try:
        # A duration would pass for a bare number.
        text = None if pa.types.is_duration(array.type) else array.cast(pa.string())
    except pa.ArrowException:
        text = None
    if text is None:
        text = pa.array([None if value is None else str(value) for value in array.to_pylist()], pa.string())
    text = pc.utf8_trim_whitespace(text)
    return pc.if_else(pc.equal(text, ""), None, text)


def labels(array: Any) -> Any:
    """Text without the marks that keep a spreadsheet from changing it."""
    text = as_text(array)
    if not flags(pc.match_substring_regex(text, "^['=]")).any():
        return text
    return pa.array([value and unguarded(value) for value in text.to_pylist()], pa.string())


def keys_of(array: Any) -> Any:
    """Labels, without the differences that cannot be seen."""
    coded = labels(array).dictionary_encode()
    return pa.array([_tidy(text) for text in coded.dictionary.to_pylist()], pa.string()).take(coded.indices)


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def column(array: Any, spec: Spec, unit: str, decimal_comma: bool, for_empty: Any = None) -> Numbers | Coded:
    """`array` is normalised. A bare number is in `unit`; `for_empty` stands in for the empty cells."""
    is_number = spec["type"] in ("number", "integer")
    if is_number and (for_empty is None or not array.null_count):
        numbers = _plain_numbers(array, decimal_comma)
        if numbers.null_count == array.null_count:
            return Numbers(np.ma.array(numbers.to_numpy(zero_copy_only=False), mask=flags(array.is_null())), unit)
    coded = array.dictionary_encode()
    values = coded.dictionary.to_pylist()
    numbers = _plain_numbers(coded.dictionary, decimal_comma).to_pylist() if is_number else [None] * len(values)
    typed = [
        _typed(value, unit, decimal_comma) if number is None else f"{number!r} {unit}" if unit else number
        for value, number in zip(values, numbers, strict=True)
    ]
    return Coded(coded.indices.fill_null(len(values)).to_numpy(), [*typed, for_empty])


def _plain_numbers(array: Any, decimal_comma: bool) -> Any:
    """The cells that are bare numbers beyond doubt; the rest are null, and are left to the reader of one value."""
    if pa.types.is_floating(array.type):
        return array
    is_plain = pc.match_substring_regex(array, _PLAIN)
    if not decimal_comma:
        is_plain = pc.and_not(is_plain, pc.match_substring_regex(array, _AMBIGUOUS))
    return pc.replace_substring(pc.if_else(is_plain, array, None), ",", ".").cast(pa.float64())


def _typed(value: str | float, unit: str, decimal_comma: bool) -> Any:
    if isinstance(value, float):
        return int(value) if value.is_integer() else value
    cell = cell_of(_tidy(unguarded(value)), 0, 0)
    if problem := (cell._replace(kind="uncomputed") if cell.text.startswith("=") else cell).problem:
        return BadValue(problem)
    text = plain_dashes(cell.text)
    if decimal_comma and re.match(_AMBIGUOUS, text):
        return _typed(text.replace(",", ".", 1), unit, False)
    return f"{text} {unit}" if unit and _BARE.fullmatch(text) else cell.text

"""One Arrow column, as the column of a batch or as text."""

import unicodedata
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from pilecode.plan import Spec
from pilecode.surface.calculating import BadValue
from pilecode.surface.columns import Coded, Numbers
from pilecode.tools.inputs.names import is_ditto, name_key
from pilecode.tools.sheets.cells import cell_of
from pilecode.tools.sheets.delimited import unguarded
from pilecode.tools.sheets.numbers import BLANKS
from pilecode.units import TWO_WAYS, UnitError, read_number, split_amount

# The fast path: the numbers of the grammar that Arrow can cast.
_PLAIN = r"^-?[0-9]{1,18}([.,][0-9]{1,30})?([eE][-+]?[0-9]{1,2})?$"
_BLANKS = pa.array(BLANKS)


def is_list(array: Any) -> bool:
    return bool(pa.types.is_nested(array.type) and hasattr(array, "value_lengths") and not pa.types.is_map(array.type))


def flags(array: Any) -> Any:
    return array.fill_null(False).to_numpy(zero_copy_only=False)


def normalised(array: Any) -> Any:
    """Numbers as doubles and all else as trimmed text, with nulls for the empty cells and the dashes."""
    array = array.dictionary_decode() if pa.types.is_dictionary(array.type) else array
    if pa.types.is_float64(array.type) or pa.types.is_integer(array.type):
        return array.cast(pa.float64(), safe=False)
    if pa.types.is_floating(array.type) or pa.types.is_decimal(array.type):
        # Through text, so that a single-precision 0.1 is not read as 0.100000001.
        return array.cast(pa.string()).cast(pa.float64())
    text = as_text(array)
    is_blank = pc.is_in(text, _BLANKS)
    return pc.if_else(is_blank, None, text) if pc.any(is_blank).as_py() else text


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
    """Labels as names are compared. A ditto mark is no name."""
    coded = labels(array).dictionary_encode()
    texts = coded.dictionary.to_pylist()
    keys = [text if text.isascii() and text.isdigit() else None if is_ditto(text) else name_key(text) for text in texts]
    return pa.array(keys, pa.string()).take(coded.indices)


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def column(array: Any, spec: Spec, unit: str, doubtful: str, for_empty: Any = None) -> Numbers | Coded:
    """`array` is normalised. A bare number is in `unit`; `for_empty` stands in for the empty cells."""
    is_number = spec["type"] in ("number", "integer")
    if is_number and (for_empty is None or not array.null_count):
        numbers = _plain_numbers(array, doubtful)
        if numbers.null_count == array.null_count:
            return Numbers(np.ma.array(numbers.to_numpy(zero_copy_only=False), mask=flags(array.is_null())), unit)
    coded = array.dictionary_encode()
    values = coded.dictionary.to_pylist()
    numbers = _plain_numbers(coded.dictionary, doubtful).to_pylist() if is_number else [None] * len(values)
    typed = [
        _typed(value, is_number, unit, doubtful) if number is None else _amount(number, unit)
        for value, number in zip(values, numbers, strict=True)
    ]
    return Coded(coded.indices.fill_null(len(values)).to_numpy(), [*typed, for_empty])


def _amount(number: float, unit: str) -> float | str:
    return f"{number!r} {unit}" if unit else number


def _plain_numbers(array: Any, doubtful: str) -> Any:
    """The cells that are bare numbers beyond doubt; the rest are null, and are left to the reader of one value."""
    if pa.types.is_floating(array.type):
        return array
    is_plain = pc.match_substring_regex(array, _PLAIN)
    if doubtful:
        is_plain = pc.and_not(is_plain, pc.match_substring_regex(array, f"^{TWO_WAYS.replace('.,', doubtful)}$"))
    return pc.replace_substring(pc.if_else(is_plain, array, None), ",", ".").cast(pa.float64())


def _typed(value: str | float, is_number: bool, unit: str, doubtful: str) -> Any:
    if isinstance(value, float):
        return int(value) if value.is_integer() else value
    cell = cell_of(_tidy(unguarded(value)), 0, 0)
    if problem := (cell._replace(kind="uncomputed") if cell.text.startswith("=") else cell).problem:
        return BadValue(problem)
    if not is_number:
        return cell.text
    try:
        digits, own = split_amount(cell.text)
        return _amount(read_number(digits, doubtful, own), own or unit)
    except UnitError as error:
        return BadValue(error.message)

"""Parquet. The column names are row 1."""

import io
from itertools import zip_longest
from typing import Any, BinaryIO

from pilecode.tools.sheets.cells import Rows, Sheet, Value, cell_of, damaged, limit_cells, limit_unpacked, rectangle


def read_parquet(data: bytes, file: str) -> Sheet:
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        source = pq.ParquetFile(io.BytesIO(data))
        about, names = source.metadata, source.schema_arrow.names
        if nested := [field.name for field in source.schema_arrow if pa.types.is_nested(field.type)]:
            raise ValueError(f"the column {nested[0]} holds lists or records")
        limit_cells(about.num_rows * about.num_columns, file)
        limit_unpacked(sum(about.row_group(group).total_byte_size for group in range(about.num_row_groups)), file)
        # As dictionaries, or one long text in every row would unpack far beyond its declared size.
        table = pq.ParquetFile(io.BytesIO(data), read_dictionary=names).read()
        columns = [(name, _values(column)) for name, column in zip(names, table.columns, strict=True)]
    except Exception as error:  # Arrow has many kinds of error for a damaged file.
        raise damaged(file, "Parquet", error) from None
    limit_unpacked(sum(len(value) for _, values in columns for value in values if isinstance(value, str | bytes)), file)
    kept = [[name, *values] for name, values in columns if not name.startswith("__index_level_")]
    cells = (
        cell_of(value, row, column) for column, values in enumerate(kept, 1) for row, value in enumerate(values, 1)
    )
    return Sheet(file, "", rectangle(cells, file))


def _values(column: Any) -> list[Any]:
    import pyarrow as pa

    if pa.types.is_float32(column.type) or pa.types.is_decimal(column.type):
        # Through text, so that a single-precision 0.1 is not read as 0.100000001.
        column = column.cast(pa.string()).cast(pa.float64())
    if not pa.types.is_dictionary(column.type):
        return list(column.to_pylist())
    values: list[Any] = []
    for chunk in column.chunks:
        words = chunk.dictionary.to_pylist()
        values += [None if place is None else words[place] for place in chunk.indices.to_pylist()]
    return values


def write_parquet(stream: BinaryIO, rows: Rows) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    columns = list(zip_longest(*rows))
    arrays = [pa.array(_of_one_type(column[1:])) for column in columns]
    pq.write_table(pa.Table.from_arrays(arrays, [cell_of(column[0], 0, 0).text for column in columns]), stream)


def _of_one_type(values: tuple[Value, ...]) -> list[Value]:
    """A column that mixes numbers, truth values and words becomes text."""
    kinds = {(isinstance(value, str), isinstance(value, bool)) for value in values if value is not None}
    if len(kinds) < 2:
        return list(values)
    return [value if value is None or isinstance(value, str) else cell_of(value, 0, 0).text for value in values]

"""Users' grids, read (`reading.read_sheets`) and written (`writing.write_sheets`) as CSV, xlsx or Parquet."""

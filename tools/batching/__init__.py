"""Any calculation over a table of cases: `running.calculate_file` and `running.calculate_frame`."""

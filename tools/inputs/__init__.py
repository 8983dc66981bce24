"""Engineers' own files as rows: `boreholes.read_boreholes`, `soundings.read_soundings` and `loads.read_loads`."""

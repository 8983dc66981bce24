"""Rule files, one folder per edition. Data only."""

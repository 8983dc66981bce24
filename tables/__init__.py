"""Tables, one folder per edition. Data only."""

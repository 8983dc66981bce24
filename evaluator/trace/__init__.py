"""The account of a calculation, built from stored values, and its text forms."""

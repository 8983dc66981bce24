"""Rule and table files: reading them, and laying editions over each other."""

"""Rule and table files: reading, layering editions, checking."""

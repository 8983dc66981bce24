"""The words and symbols that people read in place of the names that files and programs use."""

"""A calculation as a page to read: its provisions in clause order, typeset."""

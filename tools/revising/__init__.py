"""Takes a table or a rule out for editing, and back into the user's own edition as a new version."""

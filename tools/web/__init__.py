"""`pilecode serve`: the workbench in the browser, and the JSON API under it."""

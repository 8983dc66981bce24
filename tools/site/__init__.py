"""A whole site from a project file. `chain.yaml` says which calculation feeds which."""

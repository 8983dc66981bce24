"""A project as a workbook: another spelling of the same document. `layout.yaml` and `terms.yaml` say how."""

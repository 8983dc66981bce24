"""Saved results."""

from pilecode.records import Record, read_stored, record_from

__all__ = ["Record", "read_stored", "record_from"]

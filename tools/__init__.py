"""Command line, file readers and reports. No engineering formula."""

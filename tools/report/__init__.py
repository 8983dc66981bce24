"""Calculation notes: a format-neutral document made from a trace, and its HTML, Word and PDF forms."""

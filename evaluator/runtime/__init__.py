"""Evaluation of a compiled plan on whole arrays, for one case or many."""

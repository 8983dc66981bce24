"""Comparing editions, and what a revision reaches."""

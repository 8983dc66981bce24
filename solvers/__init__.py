"""Numerical methods that rules call by name. No constant of any code."""

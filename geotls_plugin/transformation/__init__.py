"""Transformations between two sets of coordinates that both have errors."""

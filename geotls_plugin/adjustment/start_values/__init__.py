"""Approximate coordinates, from which the solution is iterated."""

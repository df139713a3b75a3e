"""Approximate coordinates from the observations alone."""

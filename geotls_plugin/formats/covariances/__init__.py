"""Covariance matrices, and the solutions that bring theirs with their points."""

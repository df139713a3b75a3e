"""GNSS networks: which baselines to measure, in which sessions, and their adjustment."""

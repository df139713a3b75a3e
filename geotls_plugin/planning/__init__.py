"""Which baselines to measure, how precisely, and in which sessions."""

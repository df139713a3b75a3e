"""The adjustment of GNSS baselines."""

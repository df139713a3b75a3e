"""The adjustment of survey networks: one engine for GNSS, total station and level."""

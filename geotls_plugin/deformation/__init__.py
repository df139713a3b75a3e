"""Which points moved, how fast, and where the ground is strained."""

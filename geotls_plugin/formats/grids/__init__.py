"""A transformation as a grid for other programs."""

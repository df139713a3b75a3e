"""Points, their coordinate systems, and the way to ground metres and back."""

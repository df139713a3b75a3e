"""Continuous monitoring: velocities, seasons and steps from long series of positions."""

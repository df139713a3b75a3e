"""The print layout of a monitoring result."""

"""A reader for each maker's file. Each only turns records into a ``Job``."""

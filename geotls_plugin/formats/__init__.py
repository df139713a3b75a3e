"""Readers and writers: a file per format, and one tolerant table reader behind every text input."""

"""Readers and writers: a folder for each kind of data, and ``known.py``, the one table of formats."""

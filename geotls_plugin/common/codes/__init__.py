"""The code of every finding, with its meaning and its remedy. docs/warnings.md is written from them."""

from __future__ import annotations

from . import (
    adjustment,
    comparison,
    coordinates,
    field_books,
    inputs,
    limits,
    outputs,
    series,
    site,
    surveys,
    transformation,
)

# In the order of the manual.
_PARTS = (
    inputs,
    coordinates,
    comparison,
    limits,
    series,
    site,
    transformation,
    adjustment,
    surveys,
    field_books,
    outputs,
)
TOPICS = [topic for part in _PARTS for topic in part.TOPICS]
CODES = {code.name: code for topic in TOPICS for code in topic.codes}

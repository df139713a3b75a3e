"""Findings about estimating, applying and exporting a transformation."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

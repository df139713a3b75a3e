"""Findings about coordinate systems, heights and epochs."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

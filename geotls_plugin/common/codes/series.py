"""Findings about time series and their files."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

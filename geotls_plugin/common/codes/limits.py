"""Findings about warning and alarm limits."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

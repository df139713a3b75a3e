"""Findings about layers and outputs."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

"""Findings about the files of levels and total stations."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

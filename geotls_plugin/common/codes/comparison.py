"""Findings about the datum and the precision of a comparison, campaigns and strain."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

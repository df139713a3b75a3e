"""Findings about a site's folder."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

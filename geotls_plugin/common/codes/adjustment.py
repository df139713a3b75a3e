"""Findings about a network's adjustment."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

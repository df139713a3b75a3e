"""Findings about baseline files, a survey's folder, tolerances and plans."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

"""Findings about point lists, tables and covariance files."""

from __future__ import annotations

from .entry import Topic

TOPICS: list[Topic] = []

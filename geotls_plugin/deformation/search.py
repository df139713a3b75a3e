"""Moved to stability/."""

from ..stability import choices

SEARCHES = choices.SEARCHES[:3]

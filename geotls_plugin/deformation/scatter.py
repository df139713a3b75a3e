"""Moved to stability/."""

from ..stability.scatter import *  # noqa: F403

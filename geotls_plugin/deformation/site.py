"""Moved to stability/."""

from ..stability.site import *  # noqa: F403

"""Moved to stability/."""

from ..stability.levelled import *  # noqa: F403

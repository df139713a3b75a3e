"""Moved to stability/."""

from ..stability.datum_parameters import *  # noqa: F403

"""The former home of these names."""

from ..observations import *  # noqa: F403

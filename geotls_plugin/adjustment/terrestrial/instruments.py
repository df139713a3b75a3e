"""The former home of these names."""

from ..instruments import *  # noqa: F403

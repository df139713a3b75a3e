"""The former home of these names."""

from ..packed_angles import *  # noqa: F403

"""Moved to stability/."""

from ..stability import choices
from ..stability.datum import *  # noqa: F403

DATUMS, datum_label = choices.DATUMS[:6], choices.datum_label

"""Points in time, with what their table said beside the coordinates."""

from __future__ import annotations

from collections.abc import Mapping

from ..common import feedback
from ..common.i18n import tr
from .points import Points


class Log(Points):
    """The measured rows of a table in time.

    Attributes:
        gaps: the day, since 1970, of each id's latest row that had no position.
        relative: the table had displacements, which are on a datum already.
    """

    def __init__(
        self, points: Points, gaps: Mapping[str, float], *, relative: bool = False, has_places: bool = True
    ) -> None:
        vars(self).update(vars(points))
        self.gaps, self.relative, self.has_places = gaps, relative, has_places

    def datum_for(self, datum: str, has_references: bool) -> str:
        """The ``datum`` that was asked for, as far as it suits displacements."""
        if self.relative and not has_references and datum in ("similarity", "automatic"):
            feedback.info(tr("The displacements are taken as they are, since no reference points are named."))
            return "none"
        if not self.has_places and self.size > 1 and datum not in ("none", "translation"):
            feedback.info(tr("With no positions, the datum can only be a shift."))
            return "translation"
        return datum

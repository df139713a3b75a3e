"""Displacements or velocities as a client sees them: which way each point moved, at what enlargement."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..common.i18n import tr
from ..coordinates.drawing import movement_scale, scale_arrow_length, usual_spacing
from ..deformation.motion import Motion
from ..numerics.linalg import Array, deviations, invert_blocks, quadratic
from ..numerics.statistics import confidence_factor
from .alarms import Alarms


class Movement(IntEnum):
    """The values of the field ``movement``."""

    NONE = 0
    HORIZONTAL = 1
    DOWN = 2
    UP = 3
    DOWN_AND_HORIZONTAL = 4
    UP_AND_HORIZONTAL = 5
    POSSIBLE = 6  # the point's own test says moved, but among so many points chance can do that
    PROBABLE = 7  # p_moved is over 0.5, but not over 0.95


SIDEWAYS = (Movement.HORIZONTAL, Movement.DOWN_AND_HORIZONTAL, Movement.UP_AND_HORIZONTAL)
UNSURE = (Movement.POSSIBLE, Movement.PROBABLE)
VERTICAL = (Movement.DOWN, Movement.UP, Movement.DOWN_AND_HORIZONTAL, Movement.UP_AND_HORIZONTAL)


def unsure_movement(motion: Motion) -> Array:
    """POSSIBLE, PROBABLE or NONE for each point. A test that is sure is never hidden by a low ``p_moved``."""
    doubtful = motion.verdict == 1
    if motion.choice.p_moved is None:
        return np.where(doubtful, Movement.POSSIBLE.value, Movement.NONE.value)
    possible = motion.is_sure & (motion.verdict == 0)
    return np.select([doubtful, possible], [Movement.PROBABLE.value, Movement.POSSIBLE.value])


def millimetre_unit(per_year: bool) -> str:
    return tr("mm/year") if per_year else "mm"


@dataclass(frozen=True, eq=False)
class MotionView:
    """``given_scale`` is the user's enlargement of the arrows and ellipses, or 0; ``dates`` are in words."""

    motion: Motion
    alarms: Alarms
    per_year: bool = False
    given_scale: float = 0.0
    dates: str = ""

    @property
    def unit(self) -> str:
        return millimetre_unit(self.per_year)

    @cached_property
    def vertical_widths(self) -> Array:
        """Half the confidence interval of each vertical movement."""
        motion = self.motion
        return motion.local_sigmas[:, 2] * confidence_factor(motion.alpha, 1, motion.dof)

    @cached_property
    def movement(self) -> Array:
        """(n,) ``Movement``. The verdict is the result's; this only says where it comes from.

        A point that moved did so horizontally if its arrow leaves its ellipse, and vertically if its height
        leaves its interval. Where only both together are significant, the clearer one is named.
        """
        motion, moved = self.motion, self.motion.verdict == 2
        local, (blocks, factor) = np.nan_to_num(motion.local[moved]), motion.confidence
        # Each as a share of its limit: √(dᵀ Σ⁻¹ d) / k for the plan, and |du| / (k σ) for the height.
        across = np.sqrt(np.abs(quadratic(invert_blocks(blocks[moved])[0], local[:, :2]))) / factor
        widths = self.vertical_widths[moved]
        upright = np.abs(local[:, 2]) / np.where(widths > 0, widths, np.inf)
        horizontal, vertical = (across > 1) | (across >= upright), (upright > 1) | (upright > across)
        down = local[:, 2] < 0
        movement = unsure_movement(motion)
        movement[moved] = np.select(
            [~vertical, down & horizontal, down, horizontal],
            [Movement.HORIZONTAL, Movement.DOWN_AND_HORIZONTAL, Movement.DOWN, Movement.UP_AND_HORIZONTAL],
            Movement.UP,
        )
        return movement

    @property
    def moved_horizontally(self) -> Array:
        return np.isin(self.movement, SIDEWAYS)

    @property
    def moved_vertically(self) -> Array:
        return np.isin(self.movement, VERTICAL)

    @cached_property
    def _drawn_sizes(self) -> tuple[Array, float]:
        """The true length of each arrow, and the semi-major axis of a typical ellipse."""
        blocks, factor = self.motion.confidence
        typical = float(np.median(deviations(blocks).max(axis=1))) * factor
        return np.linalg.norm(self.motion.arrows, axis=1), typical

    @cached_property
    def spacing(self) -> float:
        """The usual distance between neighbours, in metres."""
        return usual_spacing(self.motion.site.plan.xy)

    @cached_property
    def scale(self) -> float:
        """The enlargement of the arrows and ellipses."""
        return self.given_scale or movement_scale(self.motion.site.plan.xy, *self._drawn_sizes)

    @property
    def scale_arrow(self) -> float:
        """A round movement, in metres, that suits a scale arrow."""
        lengths, ellipse = self._drawn_sizes
        return scale_arrow_length(self.motion.site.plan.xy, max(lengths.max(), ellipse), self.scale)

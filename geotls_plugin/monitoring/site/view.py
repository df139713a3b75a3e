"""A campaign's tested points as the maps and the checks of limits take any displacements."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...common import feedback
from ...deformation.coverage import Coverage
from ...deformation.motion import Motion
from ...numerics.linalg import Array
from ...numerics.statistics import confidence_factor
from ...stability.choices import Choice
from ...stability.site import Site
from ..alarms import Alarms
from ..view import MotionView
from .comparison import ALPHA
from .positions import AXES
from .result import CampaignResult


@dataclass(frozen=True, eq=False)
class _Displacements(Motion):
    """``vectors`` and ``blocks`` are east, north and up already. Any of them may be unknown at a point."""

    @cached_property
    def local(self) -> Array:
        return self.vectors

    @cached_property
    def local_blocks(self) -> Array:
        return self.blocks

    @property
    def local_sigmas(self) -> Array:
        return np.where(np.isnan(self.vectors), np.nan, super().local_sigmas)

    @property
    def confidence(self) -> tuple[Array, float]:
        rank = min(self.site.dimension, 2)
        blocks = self.blocks[:, :2, :2] if rank == 2 else self.blocks[:, 2:, 2:] * np.eye(2)
        return blocks, confidence_factor(self.alpha, rank, self.dof)


@dataclass(frozen=True, eq=False)
class _Levels(Alarms):
    """With the levels that velocities have reached."""

    levels: Array

    @property
    def has_limits(self) -> bool:
        return super().has_limits or bool(self.levels.any())

    @property
    def alarm(self) -> Array:
        return self.levels


def view_of(campaign: CampaignResult, rows: Array, scale: float = 0.0, dates: str = "") -> MotionView:
    """Of some ``rows`` that have a displacement. ``scale`` is the user's enlargement, or 0."""
    points, local = campaign.points.take(rows), campaign.local[rows]
    known = np.flatnonzero(~np.isnan(local).all(axis=0)).tolist()
    with feedback.muted():
        site = Site(points, next(size for size, axes in AXES.items() if axes == known))
    motion = _Displacements(
        site=site,
        vectors=local,
        blocks=campaign.blocks[rows],
        t=campaign.t[rows],
        t_crit=campaign.t_crit[rows],
        in_datum=campaign.in_datum[rows],
        alpha=ALPHA,
        dof=campaign.dof,
        p_value=campaign.p_value[rows],
        coverage=Coverage(),
        choice=Choice(campaign.datum, p_moved=campaign.p_moved[rows]),
    )
    limits = campaign.limits
    levels = _Levels(
        points,
        limits.sizes[rows],
        limits.warning_limits[rows],
        limits.alarm_limits[rows],
        campaign.alarm[rows],
    )
    return MotionView(motion, levels, given_scale=scale, dates=dates)

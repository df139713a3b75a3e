"""A campaign's tested points as the maps and the checks of limits take any displacements."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...common import feedback
from ...deformation.coverage import Coverage
from ...deformation.motion import Motion
from ...numerics.covariance import BlockCovariance
from ...numerics.linalg import Array, multiply
from ...stability.choices import Choice
from ...stability.site import Site
from ..alarms import Alarms
from ..view import MotionView
from .comparison import ALPHA
from .positions import AXES
from .result import CampaignResult


@dataclass(frozen=True, eq=False)
class _Displacements(Motion):
    """Of points of which some lack a direction that others have. ``measured`` is east, north and up."""

    measured: Array

    @cached_property
    def local(self) -> Array:
        return self.measured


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
    to_working = np.linalg.pinv(site.to_local)
    motion = _Displacements(
        site=site,
        vectors=multiply(to_working, np.nan_to_num(local)),
        blocks=BlockCovariance(campaign.blocks[rows]).mapped(to_working).blocks,
        measured=local,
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

"""From what a campaign's files hold to its positions. Raw observations are adjusted freely and together."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, fields
from functools import partial
from typing import Callable

import numpy as np

from ...adjustment.adjust import adjust_survey
from ...adjustment.determinacy import UndeterminedError
from ...adjustment.instruments import Instruments
from ...adjustment.observations import LEVELLED
from ...adjustment.result import Adjustment
from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...coordinates.geoid import GeoidGrid
from ...coordinates.points import Points
from ...numerics.linalg import Array
from .description import AUXILIARY, Description, Observed, Settings
from .positions import AXES, with_precision

# A site has hundreds of tests a year, and each that fails calls a person out.
_ADJUSTMENT_ALPHA = 0.002
_STATED_DOF = 10  # the degrees of freedom that the instruments' stated precision is worth
_MOST_LOOSE = 10  # points; with more, the campaign itself is at fault
ARBITRARY_NORTH = "orientation_arbitrary"
LEVEL, ELLIPSOIDAL = "level", "ellipsoidal"


@dataclass(frozen=True)
class Quality:
    """Of a campaign's adjustment: how many of each it had, and the observations that were left out."""

    sights: int
    levelled: int
    baselines: int
    dof: int
    variance_factor: float
    rejected: Sequence[str]


@dataclass(frozen=True, eq=False)
class Solved:
    """
    Attributes:
        points: with a precision for every coordinate, which is ``stated`` or only nominal.
        known: (n, 3), the coordinates that were measured, of the points that are watched.
        heights: ``LEVEL`` or ``ELLIPSOIDAL``, where that is known and no geoid links the two.
        turns_freely: nothing in it says where north is.
    """

    points: Points
    known: Array
    stated: bool = True
    heights: str = ""
    turns_freely: bool = False
    quality: Quality | None = None


def _instruments(settings: Settings) -> Instruments:
    given = {item.name: getattr(settings, item.name, None) for item in fields(Instruments)}
    return Instruments(**{name: value for name, value in given.items() if value is not None})


def _set_ups(site: Description, observed: Observed) -> set[str]:
    """Free stations, which stand somewhere else each time: not listed, and never a target."""
    sights, vectors = observed.observations, observed.baselines
    if sights is None:
        return set()
    marks = {*sights.to_ids, *sights.backsights, *((*vectors.from_ids, *vectors.to_ids) if vectors else ())}
    marks.update(np.array(sights.from_ids)[sights.kinds == LEVELLED].tolist())
    return {name for name in set(sights.from_ids) - marks if name not in site.marks}


def _stations(site: Description, observed: Observed) -> list[Points]:
    """Only to start from: the site's list, or else the campaign's own."""
    lists = [site.rough] if site.rough else observed.stations
    return [points.replace(covariance=None) for points in lists]


def _without_loose_points(adjust: Callable[..., Adjustment], loose: list[str]) -> Adjustment:
    """A prism that got a direction but no distance does not cost the others their campaign."""
    try:
        with feedback.muted():
            result = adjust(exclude=loose)
    except UndeterminedError as error:
        if len(loose) + len(error.ids) > _MOST_LOOSE or not set(error.ids) - set(loose):
            raise
        return _without_loose_points(adjust, [*loose, *error.ids])
    if loose:
        feedback.warn(
            "point_undetermined",
            tr(
                "The observations do not determine {ids}, so they count as not measured. Look for a lost "
                "distance or a misspelt id.",
                ids=listed(loose),
            ),
            loose,
        )
    return result


def _rescaled(result: Adjustment) -> Points:
    """By s² = (vᵀPv + f₀) / (f + f₀), so that one loop's lucky closure does not make noise significant."""
    points, squares = result.whole_points(), result.variance_factor * result.dof if result.dof else 0.0
    stretch = math.sqrt((squares + _STATED_DOF) / (result.dof + _STATED_DOF)) * np.eye(points.size)
    return (
        points if points.covariance is None else points.replace(covariance=points.covariance.mapped(stretch))
    )


def _adjusted(
    site: Description, observed: Observed, geoid: GeoidGrid | None, heights: str, seen: Collection[str]
) -> Solved:
    sights, vectors = observed.observations, observed.baselines
    plumb = sights is not None and (vectors is None or heights != ELLIPSOIDAL)
    if vectors is not None and site.rough and site.rough.kind == "local" and not observed.stations:
        raise GeoTLSError(
            tr("Its baselines need the CRS of the points. Give them a field crs, or set SITE_CRS.")
        )
    adjust = partial(
        adjust_survey,
        sights,
        vectors,
        _stations(site, observed) or None,
        free=True,
        robust=True,
        apriori=True,
        plumb=plumb and geoid is None,
        tilt=sights is not None,
        geoid=geoid,
        instruments=_instruments(site.settings),
        alpha=_ADJUSTMENT_ALPHA,
    )
    result = _without_loose_points(adjust, [])
    # The site keeps points that have only a height. A later campaign is turned as the zero is, so an
    # arbitrary north then matters only for the points' axes.
    has_axes = any(not math.isnan(mark.axis) for mark in site.listed.values())
    unwanted = ["partial_points", *([ARBITRARY_NORTH] if seen and not has_axes else [])]
    of_files = {finding for part in (sights, vectors) if part is not None for finding in part.warnings}
    feedback.repeat(item for item in result.warnings if item.code not in unwanted and item not in of_files)
    points = _rescaled(result)
    levelled = 0 if sights is None else int((sights.kinds == LEVELLED).sum())
    quality = Quality(
        sights=(0 if sights is None else len(sights)) - levelled,
        levelled=levelled,
        baselines=0 if vectors is None else len(vectors),
        dof=result.dof,
        variance_factor=result.variance_factor if result.dof else math.nan,
        rejected=result.rejected,
    )
    known = (
        result.network.observed
        & ~np.isin(points.ids, list(_set_ups(site, observed).difference(seen)))[:, None]
    )
    kind = "" if geoid else LEVEL if plumb else ELLIPSOIDAL
    return Solved(points, known, heights=kind, turns_freely=result.turns_freely, quality=quality)


def solve(
    site: Description,
    content: Points | Observed,
    geoid: GeoidGrid | None,
    heights: str,
    seen: Collection[str],
) -> Solved:
    """With the zero's kind of ``heights`` where the observations allow. ``seen`` are the ids so far."""
    if isinstance(content, Observed):
        solved = _adjusted(site, content, geoid, heights, seen)
    else:
        points, stated = with_precision(
            content, site.settings.sigma, site.settings.sigma_up, site.settings.dimension
        )
        solved = Solved(points, np.tile(np.isin(range(3), AXES[points.dimension]), (len(points), 1)), stated)
    solved.known[:, ~np.isin(range(3), AXES[site.settings.dimension or 3])] = False
    solved.known[[site.mark(name).role == AUXILIARY for name in solved.points.ids]] = False
    return solved

"""A survey before it is measured: how precise its points will be, and what its tests will find."""

from __future__ import annotations

from collections.abc import Iterable, Sequence, Sized
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..adjustment.observations import DISTANCES, Observations
from ..adjustment.preanalysis import analyze_design
from ..adjustment.result import Adjustment
from ..adjustment.vectors import Baselines
from ..common import feedback, limits
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..common.public import Warned, public
from ..coordinates.border import local_axes
from ..coordinates.crs.geocentric import with_height
from ..coordinates.matching import id_list, rows_of
from ..coordinates.points import Points
from ..coordinates.stations import Pair, cartesian, lengths_of, station_rows
from ..deformation.analysis import analyze_deformation
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, transposed
from .receivers import Receiver

FULL_SIGHT = ("direction", "zenith_angle", "slope_distance")
_ONLY_FOR_VALUES = ("refraction", "apriori")  # settings that a survey's files may bring


@dataclass(frozen=True, eq=False)
class PreAnalysis(Warned):
    """What a planned survey will give.

    Attributes:
        design: an adjustment with no residuals: ``points`` with their precision, and each observation's
            ``labels``, ``redundancy`` and ``mdb``.
        mdd: the smallest movement of each of ``points``, in metres, that two such surveys find in 80 % of
            cases; NaN where none shows.
        reference, datum: the arguments of ``analyze_deformation`` that ``mdd`` holds for.
    """

    design: Adjustment
    mdd: Array
    reference: list[str]
    datum: str

    @property
    def points(self) -> Points:
        return self.design.points

    @property
    def weakest(self) -> int | None:
        """The row of the point whose movement is hardest to find; no reference point, if there are others."""
        known = ~np.isnan(self.mdd)
        watched = known & ~np.isin(self.points.ids, self.reference)
        rows = np.flatnonzero(watched if watched.any() else known)
        return int(rows[self.mdd[rows].argmax()]) if len(rows) else None


def _checked(pairs: Sequence[Pair]) -> list[Pair]:
    given = list(pairs)
    if not all(isinstance(pair, Sized) and len(pair) == 2 for pair in given):
        raise GeoTLSError(tr("Give each planned line as a pair of ids."))
    return given


def full_sights(pairs: Sequence[Pair]) -> Observations:
    """A direction, a zenith angle and a slope distance from the first point of each pair to the second."""
    starts, ends = ([pair[end] for pair in pairs for _ in FULL_SIGHT] for end in (0, 1))
    return Observations(FULL_SIGHT * len(pairs), starts, ends, None)


def planned_baselines(
    stations: Points,
    pairs: Sequence[Pair],
    receiver: Receiver,
    sigmas: ArrayLike = np.nan,
    *,
    repeats: ArrayLike = 1,
    east_north_up: bool = False,
    sessions: Sequence[str] = (),
) -> Baselines:
    """With ``sigmas`` (m, 3), and where those are NaN with the receiver's for the mean of the ``repeats``."""
    rows = station_rows(stations, pairs, tr("Baselines"))
    usual = receiver.sigmas(lengths_of(cartesian(stations), rows)) / np.sqrt(repeats)
    given = np.broadcast_to(np.asarray(sigmas, float), (len(rows), 3))
    covariance = BlockCovariance.diagonal(np.where(np.isnan(given), usual[:, None], given) ** 2)
    if east_north_up:
        covariance = covariance.mapped(transposed(local_axes(stations))[rows[:, 0]])
    starts, ends = (stations.named(column) for column in rows.T)
    return Baselines(starts, ends, np.zeros((len(rows), 3)), covariance.blocks, sessions=sessions)


def placed(lists: Sequence[Points]) -> Points:
    """All the stations that have a position, at a height of 0 where they have none."""
    parts = [points for points in lists if points.size > 1 and points.crs == lists[0].crs]
    if not parts:
        raise GeoTLSError(tr("A plan needs at least two stations, each with x and y."))
    coordinates = np.concatenate([with_height(points.coordinates) for points in parts])
    ids = [name for points in parts for name in points.ids]
    return Points(coordinates, ids, crs=parts[0].crs, name=parts[0].name)


def _comparison(design: Adjustment, named: list[str]) -> tuple[list[str], str]:
    """The reference points and the datum of the later comparison, which frees what no observation fixes."""
    control = design.points.named(design.control.anchored.any(axis=1)[design.rows])
    if control and not named and not design.defect:
        return control, "none"
    if design.baselines is not None or design.dimension == 1:
        return named, "translation"
    has_scale = design.observations is not None and np.isin(design.observations.kinds, DISTANCES).any()
    return named, "levelled" if has_scale else "levelled_scaled"


def _detectable(design: Adjustment, reference: list[str], datum: str) -> Array:
    """By the deformation analysis itself, of two surveys that came out as planned."""
    if len(design.points) * design.dimension <= limits.COVARIANCE_ROWS // 2:
        survey = design.correlated_points()
    else:
        survey = design.points
        feedback.info(tr("With so many points, their correlations are left out of the detectable movement."))
    with feedback.muted():
        compared = analyze_deformation(
            survey, survey, reference=reference, datum=datum, dimension=design.dimension, alpha=design.alpha
        )
    return compared.mdd[rows_of(compared.points.ids, survey.ids)]


@public
def preanalyze(
    stations: Points | Sequence[Points],
    observations: Observations | Sequence[Pair] | None = None,
    baselines: Baselines | Sequence[Pair] | None = None,
    *,
    reference: Iterable[object] | None = None,
    receiver_mm: float = 3.0,
    receiver_ppm: float = 0.5,
    **settings: Any,
) -> PreAnalysis:
    """The precision and the reliability of a survey that is only planned.

    Args:
        stations: where the points will be. Those with a precision are weighted control.
        observations: with or without values; or pairs of ids, each a full sight by total station from the
            first to the second.
        baselines: with their covariances; or pairs of ids, which get ``receiver_mm`` plus ``receiver_ppm``.
        reference: ids of the stable points that movements will be measured against. By default the control,
            or all.
        settings: the control, ``instruments`` and ``alpha``, as in ``adjust_survey``.

    Example:
        >>> from geotls_plugin import Points, preanalyze
        >>> stations = Points([[0, 0], [300, 0], [150, 260], [150, 90]], "ABCP")
        >>> sights = [(a, b) for a in "ABC" for b in "ABCP" if a != b]
        >>> plan = preanalyze(stations, sights, reference="A,B,C")
        >>> plan.points.ids[plan.weakest], plan.datum
        ('P', 'levelled')
    """
    lists = [stations] if isinstance(stations, Points) else list(stations)
    if not lists or not all(isinstance(points, Points) for points in lists):
        raise GeoTLSError(tr("A plan needs the rough places of its points. Give them as the stations."))
    if observations is not None and not isinstance(observations, Observations):
        observations = full_sights(_checked(observations))
    if baselines is not None and not isinstance(baselines, Baselines):
        baselines = planned_baselines(placed(lists), _checked(baselines), Receiver(receiver_mm, receiver_ppm))
    named = id_list(reference)
    settings = {name: value for name, value in settings.items() if name not in _ONLY_FOR_VALUES}
    design = analyze_design(observations, baselines, lists, **settings)
    named, datum = _comparison(design, named)
    return PreAnalysis(design, _detectable(design, named, datum), named, datum)

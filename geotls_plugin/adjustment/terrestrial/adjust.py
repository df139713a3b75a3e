"""Adjustment of a levelling or total-station network: fixed, free, or on weighted control."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError, require_alpha
from ...common.i18n import listed, tr
from ...common.public import public
from ...coordinates.matching import id_list, warn_of_near_ids
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ...numerics.outliers import OutlierTest, find_outliers
from ..exclusion import excluded
from ..instruments import Instruments
from ..observations import TYPES, Observations
from ..variance_factor import GlobalTest
from .assumptions import tell_of_frame
from .attempts import MOST_REFRACTION, Settings, find_solution
from .components import components_of, reweighted
from .control import Roles, resolve_control
from .doubts import warn_about
from .network import Network
from .result import TerrestrialAdjustment, by_row
from .solution import Solution, may_fail

_NOISE = 1e-9  # the variance factor that rounding alone may give
_MOST_HEIGHT = 12_000.0


def _left_out(observations: Observations, exclude: str | Iterable[object] | None) -> Array:
    """The rows that the user names: each by its label, or all those of a point by its id."""
    names = id_list(exclude)
    mask = np.zeros(len(observations), bool)
    if not names:
        return mask
    columns = (observations.from_ids, observations.to_ids, observations.backsights)
    points = set(names) & set().union(*columns)
    if points:
        mask |= [not points.isdisjoint(row) for row in zip(*columns)]
        feedback.info(tr("Left out as asked: {ids}.", ids=listed(sorted(points), 200)))
    sides = [f"{start}–{end}" for start, end in zip(*columns[:2])]
    mask |= excluded(observations.labels, [name for name in names if name not in points], [sides])
    if mask.all():
        raise GeoTLSError(tr("All the observations are left out. Shorten the list of those to leave out."))
    return mask


def _outlier_test(solution: Solution, alpha: float) -> OutlierTest:
    """Over the rows of the table and the weighted coordinates."""
    system, network = solution.system, solution.problem.network
    if solution.steady is not None:
        # A gross blunder bends the figure so far that its derivatives no longer hold for the other
        # observations, which would then all fail. So the test is made where the blunder does not pull.
        with may_fail():
            system = solution.problem.linearised(solution.steady)
    test = find_outliers(system.set_aside(), len(system.residuals), alpha, noise=_NOISE)
    return OutlierTest(
        t=by_row(network, test.t, np.nan),
        t_crit=by_row(network, test.t_crit, np.nan),
        outlier=by_row(network, test.outlier, False),
        inseparable=by_row(network, test.inseparable, False),
    )


@public
def adjust_terrestrial(
    observations: Observations,
    stations: Points | Sequence[Points] | None = None,
    *,
    fixed: Iterable[object] | None = None,
    fixed_plane: Iterable[object] | None = None,
    fixed_height: Iterable[object] | None = None,
    datum: Iterable[object] | None = None,
    free: bool = False,
    earlier: Points | None = None,
    exclude: Iterable[object] | None = None,
    instruments: Instruments | None = None,
    reduction: bool = True,
    refraction: float = 0.13,
    site_height: float | None = None,
    undulation: float = 0.0,
    groups: bool = False,
    alpha: float = 0.05,
) -> TerrestrialAdjustment:
    """Adjust heights, a plane network or a spatial one. Approximations and the datum defect are found.

    Args:
        stations: control and any approximations, in any CRS. Those with a precision are weighted control.
            Give several lists where some stations have only a height, or only x and y.
        fixed: ids of stations to hold; ``fixed_plane`` holds only x and y, and ``fixed_height`` the height.
        datum: ids that, on average, keep their given coordinates where the control leaves the datum open.
            By default the given stations, or all.
        free: do not take stations with a precision as weighted control.
        earlier: the adjusted points of an earlier epoch. They are the approximations, and never control, so
            that a free network comes out in the same coordinates.
        exclude: observations to leave out, as ``outliers`` names them, or the ids of points.
        instruments: the precision of the rows that have no sigma.
        reduction: allow for the Earth's curvature, refraction and the grid's scale. False is a flat Earth.
        refraction: the coefficient k.
        site_height: in metres: of points that have no height, and where local coordinates are true to
            scale. By default the mean height of the stations.
        undulation: the geoid's height above the ellipsoid in metres, if the heights are above the geoid.
        groups: estimate a variance component for each type of observation, and weight by it.
        alpha: the significance level of the global test, and of the outlier tests together.

    Example:
        >>> from geotls_plugin import Observations, Points, adjust_terrestrial
        >>> lines = Observations("height_difference", "ABC", "BCA", [1.001, 0.502, -1.500], lengths=1500)
        >>> result = adjust_terrestrial(lines, Points([100.0], ["A"]), fixed="A")
        >>> result.points.coordinates.round(4).ravel().tolist()
        [100.0, 101.0, 101.501]
    """
    require_alpha(alpha)
    if not abs(refraction) <= MOST_REFRACTION:
        raise GeoTLSError(
            tr("The refraction coefficient must lie between −20 and 20. The usual one is 0.13.")
        )
    if not abs(site_height or 0) + abs(undulation) < _MOST_HEIGHT:
        raise GeoTLSError(tr("The height of the site and that of the geoid must be metres on the Earth."))
    network = Network(observations, np.flatnonzero(~_left_out(observations, exclude)))
    warn_of_near_ids(network.ids, place=observations.name)
    control = resolve_control(
        network,
        [stations] if isinstance(stations, Points) else stations or [],
        Roles(fixed=fixed, fixed_plane=fixed_plane, fixed_height=fixed_height, datum=datum, free=free),
        earlier=earlier,
        reduce=reduction,
        undulation=undulation,
    )
    settings = Settings(instruments or Instruments(), reduction, refraction, site_height)
    solution, applied = find_solution(network, control, settings), np.ones(len(TYPES))
    if groups:
        solution, applied = reweighted(solution)
    feedback.progress(0.7)
    result = TerrestrialAdjustment(
        solution=solution,
        global_test=GlobalTest(solution.system.omega, solution.system.dof, alpha),
        test=_outlier_test(solution, alpha),
        components=components_of(solution, applied),
        site_height=solution.problem.site_height,
    )
    tell_of_frame(result, settings)
    warn_about(result)
    return result

"""The public adjustments. All three run the one engine."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..common import feedback
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.geoid import GeoidGrid
from ..coordinates.points import Points
from ..numerics.statistics import critical
from .checks import check_all
from .engine import adjusted
from .geoid import StationGeoid
from .instruments import Instruments
from .observations import Observations
from .result import Adjustment
from .settings import Settings
from .solve import may_fail
from .variance_factor import STRICT
from .vectors import Baselines


def _checked(result: Adjustment) -> Adjustment:
    feedback.progress(0.9)
    check_all(result)
    return result


def _fits_other_heights(result: Adjustment) -> bool:
    """Whether control heights that nothing describes fit clearly better as the other kind."""
    control, settings, data = result.control, result.survey.settings, (result.observations, result.baselines)
    geoid = control.geoid
    can_tell = control.given_geoid if geoid.orthometric else geoid.tilted
    misfits = result.outliers or not result.passes
    if can_tell and misfits and not settings.heights and control.anchored[:, 2].sum() > 1:
        with may_fail(), feedback.muted():
            whole = replace(settings, robust=False)
            ours = adjusted(*data, whole) if settings.robust else result
            other = adjusted(
                *data, replace(whole, heights="ellipsoidal" if geoid.orthometric else "orthometric")
            )
            return ours.vtpv - other.vtpv > critical(STRICT, 1) * max(other.variance_factor, 1.0)
    return False


@public
def adjust_survey(
    observations: Observations | None = None,
    baselines: Baselines | None = None,
    stations: Points | Sequence[Points] | None = None,
    *,
    positions: Sequence[Points] = (),
    fixed: Iterable[object] | None = None,
    fixed_plane: Iterable[object] | None = None,
    fixed_height: Iterable[object] | None = None,
    fixed_east: Iterable[object] | None = None,
    fixed_north: Iterable[object] | None = None,
    datum: Iterable[object] | None = None,
    datum_plane: Iterable[object] | None = None,
    datum_height: Iterable[object] | None = None,
    free: bool = False,
    earlier: Points | None = None,
    exclude: Iterable[object] | None = None,
    instruments: Instruments | None = None,
    geoid: GeoidGrid | StationGeoid | None = None,
    undulation: float | None = None,
    heights: str | None = None,
    tilt: bool = True,
    plumb: bool = False,
    epoch: float | None = None,
    reduction: bool = True,
    refraction: float = 0.13,
    site_height: float | None = None,
    groups: bool = False,
    robust: bool = False,
    apriori: bool = False,
    alpha: float = 0.05,
    target_crs: str | None = None,
) -> Adjustment:
    """Adjust levelling, total-station observations and GNSS baselines together, in any mix.

    Start values and the datum defect are found. A point that the data do not determine is refused by name.

    Args:
        stations: control and any approximations, in any CRS. Those with a precision are weighted control.
            Give several lists where some stations have only a height, or only x and y.
        positions: observed coordinates with their covariance. A station may be in several of these lists.
        fixed: ids of stations to hold. ``fixed_plane`` holds only x and y, ``fixed_height`` the height, and
            ``fixed_east`` and ``fixed_north`` the move in that one true direction.
        datum: ids that, on average, keep their given coordinates where the control leaves the datum open.
            By default the given stations, or all. ``datum_plane`` and ``datum_height`` serve for one part.
        free: do not take stations with a precision as weighted control.
        earlier: the adjusted points of an earlier epoch. They are the approximations, and never control, so
            that a free network comes out in the same coordinates.
        exclude: what to leave out, as ``outliers`` names it, or the ids of points.
        instruments: the precision of the rows that have no sigma, and the centring of baselines.
        geoid: N with its slope, which gives the deflection of the vertical.
        undulation: in its place, one N in metres.
        heights: "ellipsoidal" or "orthometric", for stations whose CRS and header do not say. By default
            they are ellipsoidal beside baselines with no geoid or undulation, unless the data refute that.
        tilt: estimate the geoid's tilt, where no ``geoid`` gives it and the data hold it.
        plumb: let all coordinates follow the estimated plumb line, as those of a total station do. Then
            campaigns with and without baselines can be compared.
        epoch: the survey's decimal year, to which control is brought by its velocities.
        reduction: allow for the Earth's curvature, refraction and the grid's scale. False is a flat Earth.
        refraction: the coefficient k.
        site_height: in metres: of points that have no height, and where local coordinates are true to
            scale. By default the mean height of the stations.
        groups: estimate a variance component for each type of observation, and weight by it.
        robust: leave out the outliers one by one. The result's ``rejected`` names them.
        apriori: give the precision as stated, without the variance factor.
        alpha: the significance level of the global test, and of the outlier tests together.
        target_crs: of the adjusted points; by default the stations'.

    Example:
        >>> import numpy as np
        >>> from geotls_plugin import Baselines, Observations, Points, adjust_survey
        >>> pillar = Points([[500_000, 4_400_000, 900]], ["A"], crs="EPSG:5254")
        >>> gnss = Baselines("A", "B", [[-150.0, 259.808, 0.0]], [0.003**2 * np.eye(3)])
        >>> level = Observations("height_difference", "AB", "BA", [0.0190, -0.0188], lengths=300)
        >>> result = adjust_survey(level, gnss, pillar, fixed="A")
        >>> result.dof, round(result.tilt.eta)
        (2, 8)
    """
    settings = Settings.of(locals())
    result = adjusted(observations, baselines, settings)
    is_mistaken = _fits_other_heights(result)
    if is_mistaken and result.control.geoid.orthometric:
        feedback.warn(
            "height_kind",
            tr(
                "With a geoid, the control's heights are taken as above sea level, but they fit far better "
                "as heights above the ellipsoid. If that is what they are, name their field h_ell."
            ),
        )
    elif is_mistaken:
        feedback.info(tr("The control's heights fit as heights above sea level, and are taken as such."))
        result = adjusted(observations, baselines, replace(settings, heights="orthometric"))
    return _checked(result)


@public
def adjust_network(
    baselines: Baselines,
    stations: Points | Sequence[Points] | None = None,
    *,
    fixed: Iterable[object] | None = None,
    datum: Iterable[object] | None = None,
    alpha: float = 0.05,
    exclude: Iterable[object] | None = None,
    target_crs: str | None = None,
    epoch: float | None = None,
    free: bool = False,
) -> Adjustment:
    """Adjust GNSS baselines in one sparse step, and test them for blunders.

    The arguments are those of ``adjust_survey``. With no ``target_crs``, the adjusted points are geocentric.

    Example:
        >>> from geotls_plugin import adjust_network, read_points, read_survey
        >>> survey = read_survey("examples/baselines/campaign1.csv")
        >>> result = adjust_network(survey.baselines, read_points("examples/baselines/stations.csv"))
        >>> result.dof, result.passes, result.outliers, len(result.loops)
        (66, True, [], 22)
    """
    return _checked(adjusted(None, baselines, Settings.of(locals(), geocentric=True)))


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
    positions: Sequence[Points] = (),
    datum_plane: Iterable[object] | None = None,
    datum_height: Iterable[object] | None = None,
    apriori: bool = False,
) -> Adjustment:
    """Adjust heights, a plane network or a spatial one. Approximations and the datum defect are found.

    The arguments are those of ``adjust_survey``. No geoid is estimated here.

    Example:
        >>> from geotls_plugin import Observations, Points, adjust_terrestrial
        >>> lines = Observations("height_difference", "ABC", "BCA", [1.001, 0.502, -1.500], lengths=1500)
        >>> result = adjust_terrestrial(lines, Points([100.0], ["A"]), fixed="A")
        >>> result.points.coordinates.round(4).ravel().tolist()
        [100.0, 101.0, 101.501]
    """
    return _checked(adjusted(observations, None, Settings.of(locals(), undulation=undulation or None)))

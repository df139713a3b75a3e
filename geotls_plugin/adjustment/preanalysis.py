"""Pre-analysis: the adjustment with no values, which tells the precision and reliability of a plan."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.geoid import GeoidGrid
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .checks import check_design
from .geoid import StationGeoid
from .instruments import Instruments
from .network import ALL_TYPES
from .observations import DISTANCES, Observations
from .posing import Survey, prepared
from .result import Adjustment
from .settings import Settings
from .solve import Solution
from .start_values.chains import along_baselines
from .system import LinearSystem
from .variance_factor import GlobalTest
from .vectors import Baselines


def _planned_places(survey: Survey) -> Array:
    network, given = survey.network, survey.control.given.copy()
    if (bare := np.isnan(given[:, 0]) & network.observed[:, 0]).any():
        raise GeoTLSError(
            tr(
                "A plan needs the place of each point. Add these to the stations: {ids}.",
                ids=network.named(np.flatnonzero(bare)),
            )
        )
    return given


@public
def analyze_design(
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
    instruments: Instruments | None = None,
    geoid: GeoidGrid | StationGeoid | None = None,
    undulation: float | None = None,
    heights: str | None = None,
    tilt: bool = True,
    reduction: bool = True,
    site_height: float | None = None,
    alpha: float = 0.05,
) -> Adjustment:
    """What ``adjust_survey`` would give of precision, redundancy and mdb. Any values are ignored.

    The result has the stations where they are planned, a variance factor of 1, and no residuals.

    Example:
        >>> from geotls_plugin import Observations, Points, analyze_design
        >>> loop = Observations("height_difference", "ABCD", "BCDA", None, 0.001)
        >>> analyze_design(loop, None, Points([100.0], "A"), fixed="A").redundancy.round(2).tolist()
        [0.25, 0.25, 0.25, 0.25]
    """
    survey = prepared(observations, baselines, Settings.of(locals(), planned=True))
    network, places = survey.network, _planned_places(survey)
    # The precision of a distance depends on its length.
    sights = np.nan_to_num(places[network.ends] - places[network.starts]) * network.depends_on
    network.values = np.linalg.norm(sights, axis=1) * network.of(*DISTANCES)
    problem, places = survey.posed(places)
    if survey.control.frame.in_space:
        along_baselines(network, places, survey.control.anchored)  # which refuses a part with no tie
    problem.require_determined(places)
    equations = {
        part: item._replace(misclosures=np.zeros_like(item.misclosures))
        for part, item in problem.equations(places).items()
    }
    system = LinearSystem(problem.unknowns, equations, problem.weights)
    expected = GlobalTest(system.dof, system.dof, alpha)
    solution = Solution(problem, places, system, places)
    result = Adjustment(survey, solution, expected, {}, [], expected, np.ones(len(ALL_TYPES)))
    check_design(result)
    return result

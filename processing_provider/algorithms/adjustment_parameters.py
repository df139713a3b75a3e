"""The parameters, outputs and results of the adjustments and the pre-analysis. Each is declared once."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import tr
from .. import parameters as p
from . import terrestrial

TOLERANCES = ("TOLERANCE_MM", "TOLERANCE_PPM", "TOLERANCE_KM")
FLAT, AS_THE_FILES_ASK = 1, 2  # choices of REDUCTION


def files() -> Iterator[p.Parameter]:
    yield p.file(
        "INPUT",
        tr("File"),
        tr(
            "A file of baselines or observations in any known format, or the path of a folder of them. A "
            "DynAdjust measurement file brings its stations and its geoid."
        ),
    )
    yield p.folder(
        "FOLDER",
        tr("Or a folder"),
        tr("All its files are read as one survey. A list of points among them gives the stations."),
    )


def observations(*, optional: bool) -> p.Parameter:
    explanation = tr(
        "A table with type, from_id, to_id, value and unit, as 'Import observations' gives it; or the path "
        "of an instrument's file."
    )
    return p.source("OBSERVATIONS", tr("Observations"), explanation, optional=optional)


def baselines(*, optional: bool) -> p.Parameter:
    explanation = tr(
        "A table with from_id, to_id, dx dy dz in metres, and cxx…czz in m² or sx sy sz. Rows with one value "
        "in a session field were observed together."
    )
    return p.source("BASELINES", tr("Baselines"), explanation, optional=optional)


def stations() -> Iterator[p.Parameter]:
    explanation = tr("Control or approximate coordinates. A station with a precision is weighted control.")
    return p.points("STATIONS", tr("Stations"), explanation, optional=True)


def earlier() -> Iterator[p.Parameter]:
    explanation = tr(
        "The adjusted stations of an earlier survey. They are the approximations, and never control, so that "
        "a free network comes out in the same coordinates."
    )
    return p.points("EARLIER", tr("Earlier epoch"), explanation, optional=True)


def refraction(default: float | None) -> p.Parameter:
    explanation = tr(
        "How much the air bends a sight, as a share of the Earth's curvature. It acts on zenith angles. The "
        "usual one is 0.13; DynAdjust's files have none."
    )
    return p.number("REFRACTION", tr("Refraction coefficient"), explanation, default, low=-20.0, high=20.0)


def undulation(default: float | None) -> p.Parameter:
    explanation = tr(
        "Above the ellipsoid, where the heights are above sea level. Each 6.4 m is 1 ppm of the distances."
    )
    return p.number("UNDULATION", tr("Height of the geoid (m)"), explanation, default, low=-200.0, high=200.0)


def _control() -> Iterator[p.Parameter]:
    yield p.text("FIXED", tr("Fixed stations"), tr("The ids of the stations to hold, separated by commas."))
    yield p.text("FIXED_PLANE", tr("Stations fixed in x and y only"), tr("Their ids, separated by commas."))
    yield p.text("FIXED_HEIGHT", tr("Stations fixed in height only"), tr("Their ids, separated by commas."))
    yield p.text(
        "DATUM_STATIONS",
        tr("Datum stations"),
        tr(
            "The ids of the stations that, on average, keep their given coordinates in a free network. By "
            "default the given stations, or all."
        ),
    )
    yield p.flag(
        "FREE",
        tr("Use no station as weighted control"),
        tr("Stations with a precision then give only approximations and the datum, as in a free network."),
    )
    yield p.number(
        "EPOCH",
        tr("Date of the survey (year)"),
        tr(
            "A decimal year, such as 2025.3. The stations are brought to it by their fields vx vy vz or ve "
            "vn vu, in metres a year, and epoch."
        ),
        None,
        1900,
        2200,
    )


def _earth() -> Iterator[p.Parameter]:
    yield p.crs(
        "TARGET_CRS",
        tr("CRS of the result"),
        tr("The adjusted stations and their covariance are given in it."),
    )
    yield p.raster(
        "GEOID",
        tr("Geoid raster"),
        tr(
            "The geoid's height in metres. With it the stations' heights are above sea level, and its slope "
            "gives the deflection of the vertical."
        ),
    )
    yield p.choice(
        "REDUCTION",
        tr("Reduction"),
        tr("Choose none where the observations are reduced to the grid already, as in a textbook."),
        (
            tr("Curvature, refraction and the grid's scale"),
            tr("None: a flat Earth"),
            tr("None for GNU Gama's files, and all for others"),
        ),
        opens_on=AS_THE_FILES_ASK,
    )
    yield p.number(
        "SITE_HEIGHT",
        tr("Height of the site (m)"),
        tr(
            "For the reduction: the height of points that have none, and the height at which coordinates "
            "with no CRS are true to scale. By default the mean height of the stations."
        ),
        None,
        low=-9000.0,
        high=9000.0,
    )


def _quality() -> Iterator[p.Parameter]:
    yield p.file(
        "BASELINES_COVARIANCE",
        tr("{input}: covariance file", input=tr("Baselines")),
        tr("The correlations between baselines, from 'Import baselines'."),
    )
    yield p.text(
        "EXCLUDE",
        tr("Observations to leave out"),
        tr("Their names as the list of outliers gives them, or the ids of points, separated by commas."),
    )
    yield p.flag(
        "ROBUST",
        tr("Leave out outliers"),
        tr(
            "The worst outlier is left out and the rest is adjusted again, until none is left. Each is named."
        ),
    )
    yield p.flag(
        "GROUPS",
        tr("Estimate the precision of each type"),
        tr("Each type of observation is weighted by what its residuals show: a variance component each."),
    )
    yield p.flag(
        "APRIORI",
        tr("Give the precision without the variance factor"),
        tr("The points' precision then follows from the stated one alone, as in DynAdjust's listing."),
    )
    yield p.number(
        "TOLERANCE_MM",
        tr("Tolerance, constant part (mm)"),
        tr("Your limit for the misclosure of a loop, and for the difference between repeated observations."),
        None,
    )
    yield p.number(
        "TOLERANCE_PPM",
        tr("Tolerance, part by length (ppm)"),
        tr("The millimetres that each kilometre of the loop or the line adds to that limit."),
        None,
    )
    yield p.number(
        "TOLERANCE_KM",
        tr("Tolerance of levelling (mm per √km)"),
        tr("For levelling, in place of the other two. It is multiplied by the root of the length in km."),
        None,
    )


def named(*names: str) -> list[p.Parameter]:
    """The parameters that have no variants."""
    others = (terrestrial.benchmarks(), *terrestrial.instrument_parameters(), p.alpha(), p.exaggeration())
    known = {item.name(): item for item in (*_control(), *_earth(), *_quality(), *others)}
    return [known[name] for name in names]


def _unusual(sink: p.Parameter) -> p.Parameter:
    sink.setCreateByDefault(False)
    return sink


def outputs(*, of_baselines_only: bool = False) -> Iterator[Any]:
    """Of an adjustment, with its results."""
    points, lines = (p.POINTS, p.LINES) if of_baselines_only else (p.ANY_GEOMETRY, p.ANY_GEOMETRY)
    yield p.sink(
        "OUTPUT",
        tr("Adjusted stations"),
        tr("x y z with their precision, which includes the variance factor, and the stations' own fields."),
        points,
    )
    yield p.sink(
        "RESIDUALS",
        tr("Residuals"),
        tr(
            "A line per observation, with its residual (adjusted − observed): v in the row's unit, or vx vy "
            "vz and ve vn vu for a baseline; redundancy from 0 to 1, mdb, t, t_crit, outlier and excluded."
        ),
        lines,
    )
    explanation = tr(
        "A closed line per independent short loop of baselines or of levelling: its stations, length and "
        "misclosure in metres, the misclosure in ppm of the length, its test t and t_crit, and what a "
        "tolerance allows."
    )
    yield _unusual(p.sink("LOOPS", tr("Loop misclosures"), explanation, lines))
    if not of_baselines_only:
        explanation = tr(
            "Where only some points have a height or a position: the results that OUTPUT has no place for."
        )
        yield _unusual(p.sink("PARTIAL", tr("Points with other coordinates"), explanation, p.ANY_LAYER))
    yield p.ellipses()
    yield p.covariance_output(
        tr("The full covariance of the stations in m², with the variance factor and the degrees of freedom.")
    )
    yield p.report()
    yield p.number_result("VTPV", tr("Weighted sum of squared residuals"))
    yield p.number_result("DOF", tr("Degrees of freedom"))
    yield p.number_result("VARIANCE_FACTOR", tr("Variance factor"))
    yield p.text_result("OUTLIERS", tr("Outliers"))
    yield p.text_result("OVER_TOLERANCE", tr("Loops and repeated observations over the tolerance"))

"""The parameters, outputs and results that all network adjustments have."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.adjustment.result import Adjustment
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.covariances.files import covariance_of
from ...geotls_plugin.numerics.linalg import Array
from .. import parameters as p
from ..layers.ellipses import ellipse_layer
from ..run import Run
from .base import Results


def fixed() -> Any:
    return p.text("FIXED", tr("Fixed stations"), tr("The ids of the stations to hold, separated by commas."))


def exclude() -> Any:
    return p.text(
        "EXCLUDE",
        tr("Observations to leave out"),
        tr("Their names as the list of outliers gives them, separated by commas. A hyphen will do."),
    )


def datum_stations() -> Any:
    return p.text(
        "DATUM_STATIONS",
        tr("Datum stations"),
        tr(
            "The ids of the stations that, on average, keep their given coordinates in a free network. By "
            "default the given stations, or all."
        ),
    )


def common_outputs() -> Iterator[Any]:
    """ELLIPSES, COVARIANCE and REPORT, and the results. They follow OUTPUT and RESIDUALS."""
    yield p.ellipses()
    yield p.covariance_output(
        tr("The full covariance of the stations in m², with the variance factor and the degrees of freedom.")
    )
    yield p.report()
    yield p.number_result("VTPV", tr("Weighted sum of squared residuals"))
    yield p.number_result("DOF", tr("Degrees of freedom"))
    yield p.number_result("VARIANCE_FACTOR", tr("Variance factor"))
    yield p.text_result("OUTLIERS", tr("Outliers"))


def quality_columns(result: Adjustment, redundancy: Array, mdb: Array) -> dict[str, Array]:
    """The last fields of RESIDUALS, which ``styles.residual_lines`` draws."""
    test = result.test
    return {"redundancy": redundancy, "mdb": mdb, "t": test.t, "t_crit": test.t_crit, "outlier": test.outlier}


def write_covariance(run: Run, result: Adjustment) -> None:
    """Call it before the layers: a matrix that is too large is then refused before they are built."""
    run.file("COVARIANCE", lambda path: covariance_of(result.correlated_points()).write(path))


def write_ellipses(run: Run, result: Adjustment, scale: float) -> None:
    run.layer("ELLIPSES", lambda: ellipse_layer(result.points, result.confidence, result.alpha, scale))


def common_results(run: Run, result: Adjustment) -> Results:
    """The results, with the findings said in the log."""
    run.say(f"{result.global_test.verdict()} {result.outlier_finding()}")
    return {
        "VTPV": result.vtpv,
        "DOF": result.dof,
        "VARIANCE_FACTOR": result.variance_factor,
        "OUTLIERS": ",".join(result.outliers),
    }

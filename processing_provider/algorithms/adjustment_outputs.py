"""What every adjustment delivers."""

from __future__ import annotations

from itertools import compress

import numpy as np

from ...geotls_plugin.adjustment.result import Adjustment
from ...geotls_plugin.adjustment.tolerances import check_tolerances
from ...geotls_plugin.formats.covariances.files import covariance_of
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report.adjustment import adjustment_report
from ..layers.stations import Stations
from ..run import Run
from . import adjustment_layers as layers
from .adjustment_parameters import TOLERANCES
from .base import Results


def note_settings(run: Run, result: Adjustment) -> float:
    """Keep the settings that had no effect out of the report, and give the enlargement of the ellipses."""
    rows, scale = result.observations, run.number("EXAGGERATION") or result.exaggeration()
    types = set() if rows is None else set(rows.types)
    bare = set() if rows is None else set(compress(rows.types, np.isnan(rows.sigmas).tolist()))
    distances = any(kind.endswith("distance") for kind in bare)
    acts = {
        "LEVELLING_MM": "height_difference" in bare,
        "DIRECTION_MGON": any(kind in ("direction", "angle") or kind.endswith("azimuth") for kind in bare),
        "ZENITH_MGON": "zenith_angle" in bare,
        "DISTANCE_MM": distances,
        "DISTANCE_PPM": distances,
        "REDUCTION": types - {"height_difference"},
        "REFRACTION": "zenith_angle" in types and result.is_reduced,
    }
    run.used(**{name: None for name, used in acts.items() if not used})
    run.used(EXAGGERATION=None if result.dimension == 1 else scale)
    return scale


def deliver(run: Run, result: Adjustment, stations: Stations, **station_fields: Array) -> Results:
    limits = {name.lower(): run.number(name) for name in TOLERANCES if run.wants(name)}
    check, scale = check_tolerances(result, **limits), note_settings(run, result)
    if run.wants("EPOCH"):
        station_fields["epoch"] = np.full(len(result.points), run.number("EPOCH"))
    # First, so that a matrix that is too large is refused before the layers are built.
    run.file("COVARIANCE", lambda path: covariance_of(result.correlated_points()).write(path))
    run.layer("OUTPUT", lambda: layers.station_layer(result, stations, **station_fields))
    run.layer("RESIDUALS", lambda: layers.residual_layer(result))
    run.layer("LOOPS", lambda: layers.loop_layer(result, check.tolerances))
    run.layer("PARTIAL", lambda: layers.partial_layer(result))
    run.layer("ELLIPSES", lambda: layers.ellipses(result, scale))
    run.report(lambda: adjustment_report(result, scale, check))
    kept = "" if check.over else check.verdict()  # a tolerance that is exceeded is among the warnings
    run.say(f"{result.global_test.verdict()} {result.outlier_finding()} {kept}".strip())
    return {
        "VTPV": result.vtpv,
        "DOF": result.dof,
        "VARIANCE_FACTOR": result.variance_factor,
        "OUTLIERS": ",".join(result.outliers),
        "OVER_TOLERANCE": ",".join(check.over),
    }

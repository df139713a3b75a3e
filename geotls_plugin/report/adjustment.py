"""The report on an adjustment, whatever was observed."""

from __future__ import annotations

import numpy as np

from ..adjustment.observations import TYPES, type_names
from ..adjustment.residuals import Residuals
from ..adjustment.result import Adjustment
from ..adjustment.tolerances import ToleranceCheck
from ..common.i18n import tr
from ..coordinates.border import earth_crs
from ..coordinates.crs.geocentric import to_degrees
from ..coordinates.crs.systems import describe, facts_of, geographic_crs
from ..numerics.linalg import Array, deviations
from .document import Column, Part, Report, ReportTable, facts, millimetres, number, table
from .misclosures import misclosure_tables, tolerance_table
from .network import (
    axis_names,
    length_format,
    neighbour_table,
    network_facts,
    network_map,
    partial_table,
    position_names,
    reliability_columns,
    reliability_note,
    station_table,
    units_of,
)


def _facts(result: Adjustment) -> ReportTable:
    rows = network_facts(result)
    if result.baseline_factor != 1:
        rows.append((tr("Factor on the baselines' variances"), number(result.baseline_factor, ".6g")))
    if tilt := result.tilt:
        rows += [
            (title, f"{number(value, '.1f')}″ ± {number(sigma, '.1f')}″")
            for title, value, sigma in (
                (tr("Estimated deflection of the vertical, north"), tilt.xi, tilt.sigma_xi),
                (tr("Estimated deflection of the vertical, east"), tilt.eta, tilt.sigma_eta),
            )
        ]
    rows += [
        ("vᵀPv", number(result.vtpv, ".4f")),
        (tr("Degrees of freedom"), result.dof),
        (tr("Variance factor"), number(result.variance_factor, ".6g")),
    ]
    note = tr(
        "The variance factor compares the residuals with the stated precision. It is near 1 where that "
        "precision is right, and near 4 where the errors are twice as large as stated."
    )
    return facts(tr("The adjustment"), rows, note=note)


def _types(result: Adjustment) -> list[ReportTable]:
    if result.observations is None:
        return []
    types, counts, redundancy, factors, applied = zip(*result.components)
    titles = dict(zip(TYPES, type_names()), baseline=tr("Baselines"))
    columns = [
        Column(tr("Type"), [titles[name] for name in types]),
        Column(tr("Observations"), counts, ".0f"),
        Column(tr("Redundancy"), redundancy, ".1f"),
        Column(tr("Factor that the residuals ask for"), factors, ".2f"),
    ]
    note = tr(
        "A factor of 2 says that this type was measured half as well as stated. It is reliable from a "
        "redundancy of about 10."
    )
    if set(applied) != {1}:
        columns.append(Column(tr("Factor applied"), applied, ".2f"))
    if result.survey.settings.groups:
        note += " " + tr("With these factors applied, the global test passes by construction.")
    return [table(tr("Precision by type of observation"), columns, note=note)]


def _cartesian(values: Array) -> list[Column]:
    return [Column(f"{axis} (m)", column, ".5f") for axis, column in zip("XYZ", values.T)]


def _stations(result: Adjustment) -> ReportTable:
    points, title = result.points, tr("Adjusted stations")
    if points.kind == "geocentric" or not result.is_placed:
        columns = _cartesian(points.coordinates)
    else:
        spec = ".9f" if points.kind == "geographic" else ".4f"
        columns = [
            Column(name, values, spec) for name, values in zip(position_names(points), points.coordinates.T)
        ]
        columns = columns if result.dimension > 1 else []
        if points.crs and columns:
            title = tr("Adjusted stations in {crs}", crs=facts_of(points.crs).name)
        if result.dimension != 2:
            columns.append(
                Column("z", points.coordinates[:, -1], ".5f" if result.baselines is None else ".4f")
            )
    note = tr("The standard deviations include the variance factor.")
    if result.survey.settings.apriori:
        note = tr("The standard deviations follow from the stated precision, without the variance factor.")
    return station_table(result, title, note, columns)


def _on_the_earth(result: Adjustment) -> list[ReportTable]:
    """Where there are baselines, or both kinds of height."""
    has_both = not np.isnan(result.h_ell + result.h_sea).all()
    if result.dimension < 3 or not result.is_on_earth or not (has_both or result.baselines is not None):
        return []
    space = result.geocentric
    crs = str(earth_crs(space))
    longitude, latitude, _ = to_degrees(space.coordinates, crs).T
    columns = [
        Column(tr("Station"), result.points.ids),
        Column(f"{tr('Latitude')} (°)", latitude, ".9f"),
        Column(f"{tr('Longitude')} (°)", longitude, ".9f"),
        Column(f"{tr('Ellipsoidal height')} (m)", result.h_ell, ".4f"),
        Column(f"{tr('Height above sea level')} (m)", result.h_sea, ".4f"),
    ]
    if result.observations is None and result.points.kind != "geocentric" and np.isnan(result.h_sea).all():
        columns += _cartesian(space.coordinates)
    note = tr("On the ellipsoid of {crs}.", crs=describe(geographic_crs(crs)).name)
    priority = deviations(result.local_blocks).max(axis=1)
    return [table(tr("Latitude, longitude and height"), columns, priority=priority, note=note)]


def _residual_columns(result: Adjustment, found: Residuals) -> list[Column]:
    if found.residuals.ndim == 1:
        units, factors = units_of(result, found)
        return [
            Column(tr("Unit"), units),
            Column("σ", found.sigmas * factors, ".2f"),
            Column(tr("Residual"), found.residuals * factors, ".2f"),
        ]
    if not result.is_placed:
        return millimetres(("vx", "vy", "vz"), found.residuals, length_format(result))
    first = 0 if found is result.of_baselines else len(result.of_baselines)
    return millimetres(
        axis_names(result), result.local_residuals[first:][: len(found)], length_format(result)
    )


def _residuals(result: Adjustment, found: Residuals, title: str, name: str) -> ReportTable:
    test, baselines = found.test, result.baselines if found is result.of_baselines else None
    checked = (found.redundancy > 0) | ~np.isnan(test.t)
    verdicts = np.where(test.outlier, tr("outlier"), np.where(checked, "", tr("unchecked")))
    columns = [
        Column(name, found.labels),
        *([Column(tr("Session"), baselines.sessions)] if baselines and any(baselines.sessions) else []),
        *_residual_columns(result, found),
        *reliability_columns(result, found),
        Column(tr("Test value"), test.t, ".2f"),
        Column(tr("Critical value"), test.t_crit, ".2f"),
        Column(tr("Result"), np.where(found.excluded, tr("left out"), verdicts)),
    ]
    note = tr("An observation is an outlier where its test value is above the critical one.")
    priority = np.where(test.outlier, np.inf, test.t / test.t_crit)
    return table(
        title,
        columns,
        flagged=test.outlier,
        priority=priority,
        note=f"{reliability_note(result, found)} {note}",
    )


def _title(result: Adjustment) -> str:
    if result.baselines is not None:
        return (
            tr("GNSS network adjustment")
            if result.observations is None
            else tr("Combined network adjustment")
        )
    titles = (tr("Levelling adjustment"), tr("Plane network adjustment"), tr("Spatial network adjustment"))
    return titles[result.dimension - 1]


def adjustment_report(result: Adjustment, scale: float, check: ToleranceCheck) -> Report:
    """It opens with the results of the global test, the outlier test and the tolerances."""
    tables = (
        (result.of_observations, tr("Residuals, adjusted − observed"), tr("Observation")),
        (result.of_baselines, tr("Residuals of the baselines, adjusted − observed"), tr("Baseline")),
        (result.of_control, tr("Residuals of the control, adjusted − given"), tr("Station")),
    )
    parts: list[Part] = [
        *network_map(result, scale, result.test.outlier, tr("Outlier")),
        _facts(result),
        *_types(result),
        _stations(result),
        *_on_the_earth(result),
        *partial_table(result),
        *tolerance_table(check),
        *misclosure_tables(result),
        *neighbour_table(result),
        *(_residuals(result, *item) for item in tables if len(item[0])),
    ]
    sentences = (
        (result.passes, result.global_test.verdict()),
        *((False, text) for text in result.outlier_sentences()),
        (True, "" if result.test.outlier.any() else result.outlier_finding()),
        (not check.over, check.verdict()),
    )
    finding = sorted((item for item in sentences if item[1]), key=lambda item: item[0])  # what fails leads
    return Report(_title(result), [text for _, text in finding], not all(good for good, _ in finding), parts)

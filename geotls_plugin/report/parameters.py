"""The tables of a transformation's parameters. Every rotation has its convention beside it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.i18n import decimal, tr
from ..numerics.linalg import Array
from ..transformation.parameters import ARC_SECOND, CONVENTIONS, convention_label
from ..transformation.transformation import Transformation
from .document import Column, ReportTable, number, table


def degrees_minutes_seconds(degrees: float, decimals: int) -> str:
    seconds = round(abs(degrees) * 3600, decimals)
    sign = "-" if degrees < 0 and seconds else ""
    whole = f"{sign}{seconds // 3600:.0f}° {seconds % 3600 // 60:02.0f}′"
    return f"{whole} {decimal(seconds % 60, f'0{decimals + 3}.{decimals}f')}″"


class _Row(NamedTuple):
    label: str
    value: float
    sigma: float
    format: str


def _table(title: str, rows: list[_Row], note: str, *, has_precision: bool) -> ReportTable:
    sigmas = [number(row.sigma if has_precision else np.nan, row.format) for row in rows]
    columns = [
        Column(tr("Parameter"), [row.label for row in rows]),
        Column(tr("Value"), [number(row.value, row.format) for row in rows]),
        Column(tr("Standard deviation"), sigmas),
    ]
    return table(title, columns, note=note)


def _shift_rows(transformation: Transformation, label: str, point: Array) -> list[_Row]:
    """``label`` has the placeholder {axis}."""
    size, (shifts, sigmas) = transformation.dimension, transformation.shift_at(point)
    return [
        _Row(label.format(axis=axis), value, sigma, ".6f")
        for axis, value, sigma in zip("z" if size == 1 else "xyz", shifts[-size:], sigmas[-size:])
    ]


def _centroid_rows(centroid: Array) -> list[_Row]:
    return [
        _Row(tr("Centroid {axis} (m)", axis=axis), value, np.nan, ".6f")
        for axis, value in zip("xyz", centroid)
    ]


def _parameters(transformation: Transformation) -> ReportTable:
    size, centroid = transformation.dimension, transformation.centroid
    note = tr("target = translation + matrix · source.")
    if size == 1 or transformation.model == "translation":
        rows = _shift_rows(transformation, tr("Translation {axis} (m)"), centroid)
    else:
        rows = [
            *_shift_rows(transformation, tr("Translation {axis}, Bursa-Wolf (m)"), np.zeros(size)),
            *_shift_rows(transformation, tr("Translation {axis}, Molodensky-Badekas (m)"), centroid),
            *_centroid_rows(centroid),
        ]
        if transformation.model in ("similarity", "site"):
            rows.append(_Row(tr("Scale (ppm)"), *transformation.scale_ppm(), ".3f"))
        for (i, j), sigma in np.ndenumerate(transformation.sigma_matrix):
            label = tr("Matrix, row {row}, column {column}", row=i + 1, column=j + 1)
            rows.append(_Row(label, transformation.matrix[i, j], sigma, ".12f"))
        note += " " + tr(
            "Molodensky-Badekas: target = centroid + translation + matrix · (source − centroid)."
        )
    if transformation.frame.east_north:
        note += " " + tr("x is east and y is north here, however the axes of the CRSs point.")
    return _table(tr("Parameters"), rows, note, has_precision=transformation.covariance is not None)


def _inclined_plane(transformation: Transformation) -> ReportTable:
    centroid, origin = transformation.centroid, transformation.frame.origin
    shifts, sigmas = transformation.shift_at(centroid)
    slopes = zip("xy", 1e6 * transformation.matrix[2], 1e6 * transformation.sigma_matrix[2])
    rows = [
        _Row(tr("Shift of heights at the centroid (m)"), shifts[2], sigmas[2], ".6f"),
        *(
            _Row(tr("Slope along {axis} (ppm)", axis=axis), value, sigma, ".3f")
            for axis, value, sigma in slopes
        ),
        *_centroid_rows(centroid[:2]),
    ]
    note = tr(
        "A height changes by the shift, plus each slope times the source's distance from the centroid along "
        "that axis. 1 ppm is 1 mm per kilometre."
    )
    if origin:
        note += " " + tr(
            "x and y are metres east and north of longitude {longitude:.6f}° and latitude {latitude:.6f}°.",
            longitude=origin[0],
            latitude=origin[1],
        )
    return _table(tr("Inclined plane"), rows, note, has_precision=transformation.covariance is not None)


def _rotations(transformation: Transformation) -> ReportTable:
    plane = transformation.dimension == 2
    axes = "z" if plane else "xyz"
    angles, sigmas = np.concatenate(
        [transformation.rotations(convention) for convention in CONVENTIONS], axis=1
    )
    if plane:
        # A large turn is quoted as a bearing, from 0 to 360°.
        angles = np.where(angles < -np.radians(1), angles + 2 * np.pi, angles)
    degrees = np.degrees(angles)
    return table(
        tr("Rotations"),
        [
            Column(tr("Convention"), [convention_label(name) for name in CONVENTIONS for _ in axes]),
            Column(tr("About"), axes * 2),
            Column(tr("Degrees"), degrees, ".9f"),
            Column(tr("Gon"), degrees / 0.9, ".9f"),
            Column("° ′ ″", [degrees_minutes_seconds(value, 2 if plane else 5) for value in degrees]),
            Column(tr("Radians"), angles, ".6e"),
            Column("σ (″)", np.where(transformation.covariance is None, np.nan, sigmas / ARC_SECOND), ".5f"),
        ],
        note=tr(
            "In the position vector convention a positive angle turns the points anticlockwise; the "
            "coordinate frame convention turns the axes. The angles are exact: in space, the position vector "
            "matrix is Rx·Ry·Rz, as in PROJ with +exact."
        ),
    )


def parameter_tables(transformation: Transformation) -> list[ReportTable]:
    if transformation.model == "site" and transformation.dimension == 1:
        return [_inclined_plane(transformation)]
    if transformation.frame.on_grid:
        return [*parameter_tables(transformation.in_plane()), _inclined_plane(transformation)]
    turns = transformation.dimension > 1 and transformation.model in ("similarity", "rigid", "site")
    return [_parameters(transformation), *([_rotations(transformation)] if turns else [])]

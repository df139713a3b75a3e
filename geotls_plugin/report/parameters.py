"""The tables of a transformation's parameters. Every rotation has its convention beside it."""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from ..transformation.parameters import ARC_SECOND, CONVENTIONS, convention_label
from ..transformation.transformation import Transformation
from .document import Column, ReportTable, number, table


def degrees_minutes_seconds(degrees: float, decimals: int) -> str:
    seconds = round(abs(degrees) * 3600, decimals)
    sign = "-" if degrees < 0 and seconds else ""
    whole = f"{sign}{seconds // 3600:.0f}° {seconds % 3600 // 60:02.0f}′"
    return f"{whole} {seconds % 60:0{decimals + 3}.{decimals}f}″"


def _parameters(transformation: Transformation) -> ReportTable:
    size, centroid = transformation.dimension, transformation.centroid
    axes = "z" if size == 1 else "xyz"[:size]
    rows = []
    forms = [(tr("Translation {axis}, Bursa-Wolf (m)"), np.zeros(size))]
    if size == 1 or transformation.model == "translation":
        forms = [(tr("Translation {axis} (m)"), centroid)]
    else:
        forms.append((tr("Translation {axis}, Molodensky-Badekas (m)"), centroid))
    for label, point in forms:
        for axis, value, sigma in zip(axes, *transformation.shift_at(point)):
            rows.append((label.format(axis=axis), f"{value:.6f}", sigma, ".6f"))
    if len(forms) > 1:
        rows += [
            (tr("Centroid {axis} (m)", axis=axis), f"{value:.6f}", np.nan, "")
            for axis, value in zip(axes, centroid)
        ]
        if transformation.model == "similarity":
            value, sigma = transformation.scale_ppm()
            rows.append((tr("Scale (ppm)"), f"{value:.3f}", sigma, ".3f"))
        for (i, j), sigma in np.ndenumerate(transformation.sigma_matrix):
            rows.append(
                (
                    tr("Matrix, row {row}, column {column}", row=i + 1, column=j + 1),
                    f"{transformation.matrix[i, j]:.12f}",
                    sigma,
                    ".12f",
                )
            )
    known = transformation.covariance is not None
    note = tr("target = translation + matrix · source.")
    if len(forms) > 1:
        note += " " + tr(
            "Molodensky-Badekas: target = centroid + translation + matrix · (source − centroid)."
        )
    return table(
        tr("Parameters"),
        [
            Column(tr("Parameter"), [row[0] for row in rows]),
            Column(tr("Value"), [row[1] for row in rows]),
            Column(tr("Standard deviation"), [number(row[2] if known else np.nan, row[3]) for row in rows]),
        ],
        note=note,
    )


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
    turns = transformation.dimension > 1 and transformation.model in ("similarity", "rigid")
    return [_parameters(transformation), *([_rotations(transformation)] if turns else [])]

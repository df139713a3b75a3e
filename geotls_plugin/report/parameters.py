"""The tables of a transformation's parameters. Every rotation has its convention beside it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.i18n import decimal, tr
from ..coordinates.crs.facts import facts_of
from ..numerics.linalg import Array
from ..transformation.parameters import ARC_SECOND, AXIS_TURNS, CONVENTIONS, convention_label
from ..transformation.plane import plane_parameters
from ..transformation.seven_parameters import helmert_parameters
from ..transformation.transformation import Transformation
from .document import Column, ReportTable, facts, number, table


def degrees_minutes_seconds(degrees: float, decimals: int) -> str:
    seconds = round(abs(degrees) * 3600, decimals)
    sign = "-" if degrees < 0 and seconds else ""
    whole = f"{sign}{seconds // 3600:.0f}° {seconds % 3600 // 60:02.0f}′"
    return f"{whole} {decimal(seconds % 60, f'0{decimals + 3}.{decimals}f')}″"


def axis_names(transformation: Transformation, side: int = 1) -> list[str]:
    """Of the source (0) or the target (1). A language may have its own names for a grid's x and y."""
    axes = facts_of(transformation.working_systems[side]).axes[:2, :2]
    points_otherwise = not transformation.frame.east_north and not np.array_equal(axes, np.eye(2))
    if transformation.geocentric[side] or points_otherwise:
        return ["x", "y", "z"]
    return [tr("x"), tr("y"), "z"]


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
        for axis, value, sigma in zip(
            ["z"] if size == 1 else axis_names(transformation), shifts[-size:], sigmas[-size:]
        )
    ]


def _centroid_rows(transformation: Transformation, size: int) -> list[_Row]:
    return [
        _Row(tr("Centroid {axis} (m)", axis=axis), value, np.nan, ".6f")
        for axis, value in zip(axis_names(transformation, 0), transformation.centroid[:size])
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
            *_centroid_rows(transformation, size),
        ]
        if transformation.model in ("similarity", "site"):
            rows.append(_Row(tr("Scale (ppm)"), *transformation.scale_ppm(), ".6f"))
        if transformation.model == "affine":
            rows += [
                _Row(tr("Scale along {axis} (ppm)", axis=axis), value, sigma, ".6f")
                for axis, value, sigma in zip(axis_names(transformation, 0), *transformation.axis_scales())
            ]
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
    slopes = zip(
        axis_names(transformation, 0)[:2],
        1e6 * transformation.matrix[2],
        1e6 * transformation.sigma_matrix[2],
    )
    rows = [
        _Row(tr("Shift of heights at the centroid (m)"), shifts[2], sigmas[2], ".6f"),
        *(
            _Row(tr("Slope along {axis} (ppm)", axis=axis), value, sigma, ".4f")
            for axis, value, sigma in slopes
        ),
        *_centroid_rows(transformation, 2),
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


def _angle_columns(transformation: Transformation, angles: Array, sigmas: Array) -> list[Column]:
    """With the digits that a tenth of a millimetre needs at the Earth's radius."""
    if transformation.dimension == 2:
        # A large turn is quoted as a bearing, from 0 to 360°.
        angles = np.where(angles < -np.radians(1), angles + 2 * np.pi, angles)
    degrees = np.degrees(angles)
    return [
        Column(tr("Degrees"), degrees, ".10f"),
        Column(tr("Gon"), degrees / 0.9, ".10f"),
        Column("° ′ ″", [degrees_minutes_seconds(value, 6) for value in degrees]),
        Column(tr("Radians"), angles, ".12f"),
        Column("σ (″)", np.where(transformation.covariance is None, np.nan, sigmas / ARC_SECOND), ".5f"),
    ]


def _rotations(transformation: Transformation) -> ReportTable:
    axes = ["z"] if transformation.dimension == 2 else axis_names(transformation)
    angles, sigmas = np.concatenate(
        [transformation.rotations(convention) for convention in CONVENTIONS], axis=1
    )
    return table(
        tr("Rotations"),
        [
            Column(tr("Convention"), [convention_label(name) for name in CONVENTIONS for _ in axes]),
            Column(tr("About"), axes * 2),
            *_angle_columns(transformation, angles, sigmas),
        ],
        note=tr(
            "In the position vector convention a positive angle turns the points anticlockwise; the "
            "coordinate frame convention turns the axes. The angles are exact: in space, the position vector "
            "matrix is Rx·Ry·Rz, as in PROJ with +exact."
        ),
    )


def _axis_rotations(transformation: Transformation) -> ReportTable:
    angles, sigmas = transformation.axis_rotations()
    names, turns = axis_names(transformation, 0), AXIS_TURNS[: len(angles)]
    return table(
        tr("Rotation of each axis"),
        [
            Column(tr("Axis"), [names[axis] for axis, _ in turns]),
            Column(tr("About"), [names[about] for _, about in turns]),
            *_angle_columns(transformation, angles, sigmas),
        ],
        note=tr(
            "A positive angle turns the source's axis anticlockwise. The difference between two angles about "
            "one axis is the shear, which a similarity does not have."
        ),
    )


def _typed(values: list[float], decimals: list[int]) -> str:
    """With decimal points in every language, since commas part the numbers."""
    return ", ".join(f"{round(value, places) + 0.0:.{places}f}" for value, places in zip(values, decimals))


def _plane_to_type(transformation: Transformation) -> ReportTable:
    values = plane_parameters(transformation)
    if len(values) == 4:
        decimals, note = (
            [12, 12, 6, 6],
            tr("x′ = a·x − b·y + c and y′ = b·x + a·y + d, with x east, in metres."),
        )
    else:
        decimals = [12, 12, 6, 12, 12, 6]
        note = tr("x′ = a·x + b·y + c and y′ = d·x + e·y + f, with x east, in metres.")
    rows = [(name, number(value, f".{places}f")) for name, value, places in zip("abcdef", values, decimals)]
    rows.append((tr("To type as PLANE_PARAMETERS"), _typed(values, decimals)))
    return facts(tr("Plane parameters"), rows, note)


def _space_to_type(transformation: Transformation) -> ReportTable:
    values, form = helmert_parameters(transformation)
    rows = [
        (tr("To type as PARAMETERS"), _typed(values, [6, 6, 6, 7, 7, 7, 6])),
        (tr("Convention"), convention_label(CONVENTIONS[0])),
        (tr("Form of the published rotation"), tr("Exact") if form == "exact" else tr("Automatic")),
    ]
    note = tr(
        "Three shifts in metres, three rotations in arc-seconds, and the scale in ppm. In 'Apply "
        "transformation' they repeat this result to 0.1 mm."
    )
    return facts(tr("Seven parameters"), rows, note)


def parameter_tables(transformation: Transformation) -> list[ReportTable]:
    model, dimension = transformation.model, transformation.dimension
    if model == "site" and dimension == 1:
        return [_inclined_plane(transformation)]
    if transformation.frame.on_grid:
        return [*parameter_tables(transformation.in_plane()), _inclined_plane(transformation)]
    tables = [_parameters(transformation)]
    if dimension > 1 and model != "translation":
        tables.append((_axis_rotations if model == "affine" else _rotations)(transformation))
    if dimension == 2 and not transformation.surface:
        tables.insert(0, _plane_to_type(transformation))
    if dimension == 3 and model != "affine" and not transformation.surface:
        tables.insert(0, _space_to_type(transformation))
    return tables

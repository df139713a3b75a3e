"""A list's velocities and the epoch of its coordinates, as control points are published."""

from __future__ import annotations

import re

import numpy as np

from ...common import feedback
from ...common.dates import decimal_years
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...coordinates.border import local_axes
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance
from ...numerics.linalg import Array, multiply, transposed
from ..text.column_names import words
from ..text.columns import unit_factor
from ..text.table import Table, is_blank
from .layout import is_output

_AXES = {"x": "x", "y": "y", "z": "z", "e": "e east dogu", "n": "n north kuzey", "u": "u up h"}
_VELOCITY, _DEVIATION = words("v vel velocity hiz"), words("s sd sig sigma std σ m")
_EPOCHS = words("epoch epok epoche epoque epoca refepoch referenceepoch referansepogu t0")
_UNIT = re.compile(
    r"[\s_(\[]+(mm|cm|m|ft)(?:[\s_/]*(?:a|an|año|jahr|y|yr|year|yıl|yil))?[)\]]?\s*$", re.IGNORECASE
)
_FASTEST = 0.25  # metres a year, of the fastest plate


def _split(header: str) -> tuple[str, float | None]:
    """The folded name of "Vx (mm/yr)", and the metres in its unit."""
    unit = _UNIT.search(header[:200])
    return (fold(header[: unit.start()]), unit_factor(unit[1])) if unit else (fold(header), None)


def _columns(table: Table, axes: str, prefixes: tuple[str, ...] = ("",)) -> list[int | None]:
    names = [_split(header)[0] for header in table.columns]
    spellings = [
        {prefix + word + along for prefix in prefixes for word in _VELOCITY for along in words(_AXES[axis])}
        for axis in axes
    ]
    return [next((column for column, name in enumerate(names) if name in own), None) for own in spellings]


def _values(table: Table, columns: list[int | None], bare: float) -> Array:
    """(n, 3) in metres a year. ``bare`` is the unit of a column that states none, and no column is 0."""
    values = np.zeros((len(table), 3))
    for axis, column in enumerate(columns):
        if column is not None:
            written = table.numbers(column, blanks=True) / (table.header(column).metres or 1.0)
            values[:, axis] = written * (_split(table.columns[column])[1] or bare)
    return values


def _epochs(table: Table, column: int) -> Array:
    """A row with no epoch has that of most."""
    cells = table.cells[column]
    given = np.array([not is_blank(cell) for cell in cells])
    years = np.array(decimal_years([cell for cell in cells if not is_blank(cell)]))
    epochs = np.full(len(table), np.median(years))
    epochs[given] = years
    return epochs


def _read(table: Table, points: Points, axes: str, columns: list[int | None], epoch: int | None) -> Points:
    """A column with no unit has that of the first velocity. If that has none, their size decides."""
    largest = np.abs(np.nan_to_num(_values(table, columns, 1.0))).max(axis=1)
    stated = _split(table.columns[columns[0] or 0])[1] or (1.0 if is_output(table) else None)
    bare = stated or (1e-3 if largest.any() and np.median(largest[largest > 0]) > _FASTEST else 1.0)
    if bare != 1 and not stated:
        feedback.info(tr("{name}: by their size, the velocities are millimetres a year.", name=table.name))
    rotation = transposed(local_axes(points)) if axes == "enu" else np.tile(np.eye(3), (len(points), 1, 1))
    points = points.replace(
        epoch=None if epoch is None else _epochs(table, epoch),
        velocities=multiply(rotation, _values(table, columns, bare)),
    )
    sigmas = np.nan_to_num(_values(table, _columns(table, axes, _DEVIATION), bare))
    if not sigmas.any():
        return points
    joint = np.zeros((len(points), 6, 6))  # the positions keep their own precision
    joint[:, 3:, 3:] = BlockCovariance.diagonal(sigmas**2).mapped(rotation).blocks
    return points.replace(motion_covariance=BlockCovariance(joint))


def with_velocities(table: Table, points: Points) -> Points:
    """The points with the table's vx vy vz, along the geocentric axes, or ve vn and vu, and its epoch.

    The columns stay among the points' own attributes.
    """
    dated = [column for column, header in enumerate(table.columns) if fold(header) in _EPOCHS]
    epoch = next((column for column in dated if table.sample(column)), None)
    # In our outputs with no epoch, vx is a residual.
    forms = ("enu",) if epoch is None and is_output(table) and "vx" in table.columns else ("xyz", "enu")
    found = [(axes, _columns(table, axes)) for axes in forms]
    whole = [(axes, columns) for axes, columns in found if None not in columns[: 3 if axes == "xyz" else 2]]
    if not whole or points.kind == "local" or points.size == 1:
        return points
    axes, columns = whole[0]
    read = set(table.read)
    try:
        return _read(table, points, axes, columns, epoch)
    except GeoTLSError as error:
        feedback.progress()  # a cancellation is not to be lost
        fields = listed(table.columns[column] for column in (*columns, epoch) if column is not None)
        message = tr("The velocities in {fields} are not used. {cause}", fields=fields, cause=error)
        feedback.warn_or_note(epoch is not None, "velocities_unread", message)
        return points
    finally:
        table.read.intersection_update(read)

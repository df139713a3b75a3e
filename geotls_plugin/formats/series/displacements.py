"""Displacements or heights that come with no positions, and putting them on a list of points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...coordinates.border import displaced
from ...coordinates.crs.systems import facts_of
from ...coordinates.matching import find_rows
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance
from ...numerics.linalg import Array
from ..points.precision import find_precision
from ..text.columns import unit_factor
from ..text.table import Table
from .movement_names import is_sinking, movement_axis

_LIKELY_MILLIMETRES = 0.5  # a displacement with no unit that is larger, and has few decimals
_X_IS_NORTH = ("nokta", "punkt", "pkt")  # the ids' headers in Turkish and German


def movement_columns(table: Table) -> dict[str, int]:
    """The column of each axis that has displacements."""
    found = [(named, index) for index, title in enumerate(table.columns) if (named := movement_axis(title))]
    return {axis: index for (axis, _), index in sorted(found, reverse=True) if table.sample(index)}


def metres_of(table: Table, column: int) -> float | None:
    """The unit of a column, from its header or the table's title."""
    remark = table.unit_remark.replace("(", " ").replace(":", " ").split()
    return table.header(column).metres or (unit_factor(remark[-1]) if remark else None)


def begins_at_zero(values: Array) -> bool:
    """Whether (points, dates, k) values are displacements: the points lie no further from zero than the
    values change."""
    values = values.transpose(0, 2, 1).reshape(-1, values.shape[1])  # a row per point and component
    values = values[~np.isnan(values).all(axis=1)]
    nearest = np.nanmin(np.abs(values), axis=1, initial=np.inf)
    changes = np.nanmax(values, axis=1, initial=-np.inf) - np.nanmin(values, axis=1, initial=np.inf)
    return bool(len(values) and np.median(nearest) <= np.median(changes) and nearest.max() <= changes.max())


def _in_order(table: Table, moves: dict[str, int]) -> list[int]:
    """The columns of east and north, of up, or of all three."""
    plane = [moves[axis] for axis in ("east", "north") if axis in moves]
    if not plane and (plane := sorted(moves[axis] for axis in "xy" if axis in moves))[1:]:
        # Surveyors whose X is north list Y first, as they do coordinates.
        named = table.find("id")
        national = named is not None and fold(table.columns[named]).startswith(_X_IS_NORTH)
        feedback.warn_or_note(
            national and plane[0] == moves["x"],
            "axis_order",
            tr(
                "{name}: '{east}' is taken as east and '{north}' as north. If it is the other way round, "
                "call them dN and dE.",
                name=table.name,
                east=table.columns[plane[0]],
                north=table.columns[plane[1]],
            ),
        )
    if len(plane) == 1:
        raise table.error(
            tr(
                "'{field}' is one horizontal displacement, and the other is missing. Add it or, to follow "
                "this one alone, pick it as the only coordinate field.",
                field=table.columns[plane[0]],
            )
        )
    return [*plane, moves["up"]] if "up" in moves else plane


def _doubt_unit(table: Table, columns: list[int], values: Array, relative: bool, crs: str | None) -> None:
    bare = [table.columns[column] for column in columns if not metres_of(table, column)]
    coarse = np.allclose(values, np.round(values, 2), rtol=0, atol=1e-9)
    if bare and relative and coarse and np.abs(values).max() > _LIKELY_MILLIMETRES:
        table.warn(
            "series_in_millimetres",
            tr(
                "The displacements state no unit and are taken as metres, up to {most:g}. If they are "
                "millimetres, say so in the header, as in 'dH (mm)'.",
                most=float(np.abs(values).max()),
            ),
        )
    elif bare and facts_of(crs).kind == "projected" and facts_of(crs).unit != 1:
        table.warn(
            "unit_assumed",
            tr(
                "The values state no unit and are taken as metres, though the positions are not. If they "
                "are feet, say so in the header, as in 'dH (ft)'."
            ),
        )


def read_moves(
    table: Table, moves: dict[str, int], relative: bool, crs: str | None, sigmas: Sequence[str] | None
) -> Points:
    """Metres east, north and up, as points with no ids. With ``sigmas`` None, no precision is read."""
    columns = _in_order(table, moves)
    units = [1.0 if table.header(column).metres else metres_of(table, column) or 1.0 for column in columns]
    values = np.column_stack([table.numbers(column) for column in columns]) * units
    _doubt_unit(table, columns, values, relative, crs)
    fields = listed(table.columns[column] for column in columns)
    if "up" in moves and is_sinking(table.columns[moves["up"]]) and values[:, -1].sum() > 0:
        values[:, -1] *= -1
        feedback.info(
            tr(
                "{name}: positive values of '{field}' are down.",
                name=table.name,
                field=table.columns[moves["up"]],
            )
        )
    elif relative:
        feedback.info(
            tr(
                "{name}: displacements from {fields}, positive to the east, north or up.",
                name=table.name,
                fields=fields,
            )
        )
    axes = [2] if len(columns) == 1 else list(range(len(columns)))
    points, precision = Points(values, name=table.name), None
    if sigmas is not None and (precision := find_precision(table, axes, sigmas)):
        blocks = precision.read(table, spare={0, 1, 2} - set(axes))
        if precision.form != "local" and columns[0] == moves.get("y"):
            blocks = blocks[:, [1, 0, 2]][:, :, [1, 0, 2]]
        points = points.replace(covariance=BlockCovariance(blocks).along(axes))
    return points


def on_list(ids: Sequence[str], places: Points) -> Points:
    """The listed position of each of ``ids``, which may repeat."""
    distinct = list(dict.fromkeys(ids))
    rows = dict(
        zip(distinct, find_rows(places.ids, distinct, tr("Points of the series"), places.name).tolist())
    )
    return places.replace(covariance=None).take(np.array([rows[name] for name in ids]))


def placed(moves: Points, places: Points, relative: bool) -> Points:
    """Each row of ``places``, moved by its displacement or raised to its height."""
    if places.size == 1 or places.kind == "geocentric":
        raise places.error(tr("A map needs grid coordinates, or longitudes and latitudes. Give those."))
    axes = [2] if moves.size == 1 else list(range(moves.size))
    start, offsets = np.zeros((2, len(moves), 3))
    start[:, : places.size], offsets[:, axes] = places.coordinates, moves.coordinates
    start[:, 2] *= relative
    size = axes[-1] + 1
    base = Points(start[:, :size], moves.ids, crs=places.crs, name=moves.name, repeats=True)
    points = displaced(base, offsets).replace(heights_only=moves.size == 1)
    if moves.covariance is None:
        return points
    blocks = BlockCovariance.diagonal(np.full((len(moves), size), np.nan)).blocks
    blocks[:, axes[0] :, axes[0] :] = moves.covariance.blocks
    return points.replace(covariance=BlockCovariance(blocks))

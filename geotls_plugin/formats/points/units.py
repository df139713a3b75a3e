"""A header's unit, applied once: coordinates come out in the units of their CRS, or in metres with none."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...common.i18n import listed, tr
from ...coordinates.crs.systems import facts_of
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..text.columns import FOOT
from ..text.numbers import written_decimals
from ..text.table import SAMPLE, Table

_SAME_FOOT = 1e-4  # the feet of all countries are within this share of each other
# Standard deviations in metres from which millimetres are likelier meant.
_POOR_POSITION, _POOR_LEVELLING = 0.5, 0.1


def _is_foot(metres: float) -> bool:
    return abs(metres / FOOT - 1) < _SAME_FOOT


def coordinate_values(table: Table, column: int, axis: int, crs: str | None) -> Array:
    """A column as the coordinate ``axis`` (0, 1, 2 for x, y, z). With no unit it is in that of the CRS."""
    values, header, facts = table.numbers(column), table.header(column), facts_of(crs)
    if facts.kind == "geographic" and axis < 2:
        degrees = 1.0 if table.has_angles(column) else header.degrees
        return values if degrees is None else values * (degrees * facts.full_turn / 360)
    if header.metres is None:
        return values
    unit = abs(facts.height_unit) if axis == 2 else facts.unit
    foot = next((metres for metres in (unit, facts.unit) if _is_foot(metres)), FOOT)
    # ``values`` are metres, by the international foot where the header does not say which foot it is.
    return values * ((foot / FOOT if header.any_foot else 1.0) / unit)


def _in_feet(table: Table, columns: Iterable[int]) -> bool:
    return any(_is_foot(table.header(column).metres or 1.0) for column in columns)


def _warn_of_bare(table: Table, columns: Iterable[int]) -> None:
    bare = [table.columns[column] for column in dict.fromkeys(columns) if not table.header(column).unit]
    if bare:
        table.warn(
            "unit_assumed",
            tr(
                "x and y are in feet, but the fields {fields} have no unit and are taken as metres. "
                "Write (ft) or (m) after their names.",
                fields=listed(bare),
            ),
        )


def warn_of_units(table: Table, plane: list[int], precision: list[int], crs: str | None) -> None:
    """Warn where a list leaves open which foot it means, or the unit of some of its columns."""
    facts = facts_of(crs)
    if crs and not _is_foot(facts.unit) and any(table.header(column).any_foot for column in plane):
        table.warn(
            "which_foot",
            tr(
                "The header says feet, but {crs} is not in feet, so they are taken as international feet. "
                "Write (usft) for US survey feet, or (ift) to confirm.",
                crs=facts.name,
            ),
        )
    if _in_feet(table, plane):
        _warn_of_bare(table, precision)
    if (
        table.unit_remark
        and facts.unit == 1
        and not any(table.header(column).unit for column in table.read | {*precision})
    ):
        table.warn(
            "unit_assumed",
            tr(
                "A title or comment says '{remark}', but only a unit in a field's name counts, so lengths "
                "are taken as metres. Write the unit after each name, as in 'x (ft)' or 'sx (mm)'.",
                remark=table.unit_remark,
            ),
        )


def warn_of_height_unit(table: Table, plane: list[int], height: int | None, crs: str | None) -> None:
    """Warn where x and y are not in metres, and neither the CRS nor a header gives the heights a unit."""
    facts = facts_of(crs)
    if facts.states_height_unit or (height is not None and table.header(height).unit):
        return
    if facts.unit != 1:
        table.warn(
            "unit_assumed",
            tr(
                "{crs} is not in metres and has no unit for heights, so the heights are taken as metres. "
                "Use a CRS with a vertical part, or name the field 'z (ft)' or 'z (m)'.",
                crs=facts.name,
            ),
        )
    elif height is not None and _in_feet(table, plane):
        _warn_of_bare(table, [height])


def warn_of_millimetres(table: Table, points: Points, columns: list[int], sigmas: Array) -> None:
    """Warn of a precision with no unit that is poor in metres, beside coordinates given to the millimetre."""
    bare = [table.columns[column] for column in dict.fromkeys(columns) if not table.header(column).unit]
    known = sigmas[sigmas > 0]
    if not bare or not len(known):
        return
    usual = float(np.median(known))
    centimetres = points.coordinates[:SAMPLE] * 100
    finely_written = bool((np.abs(centimetres - centimetres.round()) > 1e-3).any()) or any(
        isinstance(cell, str) and written_decimals(cell) > 2
        for column in table.read - set(columns)
        for cell in table.sample(column)
    )
    if usual >= (_POOR_LEVELLING if points.dimension == 1 else _POOR_POSITION) and finely_written:
        table.warn(
            "sigmas_in_millimetres",
            tr(
                "The fields {fields} have no unit and are taken as metres, which makes a standard deviation "
                "of {sigma:.3g} m. If they are millimetres, write (mm) after their names; if metres, write "
                "(m).",
                fields=listed(bare),
                sigma=usual,
            ),
        )

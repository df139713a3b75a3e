"""What a plan's table says of its baselines besides their ends: their precision and their repeats."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...numerics.linalg import Array
from ...planning.criterion import CENTIMETRE
from ..points.units import warn_of_units
from ..text.table import Table
from .checks import warn_of_lost_precision

_AGREE = 0.01  # the share by which two statements of one precision may differ, as after rounding


class PlanPrecision(NamedTuple):
    """``sigmas`` (m, 3) is NaN where a row has none. The rest is as in ``evaluate_plan``."""

    sigmas: Array
    repeats: Array | None
    east_north_up: bool | None


def named_column(table: Table, *names: str) -> int | None:
    return next((index for index, header in enumerate(table.columns) if fold(header) in names), None)


def _positive(table: Table, column: int | None, power: int = 0) -> Array:
    if column is None:
        return np.full(len(table), np.nan)
    values = table.numbers(column, power=power, blanks=True)
    if (values <= 0).any():
        raise table.error(
            tr("The field '{field}' must be above 0. Correct it.", field=table.columns[column]),
            int((values <= 0).argmax()),
        )
    return values


def _stated_repeats(table: Table) -> Array | None:
    column = named_column(table, "repeats", "repetitions", "tekrar", "tekrarsayisi")
    return None if column is None else np.nan_to_num(_positive(table, column), nan=1)


def read_repeats(table: Table) -> Array | None:
    """How often each row is to be observed. A schedule, known by ``repeat``, has a row for each time."""
    return None if named_column(table, "repeat") is not None else _stated_repeats(table)


def _components(table: Table) -> tuple[Array, bool | None]:
    """(m, 3) standard deviations from the first set of fields that the table has, and their axes."""
    measured = table.find("dx") is not None  # its precision is along its own dx, dy and dz
    for roles, power, east_north_up in (
        ("wx wy wz", 0, False),
        ("sx sy sz", 1, False if measured else None),
        ("se sn su", 1, True),
        ("cxx cyy czz", 2, False),
    ):
        columns = [table.find(role) for role in roles.split()]
        if any(column is not None for column in columns):
            values = np.column_stack([_positive(table, column, power) for column in columns])
            partial = np.isnan(values).any(axis=1) & ~np.isnan(values).all(axis=1)
            if partial.any():
                raise table.error(
                    tr("Fill in all of {fields}, or none.", fields=roles), int(partial.argmax())
                )
            return (values ** (1 / power) if power else CENTIMETRE / np.sqrt(values)), east_north_up
    return np.full((len(table), 3), np.nan), None


def _warn_of_disagreement(table: Table, rows: Array, other: str) -> None:
    if rows.any():
        feedback.warn(
            "plan_precision_twice",
            tr(
                "{name}: sigma and {other} disagree in row {rows}, and sigma is used. To use the other, "
                "clear its sigma.",
                name=table.name,
                other=other,
                rows=listed(np.array(table.rows)[rows]),
            ),
        )


def read_plan_precision(table: Table) -> PlanPrecision:
    """From ``sigma`` or ``weight``, or from three fields whose smallest deviation that is."""
    sigmas = _positive(table, table.find("sigma"), power=1)
    weighted = CENTIMETRE / np.sqrt(_positive(table, table.find("weight")))
    _warn_of_disagreement(table, np.abs(sigmas - weighted) > _AGREE * sigmas, "weight")
    sigmas = np.where(np.isnan(sigmas), weighted, sigmas)
    components, east_north_up = _components(table)
    edited = np.abs(components.min(axis=1) - sigmas) > _AGREE * sigmas
    _warn_of_disagreement(table, edited, tr("the components"))
    result = np.where(edited[:, None] | np.isnan(components), sigmas[:, None], components)
    repeats, stated = read_repeats(table), _stated_repeats(table)
    if repeats is None and stated is not None:
        result *= np.sqrt(stated)[:, None]  # a schedule's row is one of the observations that reach sigma
    if np.isnan(result).all():
        warn_of_lost_precision(table)
    warn_of_units(table, [], [], None)
    return PlanPrecision(result, repeats, east_north_up)

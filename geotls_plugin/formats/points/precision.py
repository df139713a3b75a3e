"""Precision from the columns of a table, and back into columns."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Literal

import numpy as np

from ...common.i18n import listed, tr
from ...numerics.covariance import BlockCovariance, valid_blocks
from ...numerics.linalg import Array, deviations, diagonals
from ..text.column_names import UNSTATED_PLANE, UNSTATED_UP
from ..text.table import Table

Entry = tuple[int, int]  # of a point's 3 × 3 block
Form = Literal["covariance", "sigma", "local", "weight"]
Kind = Literal["covariance", "sigma", "weight", "correlation", "root", "plane_sigma"]

_ENTRIES = {f"c{'xyz'[i]}{'xyz'[j]}": (i, j) for i in range(3) for j in range(i, 3)}
# The power of a length that each kind of column holds.
_POWER = {
    "covariance": 2,
    "sigma": 1,
    "weight": -2,
    "correlation": 0,
    "root": 1,
    "plane_sigma": 1,
}
_CROSS_ROLES: dict[str, Kind] = {"c": "covariance", "r": "correlation", "root": "root"}
_BESIDE_VARIANCES: dict[str, Kind] = {**_CROSS_ROLES, "s": "covariance"}
_HUGE = 1e20
# A standard deviation and the root of a variance agree within this share and these metres, for rounding.
_AGREE_SHARE, _AGREE_METRES = 0.1, 1e-4


@dataclass(frozen=True)
class PrecisionColumns:
    """Where a table has its precision.

    Attributes:
        form: "local" is along east, north and up; the others are along x, y and z.
        columns: the column of each entry (i, j) of the 3 × 3 block.
        kinds: what each of those columns holds.
    """

    form: Form
    columns: dict[Entry, int]
    kinds: dict[Entry, Kind]

    def names(self, table: Table) -> str:
        return listed(dict.fromkeys(table.columns[column] for column in self.columns.values()))

    def covers(self, axes: Sequence[int]) -> int:
        """How many of some axes have a column."""
        return sum((axis, axis) in self.columns for axis in axes)

    def length_columns(self) -> list[int]:
        """The columns of standard deviations and variances. A weight need not have a unit."""
        return [column for (i, j), column in self.columns.items() if i == j and self.form != "weight"]

    def is_geocentric(self, table: Table) -> bool:
        """Whether, beside longitudes and latitudes, this is along the geocentric axes: it has x, y and z."""
        whole = self.form != "local" and self.covers([0, 1, 2]) == 3
        return whole and table.header(self.columns[2, 2]).role != "su"

    def _values(self, table: Table, entry: Entry, blanks: bool) -> Array:
        column, kind = self.columns[entry], self.kinds[entry]
        values = table.numbers(column, power=_POWER[kind], blanks=blanks or kind == "correlation")
        bad = np.abs(values) > _HUGE
        if entry[0] == entry[1]:
            bad |= values < (1 / _HUGE if kind == "weight" else 0)
        if bad.any():
            raise table.error(
                tr(
                    "{value} in the field '{field}' is not a valid precision: it must be positive.",
                    value=values[bad.argmax()],
                    field=table.columns[column],
                ),
                int(bad.argmax()),
            )
        return values

    def read(self, table: Table, *, blanks: bool = False, spare: Collection[int] = ()) -> Array:
        """(n, 3, 3) in m², with NaN for the variance of an axis that has no column or an empty cell.

        Cells may be empty with ``blanks``, and on the ``spare`` axes.
        """
        blocks = BlockCovariance.diagonal(np.full((len(table), 3), np.nan)).blocks
        for i, j in sorted(self.columns, key=lambda entry: entry[0] != entry[1]):  # the variances first
            values, kind = self._values(table, (i, j), blanks or i in spare or j in spare), self.kinds[i, j]
            if kind == "correlation":
                values = values * np.sqrt(blocks[:, i, i] * blocks[:, j, j])  # σij = ρ σi σj
            elif kind == "root":
                values = values * np.abs(values)
            elif kind == "plane_sigma":
                values = values**2 / 2  # HRMS² = σe² + σn²
            else:
                values = values ** (2 / _POWER[kind])
            blocks[:, i, j] = blocks[:, j, i] = values if i == j else np.nan_to_num(values)
        if any(i != j for i, j in self.columns):
            known = ~np.isnan(diagonals(blocks))
            valid = valid_blocks(np.where(known[:, :, None] & known[:, None], blocks, 0.0))
            if not valid.all():
                raise table.error(
                    tr(
                        "The covariance is not positive definite. Check the order and the units of its "
                        "fields."
                    ),
                    int(valid.argmin()),
                )
        return blocks


def _picked(table: Table, axes: Sequence[int], picked: Sequence[str]) -> PrecisionColumns:
    if len(picked) not in (1, len(axes)) and not len(picked) == 2 < len(axes):
        raise table.error(
            tr(
                "{count} precision fields were picked for {size} coordinates.",
                count=len(picked),
                size=len(axes),
            )
        )
    columns = [table.column(name) for name in picked] * (len(axes) if len(picked) == 1 else 1)
    is_local = [table.header(column).role for column in columns[:2]] == ["se", "sn"]
    entries = {(axis, axis): column for axis, column in zip(axes, columns)}
    return PrecisionColumns("local" if is_local else "sigma", entries, dict.fromkeys(entries, "sigma"))


def _found(table: Table, form: Form, kind: Kind, roles: Sequence[str], letters: str = "") -> PrecisionColumns:
    """The columns of three ``roles``, with the covariances or correlations between the axes ``letters``."""
    columns: dict[Entry, int] = {}
    kinds: dict[Entry, Kind] = {}
    for axis, role in enumerate(roles):
        if (column := table.find(role)) is not None:
            columns[axis, axis], kinds[axis, axis] = column, "plane_sigma" if role == "plane_sigma" else kind
    for i, j in combinations(range(len(letters)), 2):
        for prefix, cross in (_BESIDE_VARIANCES if kind == "covariance" else _CROSS_ROLES).items():
            column = table.find(prefix + letters[i] + letters[j])
            if column is not None and (i, j) not in columns and {(i, i), (j, j)} <= columns.keys():
                columns[i, j], kinds[i, j] = column, cross
    return PrecisionColumns(form, columns, kinds)


def _without_lone(local: PrecisionColumns) -> PrecisionColumns:
    """A field Sn with no Se beside it holds serial numbers."""
    if local.covers([0, 1]) != 1:
        return local
    return replace(
        local, columns={entry: column for entry, column in local.columns.items() if entry == (2, 2)}
    )


def _horizontal_and_vertical(table: Table) -> list[PrecisionColumns]:
    """Beside "SD V", the H of "SD H" means horizontal. It is taken for east and for north alike."""
    by_name = {table.header(column).name: column for column in table.candidates("su")}
    return [
        PrecisionColumns(
            "local",
            {(0, 0): column, (1, 1): column, (2, 2): by_name[name[:-1] + "v"]},
            {(axis, axis): "sigma" for axis in range(3)},
        )
        for name, column in by_name.items()
        if name.endswith("h") and name[:-1] + "v" in by_name
    ]


def _warn_of_confidence(table: Table, found: PrecisionColumns) -> None:
    columns = dict.fromkeys(found.columns.values())
    unstated = [
        table.columns[item] for item in columns if table.header(item).name in UNSTATED_PLANE + UNSTATED_UP
    ]
    if unstated:
        table.warn(
            "confidence_unstated",
            tr(
                "The fields {fields} do not state their confidence level, and are taken as RMS values. If "
                "they are, call them HRMS and VRMS. If they are at 95 %, first divide them by 1.73 and 1.96.",
                fields=listed(unstated),
            ),
        )


def find_precision(
    table: Table, axes: Sequence[int], picked: Sequence[str] = (), *, on_globe: bool = False
) -> PrecisionColumns | None:
    """The picked fields, else the recognised ones, for the coordinates on ``axes`` (0, 1, 2 for x, y, z).

    Args:
        on_globe: x, y and z are geocentric axes. Without correlations, east, north and up say more.
    """
    if picked:
        return _picked(table, axes, picked)
    has_z, has_up = (table.find(role) is not None for role in ("sz", "su"))
    z, up = "sz" if has_z else "su", "su" if has_up else "sz"
    sigmas = _found(table, "sigma", "sigma", ("sx", "sy", z), "xyz")
    local = _without_lone(_found(table, "local", "sigma", ("se", "sn", up), "enu"))
    local_first = on_globe and all(i == j for i, j in sigmas.columns)
    forms = (
        _found(table, "covariance", "covariance", ("cxx", "cyy", "czz"), "xyz"),
        *((local, sigmas) if local_first and local.covers([0, 1]) else (sigmas, local)),
        _found(table, "local", "covariance", ("cee", "cnn", "cuu"), "enu"),
        _found(table, "weight", "weight", ("wx", "wy", "wz")),
        _found(table, "local", "sigma", ("plane_sigma", "plane_sigma", up)),
        *([_found(table, "local", "sigma", ("sigma", "sigma", up))] if has_up else []),
        *([_found(table, "sigma", "sigma", ("sigma", "sigma", z))] if has_z else []),
        *_horizontal_and_vertical(table),
    )
    # The form that covers most of the coordinates; the first of them on a tie.
    best = max(forms, key=lambda form: form.covers(axes))
    if best.covers(axes):
        if best.form == "covariance":
            _require_agreement(table, best, _found(table, "sigma", "sigma", ("sx", "sy", "sz")))
        _warn_of_confidence(table, best)
        for column in best.columns.values():
            rivals = table.candidates(str(table.header(column).role))
            table.warn_of_rivals(column, (other for other in rivals if other not in best.columns.values()))
        return best
    single = table.find("sigma")
    return None if single is None else _picked(table, axes, [table.columns[single]])


def disagree(sigmas: Array, others: Array) -> Array:
    """Where standard deviations differ by more than their rounding."""
    return np.abs(sigmas - others) > _AGREE_SHARE * others + _AGREE_METRES


def _require_agreement(table: Table, covariances: PrecisionColumns, sigmas: PrecisionColumns) -> None:
    """Refuse a table whose two statements of precision disagree, as after one of them was edited."""
    for entry in sigmas.columns.keys() & covariances.columns.keys():
        stated = table.numbers(sigmas.columns[entry], blanks=True)
        implied = np.sqrt(np.abs(table.numbers(covariances.columns[entry], power=2, blanks=True)))
        apart = disagree(stated, implied)
        if apart.any():
            raise table.error(
                tr(
                    "The fields {fields} disagree. Pick the standard deviation fields to use them, "
                    "or remove one set.",
                    fields=listed(table.columns[item.columns[entry]] for item in (sigmas, covariances)),
                ),
                int(apart.argmax()),
            )


def precision_values(blocks: Array) -> dict[str, Array]:
    """The columns sx… and cxx… of blocks (n, k, k). A single coordinate is z."""
    size = blocks.shape[1]
    first = 2 if size == 1 else 0
    sigmas, unknown = deviations(blocks), np.isnan(diagonals(blocks))
    values = {f"s{'xyz'[first + axis]}": sigmas[:, axis] for axis in range(size)}
    for name, (i, j) in _ENTRIES.items():
        i, j = i - first, j - first
        if i >= 0 and j < size:
            entry = np.maximum(blocks[:, i, i], 0) if i == j else blocks[:, i, j]
            values[name] = np.where(unknown[:, i] | unknown[:, j], np.nan, entry)
    return values

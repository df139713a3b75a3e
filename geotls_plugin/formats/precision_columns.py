"""Precision from the columns of a table, and back into columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..i18n import listed, tr
from ..numerics.covariance import BlockCovariance, valid_blocks
from ..numerics.linalg import Array, deviations, diagonals
from .table import Table

_ENTRIES = {f"c{'xyz'[i]}{'xyz'[j]}": (i, j) for i in range(3) for j in range(i, 3)}


@dataclass(frozen=True)
class PrecisionColumns:
    """Where a table has its precision.

    ``form`` is "covariance", "sigma", "local" (along east, north and up) or "weight".
    ``columns`` maps an entry (i, j) of the 3 × 3 block to its column.
    """

    form: str
    columns: dict[tuple[int, int], int]

    def names(self, table: Table) -> str:
        return listed(dict.fromkeys(table.columns[column] for column in self.columns.values()))

    def read(self, table: Table, *, blanks: bool = False) -> Array:
        """(n, 3, 3) in m², with NaN for the variance of an axis that has no column or an empty cell."""
        blocks = BlockCovariance.diagonal(np.full((len(table), 3), np.nan)).blocks
        power = {"covariance": 2, "weight": -2}.get(self.form, 1)
        for (i, j), column in self.columns.items():
            values = table.numbers(column, power=power, blanks=blanks)
            bad = (np.abs(values) > 1e20) | (i == j) & (
                values < 1e-20 if self.form == "weight" else values < 0
            )
            if bad.any():
                raise table.error(
                    tr(
                        "{value} in the field '{field}' is not a valid precision: it must be positive.",
                        value=values[bad.argmax()],
                        field=table.columns[column],
                    ),
                    int(bad.argmax()),
                )
            blocks[:, i, j] = blocks[:, j, i] = values ** (2 / power) if i == j else np.nan_to_num(values)
        if self.form == "covariance" and not (valid := valid_blocks(np.nan_to_num(blocks))).all():
            raise table.error(
                tr("The covariance is not positive definite. Check the order and the units of its fields."),
                int(valid.argmin()),
            )
        return blocks


def find_precision(table: Table, axes: Sequence[int], picked: Sequence[str] = ()) -> PrecisionColumns | None:
    """The picked fields, else the recognised ones, for the coordinates on ``axes`` (0, 1, 2 for x, y, z)."""
    if picked:
        if len(picked) not in (1, len(axes)) and not len(picked) == 2 < len(axes):
            raise table.error(
                tr(
                    "{count} precision fields were picked for {size} coordinates.",
                    count=len(picked),
                    size=len(axes),
                )
            )
        columns = [table.column(name) for name in picked] * (len(axes) if len(picked) == 1 else 1)
        names = [table.columns[column].lower() for column in columns]
        form = "local" if names == ["se", "sn", "su"][: len(names)] else "sigma"
        return PrecisionColumns(form, {(axis, axis): column for axis, column in zip(axes, columns)})
    forms = {
        "covariance": _ENTRIES,
        "sigma": {f"s{name}": (axis, axis) for axis, name in enumerate("xyz")},
        "local": {f"s{name}": (axis, axis) for axis, name in enumerate("enu")},
        "weight": {f"w{name}": (axis, axis) for axis, name in enumerate("xyz")},
    }
    found = []
    for form, roles in forms.items():
        present = {entry: table.find(role) for role, entry in roles.items()}
        found.append(
            PrecisionColumns(form, {entry: index for entry, index in present.items() if index is not None})
        )
    # The form that covers most of the coordinates; the first of them on a tie.
    best = max(found, key=lambda item: sum((axis, axis) in item.columns for axis in axes))
    if best.form == "local" and (2, 2) not in best.columns and (2, 2) in found[1].columns:
        best.columns[2, 2] = found[1].columns[2, 2]
    if any((axis, axis) in best.columns for axis in axes):
        return _edited(table, best, found[1]) if best.form == "covariance" else best
    single = table.find("sigma")
    return None if single is None else PrecisionColumns("sigma", {(axis, axis): single for axis in axes})


def _edited(table: Table, covariances: PrecisionColumns, sigmas: PrecisionColumns) -> PrecisionColumns:
    """Refuse a table whose two statements of precision disagree, as after one of them was edited."""
    for entry in sigmas.columns.keys() & covariances.columns.keys():
        stated = table.numbers(sigmas.columns[entry], blanks=True)
        implied = np.sqrt(np.abs(table.numbers(covariances.columns[entry], power=2, blanks=True)))
        apart = np.abs(stated - implied) > 0.1 * implied + 1e-4
        if apart.any():
            raise table.error(
                tr(
                    "The fields {fields} disagree. Pick the standard deviation fields to use them, "
                    "or remove one set.",
                    fields=listed(table.columns[item.columns[entry]] for item in (sigmas, covariances)),
                ),
                int(apart.argmax()),
            )
    return covariances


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

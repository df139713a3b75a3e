"""Baselines in tables."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...adjustment.vectors import Baselines, split_clusters
from ...common.i18n import listed, tr
from ...numerics.linalg import diagonals
from ..covariances.files import CovarianceFile
from ..observations.campaigns import measuring_days
from ..points.precision import find_precision, precision_values
from ..points.units import warn_of_units
from ..text.encoding import FilePath, file_error
from ..text.table import Table
from .checks import warn_of_lost_correlations
from .timing import row_moments, table_sessions

_WITHOUT_HEADER = {
    2: "from to",
    3: "from to sigma",
    8: "from to dx dy dz sx sy sz",
    11: "from to dx dy dz cxx cxy cxz cyy cyz czz",
}


def _required(table: Table, *roles: str) -> list[int]:
    columns = [table.find(role, empty=True) for role in roles]
    missing = [
        {"from": "from_id", "to": "to_id"}.get(role, role)
        for role, column in zip(roles, columns)
        if column is None
    ]
    if missing:
        raise table.error(
            tr(
                "The fields {missing} are missing. The fields are: {fields}.",
                missing=listed(missing),
                fields=listed(table.columns, 30),
            )
        )
    return [column for column in columns if column is not None]


def has_pairs(table: Table) -> bool:
    """Whether the table names the two ends of each row. One with no header gets its columns named."""
    if not table.has_header and len(table.columns) in _WITHOUT_HEADER:
        table.columns[:] = _WITHOUT_HEADER[len(table.columns)].split()
    return all(table.find(role, empty=True) is not None for role in ("from", "to"))


def read_pairs(table: Table) -> list[tuple[str, str]]:
    has_pairs(table)
    if not len(table):
        raise table.error(tr("There are no baselines. Check the layer's filter and selection."))
    first, second = map(table.ids, _required(table, "from", "to"))
    return list(zip(first, second))


def baselines_from_table(
    table: Table, covariance: tuple[CovarianceFile, FilePath] | None = None
) -> Baselines:
    """A covariance file takes the place of the columns for the baselines that it has."""
    starts, ends = zip(*read_pairs(table))
    vectors = np.column_stack([table.numbers(column) for column in _required(table, "dx", "dy", "dz")])
    precision = find_precision(table, range(3))
    if precision and precision.form == "local":
        raise table.error(
            tr("Baselines need their precision along x, y and z: the fields cxx…czz or sx, sy, sz.")
        )
    blocks = (
        precision.read(table, blanks=covariance is not None)
        if precision
        else np.full((len(table), 3, 3), np.nan)
    )
    clusters = []
    if covariance:
        found, path = covariance
        column = table.find("id")
        rows, full = found.locate(
            [str(row + 1) for row in range(len(table))] if column is None else table.ids(column), path
        )
        if full.blocks.shape[1] != 3 or (not len(rows) and set(found.ids or ()) - {*starts, *ends}):
            raise file_error(
                path,
                tr(
                    "This is not the covariance of these baselines: it must name them by their id field or "
                    "row number."
                ),
            )
        blocks[rows], clusters = full.blocks, split_clusters(full, rows)
    unknown = np.isnan(diagonals(blocks)).any(axis=1)
    if unknown.any():
        raise table.error(
            tr("Baselines need their precision along x, y and z: the fields cxx…czz or sx, sy, sz."),
            int(unknown.argmax()),
        )
    frames = () if (column := table.find("frame")) is None else table.texts(column)
    pairs, moments = list(zip(starts, ends)), row_moments(table)
    sessions = table_sessions(table, pairs, moments)
    measuring_days(table.name, ((*pair, moment.date()) for pair, moment in zip(pairs, moments) if moment))
    warn_of_units(table, [], [], None)
    if not covariance and not np.triu(blocks, 1).any():
        warn_of_lost_correlations(table)
    return Baselines(
        starts, ends, vectors, blocks, clusters=clusters, frames=frames, name=table.name, sessions=sessions
    )


def baseline_columns(baselines: Baselines) -> dict[str, Any]:
    columns = {"id": baselines.ids, "from_id": baselines.from_ids, "to_id": baselines.to_ids}
    frames = {"frame": baselines.frames} if any(baselines.frames) else {}
    sessions = {"session": baselines.sessions} if any(baselines.sessions) else {}
    return {
        **columns,
        **dict(zip(("dx", "dy", "dz"), baselines.vectors.T)),
        **precision_values(baselines.covariances),
        **frames,
        **sessions,
    }

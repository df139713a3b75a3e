"""Full covariance matrices in files: .npz, a solution's own file, or a square table."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tokenize import TokenError

import numpy as np

from ...common import limits
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...coordinates.border import as_geocentric, from_grid
from ...coordinates.crs.geocentric import precision_axes
from ...coordinates.matching import rows_of
from ...coordinates.points import Points, id_text, known_covariance
from ...numerics.covariance import FullCovariance, checked_matrix
from ...numerics.linalg import Array
from ..known import require_holding
from ..text.delimited import read_table
from ..text.encoding import FilePath, file_error, read_bytes
from ..text.workbook import is_workbook


def _mismatch(path: FilePath, rows: int, count: int) -> GeoTLSError:
    return file_error(
        path,
        tr("A matrix of {rows} rows does not belong to {count} different points.", rows=rows, count=count),
    )


@dataclass(frozen=True, eq=False)
class CovarianceFile:
    """``ids`` is None for a matrix in its layer's order."""

    matrix: Array
    ids: Sequence[str] | None = None
    variance_factor: float | None = None
    dof: float | None = None
    geocentric: bool = False
    east_north: bool = False  # along east and north, wherever the axes of the points' CRS point

    def write(self, path: FilePath) -> None:
        arrays = {"ids": np.array(self.ids, dtype=str), "covariance": self.matrix}
        if self.variance_factor is not None and self.dof is not None:
            arrays.update(variance_factor=np.array(self.variance_factor), dof=np.array(self.dof))
        with open(path, "wb") as file:
            np.savez(file, **arrays)

    def locate(self, ids: Sequence[str], path: FilePath) -> tuple[Array, FullCovariance]:
        """The rows of ``ids`` that the file covers, and their covariance."""
        names = ids if self.ids is None else self.ids
        size, rest = divmod(len(self.matrix), len(names)) if names else (3, len(self.matrix))
        if rest or not 1 <= size <= 3 or len(set(names)) < len(names):
            raise _mismatch(path, len(self.matrix), len(set(names)))
        places = rows_of(names, ids)
        return np.flatnonzero(places >= 0), FullCovariance(self.matrix, size).take(places[places >= 0])


def _read_npz(path: FilePath) -> CovarianceFile:
    try:
        with open(path, "rb") as file, np.load(file, allow_pickle=False) as archive:
            unpacked = max(member.file_size for member in archive.zip.infolist())
            limits.require_covariance_rows(int(np.sqrt(unpacked / 8)))
            ids = [
                id_text(name.decode() if isinstance(name, bytes) else name)
                for name in archive["ids"].tolist()
            ]
            matrix = archive["covariance"].astype(float, casting="same_kind", copy=False)
            factor, dof = (
                float(archive[key].item()) if key in archive else None for key in ("variance_factor", "dof")
            )
    except GeoTLSError:
        raise
    except (
        OSError,
        EOFError,
        KeyError,
        MemoryError,
        TypeError,
        ValueError,
        RuntimeError,
        TokenError,
        zipfile.BadZipFile,
        zlib.error,
    ) as error:
        raise file_error(
            path, tr("The file is damaged, or lacks the arrays 'ids' (text, not pickled) and 'covariance'.")
        ) from error
    return CovarianceFile(matrix, ids, factor, dof)


def read_covariance(path: FilePath) -> CovarianceFile:
    """The matrix of a solution's file, of an .npz file or of a square table."""
    form = require_holding(path, "covariance")
    if form and form.solution:
        points = form.solution(path, None)
        if points.covariance is None:
            raise file_error(path, tr("The file has no covariance matrix."))
        limits.require_covariance_rows(points.coordinates.size)
        geocentric = form.key == "sinex"
        return CovarianceFile(
            points.covariance.dense(),
            points.ids,
            points.variance_factor,
            points.dof,
            geocentric=geocentric,
            east_north=not geocentric,
        )
    if form and form.matrix:
        ids, matrix = form.matrix(path)
        return CovarianceFile(checked_matrix(matrix, Path(path).name), ids, geocentric=True)
    if read_bytes(path, 2) == b"PK" and not is_workbook(path):
        found = _read_npz(path)
    else:
        table = read_table(path)
        found = CovarianceFile(
            np.column_stack([table.numbers(column) for column in range(len(table.columns))])
        )
    if found.matrix.ndim != 2 or found.matrix.shape[0] != found.matrix.shape[1]:
        raise file_error(path, tr("The covariance matrix is not square."))
    return CovarianceFile(
        checked_matrix(found.matrix, Path(path).name), found.ids, found.variance_factor, found.dof
    )


def covariance_of(points: Points) -> CovarianceFile:
    """The points' precision as a file has it: for geographic points, along the geocentric axes."""
    covariance = known_covariance(as_geocentric(points) if points.kind == "geographic" else points)
    if covariance is None:
        raise points.error(
            tr("The points have no precision for a covariance file. Do not ask for that output.")
        )
    if len(set(points.ids)) < len(points):
        raise points.error(tr("A covariance file needs each id once. Do not ask for that output."))
    return CovarianceFile(covariance.dense(), points.ids, points.variance_factor, points.dof)


def attach_covariance(points: Points, path: FilePath, *, partial: bool = False) -> Points:
    """The points with the precision in a file. With ``partial``, the file need not have them all."""
    return with_covariance(points, read_covariance(path), path, partial=partial)


def with_covariance(points: Points, found: CovarianceFile, path: FilePath, *, partial: bool) -> Points:
    rows, covariance = found.locate(points.ids, path)
    if len(rows) < (1 if partial else len(points)):
        missing = points.named(np.setdiff1d(np.arange(len(points)), rows))
        raise file_error(
            path,
            tr("The covariance has no entry for {ids} of {name}.", ids=listed(missing), name=points.name),
        )
    size = covariance.blocks.shape[1]
    if found.ids is None and size > points.size:
        # With no ids, this is as likely the matrix of more points as of more coordinates.
        raise _mismatch(path, len(found.matrix), len(points))
    if found.east_north and points.kind not in ("local", "projected"):
        raise file_error(path, tr("These are coordinates in a plane. Set a projected CRS, or none."))
    if (
        size == 3
        and points.crs
        and (points.kind == "geographic" or (found.geocentric and points.kind == "projected"))
    ):
        covariance = covariance.mapped(precision_axes(points.coordinates[rows], points.crs))
    elif found.geocentric and points.kind != "geocentric":
        raise points.error(tr("This covariance is geocentric, so the points need a CRS. Set it."))
    elif size > points.size:
        covariance = covariance.along([size - 1] if points.size == 1 else [0, 1])
    size = covariance.blocks.shape[1]
    if size < points.size or len(rows) < len(points):
        covariance = _padded(covariance, rows, points)
    given = points.replace(covariance=covariance, variance_factor=found.variance_factor, dof=found.dof)
    return given.replace(covariance=from_grid(given, points.crs).covariance) if found.east_north else given


def with_control_correlations(stations: Points, found: CovarianceFile, path: FilePath) -> Points:
    """Weighted control with its correlations, if a baseline covariance file has those same points."""
    if stations.covariance is None or found.ids is None:
        return stations
    weighted = ~np.isnan(stations.covariance.blocks).any(axis=(1, 2))
    if set(stations.named(weighted)) != set(found.ids) & set(stations.ids) or not weighted.any():
        return stations
    correlated = with_covariance(stations, found, path, partial=True)
    ours = stations.covariance.blocks[weighted]
    same = correlated.covariance and np.allclose(correlated.covariance.blocks[weighted], ours, 1e-3, 1e-12)
    return correlated if same else stations


def _padded(covariance: FullCovariance, rows: Array, points: Points) -> FullCovariance:
    """A matrix over all points and coordinates, with NaN for the variances that the file lacks."""
    limits.require_covariance_rows(points.coordinates.size)
    size = covariance.blocks.shape[1]
    axes = np.array([points.size - 1]) if size == 1 else np.arange(size)
    index = (rows[:, None] * points.size + axes).ravel()
    matrix = np.diag(np.full(points.coordinates.size, np.nan))
    matrix[np.ix_(index, index)] = covariance.dense()
    return FullCovariance(matrix, points.size)

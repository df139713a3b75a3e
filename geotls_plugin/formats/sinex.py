"""Station coordinates and their full covariance from SINEX 2."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import numpy as np

from .. import feedback, limits
from ..coordinates.crs.systems import geocentric_crs
from ..coordinates.points import Points
from ..i18n import listed, tr
from ..numerics.linalg import Array, regular_inverse
from .text import FilePath, file_error, peek, read_lines

_AXES = ("STAX", "STAY", "STAZ")
Block = tuple[list[str], list[tuple[int, str]]]  # the words after the title, and the numbered lines


def is_sinex(path: FilePath) -> bool:
    return peek(path).startswith("%=SNX")


def _blocks(path: FilePath) -> dict[str, Block]:
    blocks: dict[str, Block] = {}
    title, ended = None, False
    for number, line in enumerate(read_lines(path), 1):
        if line.startswith("+") and line[1:].split():
            title, *words = line[1:].upper().split()
            blocks[title] = (words, [])
        elif line.startswith("-"):
            title = None
        elif line.startswith("%ENDSNX"):
            ended = True
        elif title and line.strip() and not line.startswith("*"):
            blocks[title][1].append((number, line))
    if title or not ended:
        raise file_error(path, tr("The file is cut short. Download or export it again."))
    return blocks


def _number(text: str) -> float:
    return float(text.upper().replace("D", "E"))


def _estimates(
    path: FilePath, lines: list[tuple[int, str]]
) -> dict[tuple[str, ...], list[tuple[int, float, float]]]:
    """For each station's code, point and solution: the index, value and standard deviation of X, Y and Z."""
    found: dict[tuple[str, ...], dict[str, tuple[int, float, float]]] = {}
    for number, line in lines:
        words = line.split()
        try:
            if words[1] in _AXES:
                station = found.setdefault(tuple(words[2:-5]), {})
                if words[1] in station or len(words) < 8:
                    raise ValueError
                station[words[1]] = (int(words[0]), _number(words[-2]), _number(words[-1]))
        except (ValueError, IndexError) as error:
            raise file_error(path, tr("This record cannot be read."), number) from error
    partial = [key[0] for key, axes in found.items() if len(axes) < 3]
    if partial or not found:
        raise file_error(
            path, tr("SOLUTION/ESTIMATE lacks station coordinates. {ids}", ids=listed(partial)).strip()
        )
    return {key: [axes[name] for name in _AXES] for key, axes in found.items()}


def _matrix(path: FilePath, block: Block, wanted: list[int], count: int) -> Array:
    """The covariance of the wanted parameters."""
    words, lines = block
    form = words[1] if len(words) > 1 else ""
    if form not in ("COVA", "CORR", "INFO"):
        raise file_error(path, tr("The matrix form '{form}' is not COVA, CORR or INFO.", form=form))
    # Normal equations have to be inverted whole, before the other parameters are dropped.
    kept = range(1, count + 1) if form == "INFO" else wanted
    limits.require_covariance_rows(len(kept))
    place = {index: row for row, index in enumerate(kept)}
    matrix = np.zeros((len(kept), len(kept)))
    for number, line in lines:
        try:
            row, first, *values = line.split()
            if (i := place.get(int(row))) is not None:
                for column, value in enumerate(values, int(first)):
                    if (j := place.get(column)) is not None and (entry := _number(value)):
                        matrix[i, j] = matrix[j, i] = entry
        except ValueError as error:
            raise file_error(path, tr("This record cannot be read."), number) from error
    if not (np.abs(matrix) < 1e100).all():
        raise file_error(path, tr("The matrix holds a value that is not a usable number."))
    if form == "CORR":
        # The diagonal of this form holds the standard deviations.
        sigmas = np.diag(matrix).copy()
        np.fill_diagonal(matrix, 1.0)
        return matrix * sigmas * sigmas[:, None]
    if form == "COVA":
        return matrix
    inverse = regular_inverse(matrix, tolerance=1e-15)
    if inverse is None or not place.keys() >= set(wanted):
        raise file_error(path, tr("The normal matrix is singular. Export a solution with a datum."))
    rows = [place[index] for index in wanted]
    return inverse[np.ix_(rows, rows)]


def _statistic(blocks: dict[str, Block], name: str) -> float | None:
    for _, line in blocks.get("SOLUTION/STATISTICS", ([], []))[1]:
        if line.strip().upper().startswith(name):
            try:
                value = _number(line.split()[-1])
            except ValueError:
                return None
            return value if 0 < value < np.inf else None
    return None


def _scaled(path: FilePath, covariance: Array, sigmas: Array, factor: float | None) -> Array:
    """The matrix includes the variance factor as a rule. ITRF2005's does not, which STD_DEV shows."""
    name = Path(path).name
    for scale in (1.0, factor or 1.0):
        if np.allclose(np.sqrt(scale * np.abs(np.diag(covariance))), sigmas, 0.02, 2e-5):
            if scale != 1:
                feedback.info(
                    tr("{name}: the matrix is multiplied by the variance factor, as STD_DEV is.", name=name)
                )
            return scale * covariance
    feedback.warn(
        tr("{name}: the matrix does not agree with the STD_DEV column. The matrix is used.", name=name)
    )
    return covariance


def read_sinex(path: FilePath, crs: str | None = None) -> Points:
    """Geocentric points on the datum of ``crs``. A code with several solutions gets their numbers added."""
    blocks = _blocks(path)
    lines = blocks.get("SOLUTION/ESTIMATE", ([], []))[1]
    stations = _estimates(path, lines)
    codes = Counter(key[0] for key in stations)
    ids = [key[0] if codes[key[0]] == 1 else "_".join(key) for key in stations]
    if len(codes) < len(ids):
        feedback.warn(
            tr(
                "Stations with several solutions are named with their point code and solution: {ids}.",
                ids=listed(name for name in ids if name not in codes),
            )
        )
    records = np.array(list(stations.values()))
    sigmas, covariance, factor = records[:, :, 2], None, _statistic(blocks, "VARIANCE FACTOR")
    if "SOLUTION/MATRIX_ESTIMATE" in blocks:
        wanted = [record[0] for station in stations.values() for record in station]
        covariance = _matrix(path, blocks["SOLUTION/MATRIX_ESTIMATE"], wanted, len(lines))
        covariance = _scaled(path, covariance, sigmas.ravel(), factor)
    else:
        feedback.warn(
            tr(
                "{name} has no SOLUTION/MATRIX_ESTIMATE, so only its standard deviations are used.",
                name=Path(path).name,
            )
        )
    return Points(
        records[:, :, 1],
        ids,
        sigmas if covariance is None else None,
        covariance,
        crs=crs and geocentric_crs(crs),
        name=Path(path).name,
        variance_factor=factor,
        dof=_statistic(blocks, "NUMBER OF DEGREES OF FREEDOM"),
    )

"""Station coordinates, their epochs, velocities and full covariance from SINEX 2."""

from __future__ import annotations

import calendar
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...common import feedback, limits
from ...common.i18n import listed, tr
from ...coordinates.crs.systems import geocentric_crs
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, Covariance, FullCovariance, valid_blocks
from ...numerics.linalg import Array, diagonals, regular_inverse
from ..text.encoding import FilePath, file_error, peek, read_lines

_POSITION, _VELOCITY = ("STAX", "STAY", "STAZ"), ("VELX", "VELY", "VELZ")
_EPOCH = re.compile(r"(\d{2}|(?:19|20)\d{2}):(\d{3}):(\d{5})")
_LARGEST = 1e12  # no estimate or standard deviation is as large
Block = tuple[list[str], list[tuple[int, str]]]  # the words after the title, and the numbered lines


class Estimate(NamedTuple):
    """A line of SOLUTION/ESTIMATE. ``epoch`` is a decimal year, or NaN."""

    number: int
    value: float
    sigma: float
    epoch: float


Station = dict[str, Estimate]  # by the type of parameter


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


def _decimal_year(text: str) -> float:
    """From YY:DDD:SSSSS, in which the years up to 50 are 20YY. NaN for 00:000:00000, which means none."""
    found = _EPOCH.fullmatch(text)
    if not found or not int(found[1]) + int(found[2]):
        return np.nan
    year, day, second = map(int, found.groups())
    if year < 100:
        year += 2000 if year <= 50 else 1900
    if day > 366 or second > 86_400:
        return np.nan
    return year + (day - 1 + second / 86_400) / (365 + calendar.isleap(year))


def _estimate(words: list[str]) -> Estimate:
    """The words are index, type, code, point, solution, epoch, unit, constraint, value and STD_DEV."""
    *_, epoch, unit, _, value, sigma = words
    estimate = Estimate(int(words[0]), _number(value), _number(sigma), _decimal_year(epoch))
    if len(words) < 8 or not (abs(estimate.value) < _LARGEST and 0 <= estimate.sigma < _LARGEST):
        raise ValueError(words)
    if words[1] in _VELOCITY and unit.lower() not in ("m/y", "m/yr", "m/a"):
        return estimate._replace(value=np.nan)
    return estimate


def _stations(path: FilePath, lines: list[tuple[int, str]]) -> dict[tuple[str, ...], Station]:
    """The estimates of each station's code, point and solution."""
    found: dict[tuple[str, ...], Station] = {}
    numbers = set()
    for number, line in lines:
        words = line.split()
        try:
            if words[1] in _POSITION + _VELOCITY:
                station, estimate = found.setdefault(tuple(words[2:-5]), {}), _estimate(words)
                if words[1] in station or estimate.number in numbers:
                    raise ValueError(line)
                station[words[1]] = estimate
                numbers.add(estimate.number)
        except (ValueError, IndexError) as error:
            raise file_error(path, tr("This record cannot be read."), number) from error
    found = {key: station for key, station in found.items() if station.keys() & _POSITION}
    partial = [key[0] for key, station in found.items() if not station.keys() >= set(_POSITION)]
    if partial or not found:
        raise file_error(
            path, tr("SOLUTION/ESTIMATE lacks station coordinates. {ids}", ids=listed(partial)).strip()
        )
    return found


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
    if not (np.abs(matrix) < _LARGEST**4).all():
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
        if " ".join(line.upper().split()).startswith(name):
            try:
                value = _number(line.split()[-1])
            except ValueError:
                return None
            return value if 0 < value < _LARGEST else None
    return None


def _is_dynadjust(path: FilePath) -> bool:
    """The first line names the agency that made the file, and DynAdjust writes DNA there."""
    return peek(path).split()[2:3] == ["DNA"]


def _agrees(variances: Array, sigmas: Array) -> bool:
    """Within 2 % or 0.02 mm, since STD_DEV has few digits."""
    return bool(np.allclose(np.sqrt(np.abs(variances)), sigmas, rtol=0.02, atol=2e-5))


def _missing_factor(path: FilePath, variances: Array, sigmas: Array, factor: float | None) -> float:
    """What the covariance has to be multiplied by, so that it includes the variance factor.

    As a rule it does. ITRF2005's matrix does not, which STD_DEV shows. DynAdjust leaves it out of both.
    """
    name = Path(path).name
    if _agrees(variances, sigmas):
        if not factor or not _is_dynadjust(path):
            return 1.0
        feedback.info(
            tr(
                "{name}: DynAdjust leaves its variance factor, {factor:.4g}, out of the precision, so the "
                "covariance is multiplied by it.",
                name=name,
                factor=factor,
            )
        )
        return factor
    if factor and _agrees(factor * variances, sigmas):
        feedback.info(
            tr("{name}: the matrix is multiplied by the variance factor, as STD_DEV is.", name=name)
        )
        return factor
    feedback.warn(
        "covariance_disagrees",
        tr("{name}: the matrix does not agree with the STD_DEV column. The matrix is used.", name=name),
    )
    return 1.0


def _ids(keys: list[tuple[str, ...]]) -> list[str]:
    codes = Counter(key[0] for key in keys)
    ids = [key[0] if codes[key[0]] == 1 else "_".join(key) for key in keys]
    if len(codes) < len(ids):
        feedback.warn(
            "several_solutions",
            tr(
                "Stations with several solutions are named with their point code and solution: {ids}.",
                ids=listed(name for name in ids if name not in codes),
            ),
        )
    return ids


def _covariance(
    path: FilePath, blocks: dict[str, Block], stations: list[Station], sigmas: Array
) -> Covariance:
    """Of the positions, and of the velocities too where ``sigmas`` is (n, 6) and not (n, 3)."""
    if "SOLUTION/MATRIX_ESTIMATE" not in blocks:
        feedback.warn(
            "correlations_missing",
            tr(
                "{name} has no SOLUTION/MATRIX_ESTIMATE, so only its standard deviations are used.",
                name=Path(path).name,
            ),
        )
        return BlockCovariance.diagonal(sigmas**2)
    complete = sigmas.shape[1] == 6 and all(len(station) == 6 for station in stations)
    kinds = _POSITION + _VELOCITY if complete and sigmas.size <= limits.COVARIANCE_ROWS else _POSITION
    wanted = [station[kind].number for station in stations for kind in kinds]
    matrix = _matrix(path, blocks["SOLUTION/MATRIX_ESTIMATE"], wanted, len(blocks["SOLUTION/ESTIMATE"][1]))
    return FullCovariance(matrix, len(kinds))


def read_sinex(path: FilePath, crs: str | None = None) -> Points:
    """Geocentric points on the datum of ``crs``. A code with several solutions gets their numbers added."""
    blocks = _blocks(path)
    found = _stations(path, blocks.get("SOLUTION/ESTIMATE", ([], []))[1])
    ids, stations = _ids(list(found)), list(found.values())
    absent = Estimate(0, np.nan, 0.0, np.nan)
    records = np.array(
        [[station.get(kind, absent)[1:] for kind in _POSITION + _VELOCITY] for station in stations]
    )
    values, sigmas, epochs = records[:, :, 0], records[:, :, 1], records[:, 0, 2]
    dated = bool(np.isfinite(epochs).all())
    moving = dated and bool(np.isfinite(values[:, 3:]).any())

    factor = _statistic(blocks, "VARIANCE FACTOR")
    joint = _covariance(path, blocks, stations, sigmas if moving else sigmas[:, :3])
    scale = _missing_factor(path, diagonals(joint.blocks)[:, :3], sigmas[:, :3], factor)
    joint = joint.scaled(scale)
    position = joint.along([0, 1, 2]) if joint.blocks.shape[1] == 6 else joint
    points = Points(
        values[:, :3],
        ids,
        covariance=position.blocks if isinstance(position, BlockCovariance) else position.dense(),
        crs=crs and geocentric_crs(crs),
        name=Path(path).name,
        variance_factor=factor,
        dof=_statistic(blocks, "NUMBER OF DEGREES OF FREEDOM"),
        epoch=epochs if dated else None,
        velocities=values[:, 3:] if moving else None,
    )
    if moving and (joint.blocks.shape[1] == 3 or not valid_blocks(joint.blocks).all()):
        # STD_DEV stands in for the velocities' part of the matrix. Positions of 0 mark them as unlinked.
        joint = BlockCovariance.diagonal(sigmas**2 * [0, 0, 0, 1, 1, 1])
    return points.replace(motion_covariance=joint if moving else None)

"""Station coordinates (CRD) and their covariance (COV) from the Bernese GNSS Software."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from pathlib import Path

import numpy as np

from ...common import feedback, limits
from ...common.dates import decimal_years
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...coordinates.crs.systems import geocentric_crs
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..text.encoding import FilePath, file_error, peek, read_lines

CRD_HEADER = r"NUM\s+STATION\sNAME\s+X\s\(M\)"
COV_HEADER = r"STATION\s1\s+XYZ\s+STATION\s2\s+XYZ"
_METRES = r" +(-?\d{1,8}\.\d{4,9})"
_STATION = re.compile(rf" *\d+ +(\S.{{0,15}}?){_METRES * 3}(?: +([A-Za-z]\w*))?(?: +\w+)? *", re.ASCII)
# A16, 2X, A1, 5X, A16, 2X, A1, then a V for each of the two that is a velocity, and the element.
_ELEMENT = re.compile(r"(.{16})  ([XYZ]) {5}(.{16})  ([XYZ])([ V]+)(-?\d?\.\d+[DE][-+]\d\d) *", re.ASCII)
_WITH_DOMES = re.compile(r"(\w{4}) \d{5}[MS]\d{3}")


def _unreadable(path: FilePath, line: int) -> GeoTLSError:
    return file_error(path, tr("This record cannot be read."), line)


def _parts(path: FilePath, header: str) -> tuple[str, list[tuple[int, str]]]:
    """The text above a file's column header, and the numbered lines below it."""
    lines = read_lines(path)
    start = next((index + 1 for index, line in enumerate(lines) if re.search(header, line[:200])), len(lines))
    records = [(number, line) for number, line in enumerate(lines[start:], start + 1) if line.strip()]
    if not records:
        raise file_error(path, tr("The file has no data rows."))
    return "\n".join(lines[:start]), records


def _ids(names: list[str]) -> list[str]:
    """A name such as "ZIMM 14001M004" becomes its code, as in SINEX, unless two stations share that."""
    codes = [found[1] if (found := _WITH_DOMES.fullmatch(name)) else name for name in names]
    counts = Counter(codes)
    return [code if counts[code] == 1 else name for code, name in zip(codes, names)]


def read_cov(path: FilePath) -> tuple[list[str], Array]:
    """The stations of a COV file, and the covariance of their X, Y, Z in m². Velocities are passed over.

    The file holds cofactors Q, so the covariance is RMS² · Q, with the RMS of unit weight from its head.
    """
    head, records = _parts(path, COV_HEADER)
    rms = re.search(r"RMS OF UNIT WEIGHT: *(\d{0,4}\.\d+)", head, re.ASCII)
    if not rms or not float(rms[1]):
        raise file_error(path, tr("The RMS of unit weight is missing or 0, so the matrix has no scale."))
    stations: dict[str, int] = {}
    rows, columns, values = array("i"), array("i"), array("d")
    for number, line in records:
        if not number % 100_000:
            feedback.progress()
        if not (found := _ELEMENT.fullmatch(line)):
            raise _unreadable(path, number)
        if "V" not in found[5]:
            rows.append(3 * stations.setdefault(found[1].strip(), len(stations)) + "XYZ".index(found[2]))
            columns.append(3 * stations.setdefault(found[3].strip(), len(stations)) + "XYZ".index(found[4]))
            values.append(float(found[6].replace("D", "E")))
    size = 3 * len(stations)
    limits.require_covariance_rows(size)
    cut_short = file_error(path, tr("The file is cut short. Download or export it again."))
    if not size or len(values) < size * (size + 1) // 2:
        raise cut_short
    matrix = np.full((size, size), np.nan)
    matrix[rows, columns] = matrix[columns, rows] = values
    if np.isnan(matrix).any():
        raise cut_short
    return _ids(list(stations)), float(rms[1]) ** 2 * matrix


def _own_covariance(path: FilePath, ids: list[str]) -> Array | None:
    """From the COV file of the same name and title beside a CRD file."""
    beside = (Path(path).with_suffix(suffix) for suffix in (".COV", ".cov"))
    sibling = next((file for file in beside if file.is_file() and file != Path(path)), None)
    if sibling is None:
        return None
    names, matrix = read_cov(sibling)
    titles = [peek(file).splitlines()[0][:64].strip() for file in (path, sibling)]
    if titles[0] != titles[1] or not set(ids) <= set(names):
        feedback.warn(
            "correlations_missing",
            tr(
                "{name} has another title or lacks stations of {points}, and is not used. If it does belong "
                "to them, give it as the covariance file.",
                name=sibling.name,
                points=Path(path).name,
            ),
        )
        return None
    feedback.info(tr("{points}: precision from {name}.", points=Path(path).name, name=sibling.name))
    rows = np.ravel([3 * names.index(name) + np.arange(3) for name in ids])
    return matrix[np.ix_(rows, rows)]


def read_crd(path: FilePath, crs: str | None = None) -> Points:
    """Geocentric points on the datum of ``crs``. Those with no flag were not estimated, and are left out."""
    head, records = _parts(path, CRD_HEADER)
    limits.require_within(len(records), limits.POINTS, Path(path).name)
    stations = []
    for number, line in records:
        found = _STATION.fullmatch(line[:200])
        if not found or len({len(found[group].partition(".")[2]) for group in (2, 3, 4)}) > 1:
            raise _unreadable(path, number)
        stations.append(found)
    estimated = [found for found in stations if found[5]] or stations
    if len(estimated) < len(stations):
        feedback.info(
            tr(
                "{name}: {ids} have no flag, so they were not estimated, and are left out.",
                name=Path(path).name,
                ids=listed(found[1] for found in stations if not found[5]),
            )
        )
    ids = _ids([found[1] for found in estimated])
    epoch = re.search(r"EPOCH: *(\d{4}-\d\d-\d\d) +(\d\d?:\d\d:\d\d)", head)
    return Points(
        [[float(value) for value in found.group(2, 3, 4)] for found in estimated],
        ids,
        covariance=_own_covariance(path, ids),
        crs=crs and geocentric_crs(crs),
        name=Path(path).name,
        epoch=decimal_years([f"{epoch[1]} {epoch[2]}"])[0] if epoch else None,
    )

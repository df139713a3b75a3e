"""Adjusted points with their full covariance, from the XML results of GNU Gama's gama-local."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element  # nosec: only the tree, not the parser

import numpy as np

from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...coordinates.border import from_grid
from ...coordinates.crs.systems import facts_of
from ...coordinates.points import Points
from ...numerics.covariance import FullCovariance
from ...numerics.linalg import Array
from ..text.encoding import FilePath, file_error
from ..text.xml_file import read_xml

_MILLIMETRE = 1e-3
_COMPASS = {"e": (1, 0), "w": (-1, 0), "n": (0, 1), "s": (0, -1)}  # as east and north
_FIXED = -1  # in place of a coordinate's row in the covariance matrix


@dataclass(frozen=True, eq=False)
class _Network:
    """``values`` (n, 3) are Gama's x, y, z, or NaN. ``rows`` (n, 3) are their rows in its matrix."""

    ids: list[str]
    values: Array
    rows: Array


def _number(text: str | None) -> float:
    value = float(text or "")
    if not abs(value) < 1e30:
        raise ValueError(text)
    return value


def _network(root: Element) -> _Network:
    """A point with a fixed position and an adjusted height stands in both of the file's lists."""
    points: dict[str, dict[int, tuple[float, int]]] = {}
    row = 0
    for part in ("fixed", "adjusted"):
        for point in root.iterfind(f"coordinates/{part}/point"):
            given = points.setdefault((point.findtext("id") or "").strip(), {})
            for item in point:
                if item.tag.lower() in ("x", "y", "z"):  # a capital marks a point of the datum
                    given["xyz".index(item.tag.lower())] = (
                        _number(item.text),
                        _FIXED if part == "fixed" else row,
                    )
                    row += part == "adjusted"
    table = np.array([[given.get(axis, (np.nan, _FIXED)) for axis in range(3)] for given in points.values()])
    return _Network(list(points), table[:, :, 0], table[:, :, 1].astype(int))


def _usual_part(network: _Network, name: str) -> tuple[_Network, list[int]]:
    """The coordinates that most points have, and the points that have those."""
    known = ~np.isnan(network.values)
    placed, levelled = known[:, :2].all(axis=1), known[:, 2]
    if (placed & levelled).sum() > len(known) / 2:
        axes = [0, 1, 2]
    else:
        axes = [0, 1] if placed.sum() >= levelled.sum() else [2]
    kept = known[:, axes].all(axis=1)
    adjusted = (network.rows != _FIXED).any(axis=1)
    lost = (adjusted & ~kept) | (np.delete(network.rows, axes, axis=1) != _FIXED).any(axis=1)
    if lost.any():
        feedback.warn(
            "dimension_reduced",
            tr(
                "{name}: most points have the coordinates {axes}, and only those are read. What else was "
                "adjusted is left out, at {ids}. Adjust positions and heights apart to use both.",
                name=name,
                axes=listed("xyz"[axis] for axis in axes),
                ids=listed(np.array(network.ids)[lost]),
            ),
        )
    ids = [name for name, keep in zip(network.ids, kept) if keep]
    return _Network(ids, network.values[kept][:, axes], network.rows[kept][:, axes]), axes


def _covariance(element: Element, rows: Array) -> tuple[Array, bool]:
    """The covariance in m² of the coordinates at ``rows``, and whether the file has all of it.

    The file has the upper band of its matrix, row after row, in mm².
    """
    size, band = (int(element.findtext(tag) or "") for tag in ("dim", "band"))
    values = np.array([_number(item.text) for item in element.iterfind("flt")])
    if not (band >= 0 and rows.max() < size <= len(values)):
        raise ValueError(size)
    lengths = np.minimum(min(band, size) + 1, size - np.arange(size))
    if lengths.sum() != len(values):
        raise ValueError(band)
    limits.require_covariance_rows(len(rows))
    starts, matrix = np.cumsum(lengths) - lengths, np.zeros((len(rows), len(rows)))
    for place, row in enumerate(rows):
        if row != _FIXED:
            inside = np.flatnonzero((rows >= row) & (rows - row <= band))
            matrix[place, inside] = matrix[inside, place] = values[starts[row] + rows[inside] - row]
    return matrix * _MILLIMETRE**2, band >= rows.max()


def _misfit(root: Element, network: _Network, matrix: Array) -> float:
    """How far the precision of the adjusted distances, as the file states it, is from that by ``matrix``."""
    size, place = network.values.shape[1], {name: row for row, name in enumerate(network.ids)}
    total = 0.0
    for tag, axes in (("distance", 2), ("slope-distance", 3)):
        for item in root.iterfind(f"observations/{tag}"):
            ends = [place.get((item.findtext(end) or "").strip()) for end in ("from", "to")]
            if ends[0] is None or ends[1] is None or axes > size:
                continue
            line = (network.values[ends[1]] - network.values[ends[0]])[:axes]
            rows = np.concatenate([size * end + np.arange(axes) for end in (ends[0], ends[1])])
            slope = np.concatenate([-line, line]) / (np.linalg.norm(line) or 1.0)
            variance = slope @ matrix[np.ix_(rows, rows)] @ slope  # σ² = aᵀ Σ a, with a = ∂distance / ∂x
            total += abs(math.sqrt(abs(variance)) - _number(item.findtext("stdev")) * _MILLIMETRE)
    return total


def _with_true_signs(root: Element, network: _Network, matrix: Array) -> Array:
    """Where angles run against the axes, Gama adjusts with y reversed, and writes the matrix that way.

    That is undone, unless the file's own distances show that it needs no undoing.
    """
    signs = np.tile([1, -1, 1][: network.values.shape[1]], len(network.ids))
    mended = matrix * signs * signs[:, None]
    return matrix if _misfit(root, network, matrix) < _misfit(root, network, mended) / 2 else mended


def _statistics(root: Element) -> tuple[float | None, float | None]:
    """The variance factor and its degrees of freedom, where the matrix is scaled by an estimated one."""
    summary = "network-processing-summary/"
    if (root.findtext(summary + "standard-deviation/used") or "").strip() != "aposteriori":
        return None, None
    before, after = (
        _number(root.findtext(f"{summary}standard-deviation/{tag}")) for tag in ("apriori", "aposteriori")
    )
    dof = _number(root.findtext(summary + "project-equations/degrees-of-freedom"))
    return ((after / before) ** 2, dof) if min(before, after, dof) > 1e-12 else (None, None)


def _read(root: Element, name: str) -> Points:
    network, axes = _usual_part(_network(root), name)
    settings = root.find("network-general-parameters")
    given = {} if settings is None else settings.attrib
    first, second = list(given.get("axes-xy", "ne"))
    to_east_north = np.eye(3)
    to_east_north[:2, :2] = np.transpose([_COMPASS[first], _COMPASS[second]])
    handedness = round(np.linalg.det(to_east_north))  # 1 where y is anticlockwise from x
    if not handedness:
        raise ValueError(first)
    turn, covariance = to_east_north[np.ix_(axes, axes)], None
    if (element := root.find("coordinates/cov-mat")) is not None:
        matrix, whole = _covariance(element, network.rows.ravel())
        clockwise = given.get("angles", "left-handed") == "left-handed"
        if len(axes) > 1 and clockwise == (handedness == 1):
            matrix = _with_true_signs(root, network, matrix)
        full = FullCovariance(matrix, len(axes)).mapped(np.tile(turn, (len(network.ids), 1, 1)))
        covariance = full.dense() if whole else full.blocks
        if not whole:
            feedback.warn(
                "correlations_missing",
                tr(
                    "{name} has only a band of the covariance matrix, so the points are taken as "
                    "uncorrelated. Adjust again with cov-band -1.",
                    name=name,
                ),
            )
    factor, dof = _statistics(root)
    return Points(
        network.values @ turn.T,
        network.ids,
        covariance=covariance,
        name=name,
        variance_factor=factor,
        dof=dof,
    )


def read_gama_result(path: FilePath, crs: str | None = None) -> Points:
    """The fixed and the adjusted points, turned to east and north, or to the axes of a grid ``crs``.

    A fixed coordinate has a variance of 0.
    """
    root = read_xml(path)
    if facts_of(crs).kind not in ("local", "projected"):
        raise file_error(path, tr("These are coordinates in a plane. Set a projected CRS, or none."))
    try:
        return from_grid(_read(root, Path(path).name), crs)
    except GeoTLSError:
        raise
    except (ValueError, LookupError, OverflowError) as error:
        raise file_error(
            path, tr("The adjusted coordinates or their covariance are missing or damaged. Adjust again.")
        ) from error

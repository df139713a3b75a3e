"""Ellipses, and the enlargements that make millimetres visible on a map."""

from __future__ import annotations

import math

import numpy as np

from ..numerics.linalg import Array

_LONGEST_ARROW = 0.3  # of the network's width
# Of the distance between neighbours, for all but the longest twentieth. In a crowd no arrow passes a point.
_LONG_ARROW, _LONG_ARROW_IN_CROWD = 1.5, 0.9
_ELLIPSE = 0.35  # its semi-major axis, of the distance between neighbours
_SPACING_SAMPLE = 1000
_CROWD = 16  # points
_CLOSE_UP = 0.6  # a crowd within this share of the width gets a map of its own


def round_scale(value: float) -> float:
    """The largest of 1, 2, 5, 10, … that is not above ``value``."""
    power = 10 ** math.floor(math.log10(value))
    return float(max(step * power for step in (1, 2, 5) if step * power <= value * (1 + 1e-9)))


def ellipse_outlines(blocks: Array, factor: float, corners: int = 48) -> Array:
    """(n, corners + 1, 2): closed rings around the origin, ``factor`` standard deviations wide."""
    values, vectors = np.linalg.eigh(blocks)
    angles = np.linspace(0, 2 * np.pi, corners + 1) % (2 * np.pi)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    return factor * (circle * np.sqrt(np.maximum(values, 0))[:, None]) @ vectors.transpose(0, 2, 1)


def ellipse_axes(blocks: Array, factor: float) -> tuple[Array, Array, Array]:
    """The semi-axes of ellipses from east-north blocks, and the major one's azimuth in degrees."""
    values, vectors = np.linalg.eigh(blocks)
    minor, major = factor * np.sqrt(np.maximum(values, 0)).T
    return major, minor, np.degrees(np.arctan2(vectors[:, 0, 1], vectors[:, 1, 1])) % 180


def suitable_scale(xy: Array, largest: float) -> float:
    """The enlargement that draws ``largest`` at about a fifth of the network's width."""
    extent = float(np.ptp(xy, axis=0).max()) * min(0.25, 2 / np.sqrt(len(xy)))
    return round_scale(extent / largest) if extent > 0 and largest > 0 else 1.0


def usual_spacing(xy: Array) -> float:
    """The usual distance between neighbours: to the second nearest, which twin marks do not shrink."""
    from scipy.spatial import cKDTree

    sample = xy[:: len(xy) // _SPACING_SAMPLE + 1]
    distances = cKDTree(xy, balanced_tree=False).query(sample, min(3, len(xy)))[0]
    return float(np.median(distances.reshape(len(sample), -1)[:, -1]))


def movement_scale(xy: Array, lengths: Array, ellipse: float) -> float:
    """The largest round enlargement at which arrows of these ``lengths`` and a typical ellipse stay apart."""
    extent = float(np.ptp(xy, axis=0).max())
    if not extent > 0:
        return 1.0
    spacing = usual_spacing(xy) or extent / math.sqrt(len(xy))
    room_and_size = (
        (_LONGEST_ARROW * extent, float(lengths.max())),
        (
            (_LONG_ARROW if len(xy) < _CROWD else _LONG_ARROW_IN_CROWD) * spacing,
            float(np.quantile(lengths, 0.95)),
        ),
        (_ELLIPSE * spacing, ellipse),
    )
    return round_scale(min((room / size for room, size in room_and_size if size > 0), default=1.0))


def scale_arrow_length(xy: Array, largest: float, scale: float) -> float:
    """A round true length for a scale arrow: near the ``largest`` that is drawn, yet fit for the map."""
    extent = float(np.ptp(xy, axis=0).max()) / scale or largest or 1.0
    return round_scale(float(np.clip(2 * largest, extent / 10, extent / 3)))


def close_up(xy: Array, is_reference: Array) -> Array:
    """The points that a map shows: all, unless far reference points would crowd the others into a corner."""
    watched, everyone = xy[~is_reference], np.ones(len(xy), bool)
    if len(watched) < max(len(xy) / 2, _CROWD):
        return everyone
    low, high, width = watched.min(axis=0), watched.max(axis=0), np.ptp(watched, axis=0).max()
    if not 0 < width < _CLOSE_UP * np.ptp(xy, axis=0).max():
        return everyone
    return ((xy >= low - width / 10) & (xy <= high + width / 10)).all(axis=1)

"""Ellipses, and the enlargements that make millimetres visible on a map."""

from __future__ import annotations

import math

import numpy as np

from ..numerics.linalg import Array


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

"""Confidence ellipses as an output layer."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...geotls_plugin.coordinates.drawing import ellipse_axes, ellipse_outlines
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.numerics.linalg import Array
from . import styles
from .content import Content, around


def ellipse_layer(
    points: Points, confidence: tuple[Array, float], alpha: float, scale: float, **columns: Array
) -> Content:
    blocks, factor = confidence
    major, minor, azimuth = ellipse_axes(blocks, factor)
    axes = {"major": major, "minor": minor, "azimuth": azimuth, "scale": np.full(len(points), scale)}
    return Content(
        {"id": points.ids, **axes, **columns},
        around("Polygon", points, ellipse_outlines(blocks, factor * scale)),
        partial(styles.ellipses, alpha=alpha, scale=scale),
    )

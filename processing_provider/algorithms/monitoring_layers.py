"""The layers that displacements and velocities share."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...geotls_plugin.deformation.motion import Motion
from ...geotls_plugin.formats.point_table import point_columns
from ...geotls_plugin.i18n import tr
from ...geotls_plugin.numerics.covariance import BlockCovariance
from ...geotls_plugin.numerics.linalg import Array
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, around, point_shapes
from ..layers.ellipses import ellipse_layer
from ..run import Run
from .monitoring import test_columns


def destinations() -> Iterator[Any]:
    yield p.sink(
        "VECTORS",
        tr("Arrows"),
        tr("An enlarged arrow at each point. Heights alone point north where they rise."),
        p.LINES,
    )
    yield p.ellipses()
    yield p.report()


def motion_points(run: Run, motion: Motion, columns: dict[str, Any]) -> Content:
    """The results come first in the table, and then what makes it a point input."""
    points, sigma = motion.points, run.number("SIGMA")
    if points.covariance is None and sigma:
        points = points.replace(covariance=BlockCovariance.uniform(len(points), points.size, sigma**2))
    own = point_columns(points)
    return Content({"id": own["id"], **columns, **own}, point_shapes(points), styles.motion_points)


def draw(run: Run, motion: Motion, vector: dict[str, Array], unit: str) -> float:
    """Write the arrows and ellipses, and give their enlargement. ``vector`` ends with the length."""
    scale, points = run.number("EXAGGERATION") or motion.exaggeration(), motion.points
    if points.size == 1 and (run.wants("VECTORS") or run.wants("ELLIPSES")):
        run.say(tr("Heights alone have no place on a map, so the arrows and ellipses are tables."))
    run.layer(
        "VECTORS",
        lambda: Content(
            {"id": points.ids, **vector, **test_columns(motion), "scale": np.full(len(points), scale)},
            around("LineString", points, motion.arrows[:, None] * [[0.0], [scale]]),
            partial(styles.arrows, length=list(vector)[-1], unit=unit, scale=scale),
        ),
    )
    run.layer(
        "ELLIPSES",
        lambda: ellipse_layer(points, motion.confidence, motion.alpha, scale, moved=motion.is_moved),
    )
    return scale

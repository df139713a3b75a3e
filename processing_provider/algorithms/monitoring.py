"""The parameters and layers that displacements and velocities share."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...geotls_plugin.deformation.datum import DATUMS
from ...geotls_plugin.deformation.motion import Motion
from ...geotls_plugin.deformation.search import SEARCHES
from ...geotls_plugin.formats.point_table import point_columns
from ...geotls_plugin.i18n import listed, tr
from ...geotls_plugin.numerics.covariance import BlockCovariance
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.transformation.models import model_label
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, around, point_shapes
from ..layers.ellipses import ellipse_layer
from ..run import Run


def reference() -> p.Parameter:
    return p.text(
        "REFERENCE",
        tr("Reference points"),
        tr(
            "The ids of the points believed to be stable, separated by commas. If empty, the stable points "
            "are sought among all."
        ),
    )


def usual_settings() -> Iterator[p.Parameter]:
    yield reference()
    yield p.number(
        "SIGMA",
        tr("Standard deviation of a coordinate (m)"),
        tr(
            "For an epoch that has no precision of its own, such as 0.005 for 5 mm. The tests are only as "
            "good as this figure."
        ),
        None,
    )
    yield p.choice(
        "DATUM",
        tr("What may differ between the epochs"),
        tr(
            "The change of datum that is fitted through the stable points and taken out. Choose 'Nothing' "
            "only where all surveys rest on the same fixed control."
        ),
        map(model_label, DATUMS),
    )


def rare_settings() -> Iterator[p.Parameter]:
    search = p.choice(
        "SEARCH",
        tr("Search for stable points"),
        tr(
            "How the stable points are found among the reference points. The largest congruent set also "
            "works where many points slid together."
        ),
        (tr("Largest congruent set"), tr("Stepwise removal"), tr("Trust them all")),
    )
    yield from p.advanced(search, p.dimension(), p.alpha(), p.exaggeration())


def results() -> Iterator[Any]:
    yield p.sink(
        "VECTORS",
        tr("Arrows"),
        tr("An enlarged arrow at each point. Heights alone point north where they rise."),
        p.LINES,
    )
    yield p.ellipses()
    yield p.report()
    yield p.text_result("MOVED", tr("Points that moved"))
    yield p.text_result("STABLE", tr("Datum points"))


def settings(run: Run) -> dict[str, Any]:
    return {
        "reference": run.text("REFERENCE"),
        "sigma": run.number("SIGMA") or None,
        "datum": run.choice("DATUM", DATUMS),
        "search": run.choice("SEARCH", SEARCHES),
        "dimension": run.index("DIMENSION"),
        "alpha": run.number("ALPHA"),
    }


def test_columns(motion: Motion) -> dict[str, Array]:
    return {"t": motion.t, "t_crit": motion.t_crit, "moved": motion.is_moved, "datum": motion.in_datum}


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


def verdict(run: Run, motion: Motion) -> dict[str, Any]:
    moved = motion.moved
    run.say(tr("Moved: {ids}", ids=listed(moved, 200)) if moved else tr("No point moved significantly."))
    return {"MOVED": ",".join(moved), "STABLE": ",".join(motion.stable)}

"""The parameters that estimating a transformation and comparing the methods share."""

from __future__ import annotations

from collections.abc import Iterator

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.transformation.models import MODELS, model_label
from .. import parameters as p


def inputs() -> Iterator[p.Parameter]:
    yield from p.points("SOURCE", tr("Source points"), tr("The points in the system to transform from."))
    yield from p.points(
        "TARGET", tr("Target points"), tr("The common points in the system to transform to, matched by id.")
    )
    yield p.choice(
        "MODEL",
        tr("Model"),
        tr(
            "A similarity has a shift, a rotation of any size and a scale. A site calibration is a "
            "similarity of grid coordinates and an inclined plane in height. On heights alone, every other "
            "model is a shift."
        ),
        map(model_label, MODELS),
    )
    yield p.dimension()

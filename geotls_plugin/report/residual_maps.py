"""Pictures of a transformation's residuals, of its surface and of the errors of points left out."""

from __future__ import annotations

import numpy as np

from ..common.i18n import tr
from ..coordinates.drawing import suitable_scale
from ..coordinates.frames import PlanView
from ..numerics.linalg import Array
from ..transformation.result import Fit
from . import palette
from .charts import interval_chart
from .document import Picture
from .maps import Map

_SHORTEST = 1e-4  # metres: an exact fit's arrows are not blown up to fill the map


def _map(fit: Fit, vectors: Array) -> Map:
    """An arrow (n, 2) from each common point. Outliers that were left out do not set the enlargement."""
    residuals, plan = fit.residuals, PlanView(fit.places)
    vectors, outlier, used = np.nan_to_num(vectors), residuals.outlier, residuals.used
    longest = np.linalg.norm(vectors[used | ~outlier], axis=1).max(initial=_SHORTEST)
    view = Map(plan, suitable_scale(plan.xy, float(longest)))
    fits_on_map = np.linalg.norm(vectors, axis=1) <= 2 * longest
    for mask, colour, marker, label in (
        (used & ~outlier, palette.CALM, "o", tr("Common point")),
        (~used & ~outlier, palette.NEUTRAL, "s", tr("Check point")),
        (outlier, palette.ALERT, "D", tr("Outlier")),
    ):
        view.points(mask, colour, marker, label)
        view.arrows(vectors, mask & fits_on_map, colour)
    view.names(residuals.points.ids, outlier)
    view.scale_bar("mm")
    return view


def _pictures(fit: Fit, vectors: Array, title: str) -> list[Picture]:
    """A map of the horizontal part, and one of heights, as far as the fit has them."""
    local, residuals, pictures = fit.east_north_up(vectors), fit.residuals, []
    if np.isnan(local).all():
        return []
    if fit.places.size == 1:
        heights, caption = local[:, 2] * 1e3, tr("{title}. Diamonds are outliers.", title=title)
        ids = residuals.points.ids
        return [interval_chart(ids, heights, np.zeros(len(ids)), residuals.outlier, "vz (mm)", caption)]
    if fit.pairing.dimension > 1:
        view = _map(fit, local[:, :2])
        pictures.append(
            view.finish(
                tr("{title}: in the plane, enlarged {scale:.10g} times.", title=title, scale=view.scale)
            )
        )
    if fit.pairing.dimension != 2:
        view = _map(fit, local[:, 2:] * [0, 1])
        caption = tr(
            "{title}: in height, with up drawn towards north, enlarged {scale:.10g} times.",
            title=title,
            scale=view.scale,
        )
        pictures.append(view.finish(caption))
    return pictures


def residual_pictures(fit: Fit) -> list[Picture]:
    residuals = fit.residuals
    if fit.surface_fit is None:
        return _pictures(fit, residuals.misclosures, tr("Residuals, target − transformed source"))
    return [
        *_pictures(
            fit, residuals.model_misclosures, tr("The model's residuals, which the surface interpolates")
        ),
        *_pictures(fit, residuals.loo_errors, tr("Each point's error when the others predict it")),
    ]

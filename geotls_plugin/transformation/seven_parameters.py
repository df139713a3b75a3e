"""An estimated similarity in space as the seven numbers that can be typed back."""

from __future__ import annotations

import numpy as np

from .parameters import ARC_SECOND, CONVENTIONS
from .transformation import Transformation, published_transformation

_TYPED_BACK = 5e-5  # metres


def helmert_parameters(transformation: Transformation) -> tuple[list[float], str]:
    """Seven numbers and a form of rotation, with which ``published_transformation`` repeats a similarity.

    They are in the position vector convention. The form is "automatic" where that is close enough. As it
    may take the small-angle matrix, which is no exact rotation, the shift is then made to fit the centroid.
    """
    angles = transformation.rotations(CONVENTIONS[0])[0] / ARC_SECOND
    rest, centroid = [*angles.tolist(), transformation.scale_ppm()[0]], transformation.centroid
    matrix = published_transformation([0, 0, 0, *rest], CONVENTIONS[0]).matrix
    reach = 2 * (transformation.radius or 0.0)
    if np.linalg.norm(matrix - transformation.matrix, 2) * reach > _TYPED_BACK:
        return [*transformation.translation.tolist(), *rest], "exact"
    return [*np.subtract(transformation.by_model(centroid), matrix @ centroid).tolist(), *rest], "automatic"

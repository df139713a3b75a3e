"""Applying a transformation to coordinates in a CRS, batch by batch."""

from __future__ import annotations

import numpy as np

from .. import feedback
from ..coordinates.crs.systems import describe, same_crs, same_datum
from ..coordinates.points import Points
from ..i18n import tr
from ..numerics.covariance import BlockCovariance
from ..public import public
from .space import from_working, to_working
from .transformation import Transformation


class Mapping:
    """A transformation fitted to one input: which CRS its points are taken in, and which they get.

    Args:
        sample: some of the input's points.
        target_crs: the CRS of the result, in place of the one that the transformation names.
    """

    def __init__(self, transformation: Transformation, sample: Points, target_crs: str | None = None) -> None:
        self.transformation = transformation
        self.far = 0
        self._require_dimension(sample)
        self.source_crs = self._source_crs(sample)
        self.target_crs = target_crs or transformation.target_crs
        # Published parameters may be put to local coordinates, whose images are local too.
        misplaced = transformation.geocentric[0] and sample.replace(crs=self.source_crs).kind == "local"
        if misplaced and transformation.radius is not None:
            raise sample.error(
                tr(
                    "The transformation starts from geocentric coordinates, but the points have no CRS. "
                    "Set it."
                )
            )
        self._labels_only = transformation.dimension == 3 and (misplaced or not transformation.geocentric[1])
        if transformation.dimension == 3 and sample.size == 2:
            feedback.warn(tr("{name} has no heights, so a height of 0 is used.", name=sample.name))

    def _require_dimension(self, sample: Points) -> None:
        dimension = self.transformation.dimension
        lacks_height = sample.size == 2 and (
            dimension == 1 or (dimension == 3 and not (sample.crs and self.transformation.geocentric[0]))
        )
        on_globe = sample.kind == "geocentric" or (sample.kind == "geographic" and dimension == 2)
        if lacks_height or (sample.size == 1 and dimension > 1) or (dimension < 3 and on_globe):
            raise sample.error(
                tr(
                    "{name} has dimension {dimension}, which does not suit these points "
                    "({size} coordinates, {kind}). Use a transformation of their dimension.",
                    name=self.transformation.name,
                    dimension=dimension,
                    size=sample.size,
                    kind=describe(sample.crs).name if sample.crs else tr("no CRS"),
                )
            )

    def _source_crs(self, sample: Points) -> str | None:
        """The CRS by which the input is brought to the matrix's coordinates."""
        transformation, expected = self.transformation, self.transformation.source_crs
        if transformation.dimension == 3 and not transformation.geocentric[0]:
            return None
        if sample.crs is None:
            return None if sample.kind == "geocentric" else expected
        if expected and transformation.dimension > 1 and sample.kind != "local":
            same = same_datum if transformation.dimension == 3 else same_crs
            if not same(expected, sample.crs):
                raise sample.error(
                    tr(
                        "The points are in {actual}, but the transformation starts from {expected}. "
                        "Convert them first, set their CRS, or apply the inverse.",
                        actual=describe(sample.crs).name,
                        expected=describe(expected).name,
                    )
                )
        return sample.crs

    def apply(self, points: Points) -> Points:
        """Transform points. They are taken as independent of the common points of the fit."""
        transformation = self.transformation
        working = to_working(points.replace(crs=self.source_crs), transformation.dimension)
        coordinates = working.coordinates
        if transformation.radius and transformation.dimension > 1:
            distances = np.linalg.norm(coordinates - transformation.centroid, axis=1)
            self.far += int((distances > 2 * transformation.radius).sum())
        blocks = None if transformation.covariance is None else transformation.uncertainty(coordinates)
        if working.covariance:
            own = BlockCovariance(working.covariance.blocks).mapped(transformation.matrix).blocks
            own *= transformation.source_scale
            blocks = own if blocks is None else own + blocks
        working = working.replace(
            coordinates=transformation.apply(coordinates),
            covariance=None if blocks is None else BlockCovariance(blocks),
        )
        result = from_working(working, points, None if self._labels_only else self.target_crs)
        if points.size == 2 and result.size == 3 and result.kind != "geocentric":
            result = result.along([0, 1])
        return result.replace(crs=self.target_crs) if self._labels_only else result

    def warn_of_far_points(self) -> None:
        if self.far:
            feedback.warn(
                tr(
                    "{count} positions lie far outside the common points (more than twice as far from their "
                    "centre as the farthest of them). The transformation is extrapolated there.",
                    count=self.far,
                )
            )


@public
def apply_transformation(
    points: Points, transformation: Transformation, *, inverse: bool = False, target_crs: str | None = None
) -> Points:
    """Transform points and their precision, forward or by the exact inverse."""
    mapping = Mapping(transformation.inverse() if inverse else transformation, points, target_crs)
    result = mapping.apply(points)
    mapping.warn_of_far_points()
    return result

"""Applying a transformation to coordinates in a CRS, batch by batch."""

from __future__ import annotations

from ..common import feedback
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.crs.systems import describe, facts_of, same_datum, same_horizontal
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance
from .extrapolation import is_extrapolated, warn_of_extrapolation
from .heights import with_source_heights
from .transformation import Transformation

_MOST_NAMED = 12


def _unless_on_earth(crs: str | None) -> str | None:
    """A local CRS still says what the units and axes of coordinates are."""
    return crs if facts_of(crs).kind == "local" else None


class Mapping:
    """A transformation fitted to one input: which CRS its points are taken in, and which they get.

    Args:
        sample: some of the input's points.
        target_crs: the CRS of the result, in place of the one that the transformation names.
    """

    def __init__(self, transformation: Transformation, sample: Points, target_crs: str | None = None) -> None:
        if transformation.frame.on_grid and sample.size == 2:
            transformation = transformation.in_plane()
        self.transformation = transformation
        self.far, self._far_ids = 0, list[str]()
        self._in_space = transformation.dimension == 3 and not transformation.frame.on_grid
        self._published = transformation.radius is None
        self._require_dimension(sample)
        self.source_crs = self._source_crs(sample)
        self.target_crs = target_crs or transformation.target_crs
        # Published parameters may be put to local coordinates, whose images are local too.
        misplaced = transformation.geocentric[0] and sample.replace(crs=self.source_crs).kind == "local"
        if misplaced and not self._published:
            raise sample.error(
                tr(
                    "The transformation starts from geocentric coordinates, but the points have no CRS. "
                    "Set it."
                )
            )
        self._labels_only = self._in_space and (misplaced or not transformation.geocentric[1])
        self._warn_of_heights(sample)
        if self._published and transformation.dimension == 2 and facts_of(sample.crs).unit != 1:
            feedback.warn_or_note(
                self.target_crs is None,
                "parameters_in_metres",
                tr(
                    "The points are not in metres, but plane parameters are. The result is in the unit of "
                    "TARGET_CRS, or in metres with none."
                ),
            )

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
        if self._in_space and not transformation.geocentric[0]:
            return _unless_on_earth(sample.crs or expected)
        if sample.crs is None:
            return None if sample.kind == "geocentric" else expected
        if expected and len(transformation.matrix) > 1 and sample.kind != "local":
            same = same_datum if self._in_space else same_horizontal
            if facts_of(expected).kind != "local" and not same(expected, sample.crs):
                raise sample.error(
                    tr(
                        "The points are in {actual}, but the transformation starts from {expected}. "
                        "Convert them first, set their CRS, or apply the inverse.",
                        actual=describe(sample.crs).name,
                        expected=describe(expected).name,
                    )
                )
        return sample.crs

    def _warn_of_heights(self, sample: Points) -> None:
        transformation = self.transformation
        if transformation.dimension == 3 and sample.size == 2:
            feedback.warn(
                "no_heights", tr("{name} has no heights, so a height of 0 is used.", name=sample.name)
            )
        ours, fitted = facts_of(sample.crs), facts_of(transformation.source_crs)
        # A CRS with no third axis says nothing of its heights. Transformed heights keep their old CRS.
        known = ours.states_height_unit and fitted.states_height_unit
        relabelled = transformation.dimension == 1 and transformation.inverted
        if (
            known
            and transformation.dimension != 2
            and ours.vertical_datum != fitted.vertical_datum
            and not relabelled
        ):
            feedback.warn(
                "vertical_datum",
                tr(
                    "The points have the heights of {actual}, but the transformation was estimated from "
                    "those of {expected}. The difference between the two stays in the result. Convert the "
                    "points first, or set their CRS.",
                    actual=ours.name,
                    expected=fitted.name,
                ),
            )

    def apply(self, points: Points, *, precision: bool = True) -> Points:
        """Transform points, which are taken as independent of the common points of the fit.

        Without ``precision`` the result has none, which with a surface is many times faster.
        """
        transformation, frame = self.transformation, self.transformation.frame
        points = with_source_heights(points, transformation)
        given = points.replace(crs=self.source_crs, covariance=points.covariance if precision else None)
        working = frame.enter(given, transformation.dimension, geoid=self._published)
        images = transformation.apply(working.coordinates)
        far = is_extrapolated(transformation, working.coordinates, images)
        self.far += int(far.sum())
        if points.has_ids and len(self._far_ids) < _MOST_NAMED:
            self._far_ids += points.named(far)
        blocks = transformation.image_covariance(working.coordinates, images) if precision else None
        if working.covariance:
            own = BlockCovariance(working.covariance.blocks).mapped(transformation.matrix).blocks
            own *= transformation.source_scale
            blocks = own if blocks is None else own + blocks
        working = working.replace(
            coordinates=images, covariance=None if blocks is None else BlockCovariance(blocks)
        )
        crs = _unless_on_earth(self.target_crs) if self._labels_only else self.target_crs
        result = frame.leave(working, given, crs, geoid=self._published)
        if points.size == 2 and result.size == 3 and result.kind != "geocentric":
            result = result.along([0, 1])
        return result.replace(crs=self.target_crs) if self._labels_only else result

    def warn_of_far_points(self) -> None:
        """Once, after the last batch."""
        ids = self._far_ids if len(self._far_ids) == self.far else self._far_ids[:_MOST_NAMED]
        warn_of_extrapolation(self.transformation, self.far, ids)


@public
def apply_transformation(
    points: Points, transformation: Transformation, *, inverse: bool = False, target_crs: str | None = None
) -> Points:
    """Transform points and their precision, forward or by the exact inverse.

    Args:
        target_crs: the CRS of the result, in place of the one that the transformation names.

    Returns:
        The points in the target system. Their precision, in metres, includes the transformation's.

    Example:
        >>> from geotls_plugin import Points, apply_transformation, published_transformation
        >>> shift = published_transformation([-87, -98, -121], "position_vector")
        >>> apply_transformation(Points([[3705680, 3084304, 4162142]]), shift).coordinates.tolist()
        [[3705593.0, 3084206.0, 4162021.0]]
    """
    mapping = Mapping(transformation.inverse() if inverse else transformation, points, target_crs)
    result = mapping.apply(points)
    mapping.warn_of_far_points()
    return result

"""Coordinates as observations: weighted control."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...common.i18n import tr
from ...numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ...numerics.linalg import Array, diagonals, invert_blocks
from ..vectors import Cluster, joined_clusters, split_clusters
from ..weights import FLOOR, Weights
from .kind import Equations

if TYPE_CHECKING:
    from ..earth import Places


def control_label(name: str, axis: int | None = None) -> str:
    """What a weighted station, or one of its coordinates, is called among the observations."""
    if axis is None:
        return tr("{id} (control)", id=name)
    return tr("{id} (control {axis})", id=name, axis=(tr("east"), tr("north"), tr("height"))[axis])


class Coordinates(NamedTuple):
    """m observations, each of one coordinate of a point or of all three.

    Attributes:
        axes, values: (m, k), in the frame.
        other_height: (m,), a height that is not of the kind which is adjusted.
    """

    points: Array
    axes: Array
    values: Array
    other_height: Array
    covariances: Array
    clusters: Sequence[Cluster] = ()

    @classmethod
    def whole(cls, points: Array, values: Array, covariance: Covariance) -> Coordinates:
        """An observation for each point."""
        blocks, axes = covariance.blocks, np.tile(np.arange(3), (len(points), 1))
        singular = (invert_blocks(blocks)[1] < 3)[:, None, None]
        blocks = blocks + singular * FLOOR * diagonals(blocks).max(axis=1)[:, None, None] * np.eye(3)
        clusters = split_clusters(covariance, np.arange(len(points)))
        return cls(points, axes, values, np.zeros(len(points), bool), blocks, clusters)

    @classmethod
    def by_axis(
        cls, points: Array, values: Array, covariance: Covariance, chosen: Array, other_height: bool
    ) -> Coordinates:
        """An observation for each of the ``chosen`` (n, 3) coordinates."""
        rows, axes = np.nonzero(chosen)
        numbers = np.arange(len(rows))
        if isinstance(covariance, BlockCovariance):
            blocks = covariance.blocks * (chosen[:, :, None] & chosen[:, None]) * (1 + FLOOR * np.eye(3))
            places = np.cumsum(chosen).reshape(-1, 3) - 1
            clusters = [
                Cluster(places[row, chosen[row]], blocks[row, chosen[row]][:, chosen[row]])
                for row in np.flatnonzero(np.triu(blocks, 1).any(axis=(1, 2))).tolist()
            ]
        else:
            index = np.flatnonzero(chosen)
            clusters = split_clusters(FullCovariance(covariance.dense()[np.ix_(index, index)], 1), numbers)
        variances = diagonals(covariance.blocks)[chosen, None, None]
        other = other_height & (axes == 2)
        return cls(points[rows], axes[:, None], values[chosen, None], other, variances, clusters)

    @classmethod
    def other_heights(cls, points: Array, heights: Array, variances: Array) -> Coordinates:
        count = len(points)
        return cls(
            points, np.full((count, 1), 2), heights[:, None], np.ones(count, bool), variances[:, None, None]
        )

    @classmethod
    def joined(cls, parts: Sequence[Coordinates]) -> Coordinates:
        if not parts:
            none = np.zeros((0, 1), int)
            return cls(none[:, 0], none, none, np.zeros(0, bool), np.zeros((0, 1, 1)))
        columns = (np.concatenate(column) for column in zip(*(part[:-1] for part in parts)))
        clusters = joined_clusters([(len(part.points), part.clusters) for part in parts])
        return cls._make([*columns, clusters])

    def labels(self, ids: Sequence[str]) -> list[str]:
        return [
            control_label(ids[point], axes[0] if len(axes) == 1 else None)
            for point, axes in zip(self.points.tolist(), self.axes.tolist())
        ]

    def weights(self) -> Weights:
        return Weights(self.points[:, None], self.covariances, self.clusters, may_be_singular=True)

    def equations(self, places: Places) -> Equations:
        other = places.above_ellipsoid if places.earth.geoid.orthometric else places.above_sea
        own = places.coordinates[self.points[:, None], self.axes]
        computed = np.where(self.other_height[:, None], other[self.points, None], own)
        return Equations(self.points[:, None], np.eye(3)[self.axes][:, None], self.values - computed)

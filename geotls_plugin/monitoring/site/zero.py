"""The zero position of every mark, and a campaign brought onto it through the stable points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...coordinates.matching import rows_of
from ...numerics.covariance import BlockCovariance, Covariance, FullCovariance, remove_fitted
from ...numerics.linalg import Array, diagonals, inner, times
from ...stability.levelled import LEVELLED, Levelled
from ...transformation.models import Model
from .positions import Positions, both_axes

_MOST_CORRELATED = 500  # points of plain lists, up to which a new one's correlation with the others is kept
_USUAL_TILT = np.radians(10 / 3600)  # of the geoid against the ellipsoid
_USUAL_HEIGHT_ERROR = 0.003  # metres: it only weighs the stable heights against that tilt


def _centred(coordinates: Array, rows: Array) -> Array:
    """About the mean of some rows. What is not known lies at that mean."""
    known = ~np.isnan(coordinates[rows])
    centre = np.nansum(coordinates[rows], axis=0) / np.maximum(known.sum(axis=0), 1)
    return np.nan_to_num(coordinates - centre)


def with_unknown_tilt(now: Positions, places: Array) -> tuple[Positions, Array]:
    """For levelled heights against ellipsoidal ones, which differ by the geoid's slope.

    Gives the campaign with that slope among its errors, Σ + T Tᵀ, and T (n, 3, 2).
    """
    tilt = np.zeros((len(places), 3, 2))
    tilt[:, 2] = _USUAL_TILT * _centred(places, np.arange(len(places)))[:, :2] * now.known[:, 2:]
    columns = tilt.reshape(-1, 2)
    return replace(now, covariance=now.covariance + FullCovariance(columns @ columns.T, 3)), tilt


class Aligned:
    """A campaign in the datum of the zero: x′ = x − G K (x − x₀), with K = (GᵀPG)⁻¹GᵀP.

    P is 0 but for the ``stable`` coordinates (n, 3). So points that the zero lacks come along, as do those of
    which only the height or only the place was measured. A ``tilt`` of the geoid is fitted too, as far as
    the stable heights show it.
    """

    def __init__(
        self, zero: Positions, now: Positions, stable: Array, datum: str, tilt: Array | None
    ) -> None:
        model = Levelled(datum, 3) if datum in LEVELLED else Model(datum, 3)
        coordinates, covariance, members = now.coordinates, now.covariance, stable[:, 0]
        if len(model.generators) and members.any():  # a turn of any size, so that what remains is linear
            source, target = (_centred(item.coordinates, members)[members] for item in (now, zero))
            matrix = model.start(source, target)
            turned = coordinates + _centred(coordinates, members) @ (matrix - np.eye(3)).T
            coordinates, covariance = turned, covariance.mapped(matrix)
        design = model.design(_centred(coordinates, stable.any(axis=1)))
        weights, prior = self._weights(zero.covariance, covariance, stable), np.zeros(model.unknowns)
        if tilt is not None and stable[:, 2].any():
            design = np.concatenate([design, tilt], axis=2)
            prior = np.append(prior, [weights[stable[:, 2], 2].mean() * _USUAL_HEIGHT_ERROR**2] * 2)
        self.design = design * now.known[:, :, None]
        weighted = self.design * weights[:, :, None]
        normal = inner(weighted, self.design) + np.diag(prior)
        self.gain = times(weighted, np.linalg.pinv(normal, 1e-13, hermitian=True) if normal.size else normal)
        parameters = np.einsum("nku,nk->u", self.gain, np.nan_to_num(coordinates - zero.coordinates))
        self.positions = replace(
            now, coordinates=coordinates - self.design @ parameters, covariance=covariance
        )

    @staticmethod
    def _weights(first: Covariance, second: Covariance, stable: Array) -> Array:
        """Alike where a covariance is full or singular, since its variances are those of its own datum."""
        variances = np.where(stable, diagonals(first.blocks + second.blocks), np.inf)
        plain = isinstance(first, BlockCovariance) and isinstance(second, BlockCovariance)
        return 1 / variances if plain and variances.all() else stable * 1.0

    def blocks(self, covariance: Covariance) -> Array:
        """The blocks of S Σ Sᵀ, with S = I − G K."""
        cross = covariance.dot(self.gain)
        return remove_fitted(covariance.blocks, self.design, cross, inner(self.gain, cross))


class Zero:
    """Where each mark was when it was first measured, in one datum and with one covariance."""

    def __init__(self, first: Positions) -> None:
        self.positions = first

    def at(self, ids: Sequence[str]) -> Positions:
        """Unknown for the points that it lacks."""
        rows = rows_of(self.positions.ids, ids)
        found = np.repeat((rows >= 0)[:, None], 3, axis=1)
        return replace(self.positions.take(np.maximum(rows, 0)).only(found), ids=ids)

    def forget(self, name: str) -> None:
        """The mark is another one now, so its next position is its zero."""
        others = np.array([other != name for other in self.positions.ids])
        self.positions = self.positions.only(np.repeat(others[:, None], 3, axis=1))

    def tie_on(self, aligned: Aligned) -> None:
        """Take the coordinates that are new: x₀ = (I − G K) x + G K x₀, in which both surveys have errors."""
        now, old = aligned.positions, set(self.positions.ids)
        zero = self.positions
        if added := [name for name in now.ids if name not in old]:
            zero = self.at([*zero.ids, *added])
        rows = rows_of(zero.ids, now.ids)
        new = now.known & ~zero.known[rows]
        if not new.any():
            return
        coordinates = zero.coordinates.copy()
        coordinates[rows] = np.where(new, now.coordinates, coordinates[rows])
        covariance: Covariance
        plain = isinstance(zero.covariance, BlockCovariance) and isinstance(now.covariance, BlockCovariance)
        if plain and len(coordinates) > _MOST_CORRELATED:  # the datum's error then counts twice, and is tiny
            blocks = zero.covariance.blocks.copy()
            blocks[rows] += both_axes(new) * aligned.blocks(now.covariance)
            covariance = BlockCovariance(blocks)
        else:
            covariance = _joined(zero.covariance, rows, aligned, np.flatnonzero(new))
        self.positions = replace(zero, coordinates=coordinates, covariance=covariance)


def _joined(zero: Covariance, rows: Array, aligned: Aligned, new: Array) -> Covariance:
    """The zero's covariance with the campaign's ``new`` coordinates. Its points are the zero's ``rows``."""
    size, unknowns = 3 * len(rows), aligned.design.shape[2]
    from_zero = aligned.design.reshape(size, unknowns)[new] @ aligned.gain.reshape(size, unknowns).T  # G K
    from_now = -from_zero
    from_now[np.arange(len(new)), new] += 1.0
    index = (3 * rows[:, None] + np.arange(3)).ravel()
    matrix = zero.dense().copy()
    cross = from_zero @ matrix[index]
    spread = aligned.positions.covariance.dot(from_now.T.reshape(len(rows), 3, -1)).reshape(size, -1)
    matrix[index[new]], matrix[:, index[new]] = cross, cross.T
    matrix[np.ix_(index[new], index[new])] = cross[:, index] @ from_zero.T + from_now @ spread
    return FullCovariance(matrix, 3)

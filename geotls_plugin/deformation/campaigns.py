"""Many campaigns of one site: the grid of points by dates, and each campaign's datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import feedback, limits
from ..coordinates.points import Points
from ..errors import GeoTLSError
from ..i18n import listed, tr
from ..numerics.linalg import Array, invert_blocks, multiply, regular_inverse, traces, transposed
from ..transformation.models import Model, require_same_handedness
from .datum import rough_alignment
from .site import Site


def index_rows(points: Points, years: Array) -> tuple[Array, Array]:
    """The dates of the campaigns, and (points, campaigns) row numbers with −1 where a point is missing."""
    if not points.has_ids:
        raise points.error(
            tr("Ids are needed to follow each point through the campaigns. Pick the id field.")
        )
    times, campaign = np.unique(years, return_inverse=True)
    limits.require_within(len(times), limits.CAMPAIGNS, tr("Campaigns"))
    numbers: dict[str, int] = {}
    point = np.array([numbers.setdefault(name, len(numbers)) for name in points.ids])
    limits.require_within(len(numbers) * len(times), limits.POINTS, tr("Points times campaigns"))
    grid = np.full((len(numbers), len(times)), -1)
    grid[point, campaign] = np.arange(len(points))
    twice = grid[point, campaign] != np.arange(len(points))
    if twice.any():
        raise points.error(
            tr(
                "Duplicate id on one date: {ids}. Remove the repeated rows.",
                ids=listed(dict.fromkeys(points.named(twice))),
            )
        )
    repeated = (grid >= 0).sum(axis=1) > 1
    if not repeated.any():
        raise points.error(tr("No point was measured on two dates. Check the id and date fields."))
    if not repeated.all():
        alone = points.named(grid[~repeated].max(axis=1))
        feedback.warn(tr("Measured only once, and so left out: {ids}.", ids=listed(alone, 200)))
    used = (grid[repeated] >= 0).any(axis=0)
    return times[used], grid[repeated][:, used]


@dataclass(eq=False)
class Series:
    """Coordinates (n, e, k) and blocks (n, e, k, k) of n points in e campaigns; 0 where not ``present``."""

    model: Model
    times: Array
    present: Array
    coordinates: Array
    blocks: Array

    @classmethod
    def build(
        cls, points: Points, times: Array, grid: Array, site: Site, model: Model, sigma: float | None
    ) -> Series:
        present, size = grid >= 0, model.dimension
        coordinates, blocks = np.zeros((*grid.shape, size)), np.zeros((*grid.shape, size, size))
        for campaign in range(len(times)):
            rows = np.flatnonzero(present[:, campaign])
            values, covariance = site.working(
                points.take(grid[rows, campaign]), rows, sigma, bool(model.unknowns)
            )
            coordinates[rows, campaign], blocks[rows, campaign] = values, covariance.blocks
        typical = traces(blocks)[traces(blocks) > 0]
        if not len(typical):
            raise points.error(
                tr("The points of the fit all have a standard deviation of 0. Give their real precision.")
            )
        # A station held fixed is the limit of a very precise one.
        singular = invert_blocks(blocks.reshape(-1, size, size))[1].reshape(grid.shape) < size
        blocks[singular & present] += 1e-4 * np.median(typical) * np.eye(size)
        coordinates[present] -= coordinates[present[:, 0], 0].mean(axis=0)
        return cls(model, times, present, coordinates, blocks)

    @property
    def weights(self) -> Array:
        size = self.model.dimension
        filled = np.where(self.present[:, :, None, None], self.blocks, np.eye(size))
        return (
            invert_blocks(filled.reshape(-1, size, size))[0].reshape(filled.shape)
            * self.present[:, :, None, None]
        )

    @property
    def positions(self) -> Array:
        """Each point's first coordinates."""
        return self.coordinates[np.arange(len(self.present)), self.present.argmax(axis=1)]

    def transform(self, campaign: int, shift: Array, matrix: Array) -> None:
        rows = self.present[:, campaign]
        self.coordinates[rows, campaign] = self.coordinates[rows, campaign] @ matrix.T + shift
        self.blocks[:, campaign] = matrix @ self.blocks[:, campaign] @ matrix.T

    def too_few(self, campaign: int) -> GeoTLSError:
        return GeoTLSError(
            tr(
                "The campaign of {year:.3f} has too few stable reference points in common with the others to "
                "fix its datum. Add reference points, choose a simpler datum, or leave the campaign out.",
                year=self.times[campaign],
            )
        )

    def align_roughly(self, reference: Array) -> None:
        """Bring each campaign near the first one's datum, through the points placed so far."""
        if not self.model.unknowns:
            return
        placed, known = self.coordinates[:, 0].copy(), self.present[:, 0].copy()
        waiting = list(range(1, len(self.times)))
        while waiting:
            shared = self.present[reference][:, waiting] & known[reference, None]
            best = int(shared.sum(axis=0).argmax())
            campaign, rows = waiting.pop(best), reference[shared[:, best]]
            if not self.model.is_determined(placed[rows]):
                raise self.too_few(campaign)
            common = known & self.present[:, campaign]
            names = (f"{self.times[campaign]:.3f}", f"{self.times[0]:.3f}")
            require_same_handedness(self.coordinates[common, campaign], placed[common], names)
            self.transform(
                campaign, *rough_alignment(self.model, self.coordinates[rows, campaign], placed[rows])
            )
            new = self.present[:, campaign] & ~known
            placed[new], known[new] = self.coordinates[new, campaign], True

    def time_design(self, rows: Array, degree: int) -> Array:
        """(m, e, k, (degree + 1)·k): a constant position, then a velocity, about each point's mean date."""
        present = self.present[rows]
        elapsed = self.times - (present @ self.times / present.sum(axis=1))[:, None]
        powers = elapsed[:, :, None] ** np.arange(degree + 1) * present[:, :, None]
        size = self.model.dimension
        return np.einsum("mep,ab->meapb", powers, np.eye(size)).reshape(*present.shape, size, -1)

    def datum_parameters(self, rows: Array, degree: int) -> tuple[Array, Array]:
        """Each campaign's datum parameters (e, u), from points at rest (degree 0) or in steady motion (1).

        Also their covariance (e, u, e, u), on the mean datum of all campaigns.
        """
        count, unknowns = len(self.times), self.model.unknowns
        if not unknowns:
            return np.zeros((count, 0)), np.zeros((count, 0, count, 0))
        for campaign in range(count):
            if not self.model.is_determined(self.positions[rows[self.present[rows, campaign]]]):
                raise self.too_few(campaign)
        design, timing = self.model.design(self.positions[rows]), self.time_design(rows, degree)
        weights = self.weights[rows]
        moves = self.coordinates[rows] - self.positions[rows, None]
        weighted, timed = weights @ design[:, None], weights @ timing
        # Each point's own unknowns are eliminated through the Cholesky factor of their normal matrix.
        whitening = np.linalg.inv(np.linalg.cholesky(np.einsum("meap,meaq->mpq", timing, timed)))
        link = (
            (transposed(timed) @ design[:, None])
            .transpose(0, 2, 1, 3)
            .reshape(len(rows), -1, count * unknowns)
        )
        link = (whitening @ link).reshape(-1, count * unknowns)
        own = multiply(whitening, np.einsum("meap,mea->mp", timed, moves)).ravel()
        diagonal = np.einsum("mau,meav->euv", design, weighted)
        normal = -(link.T @ link).reshape(count, unknowns, count, unknowns)
        normal[range(count), :, range(count), :] += diagonal
        right = np.einsum("meau,mea->eu", weighted, moves).ravel() - link.T @ own
        # A datum common to all campaigns, or one that drifts steadily, cannot be seen.
        basis = np.linalg.qr((self.times - self.times.mean())[:, None] ** np.arange(degree + 1))[0]
        typical = np.einsum("euu->u", diagonal) / count
        blind = basis @ basis.T
        inverse = regular_inverse(normal.reshape(len(right), -1) + np.kron(blind, np.diag(typical)), 1e-13)
        if inverse is None:
            raise self.too_few(int(self.present[rows].sum(axis=0).argmin()))
        covariance = inverse - np.kron(blind, np.diag(1 / typical))
        return (inverse @ right).reshape(count, unknowns), covariance.reshape(normal.shape)

    def align(self, rows: Array, degree: int) -> Array:
        """Put every campaign exactly on the first one's datum. Returns the parameters' covariance."""
        size = self.model.dimension
        for _ in range(6):
            feedback.progress()
            parameters, covariance = self.datum_parameters(rows, degree)
            before = self.coordinates.copy()
            for campaign, step in enumerate(parameters[0] - parameters):
                self.transform(campaign, *self.model.stepped(np.zeros(size), np.eye(size), step))
            if np.abs(self.coordinates - before).max() < 1e-7:
                break
        return covariance

"""Many campaigns of one site: the grid of points by dates, and each campaign's datum."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..common import feedback
from ..common.dates import moment_of
from ..common.errors import GeoTLSError
from ..common.i18n import date_text, tr
from ..numerics.linalg import (
    Array,
    invert_blocks,
    multiply,
    regular_inverse,
    transposed,
)
from ..transformation.models import Model, require_same_handedness
from .datum import rough_alignment
from .scatter import stretches

_SETTLED = 1e-7  # metres
_MOST_ALIGNMENTS = 6


class LooseCampaignError(GeoTLSError):
    """Too few points tie a campaign to the others."""


def present_inverses(blocks: Array, present: Array) -> Array:
    """Of blocks (n, e, k, k), with 0 where a point is not present."""
    inverses = np.zeros(blocks.shape)
    inverses[present] = invert_blocks(blocks[present])[0]
    return inverses


@dataclass(eq=False)
class Series:
    """Coordinates (n, e, k) and blocks (n, e, k, k) of n points in e campaigns; 0 where not ``present``.

    Attributes:
        times: (e,), the campaigns' mean dates in decimal years.
        dates: (n, e), the day on which each point was measured, which may differ within a campaign.
        up: (n, k), each point's vertical.
        repeats, discord: (n, e), how many measurements of a point were averaged, and their Ω.
        shifts, matrices: what has been applied to each campaign so far.
        factors: what the standard deviations have been multiplied by, in the plane and in height.
    """

    model: Model
    times: Array
    dates: Array
    present: Array
    coordinates: Array
    blocks: Array
    up: Array
    repeats: Array
    discord: Array
    shifts: Array
    matrices: Array
    factors: Array = field(default_factory=lambda: np.ones(2))

    def with_model(self, model: Model) -> Series:
        """A copy to align in that datum."""
        changing = ("coordinates", "blocks", "shifts", "matrices")
        return replace(self, model=model, **{name: getattr(self, name).copy() for name in changing})

    def take(self, rows: Array) -> Series:
        by_point = ("dates", "present", "coordinates", "blocks", "up", "repeats", "discord")
        return replace(self, **{name: getattr(self, name)[rows] for name in by_point})

    @property
    def observed(self) -> tuple[Array, Array]:
        """The covariance block and the vertical of every measurement."""
        return self.blocks[self.present], self.up[np.nonzero(self.present)[0]]

    def name(self, campaign: int) -> str:
        """The campaign's date. A moment is added, so that rounding cannot put midnight on the day before."""
        return date_text(moment_of(float(self.times[campaign]) + 1e-9).date())

    def weights(self, rows: Array) -> Array:
        return present_inverses(self.blocks[rows], self.present[rows])

    def set_factors(self, factors: Array) -> None:
        """Multiply the stated standard deviations, once the campaigns share their axes."""
        stretch = stretches(self.up, factors / self.factors)[:, None]
        self.blocks, self.factors = stretch @ self.blocks @ stretch, factors

    @cached_property
    def mean_dates(self) -> Array:
        return (self.dates * self.present).sum(axis=1) / self.present.sum(axis=1)

    @property
    def positions(self) -> Array:
        """Each point's first coordinates."""
        return self.coordinates[np.arange(len(self.present)), self.present.argmax(axis=1)]

    def transform(self, campaign: int, shift: Array, matrix: Array) -> None:
        rows = self.present[:, campaign]
        self.coordinates[rows, campaign] = self.coordinates[rows, campaign] @ matrix.T + shift
        self.blocks[:, campaign] = matrix @ self.blocks[:, campaign] @ matrix.T
        self.shifts[campaign] = matrix @ self.shifts[campaign] + shift
        self.matrices[campaign] = matrix @ self.matrices[campaign]

    def too_few(self, campaign: int) -> GeoTLSError:
        return LooseCampaignError(
            tr(
                "The campaign of {date} has too few stable reference points in common with the others to "
                "fix its datum. If a campaign lasts several days, set WINDOW. Otherwise add reference "
                "points, choose a simpler datum, or leave the campaign out.",
                date=self.name(campaign),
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
            names = (self.name(campaign), self.name(0))
            require_same_handedness(self.coordinates[common, campaign], placed[common], names)
            self.transform(
                campaign, *rough_alignment(self.model, self.coordinates[rows, campaign], placed[rows])
            )
            new = self.present[:, campaign] & ~known
            placed[new], known[new] = self.coordinates[new, campaign], True

    def time_design(self, rows: Array, degree: int, dates: Array | None = None) -> Array:
        """(m, e, k, (degree + 1)·k): a constant position, then a velocity, about each point's mean date."""
        present = self.present[rows]
        elapsed = (self.dates[rows] if dates is None else dates) - self.mean_dates[rows, None]
        powers = elapsed[:, :, None] ** np.arange(degree + 1) * present[:, :, None]
        size = self.model.dimension
        return np.einsum("mep,ab->meapb", powers, np.eye(size)).reshape(
            *present.shape, size, (degree + 1) * size
        )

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
        # At the campaigns' own dates, so that a steady drift of the datum is exactly what cannot be seen.
        timing = self.time_design(rows, degree, self.times)
        design, weights = self.model.design(self.positions[rows]), self.weights(rows)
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
        # The reduced normal equations: (Σ GᵀWG − LᵀL) β = Σ GᵀW y − Lᵀ own, with the link L.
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
        for _ in range(_MOST_ALIGNMENTS):
            feedback.progress()
            parameters, covariance = self.datum_parameters(rows, degree)
            before = self.coordinates.copy()
            for campaign, step in enumerate(parameters[0] - parameters):
                self.transform(campaign, *self.model.stepped(np.zeros(size), np.eye(size), step))
            if np.abs(self.coordinates - before).max() < _SETTLED:
                break
        return covariance

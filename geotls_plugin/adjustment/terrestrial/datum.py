"""The datum defect: the motions of the whole network that no observation and no control notices."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...numerics.linalg import Array
from ..observations import AZIMUTH, BEARINGS, DISTANCES, HORIZONTAL, LEVELLED, SLOPE, ZENITH
from .control import Control
from .network import Network

_NULL = 1e-9  # a singular value below this, with lengths in units of the network's size, is zero


def _motions(network: Network) -> list[tuple[str, Array]]:
    """What the types of observation leave open. A motion M (3, 4) moves a point by M (e, n, h, 1)ᵀ."""

    def motion(*entries: tuple[int, int, float]) -> Array:
        matrix = np.zeros((3, 4))
        for row, column, value in entries:
            matrix[row, column] = value
        return matrix

    plane, _, heights = network.observed.any(axis=0)
    motions = [(tr("height"), motion((2, 3, 1)))] if heights else []
    if not plane:
        return motions
    motions += [(tr("position"), motion((axis, 3, 1))) for axis in (0, 1)]
    if not network.has(AZIMUTH):
        motions.append((tr("orientation"), motion((0, 1, 1), (1, 0, -1))))
    # Zenith angles tie the scale of the plane to that of the heights, and levelling then gives both.
    if not network.has(*DISTANCES) and not (network.has(ZENITH) and network.has(LEVELLED)):
        motions.append((tr("scale"), motion((0, 0, 1), (1, 1, 1), (2, 2, float(network.has(ZENITH))))))
    if network.has(SLOPE) and not network.has(LEVELLED, HORIZONTAL, ZENITH, *BEARINGS):
        motions += [(tr("tilt"), motion((axis, 2, 1), (2, axis, -1))) for axis in (0, 1)]
    return motions


def _applied(motions: Array, network: Network, coordinates: Array) -> Array:
    """(n, 3, d): how each motion moves each observed coordinate."""
    return (
        np.einsum("dij,nj->nid", motions, np.pad(coordinates, ((0, 0), (0, 1)), constant_values=1))
        * (network.observed[:, :, None])
    )


@dataclass(frozen=True, eq=False)
class Datum:
    """The open motions, and the points over which the corrections have the least sum of squares.

    Attributes:
        motions: (d, 3, 4), of coordinates less ``centre`` and over ``size``.
        names: what is open, in words.
        points: the datum stations; none where the control leaves nothing open.
        reference: (n, 3), the coordinates from which the corrections count.
    """

    network: Network
    motions: Array
    centre: Array
    size: float
    names: list[str]
    points: Array
    reference: Array

    @property
    def defect(self) -> int:
        return len(self.motions)

    def basis(self, coordinates: Array) -> Array:
        """G (3n, d), with A G = 0 once the orientations follow."""
        moves = _applied(self.motions, self.network, (coordinates - self.centre) / self.size)
        return moves.reshape(coordinates.size, self.defect)

    def estimator(self, basis: Array) -> Array:
        """K = (Gᵀ E G)⁻¹ Gᵀ E (d, 3n): the motion that fits corrections best at the datum stations E."""
        chosen = np.zeros((len(self.reference), 3), bool)
        chosen[self.points] = True
        selected = basis * chosen.reshape(-1, 1)
        return np.linalg.solve(selected.T @ basis, selected.T)

    def half_turned(self, coordinates: Array, anchored: Array) -> Array | None:
        """The network turned by half a circle, if it lies upside down on its datum stations.

        There the sum of squares is largest, and its derivative is as much 0 as where it is least.
        """
        points = self.points[self.network.observed[self.points, 0]]
        pivots = np.flatnonzero(anchored[:, 0])
        if not len(points) or len(pivots) > 1 or self.network.has(AZIMUTH):
            return None
        pivot = coordinates[pivots if len(pivots) else points, :2].mean(axis=0)
        if (
            np.vdot(coordinates[points, :2] - pivot, self.reference[points, :2] - pivot)
            > -_NULL * self.size**2
        ):
            return None
        turned, placed = coordinates.copy(), self.network.observed[:, 0]
        turned[placed, :2] = 2 * pivot - coordinates[placed, :2]
        return turned

    def held(self, coordinates: Array, among: Array | None = None) -> Array:
        """As many coordinates as the defect, which take it up best: far apart, and ``among`` some points."""
        if not self.defect:
            return np.zeros(0, int)
        weights = np.ones(len(coordinates))
        if among is not None:
            weights = np.where(np.isin(np.arange(len(coordinates)), among), 1.0, 1e-6)
        basis = self.basis(coordinates) * weights.repeat(3)[:, None]
        return scipy.linalg.qr(basis.T, mode="r", pivoting=True)[1][: self.defect]


def _rank(moves: Array) -> int:
    return int(np.linalg.matrix_rank(moves, _NULL)) if moves.size else 0


def _datum_stations(network: Network, control: Control, moves: Array, open_names: list[str]) -> Array:
    """The named stations, or else the given ones, or else all. ``moves`` (n, 3, d) are the open motions."""
    defect, anchored = moves.shape[2], control.anchored

    def takes_up(points: Array) -> bool:
        return _rank(moves[points].reshape(3 * len(points), defect)) == defect

    points = control.datum
    if not defect:
        if len(points) and not control.fixed.any():
            feedback.warn(
                "uncoded",
                tr(
                    "The stations have a precision, so they are weighted control and the datum stations are "
                    "not used. For a free network, switch FREE on."
                ),
            )
        elif len(points):
            feedback.info(tr("The control defines the datum, so the datum stations are not used."))
        points = np.zeros(0, int)
    elif not len(points):
        given = np.flatnonzero((~np.isnan(control.given) & network.observed).any(axis=1))
        points = given if takes_up(given) else np.arange(len(network.ids))
        if anchored.any():
            feedback.warn(
                "uncoded",
                tr(
                    "The control does not define the network's {open}. That is taken from the other given "
                    "coordinates, or is arbitrary without them. Fix another station, or name datum stations.",
                    open=listed(open_names),
                ),
            )
    elif not takes_up(points):
        raise GeoTLSError(
            tr(
                "The datum stations {ids} cannot define the network's {open}. Name more of them.",
                ids=network.named(points),
                open=listed(open_names),
            )
        )
    return points


def find_datum(network: Network, control: Control, coordinates: Array) -> Datum:
    """The defect that the control leaves, and the stations that take it up."""
    names, matrices = zip(*_motions(network))
    centre = coordinates.mean(axis=0)
    size = float(np.abs(coordinates - centre).max()) or 1.0
    unit = (coordinates - centre) / size
    motions, anchored = np.array(matrices), control.anchored
    at_control = _applied(motions, network, unit)[anchored]
    # A motion is open if the control does not tell it from those before it.
    ranks = [_rank(at_control[:, :count]) for count in range(len(motions) + 1)]
    open_names = list(dict.fromkeys(name for name, rise in zip(names, np.diff(ranks)) if not rise))
    if anchored.any():
        combinations = np.linalg.svd(np.linalg.qr(at_control, mode="r"))[2][ranks[-1] :]
        motions = np.tensordot(combinations, motions, axes=1)
    moves = _applied(motions, network, unit)
    points = _datum_stations(network, control, moves, open_names)
    reference = np.where(np.isnan(control.given), coordinates, control.given)
    return Datum(network, motions, centre, size, open_names, points, reference)

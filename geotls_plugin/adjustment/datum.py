"""The datum defect: the motions of the whole network that no observation and no control notices."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array, transposed
from .control import Control
from .kinds.kind import Determines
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
    if not network.determines(Determines.ORIENTATION):
        motions.append((tr("orientation"), motion((0, 1, 1), (1, 0, -1))))
    # Zenith angles tie the scale of the plane to that of the heights, and levelling then gives both.
    steep = network.determines(Determines.STEEPNESS)
    if not (network.determines(Determines.SCALE) or (steep and network.determines(Determines.RISE))):
        motions.append((tr("scale"), motion((0, 0, 1), (1, 1, 1), (2, 2, float(steep)))))
    if not network.determines(Determines.VERTICAL):
        motions += [(tr("tilt"), motion((axis, 2, 1), (2, axis, -1))) for axis in (0, 1)]
    return motions


def _applied(motions: Array, network: Network, coordinates: Array) -> Array:
    """(n, 3, d): how each motion moves each observed coordinate."""
    moves = np.tensordot(coordinates, motions[:, :, :3].T, axes=1) + motions[:, :, 3].T
    return moves * network.observed[:, :, None]


@dataclass(frozen=True, eq=False)
class Datum:
    """The open motions, and the points over which the corrections have the least sum of squares.

    Attributes:
        motions: (d, 3, 4), of coordinates less ``centre`` and over ``size``.
        names: what is open, in words.
        chosen: (n, 3), the datum stations' coordinates; none where the control leaves nothing open.
        reference: (n, 3), the coordinates from which the corrections count.
        turn: (n, 3, 3), from the axes at the centre to each point's. Baselines leave open a shift in space,
            which is not one along the curved Earth.
    """

    network: Network
    motions: Array
    centre: Array
    size: float
    names: list[str]
    chosen: Array
    reference: Array
    turn: Array | None

    @property
    def points(self) -> Array:
        return np.flatnonzero(self.chosen.any(axis=1))

    @property
    def defect(self) -> int:
        return len(self.motions)

    def basis(self, coordinates: Array) -> Array:
        """G (3n, d), with A G = 0 once the orientations follow."""
        moves = _applied(self.motions, self.network, (coordinates - self.centre) / self.size)
        if self.turn is not None:
            moves = self.turn @ moves * self.network.observed[:, :, None]
        return moves.reshape(coordinates.size, self.defect)

    def estimator(self, basis: Array) -> Array:
        """K = (Gᵀ E G)⁻¹ Gᵀ E (d, 3n): the motion that fits corrections best at the datum stations E."""
        selected = basis * self.chosen.reshape(-1, 1)
        return np.linalg.solve(selected.T @ basis, selected.T)

    def half_turned(self, coordinates: Array, anchored: Array) -> Array | None:
        """The network turned by half a circle, if it lies upside down on its datum stations.

        There the sum of squares is largest, and its derivative is as much 0 as where it is least.
        """
        points = np.flatnonzero(self.chosen[:, 0] & self.network.observed[:, 0])
        pivots = np.flatnonzero(anchored[:, 0])
        if not len(points) or len(pivots) > 1 or self.network.determines(Determines.ORIENTATION):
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
        weights = np.full(len(coordinates), 1e-6)
        weights[slice(None) if among is None else among] = 1.0
        if among is not None:
            weights[among[0]] = 1.01  # any point takes up a shift equally well, so rounding would choose
        basis = self.basis(coordinates) * weights.repeat(3)[:, None]
        return scipy.linalg.qr(basis.T, mode="r", pivoting=True)[1][: self.defect]


def _rank(moves: Array) -> int:
    return int(np.linalg.matrix_rank(moves, _NULL)) if moves.size else 0


def _datum_stations(network: Network, control: Control, moves: Array, open_names: list[str]) -> Array:
    """The named coordinates, else the given ones, else all. ``moves`` (n, 3, d) are the open motions."""
    defect, named = moves.shape[2], control.datum
    if not defect:
        if named.any() and not control.held.any():
            feedback.warn(
                "datum_unused",
                tr(
                    "The stations have a precision, so they are weighted control and the datum stations are "
                    "not used. For a free network, switch FREE on."
                ),
            )
        elif named.any():
            feedback.info(tr("The control defines the datum, so the datum stations are not used."))
        return np.zeros_like(named)
    # Where only the plane or only the heights have named stations, the other takes the usual ones.
    unnamed = ~named.any(axis=0)
    given = (~np.isnan(control.given) & network.observed).any(axis=1, keepdims=True)
    choices = named | (unnamed & given), named | unnamed
    chosen = next((choice for choice in choices if _rank(moves[choice]) == defect), None)
    if chosen is None:
        raise GeoTLSError(
            tr(
                "The datum stations {ids} cannot define the network's {open}. Name more of them.",
                ids=network.named(np.flatnonzero(named.any(axis=1))),
                open=listed(open_names),
            )
        )
    if control.anchored.any() and not named.any():
        feedback.warn(
            "datum_open",
            tr(
                "The control does not define the network's {open}. That is taken from the other given "
                "coordinates, or is arbitrary without them. Fix another station, or name datum stations.",
                open=listed(open_names),
            ),
        )
    return chosen


def find_datum(network: Network, control: Control, coordinates: Array) -> Datum:
    """The defect that the control leaves, and the stations that take it up.

    It follows from the kinds of observation, on a flat Earth. The rank of the real equations would mislead,
    since the verticals turn a little when the network shifts.
    """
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
    chosen = _datum_stations(network, control, _applied(motions, network, unit), open_names)
    reference = np.where(np.isnan(control.given), coordinates, control.given)
    globe, turn = control.frame.globe, None
    if globe and len(network.pairs):
        turn = globe.place(coordinates)[1] @ transposed(globe.axes)
    return Datum(network, motions, centre, size, open_names, chosen, reference, turn)

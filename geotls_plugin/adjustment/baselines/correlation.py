"""The weights of baselines that are correlated: in a stated cluster, or because they share a session."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...numerics.graph import pieces
from ...numerics.linalg import Array, regular_inverse, transposed
from ..vectors import CLUSTER_CONDITION, Baselines, Cluster

SESSION_SIZE = 1_000  # baselines of one session, whose weights are a dense matrix
_BATCH_ENTRIES = 2_000_000  # of the weight matrices that are worked on at once


@dataclass(frozen=True, eq=False)
class Batch:
    """g groups of correlated observations, each with m observations between r stations.

    Attributes:
        rows: (g, m), the observations.
        stations: (g, r), where −1 is the Earth's centre, from which control is observed.
        design: (g, 3m, 3r), from the coordinates of those stations to the observations.
        weights: (g, 3m, 3m), which the adjustment uses.
        closure: for sessions, the weights of the misclosures within each. They serve the outlier test alone.
        span: for sessions, the projector onto the observations that close within each.
    """

    rows: Array
    stations: Array
    design: Array
    weights: Array
    closure: Array | None = None
    span: Array | None = None

    @property
    def dependent(self) -> int:
        """The number of baselines that follow from the others of their session."""
        groups, size = self.rows.shape
        return 0 if self.closure is None else groups * (size - self.stations.shape[1] + 1)


def _by_shape(groups: Iterable[Sequence[int]], pairs: Array) -> Iterator[tuple[Array, Array, Array]]:
    """The ``rows``, ``stations`` and ``design`` of the groups, those of one size together."""
    shapes: dict[tuple[int, int], list[tuple[Sequence[int], list[int]]]] = {}
    for rows in groups:
        stations = sorted(set(pairs[rows].ravel().tolist()))
        shapes.setdefault((len(rows), len(stations)), []).append((rows, stations))
    for (size, _), members in shapes.items():
        step = _BATCH_ENTRIES // (3 * size) ** 2 + 1
        for first in range(0, len(members), step):
            feedback.progress()
            all_rows, all_stations = map(np.array, zip(*members[first : first + step]))
            at_start, at_end = (pairs[all_rows, end][:, :, None] == all_stations[:, None] for end in (0, 1))
            yield all_rows, all_stations, np.kron(at_end.astype(float) - at_start, np.eye(3))


def singular_control() -> GeoTLSError:
    return GeoTLSError(
        tr(
            "The covariance of the control stations is singular, as a free network's is. Hold a "
            "station fixed, or give control with a regular covariance."
        )
    )


def cluster_batches(clusters: Sequence[Cluster], pairs: Array) -> list[Batch]:
    """Groups whose full covariance is stated."""
    weights = {int(rows[0]): regular_inverse(matrix, CLUSTER_CONDITION) for rows, matrix in clusters}
    if any(matrix is None for matrix in weights.values()):
        raise singular_control()
    return [
        Batch(rows, stations, design, np.array([weights[row] for row in rows[:, 0].tolist()]))
        for rows, stations, design in _by_shape((cluster.rows.tolist() for cluster in clusters), pairs)
    ]


def session_groups(baselines: Baselines, pairs: Array) -> list[list[int]]:
    """The rows of the baselines of each session that hang together by shared receivers.

    A cluster keeps the correlations that it states, so its baselines are in no group.
    """
    if not any(baselines.sessions):
        return []
    labelled = np.array([bool(label) for label in baselines.sessions])
    for cluster in baselines.clusters:
        labelled[cluster.rows] = False
    rows = np.flatnonzero(labelled)
    if not len(rows):
        return []
    numbers = np.unique(np.array(baselines.sessions)[rows], return_inverse=True)[1]
    # A set-up is a station in a session.
    setups, ends = np.unique(
        (numbers[:, None] * (pairs.max() + 1) + pairs[rows]).ravel(), return_inverse=True
    )
    groups: dict[int, list[int]] = {}
    for row, piece in zip(rows.tolist(), pieces(len(setups), ends.reshape(-1, 2))[ends[::2]].tolist()):
        groups.setdefault(piece, []).append(row)
    largest = max(groups.values(), key=len)
    if len(largest) > SESSION_SIZE:
        raise GeoTLSError(
            tr(
                "{name}: the session {session} has {count} baselines, and the limit is {limit}. Keep only "
                "its independent baselines. If they were not all observed at the same time, correct or "
                "remove the session field.",
                name=baselines.name,
                session=listed([baselines.sessions[largest[0]]]),
                count=len(largest),
                limit=SESSION_SIZE,
            )
        )
    return [group for group in groups.values() if len(group) > 1]


def _block_diagonal(blocks: Array) -> Array:
    """(g, 3m, 3m) from blocks (g, m, 3, 3)."""
    groups, size = blocks.shape[:2]
    return np.einsum("giab,ij->giajb", blocks, np.eye(size)).reshape(groups, 3 * size, 3 * size)


def _session_batch(rows: Array, stations: Array, design: Array, covariances: Array) -> Batch:
    """Each receiver brings half of a baseline's variance, so two baselines that share one correlate by ±½.

    With the design B and the symmetric roots R of the stated covariances C, that is Σ = ½ R B Bᵀ R. The
    session's own adjustment with W = C⁻¹ turns all its baselines l into r − 1 independent ones, y = G l,
    whose covariance is G Σ Gᵀ. The network adjusts y, which is the same as l with P = Gᵀ (G Σ Gᵀ)⁻¹ G.
    """
    values, vectors = np.linalg.eigh(covariances)
    roots = _block_diagonal(vectors * np.sqrt(values)[..., None, :] @ transposed(vectors))
    stated = _block_diagonal(vectors / values[..., None, :] @ transposed(vectors))
    from_first = design[:, :, 3:]  # the unknowns are the vectors from the session's first station
    weighted = transposed(from_first) @ stated
    gain = np.linalg.solve(weighted @ from_first, weighted)  # G = (BᵀWB)⁻¹ BᵀW
    by_receiver = gain @ roots @ design
    weights = transposed(gain) @ np.linalg.solve(by_receiver @ transposed(by_receiver) / 2, gain)
    closure: Array = stated - transposed(weighted) @ gain  # W − W B G
    return Batch(rows, stations, design, weights, closure=closure, span=from_first @ gain)


def session_batches(groups: Sequence[Sequence[int]], pairs: Array, covariances: Array) -> list[Batch]:
    """Groups that were observed together."""
    return [
        _session_batch(rows, stations, design, covariances[rows])
        for rows, stations, design in _by_shape(groups, pairs)
    ]

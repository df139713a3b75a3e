"""The correlation of baselines that were observed at the same time, and so share their receivers' errors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.graph import pieces
from ..numerics.linalg import Array, transposed
from .batches import Batch, by_shape
from .vectors import Baselines

SESSION_SIZE = 1_000  # baselines of one session, whose weights are a dense matrix


def session_groups(baselines: Baselines, pairs: Array, used: Array) -> list[Array]:
    """The rows of the ``used`` baselines of each session that hang together by shared receivers.

    A cluster keeps the correlations that it states, so its baselines are in no group.
    """
    if not any(baselines.sessions):
        return []
    labelled = np.array([bool(label) for label in baselines.sessions]) & used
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
    return [np.array(group) for group in groups.values() if len(group) > 1]


def _block_diagonal(blocks: Array) -> Array:
    """(g, 3m, 3m) from blocks (g, m, 3, 3)."""
    groups, size = blocks.shape[:2]
    return np.einsum("giab,ij->giajb", blocks, np.eye(size)).reshape(groups, 3 * size, 3 * size)


def _session_batch(rows: Array, stations: Array, ends: Array, covariances: Array) -> Batch:
    """Each receiver brings half of a baseline's variance, so two baselines that share one correlate by ±½.

    With the design B and the symmetric roots R of the stated covariances C, that is Σ = ½ R B Bᵀ R. The
    session's own adjustment with W = C⁻¹ turns all its baselines l into r − 1 independent ones, y = G l,
    whose covariance is G Σ Gᵀ. The network adjusts y, which is the same as l with P = Gᵀ (G Σ Gᵀ)⁻¹ G.
    """
    at = ends[..., None] == np.arange(stations.shape[1])
    signs = at[:, :, 1].astype(float) - at[:, :, 0]
    design = np.kron(signs, np.eye(3))
    values, vectors = np.linalg.eigh(covariances)
    roots = _block_diagonal(vectors * np.sqrt(values)[..., None, :] @ transposed(vectors))
    stated = _block_diagonal(vectors / values[..., None, :] @ transposed(vectors))
    from_first = design[:, :, 3:]  # the unknowns are the vectors from the session's first station
    weighted = transposed(from_first) @ stated
    gain = np.linalg.solve(weighted @ from_first, weighted)  # G = (BᵀWB)⁻¹ BᵀW
    by_receiver = gain @ roots @ design
    weights = transposed(gain) @ np.linalg.solve(by_receiver @ transposed(by_receiver) / 2, gain)
    closure: Array = stated - transposed(weighted) @ gain  # W − W B G
    return Batch(rows, stations, weights, signs, closure, span=from_first @ gain)


def session_batches(groups: Sequence[Array], pairs: Array, covariances: Array) -> list[Batch]:
    return [
        _session_batch(rows, stations, ends, covariances[rows])
        for rows, stations, ends in by_shape(groups, pairs)
    ]

"""Measured GNSS baselines with their covariances."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csgraph, csr_matrix

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..common.public import Warned, with_warnings
from ..coordinates.points import id_text
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance, valid_blocks
from ..numerics.linalg import Array, invert_blocks, regular_inverse
from .exclusion import numbered

CLUSTER_CONDITION = 1e-13  # a cluster's covariance counts as singular below this reciprocal condition number
_LONGEST = 1e9  # metres


class Cluster(NamedTuple):
    """Observations that are correlated with each other: their rows, and their full covariance."""

    rows: Array
    matrix: Array


def split_clusters(covariance: Covariance, rows: Array) -> list[Cluster]:
    """The correlated groups in the covariance of the observations at ``rows``."""
    if isinstance(covariance, BlockCovariance) or not len(rows):
        return []
    size = covariance.blocks.shape[1]
    linked = covariance.dense().reshape(len(rows), size, len(rows), size).any(axis=(1, 3))
    labels = csgraph.connected_components(csr_matrix(linked), directed=False)[1]
    groups = [np.flatnonzero(labels == label) for label in np.flatnonzero(np.bincount(labels) > 1)]
    return [Cluster(rows[group], covariance.take(group).dense()) for group in groups]


def joined_clusters(parts: Sequence[tuple[int, Sequence[Cluster]]]) -> list[Cluster]:
    """The clusters of tables that follow each other, from each one's length and its own clusters."""
    starts = np.cumsum([0, *(count for count, _ in parts)])
    return [Cluster(rows + start, matrix) for start, part in zip(starts, parts) for rows, matrix in part[1]]


@dataclass(frozen=True, eq=False)
class Baselines(Warned):
    """Measured GNSS baselines.

    Args:
        from_ids, to_ids: the stations at the two ends of each of the m baselines.
        vectors: (m, 3), to − from along the geocentric axes, in metres.
        covariances: (m, 3, 3) in m².
        clusters: groups of baselines whose full covariance is known.
        frames: the reference frame of each baseline, where the source names it.
        name: what messages call these baselines.
        sessions: a label for each baseline. Those with one label were observed at the same time; an empty
            label means that the baseline shares its data with no other.

    Example:
        >>> import numpy as np
        >>> from geotls_plugin import Baselines
        >>> blocks = [0.003**2 * np.eye(3)] * 2
        >>> Baselines(["A", "A"], ["B", "B"], [[10, 20, 5], [10, 20, 5.004]], blocks).labels
        ['A–B', 'A–B (2)']
    """

    from_ids: Sequence[str]
    to_ids: Sequence[str]
    vectors: Array
    covariances: Array
    clusters: Sequence[Cluster] = ()
    frames: Sequence[str] = ()
    name: str = field(default_factory=lambda: tr("Baselines"))
    sessions: Sequence[str] = ()

    def __post_init__(self) -> None:
        for key in ("from_ids", "to_ids", "sessions"):
            object.__setattr__(self, key, tuple(map(id_text, getattr(self, key))))
        for key in ("vectors", "covariances"):
            object.__setattr__(self, key, np.asarray(getattr(self, key), dtype=float))
        count = len(self)
        if not count or (len(self.to_ids), self.vectors.shape, self.covariances.shape) != (
            count,
            (count, 3),
            (count, 3, 3),
        ):
            raise GeoTLSError(
                tr("{name}: each baseline needs two ids, a vector and a 3 × 3 covariance.", name=self.name)
            )
        if {len(self.sessions), len(self.frames)} - {0, count}:
            raise GeoTLSError(
                tr("{name}: give a session or frame for each baseline, or none.", name=self.name)
            )
        self._refuse(
            np.equal(np.array(self.from_ids, object), self.to_ids), tr("It leads from a station to itself.")
        )
        self._refuse(~(np.abs(self.vectors) < _LONGEST).all(axis=1), tr("Its vector is not a usable number."))
        definite = valid_blocks(self.covariances)
        definite[definite] = invert_blocks(self.covariances[definite])[1] == 3
        for rows, matrix in self.clusters:
            definite[rows] &= regular_inverse(matrix, CLUSTER_CONDITION) is not None
        self._refuse(~definite, tr("Its covariance is not positive definite."))

    def __len__(self) -> int:
        return len(self.from_ids)

    @classmethod
    def joined(cls, parts: Sequence[Baselines], name: str | None = None) -> Baselines:
        """Several sets of baselines as one. A session's label means the same in all of them."""
        if len(parts) == 1:
            return parts[0]
        texts: dict[str, Any] = {
            key: [text for part in parts for text in getattr(part, key) or [""] * len(part)]
            for key in ("from_ids", "to_ids", "frames", "sessions")
        }
        whole = cls(
            vectors=np.concatenate([part.vectors for part in parts]),
            covariances=np.concatenate([part.covariances for part in parts]),
            clusters=joined_clusters([(len(part), part.clusters) for part in parts]),
            name=name or listed(part.name for part in parts),
            **texts,
        )
        return with_warnings(whole, [finding for part in parts for finding in part.warnings])

    def _refuse(self, bad: Array, problem: str) -> None:
        if bad.any():
            row = int(bad.argmax())
            raise GeoTLSError(
                tr(
                    "{name}, baseline in row {row} ({ends}): {problem} Correct or remove it.",
                    name=self.name,
                    row=row + 1,
                    ends=self.label(row),
                    problem=problem,
                )
            )

    def label(self, row: int) -> str:
        return f"{self.from_ids[row]}–{self.to_ids[row]}"

    @cached_property
    def labels(self) -> list[str]:
        """The names by which results and ``exclude`` know the baselines: A–B, then A–B (2)."""
        return numbered(map("–".join, zip(self.from_ids, self.to_ids)))

    def without(self, mask: Array) -> Baselines:
        """The baselines for which ``mask`` is false."""
        if not mask.any():
            return self
        rows, new_row = np.flatnonzero(~mask).tolist(), np.cumsum(~mask) - 1
        clusters = [
            Cluster(new_row[members[kept]], FullCovariance(matrix, 3).take(kept).dense())
            for members, matrix in self.clusters
            if len(kept := np.flatnonzero(~mask[members])) > 1
        ]
        texts: dict[str, Any] = {
            key: [values[row] for row in rows]
            for key in ("from_ids", "to_ids", "frames", "sessions")
            if len(values := getattr(self, key))
        }
        return replace(
            self, vectors=self.vectors[rows], covariances=self.covariances[rows], clusters=clusters, **texts
        )

    def scaled(self, factor: float) -> Baselines:
        """The baselines with their covariances multiplied."""
        clusters = [Cluster(rows, matrix * factor) for rows, matrix in self.clusters]
        return replace(self, covariances=self.covariances * factor, clusters=clusters)

    @property
    def ids(self) -> list[str]:
        """A name for each baseline, by which a covariance file finds it: A>B, then A>B#2."""
        seen: Counter[str] = Counter()
        names = []
        for name in map(">".join, zip(self.from_ids, self.to_ids)):
            seen[name] += 1
            names.append(name if seen[name] == 1 else f"{name}#{seen[name]}")
        return names

    def stations(self) -> tuple[list[str], Array]:
        """The station ids in order of appearance, and each baseline's two rows among them."""
        ends = list(chain.from_iterable(zip(self.from_ids, self.to_ids)))
        index = {name: row for row, name in enumerate(dict.fromkeys(ends))}
        return list(index), np.fromiter(map(index.__getitem__, ends), int, len(ends)).reshape(-1, 2)

    def warn_of_frames(self) -> None:
        frames = sorted(set(self.frames) - {""})
        if len(frames) > 1:
            feedback.warn(
                "baseline_frames",
                tr(
                    "The baselines name different reference frames ({frames}), and are used as they are. "
                    "The rotation between frames can reach a few millimetres on long baselines.",
                    frames=listed(frames),
                ),
            )

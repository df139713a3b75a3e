"""Measured GNSS baselines with their covariances."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph, csr_matrix

from ... import feedback
from ...coordinates.points import id_text
from ...errors import GeoTLSError
from ...i18n import listed, tr
from ...numerics.covariance import BlockCovariance, Covariance, valid_blocks
from ...numerics.linalg import Array, invert_blocks, regular_inverse
from ...public import WarnedInput


class Cluster(NamedTuple):
    """Observations that are correlated with each other: their rows, and their full covariance."""

    rows: Array
    matrix: Array


def split_clusters(covariance: Covariance, rows: Array) -> list[Cluster]:
    """The correlated groups in the covariance of the observations at ``rows``."""
    if isinstance(covariance, BlockCovariance) or not len(rows):
        return []
    linked = covariance.dense().reshape(len(rows), 3, len(rows), 3).any(axis=(1, 3))
    labels = csgraph.connected_components(csr_matrix(linked), directed=False)[1]
    groups = [np.flatnonzero(labels == label) for label in np.flatnonzero(np.bincount(labels) > 1)]
    return [Cluster(rows[group], covariance.take(group).dense()) for group in groups]


@dataclass(frozen=True, eq=False)
class Baselines(WarnedInput):
    """Geocentric vectors (m, 3), to − from in metres, and their covariances (m, 3, 3) in m²."""

    from_ids: Sequence[str]
    to_ids: Sequence[str]
    vectors: Array
    covariances: Array
    clusters: Sequence[Cluster] = ()
    frames: Sequence[str] = ()  # the reference frame of each, where the source names it
    name: str = field(default_factory=lambda: tr("Baselines"))

    def __post_init__(self) -> None:
        for key in ("from_ids", "to_ids"):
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
        self._refuse(
            np.equal(np.array(self.from_ids, object), self.to_ids), tr("It leads from a station to itself.")
        )
        self._refuse(~(np.abs(self.vectors) < 1e9).all(axis=1), tr("Its vector is not a usable number."))
        definite = valid_blocks(self.covariances)
        definite[definite] = invert_blocks(self.covariances[definite])[1] == 3
        for rows, matrix in self.clusters:
            definite[rows] &= regular_inverse(matrix, 1e-13) is not None
        self._refuse(~definite, tr("Its covariance is not positive definite."))

    def __len__(self) -> int:
        return len(self.from_ids)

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
        index: dict[str, int] = {}
        pairs = [
            [index.setdefault(name, len(index)) for name in ends] for ends in zip(self.from_ids, self.to_ids)
        ]
        return list(index), np.array(pairs)

    def warn_of_frames(self) -> None:
        frames = sorted(set(self.frames) - {""})
        if len(frames) > 1:
            feedback.warn(
                tr(
                    "The baselines name different reference frames ({frames}), and are used as they are. "
                    "The rotation between frames can reach a few millimetres on long baselines.",
                    frames=listed(frames),
                )
            )

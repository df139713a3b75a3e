"""The common points of two sets, as the problem that an estimator solves."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..coordinates.matching import choose_dimension, find_rows, id_list, match
from ..coordinates.points import Points, known_covariance, require_whole_precision
from ..i18n import tr
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array
from .estimator import Problem
from .models import Model, require_same_handedness
from .space import to_working


@dataclass(frozen=True, eq=False)
class Pairing:
    """Two point sets on the coordinates that the matrix works on, and which of their rows belong together."""

    source: Points
    target: Points
    working_source: Points
    working_target: Points
    source_rows: Array
    target_rows: Array
    used: Array  # per common point: false for a check point

    @property
    def fit_rows(self) -> Array:
        return self.source_rows[self.used]

    @cached_property
    def centres(self) -> tuple[Array, Array]:
        """Of the source and target points of the fit."""
        source, target = self._coordinates()
        return source.mean(axis=0), target.mean(axis=0)

    def _coordinates(self) -> tuple[Array, Array]:
        return (
            self.working_source.coordinates.take(self.fit_rows, axis=0),
            self.working_target.coordinates.take(self.target_rows[self.used], axis=0),
        )

    def problem(self, model: Model) -> Problem:
        """With no precision on either side all weights are 1; with it on one, the other is error-free."""
        if self.used.sum() < model.fewest_points:
            raise model.undetermined(self.source.named(self.fit_rows))
        source, target = (values - centre for values, centre in zip(self._coordinates(), self.centres))
        if model.name != "affine":
            require_same_handedness(source, target, (self.source.name, self.target.name))
        misfit: Array = target - source @ model.start(source, target).T
        noise = float(np.sqrt(np.vdot(misfit, misfit) / misfit.size))
        if not (model.is_determined(source, noise) and model.is_determined(target)):
            raise model.undetermined(self.source.named(self.fit_rows))
        ours, theirs = known_covariance(self.working_source), known_covariance(self.working_target)
        absent = BlockCovariance.uniform(len(source), model.dimension, 0.0 if ours or theirs else 1.0)
        return Problem(
            model,
            source,
            target,
            ours.take(self.fit_rows) if ours else absent,
            theirs.take(self.target_rows[self.used]) if theirs else absent,
        )


def pair(source: Points, target: Points, dimension: int, exclude: Iterable[object] | None = None) -> Pairing:
    dimension = choose_dimension(dimension, source, target)
    source_rows, target_rows = match(source, target)
    used = np.ones(len(source_rows), bool)
    if excluded := id_list(exclude):
        find_rows((*source.ids, *target.ids), excluded, tr("Excluded points"), tr("either input"))
        used = ~np.isin(source.named(source_rows), excluded)
    if dimension == 3:
        require_whole_precision(source)
        require_whole_precision(target)
    working = to_working(source, dimension), to_working(target, dimension)
    return Pairing(source, target, *working, source_rows, target_rows, used)

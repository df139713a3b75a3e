"""The common points of two sets, as the problem that an estimator solves."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..common.i18n import tr
from ..coordinates.epochs import at_common_epoch
from ..coordinates.height_kinds import HeightKinds, for_fit_of_heights, height_kind
from ..coordinates.matching import choose_dimension, find_rows, id_list, match
from ..coordinates.points import Points, known_covariance, require_whole_precision
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array
from .estimator import Problem
from .frame import WorkingFrame
from .models import Model, centre_of, require_same_handedness
from .space import tell_of_grid_metres


@dataclass(frozen=True, eq=False)
class Pairing:
    """Two point sets on the coordinates that the matrix works on, and which of their rows belong together.

    Where heights change with their place, the working source has x, y and z, and the target only z.
    """

    source: Points
    target: Points
    frame: WorkingFrame
    working_source: Points
    working_target: Points
    source_rows: Array
    target_rows: Array
    used: Array  # per common point: false for a check point
    height_kinds: HeightKinds = (None, None)

    @property
    def dimension(self) -> int:
        return self.working_target.size

    @property
    def geocentric(self) -> tuple[bool, bool]:
        """Whether the working coordinates of the source, and of the target, are geocentric."""
        if self.frame.placed or self.frame.on_grid:
            return False, False
        return self.working_source.kind == "geocentric", self.working_target.kind == "geocentric"

    @property
    def has_precision(self) -> bool:
        """Whether either set states one."""
        return any(map(known_covariance, (self.working_source, self.working_target)))

    @property
    def fit_rows(self) -> Array:
        return self.source_rows[self.used]

    @property
    def coordinates(self) -> tuple[Array, Array]:
        """Of the source and target points of the fit."""
        return (
            self.working_source.coordinates.take(self.fit_rows, axis=0),
            self.working_target.coordinates.take(self.target_rows[self.used], axis=0),
        )

    @cached_property
    def centres(self) -> tuple[Array, Array]:
        """Of the source and target points of the fit."""
        source, target = self.coordinates
        return centre_of(source), centre_of(target)

    def without(self, aside: Array) -> Pairing:
        """With the common points of a mask as check points."""
        return replace(self, used=self.used & ~aside)

    def source_cofactor(self, model: Model) -> Covariance:
        """Of all source points. With no precision in either set it is 1; with the target's alone, 0."""
        source = self.working_source.along(range(self.working_source.size)[-model.inputs :])
        if stated := known_covariance(source):
            return stated
        variances = np.zeros(model.inputs)
        variances[-model.dimension :] = 0.0 if self.has_precision else 1.0  # a height's place has no error
        return BlockCovariance(np.broadcast_to(np.diag(variances), (len(source), model.inputs, model.inputs)))

    def unchecked_problem(self, model: Model) -> Problem:
        """The points of the fit about their centres."""
        source, target = (values - centre for values, centre in zip(self.coordinates, self.centres))
        stated = known_covariance(self.working_target)
        absent = BlockCovariance.uniform(len(target), model.dimension, 0.0 if self.has_precision else 1.0)
        return Problem(
            model=model,
            source=source[:, -model.inputs :],  # a shift of heights needs no x and y
            target=target,
            source_cofactor=self.source_cofactor(model).take(self.fit_rows),
            target_cofactor=stated.take(self.target_rows[self.used]) if stated else absent,
        )

    def problem(self, model: Model) -> Problem:
        """The same, if the points determine the model and are no mirror image."""
        if self.used.sum() < model.fewest_points:
            raise model.undetermined(self.source.named(self.fit_rows))
        problem = self.unchecked_problem(model)
        source, target = problem.source, problem.target
        if model.name != "affine" and model.dimension > 1:
            turned = 2 if model.name == "site" else model.dimension
            names = self.source.name, self.target.name
            require_same_handedness(source[:, :turned], target[:, :turned], names)
        misfit: Array = target - source @ model.start(source, target).T
        noise = float(np.sqrt(np.vdot(misfit, misfit) / misfit.size))
        target_is_wide = model.dimension == 1 or model.is_determined(target)
        if not (target_is_wide and model.is_determined(source, noise)):
            raise model.undetermined(self.source.named(self.fit_rows))
        return problem


def pair(
    source: Points,
    target: Points,
    dimension: int,
    *,
    model: str,
    surface: bool = False,
    exclude: Iterable[object] | None = None,
) -> Pairing:
    """Match two sets, and bring them to the coordinates that the model, with a ``surface`` or not, needs."""
    dimension = choose_dimension(dimension, source, target)
    source_rows, target_rows = match(source, target)
    if dimension == 1:
        source, target = for_fit_of_heights(source, target, source_rows, target_rows)
    kinds = (None, None) if dimension == 2 else (height_kind(source), height_kind(target))
    source, target = at_common_epoch(source, target, source_rows, target_rows)
    used = np.ones(len(source_rows), bool)
    if excluded := id_list(exclude):
        find_rows((*source.ids, *target.ids), excluded, tr("Excluded points"), tr("either input"))
        used = ~np.isin(source.named(source_rows), excluded)
    if dimension == 3:
        require_whole_precision(source)
        require_whole_precision(target)
    if dimension == 2 or (dimension == 3 and model == "site"):
        tell_of_grid_metres(target)
    frame = WorkingFrame.choose(source.take(source_rows), target.take(target_rows), dimension, model, surface)
    return Pairing(
        source=source,
        target=target,
        frame=frame,
        working_source=frame.enter(source, dimension),
        working_target=replace(frame, placed=False).enter(target, dimension),
        source_rows=source_rows,
        target_rows=target_rows,
        used=used,
        height_kinds=kinds,
    )

"""The displacements in units of their errors, with the columns of all that may explain them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...numerics.linalg import Array, transposed
from ..datum import PARTS
from ..scatter import axis_counts
from . import priors


class Layout:
    """The columns of an explanation's parameters: the datum's parts, the shared errors, and two groups.

    ``parts`` says for each column whether it goes with the factor of the plane or with that of heights.
    """

    def __init__(self, size: int, shared_parts: Array) -> None:
        self.axis_parts = np.array([0, 0, 1][:size])
        widths = {"shift": size}
        if size > 1:
            widths |= {"turn": 1, "plane scale": 1} | ({"scale": 1, "tilt": 2} if size == 3 else {})
        ends = np.cumsum(list(widths.values()))
        self.datum = {name: slice(end - width, end) for (name, width), end in zip(widths.items(), ends)}
        self.shared = slice(ends[-1], ends[-1] + len(shared_parts))
        self.common = self.shared.stop  # the columns that act on every point
        self.groups = [slice(self.common + size * at, self.common + size * (at + 1)) for at in range(2)]
        beyond_shift = np.array([0, 0, 0, 1, 1][: ends[-1] - size], int)
        self.parts = np.concatenate([self.axis_parts, beyond_shift, shared_parts, *[self.axis_parts] * 2])

    def columns_of(self, datum: str) -> Array:
        """Which columns a datum has, with the shared errors and no group."""
        used = np.zeros(len(self.parts), bool)
        used[self.shared] = True
        for part in () if datum == "none" else ("shift", *PARTS[datum]):
            used[self.datum.get(part, slice(0))] = True
        return used


class Belief(NamedTuple):
    """What is known besides the displacements. Each array has a number for each part that is analysed.

    Attributes:
        datums: those that are weighed, the simplest first.
        variance, stated_dof: one of ``VARIANCES``, and the degrees of freedom of what is stated.
        least, most: bounds on the factors.
        omega, dof: a scatter from elsewhere, against the same precision.
    """

    datums: Sequence[str]
    variance: str
    stated_dof: float
    least: Array
    most: Array
    omega: Array
    dof: Array


@dataclass(frozen=True, eq=False)
class Evidence:
    """Each point's coordinates are whitened: at rest, and with the right precision, they are unit normal.

    Attributes:
        moves: (k, n), the displacements.
        design: (common, k, n), the columns that act on every point.
        whitening: (k, k, n), the columns of a group's movement.
        named: which points are references.
        measured: false for a point that was copied, and so says nothing of the precision.
        unsteady: of campaigns, the odds that a point which moved left a straight line in time.
        places: (n, 2), in the plan; None for heights that lie nowhere.
    """

    moves: Array
    design: Array
    whitening: Array
    named: Array
    measured: Array
    unsteady: Array
    places: Array | None
    layout: Layout
    belief: Belief

    def __len__(self) -> int:
        return self.moves.shape[1]

    @property
    def size(self) -> int:
        return len(self.moves)

    def take(self, rows: Array) -> Evidence:
        by_point = ("moves", "design", "whitening", "named", "measured", "unsteady")
        taken: dict[str, Any] = {
            name: np.ascontiguousarray(getattr(self, name)[..., rows]) for name in by_point
        }
        return replace(self, **taken, places=None if self.places is None else self.places[rows])

    @cached_property
    def split(self) -> Array:
        """(p, k): adds up the axes of each part."""
        parts = self.layout.axis_parts
        return (np.arange(parts[-1] + 1)[:, None] == parts) * 1.0

    @cached_property
    def datum_columns(self) -> Array:
        """(datums, u): which columns each datum of the belief has."""
        return np.array([self.layout.columns_of(name) for name in self.belief.datums])

    @cached_property
    def rows(self) -> Array:
        """(k, n, c): each coordinate's row of [design, whitening, moves]."""
        return np.concatenate([self.design, self.whitening, self.moves[None]]).transpose(1, 2, 0).copy()

    @cached_property
    def products(self) -> Array:
        """(k·n, c²): each row times itself, so that the normal equations of any weights are one product."""
        rows = self.rows.reshape(self.moves.size, 1, -1)
        return (transposed(rows) * rows).reshape(self.moves.size, -1)

    @cached_property
    def sites(self) -> priors.Sites:
        return priors.sites(self.named, self.size)

    @cached_property
    def regions(self) -> priors.Regions:
        return priors.regions(self.places, self.named)

    @cached_property
    def factor_prior(self) -> priors.FactorPrior:
        return priors.FactorPrior(
            self.belief.variance, np.flatnonzero(axis_counts(self.size)), self.belief.stated_dof
        )

    def factors(self, logs: Array) -> Array:
        """(m, k, 1 or n): on each coordinate's standard deviation. A copied point keeps its own."""
        factors = np.exp(logs)[:, self.layout.axis_parts, None]
        return factors if self.measured.all() else np.where(self.measured, factors, 1.0)

    def residuals(self, parameters: Array) -> Array:
        """(m, k, n): what the datum and the shared errors of m explanations leave."""
        fitted = parameters[:, : self.layout.common] @ self.design.reshape(self.layout.common, -1)
        return self.moves - fitted.reshape(-1, *self.moves.shape)

    def group_moves(self, movements: Array) -> Array:
        """(m, k, n): m movements of a group, in each point's own standard deviations."""
        return (movements @ self.whitening.reshape(self.size, -1)).reshape(-1, *self.moves.shape)

"""A long series as a few campaigns, so that its stable points are sought as theirs are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import special

from ..numerics.linalg import Array
from ..numerics.statistics import p_values
from ..stability.campaign_question import WOBBLE_LEVEL, Campaigns
from ..stability.campaigns import Series
from ..stability.datum import named_model
from ..stability.probable.question import Question
from ..stability.scatter import axis_counts
from .cycles import CycleDatum, Cycles

# Shares of the cycles. The median over each such period is nearly free of noise and blunders. The last
# ones are short, so that a point which has only just begun to move shows too.
_PERIODS = np.array([*np.arange(1, 12) / 12, 0.96, 0.985])
_FINEST, _USUAL = 1e-6, 1e-3  # metres: the least scatter, and that of periods with too few cycles to show one
_WOBBLE = 1.5  # how much more variance a simpler datum must leave, since far points are often poorer too
_TRIMMED = 0.8  # the share of the cycles whose jumps count, which leaves out the blunders


def by_period(rows: Cycles, aligned: Array) -> Series:
    """Each point's median position in each period, in a datum that is still to be named.

    The precision is only relative: it is that of the point's own scatter within the periods.
    """
    kept = ~np.isnan(aligned[:, 0])
    points, positions, size = rows.points[kept], aligned[kept], aligned.shape[1]
    shares = rows.cycles[kept] / (rows.cycles.max() + 1)
    periods = np.unique(np.searchsorted(_PERIODS, shares), return_inverse=True)[1]
    shape = (int(rows.points.max()) + 1, int(periods.max()) + 1)
    keys = np.ravel_multi_index((points, periods), shape)
    order = np.argsort(keys, kind="stable")
    cells, starts, counts = np.unique(keys[order], return_index=True, return_counts=True)
    medians, repeats = np.zeros((*shape, size)), np.zeros(shape)
    medians.reshape(-1, size)[cells] = [
        np.median(part, axis=0) for part in np.split(positions[order], starts[1:])
    ]
    repeats.flat[cells] = counts
    misfits = np.abs(positions - medians[points, periods])[order]
    by_point = np.split(misfits, np.searchsorted(points[order], np.arange(1, shape[0])))
    scatter = np.array([np.median(part, axis=0) if len(part) else np.zeros(size) for part in by_point])
    # A point that the datum follows shows less than its scatter. The noise has a memory, hence the root.
    usual = np.median(scatter, axis=0)
    scatter = np.maximum(scatter, np.where(usual > _FINEST, usual, _USUAL))
    variances = (
        scatter[:, None] ** 2 / np.sqrt(np.maximum(repeats, 1))[:, :, None] * (repeats > 0)[:, :, None]
    )
    times = 2000 + np.bincount(periods, shares) / np.bincount(periods)  # as if it all took a year
    return Series(
        model=named_model("none", size, vertical(size)),
        times=times,
        dates=np.tile(times, (shape[0], 1)),
        present=repeats > 0,
        coordinates=medians,
        blocks=variances[..., None] * np.eye(size),
        up=np.tile(vertical(size), (shape[0], 1)),
        repeats=repeats,
        discord=np.zeros(shape),
        shifts=np.zeros((shape[1], size)),
        matrices=np.tile(np.eye(size), (shape[1], 1, 1)),
    )


def vertical(size: int) -> Array:
    """The last axis, unless there are only those of the plane."""
    return np.eye(size)[-1] * (size != 2)


def question_of(periods: Series, reference: Array, named: bool, datums: list[str]) -> tuple[Question, Array]:
    """Also the numbers of its points, which are those that are in several periods."""
    points = np.flatnonzero(periods.present.sum(axis=1) > 1)
    periods, size = periods.take(points), periods.model.dimension
    places = periods.positions[:, :2] if size > 1 else np.zeros((len(points), 2))
    rows = np.flatnonzero(np.isin(points, reference))
    campaigns = Campaigns(periods, places, vertical(size), rows, named, datums, "estimated", np.full(2, 0.01))
    return campaigns.question(), points


def _jumps(rows: Cycles, members: Array, name: str) -> tuple[Array, Array]:
    """The variance of the members' jumps from cycle to cycle and its redundancy, in plane and height."""
    own = rows.take(np.isin(rows.points, members))
    datum = CycleDatum.named("translation" if name == "none" else name, rows.coordinates.shape[1])
    jumps = np.diff(own.coordinates if name == "none" else own.aligned(members, datum), axis=0)
    kept = (np.diff(own.points) == 0) & ~np.isnan(jumps[:, 0])
    cycles = np.unique(own.cycles[1:][kept], return_inverse=True)[1]
    counts, axes = np.bincount(cycles), axis_counts(datum.size)
    tilts = 2 * (datum.turning == 3)
    unknowns = axes * (name != "none") + np.array([-datum.redundancy(1) - tilts, tilts])
    variances, dofs = np.zeros(2), np.zeros(2)
    for part, squares in enumerate((jumps[kept, : axes[0]] ** 2, jumps[kept, axes[0] :] ** 2)):
        spare = counts * axes[part] - unknowns[part]
        if len(each := np.sort(np.bincount(cycles, squares.sum(axis=1))[spare > 0] / spare[spare > 0])):
            # The mean of the lower χ²/r, over what it is for normal errors.
            calm, usual = int(np.ceil(_TRIMMED * len(each))), np.median(spare[spare > 0])
            lower = special.chdtr(usual + 2, special.chdtri(usual, 1 - _TRIMMED)) / _TRIMMED
            variances[part], dofs[part] = each[:calm].mean() / lower, spare[spare > 0].sum() / 4
    return np.maximum(variances, _FINEST**2), dofs


def simplest_datum(rows: Cycles, members: Array, datums: Sequence[str]) -> str:
    """The first of ``datums`` with which the members jump from cycle to cycle no more than with the last."""
    least, dofs = _jumps(rows, members, datums[-1])
    for name in datums[:-1]:
        variances, own_dofs = _jumps(rows, members, name)
        ratios = variances / least
        wobbles = (
            (dofs > 0) & (ratios > _WOBBLE) & (p_values(ratios, own_dofs, np.maximum(dofs, 1)) < WOBBLE_LEVEL)
        )
        if not wobbles.any():
            return name
    return datums[-1]

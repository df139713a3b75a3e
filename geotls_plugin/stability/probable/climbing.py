"""From many starts to the explanations that fit best, by expectation and maximisation."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from ...common import feedback
from ...numerics.linalg import Array, multiply
from ..seeds import minimal_subsets
from . import priors
from .evidence import Evidence
from .fitting import bounded, maximised
from .likelihood import Explanations, States, likelihood, log_prior

_SUBSETS, _SEEDS = 24, 5  # starts from few points at rest, and from a mover that others may follow
_LOW_QUANTILE = 0.3  # of the misfits: the first guess of the precision, where most points may have moved
_GROSS = 15.0  # standard deviations: such a point would spoil a start that takes it as stable
_HOPELESS = 25.0  # of the logarithm of the probability, behind the best


class Peaks(NamedTuple):
    """Explanations, with the normal density that describes the probability around each."""

    explanations: Explanations
    normals: Array  # (m, u, u): the parameters' inverse covariance; 1 on the diagonal for those not used
    dof: Array  # (m, p): of the factors
    states: States
    scores: Array  # (m,): the logarithm of the probability under each peak, after Laplace

    def take(self, rows: Array) -> Peaks:
        return Peaks(
            self.explanations.take(rows),
            self.normals[rows],
            self.dof[rows],
            self.states.take(rows),
            self.scores[rows],
        )


class _Start(NamedTuple):
    explanations: Explanations
    states: States


def joined(parts: list[Any]) -> Any:
    """Named tuples of arrays, one after the other."""
    if isinstance(parts[0], tuple):
        return type(parts[0])(*(joined(list(items)) for items in zip(*parts)))
    return np.concatenate(parts)


def _step(evidence: Evidence, explanations: Explanations, states: States) -> Peaks:
    feedback.progress()
    explanations, normals, dof, weights = maximised(evidence, explanations, states)
    scores, states = likelihood(evidence, explanations)
    volume = explanations.columns(evidence).sum(axis=1) * math.log(2 * math.pi)
    volume -= np.linalg.slogdet(normals)[1] + np.linalg.slogdet(weights)[1]
    return Peaks(explanations, normals, dof, states, scores + log_prior(evidence, explanations) + volume / 2)


def _best(peaks: Peaks, most: int, within: float = math.inf) -> Peaks:
    """The highest of those that differ in their datum, in a point's state, or in believing the precision."""
    explanations, states = peaks.explanations, peaks.states
    labels = (states.at_rest > 0.5) + 2 * (states.members.sum(axis=1) > 0.5)
    keys = np.column_stack([*explanations[:2], labels, np.abs(explanations.log_factors) < 0.2]).astype(
        np.int8
    )
    first: dict[bytes, int] = {}
    for row in np.argsort(-peaks.scores, kind="stable"):
        first.setdefault(keys[row].tobytes(), row)
    rows = np.array(list(first.values())[:most])
    return peaks.take(rows[peaks.scores[rows] >= peaks.scores[rows[0]] - within])


def _climbed(evidence: Evidence, start: _Start, widths: tuple[int, ...]) -> Peaks:
    """A step for each of ``widths``, after which so many go on."""
    for width in widths:
        peaks = _best(_step(evidence, *start), width)
        start = _Start(peaks.explanations, peaks.states)
    return peaks


def _start(evidence: Evidence, datum: int, at_rest: Array, members: Array | None = None) -> _Start:
    """From masks (m, n) of the points at rest and, if there is one, of a rigid group."""
    count, parts = len(at_rest), len(evidence.split)
    explanations = Explanations(
        np.full(count, datum),
        np.full(count, int(members is not None)),
        np.zeros((count, len(evidence.layout.parts))),
        bounded(evidence, np.zeros((count, parts))),
    )
    grouped = np.zeros((count, 2, len(evidence)))
    grouped[:, 0] = 0 if members is None else members
    unmoved = np.repeat(at_rest[:, None] * 1.0, evidence.size, axis=1)
    return _Start(explanations, States(at_rest * 1.0, unmoved, grouped, np.zeros((count, 2), int)))


def _from(evidence: Evidence, explanations: Explanations) -> _Start:
    return _Start(explanations, likelihood(evidence, explanations)[1])


def _first_datums(evidence: Evidence) -> list[int]:
    """Those that starts are made in: the two simplest and the fullest."""
    count = len(evidence.belief.datums)
    return sorted({0, min(1, count - 1), count - 1})


def _from_subsets(evidence: Evidence) -> _Start:
    """All points are at rest, or just enough to fix a datum."""
    count, generator, starts = len(evidence), np.random.default_rng(0), []
    for datum in _first_datums(evidence):
        unknowns = evidence.datum_columns[datum, : evidence.layout.shared.start].sum()
        size = int(np.clip(math.ceil(unknowns / evidence.size), 1, count))
        masks = np.vstack([np.ones(count, bool), minimal_subsets(count, size, _SUBSETS, generator)])
        starts.append(_start(evidence, datum, masks))
    return joined(starts)


def _without_groups(evidence: Evidence, starts: _Start, widths: tuple[int, ...]) -> Peaks:
    fitted = maximised(evidence, *starts)[0]
    # Each goes on twice: with the precision so far, and with that of the points which fit it best.
    if evidence.belief.variance != "stated" and evidence.measured.any():
        squares = (evidence.split @ evidence.residuals(fitted.parameters) ** 2)[:, :, evidence.measured]
        place = min(int(_LOW_QUANTILE * len(evidence)) + 2, squares.shape[2] - 1)
        usual = special.chdtri(evidence.split.sum(axis=1), 1 - (place + 0.5) / squares.shape[2])
        logs = np.log(np.partition(squares, place, axis=2)[:, :, place] / usual + 1e-30) / 2
        fitted = joined([fitted, fitted._replace(log_factors=bounded(evidence, logs))])
    return _climbed(evidence, _from(evidence, fitted), widths)


def _followed(evidence: Evidence, peaks: Peaks) -> Explanations:
    """With one more group, which moves as one of the lone movers does."""
    explanations, states = peaks.explanations, peaks.states
    alone = states.at_rest + states.members.sum(axis=1) < 0.5
    rows, points = np.nonzero(alone & (alone.sum(axis=1, keepdims=True) > 1))
    kept = np.concatenate([_spread_out(np.flatnonzero(rows == row)) for row in range(len(alone))])
    rows, points = rows[kept], points[kept]
    more = explanations.take(rows)
    misfits = evidence.residuals(explanations.parameters)[rows, :, points]
    movements = multiply(np.linalg.inv(evidence.whitening[:, :, points].T), misfits)
    columns = evidence.layout.common + evidence.size * more.groups[:, None] + np.arange(evidence.size)
    np.put_along_axis(more.parameters, columns, movements, axis=1)
    return more._replace(groups=more.groups + 1)


def _spread_out(rows: Array) -> Array:
    return rows if len(rows) <= _SEEDS else rows[np.linspace(0, len(rows) - 1, _SEEDS).round().astype(int)]


def _with_one_group(evidence: Evidence, plain: Peaks) -> Peaks:
    """A group of lone movers; or a side of the site, whose movement may be too small to stand out."""
    best = plain.explanations.take(np.arange(1))
    misfits = (evidence.residuals(best.parameters) / evidence.factors(best.log_factors))[0]
    sound = np.abs(misfits).max(axis=0) < _GROSS
    if evidence.places is None:
        ranks = np.array([misfits[0], -misfits[0]]).argsort(axis=1).argsort(axis=1)
    else:
        ranks = priors.ranked_by_place(evidence.places, 10, 5)
    sides = ranks < 0.4 * len(evidence)
    datums = sorted({0, min(1, len(evidence.belief.datums) - 1), int(best.datums[0])})
    starts = [_start(evidence, datum, ~sides & sound, sides & sound) for datum in datums]
    if evidence.named.any():
        starts += [_start(evidence, datum, evidence.named[None], ~evidence.named) for datum in datums]
    followed = _followed(evidence, plain)
    if len(followed.groups):
        starts.append(_from(evidence, followed))
    return _climbed(evidence, joined(starts), (24, 12, 8))


def _in_every_datum(evidence: Evidence, peaks: Peaks) -> Peaks:
    datums = np.arange(len(evidence.belief.datums))
    copies = peaks.take(np.repeat(np.arange(len(peaks.scores)), len(datums)))
    explanations = copies.explanations._replace(datums=np.tile(datums, len(peaks.scores)))
    return _climbed(evidence, _Start(explanations, copies.states), (32, 24, 24))


def find_peaks(evidence: Evidence) -> Peaks:
    """The explanations that hold nearly all of the probability, the best first."""
    found = [_without_groups(evidence, _from_subsets(evidence), (32, 16, 10, 8))]
    leading = _best(found[0], 4)
    if evidence.named.any():  # these go on however poorly they fit, since all other points may be one group
        starts = joined([_start(evidence, datum, evidence.named[None]) for datum in _first_datums(evidence)])
        found.append(_without_groups(evidence, starts, (6, 1)))
        leading = joined([leading, found[-1]])
    if len(evidence) > 2:
        found.append(_with_one_group(evidence, leading))
        followed = _followed(evidence, _best(found[-1], 3))
        if len(followed.groups):
            found.append(_climbed(evidence, _from(evidence, followed), (8, 4)))
    peaks = _in_every_datum(evidence, _best(joined(found), 12, _HOPELESS))
    return _best(peaks, len(peaks.scores), _HOPELESS / 2)

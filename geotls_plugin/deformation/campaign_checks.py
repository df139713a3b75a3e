"""The checks that only many campaigns need: copies, wrong rows, each datum, and patterns in time."""

from __future__ import annotations

import numpy as np
from scipy import special

from .. import feedback
from ..coordinates.points import Points
from ..i18n import listed, tr
from ..numerics.linalg import Array, deviations, invert_blocks, multiply, quadratic, traces, transposed
from ..numerics.statistics import p_values, shared_alpha
from .absorbed import LEVEL, SHIFTS, DatumChange, datum_change, doubts_about, mean_axes
from .ambiguity import exchanged, ring_names
from .campaigns import Series
from .lines import own_fit
from .site import Site

_LEVEL = 0.001
_FEWEST_COPIED = 6  # coordinates: fewer may agree by chance
_FEWEST_CAMPAIGNS = 8  # for a pattern in time
_OWN_LEVEL = 0.01  # against the point's own scatter, where it is significant against its precision
_SEASON_SPREAD = 0.1  # of a sine's mean square that the line must leave, or the campaigns miss the seasons
_CORRELATED = 0.25  # between neighbouring campaigns: this much makes a velocity's σ a quarter too small
_NO_SCATTER = 0.01  # a sum of squared residuals, in variances, that is only rounding
_MOST_INDEPENDENT = 6  # points, since all share the errors of the datum


def check_campaigns(series: Series) -> None:
    """Warn of a campaign that is a copy of the one before. The series is still as it was given."""
    both = series.present[:, 1:] & series.present[:, :-1]
    differs = (series.coordinates[:, 1:] != series.coordinates[:, :-1]).any(axis=2) & both
    copied = ~differs.any(axis=0) & (both.sum(axis=0) * series.model.dimension >= _FEWEST_COPIED)
    if copied.any():
        feedback.warn(
            tr(
                "These campaigns have the very same coordinates: {dates}. One survey was probably given "
                "twice, which makes velocities too small. Remove the copy.",
                dates=listed(
                    f"{series.name(row)} = {series.name(row + 1)}" for row in np.flatnonzero(copied)
                ),
            )
        )


def warn_of_wrong_rows(series: Series, points: Points, sigma: float) -> None:
    """Of ids that are swapped in a campaign, and of repeated measurements within one that disagree."""
    usual = np.nanmedian(np.where(series.present[:, :, None], series.coordinates, np.nan), axis=1)
    # Of two campaigns, the median lies halfway.
    usual = np.where(series.present.sum(axis=1, keepdims=True) % 2, usual, _nearest(series, usual))
    for campaign in range(len(series.times)):
        moves = (series.coordinates[:, campaign] - usual) * series.present[:, campaign, None]
        if rings := exchanged(usual, moves, sigma):
            feedback.warn(
                tr(
                    "In the campaign of {date}, these points have changed places: {ids}. Their ids are "
                    "probably swapped, and then their velocities are false. Correct the ids.",
                    date=series.name(campaign),
                    ids=ring_names(points, rings),
                )
            )
    again = series.repeats > 1
    ranks = (series.repeats[again] - 1) * series.model.dimension
    t = series.discord[again] / ranks / series.factors.max() ** 2
    rows = np.nonzero(again)[0][p_values(t, ranks) < shared_alpha(_LEVEL, len(t))]
    if len(rows):
        feedback.warn(
            tr(
                "Within one campaign, the measurements of {ids} disagree, and were averaged all the same. "
                "Check them, or shorten WINDOW if the days are in different datums.",
                ids=listed(points.named(np.unique(rows))),
            )
        )


def _nearest(series: Series, places: Array) -> Array:
    """Each point's measured position that is nearest to ``places``; the earliest of equals."""
    distances = np.linalg.norm(series.coordinates - places[:, None], axis=2).round(6)
    return series.coordinates[
        np.arange(len(places)), np.where(series.present, distances, np.inf).argmin(axis=1)
    ]


def campaign_changes(series: Series, site: Site, members: Array, covariance: Array) -> list[DatumChange]:
    """The transformation of each later campaign onto the first. ``covariance`` is from ``Series.align``."""
    model = series.model
    if not model.unknowns:
        return []
    axes, centre = mean_axes(site, members), series.positions[members].mean(axis=0)
    to_centre = np.eye(model.unknowns)  # the shifts at the centroid are G(centroid)·β
    to_centre[: model.shifts] = model.design(centre[None])[0]
    changes = []
    for campaign in range(1, len(series.times)):
        matrix = series.matrices[campaign]
        shift = centre - np.linalg.solve(matrix, centre - series.shifts[campaign])
        cross = covariance[campaign, :, 0]
        difference = covariance[campaign, :, campaign] + covariance[0, :, 0] - cross - cross.T
        change = datum_change(model, axes, shift, matrix, to_centre @ difference @ to_centre.T)
        if site.plan.on_globe and model.dimension < 3:
            change.values[SHIFTS] = np.nan  # the site took most of it out before the series saw it
        changes.append(change)
    return changes


def warn_of_absorbed_campaign(series: Series, changes: list[DatumChange], sigmas: Array, dofs: Array) -> None:
    """Of the latest campaign whose datum took up a significant tilt or scale."""
    level = shared_alpha(LEVEL, len(changes))
    for campaign in range(len(changes), 0, -1):
        doubts = doubts_about(changes[campaign - 1], series.model, series.positions, sigmas, dofs, level)
        for text in doubts:
            feedback.warn(tr("Campaign of {date}: {text}", date=series.name(campaign), text=text))
        if doubts:
            return


def _seasonal(series: Series, rows: Array, scores: Array, weights: Array) -> Array:
    """Which points' residuals an annual sine explains. ``scores`` (m, c, e) are v/σ, and ``weights`` 1/σ."""
    elapsed = series.dates[rows] - series.mean_dates[rows, None]
    terms = [np.ones(elapsed.shape), elapsed, np.sin(2 * np.pi * elapsed), np.cos(2 * np.pi * elapsed)]
    design = np.stack(terms, axis=2)[:, None] * weights[..., None]
    # The normal equations of the sine and cosine, with the line eliminated.
    normal = (transposed(design) @ design).reshape(-1, 4, 4)
    right = multiply(transposed(design), scores).reshape(-1, 4)
    through_line = normal[:, 2:, :2] @ np.linalg.inv(normal[:, :2, :2])
    reduced = normal[:, 2:, 2:] - through_line @ normal[:, :2, 2:]
    right = right[:, 2:] - multiply(through_line, right[:, :2])
    explained = quadratic(invert_blocks(reduced, normal[:, 0, 0])[0], right)
    total = (scores**2).sum(axis=2).ravel()
    spare = np.repeat(series.present[rows].sum(axis=1) - 4, scores.shape[1])
    covered = traces(reduced) > _SEASON_SPREAD * normal[:, 0, 0]
    rest = np.maximum(total - explained, 1e-12) / spare
    found = (
        covered
        & (p_values(explained / 2, 2) < shared_alpha(_LEVEL, len(total)))
        & (p_values(explained / 2 / rest, 2, spare) < _OWN_LEVEL)
    )
    span = np.ptp(np.where(series.present[rows], elapsed, 0.0), axis=1)
    return found.reshape(len(rows), -1).any(axis=1) & (span >= 1)


def _correlated(present: Array, scores: Array) -> Array:
    """Which points' residuals resemble those of the campaign before; all, if the network's do as a whole.

    About a line through e independent values, this correlation is −2/e with a standard deviation of 1/√e.
    """
    order = np.argsort(~present, axis=1, kind="stable")[:, None]  # close the gaps
    scores, counts = np.take_along_axis(scores, order, axis=2), present.sum(axis=1)
    products, squares = (scores[:, :, 1:] * scores[:, :, :-1]).sum(axis=2), (scores**2).sum(axis=2)
    surplus = products / np.maximum(squares, _NO_SCATTER) + 2 / counts[:, None]

    def tails(correlations: Array) -> Array:
        """In each coordinate, and in all of a point's together."""
        both = np.column_stack([correlations, correlations.mean(axis=1) * np.sqrt(scores.shape[1])])
        return special.ndtr(-both * np.sqrt(counts)[:, None])

    against_precision = tails((products + 2) / counts[:, None])
    # The products are skewed, which the square of the level makes up for.
    strict = shared_alpha(_LEVEL, against_precision.size) ** 2
    alone = ((against_precision < strict) & (tails(surplus) < _OWN_LEVEL)).any(axis=1)
    evidence = counts.mean() * scores.shape[1] * min(len(counts), _MOST_INDEPENDENT)
    together = surplus.mean() > _CORRELATED and special.ndtr(-surplus.mean() * np.sqrt(evidence)) < _LEVEL
    return alone | (together & (surplus.mean(axis=1) > 0))


def warn_of_pattern(series: Series, site: Site, blocks: Array) -> None:
    """Of residuals with a season or a memory. ``blocks`` are the covariances of the velocities."""
    rows, size = np.flatnonzero(series.present.sum(axis=1) >= _FEWEST_CAMPAIGNS), series.model.dimension
    if not len(rows):
        return
    axes, fit = site.to_local[rows][:, None, site.local_known], own_fit(series, rows, 1)

    def local_sigmas(covariances: Array) -> Array:
        return deviations(axes @ covariances @ transposed(axes))

    # The datum's errors widen a point's residuals as much as they widen its velocity.
    widening = local_sigmas(blocks[rows, None]) / local_sigmas(fit.covariance[:, None, size:, size:])
    sigmas = local_sigmas(series.blocks[rows]) * np.maximum(widening, 1.0)
    weights = transposed(np.divide(1.0, sigmas, out=np.zeros(sigmas.shape), where=sigmas > 0))
    scores = transposed(multiply(axes, fit.residuals)) * weights
    if (seasonal := _seasonal(series, rows, scores, weights)).any():
        feedback.warn(
            tr(
                "The positions of {ids} swing with the seasons, which biases a straight line through them. "
                "The algorithm geotls:analyzeseries fits the season too.",
                ids=listed(site.base.named(rows[seasonal])),
            )
        )
    if (correlated := _correlated(series.present[rows], scores) & ~seasonal).any():
        feedback.warn(
            tr(
                "At {ids}, each campaign deviates from the line much as the one before did: the noise is "
                "correlated, or the speed changes. The velocities are then less precise than stated. The "
                "algorithm geotls:analyzeseries allows for that.",
                ids=listed(site.base.named(rows[correlated])),
            )
        )

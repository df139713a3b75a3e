"""What a straight line in time leaves unexplained: a season, correlated noise, or a campaign that is off."""

from __future__ import annotations

import numpy as np
from scipy import special

from ..common import feedback
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from ..numerics.linalg import Array, deviations, invert_blocks, multiply, quadratic, traces, transposed
from ..numerics.statistics import p_values, shared_alpha
from ..stability.campaigns import Series
from ..stability.lines import Trends, own_fit
from ..stability.site import Site

_LEVEL = 0.001
_FEWEST_TO_BLAME = 4  # campaigns: of three, any one may be the one that is off
_FEWEST_CAMPAIGNS = 8  # for a pattern in time
_OWN_LEVEL = 0.01  # against the point's own scatter, where it is significant against its precision
_SEASON_SPREAD = 0.1  # of a sine's mean square that the line must leave, or the campaigns miss the seasons
_CORRELATED = 0.25  # between neighbouring campaigns: this much makes a velocity's σ a quarter too small
_NO_SCATTER = 0.01  # a sum of squared residuals, in variances, that is only rounding
_MOST_INDEPENDENT = 6  # points, since all share the errors of the datum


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


def warn_of_pattern(series: Series, site: Site, blocks: Array) -> Array:
    """Of residuals with a memory or a season. Returns which have a season. ``blocks`` are the velocities'."""
    swinging = np.zeros(len(blocks), bool)
    rows, size = np.flatnonzero(series.present.sum(axis=1) >= _FEWEST_CAMPAIGNS), series.model.dimension
    if not len(rows):
        return swinging
    axes, fit = site.to_local[rows][:, None, site.local_known], own_fit(series, rows, 1)

    def local_sigmas(covariances: Array) -> Array:
        return deviations(axes @ covariances @ transposed(axes))

    # The datum's errors widen a point's residuals as much as they widen its velocity.
    widening = local_sigmas(blocks[rows, None]) / local_sigmas(fit.covariance[:, None, size:, size:])
    sigmas = local_sigmas(series.blocks[rows]) * np.maximum(widening, 1.0)
    weights = transposed(np.divide(1.0, sigmas, out=np.zeros(sigmas.shape), where=sigmas > 0))
    scores = transposed(multiply(axes, fit.residuals)) * weights
    if (seasonal := _seasonal(series, rows, scores, weights)).any():
        feedback.info(
            tr(
                "The positions of {ids} swing with the seasons, which biases a straight line through them. "
                "The algorithm geotls:analyzeseries fits the season too.",
                ids=listed(site.base.named(rows[seasonal])),
            )
        )
    if (correlated := _correlated(series.present[rows], scores) & ~seasonal).any():
        feedback.warn(
            "correlated_campaigns",
            tr(
                "At {ids}, each campaign deviates from the line much as the one before did: the noise is "
                "correlated, or the speed changes. The velocities are then less precise than stated. The "
                "algorithm geotls:analyzeseries allows for that.",
                ids=listed(site.base.named(rows[correlated])),
            ),
            site.base.named(rows[correlated]),
        )
    swinging[rows] = seasonal
    return swinging


def _lone_campaigns(series: Series, rows: Array, lines: Trends, dof: float) -> Array:
    """For each row, the campaign that has most of its misfit and without which it is steady, or −1."""
    fit, timing, size = own_fit(series, rows, 1), series.time_design(rows, 1), series.model.dimension
    # Leaving a campaign out lowers Ω by vᵀQ⁻¹v, with Q = Σ − T C Tᵀ.
    cofactors = series.blocks[rows] - timing @ fit.covariance[:, None] @ transposed(timing)
    inverses = invert_blocks(cofactors.reshape(-1, size, size), traces(series.blocks[rows]).ravel())[0]
    shares = quadratic(inverses.reshape(cofactors.shape), fit.residuals)
    left = np.maximum(1 - shares.max(axis=1) / quadratic(fit.weights, fit.residuals).sum(axis=1), 0.0)
    ranks = np.maximum(lines.misfit_rank[rows] - size, 1)
    steady = p_values(left * lines.misfit[rows] / ranks, ranks, dof) > _LEVEL
    enough = series.present[rows].sum(axis=1) >= _FEWEST_TO_BLAME
    return np.where(steady & enough & (left < 0.5), shares.argmax(axis=1), -1)


def warn_of_unsteady(series: Series, points: Points, lines: Trends, noticed: Array, dof: float) -> None:
    """Of unsteady points whose velocity misleads. ``noticed`` are moved, or swing with the seasons."""
    t, ranks = lines.steadiness_test()
    rows = np.flatnonzero((ranks > 0) & (p_values(t, ranks, dof) < shared_alpha(_LEVEL, len(t))))
    if not len(rows):
        return
    lone = _lone_campaigns(series, rows, lines, dof)
    if (off := lone >= 0).any():
        feedback.warn(
            "campaign_off",
            tr(
                "One campaign is far off the line of the others at {ids}. That is a blunder or a sudden "
                "movement, and the velocity describes neither. Check the measurement; if it is right, "
                "compare that campaign with the one before in a deformation analysis.",
                ids=listed(
                    f"{name} ({series.name(campaign)})"
                    for name, campaign in zip(points.named(rows[off]), lone[off])
                ),
            ),
            points.named(rows[off]),
        )
    if (unnoticed := ~off & ~noticed[rows]).any():
        feedback.warn(
            "back_and_forth",
            tr(
                "The velocity of {ids} is not significant, but the positions differ by far more than their "
                "precision: they went back and forth, or have blunders. Look at the time series in the "
                "report, or use the algorithm geotls:analyzeseries.",
                ids=listed(points.named(rows[unnoticed])),
            ),
            points.named(rows[unnoticed]),
        )

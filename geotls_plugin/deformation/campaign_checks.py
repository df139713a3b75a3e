"""The checks that only many campaigns need: copies, wrong rows, and each campaign's datum."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from ..numerics.linalg import Array
from ..numerics.statistics import p_values, shared_alpha
from ..stability.campaigns import Series
from ..stability.datum_parameters import LEVEL, SHIFTS, DatumChange, datum_change, doubts_about, mean_axes
from ..stability.site import Site
from .ambiguity import exchanged, ring_names

_LEVEL = 0.001
_FEWEST_COPIED = 6  # coordinates: fewer may agree by chance


def check_campaigns(series: Series) -> None:
    """Warn of a campaign that is a copy of the one before. The series is still as it was given."""
    both = series.present[:, 1:] & series.present[:, :-1]
    differs = (series.coordinates[:, 1:] != series.coordinates[:, :-1]).any(axis=2) & both
    copied = ~differs.any(axis=0) & (both.sum(axis=0) * series.model.dimension >= _FEWEST_COPIED)
    if copied.any():
        feedback.warn(
            "same_survey",
            tr(
                "These campaigns have the very same coordinates: {dates}. One survey was probably given "
                "twice, which makes velocities too small. Remove the copy.",
                dates=listed(
                    f"{series.name(row)} = {series.name(row + 1)}" for row in np.flatnonzero(copied)
                ),
            ),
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
                "changed_places",
                tr(
                    "In the campaign of {date}, these points have changed places: {ids}. Their ids are "
                    "probably swapped, and then their velocities are false. Correct the ids.",
                    date=series.name(campaign),
                    ids=ring_names(points, rings),
                ),
                points.named(np.concatenate(rings)),
            )
    again = series.repeats > 1
    ranks = (series.repeats[again] - 1) * series.model.dimension
    t = series.discord[again] / ranks / series.factors.max() ** 2
    rows = np.nonzero(again)[0][p_values(t, ranks) < shared_alpha(_LEVEL, len(t))]
    if len(rows):
        feedback.warn(
            "repeats_disagree",
            tr(
                "Within one campaign, the measurements of {ids} disagree, and were averaged all the same. "
                "Check them, or shorten WINDOW if the days are in different datums.",
                ids=listed(points.named(np.unique(rows))),
            ),
            points.named(np.unique(rows)),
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
        date = series.name(campaign)
        feedback.repeat(
            doubt.reworded(tr("Campaign of {date}: {text}", date=date, text=doubt)) for doubt in doubts
        )
        if doubts:
            return

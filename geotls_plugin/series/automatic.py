"""The automatic datum of a series where no references are named, and each point's probability."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..common import feedback
from ..common.dates import DAYS_PER_YEAR
from ..common.i18n import listed, tr
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, multiply
from ..numerics.statistics import p_values
from ..stability.choices import PROBABLY, Choice, datum_label
from ..stability.congruence import DisplacementField
from ..stability.datum import datum_model, vertical_of, verticals
from ..stability.probable.judging import judge
from ..stability.probable.priors import as_if_known, unsteadiness
from ..stability.probable.question import Question
from ..stability.site import Site
from .cycles import Cycles
from .periods import simplest_datum
from .reference import Footing, Search
from .spikes import FEWEST_EPOCHS
from .track import Track
from .trajectory import Estimate

_FEWEST_POINTS = 4
_ONE_SITE = 10_000.0  # metres: no instrument sees further, and stations so far apart are in a global frame
_MOST_THIN = 0.02  # of the rows, in cycles that have too few points to tell the stable ones
_PROBES = 3
_BENT_TAIL = 1e-12  # what a change of velocity counts for, which has passed a strict test of its own
_FAR, _LEAST_DRIFT = 10.0, 0.002  # a drift that is told: in scatters about the line, and in metres


def is_one_site(rows: Cycles) -> bool:
    """Whether the points were measured together, and so may share the drift of one instrument."""
    thin = np.bincount(rows.cycles)[rows.cycles] < _FEWEST_POINTS
    return bool(thin.mean() <= _MOST_THIN and np.ptp(rows.coordinates, axis=0).max() < _ONE_SITE)


def footing_if_needed(search: Search) -> Footing | None:
    """Among all points. None where the coordinates can stay as they are."""
    with feedback.muted(), feedback.recording() as findings:
        footing = search.footing("automatic")
    if "references_disagree" in (finding.code for finding in findings):
        return None  # no points are at rest against each other
    probes = footing.members[:: -(-len(footing.members) // _PROBES)].tolist()
    drifts = (
        np.mean([not search.holds_still(point, search.rows.coordinates, _PROBES) for point in probes]) > 0.5
    )
    if (
        not drifts
        and footing.datum == "translation"
        and simplest_datum(search.rows, footing.members, ("none", footing.datum)) == "none"
    ):
        return None
    feedback.repeat(findings)
    if drifts:
        ids = [search.ids[point] for point in footing.members]
        feedback.warn(
            "rival_explanation",
            tr(
                "{ids} move as one in the coordinates as they are. That was taken as a drift of the "
                "instrument, and taken out. But it may be the ground that moves: name the points on firm "
                "ground in REFERENCE, or set DATUM to 3 to see it.",
                ids=listed(ids, 40),
            ),
            ids,
        )
    return footing


def _tail(estimate: Estimate) -> float:
    size = len(estimate.values)
    return float(p_values(np.array(estimate.chi_square / size), size, estimate.dof))


def _probabilities(site: Site, tracks: Sequence[Track], datum: str, in_datum: Array) -> Array:
    """From the velocities, each with its own noise. A step that was not known counts as movement."""
    size, count = site.dimension, len(tracks)
    velocities = [track.velocity for track in tracks]
    squares, dofs = np.array([(velocity.chi_square, velocity.dof) for velocity in velocities]).T
    known = as_if_known(squares, np.minimum(dofs, 1e6), size)
    widening = np.maximum(squares / np.maximum(known, 1e-9), 1.0)  # since the variances are estimates
    variances = np.array([velocity.variances for velocity in velocities]) * widening[:, None]
    tails = [
        min(
            [
                _BENT_TAIL if track.is_bent else 1.0,
                *(_tail(step.size) for step in track.steps if not step.known),
            ]
        )
        for track in tracks
    ]
    rows, to_working = np.arange(count), np.linalg.inv(site.to_local[:, site.local_known])
    field = DisplacementField(
        model=datum_model(datum, site, rows),
        positions=site.working(site.base, rows, 1.0, shifted=False)[0],
        displacements=multiply(to_working, np.array([velocity.values for velocity in velocities])),
        covariance=BlockCovariance.diagonal(variances).mapped(to_working),
        datum_cofactor=None,
        up=verticals(site),
        alpha=0.05,
    )
    question = Question(
        field=field,
        places=site.plan.xy,
        vertical=vertical_of(site, rows),
        named=in_datum,
        copied=np.zeros(count, bool),
        datums=[datum],
        variance="stated",
        least=np.full(2, 0.1),
        unsteady=unsteadiness(np.array(tails), np.full(count, size)),
    )
    return judge(question).p_moved


def _drifts(track: Track) -> bool:
    """Whether the velocity and the found steps together carry the point far beyond its scatter."""
    days = track.days[track.used]
    scatter = (track.offsets[track.used] - track.model(days)).std(axis=0)
    found = sum(step.size.values for step in track.steps if not step.known)
    drift = np.abs(track.velocity.values * np.ptp(days) / DAYS_PER_YEAR + found)
    return len(days) >= FEWEST_EPOCHS and bool((drift > np.maximum(_FAR * scatter, _LEAST_DRIFT)).any())


def _warn_of_drift(site: Site, tracks: Sequence[Track], p_moved: Array) -> None:
    """A series says little of its own slow noise, so even a plain drift may get a low probability."""
    drifting = np.array([p <= PROBABLY and _drifts(track) for p, track in zip(p_moved, tracks)], bool)
    if ids := site.base.named(drifting):
        feedback.warn(
            "drift_unproven",
            tr(
                "These points drifted by over ten times their scatter: {ids}. The series cannot yet tell "
                "that from slow noise, so they are not called moved. Do not take them as at rest: look at "
                "their series, and compare the first survey with the last.",
                ids=listed(ids, 40),
            ),
            ids,
        )


def with_probabilities(choice: Choice, site: Site, tracks: Sequence[Track], in_datum: Array) -> Choice:
    """``choice`` has the datum that was taken."""
    stable = site.base.named(in_datum)
    if choice.datum == "none":
        reason = tr(
            "No datum was taken out, since no reference points are named and the others call for none."
        )
    else:
        reason = tr(
            "The datum '{datum}' was taken, as the simplest one in which these points hold still: {ids}.",
            datum=datum_label(choice.datum),
            ids=listed(stable, 40),
        )
    p_moved = _probabilities(site, tracks, choice.datum, in_datum)
    _warn_of_drift(site, tracks, p_moved)
    return replace(choice, reference=stable, automatic=("datum",), reasons=[reason], p_moved=p_moved)

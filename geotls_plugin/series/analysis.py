"""Velocities from the long series of permanent GNSS stations and robotic total stations."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..common import feedback
from ..common.dates import iso_text
from ..common.errors import GeoTLSError, require_alpha, require_choice, require_positive
from ..common.i18n import listed, tr
from ..common.public import public
from ..coordinates.border import displaced
from ..coordinates.log import Log
from ..coordinates.matching import choose_dimension, id_list
from ..coordinates.points import Points
from ..deformation.coverage import Coverage, measured_references
from ..numerics.linalg import Array, multiply, transposed
from ..numerics.statistics import critical, p_values, shared_alpha
from ..stability.choices import DATUMS, Choice
from ..stability.datum import reference_rows, vertical_of
from ..stability.levelled import level_axes
from ..stability.site import Site
from .automatic import footing_if_needed, is_one_site, with_probabilities
from .checks import warn_of_doubts
from .choices import SEASONS, Settings
from .coverage import coverage_of, warn_of_unsteady
from .cycles import Cycles, cycle_numbers
from .early_warning import threshold_for
from .epochs import FEWEST_FOR_A_VELOCITY, Epochs, KnownSteps, measured_epochs, sort_epochs
from .reference import Footing, Search
from .result import SeriesAnalysis
from .track import Track, fit_track

_BATCH = 100_000  # rows converted at once, each with a covariance that is not needed


class _Network:
    """All epochs in the site's working coordinates, and the analysis of one point among them."""

    def __init__(
        self, points: Points, epochs: Epochs, dimension: int, known: KnownSteps, settings: Settings
    ) -> None:
        self.epochs, self._known, self._settings = epochs, known, settings
        self.site = Site(points.take(epochs.rows[epochs.starts[:-1]]), dimension)
        parts = []
        for start in range(0, len(epochs.rows), _BATCH):
            feedback.progress()
            batch = slice(start, start + _BATCH)
            rows = points.take(epochs.rows[batch])
            parts.append(self.site.working(rows, epochs.points[batch], sigma=1.0, shifted=False)[0])
        self.coordinates: Array = np.concatenate(parts)

    def track(self, point: int, coordinates: Array) -> Track | None:
        """From coordinates for all epochs, in which NaN is left out. None if too few remain."""
        name, own = self.epochs.ids[point], self.epochs.of(point)
        kept = ~np.isnan(coordinates[own, 0])
        if kept.sum() < FEWEST_FOR_A_VELOCITY:
            return None
        positions = coordinates[own][kept]
        offsets = (positions - positions[0]) @ self.site.to_local[point, self.site.local_known].T
        try:
            return fit_track(self.epochs.days[own][kept], offsets, self._known.of(name), self._settings)
        except GeoTLSError as error:
            raise type(error)(f"{name}: {error}") from error

    def holds_still(self, track: Track | None, members: int) -> bool:
        """No velocity, step or speeding, at the level that ``members`` points share."""
        if track is None:
            return True
        level = shared_alpha(self._settings.alpha, members)
        estimates = [track.velocity, *(step.size for step in track.steps)]
        return not (track.is_bent or any(estimate.exceeds(level) for estimate in estimates))

    def on_reference(self, reference: Array, datum: str, window: float) -> Footing | None:
        """With no ``reference``, an automatic datum seeks its points among all, and may find none needed."""
        size, origin, named = self.site.dimension, self.coordinates[0], bool(len(reference))
        reference = reference if named else reference_rows(self.epochs.ids, None, "")
        axes = level_axes(vertical_of(self.site, reference)) if size == 3 else np.eye(size)
        rows = Cycles(
            self.epochs.points, cycle_numbers(self.epochs.days, window), (self.coordinates - origin) @ axes.T
        )
        search = Search(
            rows,
            self.epochs.ids,
            reference,
            named,
            lambda point, aligned, members: self.holds_still(self.track(point, aligned @ axes), members),
        )
        footing = search.footing(datum) if named else footing_if_needed(search) if is_one_site(rows) else None
        if footing is None:
            return None
        lost = np.isnan(footing.coordinates[:, 0])
        if lost.any():
            _, first = np.unique(rows.cycles[lost], return_index=True)
            days = self.epochs.days[lost][first]
            feedback.warn(
                "cycles_left_out",
                tr(
                    "{count} of {total} cycles have too few stable reference points to fix their datum, and "
                    "are left out, the latest first: {times}. If they are parts of other cycles, raise "
                    "WINDOW.",
                    count=len(days),
                    total=int(rows.cycles.max()) + 1,
                    times=listed([iso_text(day, with_time=True) for day in days[::-1][:6]]),
                ),
            )
        return replace(footing, coordinates=footing.coordinates @ axes + origin)

    def placed(self, coordinates: Array, tracks: dict[int, Track]) -> Site:
        """The site of the points that have a track, each at its first used position on the datum."""
        remaining, valid = np.array(list(tracks)), np.flatnonzero(~np.isnan(coordinates[:, 0]))
        starts = self.epochs.starts[remaining]
        first = valid[np.searchsorted(valid, starts) + [track.used.argmax() for track in tracks.values()]]
        moves = coordinates[first] - self.coordinates[starts]
        if len(remaining) == len(self.epochs.ids) and not moves.any():
            return self.site
        base = displaced(self.site.base.take(remaining), multiply(self.site.to_local[remaining], moves))
        with feedback.muted():
            return Site(base, self.site.dimension)


def _require_usable(datum: str, window: float, settings: Settings) -> None:
    require_choice(datum, DATUMS)
    require_choice(settings.seasonal, SEASONS)
    require_alpha(settings.alpha)
    require_positive(settings.recent, "RECENT")
    if not (math.isfinite(window) and window >= 0):
        raise GeoTLSError(tr("WINDOW must be a number of days, 0 or more, but is {value}.", value=window))


def _result(
    site: Site, tracks: list[Track], in_datum: Array, coverage: Coverage, settings: Settings, choice: Choice
) -> SeriesAnalysis:
    size, velocities = site.dimension, [track.velocity for track in tracks]
    to_working = np.linalg.inv(site.to_local[:, site.local_known])
    variances = np.array([velocity.variances for velocity in velocities])
    t = np.array([velocity.chi_square for velocity in velocities]) / size
    dofs = np.array([velocity.dof for velocity in velocities])
    levels = np.where(in_datum, shared_alpha(settings.alpha, int(in_datum.sum())), settings.alpha)
    return SeriesAnalysis(
        site=site,
        vectors=multiply(to_working, np.array([velocity.values for velocity in velocities])),
        blocks=(to_working * variances[:, None]) @ transposed(to_working),
        t=t,
        t_crit=np.array([critical(level, size, dof) for level, dof in zip(levels, dofs)]),
        in_datum=in_datum,
        alpha=settings.alpha,
        dof=float(np.median(dofs)),
        coverage=coverage,
        choice=choice,
        p_value=p_values(t, size, dofs),
        tracks=tuple(tracks),
        recent_days=settings.recent,
    )


@public
def analyze_series(
    points: Points,
    dates: Sequence[object] | Array,
    *,
    reference: Iterable[object] | None = None,
    datum: str = "similarity",
    window: float = 0.0,
    seasonal: str = "auto",
    steps: Iterable[object] | None = None,
    find_steps: bool = True,
    recent: float = 30.0,
    dimension: int = 0,
    alpha: float = 0.05,
) -> SeriesAnalysis:
    """Estimate and test each point's velocity from a long series, with seasons, steps and correlated noise.

    No precision is needed, and none is used: the noise is estimated from each series.

    Args:
        points: a row per point and time (``Points(..., repeats=True)``), in any order.
        dates: one per row: dates, times, numpy's datetime64, decimal years or text.
        reference: the ids of the points that each cycle is put on. With none, coordinates stay as they are.
        datum: what may differ between the cycles, as in ``analyze_deformation``. "automatic" also gives
            ``p_moved`` and, with no reference named, seeks stable points if the coordinates drift.
        window: times within this many days of a cycle's first belong to it.
        seasonal: annual and half-yearly terms: "auto" (from 1.5 years), "never" or "always".
        steps: known steps, as ``"2019-07-06"`` for all points or ``"P570@2019-07-06"`` for one.
        find_steps: look for other steps too.
        recent: the days over which the latest velocity is taken.
        dimension: 1 heights, 2 plane, 3 space; 0 as many as the points have.
        alpha: the chance that a point at rest may be reported as moved.

    Returns:
        ``SeriesAnalysis``: velocities in metres a year, ``moved``, ``speeding``, ``v_recent``, ``events``,
        ``missing`` and ``forecasts``.

    Example:
        >>> import numpy as np
        >>> from geotls_plugin import Points, analyze_series
        >>> days = np.arange("2020-01-01", "2024-01-01", dtype="datetime64[D]")
        >>> heights = 100 - 0.012 * np.arange(len(days)) / 365.25  # sinking 12 mm a year
        >>> heights += 0.020 * (days >= np.datetime64("2022-05-17"))  # a new antenna
        >>> heights += np.random.default_rng(1).normal(0, 0.001, len(days))
        >>> result = analyze_series(Points(heights, ["A"] * len(days), repeats=True), days)
        >>> result.moved, round(float(result.local[0, 2]), 3), result.events[0].date
        (['A'], -0.012, '2022-05-17')
    """
    settings = Settings(seasonal=seasonal, find_steps=find_steps, recent=recent, alpha=alpha)
    _require_usable(datum, window, settings)
    known, points = KnownSteps(steps, points), points.replace(covariance=None)
    log = points if isinstance(points, Log) else Log(points, {})
    gaps, reference = log.gaps, id_list(reference)
    is_automatic = datum == "automatic"
    if reference or is_automatic:
        datum = log.datum_for(datum, bool(reference))
    given, dimension = sort_epochs(points, dates), choose_dimension(dimension, points)
    measured = given.masked(measured_epochs(points, given, dimension))
    epochs = measured.keeping(np.ones(len(measured.rows), bool))
    settings = replace(settings, threshold=threshold_for(len(epochs.ids)))
    known.warn_of_unused(epochs)
    network = _Network(points, epochs, dimension, known, settings)
    names = measured_references(reference, epochs.ids, [*given.ids, *gaps], points.name)
    named = reference_rows(epochs.ids, names, points.name) if names else np.zeros(0, int)
    members, coordinates, choice = named[:0], network.coordinates, Choice("none", reference=names)
    if (names and datum != "none") or datum == "automatic":
        if footing := network.on_reference(named, datum, window):
            members, coordinates, choice = (
                footing.members,
                footing.coordinates,
                replace(choice, datum=footing.datum),
            )
        epochs.keeping(~np.isnan(coordinates[:, 0]))  # names the points that have lost too many cycles
    elif not names and (window or datum not in ("similarity", "none")):
        feedback.warn(
            "no_reference",
            tr("No reference points are named, so DATUM and WINDOW have no effect. Name them in REFERENCE."),
        )

    tracks: dict[int, Track] = {}
    for point in range(len(epochs.ids)):
        feedback.progress(0.1 + 0.9 * epochs.starts[point] / len(epochs.rows))
        if track := network.track(point, coordinates):
            tracks[point] = track
    unsteady = [
        epochs.ids[point]
        for point in np.setdiff1d(named, members).tolist()
        if not network.holds_still(tracks.get(point), 1 if is_automatic else len(named))
    ]
    warn_of_unsteady(unsteady, dropped=datum != "none")
    site = network.placed(coordinates, tracks)
    warn_of_doubts(site.base, list(tracks.values()), settings)
    coverage = coverage_of(given, measured, gaps, dict(zip(site.base.ids, tracks.values())), settings.recent)
    coverage = coverage._replace(references=names, reference_moved=unsteady)
    in_datum = np.isin(list(tracks), members)
    if is_automatic:
        choice = with_probabilities(choice, site, list(tracks.values()), in_datum)
    return _result(site, list(tracks.values()), in_datum, coverage, settings, choice)

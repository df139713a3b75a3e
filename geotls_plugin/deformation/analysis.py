"""Deformation analysis of two epochs (Acar, Ayan and Akyılmaz)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError, require_alpha, require_choice
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.height_kinds import on_same_heights
from ..coordinates.matching import choose_dimension, id_list, match
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array
from ..numerics.statistics import p_values
from ..stability.choices import DATUMS, SEARCHES, Choice
from ..stability.congruence import ROUNDING, DisplacementField, STransformation
from ..stability.datum import datum_model, reference_rows, verticals
from ..stability.datum_parameters import DatumChange, datum_change, doubts_about, mean_axes
from ..stability.epochs import Alignment, Epochs
from ..stability.levelled import Levelled, level_axes
from ..stability.misfit import wider_scatter
from ..stability.scatter import typical_sigmas
from ..stability.search import Found, member_level
from ..stability.site import Site, in_same_system
from ..stability.variance import rounding_sigmas
from ..transformation.estimator import Problem
from ..transformation.fit import warn_of_contradiction
from ..transformation.models import Model, require_same_handedness
from .ambiguity import equal_sets, warn_of_exchange, warn_of_followers, warn_of_line
from .checks import check_precision, check_stable_set, warn_of_failed_trust, warn_of_moved_control
from .coverage import Coverage, copied_rows, measured_references, only_in, warn_of_gaps
from .motion import Comparison, with_moved_references
from .precision import Defaults, Pooled, Precision, pool

DATUM_METHODS = ("wtls", "ls", "tls", "gtls")


@dataclass(frozen=True, eq=False)
class Deformation(Comparison):
    """Displacements, epoch 2 − epoch 1, of the common points in epoch 1's datum, in metres.

    ``moved``, ``sure`` and ``stable`` are lists of ids. ``local`` and ``local_sigmas`` have a row per point
    of ``points``, with east, north and up; ``dh``, ``azimuth``, ``mdd``, ``t`` and ``p_value`` a number each.

    Attributes:
        change: the transformation of epoch 2 onto epoch 1, with its standard deviations.
        alternatives: the ids of other sets of stable points that fit as well, and give another verdict.
    """

    reference: Points
    search: str
    found: Found  # its rows are those of ``reference``
    datum: STransformation
    pooled_variance_factor: float | None
    change: DatumChange
    alternatives: list[list[str]]

    @property
    def global_t(self) -> float:
        """The first test, of all reference points. 0, like its limit, where they have no redundancy."""
        return self.found.steps[0].t

    @property
    def global_crit(self) -> float:
        return self.found.steps[0].limit

    @property
    def rival(self) -> list[str]:
        """The ids of a second block that explains the data about as well as the stable one, if any."""
        return [] if self.found.rival is None else self.reference.named(self.found.rival)

    @property
    def datum_scale(self) -> float:
        """The size of the scale that the datum took up, in ppm; 0 where it has none."""
        return abs(self.change.scale) * 1e6

    @property
    def datum_tilt(self) -> float:
        """The size of the tilt that the datum took up, in µrad; 0 where it has none."""
        return self.change.tilt * 1e6

    @property
    def is_correlated(self) -> bool:
        """Whether an epoch came with a full covariance matrix."""
        return not isinstance(self.datum.field.covariance, BlockCovariance)

    @cached_property
    def mdd(self) -> Array:
        """The smallest displacement that each point's test finds with power 0.8; NaN where it is blind."""
        level = member_level(self.alpha, int(self.in_datum.sum()), self.search)
        return np.where(self.in_datum, self.datum.detectable(level), self.datum.detectable(self.alpha))


@public
def analyze_deformation(
    epoch1: Points,
    epoch2: Points,
    *,
    reference: Iterable[object] | None = None,
    sigma: float | None = None,
    sigma_up: float | None = None,
    variance: str = "stated",
    datum: str = "similarity",
    method: str = "wtls",
    search: str = "largest",
    dimension: int = 0,
    alpha: float = 0.05,
) -> Deformation:
    """Find which points moved between two surveys, by how much, and how sure that is.

    Args:
        reference: ids believed stable; by default all common points.
        sigma: the standard deviation of a coordinate in metres, for an epoch with no precision of its own.
        sigma_up: that of a height, where it differs from ``sigma``.
        variance: the precision is as "stated", or "estimated" from the stable points, in the plane and in
            height apart. A stated one then gives only the relative weights, and none is needed.
        datum: what may differ between the epochs: "similarity", "rigid", "translation", "none", "levelled"
            (a shift and a turn about the vertical) or "levelled_scaled" (with a horizontal scale).
        method: how epoch 2 is fitted onto epoch 1: "wtls", "ls", "tls" or "gtls".
        search: "largest" congruent set, "stepwise" removal, or "trust" all reference points.
        dimension: 1 heights, 2 plane, 3 space, or 0 for as many coordinates as both epochs have.
        alpha: the significance level.

    Returns:
        The displacements in metres with their tests. Its ``warnings`` say what is in doubt.

    Example:
        >>> from geotls_plugin import Points, analyze_deformation
        >>> before = Points([10.000, 11.000, 12.000, 13.000], ids="ABCD")
        >>> after = Points([10.101, 11.099, 12.100, 13.080], ids="ABCD")
        >>> result = analyze_deformation(before, after, sigma=0.001)
        >>> result.sure, f"{result.local[3, 2]:.3f} m"
        (['D'], '-0.020 m')
    """
    for value, choices in ((datum, DATUMS), (method, DATUM_METHODS), (search, SEARCHES)):
        require_choice(value, choices)
    require_alpha(alpha)
    defaults = Defaults(sigma, sigma_up, variance)
    dimension = choose_dimension(dimension, epoch1, epoch2)
    if dimension != 2:
        epoch1, epoch2 = on_same_heights(epoch1, epoch2)
    rows1, rows2 = match(epoch1, epoch2)
    first, given = epoch1.take(rows1), epoch2.take(rows2)
    second = in_same_system(first, given, absorbs_datum=datum in ("similarity", "rigid"))
    first, second = defaults.complete([first, second], dimension)
    missing, new = only_in(epoch1, rows1), only_in(epoch2, rows2)
    place = tr("both {first} and {second}", first=epoch1.name, second=epoch2.name)
    named = id_list(reference)
    if named:
        named = measured_references(named, first.ids, [*first.ids, *missing, *new], place)
    rows = reference_rows(first.ids, named, place)
    site = Site(first, dimension)
    model = datum_model(datum, site, rows)
    pooled = pool(epoch1, epoch2, alpha)
    epochs = Epochs(
        points=first.replace(covariance=None),
        problem=_problem(site, second, model, rows, pooled),
        up=verticals(site),
        method=method,
        alpha=alpha,
        dof=pooled.dof,
        rounding=np.hypot(rounding_sigmas(first), rounding_sigmas(given)),
    )
    feedback.progress(0.1)

    same = np.zeros(len(first), bool)
    if first.size == given.size:
        same = (first.coordinates == given.coordinates).all(axis=1)
        if defaults.estimated:
            epochs = epochs.with_copies_held(rows, same)
    candidates = epochs.take(rows)
    if defaults.estimated:
        found, alignment, factors, scatter = candidates.search_and_estimate(search)
        epochs = replace(epochs, factors=factors, dof=scatter.test_dof(alpha, dimension))
    else:
        found, alignment = candidates.search(search, candidates.rough())
        scatter = found.test.scatter
    feedback.progress(0.9)

    members = rows[found.members]
    field = epochs.field(alignment)
    among, on_datum = field.take(rows), STransformation(field, members)
    in_datum = np.isin(np.arange(len(first)), members)
    _require_testable(first, on_datum, in_datum)
    t, equal = on_datum.test(on_datum.displacements), equal_sets(among, found)
    member_limits = on_datum.limits(member_level(alpha, len(members), search))
    variances = np.diagonal(field.covariance.blocks, axis1=1, axis2=2)
    result = Deformation(
        site=site,
        vectors=on_datum.displacements,
        blocks=on_datum.blocks,
        t=t,
        t_crit=np.where(in_datum, member_limits, on_datum.limits(alpha)),
        in_datum=in_datum,
        alpha=alpha,
        dof=epochs.dof,
        p_value=p_values(t, on_datum.ranks, epochs.dof),
        coverage=Coverage(missing, new, first.named(copied_rows(same, epochs.rounding, variances))),
        choice=Choice(datum, variance, search, named),
        precision=Precision(
            estimated=defaults.estimated,
            factors=np.ones(2) if epochs.factors is None else epochs.factors,
            sigmas=typical_sigmas(field.covariance.blocks, field.up) / np.sqrt(2),
            scatter=scatter,
        ),
        reference=first.take(rows),
        search=search,
        found=found,
        datum=on_datum,
        pooled_variance_factor=pooled.variance_factor,
        change=_change(site, second, on_datum, members, alignment),
        alternatives=[candidates.points.named(other) for other in equal],
    )
    if named:
        result = with_moved_references(result, rows)
    warn_of_gaps(result.coverage)
    _check(result, among, equal, epochs.least(among))
    if named and not model.unknowns:
        warn_of_moved_control(result, rows)
    return result


def _frame(site: Site, second: Points, model: Model) -> Array:
    """The rotation that stands epoch 2 upright: from a levelled local frame to geocentric axes, or none."""
    if isinstance(model, Levelled) and site.plan.on_globe and second.kind == "local":
        return level_axes(np.array(model.up)).T
    return np.eye(model.dimension)


def _problem(site: Site, second: Points, model: Model, rows: Array, pooled: Pooled) -> Problem:
    """Both epochs in the site's working coordinates, reduced to the centroid of the reference ``rows``."""
    first, everything = site.base, np.arange(len(second))
    target, target_covariance = site.working(first, everything, None, shifted=False)
    source, source_covariance = site.working(second, everything, None, shifted=bool(model.unknowns))
    frame = _frame(site, second, model)
    if not np.array_equal(frame, np.eye(len(frame))):
        source, source_covariance = source @ frame.T, source_covariance.mapped(frame)
    require_same_handedness(source, target, (second.name, first.name))
    if not all(model.is_determined(coordinates[rows]) for coordinates in (target, source)):
        raise model.undetermined(first.named(rows))
    if not (target_covariance.blocks.any() or source_covariance.blocks.any()):
        raise GeoTLSError(
            tr("The points of the fit all have a standard deviation of 0. Give their real precision.")
        )
    centre = target[rows].mean(axis=0)
    return Problem(
        model=model,
        source=source - (source[rows].mean(axis=0) if model.unknowns else centre),
        target=target - centre,
        source_cofactor=source_covariance.scaled(pooled.on_epochs[1]),
        target_cofactor=target_covariance.scaled(pooled.on_epochs[0]),
    )


def _as_given(site: Site, points: Points, rows: Array) -> Array:
    """The working coordinates of some rows, in the survey's own datum."""
    part = points.replace(covariance=None).take(rows)
    with feedback.muted():
        unit = BlockCovariance.uniform(len(rows), points.size)
        return site.working(part.replace(covariance=unit), rows, None, shifted=False)[0]


def _change(
    site: Site, second: Points, datum: STransformation, members: Array, alignment: Alignment
) -> DatumChange:
    """The alignment together with the last, linear step of the S-transformation."""
    model = datum.field.model
    rows = members if len(members) else np.arange(1)  # with no datum, any point gives the axes
    before = _as_given(site, second, rows) @ _frame(site, second, model).T
    after = _as_given(site, site.base, rows) + datum.displacements[rows]
    matrix = model.stepped(alignment.shift, alignment.matrix, -datum.parameters)[1]
    return datum_change(
        model, mean_axes(site, rows), (after - before).mean(axis=0), matrix, datum.parameter_covariance
    )


def _require_testable(points: Points, datum: STransformation, in_datum: Array) -> None:
    blind = (datum.ranks == 0) & ~in_datum & (np.abs(datum.displacements).max(axis=1) > ROUNDING)
    if blind.any():
        raise GeoTLSError(
            tr(
                "The displacement of {id} has a standard deviation of 0, so it cannot be tested. "
                "Give the point its real precision.",
                id=points.named(blind)[0],
            )
        )


def _check(result: Deformation, among: DisplacementField, equal: list[Array], least: Array) -> None:
    """Warn of what is in doubt, the likeliest cause first. ``among`` is the field of the reference points."""
    found, field, sigmas = result.found, result.datum.field, result.precision.sigmas
    warn_of_exchange(result.points, field.positions, result.vectors, float(np.nanmax([*sigmas, 0.0])))
    wider = None if result.precision.estimated else wider_scatter(among, found.members, least)
    check_precision(
        result, wider, trusted=result.search == "trust", reshaped=result.change.reshapes(field.positions)
    )
    if found.test.rank > 0 and not found.test.congruent:
        warn_of_failed_trust()
    check_stable_set(result.reference, among, found, equal, wider)
    warn_of_followers(result)
    feedback.repeat(doubts_about(result.change, field.model, field.positions, sigmas, result.part_dofs))
    warn_of_line(result.points, result.datum, np.flatnonzero(result.in_datum))
    if len(found.members):
        warn_of_contradiction(result.reference.take(found.members), found.test.contradiction())
